/* Light products whose weight has a formula, so that no point need be listed.
 *
 * If the values of some monomials X^v range independently over boxes of s_j values, then a_j
 * binomials in each leave the share prod (1 - a_j / s_j) of the points. That is so for the axes of
 * a box, and on the torus for directions that are independent modulo each prime of q - 1. On the
 * torus, three directions in a plane have a formula too. */
#include <string.h>

#include <flint/ulong_extras.h>

#include "base/fail.h"
#include "calc/methods/powers.h"

#define CANDIDATES 12
#define SEARCH_STEPS 40000000
#define POLISH_STEPS 2e7

/* Directions on a box that holds the points. */
typedef struct {
    tld_powers *powers;
    const tld_domain *box;
    bool is_torus; /* if not, they are its axes, or their images */
    bool is_exact; /* the points are all of the box */
    size_t count;
    tld_direction directions[TLD_MAX_DIRECTIONS];
} grid;

typedef struct {
    tld_binomials product;
    fmpz *weight;
    bool is_exact;
} lightest;

/* Whether the formula holds on the torus. It puts three directions in a plane last. */
static bool has_formula(tld_binomials *product, int m, uint64_t s)
{
    uint64_t relation[TLD_MAX_SHEAVES];
    if (product->count <= m)
        return tld_directions_independent(product, product->count, m, s);
    tld_directions_relation(relation, product, product->count, m, s);
    tld_binomials given = *product;
    int front = 0, back = product->count;
    bool are_units = true;
    for (int i = 0; i < given.count; i++) {
        product->sheaves[relation[i] ? --back : front++] = given.sheaves[i];
        are_units &= relation[i] == 0 || n_gcd(s, relation[i]) == 1;
    }
    return are_units && back == m - 2 && tld_directions_independent(product, m, m, s);
}

/* Whether the monomial in front vanishes on the level 0 of this direction, which is then an axis.
 */
static bool has_free_level(const grid *g, const tld_binomials *product, const tld_sheaf *s)
{
    for (int j = 0; j < g->box->m; j++)
        if (s->direction.v[j] != 0 && product->start[j] > 0 && tld_domain_has_zero(g->box, j))
            return true;
    return false;
}

static void weigh(fmpz_t weight, const grid *g, const tld_binomials *product)
{
    fmpz_one(weight);
    for (int j = 0; j < g->box->m; j++)
        fmpz_mul_si(weight, weight, g->box->outer[j]);
    int64_t left[TLD_MAX_SHEAVES];
    int alone = product->count > g->box->m ? product->count - 3 : product->count;
    for (int i = 0; i < product->count; i++) {
        const tld_sheaf *s = &product->sheaves[i];
        left[i] = FLINT_MAX(0, s->direction.levels - s->degree - has_free_level(g, product, s));
        if (i < g->box->m)
            fmpz_divexact_si(weight, weight, s->direction.levels);
        if (i < alone)
            fmpz_mul_si(weight, weight, left[i]);
    }
    if (alone < product->count)
        fmpz_mul_ui(weight, weight, (ulong)tld_left_by_three(left + alone, g->box->outer[0]));
}

/* Adds factors at the far end of a sheaf, or at the near one. */
static void lengthen(tld_binomials *product, int i, int64_t more, bool near)
{
    product->sheaves[i].degree += more;
    for (int j = 0; near && j < TLD_MAX_DIM; j++)
        product->start[j] -= more * product->sheaves[i].direction.v[j];
}

static void grow(tld_binomials *product, int i, tld_powers *powers)
{
    const tld_sheaf *s = &product->sheaves[i];
    for (int near = 0; near < 2; near++) {
        bool doubling = true;
        for (int64_t step = 1; step > 0; step = doubling ? 2 * step : step / 2) {
            tld_binomials longer = *product;
            lengthen(&longer, i, step, near);
            if (s->degree + step <= s->direction.levels && tld_powers_hold(powers, &longer))
                *product = longer;
            else
                doubling = false;
        }
    }
}

/* Grows each sheaf in turn from number `first` on, and keeps the product if it is lighter. */
static bool adopt(tld_binomials *kept, fmpz_t weight, tld_binomials product, int first,
                  const grid *g)
{
    fmpz own = 0;
    for (int i = 0; i < product.count; i++)
        grow(&product, (first + i) % product.count, g->powers);
    weigh(&own, g, &product);
    bool is_lighter = fmpz_cmp(&own, weight) < 0;
    if (is_lighter) {
        *kept = product;
        fmpz_set(weight, &own);
    }
    fmpz_clear(&own);
    return is_lighter;
}

/* Shortens one sheaf at either end to make room for the others, in ever smaller steps. */
static void polish(tld_binomials *product, fmpz_t weight, const grid *g)
{
    double last = g->powers->steps + POLISH_STEPS;
    for (int64_t step = (int64_t)g->box->q;
         step > 0 && g->powers->steps < last && !tld_cancelled();) {
        bool gained = false;
        for (int move = 0; move < 2 * product->count; move++) {
            tld_binomials shorter = *product;
            if (step > shorter.sheaves[move / 2].degree)
                continue;
            lengthen(&shorter, move / 2, -step, move % 2);
            gained |= adopt(product, weight, shorter, move / 2 + 1, g);
        }
        step = gained ? step : step / 2;
    }
}

