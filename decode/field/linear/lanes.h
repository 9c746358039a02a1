/* Vectors over a field as planes of digits, and linear algebra on them.
 *
 *     row:  | digit 0 of every entry | digit 1 of every entry | ...
 *           ^ 0                      ^ stride
 *
 * GF(2^k) has one plane for each 8 bits, and GF(p^d) one for each coefficient. */
#ifndef TLD_DECODE_LANES_H
#define TLD_DECODE_LANES_H

#include "base/threads.h"
#include "decode/field/field.h"
#include "decode/field/linear/kernels/kernel.h"

/* The most planes, for GF(3^19). */
#define TLD_MAX_PLANES 20

typedef struct {
    const tld_field *field;
    const tld_kernel *kernel;
    size_t planes, digit_bytes;
    uint32_t radix;
    uint8_t *maps; /* the tables of maps.h, or NULL for an odd prime */
    size_t parts;
    uint32_t part_values;
    int threads;
    uint8_t *scratch; /* TLD_SCRATCH_BYTES for each thread */
} tld_lanes;

/* The target planes whose maps are prepared at a time; these then fit the second-level cache. */
#define TLD_BLOCK_ROWS 512
#define TLD_SCRATCH_BYTES                                                                          \
    ((size_t)TLD_PANEL_DEPTH * (2 * TLD_PANEL_BYTES + 32 * TLD_BLOCK_ROWS + 1))

/* The shape of the planes, with nothing allocated. The kernel is the fastest that the processor
 * supports, among those named by $TORICLD_KERNEL if any of them is. */
tld_lanes tld_lanes_shape(const tld_field *field);
/* False if memory is short. Clear the lanes even then. */
bool tld_lanes_init(tld_lanes *lanes, const tld_field *field, int threads);
void tld_lanes_clear(tld_lanes *lanes);
/* The lanes for one of their threads to use alone. They are not cleared. */
tld_lanes tld_lanes_share(const tld_lanes *lanes, int thread);

/* Zeroed rows of whole tiles. Release `data` with free. */
typedef struct {
    uint8_t *data;
    size_t stride, row_bytes;
    uint8_t *first; /* aligned */
} tld_rows;

/* False if memory is short. */
bool tld_rows_init(tld_rows *rows, const tld_lanes *lanes, size_t count, size_t columns);

static inline uint8_t *tld_row(const tld_rows *rows, size_t i)
{
    return rows->first + i * rows->row_bytes;
}

static inline tld_elem tld_lanes_get(const tld_lanes *lanes, const uint8_t *row, size_t stride,
                                     size_t column)
{
    tld_elem value = 0;
    for (size_t plane = lanes->planes; plane-- > 0;) {
        const void *digits = row + plane * stride;
        value =
            value * lanes->radix + (lanes->digit_bytes == 1 ? ((const uint8_t *)digits)[column]
                                                            : ((const uint32_t *)digits)[column]);
    }
    return value;
}

void tld_lanes_set(const tld_lanes *lanes, uint8_t *row, size_t stride, size_t column,
                   tld_elem value);

/* The same for the first `count` columns. */
void tld_lanes_read(tld_elem *values, const tld_lanes *lanes, const uint8_t *row, size_t stride,
                    size_t count);
void tld_lanes_write(const tld_lanes *lanes, uint8_t *row, size_t stride, const tld_elem *values,
                     size_t count);

/* Scalars of 1, 2 or 4 bytes; entry (i, k) is number i * row_step + k * column_step. With a stride
 * they are digits, in planes that far apart. */
typedef struct {
    const void *data;
    size_t bytes, row_step, column_step, stride;
} tld_scalars;

/* No row is both a target and a source. `begin` is a multiple of TLD_TILE. A row may start at any
 * digit. */
typedef struct {
    uint8_t *const *targets, *const *sources;
    size_t target_count, source_count;
    tld_scalars factors;
    size_t target_stride, source_stride, begin, end;
} tld_product;

/* targets -= factors * sources, on the tiles that hold the columns from begin to end - 1. It stops
 * where it is if it is cancelled, and so does an elimination. */
void tld_lanes_subtract(const tld_lanes *lanes, const tld_product *product);
/* The same for one target and one source, from column 0. */
void tld_lanes_subtract_multiple(const tld_lanes *lanes, uint8_t *target, tld_elem factor,
                                 uint8_t *source, size_t stride, size_t end);

/* Brings the rows to reduced echelon form and returns the rank. The non-zero rows come first, and
 * pivots[i] is the leading column of row i. There is room for `count` pivots, and rows[count] is a
 * spare; the pointers are permuted. */
size_t tld_lanes_reduce(size_t *pivots, const tld_lanes *lanes, uint8_t **rows, size_t count,
                        size_t stride, size_t columns);

#endif
