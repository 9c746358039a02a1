/* Exact convex hulls: all use of cddlib. */
#include <math.h>
#include <stdio.h>

#define GMPRATIONAL
#include <cddlib/setoper.h>

#include <cddlib/cdd.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz_vec.h>

#include "base/fail.h"
#include "calc/polytope/polytope.h"

/* The double description method cannot be interrupted, so it starts only if the upper bound theorem
 * limits its output, times its input, to this. */
#define MAX_HULL_WORK 4e7

/* cddlib keeps its constants and scratch space in globals. */
static pthread_mutex_t cdd_lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_once_t cdd_ready = PTHREAD_ONCE_INIT;

static tld_status check_work(slong count, slong m, tld_error *err)
{
    double faces = 2;
    slong free_points = count - (m + 1) / 2;
    for (slong j = 1; j <= m / 2; j++)
        faces *= fmax(1, (double)(free_points - j + 1) / (double)j);
    if (faces * (double)count <= MAX_HULL_WORK)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_LIMIT,
                    "a hull of %ld points or inequalities in dimension %ld is past the limit on "
                    "the work of a hull",
                    count, m);
}

static void copy_primitive_rows(fmpz_mat_t rows, slong *plain, dd_MatrixPtr matrix)
{
    slong lines = set_card(matrix->linset), columns = matrix->colsize;
    fmpq_mat_t row;
    fmpz_mat_t whole;
    fmpz_t content;
    fmpq_mat_init(row, 1, columns);
    fmpz_mat_init(whole, 1, columns);
    fmpz_init(content);
    *plain = matrix->rowsize - lines;
    fmpz_mat_init(rows, *plain + 2 * lines, columns);
    for (slong i = 0, next_plain = 0, next_line = *plain; i < matrix->rowsize; i++) {
        for (slong j = 0; j < columns; j++)
            fmpq_set_mpq(fmpq_mat_entry(row, 0, j), matrix->matrix[i][j]);
        fmpq_mat_get_fmpz_mat_matwise(whole, content, row);
        fmpz *entries = fmpz_mat_entry(whole, 0, 0);
        _fmpz_vec_content(content, entries, columns);
        bool line = set_member(i + 1, matrix->linset);
        fmpz *target = fmpz_mat_entry(rows, line ? next_line++ : next_plain++, 0);
        if (!fmpz_is_zero(content))
            _fmpz_vec_scalar_divexact_fmpz(target, entries, columns, content);
        if (line)
            _fmpz_vec_neg(fmpz_mat_entry(rows, next_line++, 0), target, columns);
    }
    fmpz_clear(content);
    fmpz_mat_clear(whole);
    fmpq_mat_clear(row);
}

/* The other description, in cddlib's layout. Its `plain` one-sided rows come first, then each
 * two-sided row with both signs. */
static tld_status convert(fmpz_mat_t output, slong *plain, const fmpz_mat_t input,
                          dd_RepresentationType kind, tld_error *err)
{
    slong count = fmpz_mat_nrows(input), columns = fmpz_mat_ncols(input);
    TLD_TRY(check_work(count, columns - 1, err));
    pthread_once(&cdd_ready, dd_set_global_constants);
    pthread_mutex_lock(&cdd_lock);
    dd_MatrixPtr matrix = dd_CreateMatrix(count, columns);
    matrix->representation = kind;
    matrix->numbtype = dd_Rational;
    for (slong i = 0; i < count; i++)
        for (slong j = 0; j < columns; j++)
            fmpz_get_mpz(mpq_numref(matrix->matrix[i][j]), fmpz_mat_entry(input, i, j));

    dd_ErrorType failure = dd_NoError;
    dd_PolyhedraPtr polyhedron = dd_DDMatrix2Poly(matrix, &failure);
    if (failure == dd_NoError) {
        dd_MatrixPtr result =
            kind == dd_Generator ? dd_CopyInequalities(polyhedron) : dd_CopyGenerators(polyhedron);
        copy_primitive_rows(output, plain, result);
        dd_FreeMatrix(result);
        dd_FreePolyhedra(polyhedron);
    }
    dd_FreeMatrix(matrix);
    pthread_mutex_unlock(&cdd_lock);
    if (failure != dd_NoError)
        return TLD_FAIL(err, TLD_ERROR_INTERNAL, "cddlib failed with error %d", (int)failure);
    return TLD_OK;
}

