/* Products of binomials X^v - c in the bottom layer, with many zeros of order r.
 *
 * The zeros of one binomial are a level of its direction v. Here the levels of a direction are
 * taken to be equal in size, and to cut those of the others evenly. That is exact for the axes of a
 * box, and for a basis of the lattice on the torus. Elsewhere the caller counts the zeros. */
#ifndef TLD_CALC_BINOMIALS_H
#define TLD_CALC_BINOMIALS_H

#include "base/exact.h"
#include "calc/radius/bottom.h"

#define TLD_MAX_SHEAVES (TLD_MAX_DIM + 2)

typedef struct {
    int64_t v[TLD_MAX_DIM];
    int64_t levels;
} tld_direction;

/* The factors in one direction, at most `degree` in all: `many` levels have the order `high`, the
 * next has `odd`, and the rest have `low`. */
typedef struct {
    tld_direction direction;
    int64_t degree, many;
    int high, odd, low;
} tld_sheaf;

/* X^start times the factors. Its exponents are start plus up to `degree` times each v. If many
 * starts would do, a combination of them vanishes to order r at any `free` further points. */
typedef struct {
    int64_t start[TLD_MAX_DIM];
    int64_t free;
    int count;
    tld_sheaf sheaves[TLD_MAX_SHEAVES];
    int64_t share; /* of the points that are zeros of order r, in units of 1 / `whole` */
} tld_binomials;

typedef enum {
    TLD_PRODUCTS_ANY,
    TLD_PRODUCTS_OF_A_BASIS, /* in at most m directions */
    /* At r = 1 on the torus, in m + 1 directions, with constants that make their zeros overlap
     * least. */
    TLD_PRODUCTS_ALIGNED,
} tld_products;

typedef struct {
    tld_bottom *bottom;
    const tld_direction *directions;
    size_t direction_count;
    int r;
    int64_t whole; /* at most 2^61; a multiple of the number of points keeps the shares exact */
    int64_t point; /* the share of one point, or 0 if no zero is to be `free` */
    int64_t steps; /* the search goes from coarse to fine until these are spent */
    tld_products kind;
} tld_binomials_request;

/* Of the s^2 points of a torus in two variables, those that three sheaves leave, which have so many
 * levels left each. Their logarithms have the sum 0, and the constants make progressions. For a
 * prime s no constants leave fewer, by Pollard's theorem. */
tld_wide tld_left_by_three(const int64_t left[3], int64_t s);

/* Writes a primitive relation between the first `count` directions, modulo s, or returns false if
 * there is none. */
bool tld_directions_relation(uint64_t *relation, const tld_binomials *product, int count, int m,
                             uint64_t s);
/* Whether the monomials of the first `count` <= m directions take all values independently, on the
 * torus of side s. */
bool tld_directions_independent(const tld_binomials *product, int count, int m, uint64_t s);

/* Writes up to *count products, the best first, and counts them. */
tld_status tld_find_binomials(tld_binomials *found, size_t *count,
                              const tld_binomials_request *request, tld_error *err);

#endif
