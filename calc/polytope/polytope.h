/* The inside of a polytope, and what the rest of the calculator asks of it. */
#ifndef TLD_CALC_POLYTOPE_H
#define TLD_CALC_POLYTOPE_H

#include <pthread.h>

#include <toricld/polytope.h>

/* What is computed on first use, under the lock. */
typedef struct {
    pthread_mutex_t lock;
    /* shadows[j - 1] holds the inequalities of the projection of P on coordinates 1..j, counted
     * from 0. The first `shadow_count` are ready. */
    fmpz_mat_t shadows[TLD_MAX_DIM];
    int shadow_count;
    fmpq_poly_t ehrhart; /* zero until it is known */
} tld_polytope_cache;

struct tld_polytope {
    int m;
    int dimension;
    tld_points vertices;
    fmpz_mat_t inequalities;
    slong facets; /* this many rows come first; the others are equations */
    int64_t min[TLD_MAX_DIM], max[TLD_MAX_DIM];
    /* P = scale * base, for the largest such integer. The base is NULL if the scale is 1. */
    int64_t scale;
    tld_polytope *base;
    tld_polytope_cache *cache;
};

tld_status tld_points_init(tld_points *points, int m, size_t count, tld_error *err);
/* Sorts lexicographically and drops repeats. */
tld_status tld_points_sort(tld_points *points, tld_error *err);
/* Whether sorted, distinct points are the 2^m corners of a box. */
bool tld_points_are_corners(const tld_points *points);

/* Initialises `rows` with the inequalities of the hull of sorted, distinct points, laid out as in
 * the struct above. */
tld_status tld_hull(fmpz_mat_t rows, slong *facets, const tld_points *points, tld_error *err);
/* The vertices of a system of inequalities, if they make a lattice polytope. */
tld_status tld_hull_vertices(tld_points *vertices, const fmpz_mat_t rows, tld_error *err);

/* Receives the lattice points first + e (1, 0, ..., 0) for 0 <= e < length. */
typedef tld_status (*tld_fibre_visitor)(void *context, const int64_t *first, int64_t length,
                                        tld_error *err);

/* Visits the lattice points of lambda P, or of its relative interior, fibre by fibre in
 * lexicographic order of the other coordinates. Refuses a walk that is too long. */
tld_status tld_polytope_walk(const tld_polytope *P, const fmpq_t lambda, bool interior,
                             tld_fibre_visitor visit, void *context, tld_error *err);

/* The polynomial whose value at each integer N >= 0 is the number of lattice points of
 * (N + fraction) P, for 0 <= fraction < 1. */
tld_status tld_polytope_counter(fmpq_poly_t counter, const tld_polytope *P, const fmpq_t fraction,
                                tld_error *err);

/* The largest coordinate sum on P. */
int64_t tld_polytope_degree(const tld_polytope *P);

#define TLD_MAX_IMAGES 12
/* With this, no sum of products of entries and coordinates overflows. */
#define TLD_MAX_IMAGE_ENTRY (INT64_C(1) << 26)

/* Unimodular images of P with small widths and degree, each moved until its minima are 0. The first
 * is the translation. *count is at most TLD_MAX_IMAGES. */
tld_status tld_polytope_images(tld_image *images, size_t *count, const tld_polytope *P,
                               tld_error *err);

/* The translation that moves each coordinate's minimum to 0. */
void tld_image_to_corner(tld_image *image, const tld_polytope *P);
/* Maps a point of P, under an image that tld_polytope_map accepts for P. */
void tld_image_apply(int64_t *mapped, const tld_image *image, const int64_t *point);

/* The polynomial N -> counter(0) + ... + counter(N), for a counter with integer values. */
void tld_counter_sum(fmpq_poly_t sum, const fmpq_poly_t counter);

/* The sizes of the lowest `count` layers of lambda Pyr(P), and of all together unless `total` is
 * NULL. */
tld_status tld_pyramid_layers(fmpz *layers, slong count, fmpz_t total, const tld_polytope *P,
                              const fmpq_t lambda, tld_error *err);

#endif
