/* Lists of lattice points. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/sort.h"
#include "calc/polytope/polytope.h"

tld_status tld_points_init(tld_points *points, int m, size_t count, tld_error *err)
{
    *points = (tld_points){m, count, tld_allocate(count, m * sizeof(int64_t))};
    return points->coords ? TLD_OK : TLD_FAIL_MEMORY(err);
}

tld_status tld_points_copy(tld_points *copy, const tld_points *points, tld_error *err)
{
    TLD_TRY(tld_points_init(copy, points->m, points->count, err));
    memcpy(copy->coords, points->coords, points->count * points->m * sizeof(int64_t));
    return TLD_OK;
}

void tld_points_clear(tld_points *points)
{
    free(points->coords);
    *points = (tld_points){0};
}

typedef struct {
    const int64_t *coords;
    int m;
} point_ref;

static int compare_points(const void *left, const void *right)
{
    const point_ref *a = left, *b = right;
    for (int j = 0; j < a->m; j++)
        if (a->coords[j] != b->coords[j])
            return a->coords[j] < b->coords[j] ? -1 : 1;
    return 0;
}

tld_status tld_points_sort(tld_points *points, tld_error *err)
{
    int m = points->m;
    point_ref *order = tld_allocate(points->count, sizeof *order);
    int64_t *sorted = tld_allocate(points->count, m * sizeof *sorted);
    for (size_t i = 0; order && i < points->count; i++)
        order[i] = (point_ref){points->coords + i * m, m};
    if (!order || !sorted || !tld_sort(order, points->count, sizeof *order, compare_points)) {
        free(order);
        free(sorted);
        return tld_unless_cancelled(TLD_FAIL_MEMORY(err), err);
    }

    size_t kept = 0;
    for (size_t i = 0; i < points->count; i++)
        if (i == 0 || compare_points(&order[i - 1], &order[i]) != 0)
            memcpy(sorted + m * kept++, order[i].coords, m * sizeof *sorted);
    free(order);
    free(points->coords);
    *points = (tld_points){m, kept, sorted};
    return TLD_OK;
}

bool tld_points_are_corners(const tld_points *points)
{
    int m = points->m;
    if (points->count != (size_t)1 << m)
        return false;
    const int64_t *low = points->coords, *high = points->coords + (points->count - 1) * m;
    for (size_t i = 0; i < points->count * m; i++)
        if (points->coords[i] != low[i % m] && points->coords[i] != high[i % m])
            return false;
    return true;
}
