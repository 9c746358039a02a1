#include "formats/write/outline.h"

#include <string.h>

#include "base/exact.h"
#include "base/fail.h"

/* The vertices are sorted. So the path runs out along those below the line from the first to the
 * last, and back along the others. */
static tld_status find_path(tld_points *path, const tld_points *vertices, tld_error *err)
{
    const int64_t *first = vertices->coords, *last = first + 2 * (vertices->count - 1);
    TLD_TRY(tld_points_init(path, 2, 2 * vertices->count, err));
    path->count = 0;
    for (size_t step = 0; step < 2 * vertices->count; step++) {
        bool out = step < vertices->count;
        const int64_t *v = first + 2 * (out ? step : 2 * vertices->count - 1 - step);
        tld_wide side = (tld_wide)(last[0] - first[0]) * (v[1] - first[1]) -
                        (tld_wide)(last[1] - first[1]) * (v[0] - first[0]);
        if (out ? side <= 0 : side >= 0 && v != last)
            memcpy(path->coords + 2 * path->count++, v, 2 * sizeof *v);
    }
    return TLD_OK;
}

static void move_to_corner(tld_outline *outline, const tld_points *vertices)
{
    for (size_t j = 0; j < 2; j++) {
        int64_t low = INT64_MAX, high = INT64_MIN;
        for (size_t i = 0; i < vertices->count; i++) {
            low = FLINT_MIN(low, vertices->coords[2 * i + j]);
            high = FLINT_MAX(high, vertices->coords[2 * i + j]);
        }
        for (size_t i = 0; i < outline->path.count; i++)
            outline->path.coords[2 * i + j] -= low;
        for (size_t i = 0; i < outline->points.count; i++)
            outline->points.coords[2 * i + j] -= low;
        if (j == 0)
            outline->width = (double)(high - low);
        else
            outline->height = (double)(high - low);
    }
}

tld_status tld_outline_init(tld_outline *outline, const tld_member *member, size_t most,
                            tld_error *err)
{
    const fmpq one = {1, 1};
    tld_polytope *P;
    *outline = (tld_outline){0};
    TLD_TRY(tld_polytope_from_points(&P, &member->points, err));
    fmpz_t count;
    fmpz_init_set_ui(count, member->points.count);
    tld_status status = member->is_set ? TLD_OK : tld_polytope_count(count, P, &one, err);
    if (status == TLD_OK && fmpz_cmp_ui(count, most) <= 0)
        status = member->is_set ? tld_points_copy(&outline->points, &member->points, err)
                                : tld_polytope_points(&outline->points, P, &one, err);
    if (status == TLD_OK && (!member->is_set || outline->points.count == 0))
        status = find_path(&outline->path, tld_polytope_vertices(P), err);
    move_to_corner(outline, tld_polytope_vertices(P));
    fmpz_clear(count);
    tld_polytope_free(P);
    return status;
}

void tld_outline_clear(tld_outline *outline)
{
    tld_points_clear(&outline->path);
    tld_points_clear(&outline->points);
}
