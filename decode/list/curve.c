#include "decode/list/curve.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/code/code.h"
#include "decode/field/polynomial/series.h"

tld_status tld_curve_fit(tld_curve *curve, const tld_elem *points, size_t n, tld_error *err)
{
    size_t taken;
    for (int j = 0; j < curve->tower.m; j++)
        TLD_TRY(tld_side_values(&curve->sides[j], &taken, points + j, n, curve->tower.m,
                                (size_t)curve->tower.sides[j], 0, err));
    return TLD_OK;
}

void tld_curve_clear(tld_curve *curve)
{
    for (int j = 0; j < TLD_MAX_DIM; j++)
        free(curve->sides[j]);
    tld_tower_clear(&curve->tower);
}

/* Solves A_j(x) = right by Newton's method, from the constant term of x. A_j has simple roots, so
 * its derivative there is a unit. The scratch has room for two series. */
static void lift(tld_elem *x, tld_ring *ring, const tld_curve *curve, int j, const tld_elem *right,
                 size_t length, tld_elem *scratch)
{
    const tld_field *F = curve->field;
    tld_elem *value = scratch, *slope = scratch + length, start = x[0], minus = F->p - 1;
    size_t halvings = 0;
    while ((size_t)1 << halvings < length)
        halvings++;
    while (halvings-- > 0) {
        size_t terms = ((length - 1) >> halvings) + 1, known = (terms + 1) / 2,
               fresh = terms - known;
        memset(scratch, 0, 2 * length * sizeof *scratch);
        value[0] = 1;
        for (int64_t i = 0; i < curve->tower.sides[j] && !tld_cancelled(); i++) {
            x[0] = tld_field_sub(F, start, curve->sides[j][i]);
            tld_series_multiply(ring, slope, x, fresh);
            tld_field_axpy(F, slope, 1, value, fresh);
            tld_series_multiply(ring, value, x, terms);
        }
        x[0] = start;
        tld_field_axpy(F, value + known, minus, right + known, fresh);
        tld_series_divide(ring, value + known, slope, fresh);
        tld_field_axpy(F, x + known, minus, value + known, fresh);
    }
}

tld_status tld_curve_expand(tld_elem *series, tld_ring *ring, const tld_curve *curve,
                            const tld_elem *point, size_t length, tld_error *err)
{
    const tld_field *F = curve->field;
    const tld_tower *tower = &curve->tower;
    memset(series, 0, tower->m * length * sizeof *series);
    for (int j = 0; j < tower->m; j++)
        series[j * length] = point[j];
    if (length == 1)
        return TLD_OK;
    series[1] = 1;
    tld_elem *first = tld_allocate(4 * length, sizeof *first), *right = first + length;
    if (!first)
        return TLD_FAIL_MEMORY(err);
    first[0] = 1;
    for (int64_t i = 0; tower->m > 1 && i < tower->sides[0] && !tld_cancelled(); i++)
        tld_field_times_linear(F, first, tld_field_sub(F, point[0], curve->sides[0][i]), length);
    for (int j = 1; j < tower->m; j++) {
        memcpy(right, first, length * sizeof *right);
        for (int i = 0; i < j; i++)
            tld_series_multiply_power(ring, right, series + i * length, tower->factors[j][i],
                                      length);
        lift(series + j * length, ring, curve, j, right, length, right + length);
    }
    free(first);
    return tld_poll(err);
}
