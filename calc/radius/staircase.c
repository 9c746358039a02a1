#include "calc/radius/staircase.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/polytope/slab.h"

/* Steps to erode one cell by one tip, and about those of its lookups for each order up to r. */
#define EROSION_STEPS 1.0
#define ORDER_STEPS 20
/* With lengths below 2^41, the size of a layer then fits in a wide integer. */
#define MAX_CELLS (1 << 30)

static int64_t ceiling_divide(int64_t a, int64_t b)
{
    return (a + b - 1) / b;
}

/* How far I_0 reaches along variable j of the map. It is at most `most`, and usually near it. */
static int64_t length_along(const tld_zero_map *map, int64_t *exponent, int j, int64_t most,
                            int64_t limit, double *steps)
{
    int64_t low = 0, high = most;
    for (int64_t stride = 1; low < high; stride = FLINT_MIN(2 * stride, most)) {
        exponent[j] = FLINT_MAX(high - stride, (low + high) / 2);
        if (tld_zero_map_at(map, exponent, steps) < limit)
            low = exponent[j] + 1;
        else
            high = exponent[j];
    }
    return low;
}

/* The relaxed bound is cheapest along the last variable. */
void tld_staircase_init(tld_staircase *s, const tld_balance *balance, const tld_zero_map *map,
                        const fmpz_t t, bool listed)
{
    int m = balance->view->P->m;
    *s = (tld_staircase){.balance = balance, .map = map, .m = m};
    for (int j = 0; j < m; j++) {
        int64_t exponent[TLD_MAX_DIM] = {0}, side = balance->view->domain.outer[map->order[j]];
        int axis = listed || map->bound == TLD_ZEROS_RECURSIVE ? map->order[j] : (j + 1) % m;
        s->axes[axis] = map->order[j];
        s->places[axis] = j;
        s->width[axis] = 1;
        s->reach[axis] = length_along(map, exponent, j, balance->r * side,
                                      tld_zero_map_limit(map, t), &(double){0});
    }
}

void tld_staircase_clear(tld_staircase *s)
{
    free(s->tips);
    free(s->lengths);
    free(s->live);
}

/* The cells that P spans beyond the first. */
static int64_t span(const tld_staircase *s, int axis)
{
    return ceiling_divide(s->balance->view->P->max[s->axes[axis]], s->width[axis]);
}

/* A layer is taken to fill a simplex and a half, and P a simplex unless it has a single tip. */
static double estimated_steps(const tld_staircase *s)
{
    double cells = 1, live = 1.5, tips = 1, layers = INFINITY;
    for (int j = 0; j < s->m; j++) {
        double extent = floor((double)s->reach[j] / (double)s->width[j]), own = (double)span(s, j);
        layers = own > 0 ? fmin(layers, extent / own) : layers;
        cells *= j > 0 ? extent + own + 1 : 1;
        live *= j > 0 ? (extent + j - 1) / j : 1;
        tips *= j > 0 && s->balance->view->tips.count > 1 ? (own + j) / j : 1;
    }
    return 2 * cells + 20 * layers +
           fmin(live, cells) * (ORDER_STEPS * (s->balance->r + 6) +
                                EROSION_STEPS * (tips + 2) * (1 + layers / s->m));
}

/* Rounding P up to whole cells costs nothing along an axis where they divide it. */
bool tld_staircase_coarsen(tld_staircase *s, double steps)
{
    int64_t cells = 0;
    for (int j = 1; j < s->m; j++)
        cells = FLINT_MAX(cells, s->reach[j]);
    while (estimated_steps(s) > steps) {
        if ((cells -= 1 + cells / 16) < 2)
            return false;
        for (int j = 1; j < s->m; j++) {
            int64_t own = s->balance->view->P->max[s->axes[j]];
            int64_t width = FLINT_MAX(1, ceiling_divide(s->reach[j], cells));
            s->width[j] = own < width ? width : ceiling_divide(own, ceiling_divide(own, width));
        }
    }
    return true;
}

