/* Interpolation by a reduced basis of a module over F_q[X_1].
 *
 * The basis starts with one row for each fibre of I. A row's slack is the number of its multiples
 * by powers of X_1 that stay inside I, and those multiples together are a basis of the solutions so
 * far. The conditions come in blocks: one hyperplane X_1 = a, and one order of derivative in X_1.
 * In each, the rows of most slack that are independent on the block become pivots. They clear the
 * block in the other rows, and are then multiplied by X_1 - a, which costs them one unit of slack.
 *
 * Only the rows' residuals are kept, never their coefficients. The steps are recorded, and the one
 * solution that is wanted is recovered by running through them backwards. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/interpolate/residual.h"

typedef struct step {
    struct step *previous;
    tld_elem a;
    size_t rank, others;
    size_t reach;    /* the largest slack before the step */
    void *factors;   /* rank x others: how much of each pivot was taken from each other row */
    uint32_t rows[]; /* the pivots, then the others */
} step;

typedef struct {
    size_t slack;
    uint32_t row;
} entry;

typedef struct {
    tld_lanes lanes;
    tld_residuals R;
    size_t scalar_bytes;
    entry *live; /* the rows with slack, by decreasing slack */
    size_t live_count;
    step *last;
    /* Scratch for one block. `block` has a row for each condition and a column for each live row.
     */
    tld_rows block;
    uint8_t **block_rows, **pointers;
    size_t *pivots, *others;
    bool *is_pivot;
} basis;

static int by_slack(const void *left, const void *right)
{
    const entry *a = left, *b = right;
    if (a->slack != b->slack)
        return a->slack > b->slack ? -1 : 1;
    return (a->row > b->row) - (a->row < b->row);
}

static void sort_live(basis *B)
{
    qsort(B->live, B->live_count, sizeof *B->live, by_slack);
    while (B->live_count > 0 && B->live[B->live_count - 1].slack == 0)
        B->live_count--;
}

static size_t scalar_bytes(const tld_field *field)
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

static tld_status basis_init(basis *B, const tld_system *system, int threads, tld_error *err)
{
    const tld_index_set *support = system->support;
    TLD_TRY(tld_lanes_init(&B->lanes, system->field, threads, err));
    TLD_TRY(tld_residuals_init(&B->R, &B->lanes, system, err));
    size_t conditions = 0;
    for (size_t start = 0, end; start < system->n; start = end) {
        end = hyperplane_end(&B->R, start);
        conditions = FLINT_MAX(conditions, end - start);
    }
    conditions *= (size_t)tld_derivative_count(support->m - 1, system->r);
    TLD_TRY(tld_rows_init(&B->block, &B->lanes, conditions + 1, support->count, err));
    B->scalar_bytes = scalar_bytes(system->field);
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
            (entry){support->fibres[B->live_count].length, (uint32_t)B->live_count};
    sort_live(B);
    return TLD_OK;
}

