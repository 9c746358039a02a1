#include "decode/field/polynomial/series.h"

#include <stdlib.h>
#include <string.h>

#include <flint/nmod_poly.h>

#include "base/memory.h"
#include "base/monitor.h"

/* What FLINT may take for each term of the longer factor. */
#define FLINT_BYTES 100

static bool in_kernels(tld_ring *ring, tld_elem *c, size_t length, tld_terms a, tld_terms b,
                       size_t first)
{
    const tld_lanes *lanes = &ring->lanes;
    tld_matrix A = {0}, B = {0}, C = {0};
    bool done = tld_matrix_from(&A, lanes, 1, 1, a.length, a.terms) &&
                tld_matrix_from(&B, lanes, 1, 1, b.length, b.terms) &&
                tld_matrix_from(&C, lanes, 1, 1, length, c) &&
                tld_ring_add_product(C, ring, A, B, first);
    if (done)
        tld_matrix_read(c, &C);
    free(A.memory);
    free(B.memory);
    free(C.memory);
    return done;
}

static void by_flint(const tld_field *field, tld_elem *c, size_t length, tld_terms a, tld_terms b,
                     size_t first)
{
    nmod_poly_t factors[2];
    for (int f = 0; f < 2; f++) {
        tld_terms x = f ? b : a;
        nmod_poly_init2(factors[f], field->p, (slong)x.length);
        for (size_t i = 0; i < x.length; i++)
            nmod_poly_set_coeff_ui(factors[f], (slong)i, x.terms[i]);
    }
    nmod_poly_mullow(factors[0], factors[0], factors[1], (slong)(first + length));
    for (size_t i = 0; i < length; i++)
        c[i] = tld_field_add(field, c[i],
                             (tld_elem)nmod_poly_get_coeff_ui(factors[0], (slong)(first + i)));
    nmod_poly_clear(factors[0]);
    nmod_poly_clear(factors[1]);
}

void tld_series_add_product(tld_ring *ring, tld_elem *c, size_t length, tld_terms a, tld_terms b,
                            size_t first)
{
    const tld_field *field = ring->lanes.field;
    if (a.length > b.length) {
        tld_series_add_product(ring, c, length, b, a, first);
        return;
    }
    /* Toom and Cook's method needs points, so FLINT is quicker in the smallest prime fields. */
    if (field->degree == 1 && field->p <= 5 && a.length >= 32 * ring->cutoffs->product &&
        tld_memory_check(FLINT_BYTES * (double)b.length, 0, "a product", NULL) == TLD_OK) {
        by_flint(field, c, length, a, b, first);
        return;
    }
    if (a.length >= ring->cutoffs->product && in_kernels(ring, c, length, a, b, first))
        return;
    for (size_t i = 0; i < a.length && !tld_cancelled(); i++) {
        size_t low = FLINT_MAX(i, first), high = FLINT_MIN(i + b.length, first + length);
        if (low < high)
            tld_field_axpy(field, c + low - first, a.terms[i], b.terms + low - i, high - low);
    }
}

void tld_series_multiply_short(const tld_field *field, tld_elem *a, const tld_elem *b,
                               size_t length)
{
    for (size_t i = length; i-- > 0;) {
        tld_elem c = a[i];
        a[i] = tld_field_mul(field, c, b[0]);
        tld_field_axpy(field, a + i + 1, c, b + 1, length - i - 1);
    }
}

void tld_series_multiply(tld_ring *ring, tld_elem *a, const tld_elem *b, size_t length)
{
    tld_elem *product =
        length >= ring->cutoffs->product ? tld_allocate(length, sizeof *product) : NULL;
    if (!product) {
        tld_series_multiply_short(ring->lanes.field, a, b, length);
        return;
    }
    tld_series_add_product(ring, product, length, (tld_terms){a, length}, (tld_terms){b, length},
                           0);
    memcpy(a, product, length * sizeof *a);
    free(product);
}

void tld_series_multiply_power(tld_ring *ring, tld_elem *a, const tld_elem *b, int64_t exponent,
                               size_t length)
{
    while (exponent-- > 0 && !tld_cancelled())
        tld_series_multiply(ring, a, b, length);
}

/* a becomes -a / b, half by half, given -1 / b[0]. */
static void divide_negated(tld_ring *ring, tld_elem *a, const tld_elem *b, size_t length,
                           tld_elem scale)
{
    size_t half = length / 2;
    if (tld_cancelled())
        return;
    if (half >= ring->cutoffs->product) {
        divide_negated(ring, a, b, half, scale);
        tld_series_add_product(ring, a + half, length - half, (tld_terms){a, half},
                               (tld_terms){b, length}, half);
        divide_negated(ring, a + half, b, length - half, scale);
        return;
    }
    for (size_t i = 0; i < length; i++) {
        a[i] = tld_field_mul(ring->lanes.field, a[i], scale);
        tld_field_axpy(ring->lanes.field, a + i + 1, a[i], b + 1, length - i - 1);
    }
}

void tld_series_divide(tld_ring *ring, tld_elem *a, const tld_elem *b, size_t length)
{
    const tld_field *field = ring->lanes.field;
    divide_negated(ring, a, b, length, tld_field_sub(field, 0, tld_field_inv(field, b[0])));
    for (size_t i = 0; i < length; i++)
        a[i] = tld_field_sub(field, 0, a[i]);
}
