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

/* Rows are a whole number of tiles long. */
#define TLD_TILE 64
/* One call updates this many rows, over at most this many bytes, from at most this many sources. A
 * panel of bytes then fits the first-level cache. */
#define TLD_KERNEL_ROWS 4
#define TLD_PANEL_BYTES 256
#define TLD_PANEL_DEPTH 128

typedef enum {
    TLD_DIGIT_BITS, /* a byte that holds eight coefficients in F_2 */
    TLD_DIGIT_BYTE, /* a byte modulo an odd prime below 256 */
    TLD_DIGIT_WORD, /* 32 bits modulo any other prime */
} tld_digit;

/* Source rows, and the stretch of columns to work on. */
typedef struct {
    uint8_t *const *sources;
    size_t depth;         /* a multiple of the kernel's depth_step */
    size_t offset, bytes; /* multiples of TLD_TILE */
    uint32_t p;
    void *packed; /* aligned, with room for 2 TLD_PANEL_BYTES TLD_PANEL_DEPTH bytes */
} tld_panel;

typedef struct {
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
} tld_kernel;

/* All kernels, the fastest first, then NULL. */
extern const tld_kernel *const tld_kernels[];

extern const tld_kernel tld_bits_portable, tld_bytes_portable, tld_words_portable;
#if defined(__x86_64__)
extern const tld_kernel tld_bits_avx2, tld_bytes_avx2, tld_bits_avx512, tld_bytes_avx512;
#endif

/* The images of all low nibbles, then of all high ones. */
void tld_encode_nibbles(uint8_t *map, const uint8_t *images);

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

#endif
