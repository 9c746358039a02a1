/* Seeded messages and error patterns. A seed gives the same result on every machine. */
#ifndef TORICLD_CHANNEL_H
#define TORICLD_CHANNEL_H

#include <toricld/code.h>
#include <toricld/plan.h>

TLD_BEGIN_API

typedef enum {
    TLD_CHANNEL_RANDOM,        /* uniform positions */
    TLD_CHANNEL_LINES,         /* the errors fill hyperplanes X_1 = a, one after another */
    TLD_CHANNEL_CORNER,        /* the errors fill a box at a corner of S */
    TLD_CHANNEL_CURVE,         /* the positions left alone fill oblique hyperplanes */
    TLD_CHANNEL_TWO_CODEWORDS, /* the errors move the word towards a near codeword */
    TLD_CHANNEL_WORST,         /* the hardest known for a plan: see tld_aim */
} tld_channel;

const char *tld_channel_name(tld_channel channel);
tld_status tld_channel_parse(tld_channel *channel, const char *name, tld_error *err);

/* Writes k uniform coefficients. */
tld_status tld_random_message(tld_elem *message, const tld_code *code, uint64_t seed,
                              tld_error *err);

/* Changes exactly `errors` positions of any word, in time n log n. */
tld_status tld_corrupt(tld_elem *word, const tld_code *code, tld_channel channel, size_t errors,
                       uint64_t seed, tld_error *err);

/* The worst channel of one plan; docs/mathematics.md describes it. Finding it is a search, so it is
 * kept for many words. The code must outlive it, and threads may share it. */
typedef struct tld_aim tld_aim;

tld_status tld_aim_new(tld_aim **aim, const tld_code *code, const tld_plan *plan, tld_error *err);
void tld_aim_free(tld_aim *aim);
/* As tld_corrupt, for that channel. */
tld_status tld_corrupt_aimed(tld_elem *word, const tld_aim *aim, size_t errors, uint64_t seed,
                             tld_error *err);
TLD_END_API

#include <toricld/superseded/channel.h>

#endif
