#include "decode/field/polynomial/ring.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/monitor.h"

/* A factor is folded to this many rows of digits, as long as each keeps this many terms. */
#define FOLDED_ROWS 8
#define FOLDED_TERMS 16

bool tld_ring_init(tld_ring *ring, const tld_field *field, int threads)
{
    *ring = (tld_ring){.cutoffs = tld_cutoffs_in_force()};
    return tld_lanes_init(&ring->lanes, field, threads);
}

void tld_ring_clear(tld_ring *ring)
{
    for (size_t points = 0; points <= TLD_MAX_TOOM_POINTS; points++)
        free(ring->vandermonde[points]);
    tld_lanes_clear(&ring->lanes);
}

static size_t divide_up(size_t a, size_t b)
{
    return (a + b - 1) / b;
}

/* Adds to C a part of a product that starts at coefficient `start`, where C starts at `first`. */
static void add_part(tld_matrix C, size_t first, tld_matrix part, size_t start)
{
    size_t skipped = first - FLINT_MIN(first, start);
    tld_matrix_add(tld_matrix_slice(C, start + skipped - first, part.length),
                   tld_matrix_slice(part, skipped, part.length));
}

/* The entries of a row of B lie side by side, so far apart that their products overlap only below
 * coefficient `first`. Each coefficient of A multiplies such a row, shifted. An A with too few rows
 * for a kernel is folded: its later coefficients become further rows. */
static bool term_by_term(tld_matrix C, const tld_lanes *lanes, tld_matrix A, tld_matrix B,
                         size_t first)
{
    size_t folds =
        FLINT_MAX(1, FLINT_MIN(FOLDED_ROWS / (A.rows * lanes->planes), A.length / FOLDED_TERMS));
    size_t shifts = divide_up(A.length, folds), height = folds * A.rows, depth = A.columns * shifts;
    size_t whole = shifts + B.length - 1, size = lanes->digit_bytes;
    size_t pitch = folds > 1 ? whole : FLINT_MAX(first + C.length, whole - first),
           width = B.columns * pitch;
    tld_rows rows = {0};
    tld_matrix factors = {0};
    uint8_t **pointers = tld_allocate(height + depth, sizeof *pointers);
    bool ready = pointers &&
                 tld_rows_init(&rows, lanes, height + B.rows, width + shifts + TLD_TILE) &&
                 tld_matrix_init(&factors, lanes, height, A.columns, shifts);
    if (ready) {
        tld_matrix result = tld_matrix_in_row(lanes, &rows, 0, height, B.columns, pitch);
        tld_matrix spread = tld_matrix_in_row(lanes, &rows, height, B.rows, B.columns, pitch);
        result.row_step = spread.row_step = rows.row_bytes;
        spread.digits += shifts * size;
        tld_matrix_subtract(spread, B);
        for (size_t f = 0; f < folds; f++)
            tld_matrix_add(tld_matrix_rows(factors, f * A.rows, A.rows),
                           tld_matrix_slice(A, f * shifts, shifts));
        for (size_t i = 0; i < height; i++)
            pointers[i] = tld_row(&rows, i);
        for (size_t j = 0, k = height; j < B.rows; j++)
            for (size_t shift = 0; shift < shifts; shift++)
                pointers[k++] = tld_matrix_entry(&spread, j, 0) - shift * size;
        tld_lanes_subtract(lanes, &(tld_product){.targets = pointers,
                                                 .sources = pointers + height,
                                                 .target_count = height,
                                                 .source_count = depth,
                                                 .factors = {.data = factors.digits,
                                                             .bytes = size,
                                                             .row_step = depth,
                                                             .column_step = 1,
                                                             .stride = factors.stride},
                                                 .target_stride = rows.stride,
                                                 .source_stride = rows.stride,
                                                 .end = width});
        for (size_t f = 0; f < folds; f++)
            add_part(C, first, tld_matrix_rows(result, f * A.rows, A.rows), f * shifts);
    }
    free(pointers);
    free(rows.data);
    free(factors.memory);
    return ready;
}

