/* Dealing the points of a sweep to shards. */
#ifndef CLI_SWEEP_DEAL_H
#define CLI_SWEEP_DEAL_H

#include <stdint.h>

#include <toricld/interpolate.h>

/* Gives each point its shard, from 0 and below both counts, so that the shards have about equal
 * work. The caller frees the numbers. */
uint32_t *cli_deal(const tld_cost *costs, size_t points, size_t shards);

#endif
