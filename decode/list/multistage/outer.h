/* Finding the outer polynomial of a stage from the votes of the rows.
 *
 * A vote gives a weight to one value at one row. The score of a polynomial is the weight of the
 * votes for its values. */
#ifndef TLD_DECODE_OUTER_H
#define TLD_DECODE_OUTER_H

#include "decode/list/multistage/records.h"
#include "decode/list/multistage/side.h"

typedef struct {
    size_t row;
    tld_elem value;
    int64_t weight; /* positive */
} tld_vote;

/* The votes go row by row, each row's heaviest first. No two of a row have the same value. */
typedef struct {
    const tld_side *side;
    size_t degree, count;
    const tld_vote *votes;
    int64_t needed; /* the least score that is wanted */
    size_t memory_limit;
    atomic_llong *steps; /* receives the counted work */
} tld_ballot;

/* Finds every polynomial with the needed score, as records of that score and its coefficients, and
 * sets *sure. If no decoder is sure to find them all on these very votes, it does nothing.
 *
 * With r = 0 it does not interpolate. Otherwise a weight w gets the multiplicity ceil(w u / v), for
 * u up to r. Here v is the heaviest weight, or else `delta` unless that is 0. */
tld_status tld_outer_find(tld_records *found, bool *sure, const tld_ballot *ballot, int r,
                          int64_t delta, tld_error *err);
/* Scores the polynomials anew, and drops those that fall short. */
tld_status tld_outer_sift(tld_records *found, const tld_ballot *ballot, tld_error *err);
/* Finds what it can of them. */
tld_status tld_outer_guess(tld_records *found, const tld_ballot *ballot, int r, int64_t delta,
                           tld_error *err);

#endif
