/* The largest index set for an agreement t: I_0 = {i : D(i; r) < t}, and I_k holds each i with
 * i + a inside I_(k-1) for every exponent a of the code. Each layer is closed under lowering
 * exponents, so it is known by the lengths of its fibres. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/radius/balance.h"

/* Steps to look up the zero bound, for each variable, and to erode one fibre by one tip. */
#define LOOKUP_STEPS 3
#define EROSION_STEPS 1.0

/* The last point of a fibre of P. */
typedef struct {
    int64_t cell;
    int32_t end;
} tip;

/* A layer has one cell for each (i_2, ..., i_m), with i_m fastest. The grid is wider than any layer
 * by P, so that a tip never leads outside it. */
typedef struct {
    const tld_balance *balance;
    const tld_zero_map *map;
    int m;
    int64_t extent[TLD_MAX_DIM], stride[TLD_MAX_DIM], cells;
    tip *tips;
    size_t tip_count;
    int32_t *lengths, *live; /* scratch: a layer, and its cells that are not empty */
} grid;

static tld_status add_tip(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    (void)err;
    const grid *g = context;
    int64_t cell = 0;
    for (int j = 1; j < g->m; j++)
        cell += first[j] * g->stride[j];
    g->lengths[cell] = (int32_t)(first[0] + length);
    return TLD_OK;
}

/* A tip that is below its neighbour along an axis erodes nothing more. */
static tld_status find_tips(grid *g, tld_error *err)
{
    const fmpq one = {1, 1};
    const tld_view *view = g->balance->view;
    for (size_t i = 0; i < view->exponents.count; i++) /* each fibre's last point comes last */
        add_tip(g, view->exponents.coords + i * g->m, 1, err);
    if (view->exponents.count == 0)
        TLD_TRY(tld_region_walk(&(tld_region){.P = view->P, .lambda = &one}, add_tip, g,
                                &g->balance->budget->steps, err));
    size_t capacity = 0;
    for (int64_t cell = 0; cell < g->cells; cell++) {
        bool needed = g->lengths[cell] > 0;
        for (int j = 1; needed && j < g->m; j++)
            needed = g->lengths[cell + g->stride[j]] < g->lengths[cell];
        if (!needed)
            continue;
        tip *tips = tld_reserve(g->tips, &capacity, g->tip_count + 1, sizeof *tips);
        if (!tips)
            return TLD_FAIL_MEMORY(err);
        g->tips = tips;
        tips[g->tip_count++] = (tip){cell, g->lengths[cell] - 1};
    }
    return TLD_OK;
}

/* Clear the grid even if this fails. */
static tld_status grid_init(grid *g, const tld_balance *balance, tld_error *err)
{
    const tld_view *view = balance->view;
    *g = (grid){.balance = balance, .map = balance->maps, .m = view->P->m, .cells = 1};
    for (int j = g->m - 1; j >= 0; j--) {
        g->extent[j] = balance->r * view->domain.outer[j];
        g->stride[j] = g->cells;
        g->cells *= j > 0 ? g->extent[j] + view->P->max[j] + 1 : 1;
    }
    TLD_TRY(tld_balance_spend(balance, 4.0 * (double)g->cells, err));
    TLD_TRY(tld_memory_check(8.0 * (double)g->cells, 0, "the largest index set", err));
    g->lengths = tld_allocate(g->cells, sizeof *g->lengths);
    g->live = tld_allocate(g->cells, sizeof *g->live);
    return g->lengths && g->live ? find_tips(g, err) : TLD_FAIL_MEMORY(err);
}

static void grid_clear(grid *g)
{
    free(g->tips);
    free(g->lengths);
    free(g->live);
}

/* The length of a fibre of I_0, which is at most `most` and usually near it. */
static int64_t bottom_length(const grid *g, int64_t *exponent, int64_t most, int64_t t,
                             int64_t *lookups)
{
    int64_t low = 0, high = most;
    for (int64_t stride = 1; low < high; stride *= 2, ++*lookups) {
        exponent[0] = FLINT_MAX(high - stride, (low + high) / 2);
        if (tld_zero_map_at(g->map, exponent) < t)
            low = exponent[0] + 1;
        else
            high = exponent[0];
    }
    return low;
}

/* Writes the fibres of I_0 whose coordinates before j are those of the exponent. */
static size_t fill_bottom(const grid *g, int64_t *exponent, int j, int64_t cell, size_t count,
                          int64_t t, int64_t *lookups)
{
    int64_t length = g->extent[0];
    if (g->m == 1) {
        g->live[0] = 0;
        g->lengths[0] = (int32_t)bottom_length(g, exponent, length, t, lookups);
        return g->lengths[0] > 0;
    }
    for (exponent[j] = 0; exponent[j] < g->extent[j]; exponent[j]++, cell += g->stride[j]) {
        size_t before = count;
        if (j < g->m - 1) {
            count = fill_bottom(g, exponent, j + 1, cell, count, t, lookups);
        } else if ((length = bottom_length(g, exponent, length, t, lookups)) > 0) {
            g->lengths[cell] = (int32_t)length;
            g->live[count++] = (int32_t)cell;
        }
        if (count == before)
            break;
    }
    return count;
}

/* A cell reads only itself and later ones, so a layer can overwrite the one below it. */
static size_t erode(const grid *g, size_t count)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        int32_t cell = g->live[i], length = g->lengths[cell];
        for (const tip *a = g->tips; a < g->tips + g->tip_count; a++)
            length = FLINT_MIN(length, g->lengths[cell + a->cell] - a->end);
        g->lengths[cell] = FLINT_MAX(length, 0);
        g->live[kept] = cell;
        kept += length > 0;
    }
    return kept;
}

