#include "decode/field/linear/kernels/kernel.h"

const tld_kernel *const tld_kernels[] = {
#if defined(__x86_64__)
    &tld_bits_avx512,
    &tld_bytes_avx512,
    &tld_bits_avx2,
    &tld_bytes_avx2,
    &tld_shorts_avx512,
    &tld_shorts_avx2,
    &tld_words_avx512,
#endif
    &tld_bits_portable,
    &tld_bytes_portable,
    &tld_shorts_portable,
    &tld_words_portable,
    NULL};
