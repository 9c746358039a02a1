#include "decode/experiment/hunt.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "calc/methods/planner.h"

/* The steps of one search for products: at least, for each monomial of the layer, and at most. */
#define LEAST_STEPS 100000000
#define MONOMIAL_STEPS 3000
#define MOST_STEPS 1000000000
/* Of the products of one search, so many are tried on the points. On a long code only the best is,
 * and off the torus only the first directions. */
#define TRIED 12
#define LONG_CODE 100000

/* The constants can be aligned where the field is no larger than the code. */
static tld_status take_logarithms(tld_terrain *T, tld_error *err)
{
    const tld_field *F = T->field;
    if (T->m == 1 || F->q > T->n)
        return TLD_OK;
    if (!(T->logs = tld_allocate(F->q, sizeof *T->logs)))
        return TLD_FAIL_MEMORY(err);
    tld_elem power = 1;
    for (uint32_t i = 0; i + 1 < F->q; i++, power = tld_field_mul(F, power, F->generator))
        T->logs[power] = i;
    return TLD_OK;
}

tld_status tld_hunt_init(tld_hunt *hunt, const tld_code *code, const tld_plan *plan, int r,
                         tld_error *err)
{
    *hunt = (tld_hunt){.plan = plan,
                       .view = tld_plan_view(plan, code->setting),
                       .frame.code = code,
                       .terrain = {.field = code->field,
                                   .m = code->m,
                                   .n = code->n,
                                   .keys = tld_allocate(code->n, sizeof(uint64_t))},
                       .r = r,
                       .weight = code->n + 1,
                       .struck = tld_allocate(code->n, sizeof(bool)),
                       .orders = tld_allocate(code->n, sizeof(int))};
    if (!hunt->terrain.keys || !hunt->struck || !hunt->orders)
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(tld_frame_map(&hunt->frame, plan, err));
    hunt->terrain.points = hunt->frame.points;
    return take_logarithms(&hunt->terrain, err);
}

void tld_hunt_clear(tld_hunt *hunt)
{
    tld_frame_clear(&hunt->frame);
    free(hunt->terrain.keys);
    free(hunt->terrain.logs);
    free(hunt->best.factors);
    free(hunt->placed.factors);
    free(hunt->struck);
    free(hunt->orders);
}

tld_status tld_hunt_try(tld_hunt *h, const tld_binomials *product, tld_error *err)
{
    size_t weight = 0;
    h->placed.product = *product;
    TLD_TRY(tld_place_binomials(h->orders, &h->placed, &h->terrain, h->r, err));
    for (size_t i = 0; i < h->terrain.n; i++)
        weight += h->orders[i] < h->r;
    weight -= FLINT_MIN(weight, (size_t)product->free);
    bool is_plainer = product->free == 0 && h->best.product.free > 0;
    if (weight > h->weight || (weight == h->weight && !is_plainer))
        return TLD_OK;
    tld_placed beaten = h->best;
    h->best = h->placed;
    h->placed = beaten;
    h->weight = weight;
    for (size_t i = 0; i < h->terrain.n; i++)
        h->struck[i] = h->orders[i] < h->r;
    return TLD_OK;
}

/* It does nothing once the best product is light enough. */
static tld_status try_kind(tld_hunt *h, tld_binomials_request request, tld_products kind,
                           tld_error *err)
{
    tld_binomials found[TRIED];
    size_t count = h->terrain.n > LONG_CODE ? 1 : TRIED;
    if ((int64_t)h->weight <= h->enough && h->best.product.free == 0)
        return TLD_OK;
    request.kind = kind;
    TLD_TRY(tld_find_binomials(found, &count, &request, err));
    for (size_t i = 0; i < count; i++)
        TLD_TRY(tld_hunt_try(h, &found[i], err));
    return TLD_OK;
}

static tld_status try_directions(tld_hunt *h, int64_t (*vectors)[TLD_MAX_DIM], size_t count,
                                 tld_error *err)
{
    const tld_domain *domain = &h->view->domain;
    tld_direction directions[TLD_MAX_DIRECTIONS];
    for (size_t i = 0; i < count; i++) {
        memcpy(directions[i].v, vectors[i], sizeof *vectors);
        directions[i].levels = (int64_t)domain->q - 1;
        if (!tld_domain_is_torus(domain))
            tld_count_levels(&directions[i], &h->terrain, h->on_torus);
    }
    tld_binomials_request request = {
        .bottom = &h->bottom,
        .directions = directions,
        .direction_count = count,
        .r = h->r,
        .whole = (int64_t)h->terrain.n << 36,
        .point = domain->has_zero || !h->takes_free ? 0 : INT64_C(1) << 36,
        .steps =
            FLINT_MIN(MOST_STEPS, LEAST_STEPS + MONOMIAL_STEPS * tld_runs_size(&h->bottom.all))};
    TLD_TRY(try_kind(h, request, TLD_PRODUCTS_ANY, err));
    bool aligns =
        h->r == 1 && h->terrain.logs && tld_domain_is_torus(domain) && count > (size_t)domain->m;
    return aligns ? try_kind(h, request, TLD_PRODUCTS_ALIGNED, err) : TLD_OK;
}

