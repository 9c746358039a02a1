/* Geil and Thomsen's recursive bound, one variable at a time. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/vectorised.h"
#include "calc/radius/zeros.h"

/* The largest table: about a quarter of a second, and 64 MiB, which also keeps n within 32 bits. */
#define MAX_TABLE_SUMS 3e9
#define MAX_TABLE_CELLS (1 << 24)
#define SUMS_PER_STEP 16
#define CELL_STEPS 12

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
    /* One more hyperplane cannot help a budget below their number, or use one above r for each. */
    for (int64_t planes = 1; planes <= side && worth[r] > worth[0]; planes++) {
        int64_t end = FLINT_MIN(budget, (planes + 1) * r + 1);
        for (int64_t b = planes * r + 1; b < end; b++)
            best[b] = best[b - 1];
        memcpy(previous, best, end * sizeof *best);
        for (int u = 1; u <= r && planes - 1 + u < end; u++)
            if (worth[u] > worth[u - 1])
                raise_to(best + planes - 1 + u, previous + planes - 1, worth[u] - worth[0],
                         end - (planes - 1 + u));
    }
    for (int64_t b = side * r + 1; b < budget; b++)
        best[b] = best[b - 1];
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

double tld_zero_table_steps(int m, const int64_t *sides, int r)
{
    double cells = 1, sums = 0, largest = 0;
    for (int j = 0; j < m; j++) {
        double orders = j == m - 1 ? 1 : r + 1;
        cells *= (double)r * (double)sides[j];
        largest = fmax(largest, orders * cells);
        if (j > 0)
            sums += orders * cells * (r == 1 ? 1 : (double)sides[j] * (r + 1));
    }
    if (largest > MAX_TABLE_CELLS || sums > MAX_TABLE_SUMS)
        return -1;
    return r == 1 ? 0 : sums / SUMS_PER_STEP + CELL_STEPS * largest;
}

tld_status tld_zero_table_new(tld_zero_table **table, int m, const int64_t *sides, int r,
                              tld_error *err)
{
    tld_zero_table head = {.m = m, .r = r, .size = 1};
    int64_t extent[TLD_MAX_DIM] = {0};
    size_t cells = r > 1;
    for (int j = 0; j < m; j++) {
        head.sides[j] = sides[j];
        head.size *= (int32_t)sides[j];
        cells *= extent[j] = r * sides[j];
    }
    int32_t *box = cells ? box_table(m, sides, extent, r) : NULL;
    *table = cells && !box ? NULL : malloc(sizeof head + cells * sizeof *box);
    if (*table)
        **table = head;
    if (*table && box)
        memcpy((*table)->cells, box, cells * sizeof *box);
    free(box);
    return *table ? TLD_OK : TLD_FAIL_MEMORY(err);
}

int32_t tld_zero_table_at(const tld_zero_table *table, const int64_t *exponent)
{
    int64_t cell = 0, nonzeros = 1;
    for (int j = table->m; j > 0;) {
        j--;
        int64_t extent = table->r * table->sides[j];
        if (exponent[j] >= extent)
            return table->size;
        cell = cell * extent + exponent[j];
        nonzeros *= extent - exponent[j];
    }
    return table->r == 1 ? table->size - (int32_t)nonzeros : table->cells[cell];
}