static void add_exponent(const tld_staircase *s, const int64_t *exponent)
{
    int64_t cell = 0;
    for (int j = 1; j < s->m; j++)
        cell += ceiling_divide(exponent[s->axes[j]], s->width[j]) * s->stride[j];
    s->lengths[cell] = FLINT_MAX(s->lengths[cell], exponent[s->axes[0]] + 1);
}

/* Cell d takes the exponents from (d - 1) width + 1 to d width. */
static tld_status add_polytope(const tld_staircase *s, tld_error *err)
{
    int order[TLD_MAX_DIM] = {0}, last = s->m - 1;
    int64_t at[TLD_MAX_DIM] = {0}, low[TLD_MAX_DIM] = {0}, high[TLD_MAX_DIM] = {0}, least, most;
    for (int j = 0; j < s->m; j++)
        order[j] = s->axes[(j + 1) % s->m];
    tld_slabs slabs;
    tld_status status = tld_slabs_init(&slabs, s->balance->view->P, order, &(fmpq){1, 1}, err);
    for (int j = 1; status == TLD_OK && j > 0;) {
        int64_t cell = 0;
        for (j = 1; j <= last; j++) {
            cell += at[j] * s->stride[j];
            high[j - 1] = at[j] * s->width[j];
            low[j - 1] = FLINT_MAX(0, high[j - 1] - s->width[j] + 1);
        }
        if (tld_slabs_range(&least, &most, &slabs, low, high))
            s->lengths[cell] = most + 1;
        for (j = last; j > 0 && at[j]++ == span(s, j); j--)
            at[j] = 0;
        status = tld_balance_spend(s->balance, tld_slabs_steps(&slabs), err);
    }
    free(slabs.rows);
    return status;
}

/* A tip that is below another erodes nothing more. */
static tld_status find_tips(tld_staircase *s, tld_error *err)
{
    const tld_view *view = s->balance->view;
    const tld_points *listed = view->exponents.count   ? &view->exponents
                               : view->tips.count == 1 ? &view->tips
                                                       : NULL;
    for (size_t i = 0; listed && i < listed->count; i++)
        add_exponent(s, listed->coords + i * s->m);
    TLD_TRY(listed ? tld_balance_spend(s->balance, 5.0 * s->m * (double)listed->count, err)
                   : add_polytope(s, err));
    int64_t cell = 0;
    for (int j = 1; j < s->m; j++)
        cell += span(s, j) * s->stride[j];
    for (size_t capacity = 0; cell >= 0; cell--) {
        int64_t above = 0;
        for (int64_t j = 1, rest = cell; j < s->m; rest %= s->stride[j++])
            if (rest / s->stride[j] < span(s, (int)j))
                above = FLINT_MAX(above, s->lengths[cell + s->stride[j]]);
        if (s->lengths[cell] <= above) {
            s->lengths[cell] = above;
            continue;
        }
        tld_tip *tips = tld_reserve(s->tips, &capacity, s->tip_count + 1, sizeof *tips);
        if (!tips)
            return TLD_FAIL_MEMORY(err);
        s->tips = tips;
        tips[s->tip_count++] = (tld_tip){cell, s->lengths[cell] - 1};
    }
    return TLD_OK;
}

tld_status tld_staircase_lay_out(tld_staircase *s, tld_error *err)
{
    s->cells = 1;
    for (int j = s->m; j-- > 1;) {
        int64_t extent = s->reach[j] / s->width[j] + span(s, j) + 1;
        if (extent > MAX_CELLS / s->cells)
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "the largest index set is too large to list");
        s->stride[j] = s->cells;
        s->cells *= extent;
    }
    TLD_TRY(tld_balance_spend(s->balance, 4.0 * (double)s->cells, err));
    TLD_TRY(tld_memory_check(12.0 * (double)s->cells, 0, "the largest index set", err));
    s->lengths = tld_allocate(s->cells, sizeof *s->lengths);
    s->live = tld_allocate(s->cells, sizeof *s->live);
    return s->lengths && s->live ? find_tips(s, err) : TLD_FAIL_MEMORY(err);
}

typedef struct {
    int64_t exponent[TLD_MAX_DIM], limit;
    size_t count;
    double steps;
} bottom;

/* Writes the cells of I_0 whose axes before j are those of the exponent, unless the work runs out.
 */
