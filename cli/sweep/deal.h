/* Dealing the points of a sweep to shards. */
#ifndef CLI_SWEEP_DEAL_H
#define CLI_SWEEP_DEAL_H

#include <toricld/interpolate.h>

#include "cli/sweep/sweep.h"

/* Gives each point of a grid its shard, from 0 and below both their numbers, so that the shards
 * have about equal work. The caller frees the result. */
uint32_t *cli_deal(const tld_cost *costs, const size_t counts[CLI_AXES], size_t shards);

#endif
