/* Making a polytope, and reading off what is stored in it. */
#include "calc/polytope/polytope.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

#include "base/fail.h"
#include "base/memory.h"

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
    return TLD_OK;
}

/* A point of P is a vertex if the normals of the inequalities that it meets have full rank. */
static bool is_vertex(const tld_polytope *P, const int64_t *point)
{
    slong rows = fmpz_mat_nrows(P->inequalities);
    fmpz_mat_t gram;
    fmpz_t slack;
    fmpz_mat_init(gram, P->m, P->m);
    fmpz_init(slack);
    for (slong i = 0; i < rows; i++) {
        const fmpz *row = fmpz_mat_entry(P->inequalities, i, 0);
        fmpz_set(slack, row);
        for (int j = 0; j < P->m; j++)
            fmpz_submul_si(slack, row + 1 + j, point[j]);
        for (int j = 0; j < P->m && fmpz_is_zero(slack); j++)
            _fmpz_vec_scalar_addmul_fmpz(fmpz_mat_entry(gram, j, 0), row + 1, P->m, row + 1 + j);
    }
    bool vertex = fmpz_mat_rank(gram) == P->m;
    fmpz_clear(slack);
    fmpz_mat_clear(gram);
    return vertex;
}

static void keep_vertices(tld_polytope *P)
{
    size_t kept = 0;
    int64_t *coords = P->vertices.coords;
    for (size_t i = 0; i < P->vertices.count; i++)
        if (is_vertex(P, coords + i * P->m))
            memmove(coords + P->m * kept++, coords + i * P->m, P->m * sizeof *coords);
    P->vertices.count = kept;
}

/* Whether a point is the midpoint of two others of the sorted list along a coordinate axis. */
static bool between_neighbours(const tld_points *sorted, size_t i)
{
    int m = sorted->m;
    const int64_t *point = sorted->coords + i * m;
    for (int axis = 0; axis < m; axis++) {
        int neighbours = 0;
        for (int step = -1; step <= 1; step += 2)
            for (size_t low = 0, high = sorted->count; low < high;) {
                size_t middle = low + (high - low) / 2;
                int64_t gap = 0;
                for (int j = 0; j < m && gap == 0; j++)
                    gap = sorted->coords[middle * m + j] - point[j] - (j == axis ? step : 0);
                neighbours += gap == 0;
                low = gap <= 0 ? middle + 1 : low;
                high = gap >= 0 ? middle : high;
            }
        if (neighbours == 2)
            return true;
    }
    return false;
}

/* The points that may be vertices, sorted. Users often list every lattice point of P, and thinning
 * such a list spares the hull most of its work. */
static tld_status candidate_vertices(tld_points *candidates, const tld_points *points,
                                     tld_error *err)
{
    size_t bytes = points->m * sizeof(int64_t), kept = 0;
    tld_points sorted;
    TLD_TRY(tld_points_init(&sorted, points->m, points->count, err));
    memcpy(sorted.coords, points->coords, points->count * bytes);
    tld_status status = tld_points_sort(&sorted, err);
    if (status == TLD_OK)
        status = tld_points_init(candidates, sorted.m, sorted.count, err);
    for (size_t i = 0; status == TLD_OK && i < sorted.count; i++)
        if (!between_neighbours(&sorted, i))
            memcpy(candidates->coords + sorted.m * kept++, sorted.coords + i * sorted.m, bytes);
    candidates->count = kept;
    tld_points_clear(&sorted);
    return status;
}

static void measure(tld_polytope *P)
{
    P->dimension = P->m - (int)(fmpz_mat_nrows(P->inequalities) - P->facets) / 2;
    ulong divisor = 0;
    for (size_t i = 0; i < P->vertices.count; i++)
        for (int j = 0; j < P->m; j++) {
            int64_t x = P->vertices.coords[i * P->m + j];
            P->min[j] = i == 0 || x < P->min[j] ? x : P->min[j];
            P->max[j] = i == 0 || x > P->max[j] ? x : P->max[j];
            divisor = n_gcd(divisor, llabs(x));
        }
    P->scale = divisor ? (int64_t)divisor : 1;
}

static tld_polytope *allocate_polytope(int m)
{
    tld_polytope *P = tld_allocate(1, sizeof *P);
    tld_polytope_cache *cache = tld_allocate(1, sizeof *cache);
    if (!P || !cache) {
        free(P);
        free(cache);
        return NULL;
    }
    *P = (tld_polytope){.m = m, .cache = cache};
    fmpz_mat_init(P->inequalities, 0, 0);
    pthread_mutex_init(&cache->lock, NULL);
    fmpq_poly_init(cache->ehrhart);
    return P;
}

/* P / divisor, without a second hull. */
static tld_status shrink(tld_polytope **small, const tld_polytope *P, int64_t divisor,
                         tld_error *err)
{
    tld_polytope *S = allocate_polytope(P->m);
    if (!S || tld_points_init(&S->vertices, P->m, P->vertices.count, err) != TLD_OK) {
        tld_polytope_free(S);
        return TLD_FAIL_MEMORY(err);
    }
    for (size_t i = 0; i < P->vertices.count * P->m; i++)
        S->vertices.coords[i] = P->vertices.coords[i] / divisor;
    fmpz_mat_clear(S->inequalities);
    fmpz_mat_init_set(S->inequalities, P->inequalities);
    for (slong i = 0; i < fmpz_mat_nrows(S->inequalities); i++) {
        /* Exact, as each row is met by a vertex; but for a point cddlib may add the row 0 <= 1. */
        fmpz *b = fmpz_mat_entry(S->inequalities, i, 0);
        fmpz_cdiv_q_si(b, b, divisor);
    }
    S->facets = P->facets;
    measure(S);
    tld_status status = S->scale > 1 ? shrink(&S->base, S, S->scale, err) : TLD_OK;
    if (status == TLD_OK)
        *small = S;
    else
        tld_polytope_free(S);
    return status;
}

tld_status tld_polytope_copy(tld_polytope **copy, const tld_polytope *P, tld_error *err)
{
    return shrink(copy, P, 1, err);
}

tld_status tld_polytope_from_points(tld_polytope **P, const tld_points *points, tld_error *err)
{
    TLD_TRY(check_points(points, err));
    tld_polytope *draft = allocate_polytope(points->m);
    if (!draft)
        return TLD_FAIL_MEMORY(err);
    fmpz_mat_t rows;
    tld_status status = candidate_vertices(&draft->vertices, points, err);
    if (status == TLD_OK)
        status = tld_hull(rows, &draft->facets, &draft->vertices, err);
    if (status == TLD_OK) {
        fmpz_mat_swap(draft->inequalities, rows);
        fmpz_mat_clear(rows);
        keep_vertices(draft);
        status = tld_polytope_copy(P, draft, err);
    }
    tld_polytope_free(draft);
    return status;
}

tld_status tld_polytope_from_inequalities(tld_polytope **P, const fmpz_mat_t rows, tld_error *err)
{
    tld_points vertices;
    TLD_TRY(check_dimension(fmpz_mat_ncols(rows) - 1, err));
    TLD_TRY(tld_hull_vertices(&vertices, rows, err));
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

void tld_polytope_free(tld_polytope *P)
{
    if (!P)
        return;
    for (int j = 0; j < P->cache->shadow_count; j++)
        fmpz_mat_clear(P->cache->shadows[j]);
    fmpq_poly_clear(P->cache->ehrhart);
    pthread_mutex_destroy(&P->cache->lock);
    free(P->cache);
    tld_polytope_free(P->base);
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
