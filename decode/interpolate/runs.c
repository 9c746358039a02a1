/* The hyperplanes in runs, for a module of large rank.
 *
 * The steps of a run touch only its own residuals. Then their transform P is taken to each later
 * hyperplane X_1 = a at once: the first r terms of P(a + T) are matrices of scalars, and term s
 * acts on the residuals that are s orders lower in X_1. That costs the same for a run of any
 * length. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "decode/interpolate/strategy.h"
#include "decode/interpolate/transform.h"

/* Columns of a transform are expanded this many at a time, as far as the longest of them goes. */
#define GRAIN ((size_t)2 * TLD_TILE)

/* What one thread needs to bring hyperplanes up to date. The residuals on a hyperplane are packed
 * with the last derivative first, so those that term s changes are a prefix. */
typedef struct {
    const tld_basis *B;
    const tld_transform *T;
    tld_lanes lanes;
    size_t first, end; /* of its hyperplanes */
    size_t height;     /* the rows of P that are taken at a time */
    tld_rows before;   /* r x width: the old residuals of P's columns, for each term */
    tld_rows after;    /* height: the new residuals */
    tld_rows terms;    /* r x height: minus those rows of the terms */
    tld_elem *hasse;   /* r x length: the terms of each power of a + T */
    uint8_t **targets, **sources;
} updater;

static bool updater_init(updater *U, const tld_basis *B, const tld_transform *T, int thread)
{
    size_t r = B->R.system->r, columns = B->R.widest * B->R.derivative_count;
    *U = (updater){.B = B,
                   .T = T,
                   .lanes = tld_lanes_share(B->lanes, thread),
                   .height = FLINT_MIN(B->live_count, TLD_BLOCK_ROWS / B->lanes->planes)};
    U->hasse = tld_allocate(r, T->length * sizeof *U->hasse);
    U->targets = tld_allocate(U->height + r, sizeof *U->targets);
    U->sources = tld_allocate(T->width + T->length, sizeof *U->sources);
    return U->hasse && U->targets && U->sources &&
           tld_rows_init(&U->before, B->lanes, r * T->width, columns) &&
           tld_rows_init(&U->after, B->lanes, U->height, columns) &&
           tld_rows_init(&U->terms, B->lanes, r * U->height, T->starts[1]);
}

static void updater_clear(updater *U)
{
    free(U->before.data);
    free(U->after.data);
    free(U->terms.data);
    free(U->hasse);
    free(U->targets);
    free(U->sources);
}

/* Copies the residuals of a row on a hyperplane to a packed row, or back. */
static void exchange(const tld_residuals *R, size_t hyperplane, size_t row, uint8_t *packed,
                     size_t stride, bool back)
{
    size_t size = R->lanes->digit_bytes, end = R->starts[hyperplane + 1];
    for (size_t plane = 0; plane < R->lanes->planes; plane++) {
        uint8_t *next = packed + plane * stride,
                *digits = tld_row(&R->rows, row) + plane * R->rows.stride;
        for (size_t d = R->derivative_count; d-- > 0;)
            for (size_t point = R->starts[hyperplane], run; point < end;
                 point += run, next += run * size) {
                uint8_t *own = digits + tld_residual_column(R, point, d) * size;
                run = FLINT_MIN(end - point, TLD_TILE - point % TLD_TILE);
                memcpy(back ? own : next, back ? next : own, run * size);
            }
    }
}

/* The derivatives of order at least s in X_1. */
static size_t from_order(const tld_system *system, size_t s)
{
    return (size_t)tld_derivative_count(tld_local_variables(system), system->r - (int)s);
}

/* Multiplying by T moves each order up, as far as the next has room, and zeros fill the last
 * tile. */
static void pack_column(const updater *U, size_t hyperplane, size_t j)
{
    const tld_residuals *R = &U->B->R;
    size_t size = R->lanes->digit_bytes, count = R->derivative_count, stride = U->before.stride;
    size_t bytes = (R->starts[hyperplane + 1] - R->starts[hyperplane]) * size;
    uint8_t *row = tld_row(&U->before, j);
    exchange(R, hyperplane, U->T->columns[j].row, row, stride, false);
    for (size_t s = 1; s < (size_t)R->system->r; s++) {
        uint8_t *next = tld_row(&U->before, s * U->T->width + j);
        size_t kept = from_order(R->system, s);
        for (size_t at = 0; at < U->before.row_bytes; at += stride) {
            for (size_t i = 0; i < kept; i++)
                memcpy(next + at + i * bytes,
                       row + at + (count - 1 - R->lower[count - 1 - i]) * bytes, bytes);
            memset(next + at + kept * bytes, 0, FLINT_MIN(TLD_TILE * size, stride - kept * bytes));
        }
        row = next;
    }
}

/* Expands a row of P at the hyperplane, into place i of the terms. */
static void expand_row(const updater *U, size_t row, size_t i)
{
    const tld_transform *T = U->T;
    size_t r = U->B->R.system->r;
    for (size_t s = 0; s < r; s++)
        U->targets[s] = memset(tld_row(&U->terms, s * U->height + i), 0, U->terms.row_bytes);
    for (size_t t = 0; t < T->lengths[row]; t++)
        U->sources[t] = tld_row(&T->rows, row) + T->starts[t] * U->lanes.digit_bytes;
    for (size_t depth = T->lengths[row], begin = 0; depth > 0; depth--) {
        size_t end = T->starts[depth] - T->starts[depth - 1];
        if (end > begin)
            tld_lanes_subtract(&U->lanes, &(tld_product){.targets = U->targets,
                                                         .sources = U->sources,
                                                         .target_count = r,
                                                         .source_count = depth,
                                                         .factors = {.data = U->hasse,
                                                                     .bytes = sizeof *U->hasse,
                                                                     .row_step = 1,
                                                                     .column_step = r},
                                                         .target_stride = U->terms.stride,
                                                         .source_stride = T->rows.stride,
                                                         .begin = begin,
                                                         .end = end});
        begin = end;
    }
}

