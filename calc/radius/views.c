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
/* The views that are kept after each stage of the search. */
#define UNIMODULAR_VIEWS 24
#define WRAPPED_VIEWS 32
#define PLACED_VIEWS 56
/* The arcs that are tried for each coordinate, and the most placings by arcs and signs. */
#define MAX_ARCS 3
#define MAX_PLACINGS 256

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
    int m = domain->m;
    *mapped = *domain;
    for (int i = 0; i < m * m; i++)
        if (image->matrix[i / m][i % m] != 0) {
            mapped->outer[i / m] = domain->outer[i % m];
            mapped->inner[i / m] = domain->inner[i % m];
        }
    for (int j = 0; j < m && !tld_image_keeps_boxes(image) && !tld_domain_is_torus(domain); j++) {
        mapped->outer[j] = (int64_t)domain->q - 1;
        mapped->inner[j] = 1;
    }
}

typedef struct {
    tld_setting *setting;
    const tld_points *exponents; /* NULL if they are not listed */
    uint64_t names[TLD_MAX_VIEWS];
    size_t most;
    bool is_set;                         /* the exponents were named one by one */
    tld_arc arcs[TLD_MAX_DIM][MAX_ARCS]; /* for the coordinates that are never zero */
    size_t arc_counts[TLD_MAX_DIM];
} collection;

static tld_status map_exponents(tld_view *view, const tld_setting *s, const tld_points *exponents,
                                tld_error *err)
{
    tld_points *mapped = &view->exponents;
    if (!view->wraps)
        TLD_TRY(tld_polytope_map(&view->P, s->given, &view->image, err));
    if (!exponents || (!view->wraps && s->monomials.count == 0))
        return TLD_OK;
    TLD_TRY(tld_points_init(mapped, exponents->m, exponents->count, err));
    for (size_t i = 0; i < mapped->count * mapped->m; i += mapped->m)
        tld_view_map(mapped->coords + i, view, exponents->coords + i);
    TLD_TRY(tld_points_sort(mapped, err));
    return view->wraps && mapped->count == exponents->count
               ? tld_polytope_from_points(&view->P, mapped, err)
               : TLD_OK;
}

tld_status tld_view_init(tld_view *view, const tld_setting *setting, const tld_image *image,
                         bool wraps, const tld_points *exponents, tld_error *err)
{
    *view = (tld_view){.image = *image, .wraps = wraps};
    map_domain(&view->domain, &setting->domain, image);
    TLD_TRY(map_exponents(view, setting, exponents, err));
    return view->P ? find_tips(view, err) : TLD_OK;
}

/* Keeps the first view, and any other that is new and could guarantee something. */
static tld_status add_view(collection *c, const tld_image *image, bool wraps, tld_error *err)
{
    tld_setting *s = c->setting;
    tld_view view;
    tld_status status = tld_view_init(&view, s, image, wraps, c->exponents, err);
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
        wraps |= tld_domain_has_zero(&s->domain, j)
                     ? s->given->max[j] >= (int64_t)s->domain.q
                     : s->given->max[j] - s->given->min[j] >= (int64_t)s->domain.q - 1;
    return wraps;
}

/* P as it is given is one arc. The exponents are reduced if they must be, or if that makes a set
 * narrower. */
static tld_status find_arcs(bool *wraps, collection *c, tld_error *err)
{
    const tld_setting *s = c->setting;
    const tld_polytope *P = s->given;
    bool must = c->exponents && wraps_around(s);
    *wraps = must;
    for (int j = 0; j < P->m; j++) {
        if (tld_domain_has_zero(&s->domain, j))
            continue;
        c->arcs[j][0] = (tld_arc){P->min[j], P->max[j] - P->min[j]};
        c->arc_counts[j] = 1;
        if (c->exponents)
            c->arc_counts[j] = tld_coordinate_arcs(c->arcs[j], MAX_ARCS, c->exponents, j,
                                                   (int64_t)s->domain.q - 1);
        if (c->arc_counts[j] == 0)
            return TLD_FAIL_MEMORY(err);
        *wraps |= c->is_set && c->arcs[j][0].width < P->max[j] - P->min[j];
    }
    return TLD_OK;
}

/* Each coordinate that is never zero is moved to start at 0. */
static tld_status add_placed(collection *c, tld_error *err)
{
    const tld_polytope *P = c->setting->given;
    tld_image placing;
    bool wraps;
    TLD_TRY(find_arcs(&wraps, c, err));
    tld_image_identity(&placing, P->m);
    for (int j = 0; j < P->m; j++)
        if (c->arc_counts[j] > 0)
            placing.shift[j] = wraps ? -c->arcs[j][0].start : -P->min[j];
    return add_view(c, &placing, wraps, err);
}

/* Every choice of a direction and an arc for each coordinate keeps the boxes of S. The searches
 * judge by degree and widths alone, and would pass over some that give a larger radius. The digits
 * of a number make the choices, with the directions lowest. */
