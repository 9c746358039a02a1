/* The planes of a field, and its scalars as maps on them. */
#include "decode/interpolate/lanes.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "base/fail.h"
#include "base/memory.h"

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

static void write_maps(uint8_t *maps, const tld_lanes *lanes, tld_elem c)
{
    const tld_field *F = lanes->field;
    size_t planes = lanes->planes, size = lanes->kernel->map_bytes;
    tld_elem images[32] = {
        tld_field_sub(F, 0, c)}; /* of the powers of the root, which is the element p */
    for (int b = 1; b < F->degree; b++)
        images[b] = tld_field_mul(F, images[b - 1], F->p);
    for (size_t i = 0; i < planes; i++)
        for (size_t j = 0; j < planes; j++, maps += size) {
            if (F->p == 2) {
                uint8_t bytes[8];
                for (size_t b = 0; b < 8; b++)
                    bytes[b] = (uint8_t)(images[8 * j + b] >> 8 * i);
                lanes->kernel->encode(maps, bytes);
                continue;
            }
            uint32_t word = images[j] % F->p;
            uint16_t half = (uint16_t)word;
            uint8_t byte = (uint8_t)word;
            memcpy(maps,
                   size == 4   ? (void *)&word
                   : size == 2 ? (void *)&half
                               : (void *)&byte,
                   size);
            images[j] /= F->p;
        }
}

const uint8_t *tld_lanes_maps(const tld_lanes *lanes, tld_elem c, uint8_t *spare)
{
    if (lanes->maps)
        return lanes->maps + c * lanes->planes * lanes->planes * lanes->kernel->map_bytes;
    if (!lanes->byte_maps) {
        write_maps(spare, lanes, c);
        return spare;
    }
    /* Maps of bits add as their scalars do, and are a whole number of words. */
    size_t size = lanes->planes * lanes->planes * lanes->kernel->map_bytes;
    const uint8_t *parts[4];
    for (size_t i = 0; i < 4; i++)
        parts[i] = lanes->byte_maps + (256 * i + (c >> 8 * i & 255)) * size;
    for (size_t at = 0; at < size; at += sizeof(uint64_t)) {
        uint64_t sum = 0, word;
        for (size_t i = 0; i < 4; i++, sum ^= word)
            memcpy(&word, parts[i] + at, sizeof word);
        memcpy(spare + at, &sum, sizeof sum);
    }
    return spare;
}

tld_status tld_lanes_init(tld_lanes *lanes, const tld_field *field, int threads, tld_error *err)
{
    *lanes = tld_lanes_shape(field);
    lanes->threads = FLINT_MAX(1, FLINT_MIN(threads, TLD_MAX_THREADS));
    lanes->scratch = aligned_alloc(TLD_TILE, lanes->threads * TLD_SCRATCH_BYTES);
    if (!lanes->scratch)
        return TLD_FAIL_MEMORY(err);
    size_t size = lanes->planes * lanes->planes * lanes->kernel->map_bytes;
    if (field->q > TLD_MAX_TABLED_FIELD && field->p == 2) {
        lanes->byte_maps = tld_allocate(4, 256 * size);
        for (uint64_t i = 0; lanes->byte_maps && i < 1024; i++)
            if (((i % 256) << (i / 256 * 8)) < field->q)
                write_maps(lanes->byte_maps + i * size, lanes,
                           (tld_elem)(((i % 256) << (i / 256 * 8))));
        return lanes->byte_maps ? TLD_OK : TLD_FAIL_MEMORY(err);
    }
    if (field->q > TLD_MAX_TABLED_FIELD)
        return TLD_OK;
    lanes->maps = tld_allocate(field->q, size);
    if (!lanes->maps)
        return TLD_FAIL_MEMORY(err);
    for (tld_elem c = 0; c < field->q; c++)
        write_maps(lanes->maps + c * size, lanes, c);
    return TLD_OK;
}

void tld_lanes_clear(tld_lanes *lanes)
{
    free(lanes->maps);
    free(lanes->byte_maps);
    free(lanes->scratch);
}

tld_status tld_rows_init(tld_rows *rows, const tld_lanes *lanes, size_t count, size_t columns,
                         tld_error *err)
{
    /* An odd number of tiles keeps the rows from sharing cache sets. The spare bytes at the end are
     * for alignment and for prefetches. */
    rows->stride = ((columns + TLD_TILE - 1) / TLD_TILE | 1) * TLD_TILE * lanes->digit_bytes;
    rows->row_bytes = rows->stride * lanes->planes;
    rows->data = tld_allocate(count * rows->row_bytes + 3 * (size_t)TLD_PANEL_BYTES, 1);
    if (!rows->data)
        return TLD_FAIL_MEMORY(err);
    /* Faulting in a large block page by page would take a tenth of the whole solve. */
    size_t huge = (size_t)2 << 20, skipped = huge - (uintptr_t)rows->data % huge;
    if (count * rows->row_bytes > 2 * huge)
        madvise(rows->data + skipped, count * rows->row_bytes - skipped, MADV_HUGEPAGE);
    rows->first = rows->data + TLD_TILE - (uintptr_t)rows->data % TLD_TILE;
    return TLD_OK;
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
