/* The kernel for bits in AVX-512 with GFNI, where a map is an 8 x 8 matrix of bits. It keeps up to
 * 4 x 4 vectors of sums in registers, and repeats its last row where it is given fewer.
 *
 * In a small field the high bits of a byte are free. So of four sources, two or three are hosts and
 * carry the bits of the others, their guests, and so do the sums for four targets. Then 4 or 9
 * products do the work of 16.
 *
 *     up to 4 bits:  | c3 c2 c1 c0 a3 a2 a1 a0 | d3 d2 d1 d0 b3 b2 b1 b0 |
 *     up to 6 bits:  | d1 d0 a5 ... a0 | d3 d2 b5 ... b0 | d5 d4 c5 ... c0 |
 *
 * The four sources are from the four quarters of the depth. */
#include "decode/field/linear/kernels/kernel.h"

#if defined(__x86_64__)
#include <immintrin.h>
#include <string.h>

#include "decode/field/linear/digits.h"

#define GFNI __attribute__((target("avx512f,avx512bw,gfni")))
#define XOR3 0x96

static bool has_gfni(void)
{
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("gfni");
}

/* Byte 7 - i of the matrix says which input bits make output bit i. */
static void encode_matrix(uint8_t *map, const uint8_t *images)
{
    memset(map, 0, 8);
    for (int i = 0; i < 8; i++)
        for (int j = 0; j < 8; j++)
            map[7 - i] |= (uint8_t)((images[j] >> i & 1) << j);
}

GFNI static void add_nibbles(void *maps, const void *nibble_maps, const uint32_t *scalars,
                             size_t count)
{
    __m512i table[4];
    memcpy(table, nibble_maps, sizeof table);
    for (size_t k = 0; k < count; k += 8) {
        __m512i c = _mm512_cvtepu32_epi64(_mm256_loadu_si256((const void *)(scalars + k)));
        _mm512_storeu_si512(
            (uint64_t *)maps + k,
            _mm512_permutex2var_epi64(table[0], c, table[1]) ^
                _mm512_permutex2var_epi64(table[2], _mm512_srli_epi64(c, 4), table[3]));
    }
}

/* With four hosts there are no guests. A host keeps twice as many bits as there are hosts. */
static inline size_t hosts_for(int degree)
{
    return degree <= 4 ? 2 : 3;
}

static inline size_t guest_of(size_t host, size_t hosts)
{
    return hosts == 3 ? 3 : host + 2;
}

/* How far the guest's bits move up. */
static inline unsigned lift_of(size_t host, size_t hosts)
{
    return hosts == 3 ? 6 - 2 * (unsigned)host : 4;
}

GFNI static inline __m512i guest_bits(size_t hosts)
{
    return _mm512_set1_epi8((char)(255 << 2 * hosts));
}

/* The bytes of a host, with their share of the guest's. */
GFNI static inline __m512i lodge(__m512i own, __m512i guest, size_t host, size_t hosts)
{
    return own | (_mm512_slli_epi64(guest, lift_of(host, hosts)) & guest_bits(hosts));
}

/* A matrix has a bit of each byte for an input, and a byte for an output, the last one first. */
GFNI TLD_SPECIALISED void fuse_maps(uint64_t *maps, size_t depth, size_t hosts)
{
    const __m512i guest_outputs = _mm512_set1_epi64((long long)(UINT64_MAX >> 16 * hosts));
    for (size_t k = 0, quarter = depth / 4; k < quarter; k += 8) {
        __mmask8 inside = (__mmask8)(quarter - k < 8 ? (1U << (quarter - k)) - 1 : 255);
        __m512i M[4][4];
#pragma GCC unroll 16
        for (size_t cell = 0; cell < 16; cell++)
            M[cell / 4][cell % 4] = _mm512_loadu_si512(maps + cell * quarter + k);
#pragma GCC unroll 3
        for (size_t j = 0; j < hosts; j++) {
#pragma GCC unroll 4
            for (size_t i = 0; i < 4; i++)
                M[i][j] = lodge(M[i][j], M[i][guest_of(j, hosts)], j, hosts);
#pragma GCC unroll 3
            for (size_t i = 0; i < hosts; i++)
                _mm512_mask_storeu_epi64(
                    maps + (4 * i + j) * quarter + k, inside,
                    M[i][j] | (_mm512_srli_epi64(M[guest_of(i, hosts)][j], 8 * lift_of(i, hosts)) &
                               guest_outputs));
        }
    }
}

GFNI static void fuse(void *maps, size_t depth, int degree)
{
    if (hosts_for(degree) == 2)
        fuse_maps(maps, depth, 2);
    else
        fuse_maps(maps, depth, 3);
}

GFNI static void pack_bits(const tld_panel *panel)
{
    __m512i *packed = panel->packed;
    tld_prefetch_next(panel->sources, panel->depth, panel);
    for (size_t k = 0; k < panel->depth; k++)
        for (size_t v = 0; v < 4; v++)
            if (64 * v < panel->bytes)
                packed[4 * k + v] = _mm512_loadu_si512(panel->sources[k] + panel->offset + 64 * v);
}