static void fill_bottom(const tld_staircase *s, bottom *b, int j, int64_t cell)
{
    if (j == s->m) {
        /* The cell before, along any axis, has a fibre that is no shorter. */
        int64_t most = s->reach[0];
        for (int i = 1; i < s->m; i++)
            if (b->exponent[s->places[i]] >= s->width[i])
                most = FLINT_MIN(most, s->lengths[cell - s->stride[i]]);
        s->lengths[cell] =
            length_along(s->map, b->exponent, s->places[0], most, b->limit, &b->steps);
        s->live[b->count] = (int32_t)cell;
        b->count += s->lengths[cell] > 0;
        return;
    }
    int64_t *top = &b->exponent[s->places[j]];
    for (*top = s->width[j] - 1; *top < s->reach[j]; *top += s->width[j], cell += s->stride[j]) {
        size_t before = b->count;
        fill_bottom(s, b, j + 1, cell);
        if (b->count == before || b->steps > (double)s->balance->budget->steps || tld_cancelled())
            break;
    }
}

/* A cell reads only itself and later ones, so a layer can overwrite the one below it. */
static size_t erode(const tld_staircase *s, size_t count)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        int32_t cell = s->live[i];
        int64_t length = s->lengths[cell];
        for (const tld_tip *a = s->tips; a < s->tips + s->tip_count; a++)
            length = FLINT_MIN(length, s->lengths[cell + a->cell] - a->end);
        s->lengths[cell] = FLINT_MAX(length, 0);
        s->live[kept] = cell;
        kept += length > 0;
    }
    return kept;
}

static tld_status append_layer(tld_index_set *set, const tld_staircase *s, size_t count,
                               int64_t power, tld_error *err)
{
    for (size_t i = 0; i < count; i++) {
        int64_t exponent[TLD_MAX_DIM] = {0};
        for (int64_t j = 1, rest = s->live[i]; j < s->m; rest %= s->stride[j++])
            exponent[j] = rest / s->stride[j];
        TLD_TRY(tld_index_set_append(set, exponent, power, s->lengths[s->live[i]], err));
    }
    return TLD_OK;
}

static void add_layer(tld_sizes *sizes, const tld_staircase *s, size_t count, int64_t k)
{
    tld_wide sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += s->lengths[s->live[i]];
    fmpz_t size;
    fmpz_init(size);
    tld_fmpz_set_wide(size, sum);
    for (int j = 1; j < s->m; j++)
        fmpz_mul_si(size, size, s->width[j]);
    if (k < sizes->count)
        fmpz_set(sizes->layers + k, size);
    fmpz_add(sizes->total, sizes->total, size);
    fmpz_clear(size);
}

tld_status tld_staircase_measure(tld_sizes *sizes, tld_index_set *set, const tld_staircase *s,
                                 const fmpz_t t, tld_error *err)
{
    bottom b = {.limit = tld_zero_map_limit(s->map, t), .steps = (double)s->cells / 2};
    memset(s->lengths, 0, s->cells * sizeof *s->lengths);
    fill_bottom(s, &b, 1, 0);
    TLD_TRY(tld_balance_spend(s->balance, b.steps, err));
    for (int64_t k = 0; b.count > 0; k++) {
        add_layer(sizes, s, b.count, k);
        TLD_TRY(set ? append_layer(set, s, b.count, k, err) : TLD_OK);
        TLD_TRY(tld_balance_spend(
            s->balance, EROSION_STEPS * (double)(b.count * (s->tip_count + 2) + 40), err));
        b.count = erode(s, b.count);
    }
    return TLD_OK;
}

tld_status tld_largest_measure(tld_sizes *sizes, tld_index_set *set, const tld_balance *balance,
                               const tld_plan *plan, tld_error *err)
{
    tld_staircase s;
    tld_staircase_init(&s, balance, balance->maps, plan->t, set != NULL);
    for (int j = 1; !set && j < s.m; j++)
        s.width[j] = plan->steps[s.axes[j]];
    tld_status status = tld_staircase_lay_out(&s, err);
    if (status == TLD_OK)
        status = tld_staircase_measure(sizes, set, &s, plan->t, err);
    tld_staircase_clear(&s);
    return status;
}
