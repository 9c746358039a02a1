#include "decode/field/linear/lanes.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "base/memory.h"
#include "base/vectorised.h"
#include "decode/field/linear/digits.h"
#include "decode/field/linear/maps.h"

static const tld_kernel *choose_kernel(tld_digit digit)
{
    const char *wanted = getenv("TORICLD_KERNEL");
    const tld_kernel *fastest = NULL;
    for (const tld_kernel *const *k = tld_kernels; *k; k++) {
        if ((*k)->digit != digit || ((*k)->supported && !(*k)->supported()))
            continue;
        if (wanted && strcmp(wanted, (*k)->name) == 0)
            return *k;
        fastest = fastest ? fastest : *k;
    }
    return fastest;
}

tld_lanes tld_lanes_shape(const tld_field *field)
{
    bool binary = field->p == 2, small = field->p < 256;
    return (tld_lanes){
        .field = field,
        .kernel = choose_kernel(binary             ? TLD_DIGIT_BITS
                                : small            ? TLD_DIGIT_BYTE
                                : field->p < 65536 ? TLD_DIGIT_SHORT
                                                   : TLD_DIGIT_WORD),
        .planes = binary ? (field->degree + 7) / 8 : field->degree,
        .digit_bytes = small ? 1 : 4,
        .radix = binary ? 256 : field->p,
    };
}

bool tld_lanes_init(tld_lanes *lanes, const tld_field *field, int threads)
{
    *lanes = tld_lanes_shape(field);
    lanes->threads = FLINT_MAX(1, FLINT_MIN(threads, TLD_MAX_THREADS));
    lanes->scratch = aligned_alloc(TLD_TILE, lanes->threads * TLD_SCRATCH_BYTES);
    return lanes->scratch && tld_maps_init(lanes);
}

void tld_lanes_clear(tld_lanes *lanes)
{
    free(lanes->maps);
    free(lanes->scratch);
}

tld_lanes tld_lanes_share(const tld_lanes *lanes, int thread)
{
    tld_lanes share = *lanes;
    share.threads = 1;
    share.scratch += thread * TLD_SCRATCH_BYTES;
    return share;
}

bool tld_rows_init(tld_rows *rows, const tld_lanes *lanes, size_t count, size_t columns)
{
    /* An odd number of tiles keeps the rows from sharing cache sets. The spare bytes at the end are
     * for alignment, and for vectors and prefetches that reach past a row. */
    rows->stride = ((columns + TLD_TILE - 1) / TLD_TILE | 1) * TLD_TILE * lanes->digit_bytes;
    rows->row_bytes = rows->stride * lanes->planes;
    rows->data = tld_allocate(count * rows->row_bytes + 3 * (size_t)TLD_PANEL_BYTES, 1);
    if (!rows->data)
        return false;
    /* Faulting in a large block page by page would take a tenth of the whole solve. */
    size_t huge = (size_t)2 << 20, skipped = huge - (uintptr_t)rows->data % huge;
    if (count * rows->row_bytes > 2 * huge)
        madvise(rows->data + skipped, count * rows->row_bytes - skipped, MADV_HUGEPAGE);
    rows->first = rows->data + TLD_TILE - (uintptr_t)rows->data % TLD_TILE;
    return true;
}

void tld_lanes_set(const tld_lanes *lanes, uint8_t *row, size_t stride, size_t column,
                   tld_elem value)
{
    for (size_t plane = 0; plane < lanes->planes; plane++, value /= lanes->radix) {
        void *digits = row + plane * stride;
        if (lanes->digit_bytes == 1)
            ((uint8_t *)digits)[column] = (uint8_t)(value % lanes->radix);
        else
            ((uint32_t *)digits)[column] = value % lanes->radix;
    }
}

TLD_VECTORISED static void append_plane(tld_elem *restrict values, const void *digits,
                                        const tld_lanes *lanes, size_t count)
{
    if (lanes->digit_bytes == 1)
        tld_append_digits(values, lanes->radix, digits, 1, 1, count);
    else
        tld_append_digits(values, lanes->radix, digits, 4, 1, count);
}

void tld_lanes_read(tld_elem *values, const tld_lanes *lanes, const uint8_t *row, size_t stride,
                    size_t count)
{
    memset(values, 0, count * sizeof *values);
    for (size_t plane = lanes->planes; plane-- > 0;)
        append_plane(values, row + plane * stride, lanes, count);
}

TLD_VECTORISED static void take_plane(void *restrict digits, tld_elem *restrict values,
                                      const tld_lanes *lanes, size_t count)
{
    const uint32_t radix = lanes->radix;
    const bool small = lanes->digit_bytes == 1;
    for (size_t i = 0; small && i < count; i++)
        ((uint8_t *)digits)[i] = (uint8_t)tld_take_digit(&values[i], radix);
    for (size_t i = 0; !small && i < count; i++)
        ((uint32_t *)digits)[i] = tld_take_digit(&values[i], radix);
}

void tld_lanes_write(const tld_lanes *lanes, uint8_t *row, size_t stride, const tld_elem *values,
                     size_t count)
{
    tld_elem rest[TLD_PANEL_BYTES];
    for (size_t done = 0, run; done < count; done += run) {
        run = FLINT_MIN(count - done, TLD_PANEL_BYTES);
        memcpy(rest, values + done, run * sizeof *rest);
        for (size_t plane = 0; plane < lanes->planes; plane++)
            take_plane(row + plane * stride + done * lanes->digit_bytes, rest, lanes, run);
    }
}
