/* Bounds by counting on the least radius at which some word has `size` codewords.
 * docs/mathematics.md derives them. */
#ifndef TLD_CALC_LIST_BOUNDS_H
#define TLD_CALC_LIST_BOUNDS_H

#include <stdbool.h>
#include <stdint.h>

#include <flint/fmpz.h>

/* From below, for any code of length n and distance at least d. */
void tld_radius_by_pairs(fmpz_t radius, const fmpz_t n, const fmpz_t d, uint64_t q, int64_t size);

/* From above, for a code of at least `size` codewords. Lowers a radius of at most n, if it can, to
 * one at which the mean over all words exceeds size - 1, or for a size of 1 is at least 1. Returns
 * whether it is proved that no smaller radius will do. */
bool tld_radius_by_averaging(fmpz_t radius, const fmpz_t n, const fmpz_t k, uint64_t q,
                             int64_t size);

/* Whether q^k >= size. */
bool tld_has_codewords(uint64_t q, const fmpz_t k, int64_t size);

#endif
