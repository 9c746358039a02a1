/* Let the polynomial be U (Z - f)^v with U a unit, and v = u s with s the largest power of p in v.
 * At Z = f + d, its Hasse derivatives of orders v - s and v are u U d^s and U, each up to a factor
 * 1 + O(d^s). So the s-th root of their quotient gives d, to twice the precision. For a simple root
 * this is the usual step. */
#include "decode/list/newton.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "decode/interpolate/system.h"

typedef struct {
    tld_ring *ring;
    const tld_coefficient *polynomial;
    size_t count;
    tld_elem *spare;
} equation;

/* `length` terms of a derivative at z, by Horner's rule. Each factor z gains a term. */
static void derivative_at(tld_elem *value, size_t length, const equation *E, size_t order,
                          tld_terms z)
{
    const tld_field *F = E->ring->lanes.field;
    size_t held = 0;
    for (size_t k = FLINT_MIN(E->count, order + length); k-- > order;) {
        const tld_coefficient *c = &E->polynomial[k];
        size_t wanted = length - (k - order);
        memcpy(E->spare, value, held * sizeof *value);
        memset(value, 0, wanted * sizeof *value);
        tld_series_add_product(E->ring, value, wanted, z, (tld_terms){E->spare, held}, 0);
        if (c->order < wanted)
            tld_field_axpy(F, value + c->order, tld_hasse(F, 1, (int64_t)k, (int)order),
                           c->terms.terms, FLINT_MIN(c->terms.length, wanted - c->order));
        held = held || c->order < wanted ? wanted : 0;
    }
}

bool tld_newton_lift(tld_elem *z, size_t length, tld_ring *ring, const tld_coefficient *polynomial,
                     size_t count)
{
    const tld_field *F = ring->lanes.field;
    size_t v = 0, s = 1;
    uint64_t root = 1; /* the exponent that takes s-th roots */
    while (polynomial[v].terms.length == 0 || polynomial[v].order > 0)
        v++;
    for (; v / s % F->p == 0; s *= F->p)
        root = root * (F->q / F->p) % (F->q - 1) + (F->q - 1);
    tld_elem *value = tld_allocate(3 * s, length * sizeof *value),
             scale = tld_field_inv(F, F->p - (tld_elem)(v / s % F->p));
    if (!value)
        return false;
    tld_elem *slope = value + s * length;
    equation E = {ring, polynomial, count, slope + s * length};
    for (size_t halvings = FLINT_BIT_COUNT(length - 1), known = 1; halvings-- > 0;) {
        size_t fresh = ((length - 1) >> halvings) + 1 - known, zeros = 0;
        derivative_at(value, s * (known + fresh), &E, v - s, (tld_terms){z, known});
        while (zeros < s * known && value[zeros] == 0)
            zeros++;
        if (zeros < s * known) /* the roots have parted */
            break;
        derivative_at(slope, s * fresh, &E, v, (tld_terms){z, known});
        tld_series_divide(ring, value + zeros, slope, s * fresh);
        for (size_t i = 0; i < fresh; i++, known++)
            z[known] = tld_field_mul(F, scale, tld_field_pow(F, value[s * known], (int64_t)root));
    }
    free(value);
    return true;
}
