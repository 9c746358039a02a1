#include "calc/methods/powers.h"

#include <string.h>

#include "base/fail.h"

/* The most fibres of the room, over m^2: with all its exponents, and with only some. */
#define MOST_FIBRES 500
#define COARSE_FIBRES 50
#define MOST_BITS 57
/* The most monomials of an index set that is listed. */
#define MOST_LISTED 3000000
#define WALK_STEPS 10000000
#define ROW_STEPS 60
#define MOST_OWN_STEPS 1e9

static bool pyramid_holds(tld_powers *p, const tld_binomials *product)
{
    const fmpz_mat_struct *rows = p->view->P->inequalities;
    int m = p->view->P->m;
    bool holds = true;
    fmpz most = 0, slope = 0;
    for (slong i = 0; holds && i < fmpz_mat_nrows(rows); i++) {
        const fmpz *row = fmpz_mat_entry(rows, i, 0);
        tld_dot(&most, row + 1, product->start, m);
        for (const tld_sheaf *s = product->sheaves; s < product->sheaves + product->count; s++) {
            tld_dot(&slope, row + 1, s->direction.v, m);
            if (fmpz_sgn(&slope) > 0)
                fmpz_addmul_ui(&most, &slope, s->degree);
        }
        fmpz_mul(&most, &most, fmpq_denref(p->plan->lambda));
        fmpz_mul_si(&most, &most, p->plan->r);
        fmpz_mul(&slope, row, fmpq_numref(p->plan->lambda));
        holds = fmpz_cmp(&most, &slope) <= 0;
        p->steps += ROW_STEPS * (product->count + 1);
    }
    fmpz_clear(&most);
    fmpz_clear(&slope);
    return holds;
}

static bool is_below(tld_powers *p, const tld_zero_map *map, const int64_t *top, int64_t times,
                     const int64_t *tip, int64_t tips)
{
    int64_t exponent[TLD_MAX_DIM];
    for (int j = 0; j < p->view->P->m; j++)
        exponent[j] = times * top[map->order[j]] + tips * tip[map->order[j]];
    return map->box_count > 0 &&
           tld_zero_map_at(map, exponent, &p->steps) < tld_zero_map_limit(map, p->plan->t);
}

/* The layers are closed under lowering exponents, and a is 0. So layer k needs (r - k) times the
 * top corner. In a very large set the simplex stands in above the bottom, and as that is convex,
 * its first and last layer will do. At r = 1 there is a guarantee, and so there is a layer 1. */
static bool largest_holds(tld_powers *p, const int64_t *top)
{
    int m = p->view->P->m, r = p->plan->r;
    bool holds = true;
    for (int k = 0; holds && k <= r && p->set.count > 0; k++) {
        int64_t corner[TLD_MAX_DIM];
        for (int j = 0; j < m; j++)
            corner[j] = (r - k) * top[j];
        holds = tld_fibres_find(&p->set, k, corner);
        p->steps += ROW_STEPS;
    }
    if (p->set.count > 0)
        return holds;
    const tld_points *tips = &p->view->tips;
    holds = is_below(p, &p->bound, top, r, top, 0);
    for (size_t i = 0; holds && r > 1 && i < tips->count; i++)
        holds = is_below(p, &p->linear, top, r - 1, tips->coords + i * m, 1) &&
                is_below(p, &p->linear, top, 0, tips->coords + i * m, r);
    return holds;
}

/* Whether a layer has a point plus up to `times` the degree of each direction from number i on. */
static bool layer_holds(tld_powers *p, int k, const int64_t *corner, const tld_binomials *product,
                        int i, int64_t times)
{
    int64_t point[TLD_MAX_DIM] = {0};
    p->steps += ROW_STEPS;
    if (i == product->count)
        return tld_fibres_find(&p->set, k, corner) && p->steps < MOST_OWN_STEPS;
    const tld_sheaf *s = &product->sheaves[i];
    bool holds = true;
    for (int64_t e = times * s->degree; holds && e >= 0; e--) {
        for (int j = 0; j < p->set.m; j++)
            point[j] = corner[j] + e * s->direction.v[j];
        holds = layer_holds(p, k, point, product, i + 1, times);
    }
    return holds;
}

/* The user's set may have any shape, so each exponent of each X^(k a) g^(r - k) is looked up. */
static bool own_holds(tld_powers *p, const tld_binomials *product)
{
    int r = p->plan->r;
    bool holds = true;
    for (int k = 0; holds && k <= r; k++) {
        int64_t corner[TLD_MAX_DIM];
        for (int j = 0; j < p->set.m; j++)
            corner[j] = (r - k) * product->start[j] + k * p->lift[j];
        holds = layer_holds(p, k, corner, product, 0, r - k);
    }
    return holds;
}

