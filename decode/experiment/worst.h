/* The error pattern that is hardest for a plan. */
#ifndef TLD_DECODE_WORST_H
#define TLD_DECODE_WORST_H

#include <toricld/channel.h>

/* Errors at `weight` of the struck positions defeat the plan. They are where a product of binomials
 * in the bottom layer has no zero of order r, or for multistage a block that blinds a stage. Fewer
 * errors than that, or more than `most`, are those of the other channel. */
struct tld_aim {
    const tld_code *code;
    size_t weight; /* n + 1 if all patterns are alike to the plan */
    size_t most;
    tld_channel otherwise;
    tld_elem *values; /* NULL, or those of the errors up to one factor; 0 stands for a random one */
    bool struck[];
};

/* As tld_corrupt. Unless the aim is NULL, its positions get their errors first. */
tld_status tld_corrupt_by(tld_elem *word, const tld_code *code, tld_channel channel,
                          const tld_aim *aim, size_t errors, uint64_t seed, tld_error *err);

#endif
