/* What the points of a sweep will cost. The figures depend on the sweep alone, so every shard gets
 * the same. */
#ifndef SWEEP_ESTIMATE_H
#define SWEEP_ESTIMATE_H

#include <toricld/interpolate.h>

#include "sweep/sweep.h"

/* From sizes alone. It may be wrong by orders of magnitude for one method. */
double sweep_rough_seconds(const sweep_point *point);
/* The memory of one point, from a quick plan. */
double sweep_point_bytes(const sweep_point *point);
/* The seconds and bytes of every point, which the caller frees. Of a large sweep only some codes
 * are planned, and each other one is taken to be like the next of those. */
tld_cost *sweep_costs(const sweep_grid *sweep);

#endif
