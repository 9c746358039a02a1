/* Making a polytope, and reading off what is stored in it. */
#include "calc/polytope/polytope.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <flint/fmpz_vec.h>

#include "base/exact.h"
#include "base/fail.h"
#include "base/memory.h"

/* The most pairs of a row and a point that a new polytope is checked on. */
#define MAX_CHECKED_PAIRS 400000
/* A hull keeps several copies of its points. */
#define BYTES_PER_COORDINATE 48

static tld_status check_dimension(slong m, tld_error *err)
{
    if (m < 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a polytope needs at least one coordinate");
    if (m > TLD_MAX_DIM)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "dimension %ld is past the limit of %d", m,
                        TLD_MAX_DIM);
    return TLD_OK;
}

static tld_status check_points(const tld_points *points, tld_error *err)
{
    TLD_TRY(check_dimension(points->m, err));
    if (points->count == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a polytope needs at least one point");
    for (size_t i = 0; i < points->count * points->m; i++)
        if (points->coords[i] > TLD_MAX_COORDINATE || points->coords[i] < -TLD_MAX_COORDINATE)
            return TLD_FAIL(err, TLD_ERROR_LIMIT,
                            "the coordinate %" PRId64 " is past the limit of 2^31",
                            points->coords[i]);
    if (points->count > INT32_MAX)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "a hull is past the limit of 2^31 points");
    return tld_memory_check((double)points->count * (points->m + 1) * BYTES_PER_COORDINATE, 0,
                            "the hull", err);
}

bool tld_polytope_contains(const tld_polytope *P, const int64_t *point)
{
    bool inside = true;
    fmpz_t value;
    fmpz_init(value);
    for (slong i = 0; inside && i < fmpz_mat_nrows(P->inequalities); i++) {
        const fmpz *row = fmpz_mat_entry(P->inequalities, i, 0);
        tld_dot(value, row + 1, point, P->m);
        inside = fmpz_cmp(value, row) <= 0;
    }
    fmpz_clear(value);
    return inside;
}

static void bounding_box(int64_t *min, int64_t *max, const tld_points *points)
{
    for (size_t i = 0; i < points->count; i++)
        for (int j = 0; j < points->m; j++) {
            int64_t x = points->coords[i * points->m + j];
            min[j] = i == 0 || x < min[j] ? x : min[j];
            max[j] = i == 0 || x > max[j] ? x : max[j];
        }
}

/* Whether a row holds at all the points that P came from, and is met by enough of its vertices. */
static bool supports(const tld_polytope *P, slong i, const tld_points *points)
{
    const fmpz *row = fmpz_mat_entry(P->inequalities, i, 0);
    size_t met = 0;
    bool holds = true;
    fmpz_t value;
    fmpz_init(value);
    for (size_t a = 0; a < points->count; a++) {
        tld_dot(value, row + 1, points->coords + a * P->m, P->m);
        holds &= fmpz_cmp(value, row) <= 0;
    }
    for (size_t a = 0; a < P->vertices.count; a++) {
        tld_dot(value, row + 1, P->vertices.coords + a * P->m, P->m);
        met += fmpz_equal(value, row);
    }
    fmpz_clear(value);
    if (i >= P->facets)
        return holds && met == P->vertices.count;
    return holds && met >= (size_t)P->dimension && met < P->vertices.count;
}

/* Every guarantee rests on the vertices and the facets, so each is checked against the other and
 * against the points. Of a very large polytope, an even sample of the rows is. */
static tld_status finish(tld_polytope *P, const tld_points *points, tld_error *err)
{
    slong rows = fmpz_mat_nrows(P->inequalities), count = (slong)P->vertices.count;
    int64_t min[TLD_MAX_DIM] = {0}, max[TLD_MAX_DIM] = {0};
    P->dimension = P->m - (int)(rows - P->facets) / 2;
    bounding_box(P->min, P->max, &P->vertices);
    bounding_box(min, max, points);
    bool sound = memcmp(min, P->min, sizeof min) == 0 && memcmp(max, P->max, sizeof max) == 0 &&
                 count > P->dimension && (P->dimension == 0 || P->facets > P->dimension) &&
                 (P->dimension != 2 || P->facets == count);
    for (slong i = 0; sound && i < rows; i += 1 + rows * (slong)points->count / MAX_CHECKED_PAIRS)
        sound = supports(P, i, points);
    return sound ? TLD_OK
                 : TLD_FAIL(err, TLD_ERROR_INTERNAL,
                            "the vertices and the facets of a polytope do not agree");
}

/* A polytope with no rows yet, and these points sorted for its vertices. */
static tld_status begin(tld_polytope **made, const tld_points *points, tld_error *err)
{
    tld_polytope *P = tld_allocate(1, sizeof *P);
    tld_polytope_cache *cache = tld_allocate(1, sizeof *cache);
    if (!P || !cache) {
        free(P);
        free(cache);
        return TLD_FAIL_MEMORY(err);
    }
    *P = (tld_polytope){.m = points->m, .cache = cache};
    fmpz_mat_init(P->inequalities, 0, 0);
    pthread_mutex_init(&cache->lock, NULL);
    fmpq_poly_init(cache->ehrhart);
    *made = P;
    TLD_TRY(tld_points_copy(&P->vertices, points, err));
    return tld_points_sort(&P->vertices, err);
}

static tld_status hand_over(tld_polytope **P, tld_polytope *draft, tld_status status,
                            tld_error *err)
{
    status = tld_unless_cancelled(status, err);
    if (status == TLD_OK)
        *P = draft;
    else
        tld_polytope_free(draft);
    return status;
}

