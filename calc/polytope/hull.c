/* From points to facets and vertices, and from inequalities to vertices. */
#include <stdlib.h>
#include <string.h>

#include <flint/fmpz_vec.h>

#include "base/exact.h"
#include "base/fail.h"
#include "base/memory.h"
#include "base/work.h"
#include "calc/polytope/cone.h"
#include "calc/polytope/polytope.h"

#define MAX_HULL_WORK (4 * TLD_SECOND)

/* A form f >= 0 is the row (f_0, -f_1, ..., -f_m), and the other way round. */
static void flip_row(fmpz *target, const fmpz *source, int m)
{
    fmpz_set(target, source);
    _fmpz_vec_neg(target + 1, source + 1, m);
}

/* A triangulation of a cube's boundary has thousands of simplices, and the answer is plain. */
static void box_hull(tld_polytope *P)
{
    int m = P->m;
    const int64_t *low = P->vertices.coords, *high = low + (P->vertices.count - 1) * m;
    P->facets = 2 * m;
    fmpz_mat_clear(P->inequalities);
    fmpz_mat_init(P->inequalities, P->facets, m + 1);
    for (slong j = 0; j < m; j++) {
        fmpz_set_si(fmpz_mat_entry(P->inequalities, j, 0), high[j]);
        fmpz_one(fmpz_mat_entry(P->inequalities, j, j + 1));
        fmpz_set_si(fmpz_mat_entry(P->inequalities, m + j, 0), -low[j]);
        fmpz_set_si(fmpz_mat_entry(P->inequalities, m + j, j + 1), -1);
    }
}

static void write_rows(tld_polytope *P, const fmpz_mat_t forms, const tld_span *span)
{
    P->facets = span->rank > 1 ? fmpz_mat_nrows(forms) : 0; /* a point has none */
    fmpz_mat_clear(P->inequalities);
    fmpz_mat_init(P->inequalities, P->facets + 2 * (slong)(span->length - span->rank), P->m + 1);
    slong next = 0;
    for (; next < P->facets; next++)
        flip_row(fmpz_mat_entry(P->inequalities, next, 0), fmpz_mat_entry(forms, next, 0), P->m);
    for (int i = span->rank; i < span->length; i++) {
        fmpz *row = fmpz_mat_entry(P->inequalities, next++, 0);
        flip_row(row, span->forms[i], P->m);
        _fmpz_vec_neg(fmpz_mat_entry(P->inequalities, next++, 0), row, P->m + 1);
    }
}

/* A point is a vertex if the forms of its facets have the rank of P's dimension. Up to dimension 3,
 * that many distinct facets always have. This reorders the list. */
static bool is_vertex(slong *facets, size_t count, const fmpz_mat_t forms, int dimension)
{
    tld_span span;
    size_t distinct = 0;
    tld_span_init(&span, (int)fmpz_mat_ncols(forms));
    for (size_t i = 0; i < count && distinct < (size_t)dimension; i++) {
        size_t known = 0;
        while (known < distinct && facets[known] != facets[i])
            known++;
        if (known == distinct &&
            (dimension <= 3 || tld_span_add(&span, fmpz_mat_entry(forms, facets[i], 0))))
            facets[distinct++] = facets[i];
    }
    tld_span_clear(&span);
    return distinct == (size_t)dimension;
}

/* The triangulation can have corners inside a face. */
static tld_status keep_vertices(tld_points *points, const tld_cone *cone, const fmpz_mat_t forms,
                                const slong *facet_of, tld_error *err)
{
    int dimension = cone->span.rank - 1, m = points->m;
    size_t *ends = tld_allocate(points->count + 2, sizeof *ends), kept = 0;
    slong *incident = tld_allocate(cone->count, dimension * sizeof *incident);
    tld_status status = ends && incident ? TLD_OK : TLD_FAIL_MEMORY(err);
    /* A counting sort: the facets at point i end up from ends[i] to ends[i + 1]. */
    for (int pass = 0; status == TLD_OK && pass < 2; pass++) {
        for (size_t i = 0; i < cone->count; i++)
            for (int k = 0; cone->simplices[i].live && k < dimension; k++) {
                size_t at = ends[cone->simplices[i].corners[k] + 2 - pass]++;
                if (pass == 1)
                    incident[at] = facet_of[i];
            }
        for (size_t i = 1; pass == 0 && i <= points->count; i++)
            ends[i + 1] += ends[i];
    }
    for (size_t i = 0; status == TLD_OK && i < points->count; i++)
        if (is_vertex(incident + ends[i], ends[i + 1] - ends[i], forms, dimension))
            memmove(points->coords + m * kept++, points->coords + m * i, m * sizeof(int64_t));
    points->count = kept;
    free(ends);
    free(incident);
    return status;
}

static tld_status read_cone(tld_polytope *P, const tld_cone *cone, tld_error *err)
{
    fmpz_mat_t forms;
    slong *facet_of = tld_allocate(cone->count, sizeof *facet_of);
    tld_status status =
        facet_of ? tld_cone_facets(forms, facet_of, cone, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK) {
        if (P->m == 3 && cone->span.rank == 4)
            tld_solid_ehrhart(P->cache->ehrhart, cone, &P->vertices);
        write_rows(P, forms, &cone->span);
        status = keep_vertices(&P->vertices, cone, forms, facet_of, err);
        fmpz_mat_clear(forms);
    }
    free(facet_of);
    return status;
}

