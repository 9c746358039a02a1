#include "decode/code/systematic.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/sort.h"
#include "decode/field/linear/lanes.h"

/* Some columns of the generator matrix, with room for the identity beside them. */
typedef struct {
    const tld_code *code;
    tld_lanes lanes;
    size_t k;
    tld_rows matrix; /* laid out anew for each number of columns */
    uint8_t **rows;
    size_t *pivots;    /* of each row */
    tld_elem *columns; /* scratch, for a tile of them and a row of that */
} window;

static void load_tile(const window *W, const size_t *positions, size_t first, size_t count)
{
    tld_elem *row = W->columns + TLD_TILE * W->k;
    for (size_t i = 0; i < count && !tld_cancelled(); i++)
        tld_monomial_values(W->columns + i * W->k, W->code, positions[first + i]);
    for (size_t a = 0; a < W->k; a++) {
        for (size_t i = 0; i < count; i++)
            row[i] = W->columns[i * W->k + a];
        tld_lanes_write(&W->lanes, W->rows[a] + first * W->lanes.digit_bytes, W->matrix.stride, row,
                        count);
    }
}

/* Reduces the columns at these positions, and returns their rank. */
static size_t reduce(window *W, const size_t *positions, size_t count, bool with_identity)
{
    size_t columns = count + (with_identity ? W->k : 0);
    size_t stride = W->matrix.stride =
        (columns + TLD_TILE - 1) / TLD_TILE * TLD_TILE * W->lanes.digit_bytes;
    W->matrix.row_bytes = stride * W->lanes.planes;
    memset(W->matrix.first, 0, W->k * W->matrix.row_bytes);
    for (size_t a = 0; a <= W->k; a++)
        W->rows[a] = tld_row(&W->matrix, a);
    for (size_t i = 0; i < count && !tld_cancelled(); i += TLD_TILE)
        load_tile(W, positions, i, FLINT_MIN(TLD_TILE, count - i));
    for (size_t a = 0; with_identity && a < W->k; a++)
        tld_lanes_set(&W->lanes, W->rows[a], stride, count + a, 1);
    return tld_lanes_reduce(W->pivots, &W->lanes, W->rows, W->k, stride, columns);
}

/* Leaves the information set in front, and returns its size. The window keeps its pivots, and fills
 * up with the next positions. */
static size_t slide(size_t *positions, window *W, size_t width, const size_t *order)
{
    size_t rank = 0;
    TLD_STAGE(stage, "information set");
    for (size_t next = 0, count;
         next < W->code->n && rank < W->k && tld_advance(&stage, (double)rank, (double)W->k);) {
        for (count = rank; count < width && next < W->code->n; next++)
            positions[count++] = order ? order[next] : next;
        rank = reduce(W, positions, count, false);
        if (tld_cancelled())
            return 0;
        qsort(W->pivots, rank, sizeof *W->pivots, tld_compare_sizes);
        for (size_t a = 0; a < rank; a++)
            positions[a] = positions[W->pivots[a]];
    }
    return rank;
}

static void fill_rows(tld_systematic *form, window *W, const size_t *order)
{
    size_t k = form->k;
    for (size_t i = 0, passed = 0, other = k; other < form->n; i++) {
        size_t position = order ? order[i] : i;
        if (passed < k && form->positions[passed] == position)
            passed++;
        else
            form->positions[other++] = position;
    }
    if (reduce(W, form->positions, form->n, true) < k || tld_cancelled())
        return;
    for (size_t a = 0; a < k; a++)
        tld_lanes_read(form->rows + W->pivots[a] * form->n, &W->lanes,
                       W->rows[a] + k * W->lanes.digit_bytes, W->matrix.stride, form->n);
}

tld_status tld_systematic_init(tld_systematic *form, const tld_code *code, const size_t *order,
                               tld_row_extent extent, tld_error *err)
{
    size_t k = code->monomials.count, rank = 0, sliding = 2 * k + TLD_TILE;
    size_t n = extent == TLD_WHOLE_ROWS ? code->n : k, width = FLINT_MAX(sliding, n + k);
    window W = {.code = code, .lanes = tld_lanes_shape(code->field), .k = k};
    *form = (tld_systematic){.n = n, .k = k};
    double row_bytes =
        (double)(n * sizeof(tld_elem) + width * W.lanes.planes * W.lanes.digit_bytes);
    TLD_TRY(tld_memory_check(row_bytes * (double)k, 0, "the generator matrix", err));
    form->rows = tld_allocate(extent == TLD_NO_ROWS ? 0 : k, n * sizeof *form->rows);
    form->positions = tld_allocate(width, sizeof *form->positions);
    W.rows = tld_allocate(k + 1, sizeof *W.rows);
    W.pivots = tld_allocate(k, sizeof *W.pivots);
    W.columns = tld_allocate(k + 1, TLD_TILE * sizeof *W.columns);
    bool ready = form->rows && form->positions && W.rows && W.pivots && W.columns &&
                 tld_lanes_init(&W.lanes, code->field, 1) &&
                 tld_rows_init(&W.matrix, &W.lanes, k + 1, width);
    if (ready && (rank = slide(form->positions, &W, sliding, order)) == k && extent != TLD_NO_ROWS)
        fill_rows(form, &W, order);
    free(W.matrix.data);
    free(W.rows);
    free(W.pivots);
    free(W.columns);
    tld_lanes_clear(&W.lanes);
    TLD_TRY(tld_poll(err));
    if (!ready)
        return TLD_FAIL_MEMORY(err);
    if (rank < k)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the %zu monomials have rank only %zu on these %zu points; --reduce drops "
                        "those that depend on the others",
                        k, rank, code->n);
    return TLD_OK;
}

void tld_systematic_clear(tld_systematic *form)
{
    free(form->positions);
    free(form->rows);
}
