/* The scan for AVX-512. Two sums run side by side, as each addition waits for the one before. */
#include "decode/search/kernels/scan.h"

#if defined(__x86_64__)
#include <immintrin.h>

#define AVX512 __attribute__((target("avx512f,avx512bw")))

static bool supported(void)
{
    return __builtin_cpu_supports("avx512bw");
}

AVX512 static inline __m512i tally(__m512i sum, const __m512i *block, const uint32_t *word,
                                   size_t i)
{
    __mmask64 equal = _mm512_cmpeq_epi8_mask(_mm512_set1_epi32((int)word[i]), block[i]);
    return _mm512_mask_sub_epi8(sum, equal, sum, _mm512_set1_epi8(-1));
}

AVX512 static inline __m512i count(const __m512i *block, const uint32_t *word, size_t i, size_t end)
{
    __m512i even = {0}, odd = {0};
    for (; i + 1 < end; i += 2) {
        even = tally(even, block, word, i);
        odd = tally(odd, block, word, i + 1);
    }
    return _mm512_add_epi8(i < end ? tally(even, block, word, i) : even, odd);
}

AVX512 static bool has_long_match(const tld_scan *scan, const __m512i *block)
{
    __m512i low = {0}, high = {0}, zero = {0};
    for (size_t i = 0, left = scan->length; i < scan->length;
         i += TLD_SCAN_RUN, left -= TLD_SCAN_RUN) {
        __m512i run = count(block, scan->word, i, i + (left < TLD_SCAN_RUN ? left : TLD_SCAN_RUN));
        low = _mm512_add_epi16(low, _mm512_unpacklo_epi8(run, zero));
        high = _mm512_add_epi16(high, _mm512_unpackhi_epi8(run, zero));
    }
    return _mm512_cmpge_epu16_mask(_mm512_max_epu16(low, high),
                                   _mm512_set1_epi16((short)scan->least));
}

AVX512 static size_t find(const tld_scan *scan, size_t first, size_t end)
{
    size_t length = scan->length;
    const __m512i *block = (const __m512i *)(const void *)scan->blocks + first * length;
    const __m512i least = _mm512_set1_epi8((char)scan->least);
    for (; first < end; first++, block += length)
        if (length <= TLD_SCAN_RUN
                ? _mm512_cmpge_epu8_mask(count(block, scan->word, 0, length), least)
                : has_long_match(scan, block))
            break;
    return first;
}

const tld_scanner tld_scan_avx512 = {"avx512", supported, find};
#endif
