#include "decode/field/linear/maps.h"

#include "base/memory.h"
#include "base/vectorised.h"
#include "decode/field/linear/digits.h"

/* A part is a run of coefficients that takes this many values at most, or a single one. */
#define PART_VALUES 1024
/* Past this prime the degree is 2, and the parts are the two bytes of each coefficient. */
#define LARGE_PRIME 2048
#define MAX_PARTS 5 /* for GF(37^5) */

/* The maps from all planes of a source to one plane of a target, in whole vectors. */
static size_t piece_bytes(const tld_lanes *lanes)
{
    return (lanes->planes * lanes->kernel->map_bytes + 15) / 16 * 16;
}

static size_t summand_bytes(const tld_lanes *lanes)
{
    return lanes->field->p == 2 ? 0 : lanes->kernel->map_bytes;
}

static void compute_maps(uint8_t *maps, const tld_lanes *lanes, tld_elem c)
{
    const tld_field *F = lanes->field;
    size_t size = lanes->kernel->map_bytes;
    tld_elem images[32] = {tld_field_sub(F, 0, c)}; /* of the powers of the root, the element p */
    for (int b = 1; b < F->degree; b++)
        images[b] = tld_field_mul(F, images[b - 1], F->p);
    for (size_t i = 0; i < lanes->planes; i++, maps += piece_bytes(lanes))
        for (size_t j = 0; j < lanes->planes; j++) {
            if (F->p == 2) {
                uint8_t bytes[8];
                for (size_t b = 0; b < 8; b++)
                    bytes[b] = (uint8_t)(images[8 * j + b] >> 8 * i);
                lanes->kernel->encode(maps + j * size, bytes);
                continue;
            }
            uint32_t word = images[j] % F->p;
            uint16_t half = (uint16_t)word;
            uint8_t byte = (uint8_t)word;
            memcpy(maps + j * size,
                   size == 4   ? (void *)&word
                   : size == 2 ? (void *)&half
                               : (void *)&byte,
                   size);
            images[j] /= F->p;
        }
}

/* The entry of a part is its value's pieces, one for each plane. */
static void fill_part(uint8_t *table, const tld_lanes *lanes, uint64_t unit)
{
    const uint32_t p = lanes->field->p;
    const size_t size = lanes->planes * piece_bytes(lanes), summand = summand_bytes(lanes);
    for (size_t top = 1; top < lanes->part_values && top * unit < lanes->field->q; top *= p) {
        compute_maps(table + top * size, lanes, (tld_elem)(top * unit));
        for (size_t value = top + 1; value < FLINT_MIN(top * p, lanes->part_values); value++)
            for (size_t at = 0; at < size; at += sizeof(tld_digits)) {
                tld_digits sum =
                    tld_digits_add(tld_digits_load(table + top * size + at),
                                   tld_digits_load(table + (value - top) * size + at), summand, p);
                tld_digits_store(table + value * size + at, sum);
            }
    }
}

static bool fill_nibbles(tld_lanes *lanes)
{
    lanes->maps = tld_allocate(32, lanes->kernel->map_bytes);
    for (tld_elem i = 0; lanes->maps && i < 32; i++) {
        tld_elem c = i < 16 ? i : (i - 16) << 4;
        if (c < lanes->field->q)
            compute_maps(lanes->maps + i * lanes->kernel->map_bytes, lanes, c);
    }
    return lanes->maps != NULL;
}

bool tld_maps_init(tld_lanes *lanes)
{
    const tld_field *F = lanes->field;
    if (F->degree == 1 && F->p > 2)
        return true;
    if (lanes->planes == 1 && lanes->kernel->add_nibbles)
        return fill_nibbles(lanes);
    size_t run = 1;
    for (uint64_t values = F->p; values * F->p <= PART_VALUES; values *= F->p)
        run++;
    lanes->parts = (F->degree + run - 1) / run;
    lanes->part_values = 1;
    for (size_t covered = 0; covered < (size_t)F->degree; covered += lanes->parts)
        lanes->part_values *= F->p;
    bool in_bytes = F->p > LARGE_PRIME;
    if (in_bytes) {
        lanes->parts = 4;
        lanes->part_values = 256;
    }
    size_t size = lanes->part_values * lanes->planes * piece_bytes(lanes);
    lanes->maps = tld_allocate(lanes->parts, size);
    for (uint64_t i = 0, unit = 1; lanes->maps && i < lanes->parts; i++) {
        fill_part(lanes->maps + i * size, lanes, unit);
        unit = in_bytes && i == 1 ? F->p : unit * lanes->part_values;
    }
    return lanes->maps != NULL;
}

