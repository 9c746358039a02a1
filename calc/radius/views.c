/* The views of a code: images of P, each with the outline that S has under it and the orders of the
 * variables that are worth trying. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/random.h"
#include "calc/radius/setting.h"

#define MAX_TIPS 1024
/* A view may need hulls of its own, and all views together may take this many steps. */
#define MAX_VIEW_WORK (TLD_SECOND / 10)
#define VERTEX_STEPS 1000

void tld_view_clear(tld_view *view)
{
    tld_polytope_free(view->P);
    tld_points_clear(&view->tips);
}

bool tld_view_fits(const tld_view *view)
{
    for (int j = 0; j < view->P->m; j++)
        if (view->P->max[j] >= view->domain.outer[j])
            return false;
    return true;
}

void tld_view_distance(fmpz_t distance, const tld_view *view)
{
    const fmpq one = {1, 1};
    tld_zeros_by_formula(distance, &view->domain, &view->tips, &one, 1);
    fmpz_sub(distance, view->domain.n, distance);
}

/* The next order of the variables from `first` on, lexicographically; false after the last. */
static bool next_order(int *order, int first, int m)
{
    int i = m - 2, j = m - 1;
    while (i >= first && order[i] > order[i + 1])
        i--;
    if (i < first)
        return false;
    while (order[j] < order[i])
        j--;
    for (int last = m; i < j; j = last) {
        int held = order[i];
        order[i++] = order[j];
        order[j] = held;
        last--;
    }
    return true;
}

/* A hash of the vertices and the sides with the coordinates in this order. */
static uint64_t signature(const tld_polytope *P, const tld_domain *domain, const int *order,
                          int count)
{
    uint64_t sides = 0, sum = 0;
    for (int j = 0; j < count; j++)
        sides = tld_seed_derive(tld_seed_derive(sides, domain->outer[order[j]]),
                                domain->inner[order[j]]);
    for (size_t i = 0; i < P->vertices.count; i++) {
        uint64_t hash = sides;
        for (int j = 0; j < count; j++)
            hash = tld_seed_derive(hash, P->vertices.coords[i * P->m + order[j]]);
        sum += hash;
    }
    return sum;
}

/* An order that does not depend on the one given, unless two coordinates look alike. */
static void canonical_order(int *order, const tld_polytope *P, const tld_domain *domain)
{
    uint64_t keys[TLD_MAX_DIM];
    for (int j = 0; j < P->m; j++) {
        int at = j;
        keys[j] = signature(P, domain, &j, 1);
        for (; at > 0 && keys[order[at - 1]] > keys[j]; at--)
            order[at] = order[at - 1];
        order[at] = j;
    }
}

/* The given order, then each that permutes the last `moved` variables of the canonical one and
 * looks new. Returns the least signature of those, which names the view whatever its order. */
static uint64_t list_orders(tld_view *view, int moved)
{
    int m = view->P->m, canonical[TLD_MAX_DIM] = {0}, places[TLD_MAX_DIM] = {0};
    uint64_t seen[TLD_MAX_ORDERS], least = UINT64_MAX;
    canonical_order(canonical, view->P, &view->domain);
    for (int j = 0; j < m; j++)
        view->orders[0][j] = places[j] = j;
    seen[0] = signature(view->P, &view->domain, places, m);
    view->order_count = 1;
    do {
        int *order = view->orders[view->order_count];
        for (int j = 0; j < m; j++)
            order[j] = canonical[places[j]];
        uint64_t own = seen[view->order_count] = signature(view->P, &view->domain, order, m);
        size_t first = 0;
        while (seen[first] != own)
            first++;
        view->order_count += first == view->order_count;
        least = FLINT_MIN(least, own);
    } while (next_order(places, FLINT_MAX(0, m - moved), m));
    return least;
}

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
static void map_outline(tld_domain *mapped, const tld_domain *domain, const tld_image *image)
{
    int m = domain->m, entries = 0;
    *mapped = *domain;
    for (int i = 0; i < m * m; i++)
        if (image->matrix[i / m][i % m] != 0) {
            mapped->outer[i / m] = domain->outer[i % m];
            mapped->inner[i / m] = domain->inner[i % m];
            entries++;
        }
    for (int j = 0; j < m && entries > m && !tld_domain_is_torus(domain); j++) {
        mapped->outer[j] = (int64_t)domain->q - 1;
        mapped->inner[j] = 1;
    }
}

typedef struct {
    tld_setting *setting;
    uint64_t names[TLD_MAX_VIEWS];
    size_t most;
} collection;

/* Keeps the first view, and any other that is new and could guarantee something. */
static tld_status add_view(collection *c, const tld_image *image, tld_error *err)
{
    tld_setting *s = c->setting;
    tld_view view = {.image = *image};
    map_outline(&view.domain, &s->domain, image);
    tld_status status = tld_polytope_map(&view.P, s->given, image, err);
    if (status == TLD_OK)
        status = find_tips(&view, err);
    bool keep = status == TLD_OK;
    if (keep)
        c->names[s->view_count] = list_orders(&view, 4);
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
    return status;
}

static tld_status add_images(collection *c, const int *order, tld_error *err)
{
    tld_image images[TLD_MAX_IMAGES];
    size_t count = 0;
    TLD_TRY(tld_polytope_images(images, &count, c->setting->given, order, err));
    for (size_t i = 1; i < count && c->setting->view_count < c->most; i++)
        TLD_TRY(add_view(c, &images[i], err));
    return TLD_OK;
}

/* The search for images depends on the order of the coordinates, so it starts from each. */
tld_status tld_views_find(tld_setting *setting, tld_error *err)
{
    const tld_polytope *P = setting->given;
    int64_t each = P->m * P->hull_work + VERTEX_STEPS * (int64_t)P->vertices.count;
    collection c = {.setting = setting, .most = FLINT_MIN(TLD_MAX_VIEWS, 1 + MAX_VIEW_WORK / each)};
    tld_image placing;
    if (setting->domain.has_zero)
        tld_image_identity(&placing, P->m);
    else
        tld_image_to_corner(&placing, P);
    TLD_TRY(add_view(&c, &placing, err));
    if (P->m == 1 || setting->domain.has_zero || c.most == 1)
        return TLD_OK;

    tld_view starts = setting->views[0];
    for (int j = 0; j < P->m; j++) /* the same starts, whatever the points */
        starts.domain.inner[j] = starts.domain.outer[j] = 1;
    list_orders(&starts, P->m <= 3 ? P->m : 0);
    for (size_t i = 0; i < starts.order_count && setting->view_count < c.most; i++)
        TLD_TRY(add_images(&c, starts.orders[i], err));
    return TLD_OK;
}
