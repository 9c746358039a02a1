/* Radii to compare a decoder with. */
#ifndef TORICLD_REFERENCES_H
#define TORICLD_REFERENCES_H

#include <toricld/plan.h>

TLD_BEGIN_API

/* A lower bound on the minimum distance: the footprint bound, on the best image of P. At least 1.
 */
void tld_distance_bound(fmpz_t distance, const tld_setting *setting);

/* An upper bound: the weight of a product of linear factors in the code, or n if none is found.
 * On a box it meets the lower bound for every simplex and box of exponents. */
void tld_distance_upper_bound(fmpz_t distance, const tld_setting *setting);

/* The radius of unique decoding at this distance. */
void tld_half_distance(fmpz_t radius, const fmpz_t distance);

/* The largest integer below n - sqrt(n (n - distance)). */
void tld_johnson_radius(fmpz_t radius, const fmpz_t n, const fmpz_t distance);

/* An upper bound on the number of codewords within a radius of any word: Johnson's, in whole
 * numbers. It is -1 past his radius. */
void tld_list_bound(fmpz_t size, const fmpz_t n, const fmpz_t distance, const fmpz_t radius);

/* The radius of Augot and Stepanov's decoder for P's total degree, or -1 if S is not a box. */
void tld_augot_stepanov_radius(fmpz_t radius, const tld_setting *setting);

/* The method's radius as r grows: an estimate, in floating point. It is negative if the method then
 * guarantees nothing, and for a search. */
double tld_limit_radius(const tld_setting *setting, tld_method method);

TLD_END_API

#endif
