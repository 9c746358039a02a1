#include "decode/interpolate/residual.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "base/sort.h"
#include "base/vectorised.h"
#include "decode/field/linear/digits.h"

/* One tile of one derivative under the product rule: it becomes (x - a) times itself, plus the tile
 * `lower` unless that is NULL. x - a is given by its products with the powers of the root:
 * power b has the planes at x + b * x_row, less those of a[b]. */
typedef struct {
    size_t planes, stride, x_stride, x_row;
    int degree;
    uint32_t p;
    const uint8_t *x;
    uint32_t a[32][TLD_MAX_PLANES];
} factor;

typedef uint8_t byte_tile __attribute__((vector_size(TLD_TILE), may_alias));

TLD_VECTORISED static void multiply_bits(uint8_t *tile, const uint8_t *lower, const factor *f)
{
    byte_tile sums[4];
    for (size_t i = 0; i < f->planes; i++) {
        byte_tile sum = {0};
        if (lower)
            sum = *(const byte_tile *)(lower + i * f->stride);
        for (int b = 0; b < f->degree; b++) {
            byte_tile bit = *(const byte_tile *)(tile + b / 8 * f->stride) & (uint8_t)(1 << b % 8);
            byte_tile image =
                *(const byte_tile *)(f->x + b * f->x_row + i * f->x_stride) ^ (uint8_t)f->a[b][i];
            sum ^= image & (byte_tile)(bit != 0);
        }
        sums[i] = sum;
    }
    for (size_t i = 0; i < f->planes; i++)
        *(byte_tile *)(tile + i * f->stride) = sums[i];
}

TLD_VECTORISED static void multiply_bytes(uint8_t *tile, const uint8_t *lower, const factor *f)
{
    tld_small_modulus modulus = tld_small_modulus_of(f->p);
    uint8_t result[TLD_MAX_PLANES][TLD_TILE];
    for (size_t i = 0; i < f->planes; i++) {
        uint32_t sums[TLD_TILE] = {0};
        for (size_t c = 0; lower && c < TLD_TILE; c++)
            sums[c] = lower[i * f->stride + c];
        for (size_t b = 0; b < f->planes; b++) {
            const uint8_t *x = f->x + b * f->x_row + i * f->x_stride,
                          *digits = tile + b * f->stride;
            uint32_t minus_a = f->p - f->a[b][i];
            for (size_t c = 0; c < TLD_TILE; c++)
                sums[c] += (x[c] + minus_a) * digits[c];
        }
        for (size_t c = 0; c < TLD_TILE; c++)
            result[i][c] = tld_small_reduce(sums[c], modulus);
    }
    for (size_t i = 0; i < f->planes; i++)
        memcpy(tile + i * f->stride, result[i], TLD_TILE);
}

/* There are at most three planes. A sum stays below p^2, as it is reduced after each term. */
TLD_VECTORISED static void multiply_shorts(uint8_t *tile, const uint8_t *lower, const factor *f)
{
    const uint32_t p = f->p, reciprocal = UINT32_MAX / p;
    uint32_t result[3][TLD_TILE];
    for (size_t i = 0; i < f->planes; i++) {
        for (size_t c = 0; c < TLD_TILE; c++)
            result[i][c] = lower ? ((const uint32_t *)(lower + i * f->stride))[c] : 0;
        for (size_t b = 0; b < f->planes; b++) {
            const uint32_t *x = (const void *)(f->x + b * f->x_row + i * f->x_stride),
                           *digits = (const void *)(tile + b * f->stride), a = f->a[b][i];
            for (size_t c = 0; c < TLD_TILE; c++)
                result[i][c] = tld_short_reduce(
                    result[i][c] + FLINT_MIN(x[c] - a, x[c] - a + p) * digits[c], p, reciprocal);
        }
    }
    for (size_t i = 0; i < f->planes; i++)
        memcpy(tile + i * f->stride, result[i], sizeof result[i]);
}

/* With a prime this large there is one plane. */
TLD_VECTORISED static void multiply_words(uint8_t *tile, const uint8_t *lower, const factor *f)
{
    const uint32_t *x = (const void *)f->x, minus_a = f->p - f->a[0][0];
    uint32_t *digits = (void *)tile;
    uint64_t products[TLD_TILE];
    for (size_t c = 0; c < TLD_TILE; c++)
        products[c] = (uint64_t)(x[c] + minus_a) * digits[c];
    for (size_t c = 0; c < TLD_TILE; c++)
        digits[c] = lower ? ((const uint32_t *)lower)[c] : 0;
    tld_finish_words(digits, products, f->p);
}

