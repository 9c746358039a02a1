/* Enumerating lattice points by project and lift: each coordinate's range comes from the projection
 * of P on it and those before it. Coordinate 0 is lifted last, as a whole fibre. A count stops one
 * level earlier, and takes each polygon of the last two coordinates at once. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/threads.h"
#include "calc/polytope/floor_sum.h"
#include "calc/polytope/polytope.h"

/* Steps to set up a row, to use it at one point, and to sum along one side of a polygon. */
#define SETUP_STEPS 200
#define ROW_STEPS 4
#define SIDE_STEPS 120
/* A polygon with fewer fibres than this is counted fibre by fibre. */
#define FEW_FIBRES 12

/* A row a.x <= b of a dilated projection. While coordinates 1..j are fixed, slack[j] holds b - a.x
 * over those coordinates. */
typedef struct {
    tld_wide slack[TLD_MAX_DIM];
    int64_t normal[TLD_MAX_DIM];
} row;

typedef struct {
    size_t count;
    row *rows;
} level;

typedef struct {
    int m;
    level levels[TLD_MAX_DIM]; /* levels[j] bounds coordinate j */
    int64_t point[TLD_MAX_DIM];
    int64_t *work;
    tld_stage *stage;
    tld_fibre_visitor visit; /* NULL for a count */
    void *context;
    fmpz_t total, term;
    flint_bitcnt_t normal_bits, reach_bits;
    tld_line *lines; /* scratch, or NULL if polygons are not summed */
} walk;

static tld_status too_long(tld_error *err)
{
    return TLD_FAIL(err, TLD_ERROR_LIMIT,
                    "counting these lattice points is past the limit on work");
}

void tld_region_side(fmpz_t b, const fmpz *given, int first, int width, const tld_region *region)
{
    fmpq_t exact, term;
    fmpq_init(exact);
    fmpq_init(term);
    fmpq_mul_fmpz(exact, region->lambda, given);
    for (int j = 0; region->shift && j < width; j++) {
        fmpq_mul_fmpz(term, region->shift + first + j, given + 1 + j);
        fmpq_add(exact, exact, term);
    }
    fmpz_sub_ui(b, fmpq_numref(exact), region->interior);
    fmpz_fdiv_q(b, b, fmpq_denref(exact));
    fmpq_clear(term);
    fmpq_clear(exact);
}

/* Each shadow is that of the one before, which has fewer vertices than P. */
static tld_status add_shadow(const tld_polytope *P, int width, tld_error *err)
{
    const tld_polytope *above = width == P->m - 1 ? P : P->cache->shadows[width + 1];
    tld_points image;
    TLD_TRY(tld_points_init(&image, width, above->vertices.count, err));
    for (size_t i = 0; i < image.count; i++)
        memcpy(image.coords + i * width, above->vertices.coords + i * above->m + (above == P),
               width * sizeof(int64_t));
    tld_status status = tld_polytope_of(&P->cache->shadows[width], &image, err);
    tld_points_clear(&image);
    return status;
}

static tld_status ensure_shadows(const tld_polytope *P, tld_error *err)
{
    tld_status status = TLD_OK;
    TLD_TRY(tld_lock(&P->cache->lock, err));
    for (int width = P->m - 1; status == TLD_OK && width > 0; width--)
        if (!P->cache->shadows[width])
            status = add_shadow(P, width, err);
    pthread_mutex_unlock(&P->cache->lock);
    return status;
}

static tld_status level_init(walk *w, int j, const tld_region *region, tld_error *err)
{
    const tld_polytope *P = j == 0 ? region->P : region->P->cache->shadows[j];
    level *l = &w->levels[j];
    l->count = fmpz_mat_nrows(P->inequalities);
    double each = SETUP_STEPS * (region->shift ? P->m : 1) * (l->count > 1000 ? 3.0 : 1.0);
    if (!tld_spend(w->work, (double)(l->count + 4) * each))
        return too_long(err);
    l->rows = tld_allocate(l->count, sizeof *l->rows);
    if (!l->rows)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < l->count; i++) {
        const fmpz *given = fmpz_mat_entry(P->inequalities, (slong)i, 0);
        for (int c = 0; c < P->m; c++) {
            w->normal_bits = FLINT_MAX(w->normal_bits, fmpz_bits(given + 1 + c));
            l->rows[i].normal[c + (j > 0)] = fmpz_get_si(given + 1 + c);
        }
        if (w->normal_bits > 62)
            return TLD_FAIL(
                err, TLD_ERROR_LIMIT,
                "for counting lattice points, the normal of a facet is past the limit of 62 bits");
        if (w->reach_bits > 58)
            return TLD_FAIL(err, TLD_ERROR_LIMIT,
                            "for counting lattice points, the coordinates of this dilation are "
                            "past the limit of 58 bits");
        tld_region_side(w->term, given, j > 0, P->m, region);
        l->rows[i].slack[0] = tld_fmpz_get_wide(w->term);
    }
    return TLD_OK;
}

/* The range of coordinate j, given that `fixed` coordinates are set. It is empty if low > high. */
static void coordinate_range(int64_t *low, int64_t *high, const level *l, int j, int fixed)
{
    tld_wide least = INT64_MIN, most = INT64_MAX;
    for (const row *r = l->rows; r < l->rows + l->count; r++) {
        int64_t a = r->normal[j];
        tld_wide bound = a ? tld_floor_divide(r->slack[fixed], llabs(a)) : r->slack[fixed];
        if (a > 0 && bound < most)
            most = bound;
        else if (a < 0 && -bound > least)
            least = -bound;
        else if (a == 0 && bound < 0)
            most = (tld_wide)INT64_MIN - 1;
    }
    *low = least <= most ? (int64_t)least : 1;
    *high = least <= most ? (int64_t)most : 0;
}