tld_status tld_polytope_of(tld_polytope **P, const tld_points *points, tld_error *err)
{
    tld_polytope *draft = NULL;
    tld_status status = begin(&draft, points, err);
    if (status == TLD_OK)
        status = tld_hull(draft, err);
    if (status == TLD_OK)
        status = finish(draft, points, err);
    return hand_over(P, draft, status, err);
}

tld_status tld_polytope_with_rows(tld_polytope **like, const tld_polytope *P,
                                  const tld_points *vertices, const fmpz_mat_t rows, tld_error *err)
{
    tld_polytope *draft = NULL;
    tld_status status = begin(&draft, vertices, err);
    if (status == TLD_OK) {
        fmpz_mat_clear(draft->inequalities);
        fmpz_mat_init_set(draft->inequalities, rows);
        draft->facets = P->facets;
        draft->hull_work = P->hull_work;
        status = finish(draft, vertices, err);
    }
    return hand_over(like, draft, status, err);
}

tld_status tld_polytope_like(tld_polytope **like, const tld_polytope *P, const tld_points *vertices,
                             const fmpz_mat_t rows, tld_error *err)
{
    TLD_TRY(check_points(vertices, err));
    TLD_TRY(tld_polytope_with_rows(like, P, vertices, rows, err));
    pthread_mutex_lock(&P->cache->lock);
    fmpq_poly_set((*like)->cache->ehrhart, P->cache->ehrhart);
    pthread_mutex_unlock(&P->cache->lock);
    return TLD_OK;
}

tld_status tld_polytope_copy(tld_polytope **copy, const tld_polytope *P, tld_error *err)
{
    return tld_polytope_like(copy, P, &P->vertices, P->inequalities, err);
}

tld_status tld_polytope_from_points(tld_polytope **P, const tld_points *points, tld_error *err)
{
    TLD_TRY(check_points(points, err));
    return tld_polytope_of(P, points, err);
}

tld_status tld_inequalities_vertices(tld_points *vertices, const fmpz_mat_t rows, tld_error *err)
{
    TLD_TRY(check_dimension(fmpz_mat_ncols(rows) - 1, err));
    tld_status status = tld_hull_vertices(vertices, rows, err);
    return status == TLD_OK ? TLD_OK : tld_unless_cancelled(status, err);
}

tld_status tld_polytope_from_inequalities(tld_polytope **P, const fmpz_mat_t rows, tld_error *err)
{
    tld_points vertices;
    TLD_TRY(tld_inequalities_vertices(&vertices, rows, err));
    tld_status status = tld_polytope_from_points(P, &vertices, err);
    tld_points_clear(&vertices);
    return status;
}

tld_status tld_polytope_simplex(tld_polytope **P, int m, int64_t degree, tld_error *err)
{
    TLD_TRY(check_dimension(m, err));
    if (degree < 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the degree of a simplex cannot be negative");
    int64_t coords[(TLD_MAX_DIM + 1) * TLD_MAX_DIM] = {0};
    for (int j = 0; j < m; j++)
        coords[j * m + j] = degree;
    return tld_polytope_from_points(P, &(tld_points){m, m + 1, coords}, err);
}

tld_status tld_polytope_box(tld_polytope **P, int m, const int64_t *lengths, tld_error *err)
{
    TLD_TRY(check_dimension(m, err));
    int64_t corners[TLD_MAX_DIM << TLD_MAX_DIM] = {0};
    for (int j = 0; j < m; j++) {
        if (lengths[j] < 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "the side of a box cannot be negative");
        for (int i = 0; i < 1 << m; i++)
            corners[i * m + j] = i >> j & 1 ? lengths[j] : 0;
    }
    return tld_polytope_from_points(P, &(tld_points){m, (size_t)1 << m, corners}, err);
}

void tld_core_free(tld_core *core)
{
    if (!core)
        return;
    tld_polytope_free(core->base);
    _fmpz_vec_zero(core->offset, TLD_MAX_DIM);
    fmpz_mat_clear(core->inverse);
    free(core);
}

void tld_polytope_free(tld_polytope *P)
{
    if (!P)
        return;
    for (int j = 1; j < P->m; j++)
        tld_polytope_free(P->cache->shadows[j]);
    tld_core_free(P->cache->core);
    fmpq_poly_clear(P->cache->ehrhart);
    pthread_mutex_destroy(&P->cache->lock);
    free(P->cache);
    fmpz_mat_clear(P->inequalities);
    tld_points_clear(&P->vertices);
    free(P);
}

int tld_polytope_ambient(const tld_polytope *P)
{
    return P->m;
}

int tld_polytope_dimension(const tld_polytope *P)
{
    return P->dimension;
}

const tld_points *tld_polytope_vertices(const tld_polytope *P)
{
    return &P->vertices;
}

const fmpz_mat_struct *tld_polytope_inequalities(const tld_polytope *P)
{
    return P->inequalities;
}

int64_t tld_polytope_min(const tld_polytope *P, int j)
{
    return P->min[j];
}

int64_t tld_polytope_max(const tld_polytope *P, int j)
{
    return P->max[j];
}

int64_t tld_polytope_degree(const tld_polytope *P)
{
    int64_t degree = INT64_MIN;
    for (size_t i = 0; i < P->vertices.count; i++) {
        int64_t sum = 0;
        for (int j = 0; j < P->m; j++)
            sum += P->vertices.coords[i * P->m + j];
        degree = sum > degree ? sum : degree;
    }
    return degree;
}
