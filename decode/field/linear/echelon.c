/* Gauss-Jordan elimination, recursively, so that most of the work is in deep products. */
#include <string.h>

#include "base/monitor.h"
#include "decode/field/linear/lanes.h"

/* Scalars are gathered for this many rows and pivots at a time. */
#define GATHER 64

typedef struct {
    const tld_lanes *lanes;
    size_t stride, columns;
    uint8_t **spare;
} matrix;

/* Clears the pivot columns of `rank` reduced rows in `count` other rows. */
static void eliminate(const matrix *A, uint8_t **rows, size_t count, uint8_t **reduced,
                      const size_t *pivots, size_t rank)
{
    tld_elem factors[GATHER * GATHER];
    for (size_t k0 = 0; k0 < rank; k0 += GATHER)
        for (size_t i0 = 0; i0 < count && !tld_cancelled(); i0 += GATHER) {
            size_t height = FLINT_MIN(GATHER, count - i0), depth = FLINT_MIN(GATHER, rank - k0);
            for (size_t i = 0; i < height; i++)
                for (size_t k = 0; k < depth; k++)
                    factors[i * depth + k] =
                        tld_lanes_get(A->lanes, rows[i0 + i], A->stride, pivots[k0 + k]);
            tld_lanes_subtract(A->lanes, &(tld_product){.targets = rows + i0,
                                                        .sources = reduced + k0,
                                                        .target_count = height,
                                                        .source_count = depth,
                                                        .factors = {.data = factors,
                                                                    .bytes = sizeof(tld_elem),
                                                                    .row_step = depth,
                                                                    .column_step = 1},
                                                        .target_stride = A->stride,
                                                        .source_stride = A->stride,
                                                        .end = A->columns});
        }
}

static void swap_rows(uint8_t **a, uint8_t **b)
{
    uint8_t *held = *a;
    *a = *b;
    *b = held;
}

static size_t normalise(size_t *pivot, const matrix *A, uint8_t **row)
{
    const tld_field *F = A->lanes->field;
    for (*pivot = 0; *pivot < A->columns; ++*pivot) {
        tld_elem lead = tld_lanes_get(A->lanes, *row, A->stride, *pivot);
        if (lead == 0)
            continue;
        tld_elem factor = tld_field_sub(F, 0, tld_field_inv(F, lead));
        memset(*A->spare, 0, A->stride * A->lanes->planes);
        tld_lanes_subtract_multiple(A->lanes, *A->spare, factor, *row, A->stride, A->columns);
        swap_rows(row, A->spare);
        return 1;
    }
    return 0;
}

static size_t reduce(size_t *pivots, const matrix *A, uint8_t **rows, size_t count)
{
    if (tld_cancelled())
        return 0;
    if (count <= 1)
        return count ? normalise(pivots, A, rows) : 0;
    size_t half = count / 2, upper = reduce(pivots, A, rows, half);
    eliminate(A, rows + half, count - half, rows, pivots, upper);
    size_t lower = reduce(pivots + upper, A, rows + half, count - half);
    for (size_t i = 0; i < lower; i++)
        swap_rows(&rows[upper + i], &rows[half + i]);
    eliminate(A, rows, upper, rows + upper, pivots + upper, lower);
    return upper + lower;
}

size_t tld_lanes_reduce(size_t *pivots, const tld_lanes *lanes, uint8_t **rows, size_t count,
                        size_t stride, size_t columns)
{
    return reduce(pivots, &(matrix){lanes, stride, columns, rows + count}, rows, count);
}
