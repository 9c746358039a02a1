/* The radius that one stage of the multistage method guarantees. docs/mathematics.md has the proof,
 * and the letters here are its. */
#ifndef TLD_CALC_STAGE_BOUND_H
#define TLD_CALC_STAGE_BOUND_H

#include <stdbool.h>
#include <stddef.h>

#include <toricld/zeros.h>

#include "base/exact.h"

/* No row radius is used at which a list could be longer. */
#define TLD_MAX_ROW_LIST 1024

/* The multiplicity of a weight at the scale r / delta. */
static inline int64_t tld_multiplicity(int64_t weight, int64_t r, int64_t delta)
{
    return (int64_t)tld_floor_divide((tld_wide)weight * r + delta - 1, delta);
}

static inline int64_t tld_equations_at(int64_t multiplicity)
{
    return multiplicity * (multiplicity + 1) / 2;
}

/* D(C): the least (1, a)-weighted degree with more than C < 2^60 monomials, for a >= 1. */
int64_t tld_weighted_degree(int64_t equations, int64_t a);

/* A code of length s and distance delta. The rest starts zeroed. */
typedef struct {
    int64_t s, delta;
    /* M_j, the most agreements that j codewords have with a word in all, for j <= known. */
    size_t known;
    tld_wide totals[TLD_MAX_ROW_LIST + 1];
    double steps; /* that were taken */
} tld_row_bounds;

/* The most agreements of the j-th nearest codeword, for 1 < j <= TLD_MAX_ROW_LIST, if the nearest
 * is e away and the one before has at most `before`. */
int64_t tld_next_agreement(tld_row_bounds *rows, int64_t e, size_t j, int64_t before);

/* A row whose unlisted codewords are at least v away has at most this many equations, and so has
 * one with any v before the next share's. */
typedef struct {
    int64_t v, equations;
} tld_share;

/* Writes at most r + 1 shares, from v = rho on and increasing in both members, for lists of the
 * codewords nearer than rho. Returns their number, or 0 if such a list could be too long. */
size_t tld_row_shares(tld_share *shares, tld_row_bounds *rows, int64_t rho, int r);

/* The errors that a stage with N rows and an outer degree a >= 1 is sure to correct, by Koetter and
 * Vardy's interpolation at the scale r / delta. A result of `floor` or less is only known to be no
 * greater than that. */
int64_t tld_stage_radius(tld_row_bounds *rows, int64_t N, int64_t a, int64_t rho, int r,
                         int64_t floor);

/* The numbers of that bound: the corners of the envelope, of which there are at most r + 1, and the
 * V with the least margin, with its C and D. */
typedef struct {
    size_t corners;
    int64_t V, C, D;
} tld_stage_numbers;
tld_stage_numbers tld_stage_explain(tld_share *corners, tld_row_bounds *rows, int64_t N, int64_t a,
                                    int64_t rho, int r);

#endif
