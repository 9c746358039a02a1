/* The forward pass of the structured solver. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/interpolate/basis.h"

static int by_slack(const void *left, const void *right)
{
    const tld_live_row *a = left, *b = right;
    if (a->slack != b->slack)
        return a->slack > b->slack ? -1 : 1;
    return (a->row > b->row) - (a->row < b->row);
}

static void sort_live(tld_basis *B)
{
    qsort(B->live, B->live_count, sizeof *B->live, by_slack);
    while (B->live_count > 0 && B->live[B->live_count - 1].slack == 0)
        B->live_count--;
}

size_t tld_scalar_bytes(const tld_field *field)
{
    return field->q <= 256 ? 1 : field->q <= 65536 ? 2 : 4;
}

/* The end of the hyperplane that starts at this point. */
static size_t hyperplane_end(const tld_residuals *R, size_t start)
{
    size_t end = start;
    while (end < R->system->n && R->first_coordinates[end] == R->first_coordinates[start])
        end++;
    return end;
}

tld_status tld_basis_init(tld_basis *B, const tld_system *system, int threads, tld_error *err)
{
    const tld_index_set *support = system->support;
    TLD_TRY(tld_lanes_init(&B->lanes, system->field, threads, err));
    TLD_TRY(tld_residuals_init(&B->R, &B->lanes, system, err));
    size_t conditions = 0;
    for (size_t start = 0, end; start < system->n; start = end) {
        end = hyperplane_end(&B->R, start);
        conditions = FLINT_MAX(conditions, end - start);
    }
    conditions *= (size_t)tld_derivative_count(tld_local_variables(system) - 1, system->r);
    TLD_TRY(tld_rows_init(&B->block, &B->lanes, conditions + 1, support->count, err));
    B->scalar_bytes = tld_scalar_bytes(system->field);
    B->live = tld_allocate(support->count, sizeof *B->live);
    B->block_rows = tld_allocate(conditions + 1, sizeof(uint8_t *));
    B->pointers = tld_allocate(support->count, sizeof(uint8_t *));
    B->pivots = tld_allocate(conditions, sizeof *B->pivots);
    B->others = tld_allocate(support->count, sizeof *B->others);
    B->is_pivot = tld_allocate(support->count, sizeof *B->is_pivot);
    if (!B->live || !B->block_rows || !B->pointers || !B->pivots || !B->others || !B->is_pivot)
        return TLD_FAIL_MEMORY(err);
    for (; B->live_count < support->count; B->live_count++)
        B->live[B->live_count] =
            (tld_live_row){support->fibres[B->live_count].length, (uint32_t)B->live_count};
    sort_live(B);
    return TLD_OK;
}

void tld_basis_clear(tld_basis *B)
{
    for (tld_step *previous; B->last; B->last = previous) {
        previous = B->last->previous;
        free(B->last);
    }
    free(B->live);
    free(B->block_rows);
    free(B->pointers);
    free(B->pivots);
    free(B->others);
    free(B->is_pivot);
    free(B->block.data);
    tld_residuals_clear(&B->R);
    tld_lanes_clear(&B->lanes);
}

/* Copies one column of the live residuals, which `pointers` lists, to a row of the block. */
static void gather(const tld_basis *B, uint8_t *restrict target, size_t column)
{
    uint8_t *const *rows = B->pointers;
    size_t count = B->live_count, size = B->lanes.digit_bytes;
    for (size_t plane = 0; plane < B->lanes.planes; plane++, target += B->block.stride) {
        size_t at = plane * B->R.rows.stride + column * size;
        for (size_t i = 0; size == 1 && i < count; i++)
            target[i] = rows[i][at];
        for (size_t i = 0; size == 4 && i < count; i++)
            memcpy(target + 4 * i, rows[i] + at, 4);
    }
}

static void copy_factors(const tld_basis *B, void *restrict factors, size_t at, const uint8_t *row,
                         size_t count)
{
    const tld_lanes lanes = B->lanes;
    const size_t *others = B->others, stride = B->block.stride, bytes = B->scalar_bytes;
    if (lanes.planes == 1 && bytes == 1) {
        for (size_t i = 0; i < count; i++)
            ((uint8_t *)factors)[at + i] = row[others[i]];
        return;
    }
    for (size_t i = 0; i < count; i++) {
        tld_elem c = tld_lanes_get(&lanes, row, stride, others[i]);
        if (bytes == 1)
            ((uint8_t *)factors)[at + i] = (uint8_t)c;
        else if (bytes == 2)
            ((uint16_t *)factors)[at + i] = (uint16_t)c;
        else
            ((uint32_t *)factors)[at + i] = c;
    }
}