void tld_residual_multiply(const tld_residuals *R, uint8_t *row, int j, tld_elem a, tld_tiles tiles)
{
    static void (*const by_digit[])(uint8_t *, const uint8_t *, const factor *) = {
        multiply_bits, multiply_bytes, multiply_shorts, multiply_words};
    const tld_lanes *lanes = R->lanes;
    const tld_field *F = lanes->field;
    factor f;
    f.planes = lanes->planes;
    f.stride = R->rows.stride;
    f.x_stride = R->coordinates.stride;
    f.x_row = R->coordinates.row_bytes;
    f.degree = F->degree;
    f.p = F->p;
    for (int b = 0; b < F->degree; b++, a = tld_field_mul(F, a, F->p % F->q))
        for (uint32_t i = 0, rest = a; i < f.planes; i++)
            f.a[b][i] = tld_take_digit(&rest, lanes->radix);

    size_t bytes = TLD_TILE * lanes->digit_bytes, count = R->derivative_count;
    const size_t *lower = R->lower + j * count;
    for (size_t tile = tiles.first; tile < tiles.end; tile++) {
        uint8_t *start = row + tile * count * bytes;
        f.x = tld_row(&R->coordinates, (size_t)j * F->degree) + tile * bytes;
        for (size_t d = count; d-- > 0;) /* downwards, as each reads an earlier one */
            by_digit[lanes->kernel->digit](start + d * bytes,
                                           lower[d] == d ? NULL : start + lower[d] * bytes, &f);
    }
}

/* Lowering one order keeps the derivatives in their order, so each search goes on from the last. */
static void find_lower(tld_residuals *R, int m)
{
    for (int j = 0; j <= m; j++)
        for (size_t d = 0, found = 0; d < R->derivative_count; d++) {
            tld_derivative wanted = R->derivatives[d];
            bool exists = wanted.order[j]-- > 0;
            while (exists && memcmp(&R->derivatives[found], &wanted, sizeof wanted) != 0)
                found++;
            R->lower[j * R->derivative_count + d] = exists ? found : d;
        }
}

static bool sort_points(tld_residuals *R, int m)
{
    const tld_system *system = R->system;
    const tld_field *F = system->field;
    size_t stride = system->support->m;
    uint64_t *keys = tld_allocate(system->n, sizeof *keys);
    if (!keys)
        return false;
    for (size_t i = 0; i < system->n; i++)
        keys[i] = (uint64_t)system->points[i * stride] << 32 | i;
    tld_sort(keys, system->n, sizeof *keys, tld_compare_64);
    for (size_t at = 0; at < system->n && !tld_cancelled(); at++) {
        size_t i = keys[at] & UINT32_MAX, row = 0;
        if (at == 0 || keys[at] >> 32 != keys[at - 1] >> 32)
            R->abscissae[R->hyperplanes++] = system->points[i * stride];
        R->starts[R->hyperplanes] = at + 1;
        R->widest = FLINT_MAX(R->widest, at + 1 - R->starts[R->hyperplanes - 1]);
        R->points[at] = (uint32_t)i;
        for (int j = 0; j <= m; j++) {
            tld_elem x = j < m ? system->points[i * stride + j] : system->values[i];
            for (int b = 0; b < F->degree; b++, x = tld_field_mul(F, x, F->p % F->q))
                tld_lanes_set(R->lanes, tld_row(&R->coordinates, row++), R->coordinates.stride, at,
                              x);
        }
    }
    free(keys);
    return !tld_cancelled();
}

/* Builds each monomial from the one before. The variables are taken in the order of the fibres: Y,
 * then X_2 to X_m, then X_1. Spare row s holds the product of the first s + 1 of those powers. */
static void fill_monomials(const tld_residuals *R, int m)
{
    const tld_index_set *support = R->system->support;
    uint8_t *spare = tld_row(&R->rows, support->count);
    size_t bytes = R->rows.row_bytes;
    int64_t held[TLD_MAX_DIM + 1] = {0};
    for (size_t i = 0; i < R->system->n; i++)
        tld_lanes_set(R->lanes, spare, R->rows.stride, tld_residual_column(R, i, 0), 1);
    for (size_t f = 0; f < support->count && !tld_cancelled(); f++) {
        bool restart = false;
        for (int s = 0; s <= m; s++) {
            int j = s == 0 ? m : s % m;
            int64_t wanted = s == 0 ? support->fibres[f].power : support->fibres[f].exponent[j];
            if (restart) {
                memcpy(spare + s * bytes, spare + (s - 1) * bytes, bytes);
                held[s] = 0;
            }
            restart |= f == 0 || held[s] < wanted;
            for (; held[s] < wanted && !tld_cancelled(); held[s]++)
                tld_residual_multiply(R, spare + s * bytes, j, 0, (tld_tiles){0, R->tiles});
        }
        memcpy(tld_row(&R->rows, f), spare + m * bytes, bytes);
    }
}

