/* The innermost matrix product, once for each kind of digit and instruction set.
 *
 * A vector over the field is stored as planes of digits (see lanes.h), so that multiplying by a
 * scalar is a small matrix of linear maps on digits. A kernel adds such maps of source rows to
 * target rows. */
#ifndef TLD_DECODE_KERNEL_H
#define TLD_DECODE_KERNEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "decode/field/shoup.h"

/* Rows are a whole number of tiles long. */
#define TLD_TILE 64
/* One call updates this many rows, over at most this many bytes, from at most this many sources. A
 * panel of bytes then fits the first-level cache. */
#define TLD_KERNEL_ROWS 4
#define TLD_PANEL_BYTES 256
#define TLD_PANEL_DEPTH 128

typedef enum {
    TLD_DIGIT_BITS,  /* a byte that holds eight coefficients in F_2 */
    TLD_DIGIT_BYTE,  /* a byte modulo an odd prime below 256 */
    TLD_DIGIT_SHORT, /* 32 bits modulo a larger prime below 2^16 */
    TLD_DIGIT_WORD,  /* 32 bits modulo any other prime */
} tld_digit;

/* Source rows, and the stretch of columns to work on. */
typedef struct {
    uint8_t *const *sources;
    size_t depth;         /* a multiple of the kernel's depth_step */
    size_t offset, bytes; /* multiples of TLD_TILE */
    bool continues;       /* another panel follows */
    uint32_t p;
    int degree;   /* of the field */
    void *packed; /* aligned, with room for 2 TLD_PANEL_BYTES TLD_PANEL_DEPTH bytes */
} tld_panel;

typedef struct tld_kernel {
    const char *name;
    tld_digit digit;
    bool (*supported)(void); /* NULL if it always is */
    size_t depth_step;
    /* A map takes this many bytes. For a prime it is the factor, as an unsigned integer. */
    size_t map_bytes;
    /* For bits: makes the map from the images of the eight unit bytes. */
    void (*encode)(uint8_t *map, const uint8_t *images);
    /* Fills panel->packed, or is NULL if the kernel reads the sources in place. */
    void (*pack)(const tld_panel *panel);
    /* targets[i] += sum over k of maps[i * depth + k] applied to source k, for i < rows. */
    void (*add)(uint8_t *const *targets, size_t rows, const void *maps, const tld_panel *panel);
    /* For bits, and may be NULL: writes the maps of `count` scalars of a byte, and up to 7 more, as
     * sums of the maps of their low and high nibbles. */
    void (*add_nibbles)(void *maps, const void *nibble_maps, const uint32_t *scalars, size_t count);
    /* May be NULL: a kernel with the same maps for deep products in fields of up to 64 elements. */
    const struct tld_kernel *crowded;
    /* May be NULL: rewrites the maps of TLD_KERNEL_ROWS targets, once for all panels. */
    void (*fuse)(void *maps, size_t depth, int degree);
} tld_kernel;

/* All kernels, the fastest first, then NULL. */
extern const tld_kernel *const tld_kernels[];

extern const tld_kernel tld_bits_portable, tld_bytes_portable, tld_shorts_portable,
    tld_words_portable;
#if defined(__x86_64__)
extern const tld_kernel tld_bits_avx2, tld_bytes_avx2, tld_shorts_avx2, tld_bits_avx512,
    tld_bytes_avx512, tld_shorts_avx512, tld_words_avx512;
#endif

/* The next panel of each row is on its way from memory while this one is computed. */
static inline void tld_prefetch_next(uint8_t *const *rows, size_t count, const tld_panel *panel)
{
    for (size_t i = 0; panel->continues && i < count; i++)
        for (size_t at = 0; at < TLD_PANEL_BYTES; at += TLD_TILE)
            __builtin_prefetch(rows[i] + panel->offset + TLD_PANEL_BYTES + at, 0, 2);
}

/* Reduction of x < 2^24 modulo p < 256 within 32 bits, so that it vectorises. */
typedef struct {
    uint32_t p, fold, reciprocal;
} tld_small_modulus;

static inline tld_small_modulus tld_small_modulus_of(uint32_t p)
{
    return (tld_small_modulus){p, 4096 % p, (1U << 20) / p};
}