bool tld_powers_hold(tld_powers *powers, const tld_binomials *product)
{
    int64_t top[TLD_MAX_DIM];
    for (int j = 0; j < powers->view->P->m; j++) {
        tld_wide least = product->start[j], most = least;
        for (const tld_sheaf *s = product->sheaves; s < product->sheaves + product->count; s++)
            *(s->direction.v[j] < 0 ? &least : &most) += (tld_wide)s->degree * s->direction.v[j];
        if (least < powers->floor[j] || most > (INT64_C(1) << 60) / powers->plan->r)
            return false;
        top[j] = (int64_t)most;
    }
    return powers->own                ? own_holds(powers, product)
           : powers->plan->has_lambda ? pyramid_holds(powers, product)
                                      : largest_holds(powers, top);
}

/* Keeps the exponent whose monomial vanishes on the fewest hyperplanes. */
static tld_status offer_lift(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    (void)length;
    tld_powers *p = context;
    int m = p->view->P->m, own = 0, kept = 0;
    int64_t floor[TLD_MAX_DIM] = {0};
    for (int j = 0; j < m; j++) {
        floor[j] = first[j] > 0 && tld_domain_has_zero(&p->view->domain, j);
        own += (int)floor[j];
        kept += (int)p->floor[j];
    }
    if (!p->exists || own < kept) {
        memcpy(p->lift, first, m * sizeof *first);
        memcpy(p->floor, floor, sizeof floor);
    }
    p->exists = true;
    return own > 0 ? TLD_OK : TLD_FAIL(err, TLD_ERROR_LIMIT, "no exponent is better");
}

static tld_status add_to_room(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    tld_powers *p = context;
    size_t most = (p->scale > 1 ? COARSE_FIBRES : MOST_FIBRES) * (size_t)p->room.m * p->room.m;
    return p->room.count < most ? tld_index_set_append(&p->room, first, 0, length, err)
                                : TLD_FAIL(err, TLD_ERROR_LIMIT, "the room is too large");
}

/* Walks the lattice points of (dilation / *scale) P, for the least power of 2 at which the visitor
 * and the walk allow that. Before each try it empties the room, and so it does if no power will do.
 */
static tld_status walk_coarsely(int64_t *scale, tld_powers *p, const fmpq_t dilation,
                                tld_fibre_visitor visit, tld_error *err)
{
    fmpq_t coarse;
    fmpq_init(coarse);
    tld_status status = TLD_ERROR_LIMIT;
    for (int shift = 0; status == TLD_ERROR_LIMIT && shift <= MOST_BITS; shift++) {
        int64_t work = WALK_STEPS;
        *scale = INT64_C(1) << shift;
        fmpq_div_2exp(coarse, dilation, shift);
        tld_index_set_clear(&p->room);
        status =
            tld_region_walk(&(tld_region){.P = p->view->P, .lambda = coarse}, visit, p, &work, err);
        if (status == TLD_ERROR_LIMIT && visit == offer_lift && p->exists)
            status = TLD_OK;
    }
    fmpq_clear(coarse);
    if (status == TLD_ERROR_LIMIT)
        tld_index_set_clear(&p->room);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

/* By convexity, g may lie in (lambda / r) P, and a in (lambda / r - 1) P. */
static tld_status init_pyramid(tld_powers *p, fmpq_t dilation, tld_error *err)
{
    const tld_polytope *P = p->view->P;
    const fmpz r = p->plan->r;
    int64_t scale = 1;
    if (fmpq_cmp_ui(p->plan->lambda,
                    (UINT64_C(1) << MOST_BITS) / FLINT_MAX(1, tld_polytope_degree(P))) > 0)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the degree of lambda P is past the limit of 2^%d",
                        MOST_BITS);
    fmpq_div_fmpz(dilation, p->plan->lambda, &r);
    fmpq_sub_si(dilation, dilation, 1);
    p->exists = fmpq_sgn(dilation) >= 0 && tld_polytope_contains(P, p->lift);
    if (fmpq_sgn(dilation) >= 0 && !p->exists)
        TLD_TRY(walk_coarsely(&scale, p, dilation, offer_lift, err));
    for (int j = 0; j < P->m; j++)
        p->lift[j] *= scale;
    fmpq_add_si(dilation, dilation, 1);
    p->any_direction = true;
    return walk_coarsely(&p->scale, p, dilation, add_to_room, err);
}

/* The room has the exponents u for which r u is in I_0, and so on. */
static tld_status list_room(tld_powers *p, tld_error *err)
{
    int m = p->set.m, r = p->plan->r;
    for (const tld_fibre *f = p->set.fibres; f < p->set.fibres + p->set.count && f->power == 0;
         f++) {
        int64_t u[TLD_MAX_DIM] = {0}, length = ((int64_t)f->length - 1) / r + 1;
        for (int j = 1; j < m; j++) {
            u[j] = f->exponent[j] / r;
            length = f->exponent[j] % r ? 0 : length;
        }
        for (u[0] = length - 1; u[0] >= 0 && !largest_holds(p, u);)
            u[0]--;
        length = u[0] + 1;
        u[0] = 0;
        TLD_TRY(length > 0 ? tld_index_set_append(&p->room, u, 0, length, err) : TLD_OK);
    }
    return TLD_OK;
}

