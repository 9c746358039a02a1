/* Kernels for AVX2: nibble tables by byte shuffles, and 16-bit products summed in pairs. */
#include "decode/field/linear/kernels/kernel.h"

#if defined(__x86_64__)
#include <immintrin.h>
#include <string.h>

#define AVX2 __attribute__((target("avx2")))

static bool supported(void)
{
    return __builtin_cpu_supports("avx2");
}

AVX2 static inline __m256i load(const uint8_t *at)
{
    return _mm256_loadu_si256((const void *)at);
}

/* The images of all low nibbles, then of all high ones. */
static void encode_nibbles(uint8_t *map, const uint8_t *images)
{
    for (int half = 0; half < 2; half++, map += 16, images += 4) {
        map[0] = 0;
        for (unsigned x = 1; x < 16; x++)
            map[x] = map[x & (x - 1)] ^ images[__builtin_ctz(x)];
    }
}

/* For each 32 bytes of each source, the low nibbles and then the high ones. */
AVX2 static void pack_bits(const tld_panel *panel)
{
    __m256i *packed = panel->packed, nibble = _mm256_set1_epi8(15);
    for (size_t k = 0; k < panel->depth; k++)
        for (size_t v = 0; v < panel->bytes / 32; v++) {
            __m256i x = load(panel->sources[k] + panel->offset + 32 * v);
            packed[16 * k + 2 * v] = _mm256_and_si256(x, nibble);
            packed[16 * k + 2 * v + 1] = _mm256_and_si256(_mm256_srli_epi16(x, 4), nibble);
        }
}

AVX2 static void add_bits(uint8_t *const *targets, size_t rows, const void *maps,
                          const tld_panel *panel)
{
    const __m128i *map = maps;
    for (size_t i = 0; i < rows; i++) {
        const __m256i *packed = panel->packed;
        __m256i sums[8] = {{0}};
        for (size_t k = 0; k < panel->depth; k++, map += 2, packed += 16) {
            __m256i low = _mm256_broadcastsi128_si256(map[0]),
                    high = _mm256_broadcastsi128_si256(map[1]);
            for (size_t v = 0; v < 8; v++)
                sums[v] ^= _mm256_shuffle_epi8(low, packed[2 * v]) ^
                           _mm256_shuffle_epi8(high, packed[2 * v + 1]);
        }
        uint8_t *target = targets[i] + panel->offset;
        for (size_t v = 0; v < 8; v++)
            if (32 * v < panel->bytes)
                _mm256_storeu_si256((void *)(target + 32 * v), load(target + 32 * v) ^ sums[v]);
    }
}

/* Tile by tile, each pair of sources interleaved as 16-bit values. */
AVX2 static void pack_bytes(const tld_panel *panel)
{
    uint32_t *restrict packed = panel->packed;
    for (size_t at = panel->offset; at < panel->offset + panel->bytes; at += TLD_TILE)
        for (size_t k = 0; k < panel->depth; k += 2, packed += TLD_TILE) {
            const uint8_t *even = panel->sources[k] + at, *odd = panel->sources[k + 1] + at;
            for (size_t j = 0; j < TLD_TILE; j++)
                packed[j] = even[j] | (uint32_t)odd[j] << 16;
        }
}

AVX2 static void add_bytes(uint8_t *const *targets, size_t rows, const void *maps,
                           const tld_panel *panel)
{
    tld_small_modulus modulus = tld_small_modulus_of(panel->p);
    const __m256i *tile = panel->packed;
    for (size_t at = panel->offset; at < panel->offset + panel->bytes;
         at += TLD_TILE, tile += 4 * panel->depth)
        for (size_t i = 0; i < rows; i++) {
            __m256i sums[8] = {{0}};
            for (size_t k = 0; k < panel->depth; k += 2) {
                int32_t pair;
                memcpy(&pair, (const uint16_t *)maps + i * panel->depth + k, sizeof pair);
                for (size_t v = 0; v < 8; v++)
                    sums[v] = _mm256_add_epi32(
                        sums[v], _mm256_madd_epi16(_mm256_set1_epi32(pair), tile[4 * k + v]));
            }
            uint32_t lanes[TLD_TILE];
            for (size_t v = 0; v < 8; v++)
                _mm256_storeu_si256((void *)(lanes + 8 * v), sums[v]);
            uint8_t *target = targets[i] + at;
            for (size_t j = 0; j < TLD_TILE; j++)
                target[j] = tld_small_reduce(lanes[j] + target[j], modulus);
        }
}

AVX2 static void pack_shorts(const tld_panel *panel)
{
    tld_pack_shorts(panel);
}

AVX2 static void add_shorts(uint8_t *const *targets, size_t rows, const void *maps,
                            const tld_panel *panel)
{
    const __m256i *packed = panel->packed;
    uint32_t pairs[TLD_PANEL_DEPTH], lanes[TLD_TILE];
    for (size_t i = 0; i < rows; i++) {
        __m256i sums[8] = {{0}};
        tld_split_shorts(pairs, (const uint32_t *)maps + i * panel->depth, panel->depth, panel->p);
        for (size_t k = 0; k < tld_short_pairs(panel); k++)
            for (size_t v = 0; v < 8; v++)
                sums[v] =
                    _mm256_add_epi32(sums[v], _mm256_madd_epi16(_mm256_set1_epi32((int)pairs[k]),
                                                                packed[8 * k + v]));
        for (size_t v = 0; v < 8; v++)
            _mm256_storeu_si256((void *)(lanes + 8 * v), sums[v]);
        tld_finish_shorts((void *)(targets[i] + panel->offset), lanes, panel->p);
    }
}

const tld_kernel tld_shorts_avx2 = {.name = "avx2",
                                    .digit = TLD_DIGIT_SHORT,
                                    .supported = supported,
                                    .depth_step = 2,
                                    .map_bytes = 4,
                                    .pack = pack_shorts,
                                    .add = add_shorts};
const tld_kernel tld_bits_avx2 = {.name = "avx2",
                                  .digit = TLD_DIGIT_BITS,
                                  .supported = supported,
                                  .depth_step = 1,
                                  .map_bytes = 32,
                                  .encode = encode_nibbles,
                                  .pack = pack_bits,
                                  .add = add_bits};
const tld_kernel tld_bytes_avx2 = {.name = "avx2",
                                   .digit = TLD_DIGIT_BYTE,
                                   .supported = supported,
                                   .depth_step = 2,
                                   .map_bytes = 2,
                                   .pack = pack_bytes,
                                   .add = add_bytes};
#endif