GFNI static void pack_crowded(const tld_panel *panel)
{
    const size_t hosts = hosts_for(panel->degree), quarter = panel->depth / 4,
                 vectors = panel->bytes / 64;
    __m512i *packed = panel->packed;
    tld_prefetch_next(panel->sources, panel->depth, panel);
    for (size_t j = 0; j < hosts; j++)
        for (size_t k = 0; k < quarter; k++, packed += 4) {
            const uint8_t *own = panel->sources[j * quarter + k] + panel->offset;
            const uint8_t *guest = panel->sources[guest_of(j, hosts) * quarter + k] + panel->offset;
            for (size_t v = 0; v < vectors; v++)
                packed[v] = lodge(_mm512_loadu_si512(own + 64 * v),
                                  _mm512_loadu_si512(guest + 64 * v), j, hosts);
        }
}

/* Otherwise GCC 12 loads a source anew for each target. */
GFNI static inline __m512i in_register(__m512i x)
{
    __asm__("" : "+v"(x));
    return x;
}

GFNI TLD_SPECIALISED void add_vectors(uint8_t *const *targets, size_t rows, const void *maps,
                                      const tld_panel *panel, size_t hosts, size_t vectors)
{
    const __m512i *packed = panel->packed;
    const long long *map[4];
    __m512i sums[4][4] = {{{0}}};
    tld_prefetch_next(targets, rows, panel);
    for (size_t i = 0; i < 4; i++)
        map[i] = (const long long *)maps + (i < rows ? i : rows - 1) * panel->depth;
    for (size_t k = 0, depth = panel->depth * hosts / 4; k < depth; k += 2, packed += 8) {
        __m512i x[2][4];
#pragma GCC unroll 8
        for (size_t cell = 0; cell < 2 * vectors; cell++)
            x[cell % 2][cell / 2] = in_register(packed[cell % 2 * 4 + cell / 2]);
#pragma GCC unroll 4
        for (size_t i = 0; i < hosts; i++) {
            __m512i even = _mm512_set1_epi64(map[i][k]), odd = _mm512_set1_epi64(map[i][k + 1]);
#pragma GCC unroll 4
            for (size_t v = 0; v < vectors; v++)
                sums[i][v] = _mm512_ternarylogic_epi64(
                    sums[i][v], _mm512_gf2p8affine_epi64_epi8(x[0][v], even, 0),
                    _mm512_gf2p8affine_epi64_epi8(x[1][v], odd, 0), XOR3);
        }
    }
#pragma GCC unroll 16
    for (size_t cell = 0; cell < 16; cell++) {
        size_t i = cell / 4, v = cell % 4;
        if (hosts < 4 && i < hosts) {
            sums[guest_of(i, hosts)][v] |=
                _mm512_srli_epi64(sums[i][v] & guest_bits(hosts), lift_of(i, hosts));
            sums[i][v] &= ~guest_bits(hosts);
        }
        if (i < rows && v < vectors) {
            uint8_t *target = targets[i] + panel->offset + 64 * v;
            _mm512_storeu_si512(target, _mm512_loadu_si512(target) ^ sums[i][v]);
        }
    }
}

GFNI TLD_SPECIALISED void add_panel(uint8_t *const *targets, size_t rows, const void *maps,
                                    const tld_panel *panel, size_t hosts)
{
    if (panel->bytes == 256)
        add_vectors(targets, rows, maps, panel, hosts, 4);
    else if (panel->bytes == 192)
        add_vectors(targets, rows, maps, panel, hosts, 3);
    else if (panel->bytes == 128)
        add_vectors(targets, rows, maps, panel, hosts, 2);
    else
        add_vectors(targets, rows, maps, panel, hosts, 1);
}

GFNI static void add_bits(uint8_t *const *targets, size_t rows, const void *maps,
                          const tld_panel *panel)
{
    add_panel(targets, rows, maps, panel, 4);
}

GFNI static void add_crowded(uint8_t *const *targets, size_t rows, const void *maps,
                             const tld_panel *panel)
{
    if (hosts_for(panel->degree) == 2)
        add_panel(targets, rows, maps, panel, 2);
    else
        add_panel(targets, rows, maps, panel, 3);
}

static const tld_kernel crowded = {
    .depth_step = 8, .map_bytes = 8, .pack = pack_crowded, .add = add_crowded, .fuse = fuse};
const tld_kernel tld_bits_avx512 = {.name = "avx512",
                                    .digit = TLD_DIGIT_BITS,
                                    .supported = has_gfni,
                                    .depth_step = 2,
                                    .map_bytes = 8,
                                    .encode = encode_matrix,
                                    .pack = pack_bits,
                                    .add = add_bits,
                                    .add_nibbles = add_nibbles,
                                    .crowded = &crowded};
#endif
