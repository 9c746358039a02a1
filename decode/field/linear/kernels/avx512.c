/* Kernels for AVX-512: bit matrices by GFNI, and byte products summed in fours by VNNI. Each keeps
 * a 4 x 4 block of vectors in registers, and repeats its last row where it is given fewer. */
#include "decode/field/linear/kernels/kernel.h"

#if defined(__x86_64__)
#include <immintrin.h>
#include <string.h>

#include "decode/field/linear/digits.h"

#define GFNI __attribute__((target("avx512f,avx512bw,gfni")))
#define VNNI __attribute__((target("avx512f,avx512bw,avx512vnni")))
#define XOR3 0x96

static bool has_gfni(void)
{
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("gfni");
}

static bool has_vnni(void)
{
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vnni");
}

/* Byte 7 - i of the matrix says which input bits make output bit i. */
static void encode_matrix(uint8_t *map, const uint8_t *images)
{
    memset(map, 0, 8);
    for (int i = 0; i < 8; i++)
        for (int j = 0; j < 8; j++)
            map[7 - i] |= (uint8_t)((images[j] >> i & 1) << j);
}

/* The next panel of each row is on its way from memory while this one is computed. */
static inline void prefetch_next(uint8_t *const *rows, size_t count, const tld_panel *panel)
{
    for (size_t i = 0; i < count; i++)
        for (size_t at = 0; at < TLD_PANEL_BYTES; at += TLD_TILE)
            __builtin_prefetch(rows[i] + panel->offset + TLD_PANEL_BYTES + at, 0, 2);
}

GFNI static void pack_bits(const tld_panel *panel)
{
    __m512i *packed = panel->packed;
    prefetch_next(panel->sources, panel->depth, panel);
    for (size_t k = 0; k < panel->depth; k++)
        for (size_t v = 0; v < 4; v++)
            if (64 * v < panel->bytes)
                packed[4 * k + v] = _mm512_loadu_si512(panel->sources[k] + panel->offset + 64 * v);
}

GFNI TLD_SPECIALISED void add_vectors(uint8_t *const *targets, size_t rows, const void *maps,
                                      const tld_panel *panel, size_t vectors)
{
    const __m512i *packed = panel->packed;
    const long long *map[4];
    __m512i sums[4][4] = {{{0}}};
    prefetch_next(targets, rows, panel);
    for (size_t i = 0; i < 4; i++)
        map[i] = (const long long *)maps + (i < rows ? i : rows - 1) * panel->depth;
    for (size_t k = 0; k < panel->depth; k += 2, packed += 8) {
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++) {
            __m512i even = _mm512_set1_epi64(map[i][k]), odd = _mm512_set1_epi64(map[i][k + 1]);
#pragma GCC unroll 4
            for (size_t v = 0; v < vectors; v++)
                sums[i][v] = _mm512_ternarylogic_epi64(
                    sums[i][v], _mm512_gf2p8affine_epi64_epi8(packed[v], even, 0),
                    _mm512_gf2p8affine_epi64_epi8(packed[4 + v], odd, 0), XOR3);
        }
    }
#pragma GCC unroll 16
    for (size_t cell = 0; cell < 16; cell++) {
        size_t i = cell / 4, v = cell % 4;
        if (i < rows && v < vectors) {
            uint8_t *target = targets[i] + panel->offset + 64 * v;
            _mm512_storeu_si512(target, _mm512_loadu_si512(target) ^ sums[i][v]);
        }
    }
}

GFNI static void add_bits(uint8_t *const *targets, size_t rows, const void *maps,
                          const tld_panel *panel)
{
    switch (panel->bytes / 64) {
    case 1:
        add_vectors(targets, rows, maps, panel, 1);
        break;
    case 2:
        add_vectors(targets, rows, maps, panel, 2);
        break;
    case 3:
        add_vectors(targets, rows, maps, panel, 3);
        break;
    default:
        add_vectors(targets, rows, maps, panel, 4);
    }
}

/* Tile by tile, each four sources interleaved as signed bytes. Unpacking permutes the columns, and
 * the packing in add_bytes puts them back. */
VNNI static void pack_bytes(const tld_panel *panel)
{
    __m512i *packed = panel->packed, p = _mm512_set1_epi8((char)panel->p);
    prefetch_next(panel->sources, panel->depth, panel);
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
    prefetch_next(targets, rows, panel);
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
    tld_pack_shorts(panel);
}

VNNI static void add_shorts(uint8_t *const *targets, size_t rows, const void *maps,
                            const tld_panel *panel)
{
    const __m512i *packed = panel->packed;
    uint32_t pairs[4 * TLD_PANEL_DEPTH];
    const uint32_t *map[4];
    __m512i sums[4][4] = {{{0}}};
    prefetch_next(targets, rows, panel);
    tld_split_shorts(pairs, maps, rows * panel->depth, panel->p);
    for (size_t i = 0; i < 4; i++)
        map[i] = pairs + (i < rows ? i : rows - 1) * panel->depth;
    for (size_t k = 0; k < panel->depth; k++, packed += 4) {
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

const tld_kernel tld_shorts_avx512 = {"avx512", TLD_DIGIT_SHORT, has_vnni,  1, 4,
                                      NULL,     pack_shorts,     add_shorts};
const tld_kernel tld_bits_avx512 = {"avx512", TLD_DIGIT_BITS, has_gfni,  2,
                                    8,        encode_matrix,  pack_bits, add_bits};
const tld_kernel tld_bytes_avx512 = {"avx512", TLD_DIGIT_BYTE, has_vnni,   4,
                                     1,        NULL,           pack_bytes, add_bytes};
#endif