/* The product has simple factors in each of its directions. Off the torus it gets all the axes. */
static tld_binomials scale_up(const tld_binomials *coarse, const grid *g)
{
    tld_binomials product = {.count = g->is_torus ? coarse->count : (int)g->count};
    for (int j = 0; j < g->box->m; j++)
        product.start[j] = coarse->start[j] * g->powers->scale;
    for (int i = 0; i < product.count; i++) {
        tld_sheaf *s = &product.sheaves[i];
        *s = (tld_sheaf){.direction = g->is_torus ? coarse->sheaves[i].direction : g->directions[i],
                         .high = 1};
        s->direction.levels = g->directions[i].levels;
        for (const tld_sheaf *c = coarse->sheaves; c < coarse->sheaves + coarse->count; c++)
            if (memcmp(c->direction.v, s->direction.v, sizeof s->direction.v) == 0)
                s->degree = FLINT_MIN(s->direction.levels, c->degree * g->powers->scale);
    }
    return product;
}

static void offer(lightest *best, const tld_binomials *coarse, int first, const grid *g)
{
    tld_binomials product = scale_up(coarse, g);
    if (g->is_torus && !has_formula(&product, g->box->m, g->box->q - 1))
        return;
    if (tld_powers_are_doubtful(g->powers) && !tld_powers_hold(g->powers, &product))
        return;
    fmpz weight = 0;
    weigh(&weight, g, &product);
    if (g->powers->scale > 1 || g->powers->room.count == 0) {
        adopt(&product, &weight, product, first, g);
        polish(&product, &weight, g);
    }
    if (fmpz_cmp(&weight, g->powers->view->domain.n) > 0)
        fmpz_set(&weight, g->powers->view->domain.n);
    if (fmpz_cmp(&weight, best->weight) < 0) {
        best->product = product;
        best->is_exact = g->is_exact;
        fmpz_set(best->weight, &weight);
    }
    fmpz_clear(&weight);
}

static tld_status search_room(lightest *best, const grid *g, tld_products kind, tld_error *err)
{
    const tld_powers *p = g->powers;
    tld_direction coarse[TLD_MAX_DIRECTIONS];
    for (size_t i = 0; i < g->count; i++) {
        coarse[i] = g->directions[i];
        coarse[i].levels = (coarse[i].levels - 1) / p->scale + 1;
    }
    tld_bottom bottom;
    tld_binomials found[CANDIDATES];
    size_t count = CANDIDATES;
    tld_binomials_request request = {.bottom = &bottom,
                                     .directions = coarse,
                                     .direction_count = g->count,
                                     .r = 1,
                                     .whole = INT64_C(1) << 61,
                                     .steps = SEARCH_STEPS,
                                     .kind = kind};
    tld_status status = tld_bottom_init(&bottom, &p->room, p->floor, err);
    if (status == TLD_OK)
        status = tld_find_binomials(found, &count, &request, err);
    for (size_t i = 0; status == TLD_OK && i < count; i++)
        offer(best, &found[i], 0, g);
    if (status == TLD_OK && bottom.all.count > 0) {
        tld_binomials monomial = {0};
        tld_bottom_first(monomial.start, &bottom, &bottom.all);
        offer(best, &monomial, 0, g);
    }
    tld_bottom_clear(&bottom);
    return status;
}

/* The axes of the plan's own box, or with `given` those of the code's. */
static grid axes_of(tld_powers *p, bool given)
{
    const tld_domain *box = given ? &p->setting->domain : &p->view->domain;
    grid g = {.powers = p,
              .box = box,
              .count = box->m,
              .is_exact = memcmp(box->inner, box->outer, box->m * sizeof *box->inner) == 0};
    for (int i = 0; i < box->m; i++) {
        g.directions[i].levels = box->outer[i];
        for (int j = 0; j < box->m; j++)
            g.directions[i].v[j] = given ? p->view->image.matrix[j][i] : i == j;
    }
    return g;
}

static tld_status search_grids(lightest *best, tld_powers *p, tld_error *err)
{
    const tld_domain *domain = &p->view->domain;
    grid g = axes_of(p, false);
    for (int first = 0; first < domain->m && !p->plan->has_lambda && p->set.count == 0; first++)
        offer(best, &(tld_binomials){0}, first, &g);
    TLD_TRY(search_room(best, &g, TLD_PRODUCTS_OF_A_BASIS, err));
    if (!p->any_direction || domain->m == 1)
        return TLD_OK;
    g.is_torus = !domain->has_zero;
    for (int j = 0; j < domain->m; j++)
        g.is_torus &= domain->outer[j] == (int64_t)domain->q - 1;
    g.count = p->direction_count;
    for (size_t i = 0; i < g.count; i++) {
        g.directions[i].levels = (int64_t)domain->q - 1;
        memcpy(g.directions[i].v, p->directions[i], sizeof *p->directions);
    }
    TLD_TRY(g.is_torus ? search_room(best, &g, TLD_PRODUCTS_OF_A_BASIS, err) : TLD_OK);
    TLD_TRY(g.is_torus && g.count > (size_t)domain->m
                ? search_room(best, &g, TLD_PRODUCTS_ALIGNED, err)
                : TLD_OK);
    g = axes_of(p, true);
    return tld_image_keeps_boxes(&p->view->image)
               ? TLD_OK
               : search_room(best, &g, TLD_PRODUCTS_OF_A_BASIS, err);
}

tld_status tld_powers_lightest(tld_binomials *product, fmpz_t weight, bool *is_exact,
                               tld_powers *powers, tld_error *err)
{
    lightest best = {.weight = weight};
    fmpz_add_ui(weight, powers->view->domain.n, 1);
    tld_status status = powers->exists ? search_grids(&best, powers, err) : TLD_OK;
    *product = best.product;
    *is_exact = best.is_exact;
    return tld_unless_cancelled(status, err);
}
