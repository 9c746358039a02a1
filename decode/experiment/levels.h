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
    uint32_t *logs; /* NULL, or the discrete logarithm of each element but 0 */
} tld_terrain;

/* Sorts the points by the value of X^v. Each key is the number of that level times 2^32, plus the
 * position. Returns false if it is cancelled. */
bool tld_sort_by_level(const tld_terrain *T, const int64_t *v);

/* Sets the number of levels of a direction, as if all were as large as the largest. With
 * `on_torus`, only the points with no coordinate 0 count. */
void tld_count_levels(tld_direction *direction, const tld_terrain *T, bool on_torus);

/* A power of the binomial of one sheaf that vanishes at a position. */
typedef struct {
    int sheaf, power;
    size_t position;
} tld_factor;

/* A product with its constants chosen, sheaf after sheaf. It starts zeroed, and the caller frees
 * the factors. */
typedef struct {
    tld_binomials product;
    size_t count, capacity;
    tld_factor *factors;
} tld_placed;

/* Chooses the constants of placed->product, one direction after another, and may change the order
 * of those. Writes its order at each point, at least, or r if that is less. */
tld_status tld_place_binomials(int *orders, tld_placed *placed, const tld_terrain *T, int r,
                               tld_error *err);

/* The monomial at a point, for exponents that are negative only where the coordinate is not 0. */
tld_elem tld_monomial_at(const tld_terrain *T, const int64_t *exponent, size_t i);
/* Writes the values of a product whose factors are simple. */
tld_status tld_placed_values(tld_elem *values, const tld_placed *placed, const tld_terrain *T,
                             tld_error *err);

#endif
