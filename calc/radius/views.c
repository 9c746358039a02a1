/* Finding the views of a code: images of P, each with the domain that S has under it. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "calc/radius/exponents.h"
#include "calc/radius/setting.h"

#define MAX_TIPS 1024
/* A view may need hulls of its own, and all views together may take this many steps. */
#define MAX_VIEW_WORK (TLD_SECOND / 10)
#define VERTEX_STEPS 1000
/* The most exponents that are listed to reduce them, and to search for images modulo q - 1. */
#define MAX_REDUCED (1 << 22)
#define MAX_SEARCHED 20000

static bool is_below(const int64_t *a, const int64_t *b, int m)
{
    int j = 0;
    while (j < m && a[j] <= b[j])
        j++;
    return j == m;
}

/* The zero bounds are monotone, so a vertex below another does not matter. Too many vertices are
 * taken in runs, each replaced by the top corner of its box. */
static tld_status find_tips(tld_view *view, tld_error *err)
{
    const tld_points *vertices = &view->P->vertices;
    int m = vertices->m;
    size_t run = (vertices->count + MAX_TIPS - 1) / MAX_TIPS, kept = 0;
    tld_points *tips = &view->tips;
    view->tips_are_vertices = run == 1;
    TLD_TRY(tld_points_init(tips, m, (vertices->count + run - 1) / run, err));
    for (size_t i = 0; i < vertices->count * m; i++) {
        int64_t *top = &tips->coords[i / m / run * m + i % m];
        *top = FLINT_MAX(*top, vertices->coords[i]);
    }
    for (size_t i = 0; i < tips->count; i++) {
        size_t above = i + 1; /* only a later vertex can be above */
        while (above < tips->count && !is_below(tips->coords + i * m, tips->coords + above * m, m))
            above++;
        if (above == tips->count)
            memmove(tips->coords + m * kept++, tips->coords + i * m, m * sizeof(int64_t));
    }
    tips->count = kept;
    return TLD_OK;
}

/* Permuting and inverting coordinates takes boxes to boxes. Any other matrix keeps only the torus.
 */
static void map_domain(tld_domain *mapped, const tld_domain *domain, const tld_image *image)
{
    int m = domain->m, entries = 0;
    *mapped = *domain;
    for (int i = 0; i < m * m; i++)
        if (image->matrix[i / m][i % m] != 0) {
            mapped->outer[i / m] = domain->outer[i % m];
            mapped->inner[i / m] = domain->inner[i % m];
            entries += llabs(image->matrix[i / m][i % m]) == 1 ? 1 : 2;
        }
    for (int j = 0; j < m && entries > m && !tld_domain_is_torus(domain); j++) {
        mapped->outer[j] = (int64_t)domain->q - 1;
        mapped->inner[j] = 1;
    }
}

typedef struct {
    tld_setting *setting;
    const tld_points *exponents; /* NULL if they are not listed */
    uint64_t names[TLD_MAX_VIEWS];
    size_t most;
} collection;

/* Leaves the view without a P if two exponents collide. */
static tld_status map_exponents(tld_view *view, const collection *c, tld_error *err)
{
    const tld_setting *s = c->setting;
    tld_points *mapped = &view->exponents;
    if (!view->wraps)
        TLD_TRY(tld_polytope_map(&view->P, s->given, &view->image, err));
    if (!c->exponents || (!view->wraps && s->monomials.count == 0))
        return TLD_OK;
    TLD_TRY(tld_points_init(mapped, c->exponents->m, c->exponents->count, err));
    for (size_t i = 0; i < mapped->count * mapped->m; i += mapped->m)
        tld_view_map(mapped->coords + i, view, c->exponents->coords + i);
    TLD_TRY(tld_points_sort(mapped, err));
    return view->wraps && mapped->count == c->exponents->count
               ? tld_polytope_from_points(&view->P, mapped, err)
               : TLD_OK;
}

/* Keeps the first view, and any other that is new and could guarantee something. */
static tld_status add_view(collection *c, const tld_image *image, bool wraps, tld_error *err)
{
    tld_setting *s = c->setting;
    tld_view view = {.image = *image, .wraps = wraps};
    map_domain(&view.domain, &s->domain, image);
    tld_status status = map_exponents(&view, c, err);
    if (status == TLD_OK && view.P)
        status = find_tips(&view, err);
    bool keep = status == TLD_OK && view.P;
    if (keep)
        c->names[s->view_count] = tld_view_list_orders(&view, 4);
    if (keep && s->view_count > 0) {
        fmpz_t distance;
        fmpz_init(distance);
        tld_view_distance(distance, &view);
        keep = tld_view_fits(&view) && fmpz_sgn(distance) > 0;
        fmpz_clear(distance);
    }
    for (size_t i = 0; keep && i < s->view_count; i++)
        keep = c->names[i] != c->names[s->view_count];
    if (keep)
        s->views[s->view_count++] = view;
    else
        tld_view_clear(&view);
    return status == TLD_ERROR_LIMIT && s->view_count > 0 ? TLD_OK : status;
}

