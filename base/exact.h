/* Small pieces of exact integer arithmetic. */
#ifndef TLD_BASE_EXACT_H
#define TLD_BASE_EXACT_H

#include <stdint.h>

#include <flint/fmpz.h>

__extension__ typedef __int128 tld_wide;

void tld_fmpz_set_wide(fmpz_t x, tld_wide value);
/* For an x of fewer than 127 bits. */
tld_wide tld_fmpz_get_wide(const fmpz_t x);

/* The sum of a[i] b[i], which neither vector may hold. An int64_t below 2^62 in size is an fmpz, so
 * a lattice point may be passed as it is.
 *
 * This stands in for fmpz_addmul_si and fmpz_submul_si, which scripts/lint forbids: in FLINT 2.9
 * they can leave a small result in the large form, where it equals nothing, not even zero. */
void tld_dot(fmpz_t sum, const fmpz *a, const fmpz *b, slong length);

/* Divides a vector by the greatest common divisor of its entries. */
void tld_make_primitive(fmpz *vector, slong length);

/* floor(a / b), for b > 0. */
static inline tld_wide tld_floor_divide(tld_wide a, tld_wide b)
{
    if (b == 1)
        return a;
    if (a == (int64_t)a && b == (int64_t)b) /* several times faster */
        return (int64_t)a / (int64_t)b - ((int64_t)a % (int64_t)b < 0);
    return a / b - (a % b < 0);
}

#endif
