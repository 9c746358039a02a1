#include "decode/field/series.h"

#include <flint/fq_nmod_poly.h>
#include <flint/nmod_poly.h>

/* From these lengths on FLINT's products are quicker, with the conversions. */
#define LONG_PRIME 48
#define LONG_EXTENSION 400

static void prime_product(const tld_field *field, tld_elem *a, const tld_elem *b, slong length,
                          bool divide)
{
    nmod_poly_t f, g;
    nmod_poly_init2(f, field->p, length);
    nmod_poly_init2(g, field->p, length);
    for (slong i = 0; i < length; i++) {
        nmod_poly_set_coeff_ui(f, i, a[i]);
        nmod_poly_set_coeff_ui(g, i, b[i]);
    }
    (divide ? nmod_poly_div_series : nmod_poly_mullow)(f, f, g, length);
    for (slong i = 0; i < length; i++)
        a[i] = (tld_elem)nmod_poly_get_coeff_ui(f, i);
    nmod_poly_clear(f);
    nmod_poly_clear(g);
}

static void extension_product(const tld_field *field, tld_elem *a, const tld_elem *b, slong length,
                              bool divide)
{
    const fq_nmod_ctx_struct *ctx = field->flint;
    fq_nmod_poly_t f, g;
    fq_nmod_t c;
    fq_nmod_poly_init2(f, length, ctx);
    fq_nmod_poly_init2(g, length, ctx);
    fq_nmod_init(c, ctx);
    for (slong i = 0; i < length; i++) {
        tld_field_to_flint(c, field, a[i]);
        fq_nmod_poly_set_coeff(f, i, c, ctx);
        tld_field_to_flint(c, field, b[i]);
        fq_nmod_poly_set_coeff(g, i, c, ctx);
    }
    if (divide)
        fq_nmod_poly_inv_series_newton(g, g, length, ctx);
    fq_nmod_poly_mullow(f, f, g, length, ctx);
    for (slong i = 0; i < length; i++) {
        fq_nmod_poly_get_coeff(c, f, i, ctx);
        a[i] = tld_field_from_flint(field, c);
    }
    fq_nmod_poly_clear(f, ctx);
    fq_nmod_poly_clear(g, ctx);
    fq_nmod_clear(c, ctx);
}

static bool by_flint(const tld_field *field, tld_elem *a, const tld_elem *b, size_t length,
                     bool divide)
{
    if (length < (field->degree == 1 ? LONG_PRIME : LONG_EXTENSION))
        return false;
    (field->degree == 1 ? prime_product : extension_product)(field, a, b, (slong)length, divide);
    return true;
}

void tld_series_multiply(const tld_field *field, tld_elem *a, const tld_elem *b, size_t length)
{
    if (by_flint(field, a, b, length, false))
        return;
    for (size_t i = length; i-- > 0;) {
        tld_elem c = a[i];
        a[i] = tld_field_mul(field, c, b[0]);
        tld_field_axpy(field, a + i + 1, c, b + 1, length - i - 1);
    }
}

void tld_series_multiply_power(const tld_field *field, tld_elem *a, const tld_elem *b,
                               int64_t exponent, size_t length)
{
    while (exponent-- > 0)
        tld_series_multiply(field, a, b, length);
}

void tld_series_multiply_linear(const tld_field *field, tld_elem *a, tld_elem c, size_t length)
{
    for (size_t i = length; i-- > 0;)
        a[i] = tld_field_add(field, tld_field_mul(field, a[i], c), i ? a[i - 1] : 0);
}

void tld_series_divide(const tld_field *field, tld_elem *a, const tld_elem *b, size_t length)
{
    if (by_flint(field, a, b, length, true))
        return;
    tld_elem inverse = tld_field_inv(field, b[0]);
    for (size_t i = 0; i < length; i++) {
        a[i] = tld_field_mul(field, a[i], inverse);
        tld_field_axpy(field, a + i + 1, tld_field_sub(field, 0, a[i]), b + 1, length - i - 1);
    }
}