static void update_rows(const updater *U, size_t hyperplane, const tld_live_row *rows, size_t count)
{
    const tld_residuals *R = &U->B->R;
    size_t size = U->lanes.digit_bytes, points = R->starts[hyperplane + 1] - R->starts[hyperplane];
    for (size_t i = 0; i < count; i++) {
        expand_row(U, rows[i].row, i);
        if (U->T->has_column[rows[i].row])
            memset(tld_row(&U->after, i), 0, U->after.row_bytes);
        else
            exchange(R, hyperplane, rows[i].row, tld_row(&U->after, i), U->after.stride, false);
    }
    for (size_t i = 0; i < count; i++)
        U->targets[i] = tld_row(&U->after, i);
    for (size_t s = 0; s < (size_t)R->system->r; s++) {
        for (size_t j = 0; j < U->T->width; j++)
            U->sources[j] = tld_row(&U->before, s * U->T->width + j);
        tld_lanes_subtract(&U->lanes,
                           &(tld_product){.targets = U->targets,
                                          .sources = U->sources,
                                          .target_count = count,
                                          .source_count = U->T->width,
                                          .factors = {.data = tld_row(&U->terms, s * U->height),
                                                      .bytes = size,
                                                      .row_step = U->terms.row_bytes / size,
                                                      .column_step = 1,
                                                      .stride = U->terms.stride},
                                          .target_stride = U->after.stride,
                                          .source_stride = U->before.stride,
                                          .end = points * from_order(R->system, s)});
    }
    for (size_t i = 0; i < count; i++)
        exchange(R, hyperplane, rows[i].row, tld_row(&U->after, i), U->after.stride, true);
}

static void update_share(void *updaters, int thread)
{
    const updater *U = (const updater *)updaters + thread;
    const tld_basis *B = U->B;
    size_t r = B->R.system->r, groups = (B->live_count + U->height - 1) / U->height;
    for (size_t h = U->first; h < U->end && !tld_cancelled(); h++) {
        U->hasse[0] = 1;
        for (size_t t = 1; t < U->T->length; t++) {
            memcpy(U->hasse + t * r, U->hasse + (t - 1) * r, r * sizeof *U->hasse);
            tld_field_times_linear(B->lanes->field, U->hasse + t * r, B->R.abscissae[h], r);
        }
        for (size_t j = 0; j < U->T->width; j++)
            pack_column(U, h, j);
        for (size_t g = 0; g < groups; g++) {
            size_t first = B->live_count * g / groups;
            update_rows(U, h, B->live + first, B->live_count * (g + 1) / groups - first);
        }
    }
}

/* Takes the steps from number `since` on to the hyperplanes from `first` on. */
static bool update(const tld_basis *B, size_t since, size_t first)
{
    size_t count = B->R.hyperplanes - first;
    int threads = (int)FLINT_MIN((size_t)B->lanes->threads, count), made = 0;
    updater updaters[TLD_MAX_THREADS];
    tld_transform T;
    bool ready = tld_transform_init(&T, B, since, GRAIN);
    for (; ready && made < threads; made++) {
        ready = updater_init(&updaters[made], B, &T, made);
        updaters[made].first = first + count * made / threads;
        updaters[made].end = first + count * (made + 1) / threads;
    }
    if (ready)
        tld_run_threads(update_share, updaters, threads);
    while (made > 0)
        updater_clear(&updaters[--made]);
    tld_transform_clear(&T);
    return ready;
}

/* Copies a tile of every row to `kept`, or back. */
static void keep_tile(const tld_residuals *R, const tld_rows *kept, size_t tile, bool back)
{
    size_t bytes = R->derivative_count * TLD_TILE * R->lanes->digit_bytes;
    for (size_t i = 0; i < R->system->support->count * R->lanes->planes; i++) {
        uint8_t *own = R->rows.first + i * R->rows.stride + tile * bytes,
                *copy = kept->first + i * kept->stride;
        memcpy(back ? own : copy, back ? copy : own, bytes);
    }
}

/* The last tile of a run may hold later points too, which must not see its steps twice. */
static bool meet_run(tld_basis *B, size_t first, size_t end)
{
    const tld_residuals *R = &B->R;
    size_t since = B->step_count, tile = tld_tiles_of(R, first, end).end - 1;
    tld_rows kept;
    if (!tld_rows_init(&kept, B->lanes, R->system->support->count, R->derivative_count * TLD_TILE))
        return false;
    keep_tile(R, &kept, tile, false);
    bool done = tld_basis_meet(B, first, end);
    keep_tile(R, &kept, tile, true);
    free(kept.data);
    return done && (B->live_count == 0 || since == B->step_count || update(B, since, end));
}

bool tld_solve_in_runs(tld_matrix *v, tld_basis *B, const tld_shape *shape, gsl_rng *rng)
{
    size_t first = 0, count = B->R.hyperplanes;
    bool forced = B->ring.cutoffs->strategy == TLD_IN_RUNS;
    B->progress_power = 1.5;
    for (size_t run; (run = forced ? 1 + first % 3 : tld_run_length(shape, first)) < count - first;
         first += run)
        if (!meet_run(B, first, first + run))
            return false;
    return tld_basis_meet(B, first, count) && tld_basis_recover(v, B, rng);
}