static tld_status init_largest(tld_powers *p, tld_error *err)
{
    const tld_plan *plan = p->plan;
    tld_budget budget = {.steps = TLD_UNLIMITED};
    tld_status status = fmpz_cmp_si(plan->unknowns, MOST_LISTED) <= 0
                            ? tld_plan_index_set(&p->set, plan, p->setting, err)
                            : TLD_ERROR_LIMIT;
    p->any_direction = status == TLD_OK && plan->r == 1;
    if (status == TLD_OK) {
        TLD_TRY(list_room(p, err));
    } else if (status == TLD_ERROR_LIMIT) {
        tld_index_set_clear(&p->set);
        TLD_TRY(tld_zero_map_init(&p->bound, p->setting, p->view, plan->order, plan->r,
                                  plan->zero_bound == TLD_ZEROS_RECURSIVE ? TLD_ZEROS_RECURSIVE
                                                                          : TLD_ZEROS_RELAXED,
                                  &budget, err));
        TLD_TRY(tld_zero_map_init(&p->linear, p->setting, p->view, plan->order, plan->r,
                                  TLD_ZEROS_SCHWARTZ_ZIPPEL, &budget, err));
    } else {
        return status;
    }
    p->exists = largest_holds(p, p->lift);
    return TLD_OK;
}

/* Visits each exponent u for which r u is in a layer of the set. */
static tld_status visit_multiples(tld_powers *p, int64_t power, tld_fibre_visitor visit,
                                  tld_error *err)
{
    int r = p->plan->r;
    for (const tld_fibre *f = p->set.fibres; f < p->set.fibres + p->set.count; f++) {
        int64_t u[TLD_MAX_DIM] = {0};
        bool divides = f->power == power;
        for (int j = 1; j < p->set.m; j++) {
            u[j] = f->exponent[j] / r;
            divides &= f->exponent[j] % r == 0;
        }
        for (u[0] = (f->exponent[0] + r - 1) / r; divides && r * u[0] <= tld_fibre_top(f); u[0]++)
            TLD_TRY(visit(p, u, 1, err));
    }
    return TLD_OK;
}

static tld_status add_if_held(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    tld_powers *p = context;
    tld_binomials monomial = {0};
    tld_fibre fibre = {.length = (size_t)length};
    memcpy(monomial.start, first, sizeof monomial.start);
    memcpy(fibre.exponent, first, sizeof fibre.exponent);
    bool holds = p->plan->r == 1 || own_holds(p, &monomial);
    return !holds || tld_fibres_push(&p->room, &fibre) ? TLD_OK : TLD_FAIL_MEMORY(err);
}

/* At r > 1, a product on the room need not hold. */
static tld_status init_own(tld_powers *p, tld_error *err)
{
    if (p->own->set.size > MOST_LISTED)
        return TLD_OK;
    TLD_TRY(tld_plan_index_set(&p->set, p->plan, p->setting, err));
    tld_status status = visit_multiples(p, p->plan->r, offer_lift, err);
    TLD_TRY(status == TLD_ERROR_LIMIT ? TLD_OK : status);
    p->any_direction = true;
    return visit_multiples(p, 0, add_if_held, err);
}

static tld_status find_directions(tld_powers *p, tld_error *err)
{
    tld_bottom bottom;
    const tld_view *view = p->view;
    tld_status status = tld_bottom_init(&bottom, &p->room, (int64_t[TLD_MAX_DIM]){0}, err);
    if (status == TLD_OK)
        status = tld_bottom_directions(p->directions, &p->direction_count, &bottom,
                                       &view->P->vertices, err);
    tld_bottom_clear(&bottom);
    return status;
}

tld_status tld_powers_init(tld_powers *powers, const tld_plan *plan, const tld_setting *setting,
                           tld_error *err)
{
    *powers = (tld_powers){.plan = plan,
                           .setting = setting,
                           .view = tld_plan_view(plan, setting),
                           .own = tld_plan_own(plan, setting),
                           .scale = 1};
    tld_index_set_init(&powers->room, setting->domain.m);
    fmpq_t dilation;
    fmpq_init(dilation);
    tld_status status = powers->own        ? init_own(powers, err)
                        : plan->has_lambda ? init_pyramid(powers, dilation, err)
                                           : init_largest(powers, err);
    fmpq_clear(dilation);
    if (status == TLD_OK && powers->any_direction)
        status = find_directions(powers, err);
    return tld_unless_cancelled(status, err);
}

void tld_powers_clear(tld_powers *powers)
{
    tld_index_set_clear(&powers->set);
    tld_index_set_clear(&powers->room);
    tld_zero_map_clear(&powers->bound);
    tld_zero_map_clear(&powers->linear);
}
