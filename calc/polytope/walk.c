/* Enumerating lattice points by project and lift: each coordinate's range comes from the projection
 * of P on it and those before it. Coordinate 0 is lifted last, as a whole fibre. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/polytope/polytope.h"

/* The number of inequalities that one walk may evaluate: a few seconds' worth. */
#define MAX_WALK_WORK 300000000
#define MAX_LISTED_POINTS (1 << 24)

/* Rows a.x <= b of one dilated projection. While coordinates 1..j are fixed, slack[j] holds
 * b - a.x over those coordinates. */
typedef struct {
    slong rows;
    int64_t *normal[TLD_MAX_DIM];
    int64_t *slack[TLD_MAX_DIM];
} level;

typedef struct {
    int m;
    level levels[TLD_MAX_DIM]; /* levels[j] bounds coordinate j */
    int64_t point[TLD_MAX_DIM];
    int64_t work;
    tld_fibre_visitor visit;
    void *context;
} walk;

static tld_status too_long(tld_error *err)
{
    return TLD_FAIL(err, TLD_ERROR_LIMIT,
                    "counting these lattice points is past the limit of %d steps", MAX_WALK_WORK);
}

static tld_status add_shadow(const tld_polytope *P, tld_error *err)
{
    int width = P->cache->shadow_count + 1;
    tld_points image;
    slong facets;
    TLD_TRY(tld_points_init(&image, width, P->vertices.count, err));
    for (size_t i = 0; i < image.count; i++)
        memcpy(image.coords + i * width, P->vertices.coords + i * P->m + 1,
               width * sizeof(int64_t));
    tld_status status = tld_points_sort(&image, err);
    if (status == TLD_OK)
        status = tld_hull(P->cache->shadows[width - 1], &facets, &image, err);
    P->cache->shadow_count += status == TLD_OK;
    tld_points_clear(&image);
    return status;
}

static tld_status ensure_shadows(const tld_polytope *P, tld_error *err)
{
    tld_status status = TLD_OK;
    pthread_mutex_lock(&P->cache->lock);
    while (status == TLD_OK && P->cache->shadow_count < P->m - 1)
        status = add_shadow(P, err);
    pthread_mutex_unlock(&P->cache->lock);
    return status;
}

/* Dilates the rows, whose columns are the coordinates from `first` on, and makes the leading
 * `strict` of them strict. `reach` bounds the coordinates, so that no slack can overflow. */
static tld_status level_init(level *l, const fmpz_mat_t rows, int first, slong strict,
                             const fmpq_t lambda, const fmpz_t reach, tld_error *err)
{
    l->rows = fmpz_mat_nrows(rows);
    int64_t *block = tld_allocate(l->rows, 2 * TLD_MAX_DIM * sizeof *block);
    if (!block)
        return TLD_FAIL_MEMORY(err);
    for (int j = 0; j < TLD_MAX_DIM; j++) {
        l->normal[j] = block + 2 * j * l->rows;
        l->slack[j] = l->normal[j] + l->rows;
    }
    bool fits = true;
    fmpz_t b;
    fmpz_init(b);
    for (slong i = 0; fits && i < l->rows; i++) {
        const fmpz *row = fmpz_mat_entry(rows, i, 0);
        fmpz_mul(b, row, fmpq_numref(lambda));
        fmpz_sub_ui(b, b, i < strict);
        fmpz_fdiv_q(b, b, fmpq_denref(lambda));
        fits = fmpz_bits(b) < 60;
        l->slack[0][i] = fits ? fmpz_get_si(b) : 0;
        for (slong j = 1; fits && j < fmpz_mat_ncols(rows); j++) {
            fits = fmpz_bits(row + j) + fmpz_bits(reach) < 60;
            l->normal[first + j - 1][i] = fits ? fmpz_get_si(row + j) : 0;
        }
    }
    fmpz_clear(b);
    return fits ? TLD_OK
                : TLD_FAIL(err, TLD_ERROR_LIMIT,
                           "the facets of this dilation are past the limit of 60 bits");
}

static int64_t floor_divide(int64_t a, int64_t b)
{
    return b == 1 ? a : a / b - (a % b < 0);
}

