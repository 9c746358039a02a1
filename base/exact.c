#include "base/exact.h"

#include <flint/fmpz_vec.h>

void tld_fmpz_set_wide(fmpz_t x, tld_wide value)
{
    if (value == (int64_t)value)
        fmpz_set_si(x, (int64_t)value);
    else
        fmpz_set_signed_uiui(x, (ulong)(value >> 64), (ulong)value);
}

tld_wide tld_fmpz_get_wide(const fmpz_t x)
{
    ulong high, low;
    fmpz_get_signed_uiui(&high, &low, x);
    return (tld_wide)(int64_t)high * ((tld_wide)1 << 64) + low;
}

void tld_dot(fmpz_t sum, const fmpz *a, const fmpz *b, slong length)
{
    tld_wide small = 0, next;
    slong i = length;
    /* From the end, since a row of inequalities has its largest entry first. */
    for (; i > 0 && !COEFF_IS_MPZ(a[i - 1]) && !COEFF_IS_MPZ(b[i - 1]); i--, small = next)
        if (__builtin_add_overflow(small, (tld_wide)a[i - 1] * b[i - 1], &next))
            break;
    tld_fmpz_set_wide(sum, small);
    while (i-- > 0)
        fmpz_addmul(sum, a + i, b + i);
}

void tld_make_primitive(fmpz *vector, slong length)
{
    fmpz_t content;
    fmpz_init(content);
    for (slong i = length; i-- > 0 && !fmpz_is_one(content);)
        fmpz_gcd(content, content, vector + i);
    if (fmpz_cmp_ui(content, 1) > 0)
        _fmpz_vec_scalar_divexact_fmpz(vector, vector, length, content);
    fmpz_clear(content);
}