static int64_t width_sum(const tld_polytope *P)
{
    int64_t sum = 0;
    for (int j = 0; j < P->m; j++)
        sum += P->max[j] - P->min[j];
    return sum;
}

static bool wraps_around(const tld_setting *s)
{
    bool wraps = false;
    for (int j = 0; j < s->domain.m; j++)
        wraps |= s->domain.has_zero
                     ? s->given->max[j] >= (int64_t)s->domain.q
                     : s->given->max[j] - s->given->min[j] >= (int64_t)s->domain.q - 1;
    return wraps;
}

/* P is moved to the corner, unless S has a zero coordinate. Its exponents are reduced if they must
 * be, or if that makes a set narrower. */
static tld_status add_placed(collection *c, tld_error *err)
{
    const tld_setting *s = c->setting;
    bool must = c->exponents && wraps_around(s);
    tld_image placing;
    tld_image_identity(&placing, s->domain.m);
    if (s->domain.has_zero)
        return add_view(c, &placing, must, err);
    if (c->exponents && (must || s->monomials.count > 0)) {
        int64_t widths = tld_wrapped_place(&placing, c->exponents, (int64_t)s->domain.q - 1);
        if (widths < 0)
            return TLD_FAIL_MEMORY(err);
        if (must || widths < width_sum(s->given))
            return add_view(c, &placing, true, err);
    }
    tld_image_to_corner(&placing, s->given);
    return add_view(c, &placing, false, err);
}

/* The first unimodular image of the given order is the translation. */
static tld_status add_images(collection *c, const int *order, bool wrapped, int64_t to_beat,
                             tld_error *err)
{
    const tld_setting *s = c->setting;
    tld_image images[TLD_MAX_IMAGES];
    size_t count = 0;
    if (wrapped)
        TLD_TRY(tld_wrapped_images(images, &count, c->exponents, order, (int64_t)s->domain.q - 1,
                                   to_beat, err));
    else
        TLD_TRY(tld_polytope_images(images, &count, s->given, order, err));
    size_t most = wrapped ? c->most : c->most - c->most / 4; /* some room is kept for those */
    for (size_t i = 0; i < count && s->view_count < most; i++)
        TLD_TRY(add_view(c, &images[i], wrapped, err));
    return TLD_OK;
}

/* The searches depend on the order of the coordinates, so they start from each. Reducing modulo
 * q - 1 cannot narrow a polytope that is small beside that. */
static tld_status add_all(collection *c, tld_error *err)
{
    const tld_setting *s = c->setting;
    TLD_TRY(add_placed(c, err));
    if (s->view_count == 0 || s->domain.has_zero || c->most == 1)
        return TLD_OK;
    tld_view starts = {.P = s->given, .exponents = s->monomials};
    tld_view_list_orders(&starts, s->domain.m <= 3 ? s->domain.m : 0);
    for (size_t i = 0; i < starts.order_count && s->domain.m > 1; i++)
        TLD_TRY(add_images(c, starts.orders[i], false, 0, err));

    int64_t to_beat = INT64_MAX;
    for (const tld_view *v = s->views; v < s->views + s->view_count; v++)
        to_beat = FLINT_MIN(to_beat, width_sum(v->P) + tld_polytope_degree(v->P));
    bool hopeful = s->monomials.count > 0 || 2 * to_beat >= (int64_t)s->domain.q;
    if (!hopeful || !c->exponents || c->exponents->count > MAX_SEARCHED || s->domain.q < 4)
        return TLD_OK;
    for (size_t i = 0; i < starts.order_count; i++)
        TLD_TRY(add_images(c, starts.orders[i], true, to_beat, err));
    return TLD_OK;
}

tld_status tld_views_find(tld_setting *setting, tld_error *err)
{
    const fmpq one = {1, 1};
    const tld_polytope *P = setting->given;
    int64_t each = P->m * P->hull_work +
                   VERTEX_STEPS * (int64_t)(P->vertices.count + setting->monomials.count);
    collection c = {.setting = setting,
                    .exponents = setting->monomials.count ? &setting->monomials : NULL,
                    .most = FLINT_MIN(TLD_MAX_VIEWS, 1 + MAX_VIEW_WORK / each)};
    tld_points listed = {0};
    bool is_large = 4 * width_sum(P) >= (int64_t)setting->domain.q;
    if (!c.exponents && is_large && fmpz_sgn(setting->k) > 0 &&
        fmpz_cmp_si(setting->k, wraps_around(setting) ? MAX_REDUCED : MAX_SEARCHED / 10) <= 0) {
        TLD_TRY(tld_polytope_points(&listed, P, &one, err));
        c.exponents = &listed;
    }
    tld_status status = add_all(&c, err);
    tld_points_clear(&listed);
    return status;
}
