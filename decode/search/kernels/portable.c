/* The scan in plain C: the fallback, and the reference for the others. */
#include <stdlib.h>
#include <string.h>

#include "decode/search/kernels/scan.h"

static size_t find(const tld_scan *scan, size_t first, size_t end)
{
    for (; first < end; first++) {
        const uint8_t *block = scan->blocks + first * scan->length * TLD_SCAN_WORDS;
        uint16_t counts[TLD_SCAN_WORDS] = {0};
        for (size_t i = 0; i < scan->length; i++, block += TLD_SCAN_WORDS)
            for (size_t lane = 0; lane < TLD_SCAN_WORDS; lane++)
                counts[lane] = (uint16_t)(counts[lane] + (block[lane] == (uint8_t)scan->word[i]));
        unsigned any = 0;
        for (size_t lane = 0; lane < TLD_SCAN_WORDS; lane++)
            any |= counts[lane] >= scan->least;
        if (any)
            break;
    }
    return first;
}

static const tld_scanner portable = {"portable", NULL, find};

const tld_scanner *const tld_scanners[] = {
#if defined(__x86_64__)
    &tld_scan_avx512, &tld_scan_avx2,
#endif
    &portable, NULL};

const tld_scanner *tld_scanner_choose(void)
{
    const char *wanted = getenv("TORICLD_KERNEL");
    const tld_scanner *fastest = NULL;
    for (const tld_scanner *const *s = tld_scanners; *s; s++) {
        if ((*s)->supported && !(*s)->supported())
            continue;
        if (wanted && strcmp(wanted, (*s)->name) == 0)
            return *s;
        fastest = fastest ? fastest : *s;
    }
    return fastest;
}
