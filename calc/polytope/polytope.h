/* The inside of a polytope, and what the rest of the calculator asks of it. */
#ifndef TLD_CALC_POLYTOPE_H
#define TLD_CALC_POLYTOPE_H

#include <pthread.h>

#include <toricld/polytope.h>

#include "base/work.h"

/* The work that a count or a list of lattice points may take when nothing can stand in for it. */
#define TLD_MAX_COUNT_WORK (3 * TLD_SECOND)

/* P in the coordinates that make it narrowest, in which it is counted: U P = offset + scale * base,
 * for a unimodular U. The base has a vertex at the origin and lies in the first dim P coordinates.
 * It is NULL if P is a point. */
typedef struct {
    tld_polytope *base;
    int64_t scale;
    fmpz offset[TLD_MAX_DIM];
    fmpz_mat_t inverse; /* of U */
} tld_core;

/* What is computed on first use, under the lock. */
typedef struct {
    pthread_mutex_t lock;
    /* shadows[j] is the projection of P on coordinates 1..j, counted from 0, for 0 < j < m. */
    tld_polytope *shadows[TLD_MAX_DIM];
    tld_core *core;
    fmpq_poly_t ehrhart; /* zero until it is known */
} tld_polytope_cache;

struct tld_polytope {
    int m;
    int dimension;
    tld_points vertices;
    fmpz_mat_t inequalities;
    slong facets; /* this many rows come first; the others are equations */
    int64_t min[TLD_MAX_DIM], max[TLD_MAX_DIM];
    int64_t hull_work; /* the steps that its hull took */
    tld_polytope_cache *cache;
};

/* Whether sorted, distinct points are the 2^m corners of a box. */
bool tld_points_are_corners(const tld_points *points);

/* P starts with sorted, distinct points for its vertices. This keeps the true ones, and writes the
 * inequalities. */
tld_status tld_hull(tld_polytope *P, tld_error *err);
/* The vertices of a system of inequalities, if they make a lattice polytope. */
tld_status tld_hull_vertices(tld_points *vertices, const fmpz_mat_t rows, tld_error *err);

/* tld_polytope_from_points, for any coordinates below 2^60. */
tld_status tld_polytope_of(tld_polytope **P, const tld_points *points, tld_error *err);
/* The polytope with these vertices and rows, which are those of P under a map of the lattice onto
 * itself. */
tld_status tld_polytope_with_rows(tld_polytope **like, const tld_polytope *P,
                                  const tld_points *vertices, const fmpz_mat_t rows,
                                  tld_error *err);
/* The same, with the coordinates within their limit. It shares P's Ehrhart polynomial. */
tld_status tld_polytope_like(tld_polytope **like, const tld_polytope *P, const tld_points *vertices,
                             const fmpz_mat_t rows, tld_error *err);
bool tld_polytope_contains(const tld_polytope *P, const int64_t *point);

/* P keeps its core. */
tld_status tld_polytope_core(const tld_core **core, const tld_polytope *P, tld_error *err);
void tld_core_free(tld_core *core);

/* The set lambda P + shift, or its interior. */
typedef struct {
    const tld_polytope *P;
    const fmpq *lambda;
    const fmpq *shift; /* m values from 0 to 1, or NULL for none */
    bool interior;     /* only for a P of full dimension */
} tld_region;

/* The largest value that the left side of a row (b, a) of P, or of a projection, takes at a lattice
 * point of the region. The `width` entries of a go with the coordinates from `first` on. */
void tld_region_side(fmpz_t b, const fmpz *given, int first, int width, const tld_region *region);

/* Receives the lattice points first + e (1, 0, ..., 0) for 0 <= e < length. */
typedef tld_status (*tld_fibre_visitor)(void *context, const int64_t *first, int64_t length,
                                        tld_error *err);

/* Visits the lattice points fibre by fibre, in lexicographic order of the other coordinates. These
 * three take their steps from *work, and refuse to go on without. */
tld_status tld_region_walk(const tld_region *region, tld_fibre_visitor visit, void *context,
                           int64_t *work, tld_error *err);
tld_status tld_region_count_by_walk(fmpz_t count, const tld_region *region, int64_t *work,
                                    tld_error *err);
/* Boxes and standard simplices need no walk. */
tld_status tld_region_count(fmpz_t count, const tld_region *region, int64_t *work, tld_error *err);

/* The numbers of lattice points of (N + fraction) P and of (N + fraction) Pyr(P), as polynomials in
 * the integer N >= 0, for one 0 <= fraction < 1 at a time. */
typedef struct {
    const tld_polytope *P;
    fmpq_t fraction; /* -1 until there is one */
    fmpq_poly_t layer, pyramid;
    bool has_core;
} tld_counter;

void tld_counter_init(tld_counter *counter, const tld_polytope *P);
void tld_counter_clear(tld_counter *counter);

/* The sizes of the lowest `count` layers of lambda Pyr(P), and of all together. Only a fraction
 * that is neither 0 nor the counter's last takes steps from *work. */
tld_status tld_counter_layers(fmpz *layers, slong count, fmpz_t total, tld_counter *counter,
                              const fmpq_t lambda, int64_t *work, tld_error *err);

#define TLD_MAX_IMAGES 12
/* With this, no sum of products of entries and coordinates overflows. */
#define TLD_MAX_IMAGE_ENTRY (INT64_C(1) << 26)

/* Unimodular images of P with small widths and degree, each moved until its minima are 0. The
 * search starts with the coordinates in this order, and that is the first image. *count is at most
 * TLD_MAX_IMAGES. */
tld_status tld_polytope_images(tld_image *images, size_t *count, const tld_polytope *P,
                               const int *order, tld_error *err);

/* Maps a point of P, under an image that tld_polytope_map accepts for P. */
void tld_image_apply(int64_t *mapped, const tld_image *image, const int64_t *point);
/* Initialises `inverse` with the inverse of the matrix over `denominator`, which is 0 if there is
 * none. */
void tld_image_inverse(fmpz_mat_t inverse, fmpz_t denominator, const tld_image *image);

/* Whether an invertible matrix only permutes and inverts coordinates. */
bool tld_image_keeps_boxes(const tld_image *image);

#endif
