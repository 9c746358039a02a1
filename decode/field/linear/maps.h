/* Scalars as the maps that a kernel applies.
 *
 * The maps of a sum of scalars are the sums of their maps. So an element of an extension field is
 * cut into a few parts, each a run of its coefficients, and small tables serve every field. */
#ifndef TLD_DECODE_MAPS_H
#define TLD_DECODE_MAPS_H

#include "decode/field/linear/lanes.h"

/* Fills the tables of lanes that have their shape. False if memory is short. */
bool tld_maps_init(tld_lanes *lanes);

/* Writes the maps that multiply `count` sources by the negatives of the scalars from number `at`
 * along their row. Those to plane i of the target start at maps + i * line, and the one from plane
 * j of source k is number k * planes + j. It may spoil 64 bytes past the end of each line. Returns
 * false, with nothing written, if all the scalars are zero. */
bool tld_maps_write(uint8_t *maps, size_t line, const tld_lanes *lanes, const tld_scalars *scalars,
                    size_t at, size_t count);

#endif
