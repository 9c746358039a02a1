/* Newton's method for a root of a polynomial over power series, of any multiplicity. */
#ifndef TLD_DECODE_NEWTON_H
#define TLD_DECODE_NEWTON_H

#include "decode/field/polynomial/series.h"

/* T^order times the terms, of which the first is not zero unless there are none. */
typedef struct {
    size_t order;
    tld_terms terms;
} tld_coefficient;

/* The polynomial in Z with these `count` coefficients has some roots z that are 0 at T = 0. If they
 * are all equal, this writes `length` terms of that root over the zeros that z holds. Otherwise it
 * writes a guess. Returns false if memory is short. */
bool tld_newton_lift(tld_elem *z, size_t length, tld_ring *ring, const tld_coefficient *polynomial,
                     size_t count);

#endif
