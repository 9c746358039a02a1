/* The multistage decoder on a word of a whole box. docs/mathematics.md describes it. */
#ifndef TLD_DECODE_STAGE_H
#define TLD_DECODE_STAGE_H

#include <stdatomic.h>

#include "base/monitor.h"
#include "calc/radius/nest.h"
#include "decode/list/multistage/outer.h"

/* What all levels of one decode share. The last three members start zeroed. */
typedef struct {
    const tld_side *sides;
    int r; /* the largest multiplicity; at 1 nothing is interpolated */
    size_t memory_limit;
    int threads;         /* for the rows of level 0 */
    tld_stage *progress; /* of that level */
    size_t
        most_candidates; /* in one decode of the word or of a row, beyond the first of each stage */
    double most_seconds; /* of counted work, or 0 */
    atomic_llong steps;  /* of that work so far */
    atomic_bool crowded; /* some partial candidates were dropped, as there were too many */
    atomic_bool unsure;  /* a stage had to guess */
} tld_multistage;

/* TLD_MAX_PARTIAL_CANDIDATES, unless a test lowers it. */
extern size_t tld_most_partial_candidates;

/* Appends the codewords within the radius, as records of their distance and a coefficient for each
 * monomial of the level. The list is complete unless the decode ends up crowded or unsure. The word
 * has the last variable fastest. `erased` may be NULL, and must be unless r is 1. */
tld_status tld_multistage_decode(tld_records *list, tld_multistage *job, const tld_subcode *code,
                                 const tld_elem *word, const bool *erased, int64_t radius,
                                 tld_error *err);

#endif
