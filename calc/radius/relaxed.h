/* The relaxed zero bound R, which takes the concave majorant where the recursive bound solves a
 * knapsack. Its cost does not depend on the sides. */
#ifndef TLD_CALC_RELAXED_H
#define TLD_CALC_RELAXED_H

#include <toricld/polytope.h>

/* No count of zeros has more bits. On a box with more points they are rounded up to larger units.
 */
#define TLD_ZERO_BITS 61

/* It remembers its last exponent, so that a change of the last variables alone is cheap. */
typedef struct tld_relaxed tld_relaxed;

/* NULL if memory is short. Release it with free. */
tld_relaxed *tld_relaxed_new(int m, const int64_t *sides, int r);

/* The bound is in units of 2^shift. */
int tld_relaxed_shift(const tld_relaxed *relaxed);

/* Adds the steps that it takes to *steps. */
int64_t tld_relaxed_at(tld_relaxed *relaxed, const int64_t *exponent, double *steps);

#endif
