/* Families of exponent sets. */
#ifndef TORICLD_FAMILIES_H
#define TORICLD_FAMILIES_H

#include <toricld/polytope.h>

TLD_BEGIN_API

/* The exponents of a hyperbolic code: every i with 0 <= i_j < sides[j] for which the product of the
 * sides[j] - i_j is at least `distance`. They are sorted, and the caller clears them. */
tld_status tld_hyperbolic_monomials(tld_points *monomials, int m, const int64_t *sides,
                                    int64_t distance, tld_error *err);

TLD_END_API

#endif
