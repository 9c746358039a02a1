/* Superseded, and kept for the programs that use it. channel.h includes this file. */
#ifndef TORICLD_SUPERSEDED_CHANNEL_H
#define TORICLD_SUPERSEDED_CHANNEL_H

#include <toricld/channel.h>

TLD_BEGIN_API

#ifndef TLD_NO_SUPERSEDED

/* Use tld_aim_new and tld_corrupt_aimed, which this calls for each word. */
tld_status tld_corrupt_worst(tld_elem *word, const tld_code *code, const tld_plan *plan,
                             size_t errors, uint64_t seed, tld_error *err);

#endif

TLD_END_API

#endif
