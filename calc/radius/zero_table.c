/* Geil and Thomsen's recursive bound, one variable at a time. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/vectorised.h"
#include "calc/radius/zeros.h"

/* About a quarter of a second, and 64 MiB. The second also keeps n within 32 bits. */
#define MAX_TABLE_WORK 3e9
#define MAX_TABLE_CELLS (1 << 24)

TLD_VECTORISED static void raise_to(int32_t *restrict best, const int32_t *restrict rest,
                                    int32_t gain, int64_t count)
{
    for (int64_t b = 0; b < count; b++)
        best[b] = FLINT_MAX(best[b], rest[b] + gain);
}

/* Sets best[b], for b < budget, to the largest sum of `side` values worth[u] whose u add up to at
 * most b. `worth` has r + 1 increasing entries. */
static void knapsack(int32_t *best, int32_t *previous, int64_t budget, const int32_t *worth, int r,
                     int64_t side)
{
    for (int64_t b = 0; b < budget; b++)
        best[b] = (int32_t)side * worth[0];
    if (r == 1) { /* each unit of budget buys one more hyperplane */
        for (int64_t b = 0; b < budget; b++)
            best[b] += (int32_t)FLINT_MIN(b, side) * (worth[1] - worth[0]);
        return;
    }
    for (int64_t planes = 1; planes <= side && worth[r] > worth[0]; planes++) {
        memcpy(previous, best, budget * sizeof *best);
        for (int u = 1; u <= r && u < budget; u++)
            if (worth[u] > worth[u - 1])
                raise_to(best + u, previous, worth[u] - worth[0], budget - u);
    }
}

/* `lower` holds D(i; order) for `prefixes` exponents i and each order from 0 to r. Adds a variable,
 * for the orders from `first` to r. `scratch` has 2 extent + r + 1 entries. */
static void add_variable(int32_t *upper, const int32_t *lower, int64_t prefixes, int64_t extent,
                         int64_t side, int first, int r, int32_t *scratch)
{
    int32_t *best = scratch, *previous = scratch + extent, *worth = previous + extent;
    for (int order = first; order <= r; order++)
        for (int64_t i = 0; i < prefixes; i++) {
            for (int u = 0; u <= order; u++)
                worth[u] = lower[(order - u) * prefixes + i];
            knapsack(best, previous, extent, worth, order, side);
            for (int64_t b = 0; b < extent; b++)
                upper[((order - first) * extent + b) * prefixes + i] = best[b];
        }
}

/* D(i; r) on a box for all i below the extents, or NULL if memory is short. */
static int32_t *box_table(int m, const int64_t *sides, const int64_t *extent, int r)
{
    int64_t prefixes = extent[0];
    int first = m == 1 ? r : 0;
    int32_t *table = tld_allocate((r - first + 1) * prefixes, sizeof *table);
    for (int order = first; table && order <= r; order++)
        for (int64_t i = 0; i < prefixes; i++)
            table[(order - first) * prefixes + i] =
                (int32_t)(order == 0 ? sides[0] : FLINT_MIN(i / order, sides[0]));

    for (int j = 1; table && j < m; prefixes *= extent[j++]) {
        first = j == m - 1 ? r : 0;
        int32_t *upper = tld_allocate((r - first + 1) * prefixes * extent[j], sizeof *upper);
        int32_t *scratch = tld_allocate(2 * extent[j] + r + 1, sizeof *scratch);
        if (upper && scratch) {
            add_variable(upper, table, prefixes, extent[j], sides[j], first, r, scratch);
        } else {
            free(upper);
            upper = NULL;
        }
        free(scratch);
        free(table);
        table = upper;
    }
    return table;
}

static bool affordable(const tld_domain *domain, int r)
{
    double cells = 1, work = 0, largest = 0;
    for (int j = 0; j < domain->m; j++) {
        double orders = j == domain->m - 1 ? 1 : r + 1;
        cells *= (double)r * (double)domain->outer[j];
        largest = fmax(largest, orders * cells);
        if (j > 0)
            work += orders * cells * (r == 1 ? 1 : (double)domain->outer[j] * (r + 1));
    }
    return largest <= MAX_TABLE_CELLS && work <= MAX_TABLE_WORK;
}

/* Lowers the table to the bound of one box, plus the points of S that lie outside it. */
static tld_status apply_box(tld_zero_table *table, size_t cells, const int64_t *sides, int r,
                            tld_error *err)
{
    int32_t *box = box_table(table->m, sides, table->extent, r);
    if (!box)
        return TLD_FAIL_MEMORY(err);
    int64_t points = 1;
    for (int j = 0; j < table->m; j++)
        points *= sides[j];
    int32_t outside = (int32_t)FLINT_MAX(0, table->n - points);
    for (size_t i = 0; i < cells; i++)
        table->cells[i] = FLINT_MIN(table->cells[i], box[i] + outside);
    free(box);
    return TLD_OK;
}

tld_status tld_zero_table_new(tld_zero_table **table, const tld_domain *domain, int r,
                              tld_error *err)
{
    *table = NULL;
    if (!affordable(domain, r))
        return TLD_OK;
    size_t cells = 1;
    for (int j = 0; j < domain->m; j++)
        cells *= r * domain->outer[j];
    tld_zero_table *t = tld_allocate(1, sizeof *t + cells * sizeof t->cells[0]);
    if (!t)
        return TLD_FAIL_MEMORY(err);
    t->m = domain->m;
    t->n = (int32_t)fmpz_get_si(domain->n);
    for (int j = 0; j < domain->m; j++)
        t->extent[j] = r * domain->outer[j];
    for (size_t i = 0; i < cells; i++)
        t->cells[i] = t->n;

    tld_status status = apply_box(t, cells, domain->outer, r, err);
    if (status == TLD_OK && memcmp(domain->inner, domain->outer, t->m * sizeof(int64_t)) != 0)
        status = apply_box(t, cells, domain->inner, r, err);
    if (status == TLD_OK)
        *table = t;
    else
        free(t);
    return status;
}

int32_t tld_zero_table_at(const tld_zero_table *table, const int64_t *exponent)
{
    int64_t cell = 0;
    for (int j = table->m - 1; j >= 0; j--) {
        if (exponent[j] >= table->extent[j])
            return table->n;
        cell = cell * table->extent[j] + exponent[j];
    }
    return table->cells[cell];
}
