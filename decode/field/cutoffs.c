#include "decode/field/cutoffs.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define NEVER (SIZE_MAX / 64)
#define LOW                                                                                        \
    .product = 2, .toom = 2, .toom_pieces = 3, .tree = 2, .evaluation = 2, .encoding = 0,          \
    .half = 1, .lift = 1, .lift_prime = 1

static tld_cutoffs tables[] = {
    {"measured", TLD_FASTEST, .product = 64, .toom = 64, .toom_pieces = 32, .tree = 64,
     .evaluation = 256, .encoding = 1, .half = 512, .lift = 8, .lift_prime = 128},
    {"plain", TLD_IN_ONE_PASS, .product = NEVER, .toom = NEVER, .tree = NEVER, .evaluation = NEVER,
     .encoding = NEVER, .half = NEVER, .lift = NEVER, .lift_prime = NEVER},
    {"runs", TLD_IN_RUNS, LOW},
    {"halves", TLD_IN_HALVES, LOW},
};

const tld_cutoffs *tld_cutoffs_in_force(void)
{
    const char *wanted = getenv("TORICLD_CUTOFFS");
    if (getenv("TUNE")) {
        size_t *t = &tables[0].product;
        char *s = getenv("TUNE");
        for (int i = 0; *s; i++)
            t[i] = strtoul(s, &s, 10);
    } // TUNE
    for (size_t i = 0; wanted && i < sizeof tables / sizeof *tables; i++)
        if (strcmp(wanted, tables[i].name) == 0)
            return &tables[i];
    return tables;
}
