/* Marks a plain loop that the compiler should vectorise for each instruction set. The loader picks
 * the best version that the processor runs. It does that before ThreadSanitizer is ready, which
 * would crash. */
#ifndef TLD_BASE_VECTORISED_H
#define TLD_BASE_VECTORISED_H

#if defined(__x86_64__) && defined(__linux__) && !defined(__clang__) && __GNUC__ >= 12 &&          \
    !defined(__SANITIZE_THREAD__)
#define TLD_VECTORISED __attribute__((target_clones("arch=x86-64-v4", "avx2", "default")))
#else
#define TLD_VECTORISED
#endif

#endif
