/* Products of binomials on the real points of a code. */
#ifndef TLD_DECODE_LEVELS_H
#define TLD_DECODE_LEVELS_H

#include <toricld/field.h>

#include "calc/radius/binomials.h"

/* Coordinate j of point i is points[i * m + j]. `keys` is scratch, with room for n. */
typedef struct {
    const tld_field *field;
    int m;
    size_t n;
    tld_elem *points;
    uint64_t *keys;
} tld_terrain;

/* Sorts the points by the value of X^v. Each key is the number of that level times 2^32, plus the
 * position. Returns false if it is cancelled. */
bool tld_sort_by_level(const tld_terrain *T, const int64_t *v);

/* Sets the number of levels of a direction, as if all were as large as the largest. With
 * `on_torus`, only the points with no coordinate 0 count. */
void tld_count_levels(tld_direction *direction, const tld_terrain *T, bool on_torus);

/* Chooses the constants of the factors, one direction after another. Writes the product's order at
 * each point, at least, or r if that is less. */
tld_status tld_place_binomials(int *orders, const tld_terrain *T, const tld_binomials *product,
                               int r, tld_error *err);

#endif
