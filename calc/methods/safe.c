#include "calc/methods/safe.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "calc/radius/ends.h"

/* The steps for all tables, for all listed images, and for a pyramid too large to list. */
#define TABLE_STEPS TLD_DEFAULT_STEPS
#define IMAGE_STEPS 200000000
#define UNLISTED_STEPS 300000000
/* To set up one image, and to list one of its fibres. */
#define SETUP_STEPS 20000
#define FIBRE_STEPS 100

static tld_status least_t_of_pyramid(fmpz_t t, const tld_powers *p, tld_error *err)
{
    tld_budget budget = {.steps = TLD_MAX_COUNT_WORK};
    tld_counter counter;
    tld_balance balance;
    tld_sizes sizes;
    tld_counter_init(&counter, p->view->P);
    tld_balance_init(&balance, p->view, p->plan->r, true, &counter, &budget);
    tld_sizes_init(&sizes, &balance);
    tld_status status = tld_pyramid_sizes(&sizes, &balance, p->plan->lambda, err);
    if (status == TLD_OK)
        tld_balance_least_t(t, &balance, &sizes);
    tld_sizes_clear(&sizes);
    tld_balance_clear(&balance);
    tld_counter_clear(&counter);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

tld_status tld_errors_with_solution(fmpz_t errors, const tld_powers *powers, tld_error *err)
{
    const tld_view *view = powers->view;
    fmpz_sub(errors, view->domain.n, powers->plan->radius);
    if (powers->plan->has_lambda)
        TLD_TRY(least_t_of_pyramid(errors, powers, err));
    else if (powers->own && !powers->own->is_nested &&
             fmpz_cmp(powers->plan->unknowns, powers->plan->equations) > 0)
        fmpz_one(errors);
    else if (powers->own && powers->own->is_nested)
        tld_least_t_of_set(errors, view, view->P->m, powers->plan->r, &powers->own->set);
    else if (!powers->own && powers->set.count > 0)
        tld_least_t_of_set(errors, view, view->P->m, powers->plan->r, &powers->set);
    fmpz_sub(errors, view->domain.n, errors);
    return TLD_OK;
}

typedef struct {
    const tld_powers *powers;
    fmpz_t zeros, enough; /* the least bound so far, and one that ends the search */
    tld_budget tables;
    int64_t work;
    tld_index_set layer; /* the exponents of Q(X, f), under the image at hand */
} search;

static bool is_over(const search *s)
{
    return fmpz_cmp(s->zeros, s->enough) <= 0 || s->work < SETUP_STEPS || tld_cancelled();
}

static tld_status add_fibre(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    search *s = context;
    if (!tld_spend(&s->work, FIBRE_STEPS))
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the search is past its budget of work");
    tld_fibre fibre = {.length = (size_t)length};
    memcpy(fibre.exponent, first, s->powers->view->P->m * sizeof *first);
    return tld_fibres_push(&s->layer, &fibre) ? TLD_OK : TLD_FAIL_MEMORY(err);
}

static tld_status list_bottom(search *s, const tld_image *image, tld_error *err)
{
    tld_polytope *mapped;
    s->layer.count = s->layer.size = 0;
    if (s->powers->own)
        return tld_fibres_map(&s->layer, &s->powers->own->reach, image, &s->work, err);
    TLD_TRY(tld_polytope_map(&mapped, s->powers->view->P, image, err));
    tld_status status = tld_region_walk(
        &(tld_region){.P = mapped, .lambda = s->powers->plan->lambda}, add_fibre, s, &s->work, err);
    tld_polytope_free(mapped);
    return status;
}

/* Row 0 of the image gives the map's last variable, and the other rows give the others in turn. An
 * image that is past a limit is passed over. */
static tld_status try_image(search *s, const tld_image *image, const tld_view *view,
                            const int *order, tld_error *err)
{
    tld_zero_map map;
    s->work -= SETUP_STEPS;
    tld_status status = tld_zero_map_sharpest(&map, s->powers->setting, view, order,
                                              s->powers->plan->r, &s->tables, err);
    if (status == TLD_OK)
        status = list_bottom(s, image, err);
    if (status == TLD_OK) {
        double steps = 0;
        fmpz zeros = s->layer.count
                         ? tld_zeros_by_ends(NULL, &map, s->layer.fibres, s->layer.count, &steps)
                         : 0;
        fmpz_mul_2exp(&zeros, &zeros, map.shift);
        if (fmpz_cmp(&zeros, s->zeros) < 0)
            fmpz_set(s->zeros, &zeros);
        fmpz_clear(&zeros);
        s->work -= (int64_t)steps;
    }
    tld_zero_map_clear(&map);
    return tld_unless_cancelled(status == TLD_ERROR_LIMIT ? TLD_OK : status, err);
}

static tld_status try_orders(search *s, tld_error *err)
{
    const tld_view *view = s->powers->view;
    int m = view->P->m;
    for (size_t i = 0; i < view->order_count && !is_over(s); i++) {
        tld_image image;
        tld_ends_image(&image, view->orders[i], m);
        TLD_TRY(try_image(s, &image, view, view->orders[i], err));
    }
    return TLD_OK;
}

/* The image whose fibres run along the first of m - 1 directions, whose planes hold the second too,
 * and so on. The transform of Hermite's form has those rows, from the fastest to the slowest. */
static bool image_along(tld_image *image, const int64_t *const *directions, int m)
{
    fmpz_mat_t W, H, U;
    fmpz_mat_init(W, m, m - 1);
    fmpz_mat_init(H, m, m - 1);
    fmpz_mat_init(U, m, m);
    for (int i = 0; i < m * (m - 1); i++)
        fmpz_set_si(fmpz_mat_entry(W, i % m, i / m), directions[i / m][i % m]);
    fmpz_mat_hnf_transform(H, U, W);
    bool fits = FLINT_ABS(fmpz_mat_max_bits(U)) < (slong)FLINT_BIT_COUNT(TLD_MAX_IMAGE_ENTRY);
    *image = (tld_image){.m = m};
    for (int i = 0; fits && i < m * m; i++)
        image->matrix[(m - i / m) % m][i % m] = fmpz_get_si(fmpz_mat_entry(U, i / m, i % m));
    fmpz_mat_clear(W);
    fmpz_mat_clear(H);
    fmpz_mat_clear(U);
    return fits;
}

/* Tries each way to choose the directions from number `depth` on among the first `most` long ones,
 * so that the last of those is used. */
static tld_status try_flags(search *s, const tld_view *torus, const int64_t **chosen, int depth,
                            size_t most, unsigned used, tld_error *err)
{
    int m = torus->P->m;
    tld_image image;
    if (depth == m - 1)
        return used >> (most - 1) && image_along(&image, chosen, m)
                   ? try_image(s, &image, torus, torus->orders[0], err)
                   : TLD_OK;
    for (size_t i = 0; i < most && !is_over(s); i++) {
        chosen[depth] = s->powers->directions[i];
        if (!(used >> i & 1))
            TLD_TRY(try_flags(s, torus, chosen, depth + 1, most, used | 1U << i, err));
    }
    return TLD_OK;
}

/* On any part of the torus, the bound of the whole torus holds in all coordinates. */
static tld_status try_long_directions(search *s, tld_error *err)
{
    tld_view torus = *s->powers->view;
    const int64_t *chosen[TLD_MAX_DIM];
    if (torus.domain.has_zero || torus.P->m == 1)
        return TLD_OK;
    for (int j = 0; j < torus.P->m && !tld_domain_is_torus(&s->powers->view->domain); j++) {
        torus.domain.outer[j] = (int64_t)torus.domain.q - 1;
        torus.domain.inner[j] = 1;
    }
    for (size_t most = 1; most <= s->powers->direction_count && !is_over(s); most++)
        TLD_TRY(try_flags(s, &torus, chosen, 0, most, 0, err));
    return TLD_OK;
}

static tld_status try_unlisted(search *s, const tld_view *view, const int *order, tld_error *err)
{
    const tld_plan *plan = s->powers->plan;
    tld_zero_map map;
    tld_status status =
        tld_zero_map_sharpest(&map, s->powers->setting, view, order, plan->r, &s->tables, err);
    if (status == TLD_OK)
        status = tld_zero_map_slide(&map, &s->work, err);
    if (status == TLD_OK)
        status = tld_zero_map_most(s->zeros, &(tld_peak){0}, &map, plan->lambda, &s->work, err);
    tld_zero_map_clear(&map);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

/* The fibre bound needs no list. The pyramid of another view is an image of the plan's, unless one
 * of them wraps, or a fraction of lambda moves it off the lattice. */
static tld_status try_views(search *s, tld_error *err)
{
    const tld_powers *p = s->powers;
    bool may_move = !p->view->wraps && fmpz_is_one(fmpq_denref(p->plan->lambda));
    s->work = UNLISTED_STEPS;
    for (const tld_view *v = p->setting->views; v < p->setting->views + p->setting->view_count; v++)
        for (size_t i = 0; i < v->order_count && !is_over(s); i++)
            if (v == p->view || (may_move && !v->wraps))
                TLD_TRY(try_unlisted(s, v, v->orders[i], err));
    return TLD_OK;
}

/* A largest set is all that the zero bound allows, and has no fibre that slides. */
tld_status tld_errors_with_root(fmpz_t errors, const tld_powers *powers, const fmpz_t enough,
                                tld_error *err)
{
    const fmpz *n = powers->view->domain.n;
    search s = {.powers = powers, .tables.steps = TABLE_STEPS, .work = IMAGE_STEPS};
    fmpz_sub(s.zeros, n, powers->plan->radius);
    fmpz_sub_ui(s.zeros, s.zeros, 1);
    fmpz_sub(s.enough, n, enough);
    fmpz_sub_ui(s.enough, s.enough, 1);
    tld_status status = TLD_OK;
    if (powers->plan->has_lambda || (powers->own && !powers->own->reach_is_box)) {
        status = try_orders(&s, err);
        if (status == TLD_OK)
            status = try_long_directions(&s, err);
        if (status == TLD_OK && s.work < IMAGE_STEPS / 2 && !powers->own)
            status = try_views(&s, err);
    }
    fmpz_sub(errors, n, s.zeros);
    fmpz_sub_ui(errors, errors, 1);
    fmpz_clear(s.zeros);
    fmpz_clear(s.enough);
    tld_index_set_clear(&s.layer);
    return tld_unless_cancelled(status, err);
}