static void basis_clear(basis *B)
{
    for (step *previous; B->last; B->last = previous) {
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
static void gather(const basis *B, uint8_t *restrict target, size_t column)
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

static void copy_factors(const basis *B, void *restrict factors, size_t at, const uint8_t *row,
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
static tld_status record(basis *B, size_t rank, tld_elem a, tld_error *err)
{
    size_t live = B->live_count, others = live - rank;
    step *s = malloc(sizeof *s + live * sizeof s->rows[0] + rank * others * B->scalar_bytes);
    if (!s)
        return TLD_FAIL_MEMORY(err);
    *s = (step){B->last, a, rank, others, B->live[0].slack, s->rows + live};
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

static void point_at(const basis *B, const tld_rows *rows, const step *s)
{
    for (size_t i = 0; i < s->rank + s->others; i++)
        B->pointers[i] = tld_row(rows, s->rows[i]);
}

/* Meets the conditions of derivatives first..last - 1 at the points start..end - 1. */
static tld_status meet_block(basis *B, size_t start, size_t end, size_t first, size_t last,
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

    const step *s = B->last;
    size_t tile = start / TLD_TILE;
    point_at(B, &R->rows, s);
    tld_lanes_subtract(&B->lanes, &(tld_product){B->pointers + rank,
                                                 B->pointers,
                                                 s->others,
                                                 rank,
                                                 {s->factors, B->scalar_bytes, 1, s->others},
                                                 R->rows.stride,
                                                 tld_residual_column(R, tile * TLD_TILE, 0),
                                                 R->columns});
    for (size_t k = 0; k < rank; k++)
        if (--B->live[B->pivots[k]].slack > 0)
            tld_residual_multiply(R, B->pointers[k], 0, s->a, tile);
    sort_live(B);
    return TLD_OK;
}

static tld_status meet_all(basis *B, const tld_progress *progress, tld_error *err)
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

/* Row i of `v` is the multiplier of basis row i, a polynomial in X_1; the row after the last is a
 * spare. This rewrites the combination in terms of the basis before the step. */
static void undo(const basis *B, const tld_rows *v, const step *s)
{
    uint8_t *spare = tld_row(v, B->R.system->support->count);
    size_t digit = B->lanes.digit_bytes;
    point_at(B, v, s);
    for (size_t k = 0; k < s->rank; k++) {
        uint8_t *row = B->pointers[k];
        memcpy(spare, row, v->row_bytes);
        for (size_t at = 0; at < v->row_bytes; at += v->stride) {
            memset(row + at, 0, digit);
            memcpy(row + at + digit, spare + at, v->stride - digit);
        }
        tld_lanes_subtract(
            &B->lanes,
            &(tld_product){&row, &spare, 1, 1, {&s->a, sizeof s->a, 0, 0}, v->stride, 0, s->reach});
    }
    tld_lanes_subtract(&B->lanes, &(tld_product){B->pointers,
                                                 B->pointers + s->rank,
                                                 s->rank,
                                                 s->others,
                                                 {s->factors, B->scalar_bytes, s->others, 1},
                                                 v->stride,
                                                 0,
                                                 s->reach});
}

static tld_status recover(tld_elem *Q, const basis *B, size_t dimension, gsl_rng *rng,
                          tld_error *err)
{
    const tld_index_set *support = B->R.system->support;
    size_t longest = 0;
    for (size_t f = 0; f < support->count; f++)
        longest = FLINT_MAX(longest, support->fibres[f].length);
    tld_rows v;
    TLD_TRY(tld_rows_init(&v, &B->lanes, support->count + 1, longest, err));

    /* Q first holds the combination. By default it is the row of most slack: that of least degree.
     */
    memset(Q, 0, dimension * sizeof *Q);
    Q[0] = 1;
    if (rng)
        tld_random_nonzero(Q, dimension, B->lanes.field, rng);
    for (size_t i = 0, next = 0; i < B->live_count; i++)
        for (size_t e = 0; e < B->live[i].slack; e++)
            tld_lanes_set(&B->lanes, tld_row(&v, B->live[i].row), v.stride, e, Q[next++]);
    for (const step *s = B->last; s; s = s->previous)
        undo(B, &v, s);
    for (size_t f = 0; f < support->count; f++)
        for (size_t e = 0; e < support->fibres[f].length; e++)
            Q[support->fibres[f].offset + e] =
                tld_lanes_get(&B->lanes, tld_row(&v, f), v.stride, e);
    free(v.data);
    return TLD_OK;
}

static tld_status solve(tld_elem *Q, size_t *dimension, const tld_system *system,
                        const tld_solve_options *options, gsl_rng *rng, tld_error *err)
{
    basis B = {0};
    tld_status status = basis_init(&B, system, options->threads, err);
    if (status == TLD_OK)
        status = meet_all(&B, &options->progress, err);
    *dimension = 0;
    for (size_t i = 0; status == TLD_OK && i < B.live_count; i++)
        *dimension += B.live[i].slack;
    if (*dimension > 0)
        status = recover(Q, &B, *dimension, rng, err);
    basis_clear(&B);
    return status;
}

/* The constants are rough: within a factor of about two of the timings of bench/run. */
static tld_cost cost(const tld_system *system)
{
    tld_lanes lanes = tld_lanes_shape(system->field);
    int m = system->support->m;
    double n = (double)system->n, rows = (double)system->support->count,
           planes = (double)lanes.planes;
    double each = tld_derivative_count(m, system->r), equations = n * each,
           columns = (n + TLD_TILE) * each;
    double digits = planes * (double)lanes.digit_bytes;
    double steps = m == 1 ? n * system->r : fmin(n, system->field->q) * system->r;
    /* The residuals, the block at its worst, the recorded factors, and the steps' lists of rows. */
    double bytes = (rows + m + 1) * columns * digits +
                   (m > 1) * rows * equations * digits / system->r +
                   rows * equations * (double)scalar_bytes(system->field) + steps * (4 * rows + 64);
    double product = lanes.digit_bytes == 1 ? 3.5e-12 : 6e-11;
    double scalar = system->field->q > 65536 ? 1e-6 * planes : 4e-9;
    return (tld_cost){bytes, planes * planes *
                                     (equations * columns / 2 * product * (rows + 40) +
                                      scalar * rows * equations) +
                                 1e-6 * equations};
}

const tld_solver_table tld_structured_solver = {solve, cost};
