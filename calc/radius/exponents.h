/* Sets of exponents as functions: on the torus they count modulo q - 1. */
#ifndef TLD_CALC_EXPONENTS_H
#define TLD_CALC_EXPONENTS_H

#include "base/exact.h"
#include "calc/polytope/polytope.h"

/* The least exponent with the same values on the torus, or with `has_zero` on the whole field. */
int64_t tld_exponent_reduce(tld_wide exponent, uint64_t q, bool has_zero);

/* Whether a sorted set has the point. */
bool tld_points_contain(const tld_points *sorted, const int64_t *point);
/* The number of the point, or their count. */
size_t tld_points_find(const tld_points *sorted, const int64_t *point);

#define TLD_MAX_WRAPPED 4

/* Images modulo q - 1 that make a set narrow, the best first. Their matrices are invertible modulo
 * q - 1. The search starts with the coordinates in this order. A score is the degree plus the sum
 * of the widths, and only scores below `to_beat` count. */
tld_status tld_wrapped_images(tld_image *images, size_t *count, const tld_points *exponents,
                              const int *order, int64_t modulus, int64_t to_beat, tld_error *err);
/* The residues from `start` to start + width. */
typedef struct {
    int64_t start, width;
} tld_arc;

/* Writes the narrowest arcs that hold coordinate j of the exponents, up to `most` of them, and
 * counts them. There is none only if memory is short. */
size_t tld_coordinate_arcs(tld_arc *arcs, size_t most, const tld_points *exponents, int j,
                           int64_t modulus);

#endif
