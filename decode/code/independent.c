/* The monomials that do not depend on others, as functions on the points of a code. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/sort.h"
#include "decode/code/code.h"
#include "decode/field/linear/lanes.h"

/* The total degree goes above the number of the monomial, so that sorting breaks ties by that. */
#define NUMBER_BITS 24

static void order_by_degree(uint64_t *keys, const tld_points *monomials)
{
    for (size_t a = 0; a < monomials->count; a++) {
        keys[a] = a;
        for (int j = 0; j < monomials->m; j++)
            keys[a] += (uint64_t)monomials->coords[a * monomials->m + j] << NUMBER_BITS;
    }
    qsort(keys, monomials->count, sizeof *keys, tld_compare_64);
    for (size_t a = 0; a < monomials->count; a++)
        keys[a] &= (1 << NUMBER_BITS) - 1;
}

/* A row for each point and a column for each monomial, so the pivots are the monomials to keep. */
static size_t find_pivots(size_t *pivots, const tld_lanes *lanes, const tld_rows *matrix,
                          uint8_t **rows, tld_elem *values, const uint64_t *order,
                          const tld_code *code)
{
    size_t k = code->monomials.count;
    for (size_t i = 0; i <= code->n; i++)
        rows[i] = tld_row(matrix, i);
    for (size_t i = 0; i < code->n && !tld_cancelled(); i++) {
        tld_monomial_values(values + k, code, i);
        for (size_t a = 0; a < k; a++)
            values[a] = values[k + order[a]];
        tld_lanes_write(lanes, rows[i], matrix->stride, values, k);
    }
    return tld_lanes_reduce(pivots, lanes, rows, code->n, matrix->stride, k);
}

tld_status tld_independent_monomials(tld_points *kept, const tld_code *code, tld_error *err)
{
    size_t k = code->monomials.count, rank = 0, m = (size_t)code->m;
    tld_lanes lanes = tld_lanes_shape(code->field);
    tld_rows matrix = {0};
    uint64_t *order = tld_allocate(k, sizeof *order);
    size_t *pivots = tld_allocate(code->n, sizeof *pivots);
    uint8_t **rows = tld_allocate(code->n + 1, sizeof *rows);
    tld_elem *values = tld_allocate(2 * k, sizeof *values);
    bool ready = order && pivots && rows && values && tld_lanes_init(&lanes, code->field, 1) &&
                 tld_rows_init(&matrix, &lanes, code->n + 1, k);
    if (ready) {
        order_by_degree(order, &code->monomials);
        rank = find_pivots(pivots, &lanes, &matrix, rows, values, order, code);
    }
    tld_status status = tld_unless_cancelled(ready ? TLD_OK : TLD_FAIL_MEMORY(err), err);
    if (status == TLD_OK)
        status = rank > 0 ? tld_points_init(kept, code->m, rank, err)
                          : TLD_FAIL(err, TLD_ERROR_INPUT, "all monomials vanish on these points");
    for (size_t a = 0; ready && status == TLD_OK && a < rank; a++)
        memcpy(kept->coords + a * m, code->monomials.coords + order[pivots[a]] * m,
               m * sizeof(int64_t));
    free(matrix.data);
    tld_lanes_clear(&lanes);
    free(values);
    free(rows);
    free(pivots);
    free(order);
    return status;
}
