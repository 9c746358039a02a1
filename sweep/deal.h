/* Dealing the points of a sweep to shards. */
#ifndef SWEEP_DEAL_H
#define SWEEP_DEAL_H

#include <toricld/interpolate.h>

#include "sweep/sweep.h"

/* Gives each point of a grid its shard, from 0 and below both their numbers, so that the shards
 * have about equal work. The caller frees the result. */
uint32_t *sweep_deal(const tld_cost *costs, const size_t counts[SWEEP_AXES], size_t shards);

#endif