static tld_status append_layer(tld_index_set *set, const grid *g, size_t count, int64_t power,
                               tld_error *err)
{
    for (size_t i = 0; i < count; i++) {
        int64_t exponent[TLD_MAX_DIM] = {0};
        for (int64_t j = 1, rest = g->live[i]; j < g->m; rest %= g->stride[j++])
            exponent[j] = rest / g->stride[j];
        TLD_TRY(tld_index_set_append(set, exponent, power, g->lengths[g->live[i]], err));
    }
    return TLD_OK;
}

/* Measures the largest set for t, and lists it unless `set` is NULL. With `hurry` it stops once the
 * plain count holds. */
static tld_status build(tld_sizes *sizes, tld_index_set *set, const grid *g, const fmpz_t t,
                        bool hurry, tld_error *err)
{
    int64_t exponent[TLD_MAX_DIM] = {0}, lookups = 0;
    memset(g->lengths, 0, g->cells * sizeof *g->lengths);
    size_t count = fill_bottom(g, exponent, 1, 0, 0, fmpz_get_si(t), &lookups);
    TLD_TRY(tld_balance_spend(g->balance, (double)((g->cells >> 2) + lookups * LOOKUP_STEPS * g->m),
                              err));
    for (int64_t k = 0; count > 0; k++) {
        int64_t size = 0;
        for (size_t i = 0; i < count; i++)
            size += g->lengths[g->live[i]];
        if (k < sizes->count)
            fmpz_set_si(sizes->layers + k, size);
        fmpz_add_ui(sizes->total, sizes->total, size);
        if (hurry && fmpz_cmp(sizes->total, g->balance->equations) > 0)
            break;
        if (set)
            TLD_TRY(append_layer(set, g, count, k, err));
        TLD_TRY(tld_balance_spend(g->balance,
                                  EROSION_STEPS * (double)(count * (g->tip_count + 2) + 20), err));
        count = erode(g, count);
    }
    return TLD_OK;
}

static tld_status is_solvable(bool *holds, const void *context, const fmpz_t t, tld_error *err)
{
    const grid *g = context;
    tld_sizes sizes;
    tld_sizes_init(&sizes, g->balance);
    tld_status status = build(&sizes, NULL, g, t, true, err);
    *holds = tld_balance_solvable(g->balance, &sizes, t);
    tld_sizes_clear(&sizes);
    return status;
}

/* Lowers *t, which is one past the ceiling at first, to the least that any order of the variables
 * allows, and leaves the grid on that order. An order that does not help costs one try. */
static tld_status least_agreement(fmpz_t t, grid *g, tld_error *err)
{
    fmpz_t ceiling;
    fmpz_init(ceiling);
    tld_status status = TLD_OK;
    grid trial = *g;
    for (; status == TLD_OK && trial.map < g->balance->maps + g->balance->map_count; trial.map++) {
        bool helps = false;
        fmpz_sub_ui(ceiling, t, 1);
        if (fmpz_sgn(ceiling) > 0)
            status = is_solvable(&helps, &trial, ceiling, err);
        if (status != TLD_OK || !helps)
            continue;
        g->map = trial.map;
        fmpz_sub_ui(ceiling, ceiling, 1);
        status = tld_least(
            t, &(tld_search){.low = 1, .high = ceiling, .property = is_solvable, .context = &trial},
            err);
    }
    fmpz_clear(ceiling);
    return status;
}

static tld_status record(tld_plan *plan, const grid *g, const fmpz_t t, bool found, tld_error *err)
{
    tld_sizes sizes;
    tld_sizes_init(&sizes, g->balance);
    tld_status status = found ? build(&sizes, NULL, g, t, false, err) : TLD_OK;
    if (status == TLD_OK) {
        tld_balance_record(plan, g->balance, &sizes, t);
        memcpy(plan->order, g->map->order, sizeof plan->order);
        snprintf(plan->note, sizeof plan->note, "%s",
                 found ? "" : "too few unknowns for the count, even at t = n");
    }
    tld_sizes_clear(&sizes);
    return status;
}

tld_status tld_largest_plan(tld_plan *plan, const tld_balance *balance, const fmpz_t ceiling,
                            tld_error *err)
{
    grid g;
    fmpz_t t;
    fmpz_init(t);
    fmpz_add_ui(t, ceiling, 1);
    /* Kept back to measure the set that a search ends with, even one that is cut short. */
    int64_t reserve = balance->budget->steps / 8;
    balance->budget->steps -= reserve;
    tld_status status = grid_init(&g, balance, err);
    if (status == TLD_OK)
        status = least_agreement(t, &g, err);
    balance->budget->steps += reserve;

    bool found = fmpz_cmp(t, ceiling) <= 0;
    if (!found)
        fmpz_add_ui(t, balance->n, 1);
    if (status == TLD_OK)
        status = record(plan, &g, t, found, err);
    else if (status == TLD_ERROR_LIMIT && found)
        record(plan, &g, t, found, err);
    grid_clear(&g);
    fmpz_clear(t);
    return status;
}

tld_status tld_largest_index_set(tld_index_set *set, const tld_balance *balance, const fmpz_t t,
                                 tld_error *err)
{
    grid g;
    tld_sizes sizes;
    tld_sizes_init(&sizes, balance);
    tld_status status = grid_init(&g, balance, err);
    if (status == TLD_OK)
        status = build(&sizes, set, &g, t, false, err);
    grid_clear(&g);
    tld_sizes_clear(&sizes);
    return status;
}
