#include "decode/code/information.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/field/linear/lanes.h"

/* Some columns of the generator matrix, with room for the identity beside k of them. */
typedef struct {
    const tld_code *code;
    tld_lanes lanes;
    size_t k, width;
    tld_rows matrix;
    uint8_t **rows;
    size_t *positions, *pivots; /* of each column, and of each row */
    tld_elem *column;
} window;

/* Reduces the first `count` columns, and returns their rank. */
static size_t reduce(window *W, size_t count, bool with_identity)
{
    memset(W->matrix.first, 0, W->k * W->matrix.row_bytes);
    for (size_t a = 0; a <= W->k; a++)
        W->rows[a] = tld_row(&W->matrix, a);
    for (size_t i = 0; i < count; i++) {
        tld_monomial_values(W->column, W->code, W->positions[i]);
        for (size_t a = 0; a < W->k; a++)
            tld_lanes_set(&W->lanes, W->rows[a], W->matrix.stride, i, W->column[a]);
    }
    for (size_t a = 0; with_identity && a < W->k; a++)
        tld_lanes_set(&W->lanes, W->rows[a], W->matrix.stride, count + a, 1);
    return tld_lanes_reduce(W->pivots, &W->lanes, W->rows, W->k, W->matrix.stride,
                            count + (with_identity ? W->k : 0));
}

static int by_value(const void *left, const void *right)
{
    const size_t *a = left, *b = right;
    return (*a > *b) - (*a < *b);
}

/* The window keeps its pivots, and fills up with the next positions. */
static size_t slide(window *W)
{
    size_t rank = 0;
    for (size_t next = 0, count; next < W->code->n && rank < W->k;) {
        for (count = rank; count < W->width && next < W->code->n; count++)
            W->positions[count] = next++;
        rank = reduce(W, count, false);
        qsort(W->pivots, rank, sizeof *W->pivots, by_value);
        for (size_t a = 0; a < rank; a++)
            W->positions[a] = W->positions[W->pivots[a]];
    }
    return rank;
}

tld_status tld_information_init(tld_information *set, const tld_code *code, tld_error *err)
{
    size_t k = code->monomials.count, rank = 0;
    window W = {
        .code = code, .lanes = tld_lanes_shape(code->field), .k = k, .width = 2 * k + TLD_TILE};
    double entry_bytes = (double)(sizeof(tld_elem) + 2 * W.lanes.planes * W.lanes.digit_bytes);
    *set = (tld_information){0};
    TLD_TRY(tld_memory_check(entry_bytes * (double)k * (double)k, 0, "the generator matrix", err));
    set->messages = tld_allocate(k, k * sizeof *set->messages);
    set->positions = W.positions = tld_allocate(W.width, sizeof *W.positions);
    W.rows = tld_allocate(k + 1, sizeof *W.rows);
    W.pivots = tld_allocate(k, sizeof *W.pivots);
    W.column = tld_allocate(k, sizeof *W.column);
    bool ready = set->messages && W.positions && W.rows && W.pivots && W.column &&
                 tld_lanes_init(&W.lanes, code->field, 1) &&
                 tld_rows_init(&W.matrix, &W.lanes, k + 1, W.width);
    if (ready && (rank = slide(&W)) == k) {
        reduce(&W, k, true);
        for (size_t a = 0; a < k; a++)
            tld_lanes_read(set->messages + W.pivots[a] * k, &W.lanes,
                           W.rows[a] + k * W.lanes.digit_bytes, W.matrix.stride, k);
    }
    free(W.matrix.data);
    free(W.rows);
    free(W.pivots);
    free(W.column);
    tld_lanes_clear(&W.lanes);
    if (!ready)
        return TLD_FAIL_MEMORY(err);
    if (rank < k)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the %zu monomials have rank only %zu on these %zu points", k, rank,
                        code->n);
    return TLD_OK;
}

void tld_information_clear(tld_information *set)
{
    free(set->positions);
    free(set->messages);
}
