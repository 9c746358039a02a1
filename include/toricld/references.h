/* Radii to compare a decoder with. */
#ifndef TORICLD_REFERENCES_H
#define TORICLD_REFERENCES_H

#include <toricld/setting.h>

/* A lower bound on the minimum distance: the footprint bound, on the best image of P. At least 1.
 */
void tld_distance_bound(fmpz_t distance, const tld_setting *setting);

/* The radius of unique decoding at this distance. */
void tld_half_distance(fmpz_t radius, const fmpz_t distance);

/* The largest integer below n - sqrt(n (n - distance)). */
void tld_johnson_radius(fmpz_t radius, const fmpz_t n, const fmpz_t distance);

#endif
