/* The facets of the cone that integer vectors generate. Both hulls reduce to this: a point x is the
 * generator (1, x), and the facets of the cone of some inequalities are their vertices. */
#ifndef TLD_CALC_CONE_H
#define TLD_CALC_CONE_H

#include <toricld/polytope.h>

#define TLD_MAX_RANK (TLD_MAX_DIM + 1)

/* The span of some vectors, by its dual. The first `rank` forms are each positive on one of the
 * vectors that raised the rank and zero on the others; the remaining forms vanish on the span. */
typedef struct {
    int length, rank;
    fmpz forms[TLD_MAX_RANK][TLD_MAX_RANK];
} tld_span;

void tld_span_init(tld_span *span, int length);
void tld_span_clear(tld_span *span);
/* Returns whether the vector raised the rank. */
bool tld_span_add(tld_span *span, const fmpz *vector);

/* A simplex of the boundary, with rank - 1 corners. Several may share a facet. */
typedef struct {
    fmpz form[TLD_MAX_RANK];         /* primitive, zero on it, and not negative on the cone */
    int32_t corners[TLD_MAX_DIM];    /* generators, in increasing order */
    int32_t neighbours[TLD_MAX_DIM]; /* the simplex opposite each corner */
    int32_t outside;                 /* the first of a list of generators beyond it, or -1 */
    int32_t stamp;                   /* the generator that was last tested against it */
    bool live;
    fmpz_t value; /* of the form at that generator */
} tld_simplex;

typedef struct {
    tld_span span;
    tld_simplex *simplices; /* those that are not live are unused slots */
    size_t count, capacity;
    /* -1, or a generator whose negative is in the cone too. The simplices then mean nothing. */
    slong reversible;
} tld_cone;

/* The rows are the generators. Steps are taken from *work, and the hull is refused when it runs
 * out. Clear the cone even if this fails. */
tld_status tld_cone_init(tld_cone *cone, const fmpz_mat_t generators, int64_t *work,
                         tld_error *err);
void tld_cone_clear(tld_cone *cone);

/* Initialises `forms` with the distinct forms of the simplices, in lexicographic order. Unless it
 * is NULL, facet_of[i] receives the row of live simplex i. */
tld_status tld_cone_facets(fmpz_mat_t forms, slong *facet_of, const tld_cone *cone, tld_error *err);

/* The Ehrhart polynomial of a polytope of dimension 3, from the cone over its points (1, x). */
void tld_solid_ehrhart(fmpq_poly_t ehrhart, const tld_cone *cone, const tld_points *points);

#endif
