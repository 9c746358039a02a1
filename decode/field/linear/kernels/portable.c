/* Kernels in plain C: the fallback, and the reference for the others. */
#include "base/vectorised.h"
#include "decode/field/linear/digits.h"
#include "decode/field/linear/kernels/kernel.h"

static void keep_images(uint8_t *map, const uint8_t *images)
{
    memcpy(map, images, 8);
}

/* Each bit of a source selects its image. */
static void add_bits(uint8_t *const *targets, size_t rows, const void *maps, const tld_panel *panel)
{
    const uint8_t *map = maps;
    for (size_t i = 0; i < rows; i++)
        for (size_t k = 0; k < panel->depth; k++, map += 8) {
            const uint8_t *source = panel->sources[k] + panel->offset;
            uint8_t *target = targets[i] + panel->offset, images[8];
            memcpy(images, map, sizeof images);
            for (size_t j = 0, bytes = panel->bytes; j < bytes; j += sizeof(tld_digits)) {
                tld_digits x = tld_digits_load(source + j), sum = tld_digits_load(target + j);
#pragma GCC unroll 8
                for (int b = 7; b >= 0; b--, x += x)
                    sum ^= (tld_digits)(x > 127) & images[b];
                tld_digits_store(target + j, sum);
            }
        }
}

static void add_bytes(uint8_t *const *targets, size_t rows, const void *maps,
                      const tld_panel *panel)
{
    const uint8_t *factor = maps;
    tld_small_modulus modulus = tld_small_modulus_of(panel->p);
    size_t bytes = panel->bytes;
    for (size_t i = 0; i < rows; i++) {
        uint32_t sums[TLD_PANEL_BYTES] = {0};
        for (size_t k = 0; k < panel->depth; k++, factor++)
            for (size_t j = 0; j < bytes; j++)
                sums[j] += (uint32_t)*factor * panel->sources[k][panel->offset + j];
        uint8_t *target = targets[i] + panel->offset;
        for (size_t j = 0; j < bytes; j++)
            target[j] = tld_small_reduce(sums[j] + target[j], modulus);
    }
}

/* Reduction is delayed to the end. Only for p past 2^28 can a sum reach 2^64, and there a multiple
 * of p is taken off as it grows. */
TLD_VECTORISED static void add_words(uint8_t *const *targets, size_t rows, const void *maps,
                                     const tld_panel *panel)
{
    enum {
        LANES = TLD_PANEL_BYTES / sizeof(uint32_t)
    };
    const uint32_t *factor = maps, p = panel->p;
    const uint64_t excess = (UINT64_C(1) << 63) / p * p;
    for (size_t i = 0; i < rows; i++) {
        uint64_t sums[LANES] = {0};
        for (size_t k = 0; k < panel->depth; k++, factor++) {
            const uint32_t *source = (const void *)(panel->sources[k] + panel->offset);
            for (size_t j = 0; j < LANES; j++)
                sums[j] += (uint64_t)*factor * source[j];
            for (size_t j = 0; p >> 28 && j < LANES; j++)
                sums[j] -= sums[j] >> 63 ? excess : 0;
        }
        uint32_t *target = (void *)(targets[i] + panel->offset);
        tld_finish_words(target, sums, p);
    }
}

const tld_kernel tld_bits_portable = {.name = "portable",
                                      .digit = TLD_DIGIT_BITS,
                                      .depth_step = 1,
                                      .map_bytes = 8,
                                      .encode = keep_images,
                                      .add = add_bits};
const tld_kernel tld_bytes_portable = {
    .name = "portable", .digit = TLD_DIGIT_BYTE, .depth_step = 1, .map_bytes = 1, .add = add_bytes};
const tld_kernel tld_shorts_portable = {.name = "portable",
                                        .digit = TLD_DIGIT_SHORT,
                                        .depth_step = 1,
                                        .map_bytes = 4,
                                        .add = add_words};
const tld_kernel tld_words_portable = {
    .name = "portable", .digit = TLD_DIGIT_WORD, .depth_step = 1, .map_bytes = 4, .add = add_words};
