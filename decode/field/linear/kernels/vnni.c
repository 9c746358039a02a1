/* Kernels for odd primes in AVX-512 with VNNI. Each keeps a block of sums in registers, and repeats
 * its last row where it is given fewer. */
#include "decode/field/linear/kernels/kernel.h"

#if defined(__x86_64__)
#include <immintrin.h>
#include <string.h>

#define VNNI __attribute__((target("avx512f,avx512bw,avx512vnni")))

static bool has_vnni(void)
{
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vnni");
}

/* Tile by tile, each four sources interleaved as signed bytes. Unpacking permutes the columns, and
 * the packing in add_bytes puts them back. */
VNNI static void pack_bytes(const tld_panel *panel)
{
    __m512i *packed = panel->packed, p = _mm512_set1_epi8((char)panel->p);
    tld_prefetch_next(panel->sources, panel->depth, panel);
    for (size_t at = panel->offset; at < panel->offset + panel->bytes; at += TLD_TILE)
        for (size_t k = 0; k < panel->depth; k += 4, packed += 4) {
            __m512i x[4];
            for (size_t i = 0; i < 4; i++) {
                x[i] = _mm512_loadu_si512(panel->sources[k + i] + at);
                x[i] = _mm512_mask_sub_epi8(x[i], _mm512_movepi8_mask(x[i]), x[i], p);
            }
            __m512i a = _mm512_unpacklo_epi8(x[0], x[1]), b = _mm512_unpacklo_epi8(x[2], x[3]);
            __m512i c = _mm512_unpackhi_epi8(x[0], x[1]), d = _mm512_unpackhi_epi8(x[2], x[3]);
            packed[0] = _mm512_unpacklo_epi16(a, b);
            packed[1] = _mm512_unpackhi_epi16(a, b);
            packed[2] = _mm512_unpacklo_epi16(c, d);
            packed[3] = _mm512_unpackhi_epi16(c, d);
        }
}

/* tld_small_reduce without its last step: the result is below 2p. */
VNNI static inline __m512i nearly_reduce(__m512i x, tld_small_modulus m)
{
    x = _mm512_dpwssd_epi32(x & _mm512_set1_epi32(4095), _mm512_srli_epi32(x, 12),
                            _mm512_set1_epi32((int)m.fold));
    __m512i quotient =
        _mm512_srli_epi32(_mm512_mullo_epi32(x, _mm512_set1_epi32((int)m.reciprocal)), 20);
    return _mm512_dpwssd_epi32(x, quotient, _mm512_set1_epi32((uint16_t)-m.p));
}

/* Adds a byte of the target to each 16-bit value below 2p, and reduces. */
VNNI static inline __m512i finish(__m512i x, __m512i target, uint32_t prime)
{
    __m512i p = _mm512_set1_epi16((short)prime);
    x = _mm512_add_epi16(_mm512_min_epu16(x, _mm512_sub_epi16(x, p)), target);
    return _mm512_min_epu16(x, _mm512_sub_epi16(x, p));
}

VNNI static void add_bytes(uint8_t *const *targets, size_t rows, const void *maps,
                           const tld_panel *panel)
{
    const tld_small_modulus m = tld_small_modulus_of(panel->p);
    /* A multiple of p above 128 * 255 * TLD_PANEL_DEPTH keeps the sums positive. */
    const __m512i bias = _mm512_set1_epi32((int)((1U << 23) / m.p * m.p)), zero = {0};
    const __m512i *packed = panel->packed;
    const uint8_t *map[4];
    tld_prefetch_next(targets, rows, panel);
    for (size_t i = 0; i < 4; i++)
        map[i] = (const uint8_t *)maps + (i < rows ? i : rows - 1) * panel->depth;
    for (size_t at = panel->offset, end = at + panel->bytes; at < end; at += TLD_TILE) {
        __m512i sums[4][4];
#pragma GCC unroll 16
        for (size_t cell = 0; cell < 16; cell++)
            sums[cell / 4][cell % 4] = bias;
        for (size_t k = 0; k < panel->depth; k += 4, packed += 4) {
#pragma GCC unroll 4
            for (size_t i = 0; i < 4; i++) {
                int32_t four;
                memcpy(&four, map[i] + k, sizeof four);
                __m512i factors = _mm512_set1_epi32(four);
                /* With the intrinsic, GCC 12 copies every accumulator on every step. */
#pragma GCC unroll 4
                for (size_t v = 0; v < 4; v++) {
                    __m512i sum = sums[i][v];
                    __asm__("vpdpbusd %2, %1, %0" : "+v"(sum) : "v"(factors), "v"(packed[v]));
                    sums[i][v] = sum;
                }
            }
        }
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++) {
            if (i >= rows)
                break;
            __m512i old = _mm512_loadu_si512(targets[i] + at);
            __m512i low =
                _mm512_packus_epi32(nearly_reduce(sums[i][0], m), nearly_reduce(sums[i][1], m));
            __m512i high =
                _mm512_packus_epi32(nearly_reduce(sums[i][2], m), nearly_reduce(sums[i][3], m));
            _mm512_storeu_si512(
                targets[i] + at,
                _mm512_packus_epi16(finish(low, _mm512_unpacklo_epi8(old, zero), m.p),
                                    finish(high, _mm512_unpackhi_epi8(old, zero), m.p)));
        }
    }
}

