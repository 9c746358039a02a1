/* Lattice polytopes: hulls, lattice points and Ehrhart polynomials, all exact. */
#ifndef TORICLD_POLYTOPE_H
#define TORICLD_POLYTOPE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>

#include <toricld/error.h>

TLD_BEGIN_API

/* The largest absolute value of a coordinate of a vertex. */
#define TLD_MAX_COORDINATE INT64_C(2147483648)

/* Points of Z^m, one after another: coordinate j of point i is coords[i * m + j]. */
typedef struct {
    int m;
    size_t count;
    int64_t *coords;
} tld_points;

/* `count` points at the origin. The caller clears them, and so the copy. */
tld_status tld_points_init(tld_points *points, int m, size_t count, tld_error *err);
tld_status tld_points_copy(tld_points *copy, const tld_points *points, tld_error *err);
/* Sorts points that one of those two made lexicographically, and drops repeats. */
tld_status tld_points_sort(tld_points *points, tld_error *err);
/* Frees the coordinates. A zeroed struct may be cleared. */
void tld_points_clear(tld_points *points);

/* The map a -> matrix * a + shift of Z^m, whose matrix has determinant 1 or -1. */
typedef struct {
    int m;
    int64_t matrix[TLD_MAX_DIM][TLD_MAX_DIM];
    int64_t shift[TLD_MAX_DIM];
} tld_image;

/* The convex hull of finitely many points of Z^m. It does not change once made, so threads may
 * share it. The caller frees what a constructor returns. */
typedef struct tld_polytope tld_polytope;

/* The hull of at least one point. Repeated and interior points are allowed. */
tld_status tld_polytope_from_points(tld_polytope **P, const tld_points *points, tld_error *err);
/* {x >= 0 : x_1 + ... + x_m <= degree}. */
tld_status tld_polytope_simplex(tld_polytope **P, int m, int64_t degree, tld_error *err);
/* [0, lengths[0]] x ... x [0, lengths[m - 1]]. */
tld_status tld_polytope_box(tld_polytope **P, int m, const int64_t *lengths, tld_error *err);
tld_status tld_polytope_copy(tld_polytope **copy, const tld_polytope *P, tld_error *err);
tld_status tld_polytope_map(tld_polytope **mapped, const tld_polytope *P, const tld_image *image,
                            tld_error *err);
void tld_polytope_free(tld_polytope *P);

/* m, the number of coordinates. */
int tld_polytope_ambient(const tld_polytope *P);
/* The dimension of the affine hull, from 0 to m. */
int tld_polytope_dimension(const tld_polytope *P);
/* The vertices, in lexicographic order. P owns them. */
const tld_points *tld_polytope_vertices(const tld_polytope *P);
/* Primitive rows (b, a_1, ..., a_m) with P = {x : a.x <= b for every row}. An equation of the
 * affine hull appears as two opposite rows. P owns them. */
const fmpz_mat_struct *tld_polytope_inequalities(const tld_polytope *P);
/* The least and the largest value of coordinate j on P. */
int64_t tld_polytope_min(const tld_polytope *P, int j);
int64_t tld_polytope_max(const tld_polytope *P, int j);
/* The largest coordinate sum on P. */
int64_t tld_polytope_degree(const tld_polytope *P);

/* The number of lattice points of lambda P, for a rational lambda >= 0. */
tld_status tld_polytope_count(fmpz_t count, const tld_polytope *P, const fmpq_t lambda,
                              tld_error *err);
/* The number of lattice points of lambda Pyr(P): those of (lambda - k) P over 0 <= k <= lambda. */
tld_status tld_pyramid_count(fmpz_t count, const tld_polytope *P, const fmpq_t lambda,
                             tld_error *err);
/* The lattice points of lambda P in lexicographic order. The caller clears them. */
tld_status tld_polytope_points(tld_points *points, const tld_polytope *P, const fmpq_t lambda,
                               tld_error *err);

/* A polytope of lower dimension is measured in the lattice of its own affine hull. */
typedef struct {
    fmpq_t volume;
    fmpq_poly_t polynomial; /* L_P */
    fmpq_poly_t pyramid;    /* L_Pyr(P) */
    fmpz_poly_t h_star;
} tld_ehrhart;

void tld_ehrhart_init(tld_ehrhart *ehrhart);
void tld_ehrhart_clear(tld_ehrhart *ehrhart);
tld_status tld_ehrhart_compute(tld_ehrhart *ehrhart, const tld_polytope *P, tld_error *err);

/* The polytope {x : a.x <= b for every row (b, a)}. Refuses a system that is empty or
 * unbounded, or has a vertex that is not integral. */
tld_status tld_polytope_from_inequalities(tld_polytope **P, const fmpz_mat_t rows, tld_error *err);
/* Just its vertices, which the caller clears. */
tld_status tld_inequalities_vertices(tld_points *vertices, const fmpz_mat_t rows, tld_error *err);

void tld_image_identity(tld_image *image, int m);
/* Whether the matrix is the identity. */
bool tld_image_is_translation(const tld_image *image);

TLD_END_API

#endif
