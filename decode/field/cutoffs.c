#include "decode/field/cutoffs.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define NEVER (SIZE_MAX / 64)
#define LOW                                                                                        \
    .product = 2, .piece = 1, .pieces = 3, .tree = 2, .evaluation = 2, .encoding = 0, .half = 1,   \
    .lift = 1, .lift_prime = 1, .search = 50, .side = 8, .erasing = true

static const tld_cutoffs tables[] = {
    {"measured", .strategy = TLD_FASTEST, .product = 64, .piece = 16, .pieces = 32, .tree = 48,
     .evaluation = 256, .encoding = 1, .half = TLD_MEASURED_HALF, .lift = 8, .lift_prime = 128,
     .search = 40000, .side = TLD_MEASURED_SIDE, .erasing = true},
    {"plain", .strategy = TLD_IN_ONE_PASS, .product = NEVER, .pieces = 0, .tree = NEVER,
     .evaluation = NEVER, .encoding = NEVER, .half = NEVER, .lift = NEVER, .lift_prime = NEVER,
     .search = 0, .side = 0},
    {"runs", .strategy = TLD_IN_RUNS, LOW},
    {"halves", .strategy = TLD_IN_HALVES, LOW},
};

const tld_cutoffs *tld_cutoffs_in_force(void)
{
    const char *wanted = getenv("TORICLD_CUTOFFS");
    for (size_t i = 0; wanted && i < sizeof tables / sizeof *tables; i++)
        if (strcmp(wanted, tables[i].name) == 0)
            return &tables[i];
    return tables;
}
