/* The scan for AVX2, with each block as two vectors. */
#include "decode/search/kernels/scan.h"

#if defined(__x86_64__)
#include <immintrin.h>

static bool supported(void)
{
    return __builtin_cpu_supports("avx2");
}

__attribute__((target("avx2"))) static size_t find(const tld_scan *scan, size_t first, size_t end)
{
    const __m256i *block = (const __m256i *)(const void *)scan->blocks + 2 * first * scan->length;
    const __m256i least = _mm256_set1_epi16((short)scan->least), zero = {0};
    for (; first < end; first++) {
        __m256i totals[4] = {{0}};
        for (size_t i = 0; i < scan->length;) {
            __m256i runs[2] = {{0}};
            size_t stop = i + TLD_SCAN_RUN < scan->length ? i + TLD_SCAN_RUN : scan->length;
            for (; i < stop; i++, block += 2) {
                __m256i value = _mm256_set1_epi32((int)scan->word[i]);
                runs[0] = _mm256_sub_epi8(runs[0], _mm256_cmpeq_epi8(value, block[0]));
                runs[1] = _mm256_sub_epi8(runs[1], _mm256_cmpeq_epi8(value, block[1]));
            }
            for (size_t v = 0; v < 2; v++) {
                totals[v] = _mm256_add_epi16(totals[v], _mm256_unpacklo_epi8(runs[v], zero));
                totals[v + 2] =
                    _mm256_add_epi16(totals[v + 2], _mm256_unpackhi_epi8(runs[v], zero));
            }
        }
        __m256i most = _mm256_max_epu16(_mm256_max_epu16(totals[0], totals[1]),
                                        _mm256_max_epu16(totals[2], totals[3]));
        if (_mm256_movemask_epi8(_mm256_cmpeq_epi16(_mm256_max_epu16(most, least), most)))
            break;
    }
    return first;
}

const tld_scanner tld_scan_avx2 = {"avx2", supported, find};
#endif