static tld_status add_mirrors(collection *c, tld_error *err)
{
    const tld_setting *s = c->setting;
    int m = s->domain.m;
    for (size_t number = 0; number < MAX_PLACINGS && s->view_count < c->most; number++) {
        size_t rest = number >> m;
        bool fits = true, wraps = s->views[0].wraps;
        tld_image image;
        tld_image_identity(&image, m);
        for (int j = 0; j < m; j++) {
            bool mirrored = number >> j & 1;
            fits &= c->arc_counts[j] > 0 || !mirrored;
            if (c->arc_counts[j] == 0)
                continue;
            tld_arc arc = c->arcs[j][rest % c->arc_counts[j]];
            rest /= c->arc_counts[j];
            image.matrix[j][j] = mirrored ? -1 : 1;
            image.shift[j] = mirrored ? arc.start + arc.width : -arc.start;
            fits &= arc.width < s->domain.outer[j];
            wraps |= arc.start != s->given->min[j];
        }
        if (rest > 0)
            break;
        bool is_placed = number == 0 && wraps == s->views[0].wraps;
        TLD_TRY(fits && !is_placed ? add_view(c, &image, wraps, err) : TLD_OK);
    }
    return TLD_OK;
}

static tld_status add_some(collection *c, const tld_image *images, size_t count, bool wraps,
                           size_t most, tld_error *err)
{
    for (size_t i = 0; i < count && c->setting->view_count < FLINT_MIN(most, c->most); i++)
        TLD_TRY(add_view(c, &images[i], wraps, err));
    return TLD_OK;
}

/* The searches depend on the order of the coordinates, so they start from each. */
static tld_view starts_of(tld_polytope *P, tld_points exponents)
{
    tld_view starts = {.P = P, .exponents = exponents};
    tld_view_list_orders(&starts, P->m <= 3 ? P->m : 0);
    return starts;
}

/* The unimodular images of P, or else of the view that has it. */
static tld_status add_unimodular(collection *c, const tld_view *starts, const tld_view *placed,
                                 size_t most, tld_error *err)
{
    int m = starts->P->m;
    tld_image images[TLD_MAX_IMAGES];
    for (size_t i = 0, count; i < starts->order_count && m > 1; i++) {
        TLD_TRY(tld_polytope_images(images, &count, starts->P, starts->orders[i], err));
        for (tld_image *image = images; placed && image < images + count; image++) {
            const tld_image outer = *image;
            tld_image_apply(image->shift, &outer, placed->image.shift);
        }
        TLD_TRY(add_some(c, images, count, placed != NULL, most, err));
    }
    return TLD_OK;
}

/* Reducing modulo q - 1 cannot narrow a polytope that is small beside that. */
static tld_status add_wrapped(collection *c, const tld_view *starts, tld_error *err)
{
    const tld_setting *s = c->setting;
    int64_t to_beat = INT64_MAX;
    for (const tld_view *v = s->views; v < s->views + s->view_count; v++)
        to_beat = FLINT_MIN(to_beat, width_sum(v->P) + tld_polytope_degree(v->P));
    bool hopeful = s->monomials.count > 0 || 2 * to_beat >= (int64_t)s->domain.q;
    if (!hopeful || !c->exponents || c->exponents->count > MAX_SEARCHED || s->domain.q < 4)
        return TLD_OK;
    tld_image images[TLD_MAX_WRAPPED];
    for (size_t i = 0, count; i < starts->order_count; i++) {
        TLD_TRY(tld_wrapped_images(images, &count, c->exponents, starts->orders[i],
                                   (int64_t)s->domain.q - 1, to_beat, err));
        TLD_TRY(add_some(c, images, count, true, WRAPPED_VIEWS, err));
    }
    return TLD_OK;
}

static tld_status add_searched(collection *c, tld_error *err)
{
    const tld_setting *s = c->setting;
    tld_view starts = starts_of(s->given, s->monomials);
    TLD_TRY(
        add_unimodular(c, &starts, NULL, FLINT_MIN(UNIMODULAR_VIEWS, c->most - c->most / 4), err));
    TLD_TRY(add_wrapped(c, &starts, err));
    if (!s->views[0].wraps)
        return TLD_OK;
    starts = starts_of(s->views[0].P, s->views[0].exponents);
    return add_unimodular(c, &starts, &s->views[0], PLACED_VIEWS, err);
}

static tld_status add_all(collection *c, tld_error *err)
{
    const tld_setting *s = c->setting;
    TLD_TRY(add_placed(c, err));
    if (s->view_count == 0 || c->most == 1)
        return TLD_OK;
    TLD_TRY(s->domain.has_zero ? TLD_OK : add_searched(c, err));
    return add_mirrors(c, err);
}

tld_status tld_views_find(tld_setting *setting, bool is_set, tld_error *err)
{
    const fmpq one = {1, 1};
    const tld_polytope *P = setting->given;
    int64_t each = P->m * P->hull_work +
                   VERTEX_STEPS * (int64_t)(P->vertices.count + setting->monomials.count);
    collection c = {.setting = setting,
                    .is_set = is_set,
                    .exponents = setting->monomials.count ? &setting->monomials : NULL,
                    .most = FLINT_MIN(TLD_MAX_VIEWS, 1 + MAX_VIEW_WORK / each)};
    tld_points listed = {0};
    bool is_large = 4 * width_sum(P) >= (int64_t)setting->domain.q || wraps_around(setting);
    if (!c.exponents && is_large && fmpz_sgn(setting->k) > 0 &&
        fmpz_cmp_si(setting->k, wraps_around(setting) ? MAX_REDUCED : MAX_SEARCHED / 10) <= 0) {
        TLD_TRY(tld_polytope_points(&listed, P, &one, err));
        c.exponents = &listed;
    }
    tld_status status = add_all(&c, err);
    tld_points_clear(&listed);
    return status;
}