/* In the reduced echelon form of the block, each other column says how it depends on the pivots. */
static tld_status record(tld_basis *B, size_t rank, tld_elem a, tld_error *err)
{
    size_t live = B->live_count, others = live - rank;
    tld_step *s = malloc(sizeof *s + live * sizeof s->rows[0] + rank * others * B->scalar_bytes);
    if (!s)
        return TLD_FAIL_MEMORY(err);
    *s = (tld_step){B->last, a, rank, others, B->live[0].slack, s->rows + live};
    B->last = s;
    memset(B->is_pivot, 0, live * sizeof *B->is_pivot);
    for (size_t k = 0; k < rank; k++) {
        B->is_pivot[B->pivots[k]] = true;
        s->rows[k] = B->live[B->pivots[k]].row;
    }
    for (size_t column = 0, i = 0; column < live; column++)
        if (!B->is_pivot[column]) {
            s->rows[rank + i] = B->live[column].row;
            B->others[i++] = column;
        }
    for (size_t k = 0; k < rank; k++)
        copy_factors(B, s->factors, k * others, B->block_rows[k], others);
    return TLD_OK;
}

void tld_basis_point_at(const tld_basis *B, const tld_rows *rows, const tld_step *s)
{
    for (size_t i = 0; i < s->rank + s->others; i++)
        B->pointers[i] = tld_row(rows, s->rows[i]);
}

/* Meets the conditions of derivatives first..last - 1 at the points start..end - 1. */
static tld_status meet_block(tld_basis *B, size_t start, size_t end, size_t first, size_t last,
                             tld_error *err)
{
    const tld_residuals *R = &B->R;
    size_t conditions = 0;
    for (size_t i = 0; i < B->live_count; i++)
        B->pointers[i] = tld_row(&R->rows, B->live[i].row);
    for (size_t d = first; d < last; d++)
        for (size_t point = start; point < end; point++, conditions++) {
            B->block_rows[conditions] = tld_row(&B->block, conditions);
            gather(B, B->block_rows[conditions], tld_residual_column(R, point, d));
        }
    B->block_rows[conditions] = tld_row(&B->block, conditions);
    size_t rank = tld_lanes_reduce(B->pivots, &B->lanes, B->block_rows, conditions, B->block.stride,
                                   B->live_count);
    if (rank == 0)
        return TLD_OK;
    TLD_TRY(record(B, rank, R->first_coordinates[start], err));

    const tld_step *s = B->last;
    size_t tile = start / TLD_TILE;
    tld_basis_point_at(B, &R->rows, s);
    tld_lanes_subtract(&B->lanes,
                       &(tld_product){.targets = B->pointers + rank,
                                      .sources = B->pointers,
                                      .target_count = s->others,
                                      .source_count = rank,
                                      .factors = {.data = s->factors,
                                                  .bytes = B->scalar_bytes,
                                                  .row_step = 1,
                                                  .column_step = s->others},
                                      .stride = R->rows.stride,
                                      .begin = tld_residual_column(R, tile * TLD_TILE, 0),
                                      .end = R->columns});
    for (size_t k = 0; k < rank; k++)
        if (--B->live[B->pivots[k]].slack > 0)
            tld_residual_multiply(R, B->pointers[k], 0, s->a, tile);
    sort_live(B);
    return TLD_OK;
}

tld_status tld_basis_meet_all(tld_basis *B, const tld_progress *progress, tld_error *err)
{
    const tld_residuals *R = &B->R;
    size_t n = R->system->n;
    for (size_t start = 0, end; start < n && B->live_count > 0; start = end) {
        end = hyperplane_end(R, start);
        for (size_t first = 0, last = 0; first < R->derivative_count && B->live_count > 0;
             first = last) {
            while (last < R->derivative_count &&
                   R->derivatives[last].order[0] == R->derivatives[first].order[0])
                last++;
            TLD_TRY(meet_block(B, start, end, first, last, err));
        }
        double left = (double)(n - end) / (double)n;
        if (progress->report)
            progress->report(progress->context, "interpolation", 1 - left * left);
    }
    return TLD_OK;
}
