/* Fraction-free elimination, one vector at a time. */
#include <flint/fmpz_vec.h>

#include "base/exact.h"
#include "calc/polytope/cone.h"

void tld_span_init(tld_span *span, int length)
{
    *span = (tld_span){.length = length};
    for (int i = 0; i < length; i++)
        fmpz_one(&span->forms[i][i]);
}

void tld_span_clear(tld_span *span)
{
    for (int i = 0; i < span->length; i++)
        _fmpz_vec_zero(span->forms[i], span->length);
}

bool tld_span_add(tld_span *span, const fmpz *vector)
{
    int length = span->length, found = span->rank;
    fmpz_t lead, value;
    fmpz_init(lead);
    for (; found < length && fmpz_is_zero(lead); found++)
        tld_dot(lead, span->forms[found], vector, length);
    if (fmpz_is_zero(lead))
        return false;

    fmpz *pivot = span->forms[span->rank++];
    _fmpz_vec_swap(pivot, span->forms[found - 1], length);
    if (fmpz_sgn(lead) < 0)
        _fmpz_vec_neg(pivot, pivot, length);
    fmpz_abs(lead, lead);
    fmpz_init(value);
    for (int i = 0; i < length; i++) {
        fmpz *form = span->forms[i];
        if (form == pivot)
            continue;
        tld_dot(value, form, vector, length);
        _fmpz_vec_scalar_mul_fmpz(form, form, length, lead);
        _fmpz_vec_scalar_submul_fmpz(form, pivot, length, value);
        tld_make_primitive(form, length);
    }
    fmpz_clear(value);
    fmpz_clear(lead);
    return true;
}