TLD_SPECIALISED void load(tld_elem *c, const tld_lanes *lanes, const tld_scalars *s, size_t size,
                          size_t at, size_t count)
{
    size_t plane = s->stride ? lanes->planes - 1 : 0;
    const uint8_t *digits = (const uint8_t *)s->data + at * size;
    if (s->column_step == 1)
        tld_append_digits(c, 0, digits + plane * s->stride, size, 1, count);
    else
        tld_append_digits(c, 0, digits + plane * s->stride, size, s->column_step, count);
    while (plane-- > 0)
        tld_append_digits(c, lanes->radix, digits + plane * s->stride, size, s->column_step, count);
}

TLD_SPECIALISED void negate(void *restrict maps, size_t size, const tld_elem *c, size_t count,
                            uint32_t p)
{
    for (size_t k = 0; k < count; k++) {
        uint32_t minus = c[k] ? p - c[k] : 0;
        if (size == 1)
            ((uint8_t *)maps)[k] = (uint8_t)minus;
        else if (size == 2)
            ((uint16_t *)maps)[k] = (uint16_t)minus;
        else
            ((uint32_t *)maps)[k] = minus;
    }
}

TLD_SPECIALISED void add_parts(uint8_t *restrict maps, size_t line, const tld_lanes *lanes,
                               size_t summand, size_t parts, size_t piece, tld_elem *restrict c,
                               size_t count)
{
    const size_t planes = lanes->planes, used = planes * lanes->kernel->map_bytes;
    const uint32_t p = lanes->field->p, values = lanes->part_values,
                   size = (uint32_t)(planes * piece);
    const uint8_t *table = lanes->maps;
    uint32_t entries[MAX_PARTS][TLD_PANEL_DEPTH];
    for (size_t k = 0; p > LARGE_PRIME && k < count; k++) {
        uint32_t low = tld_take_digit(&c[k], p);
        c[k] = c[k] << 16 | low;
    }
    for (size_t k = 0; k < count; k++)
        entries[0][k] = tld_take_digit(&c[k], values) * size;
    for (uint32_t part = 1; part < parts; part++)
        for (size_t k = 0; k < count; k++)
            entries[part][k] = (part * values + tld_take_digit(&c[k], values)) * size;
    for (size_t i = 0; i < planes; i++, maps += line, table += piece)
        for (size_t k = 0; k < count; k++)
            for (size_t at = 0; at < piece; at += sizeof(tld_digits)) {
                tld_digits sum = tld_digits_load(table + entries[0][k] + at);
                for (size_t part = 1; part < parts; part++)
                    sum = tld_digits_add(sum, tld_digits_load(table + entries[part][k] + at),
                                         summand, p);
                tld_digits_store(maps + k * used + at, sum);
            }
}

TLD_SPECIALISED void from_scalars(uint8_t *maps, size_t line, const tld_lanes *lanes,
                                  size_t summand, tld_elem *c, size_t count)
{
    size_t piece = piece_bytes(lanes);
    if (!lanes->maps)
        negate(maps, summand, c, count, lanes->field->p);
    else if (lanes->parts == 1 && piece == sizeof(tld_digits))
        add_parts(maps, line, lanes, summand, 1, sizeof(tld_digits), c, count);
    else if (lanes->parts == 2 && piece == sizeof(tld_digits))
        add_parts(maps, line, lanes, summand, 2, sizeof(tld_digits), c, count);
    else
        add_parts(maps, line, lanes, summand, lanes->parts, piece, c, count);
}

TLD_VECTORISED static bool write_maps(uint8_t *restrict maps, size_t line, const tld_lanes *lanes,
                                      const tld_scalars *scalars, size_t at, size_t count)
{
    tld_elem c[TLD_PANEL_DEPTH], any = 0;
    if (scalars->bytes == 1)
        load(c, lanes, scalars, 1, at, count);
    else if (scalars->bytes == 2)
        load(c, lanes, scalars, 2, at, count);
    else
        load(c, lanes, scalars, 4, at, count);
    for (size_t k = 0; k < count; k++)
        any |= c[k];
    if (any == 0)
        return false;
    size_t summand = summand_bytes(lanes);
    if (lanes->planes == 1 && lanes->kernel->add_nibbles) {
        lanes->kernel->add_nibbles(maps, lanes->maps, c, count);
    } else if (summand == 0) {
        from_scalars(maps, line, lanes, 0, c, count);
    } else if (summand == 1) {
        from_scalars(maps, line, lanes, 1, c, count);
    } else if (summand == 2) {
        from_scalars(maps, line, lanes, 2, c, count);
    } else {
        from_scalars(maps, line, lanes, 4, c, count);
    }
    return true;
}

/* A function with clones would be exported whatever its visibility. */
bool tld_maps_write(uint8_t *maps, size_t line, const tld_lanes *lanes, const tld_scalars *scalars,
                    size_t at, size_t count)
{
    return write_maps(maps, line, lanes, scalars, at, count);
}