tld_status tld_hull(tld_polytope *P, tld_error *err)
{
    const tld_points *points = &P->vertices;
    if (tld_points_are_corners(points)) {
        box_hull(P);
        return TLD_OK;
    }
    fmpz_mat_t generators;
    fmpz_mat_init(generators, (slong)points->count, P->m + 1);
    for (slong i = 0; i < (slong)points->count; i++) {
        fmpz_one(fmpz_mat_entry(generators, i, 0));
        _fmpz_vec_set(fmpz_mat_entry(generators, i, 1), points->coords + i * P->m, P->m);
    }
    tld_cone cone;
    int64_t work = MAX_HULL_WORK;
    tld_status status = tld_cone_init(&cone, generators, &work, err);
    P->hull_work = MAX_HULL_WORK - work;
    fmpz_mat_clear(generators);
    if (status == TLD_OK)
        status = read_cone(P, &cone, err);
    tld_cone_clear(&cone);
    return status;
}

/* A = A B^T. */
static void multiply_transposed(fmpz_mat_t A, const fmpz_mat_t B)
{
    fmpz_mat_t product;
    fmpz_mat_init(product, fmpz_mat_nrows(A), fmpz_mat_nrows(B));
    for (slong i = 0; i < fmpz_mat_nrows(A); i++)
        for (slong j = 0; j < fmpz_mat_nrows(B); j++)
            tld_dot(fmpz_mat_entry(product, i, j), fmpz_mat_entry(A, i, 0), fmpz_mat_entry(B, j, 0),
                    fmpz_mat_ncols(A));
    fmpz_mat_swap(A, product);
    fmpz_mat_clear(product);
}

/* One form vanishes on all solutions. This passes to coordinates on its kernel; the columns of
 * `basis` say what they stand for. */
static void restrict_to_kernel(fmpz_mat_t forms, fmpz_mat_t basis, slong equation)
{
    int length = (int)fmpz_mat_ncols(forms);
    tld_span span;
    fmpz_mat_t kernel;
    tld_span_init(&span, length);
    tld_span_add(&span, fmpz_mat_entry(forms, equation, 0));
    fmpz_mat_init(kernel, length - 1, length);
    for (int i = 1; i < length; i++)
        _fmpz_vec_set(fmpz_mat_entry(kernel, i - 1, 0), span.forms[i], length);
    multiply_transposed(forms, kernel);
    multiply_transposed(basis, kernel);
    fmpz_mat_clear(kernel);
    tld_span_clear(&span);
}

/* Initialises `rays` with the extreme rays of {y : forms y >= 0}, modulo any lines in it. */
static tld_status extreme_rays(fmpz_mat_t rays, bool *has_line, fmpz_mat_t forms, fmpz_mat_t basis,
                               int64_t *work, tld_error *err)
{
    tld_cone cone;
    tld_status status = tld_cone_init(&cone, forms, work, err);
    slong equation = cone.reversible;
    *has_line = cone.span.rank < cone.span.length;
    if (status == TLD_OK && equation < 0)
        status = tld_cone_facets(rays, NULL, &cone, err);
    tld_cone_clear(&cone);
    TLD_TRY(status);
    if (equation < 0) {
        multiply_transposed(rays, basis);
    } else if (fmpz_mat_ncols(forms) == 1) {
        fmpz_mat_init(rays, 0, fmpz_mat_nrows(basis));
    } else {
        restrict_to_kernel(forms, basis, equation);
        return extreme_rays(rays, has_line, forms, basis, work, err);
    }
    return TLD_OK;
}

static tld_status vertices_of_rays(tld_points *vertices, fmpz_mat_t rays, bool has_line,
                                   tld_error *err)
{
    const fmpz limit = TLD_MAX_COORDINATE;
    slong count = fmpz_mat_nrows(rays), directions = 0;
    int m = (int)fmpz_mat_ncols(rays) - 1;
    for (slong i = 0; i < count; i++)
        directions += fmpz_is_zero(fmpz_mat_entry(rays, i, 0));
    if (directions == count)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the system of inequalities is empty: no solution");
    if (directions > 0 || has_line)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the system of inequalities is unbounded");
    for (slong i = 0; i < count; i++) {
        fmpz *ray = fmpz_mat_entry(rays, i, 0);
        tld_make_primitive(ray, m + 1);
        if (!fmpz_is_one(ray))
            return TLD_FAIL(err, TLD_ERROR_INPUT, "a vertex of the inequalities is not integral");
        for (int j = 1; j <= m; j++)
            if (fmpz_cmpabs(ray + j, &limit) > 0)
                return TLD_FAIL(err, TLD_ERROR_LIMIT, "a coordinate is past the limit of 2^31");
    }
    TLD_TRY(tld_points_init(vertices, m, count, err));
    for (slong i = 0; i < count * m; i++)
        vertices->coords[i] = fmpz_get_si(fmpz_mat_entry(rays, i / m, i % m + 1));
    return TLD_OK;
}

tld_status tld_hull_vertices(tld_points *vertices, const fmpz_mat_t rows, tld_error *err)
{
    int m = (int)fmpz_mat_ncols(rows) - 1;
    fmpz_mat_t forms, basis, rays;
    /* The first form says that the homogenising coordinate is not negative. */
    fmpz_mat_init(forms, fmpz_mat_nrows(rows) + 1, m + 1);
    fmpz_one(fmpz_mat_entry(forms, 0, 0));
    for (slong i = 0; i < fmpz_mat_nrows(rows); i++)
        flip_row(fmpz_mat_entry(forms, i + 1, 0), fmpz_mat_entry(rows, i, 0), m);
    fmpz_mat_init(basis, m + 1, m + 1);
    fmpz_mat_one(basis);
    bool has_line = false;
    int64_t work = MAX_HULL_WORK;
    tld_status status = extreme_rays(rays, &has_line, forms, basis, &work, err);
    fmpz_mat_clear(basis);
    fmpz_mat_clear(forms);
    TLD_TRY(status);
    status = vertices_of_rays(vertices, rays, has_line, err);
    fmpz_mat_clear(rays);
    return status;
}