static tld_line line_of(const row *r, int j)
{
    return (tld_line){r->normal[j], llabs(r->normal[0]), r->slack[j - 1], 0};
}

/* The rows that bound coordinate 0 from above, then from below, each as tld_floor_sum wants them.
 * The last coordinate is moved to the end of the normal, where a comparison can find it. */
static int by_side_and_slope(const void *left, const void *right)
{
    const row *a = left, *b = right;
    int side_a = (a->normal[0] < 0) + 2 * (a->normal[0] == 0),
        side_b = (b->normal[0] < 0) + 2 * (b->normal[0] == 0);
    tld_line first = line_of(a, TLD_MAX_DIM - 1), second = line_of(b, TLD_MAX_DIM - 1);
    return side_a != side_b ? side_a - side_b : tld_line_compare(&first, &second);
}

static tld_status prepare_polygons(walk *w, tld_error *err)
{
    level *l = &w->levels[0];
    if (w->m < 2 || 2 * w->normal_bits + w->reach_bits > 120)
        return TLD_OK;
    for (size_t i = 0; i < l->count; i++)
        l->rows[i].normal[TLD_MAX_DIM - 1] = l->rows[i].normal[w->m - 1];
    qsort(l->rows, l->count, sizeof *l->rows, by_side_and_slope);
    w->lines = tld_allocate(l->count, sizeof *w->lines);
    return w->lines ? TLD_OK : TLD_FAIL_MEMORY(err);
}

static void add_to_total(walk *w, tld_wide count)
{
    tld_fmpz_set_wide(w->term, count);
    fmpz_add(w->total, w->total, w->term);
}

/* Over the shadow the real fibres are not empty, so top - bottom + 1 is never negative. */
static tld_status count_polygon(walk *w, int64_t low, int64_t high, tld_error *err)
{
    const level *l = &w->levels[0];
    const row *r = l->rows, *end = r + l->count;
    size_t sides = 0;
    tld_wide count = high - low + 1;
    for (int sign = 1; sign >= -1; sign -= 2) {
        size_t lines = 0, used = 0;
        for (; r < end && sign * r->normal[0] > 0; r++)
            w->lines[lines++] = line_of(r, w->m - 1);
        count += tld_floor_sum(&used, w->lines, lines, low, high);
        sides += used;
    }
    add_to_total(w, count);
    return tld_spend(w->work, (double)(4 * ROW_STEPS * l->count + SIDE_STEPS * sides))
               ? TLD_OK
               : too_long(err);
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
        if (w->visit)
            return w->visit(w->context, w->point, high - low + 1, err);
        add_to_total(w, high - low + 1);
        return TLD_OK;
    }
    if (j == w->m - 1 && w->lines && high - low >= FEW_FIBRES)
        return count_polygon(w, low, high, err);

    size_t rows = 3;
    for (int later = j + 1; later <= w->m; later++)
        rows += w->levels[later % w->m].count;
    if (!tld_spend(w->work, (double)(high - low + 1) * (double)rows * ROW_STEPS))
        return too_long(err);
    for (int64_t x = low; x <= high; x++) {
        w->point[j] = x;
        if (j == 1)
            w->stage->fraction = (double)(x - low) / (double)(high - low + 1);
        for (int later = j + 1; later <= w->m; later++) {
            const level *l = &w->levels[later % w->m];
            for (row *r = l->rows; r < l->rows + l->count; r++)
                r->slack[j] = r->slack[j - 1] - (tld_wide)r->normal[j] * x;
        }
        TLD_TRY(lift(w, j, err));
    }
    return TLD_OK;
}

/* The bits of the largest coordinate in the region. With those of the normals, they bound every
 * slack. */
static flint_bitcnt_t reach_bits(fmpz_t reach, const tld_region *region)
{
    int64_t extent = 1;
    for (int j = 0; j < region->P->m; j++)
        extent = FLINT_MAX(extent, FLINT_MAX(region->P->max[j], -region->P->min[j]));
    fmpz_mul_si(reach, fmpq_numref(region->lambda), extent);
    fmpz_cdiv_q(reach, reach, fmpq_denref(region->lambda));
    fmpz_add_ui(reach, reach, 1);
    return fmpz_bits(reach);
}

/* Releases all of the walk but its total. */
static tld_status run(walk *w, const tld_region *region, tld_error *err)
{
    TLD_STAGE(stage, "lattice points");
    w->stage = &stage;
    w->m = region->P->m;
    w->reach_bits = reach_bits(w->term, region);
    tld_status status = ensure_shadows(region->P, err);
    for (int j = 0; status == TLD_OK && j < w->m; j++)
        status = level_init(w, j, region, err);
    if (status == TLD_OK && !w->visit)
        status = prepare_polygons(w, err);
    if (status == TLD_OK)
        status = lift(w, 0, err);
    for (int j = 0; j < w->m; j++)
        free(w->levels[j].rows);
    free(w->lines);
    fmpz_clear(w->term);
    w->stage = NULL;
    return tld_unless_cancelled(status, err);
}

tld_status tld_region_walk(const tld_region *region, tld_fibre_visitor visit, void *context,
                           int64_t *work, tld_error *err)
{
    walk w = {.visit = visit, .context = context};
    w.work = work;
    return run(&w, region, err);
}

tld_status tld_region_count_by_walk(fmpz_t count, const tld_region *region, int64_t *work,
                                    tld_error *err)
{
    walk w = {0};
    w.work = work;
    tld_status status = run(&w, region, err);
    fmpz_swap(count, w.total);
    fmpz_clear(w.total);
    return status;
}