/* The points are the elements 0 to n - 1. Column x of the inverse is Lagrange's polynomial for
 * x. */
static const tld_elem *vandermonde(tld_ring *ring, size_t n)
{
    const tld_field *F = ring->lanes.field;
    if (ring->vandermonde[n] || !(ring->vandermonde[n] = tld_allocate(2 * n, n * sizeof(tld_elem))))
        return ring->vandermonde[n];
    tld_elem *powers = ring->vandermonde[n], *inverse = powers + n * n,
             all[TLD_MAX_TOOM_POINTS + 1] = {1};
    for (tld_elem x = 0; x < n; x++)
        tld_field_times_linear(F, all, tld_field_sub(F, 0, x), x + 2);
    for (tld_elem x = 0; x < n; x++) {
        tld_elem term = 0, value = 0;
        for (size_t e = 0; e < n; e++)
            powers[x * n + e] = e ? tld_field_mul(F, powers[x * n + e - 1], x) : 1;
        for (size_t e = n; e-- > 0;) {
            inverse[e * n + x] = term = tld_field_add(F, tld_field_mul(F, term, x), all[e + 1]);
            value = tld_field_add(F, tld_field_mul(F, value, x), term);
        }
        tld_elem scale = tld_field_sub(F, 0, tld_field_inv(F, value));
        for (size_t e = 0; e < n; e++)
            inverse[e * n + x] = tld_field_mul(F, inverse[e * n + x], scale);
    }
    return powers;
}

/* A matrix in pieces of `length` coefficients. A block is `count` consecutive pieces, and the
 * blocks stand side by side as further columns. Row i of the storage holds piece i of every block,
 * or the values at point i. */
typedef struct {
    const tld_lanes *lanes;
    size_t rows, columns, length, count, blocks;
    tld_rows storage;
} pieces;

static size_t row_width(const pieces *P)
{
    return P->rows * P->columns * P->blocks * P->length;
}

static tld_matrix all_blocks(const pieces *P, size_t i)
{
    return tld_matrix_in_row(P->lanes, &P->storage, i, P->rows, P->blocks * P->columns, P->length);
}

static tld_matrix piece(const pieces *P, size_t block, size_t i)
{
    tld_matrix M = all_blocks(P, i);
    M.digits = tld_matrix_entry(&M, 0, block * P->columns);
    M.columns = P->columns;
    return M;
}

/* Replaces the rows by minus their product with `count` rows of a table of side `points`. */
static bool transform(pieces *P, const tld_elem *table, size_t count, size_t points)
{
    tld_rows old = P->storage;
    uint8_t *targets[TLD_MAX_TOOM_POINTS], *sources[TLD_MAX_TOOM_POINTS];
    bool ready = tld_rows_init(&P->storage, P->lanes, count, row_width(P));
    for (size_t i = 0; ready && i < count; i++)
        targets[i] = tld_row(&P->storage, i);
    for (size_t i = 0; i < P->count; i++)
        sources[i] = tld_row(&old, i);
    if (ready)
        tld_lanes_subtract(P->lanes, &(tld_product){.targets = targets,
                                                    .sources = sources,
                                                    .target_count = count,
                                                    .source_count = P->count,
                                                    .factors = {.data = table,
                                                                .bytes = sizeof *table,
                                                                .row_step = points,
                                                                .column_step = 1},
                                                    .target_stride = old.stride,
                                                    .source_stride = old.stride,
                                                    .end = row_width(P)});
    free(old.data);
    return ready;
}

static bool evaluate(pieces *P, tld_matrix M, const tld_elem *powers, size_t points)
{
    if (!tld_rows_init(&P->storage, P->lanes, P->count, row_width(P)))
        return false;
    for (size_t i = 0; i < P->blocks * P->count; i++)
        tld_matrix_add(piece(P, i / P->count, i % P->count),
                       tld_matrix_slice(M, i * P->length, P->length));
    return transform(P, powers, points, points);
}