/* Coordinate j of the index set is this coordinate of the image. */
static int coordinate_of(const tld_plan *plan, int j)
{
    return tld_planner_of(plan->method)->reorders ? plan->order[j] : j;
}

/* The axes have searches of their own. Off the torus the levels of other directions are uneven, and
 * promise more than they give. */
static tld_status try_axes(tld_hunt *h, tld_error *err)
{
    int m = h->terrain.m;
    int64_t own[TLD_MAX_DIM][TLD_MAX_DIM] = {{0}}, given[TLD_MAX_DIM][TLD_MAX_DIM] = {{0}};
    for (int i = 0; i < m; i++) {
        own[i][i] = 1;
        for (int j = 0; j < m; j++)
            given[i][j] = h->view->image.matrix[coordinate_of(h->plan, j)][i];
    }
    TLD_TRY(try_directions(h, own, m, err));
    return tld_image_is_translation(&h->view->image) || !h->any_direction
               ? TLD_OK
               : try_directions(h, given, m, err);
}

static tld_status try_oblique(tld_hunt *h, const tld_code *code, tld_error *err)
{
    int m = code->m;
    int64_t directions[TLD_MAX_DIRECTIONS][TLD_MAX_DIM];
    size_t count = 0;
    tld_points seeds;
    TLD_TRY(tld_points_init(&seeds, m, code->monomials.count, err));
    for (size_t a = 0; a < seeds.count; a++) {
        int64_t mapped[TLD_MAX_DIM];
        tld_view_map(mapped, h->view, code->monomials.coords + a * m);
        for (int j = 0; j < m; j++)
            seeds.coords[a * m + j] = mapped[coordinate_of(h->plan, j)];
    }
    tld_status status = tld_bottom_directions(directions, &count, &h->bottom, &seeds, err);
    tld_points_clear(&seeds);
    TLD_TRY(status);
    if (code->n > LONG_CODE && !tld_domain_is_torus(&h->view->domain))
        count = FLINT_MIN(count, (size_t)m + 1);
    return try_directions(h, directions, count, err);
}

/* The products that vanish to this order wherever a coordinate is 0. */
static tld_status try_layer(tld_hunt *h, const tld_index_set *set, const int64_t *least, int order,
                            tld_error *err)
{
    h->on_torus = order > 0;
    int64_t floor[TLD_MAX_DIM] = {0};
    for (int j = 0; j < set->m; j++)
        floor[j] = FLINT_MAX(
            least[j], tld_domain_has_zero(&h->view->domain, coordinate_of(h->plan, j)) ? order : 0);
    tld_status status = tld_bottom_init(&h->bottom, set, floor, err);
    if (status == TLD_OK)
        status = try_axes(h, err);
    if (status == TLD_OK && h->any_direction)
        status = try_oblique(h, h->frame.code, err);
    tld_bottom_clear(&h->bottom);
    return status;
}

tld_status tld_hunt_in(tld_hunt *hunt, const tld_index_set *set, const int64_t *floor,
                       tld_error *err)
{
    TLD_TRY(try_layer(hunt, set, floor, 0, err));
    for (int order = hunt->view->domain.has_zero ? hunt->r : 0; order > 0;
         order = order > 3 ? order / 2 : order - 1)
        TLD_TRY(try_layer(hunt, set, floor, order, err));
    return TLD_OK;
}

void tld_hunt_errors(tld_elem *values, const tld_hunt *hunt, const int64_t *a)
{
    const tld_field *F = hunt->terrain.field;
    for (size_t i = 0; i < hunt->terrain.n && !tld_cancelled(); i++) {
        tld_elem divisor = values[i] ? tld_field_mul(F, tld_monomial_at(&hunt->terrain, a, i),
                                                     hunt->frame.scales[i])
                                     : 0;
        values[i] = divisor ? tld_field_mul(F, values[i], tld_field_inv(F, divisor)) : 0;
    }
}