static inline uint8_t tld_small_reduce(uint32_t x, tld_small_modulus m)
{
    x = (x >> 12) * m.fold + (x & 4095); /* below 4096 p, so the quotient is off by at most 1 */
    x -= (x * m.reciprocal >> 20) * m.p;
    return (uint8_t)(x < x - m.p ? x : x - m.p);
}

/* Reduction of any 32 bits modulo p, given floor(2^32 / p). The quotient is off by at most 1. */
static inline uint32_t tld_short_reduce(uint32_t x, uint32_t p, uint32_t reciprocal)
{
    x -= (uint32_t)((uint64_t)x * reciprocal >> 32) * p;
    return x < x - p ? x : x - p;
}

/* The kernels for short digits multiply pairs of signed halves, and add the two products. A source
 * x is packed as the residues of x and 256 x that are nearest 0, and a factor as the two bytes of
 * its own. Each product is then at most 2^22 in size, and a whole panel's sum at most 2^30.
 * Below TLD_TINY_PRIME the halves are just two sources and their two factors, which sums to less
 * than 2^31 - 2^12. */
#define TLD_TINY_PRIME 4096

static inline size_t tld_short_pairs(const tld_panel *panel)
{
    return panel->p < TLD_TINY_PRIME ? panel->depth / 2 : panel->depth;
}

static inline uint32_t tld_short_centre(uint32_t x, uint32_t p)
{
    return x > p / 2 ? x - p : x;
}

static inline void tld_pack_shorts(const tld_panel *panel)
{
    const uint32_t p = panel->p, reciprocal = UINT32_MAX / p;
    uint32_t *restrict packed = panel->packed;
    for (size_t k = 0; p < TLD_TINY_PRIME && k < panel->depth; k += 2, packed += TLD_TILE) {
        const uint32_t *x = (const void *)(panel->sources[k] + panel->offset),
                       *y = (const void *)(panel->sources[k + 1] + panel->offset);
        for (size_t j = 0; j < TLD_TILE; j++)
            packed[j] = x[j] | y[j] << 16;
    }
    for (size_t k = 0; p >= TLD_TINY_PRIME && k < panel->depth; k++, packed += TLD_TILE) {
        const uint32_t *x = (const void *)(panel->sources[k] + panel->offset);
        for (size_t j = 0; j < TLD_TILE; j++)
            packed[j] = (tld_short_centre(x[j], p) & 0xffff) |
                        tld_short_centre(tld_short_reduce(x[j] << 8, p, reciprocal), p) << 16;
    }
}

static inline void tld_split_shorts(uint32_t *restrict pairs, const uint32_t *factors, size_t count,
                                    uint32_t p)
{
    for (size_t i = 0; p < TLD_TINY_PRIME && i < count / 2; i++)
        pairs[i] = factors[2 * i] | factors[2 * i + 1] << 16;
    for (size_t i = 0; p >= TLD_TINY_PRIME && i < count; i++) {
        uint32_t raised = tld_short_centre(factors[i], p) + 128;
        pairs[i] = (((raised & 255) - 128) & 0xffff) | raised >> 8 << 16;
    }
}

/* Adds a tile of signed sums to a target. */
static inline void tld_finish_shorts(uint32_t *restrict target, const uint32_t *sums, uint32_t p)
{
    const uint32_t reciprocal = UINT32_MAX / p, bias = reciprocal / 2 * p;
    for (size_t j = 0; j < TLD_TILE; j++)
        target[j] = tld_short_reduce(sums[j] + bias + target[j], p, reciprocal);
}

/* Adds a tile of 64-bit sums to a target, for p < 2^31. */
static inline void tld_finish_words(uint32_t *restrict target, const uint64_t *sums, uint32_t p)
{
    const uint32_t reciprocal = UINT32_MAX / p;
    const tld_shoup carry = tld_shoup_of(0 - reciprocal * p, p); /* 2^32 */
    for (size_t j = 0; j < TLD_TILE; j++) {
        uint32_t low = target[j] + tld_short_reduce((uint32_t)sums[j], p, reciprocal);
        target[j] = tld_shoup_add(low < low - p ? low : low - p, carry, (uint32_t)(sums[j] >> 32));
    }
}

#endif