/* Writes the row of a fibre without its power of Y. `terms` has the series of the monomial `held`
 * at each point, and moves on to the fibre's. */
static void fill_from_series(const tld_residuals *R, size_t f, tld_elem *terms, int64_t *held)
{
    const tld_system *system = R->system;
    const int64_t *exponent = system->support->fibres[f].exponent;
    int64_t step[TLD_MAX_DIM];
    bool restart = f == 0;
    for (int j = 0; j < TLD_MAX_DIM; j++)
        restart |= exponent[j] < held[j];
    for (int j = 0; j < TLD_MAX_DIM; j++) {
        step[j] = exponent[j] - (restart ? 0 : held[j]);
        held[j] = exponent[j];
    }
    for (size_t at = 0; at < system->n && !tld_cancelled(); at++, terms += system->r) {
        for (int e = 0; restart && e < system->r; e++)
            terms[e] = e == 0;
        tld_times_monomial(terms, system, R->points[at], step);
        for (size_t e = 0, d = 0; e < (size_t)system->r; d += system->r - e++)
            tld_lanes_set(R->lanes, tld_row(&R->rows, f), R->rows.stride,
                          tld_residual_column(R, at, d), terms[e]);
    }
}

/* A row is Y times that of the fibre below it, where there is one. Both come in the same order. */
static bool fill_on_curve(const tld_residuals *R)
{
    const tld_fibre *fibres = R->system->support->fibres;
    int64_t held[TLD_MAX_DIM] = {0};
    tld_elem *terms = tld_allocate(R->system->n, R->system->r * sizeof *terms);
    if (!terms)
        return false;
    for (size_t f = 0, below = 0; f < R->system->support->count && !tld_cancelled(); f++) {
        while (below < f &&
               (fibres[below].power + 1 < fibres[f].power ||
                (fibres[below].power < fibres[f].power &&
                 memcmp(fibres[below].exponent, fibres[f].exponent, sizeof held) != 0)))
            below++;
        bool stacked = fibres[below].power < fibres[f].power;
        if (stacked)
            memcpy(tld_row(&R->rows, f), tld_row(&R->rows, below), R->rows.row_bytes);
        else
            fill_from_series(R, f, terms, held);
        for (int64_t k = stacked ? 1 : fibres[f].power; k > 0; k--)
            tld_residual_multiply(R, tld_row(&R->rows, f), 1, 0, (tld_tiles){0, R->tiles});
    }
    free(terms);
    return !tld_cancelled();
}

bool tld_residuals_init(tld_residuals *R, const tld_lanes *lanes, const tld_system *system)
{
    int m = tld_local_variables(system);
    size_t count = (size_t)tld_derivative_count(m, system->r),
           tiles = (system->n + TLD_TILE - 1) / TLD_TILE;
    *R = (tld_residuals){
        .lanes = lanes,
        .system = system,
        .tiles = tiles,
        .derivative_count = count,
        .columns = tiles * TLD_TILE * count,
        .derivatives = tld_derivatives(m, system->r),
        .abscissae = tld_allocate(system->n, sizeof(tld_elem)),
        .starts = tld_allocate(system->n + 1, sizeof(size_t)),
        .points = tld_allocate(system->n, sizeof(uint32_t)),
        .lower = tld_allocate(count, (m + 1) * sizeof(size_t)),
    };
    if (!R->derivatives || !R->abscissae || !R->starts || !R->points || !R->lower ||
        !tld_rows_init(&R->coordinates, lanes, (size_t)(m + 1) * system->field->degree,
                       system->n) ||
        !tld_rows_init(&R->rows, lanes, system->support->count + m + 1, R->columns) ||
        !sort_points(R, m))
        return false;
    find_lower(R, m);
    if (system->on_curve)
        return fill_on_curve(R);
    fill_monomials(R, m);
    return !tld_cancelled();
}

void tld_residuals_clear(tld_residuals *R)
{
    free(R->derivatives);
    free(R->abscissae);
    free(R->starts);
    free(R->points);
    free(R->lower);
    free(R->coordinates.data);
    free(R->rows.data);
}