/* cddlib writes a.x <= b as (b, -a). */
static void negate_normals(fmpz_mat_t rows)
{
    for (slong i = 0; i < fmpz_mat_nrows(rows); i++) {
        fmpz *normal = fmpz_mat_entry(rows, i, 1);
        _fmpz_vec_neg(normal, normal, fmpz_mat_ncols(rows) - 1);
    }
}

/* The hull of the corners of a box, which the upper bound theorem would take for hard. */
static void box_hull(fmpz_mat_t rows, slong *facets, const tld_points *points)
{
    int m = points->m;
    const int64_t *low = points->coords, *high = points->coords + (points->count - 1) * m;
    *facets = 2 * m;
    fmpz_mat_init(rows, *facets, m + 1);
    for (slong j = 0; j < m; j++) {
        fmpz_set_si(fmpz_mat_entry(rows, j, 0), high[j]);
        fmpz_one(fmpz_mat_entry(rows, j, j + 1));
        fmpz_set_si(fmpz_mat_entry(rows, m + j, 0), -low[j]);
        fmpz_set_si(fmpz_mat_entry(rows, m + j, j + 1), -1);
    }
}

tld_status tld_hull(fmpz_mat_t rows, slong *facets, const tld_points *points, tld_error *err)
{
    if (tld_points_are_corners(points)) {
        box_hull(rows, facets, points);
        return TLD_OK;
    }
    fmpz_mat_t generators;
    fmpz_mat_init(generators, (slong)points->count, points->m + 1);
    for (slong i = 0; i < (slong)points->count; i++) {
        fmpz_one(fmpz_mat_entry(generators, i, 0));
        for (int j = 0; j < points->m; j++)
            fmpz_set_si(fmpz_mat_entry(generators, i, j + 1), points->coords[i * points->m + j]);
    }
    tld_status status = convert(rows, facets, generators, dd_Generator, err);
    fmpz_mat_clear(generators);
    if (status == TLD_OK)
        negate_normals(rows);
    return status;
}

static tld_status check_generators(const fmpz_mat_t generators, tld_error *err)
{
    slong count = fmpz_mat_nrows(generators), rays = 0;
    for (slong i = 0; i < count; i++)
        rays += fmpz_is_zero(fmpz_mat_entry(generators, i, 0));
    if (rays == count)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the system of inequalities is empty: no solution");
    if (rays > 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the system of inequalities is unbounded");
    for (slong i = 0; i < count; i++) {
        if (!fmpz_is_one(fmpz_mat_entry(generators, i, 0)))
            return TLD_FAIL(err, TLD_ERROR_INPUT, "a vertex of the inequalities is not integral");
        for (slong j = 1; j < fmpz_mat_ncols(generators); j++)
            if (!fmpz_fits_si(fmpz_mat_entry(generators, i, j)))
                return TLD_FAIL(err, TLD_ERROR_LIMIT, "a coordinate is past the limit of 2^31");
    }
    return TLD_OK;
}

tld_status tld_hull_vertices(tld_points *vertices, const fmpz_mat_t rows, tld_error *err)
{
    int m = (int)fmpz_mat_ncols(rows) - 1;
    fmpz_mat_t trivial, system, generators;
    slong plain = 0;
    /* The row 0 <= 1 keeps cddlib from taking a system with every b = 0 for a cone. */
    fmpz_mat_init(trivial, 1, m + 1);
    fmpz_one(fmpz_mat_entry(trivial, 0, 0));
    fmpz_mat_init(system, fmpz_mat_nrows(rows) + 1, m + 1);
    fmpz_mat_concat_vertical(system, rows, trivial);
    negate_normals(system);
    tld_status status = convert(generators, &plain, system, dd_Inequality, err);
    fmpz_mat_clear(system);
    fmpz_mat_clear(trivial);
    TLD_TRY(status);

    status = check_generators(generators, err);
    if (status == TLD_OK)
        status = tld_points_init(vertices, m, plain, err);
    for (slong i = 0; status == TLD_OK && i < plain; i++)
        for (int j = 0; j < m; j++)
            vertices->coords[i * m + j] = fmpz_get_si(fmpz_mat_entry(generators, i, j + 1));
    fmpz_mat_clear(generators);
    return status;
}
