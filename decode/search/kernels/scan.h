/* The innermost loop of the search: one word against many, which are stored position by position.
 *
 *     block:  | position 0 of 64 words | position 1 of the same words | ...
 */
#ifndef TLD_DECODE_SCAN_H
#define TLD_DECODE_SCAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define TLD_SCAN_WORDS 64
/* Agreements are counted in bytes over this many positions at a time, and in 16 bits in all. */
#define TLD_SCAN_RUN 255
#define TLD_SCAN_MAX_LENGTH 65535

typedef struct {
    const uint8_t *blocks; /* aligned to TLD_SCAN_WORDS */
    size_t length;
    const uint32_t *word; /* each byte four times over, which is quicker to spread */
    unsigned least;
} tld_scan;

typedef struct {
    const char *name;
    bool (*supported)(void); /* NULL if it always is */
    /* The first block from `first` on with a word that agrees in `least` positions, or `end`. */
    size_t (*find)(const tld_scan *scan, size_t first, size_t end);
} tld_scanner;

/* All, the fastest first, then NULL. */
extern const tld_scanner *const tld_scanners[];
extern const tld_scanner tld_scan_avx512, tld_scan_avx2;

/* The fastest that the processor supports, among those named by $TORICLD_KERNEL if any is. */
const tld_scanner *tld_scanner_choose(void);

#endif