/* Adds to C the pieces of a product that reach into it. Each is twice as long as their spacing. */
static bool interpolate(tld_matrix C, pieces *P, const tld_elem *inverse, size_t block_pieces,
                        size_t first)
{
    size_t step = P->length / 2, low = 0, high = P->count;
    if (P->blocks == 1) {
        low = first < step ? 0 : first / step - 1;
        high = FLINT_MIN(high, divide_up(first + C.length, step));
    }
    if (!transform(P, inverse + low * P->count, high - low, P->count))
        return false;
    for (size_t block = 0; block < P->blocks; block++)
        for (size_t i = low; i < high; i++)
            add_part(C, first, piece(P, block, i - low), (block * block_pieces + i) * step);
    return true;
}

static bool toom_cook(tld_matrix C, tld_ring *ring, tld_matrix A, tld_matrix B, size_t first,
                      size_t length, size_t most_points)
{
    const tld_lanes *lanes = &ring->lanes;
    size_t short_count = divide_up(A.length, length), long_count = divide_up(B.length, length);
    size_t blocks = divide_up(long_count, most_points + 1 - short_count);
    pieces a = {lanes, A.rows, A.columns, length, short_count, 1, {0}};
    pieces b = {lanes, B.rows, B.columns, length, divide_up(long_count, blocks), blocks, {0}};
    size_t points = a.count + b.count - 1;
    pieces c = {lanes, C.rows, C.columns, 2 * length, points, blocks, {0}};
    const tld_elem *table = vandermonde(ring, points);
    bool ready = table && evaluate(&a, A, table, points) && evaluate(&b, B, table, points) &&
                 tld_rows_init(&c.storage, lanes, points, row_width(&c));
    for (size_t i = 0; ready && i < points; i++)
        ready =
            tld_ring_add_product(all_blocks(&c, i), ring, all_blocks(&a, i), all_blocks(&b, i), 0);
    free(a.storage.data);
    free(b.storage.data);
    ready = ready && interpolate(C, &c, table + points * points, b.count, first);
    free(c.storage.data);
    return ready;
}

/* The length of the pieces, or 0 if A is short enough as it is. Each level doubles the work, so
 * they are as few as may be, and share the cutting evenly. A product with few entries needs longer
 * last pieces to keep a kernel busy. */
static size_t piece_length(const tld_cutoffs *cutoffs, tld_matrix A, tld_matrix B,
                           size_t most_pieces)
{
    size_t grain = cutoffs->piece, entries = A.rows * B.columns * (B.length / A.length), levels = 0;
    size_t last = grain * (entries >= 64 ? 1 : entries >= 8 ? 2 : entries >= 3 ? 4 : 16);
    for (size_t reach = 3 * last; most_pieces > 1 && reach < A.length; reach *= most_pieces)
        levels++;
    if (levels == 0)
        return 0;
    double count =
        fmin(pow((double)A.length / (double)last, 1 / (double)levels), (double)most_pieces);
    return divide_up(divide_up(A.length, (size_t)ceil(count)), grain) * grain;
}

bool tld_ring_add_product(tld_matrix C, tld_ring *ring, tld_matrix A, tld_matrix B, size_t first)
{
    if (tld_cancelled())
        return false;
    A = tld_matrix_slice(A, 0, first + C.length);
    B = tld_matrix_slice(B, 0, first + C.length);
    if (A.length == 0 || C.length == 0 || first + 1 >= A.length + B.length)
        return true;
    if (first >= A.length)
        return tld_ring_add_product(C, ring, A, tld_matrix_slice(B, first + 1 - A.length, B.length),
                                    A.length - 1);
    if (A.length > B.length)
        return tld_ring_add_product(tld_matrix_transposed(C), ring, tld_matrix_transposed(B),
                                    tld_matrix_transposed(A), first);
    C = tld_matrix_slice(C, 0, A.length + B.length - 1 - first);
    size_t points = FLINT_MIN(2 * ring->cutoffs->pieces, ring->lanes.field->q);
    size_t length = piece_length(ring->cutoffs, A, B, (points + 1) / 2);
    return length ? toom_cook(C, ring, A, B, first, length, points)
                  : term_by_term(C, &ring->lanes, A, B, first);
}