VNNI static void pack_shorts(const tld_panel *panel)
{
    tld_prefetch_next(panel->sources, panel->depth, panel);
    tld_pack_shorts(panel);
}

VNNI static void add_shorts(uint8_t *const *targets, size_t rows, const void *maps,
                            const tld_panel *panel)
{
    const __m512i *packed = panel->packed;
    const size_t depth = tld_short_pairs(panel);
    uint32_t pairs[4 * TLD_PANEL_DEPTH];
    const uint32_t *map[4];
    __m512i sums[4][4] = {{{0}}};
    tld_prefetch_next(targets, rows, panel);
    tld_split_shorts(pairs, maps, rows * panel->depth, panel->p);
    for (size_t i = 0; i < 4; i++)
        map[i] = pairs + (i < rows ? i : rows - 1) * depth;
    for (size_t k = 0; k < depth; k++, packed += 4) {
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++) {
            __m512i factor = _mm512_set1_epi32((int)map[i][k]);
#pragma GCC unroll 4
            for (size_t v = 0; v < 4; v++) {
                __m512i sum = sums[i][v];
                __asm__("vpdpwssd %2, %1, %0" : "+v"(sum) : "v"(factor), "v"(packed[v]));
                sums[i][v] = sum;
            }
        }
    }
    uint32_t lanes[4 * TLD_TILE];
#pragma GCC unroll 16
    for (size_t cell = 0; cell < 16; cell++)
        _mm512_storeu_si512(lanes + 16 * cell, sums[cell / 4][cell % 4]);
    for (size_t i = 0; i < rows; i++)
        tld_finish_shorts((void *)(targets[i] + panel->offset), lanes + i * TLD_TILE, panel->p);
}

/* Adds 64-bit products for two rows. Each vector of a source gives its even and its odd words. */
VNNI static void add_two_rows(uint64_t sums[2][TLD_TILE], const uint32_t *first,
                              const uint32_t *second, const tld_panel *panel)
{
    const __m512i low = _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11),
                  high = _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15);
    __m512i even[2][4] = {{{0}}}, odd[2][4] = {{{0}}};
    for (size_t k = 0; k < panel->depth; k++) {
        const __m512i factors[2] = {_mm512_set1_epi32((int)first[k]),
                                    _mm512_set1_epi32((int)second[k])};
#pragma GCC unroll 4
        for (size_t v = 0; v < 4; v++) {
            __m512i x = _mm512_loadu_si512(panel->sources[k] + panel->offset + 64 * v);
            __asm__("" : "+v"(x)); /* or GCC 12 loads it three times */
            __m512i y = _mm512_srli_epi64(x, 32);
#pragma GCC unroll 2
            for (size_t i = 0; i < 2; i++) {
                even[i][v] += _mm512_mul_epu32(x, factors[i]);
                odd[i][v] += _mm512_mul_epu32(y, factors[i]);
            }
        }
    }
#pragma GCC unroll 8
    for (size_t cell = 0; cell < 8; cell++) {
        size_t i = cell / 4, v = cell % 4;
        _mm512_storeu_si512(sums[i] + 16 * v,
                            _mm512_permutex2var_epi64(even[i][v], low, odd[i][v]));
        _mm512_storeu_si512(sums[i] + 16 * v + 8,
                            _mm512_permutex2var_epi64(even[i][v], high, odd[i][v]));
    }
}

/* From 2^28 on the sums need the care of the portable kernel. */
VNNI static void add_words(uint8_t *const *targets, size_t rows, const void *maps,
                           const tld_panel *panel)
{
    if (panel->p >> 28) {
        tld_words_portable.add(targets, rows, maps, panel);
        return;
    }
    for (size_t i = 0; i < rows; i += 2) {
        const uint32_t *factors = (const uint32_t *)maps + i * panel->depth;
        uint64_t sums[2][TLD_TILE];
        add_two_rows(sums, factors, factors + (i + 1 < rows ? panel->depth : 0), panel);
        for (size_t j = i; j < rows && j < i + 2; j++)
            tld_finish_words((void *)(targets[j] + panel->offset), sums[j - i], panel->p);
    }
}

const tld_kernel tld_words_avx512 = {.name = "avx512",
                                     .digit = TLD_DIGIT_WORD,
                                     .supported = has_vnni,
                                     .depth_step = 1,
                                     .map_bytes = 4,
                                     .add = add_words};
const tld_kernel tld_shorts_avx512 = {.name = "avx512",
                                      .digit = TLD_DIGIT_SHORT,
                                      .supported = has_vnni,
                                      .depth_step = 2,
                                      .map_bytes = 4,
                                      .pack = pack_shorts,
                                      .add = add_shorts};
const tld_kernel tld_bytes_avx512 = {.name = "avx512",
                                     .digit = TLD_DIGIT_BYTE,
                                     .supported = has_vnni,
                                     .depth_step = 4,
                                     .map_bytes = 1,
                                     .pack = pack_bytes,
                                     .add = add_bytes};
#endif
