/* Families of polytopes and of exponent sets. */
#ifndef TORICLD_FAMILIES_H
#define TORICLD_FAMILIES_H

#include <toricld/polytope.h>

TLD_BEGIN_API

#define TLD_MAX_POLYGON_POINTS 30
#define TLD_MAX_STAIRCASE 50
/* The most codes of a family, and the most exponents that they list in all. */
#define TLD_MAX_FAMILY 1000000
#define TLD_MAX_FAMILY_POINTS (1 << 26)

/* The exponents of a code: exactly these points, or else all lattice points of their hull. */
typedef struct {
    tld_points points;
    bool is_set;
    /* If not 0, it is the hyperbolic code in points.m variables, whose exponents depend on its box.
     */
    int64_t designed_distance;
    char *label;        /* NULL, or the text that named it */
    const char *family; /* "polygons" or "staircases" if that is a list of its points, or NULL */
} tld_member;

/* It starts zeroed. */
typedef struct {
    size_t count, capacity;
    tld_member *members;
} tld_family;

void tld_family_clear(tld_family *family);

/* These append to a family. If one fails, the family may have some of the new members. The first
 * two copy what they are given. */
tld_status tld_family_add(tld_family *family, const tld_points *points, bool is_set,
                          tld_error *err);
tld_status tld_family_add_member(tld_family *family, const tld_member *member, tld_error *err);
/* Appends a polytope times a factor. If it has a label L, the new one is "factor*L". */
tld_status tld_family_add_dilation(tld_family *family, const tld_member *member, int64_t factor,
                                   tld_error *err);

/* Every lattice polygon with k lattice points, once up to affine unimodular maps, by its vertices
 * counterclockwise. Each has the least widths and the least degree that it can have, and they come
 * by increasing degree. */
tld_status tld_family_add_polygons(tld_family *family, int k, tld_error *err);
/* Every set of k exponents in two variables that is closed under division. */
tld_status tld_family_add_staircases(tld_family *family, int k, tld_error *err);

/* How many those are, for 0 <= k <= TLD_MAX_STAIRCASE. */
size_t tld_staircase_count(int k);
/* Refuses a family of that size, so that it need not be built first. */
tld_status tld_check_family(size_t codes, size_t exponents, tld_error *err);

/* The exponents of a hyperbolic code: every i with 0 <= i_j < sides[j] for which the product of the
 * sides[j] - i_j is at least `distance`. They are sorted, and the caller clears them. */
tld_status tld_hyperbolic_monomials(tld_points *monomials, int m, const int64_t *sides,
                                    int64_t distance, tld_error *err);
/* Their number, with the same refusals and no memory. */
tld_status tld_hyperbolic_count(size_t *count, int m, const int64_t *sides, int64_t distance,
                                tld_error *err);

TLD_END_API

#endif
