/* How far a code can be decoded, and at what price. */
#ifndef TORICLD_REACH_H
#define TORICLD_REACH_H

#include <toricld/bounds.h>
#include <toricld/decode.h>

TLD_BEGIN_API

#define TLD_DEFAULT_SECONDS 10

typedef struct {
    size_t size;
    double seconds;                 /* by default TLD_DEFAULT_SECONDS */
    const tld_solve_options *solve; /* for the estimates and the limit on memory */
} tld_reach_request;

/* A table of one row: the largest radius that any method guarantees, at any r, within the estimated
 * seconds of one core and within memory. Of equal radii it takes the quickest. Past the Johnson
 * radius, a search counts only while a random word expects at most one codeword so near. The table
 * has no row if nothing is guaranteed in that time. */
tld_status tld_study_furthest(tld_bounds **furthest, tld_study *study,
                              const tld_reach_request *request, tld_error *err);

/* A table of one row: the largest guarantee of the paper's own method, at the request's r and
 * whatever it costs. It has no row if that guarantees nothing. `known` is NULL, or the table of the
 * same request, whose rows are then not computed again. */
tld_status tld_study_paper(tld_bounds **paper, tld_study *study, const tld_bounds_request *request,
                           const tld_bounds *known, tld_error *err);

TLD_END_API

#endif
