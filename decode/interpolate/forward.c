/* The forward pass of the structured solver. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "decode/interpolate/basis.h"

static int by_slack(const void *left, const void *right)
{
    const tld_live_row *a = left, *b = right;
    if (a->slack != b->slack)
        return a->slack > b->slack ? -1 : 1;
    return (a->row > b->row) - (a->row < b->row);
}

size_t tld_scalar_bytes(const tld_field *field)
{
    return field->q <= 256 ? 1 : field->q <= 65536 ? 2 : 4;
}

bool tld_basis_init(tld_basis *B, const tld_system *system, const tld_solve_options *options)
{
    const tld_index_set *support = system->support;
    B->lanes = &B->ring.lanes;

    if (!tld_ring_init(&B->ring, system->field, options->threads) ||
        !tld_residuals_init(&B->R, B->lanes, system))
        return false;
    size_t conditions = B->R.widest * (size_t)tld_derivative_kinds(system);
    B->scalar_bytes = tld_scalar_bytes(system->field);
    B->live = tld_allocate(support->count, sizeof *B->live);
    B->spare = tld_allocate(support->count, sizeof *B->spare);
    B->block_rows = tld_allocate(conditions + 1, sizeof(uint8_t *));
    B->pointers = tld_allocate(support->count, sizeof(uint8_t *));
    B->pivots = tld_allocate(conditions, sizeof *B->pivots);
    B->others = tld_allocate(support->count, sizeof *B->others);
    B->reduced = tld_allocate(support->count, sizeof *B->reduced);
    if (!B->live || !B->spare || !B->block_rows || !B->pointers || !B->pivots || !B->others ||
        !B->reduced)
        return false;
    for (uint32_t row = 0; row < support->count; row++)
        if (support->fibres[row].length > 0)
            B->live[B->live_count++] = (tld_live_row){support->fibres[row].length, row};
    qsort(B->live, B->live_count, sizeof *B->live, by_slack);
    return tld_rows_init(&B->block, B->lanes, conditions + 1, support->count);
}

void tld_basis_forget_steps(tld_basis *B)
{
    while (B->step_count > 0)
        free(B->steps[--B->step_count]);
}

void tld_basis_clear(tld_basis *B)
{
    tld_basis_forget_steps(B);
    free(B->steps);
    free(B->spare);
    free(B->live);
    free(B->block_rows);
    free(B->pointers);
    free(B->pivots);
    free(B->others);
    free(B->reduced);
    free(B->block.data);
    tld_residuals_clear(&B->R);
    tld_ring_clear(&B->ring);
}

/* Copies one column of the live residuals, which `pointers` lists, to a row of the block. */
static void gather(const tld_basis *B, uint8_t *restrict target, size_t column)
{
    uint8_t *const *rows = B->pointers;
    size_t count = B->live_count, size = B->lanes->digit_bytes;
    for (size_t plane = 0; plane < B->lanes->planes; plane++, target += B->block.stride) {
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
    const tld_lanes lanes = *B->lanes;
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
static const tld_step *record(tld_basis *B, size_t rank, tld_elem a)
{
    size_t live = B->live_count, others = live - rank;
    tld_step **steps =
        tld_reserve(B->steps, &B->step_capacity, B->step_count + 1, sizeof(tld_step *));
    if (!steps)
        return NULL;
    B->steps = steps;
    tld_step *s =
        malloc(sizeof *s + (live + rank) * sizeof s->rows[0] + rank * others * B->scalar_bytes);
    if (!s)
        return NULL;
    *s = (tld_step){a, rank, others, B->live[0].slack, s->rows + live, s->rows + live + rank};
    steps[B->step_count++] = s;
    memset(B->reduced, 0, live * sizeof *B->reduced);
    for (size_t k = 0; k < rank; k++)
        B->reduced[B->pivots[k]] = B->block_rows[k];
    for (size_t column = 0, k = 0; column < live; column++)
        if (B->reduced[column]) {
            s->ahead[k] = (uint32_t)(column - k);
            s->rows[k++] = B->live[column].row;
        } else {
            s->rows[rank + column - k] = B->live[column].row;
            B->others[column - k] = column;
        }
    for (size_t k = 0; k < rank; k++)
        copy_factors(B, s->factors, k * others, B->reduced[s->ahead[k] + k], others);
    return s;
}

void tld_basis_point_at(const tld_basis *B, const tld_rows *rows, const tld_step *s)
{
    for (size_t i = 0; i < s->rank + s->others; i++)
        B->pointers[i] = tld_row(rows, s->rows[i]);
}

void tld_basis_clear_others(const tld_basis *B, const tld_step *s, size_t first, size_t end,
                            tld_product columns)
{
    size_t skipped = s->ahead[first];
    columns.targets = B->pointers + s->rank + skipped;
    columns.target_count = s->others - skipped;
    columns.sources = B->pointers + first;
    columns.source_count = end - first;
    columns.factors = (tld_scalars){.data = (const uint8_t *)s->factors +
                                            (first * s->others + skipped) * B->scalar_bytes,
                                    .bytes = B->scalar_bytes,
                                    .row_step = 1,
                                    .column_step = s->others};
    tld_lanes_subtract(B->lanes, &columns);
}

/* The pivots lose a unit of slack. They stay in order among themselves, so one merge sorts all. */
static void charge_pivots(tld_basis *B, const tld_step *s, tld_tiles tiles)
{
    tld_live_row *old = B->live;
    size_t count = 0, other = 0;
    for (size_t k = 0; k < s->rank; k++) {
        tld_live_row pivot = old[s->ahead[k] + k];
        if (--pivot.slack == 0 || tld_cancelled())
            break;
        tld_residual_multiply(&B->R, B->pointers[k], 0, s->a, tiles);
        while (other < s->others && by_slack(&old[B->others[other]], &pivot) < 0)
            B->spare[count++] = old[B->others[other++]];
        B->spare[count++] = pivot;
    }
    while (other < s->others)
        B->spare[count++] = old[B->others[other++]];
    B->live = B->spare;
    B->live_count = count;
    B->spare = old;
}

/* Meets the conditions of derivatives first..last - 1 on a hyperplane. */
static bool meet_block(tld_basis *B, size_t hyperplane, size_t first, size_t last, tld_tiles tiles)
{
    const tld_residuals *R = &B->R;
    size_t conditions = 0;
    for (size_t i = 0; i < B->live_count; i++)
        B->pointers[i] = tld_row(&R->rows, B->live[i].row);
    for (size_t d = first; d < last; d++)
        for (size_t point = R->starts[hyperplane]; point < R->starts[hyperplane + 1]; point++) {
            if (!tld_is_condition(R->system, R->points[point], &R->derivatives[d]))
                continue;
            B->block_rows[conditions] = tld_row(&B->block, conditions);
            gather(B, B->block_rows[conditions++], tld_residual_column(R, point, d));
        }
    B->block_rows[conditions] = tld_row(&B->block, conditions);
    size_t rank = tld_lanes_reduce(B->pivots, B->lanes, B->block_rows, conditions, B->block.stride,
                                   B->live_count);
    if (tld_cancelled())
        return false;
    if (rank == 0)
        return true;
    const tld_step *s = record(B, rank, R->abscissae[hyperplane]);
    if (!s)
        return false;
    tld_basis_point_at(B, &R->rows, s);
    tld_basis_clear_others(B, s, 0, rank,
                           (tld_product){.target_stride = R->rows.stride,
                                         .source_stride = R->rows.stride,
                                         .begin = tld_residual_column(R, tiles.first * TLD_TILE, 0),
                                         .end = tld_residual_column(R, tiles.end * TLD_TILE, 0)});
    charge_pivots(B, s, tiles);
    return !tld_cancelled();
}

bool tld_basis_meet(tld_basis *B, size_t first, size_t end)
{
    const tld_residuals *R = &B->R;
    for (size_t h = first; h < end && B->live_count > 0; h++) {
        for (size_t d = 0, last = 0; d < R->derivative_count && B->live_count > 0; d = last) {
            while (last < R->derivative_count &&
                   R->derivatives[last].order[0] == R->derivatives[d].order[0])
                last++;
            if (!meet_block(B, h, d, last, tld_tiles_of(R, h, end)))
                return false;
        }
        double left = 1 - (double)R->starts[h + 1] / (double)R->system->n;
        tld_advance(B->stage, 1 - pow(left, B->progress_power), 1);
    }
    return true;
}