/* The range of coordinate j, given that `fixed` coordinates are set. It is empty if low > high. */
static void coordinate_range(int64_t *low, int64_t *high, const level *l, int j, int fixed)
{
    *low = INT64_MIN;
    *high = INT64_MAX;
    for (slong i = 0; i < l->rows; i++) {
        int64_t a = l->normal[j][i], slack = l->slack[fixed][i];
        if (a == 0 && slack < 0) {
            *low = 1;
            *high = 0;
            return;
        }
        if (a > 0)
            *high = FLINT_MIN(*high, floor_divide(slack, a));
        else if (a < 0)
            *low = FLINT_MAX(*low, -floor_divide(slack, -a));
    }
}

static void fix_coordinate(walk *w, int j, int64_t x)
{
    w->point[j] = x;
    for (int later = j + 1; later <= w->m; later++) {
        const level *l = &w->levels[later % w->m];
        for (slong i = 0; i < l->rows; i++)
            l->slack[j][i] = l->slack[j - 1][i] - l->normal[j][i] * x;
        w->work += l->rows;
    }
}

static tld_status lift(walk *w, int fixed, tld_error *err)
{
    int j = (fixed + 1) % w->m;
    int64_t low, high;
    coordinate_range(&low, &high, &w->levels[j], j, fixed);
    if (low > high)
        return TLD_OK;
    if (j == 0) {
        w->point[0] = low;
        return w->visit(w->context, w->point, high - low + 1, err);
    }
    if (high - low > (MAX_WALK_WORK - w->work) / w->levels[0].rows)
        return too_long(err);
    for (int64_t x = low; x <= high; x++) {
        fix_coordinate(w, j, x);
        TLD_TRY(lift(w, j, err));
    }
    return TLD_OK;
}

tld_status tld_polytope_walk(const tld_polytope *P, const fmpq_t lambda, bool interior,
                             tld_fibre_visitor visit, void *context, tld_error *err)
{
    if (fmpq_sgn(lambda) < 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "lambda cannot be negative");
    TLD_TRY(ensure_shadows(P, err));
    int64_t extent = 1;
    for (int j = 0; j < P->m; j++)
        extent = FLINT_MAX(extent, FLINT_MAX(P->max[j], -P->min[j]));
    fmpz_t reach;
    fmpz_init(reach);
    fmpz_mul_si(reach, fmpq_numref(lambda), extent);
    fmpz_cdiv_q(reach, reach, fmpq_denref(lambda));

    walk w = {.m = P->m, .visit = visit, .context = context};
    tld_status status =
        level_init(&w.levels[0], P->inequalities, 0, interior ? P->facets : 0, lambda, reach, err);
    for (int j = 1; status == TLD_OK && j < P->m; j++)
        status = level_init(&w.levels[j], P->cache->shadows[j - 1], 1, 0, lambda, reach, err);
    if (status == TLD_OK)
        status = lift(&w, 0, err);
    for (int j = 0; j < TLD_MAX_DIM; j++)
        free(w.levels[j].normal[0]);
    fmpz_clear(reach);
    return status;
}

typedef struct {
    tld_points points;
    size_t capacity;
} point_list;

static tld_status list_fibre(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    point_list *list = context;
    tld_points *points = &list->points;
    size_t bytes = points->m * sizeof(int64_t);
    if (points->count + length > MAX_LISTED_POINTS)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "a list of lattice points is past the limit of %d",
                        MAX_LISTED_POINTS);
    int64_t *coords = tld_reserve(points->coords, &list->capacity, points->count + length, bytes);
    if (!coords)
        return TLD_FAIL_MEMORY(err);
    points->coords = coords;
    for (int64_t e = 0; e < length; e++) {
        int64_t *point = memcpy(coords + points->m * points->count++, first, bytes);
        point[0] += e;
    }
    return TLD_OK;
}

tld_status tld_polytope_points(tld_points *points, const tld_polytope *P, const fmpq_t lambda,
                               tld_error *err)
{
    point_list list = {.points.m = P->m};
    tld_status status = tld_polytope_walk(P, lambda, false, list_fibre, &list, err);
    if (status == TLD_OK)
        status = tld_points_sort(&list.points, err);
    if (status == TLD_OK)
        *points = list.points;
    else
        tld_points_clear(&list.points);
    return status;
}
