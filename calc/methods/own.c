/* The planner of the paper's algorithm on the user's index set. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/fail.h"
#include "calc/methods/planner.h"
#include "calc/radius/ends.h"
#include "calc/radius/exponents.h"

/* The zero bound on all that Q(X, f) can have, in the order of a map. */
static tld_status bound_by(fmpz_t zeros, const tld_own *own, const tld_zero_map *map, int64_t *work,
                           tld_error *err)
{
    tld_image image;
    tld_index_set layer = {0};
    double steps = 0;
    tld_ends_image(&image, map->order, own->set.m);
    tld_status status = tld_fibres_map(&layer, &own->reach, &image, work, err);
    if (status == TLD_OK) {
        fmpz_set_si(zeros, tld_zeros_by_ends(NULL, map, layer.fibres, layer.count, &steps));
        fmpz_mul_2exp(zeros, zeros, map->shift);
        *work -= (int64_t)FLINT_MIN(steps, (double)*work);
    }
    tld_index_set_clear(&layer);
    return status;
}

/* Ties go to the earlier order. */
static tld_status try_order(tld_plan *plan, fmpz_t zeros, const tld_plan_request *request,
                            const int *order, tld_error *err)
{
    const tld_own *own = request->setting->own;
    tld_zero_map map;
    fmpz found = 0;
    tld_status status = tld_zero_map_sharpest(&map, request->setting, &own->view, order, plan->r,
                                              request->budget, err);
    if (status == TLD_OK)
        status = bound_by(&found, own, &map, &request->budget->steps, err);
    if (status == TLD_OK && (fmpz_sgn(zeros) < 0 || fmpz_cmp(&found, zeros) < 0)) {
        fmpz_set(zeros, fmpz_cmp(&found, own->view.domain.n) < 0 ? &found : own->view.domain.n);
        plan->zero_bound = map.bound;
        memcpy(plan->order, order, own->set.m * sizeof *order);
    }
    request->budget->ran_out |= status == TLD_ERROR_LIMIT;
    fmpz_clear(&found);
    tld_zero_map_clear(&map);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

/* The layer count needs nested layers. Clear both even if they are not used. */
static void weigh(tld_balance *balance, tld_sizes *sizes, const tld_own *own, int r)
{
    tld_balance_init(balance, &own->view, r, own->is_nested, NULL, NULL);
    tld_sizes_of_set(sizes, balance, &own->set);
}

static void append(tld_plan *plan, const char *text)
{
    size_t used = strlen(plan->note);
    snprintf(plan->note + used, sizeof plan->note - used, "%s%s", used ? "; " : "", text);
}

static int64_t degree_of(const tld_index_set *layer)
{
    int64_t degree = 0;
    for (const tld_fibre *f = layer->fibres; f < layer->fibres + layer->count; f++) {
        int64_t sum = tld_fibre_top(f);
        for (int j = 1; j < layer->m; j++)
            sum += f->exponent[j];
        degree = FLINT_MAX(degree, sum);
    }
    return degree;
}

static void explain(tld_plan *plan, const tld_own *own, const fmpz_t t_count, const fmpz_t t_zeros,
                    bool ran_out)
{
    const fmpz *n = own->view.domain.n;
    char text[sizeof plan->note];
    if (fmpz_cmp(t_count, n) > 0) {
        fmpz lack = 0;
        fmpz_sub(&lack, plan->equations, plan->unknowns);
        fmpz_add_ui(&lack, &lack, 1);
        snprintf(text, sizeof text,
                 "the count fails: it needs %.15g more monomial%s, for %.15g equations%s",
                 fmpz_get_d(&lack), fmpz_is_one(&lack) ? "" : "s", fmpz_get_d(plan->equations),
                 own->is_nested ? "" : " and layers that are not nested");
        append(plan, text);
        fmpz_clear(&lack);
    }
    if (fmpz_cmp(t_zeros, n) > 0) {
        snprintf(text, sizeof text,
                 "the zero bound fails: Q(X, f) reaches the degree %" PRId64
                 ", and may vanish at all n points",
                 degree_of(&own->reach));
        append(plan, text);
    }
    if (plan->guaranteed && fmpz_cmp(t_count, t_zeros) > 0)
        append(plan, "the layer count limits the radius, so more monomials may raise it");
    if (own->reach_is_box)
        append(plan, "a box stands in for the exponents of Q(X, f)");
    else if (ran_out)
        append(plan, "the budget of work ran out, so a weaker bound may stand in");
    else if (plan->is_weaker)
        append(plan, "relaxed zero bound, as the recursive one is too costly");
}

static void record(tld_plan *plan, const tld_own *own, const fmpz_t t_zeros, bool ran_out)
{
    tld_balance balance;
    tld_sizes sizes;
    fmpz t_count = 0;
    weigh(&balance, &sizes, own, plan->r);
    tld_balance_least_t(&t_count, &balance, &sizes);
    tld_balance_record(plan, &balance, &sizes,
                       fmpz_cmp(&t_count, t_zeros) > 0 ? &t_count : t_zeros);
    if (!own->is_nested) /* the estimate takes Q(X, f) to range over I_0 */
        fmpz_set_si(plan->typical, -1);
    plan->view = TLD_OWN_VIEW;
    plan->own_set = own->fingerprint;
    for (int j = 0; j < own->set.m; j++)
        plan->own_unreduced |=
            tld_exponent_reduce(own->view.P->max[j], own->view.domain.q,
                                tld_domain_has_zero(&own->view.domain, j)) != own->view.P->max[j];
    plan->is_weaker = plan->zero_bound != TLD_ZEROS_RECURSIVE && plan->r > 1 && own->set.m > 1;
    explain(plan, own, &t_count, t_zeros, ran_out);
    fmpz_clear(&t_count);
    tld_sizes_clear(&sizes);
    tld_balance_clear(&balance);
}

static tld_status make_plan(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    const tld_own *own = request->setting->own;
    if (!own)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the method own needs --index-set or --index-polytope");
    if (!own->fits) { /* it is the chart's, or the whole code's */
        fmpz_set_si(plan->radius, -1);
        return TLD_OK;
    }
    fmpz zeros = -1;
    tld_status status =
        own->given.has_order ? try_order(plan, &zeros, request, own->given.order, err) : TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < own->view.order_count; i++)
        status = try_order(plan, &zeros, request, own->view.orders[i], err);
    fmpz_add_ui(&zeros, &zeros, 1);
    if (status == TLD_OK)
        record(plan, own, &zeros, request->budget->ran_out);
    fmpz_clear(&zeros);
    return status;
}

static tld_status index_set(tld_index_set *set, const tld_plan *plan, const tld_setting *setting,
                            const tld_view *view, tld_error *err)
{
    (void)plan;
    set->m = view->P->m;
    return tld_fibres_push_all(set, setting->own->set.fibres, setting->own->set.count)
               ? TLD_OK
               : TLD_FAIL_MEMORY(err);
}

static tld_status prove(tld_certificate *c, const tld_view *view, tld_error *err)
{
    const tld_plan *plan = c->plan;
    const tld_own *own = c->setting->own;
    tld_budget budget = {.steps = TLD_UNLIMITED};
    tld_balance balance;
    tld_sizes sizes;
    c->proof = TLD_PROOF_SET;
    c->bound = plan->r == 1 ? TLD_ZEROS_FOOTPRINT : plan->zero_bound;
    c->by_layers = fmpz_cmp(plan->unknowns, plan->equations) <= 0;
    weigh(&balance, &sizes, own, plan->r);
    tld_balance_count(c->count, &balance, &sizes, plan->t);
    tld_sizes_clear(&sizes);
    tld_balance_clear(&balance);
    tld_zero_map map;
    tld_status status = tld_zero_map_init(&map, c->setting, view, plan->order, plan->r,
                                          plan->zero_bound, &budget, err);
    if (status == TLD_OK)
        status = bound_by(c->zeros, own, &map, &budget.steps, err);
    tld_zero_map_clear(&map);
    return status == TLD_OK ? index_set(&c->fibres, plan, c->setting, view, err) : status;
}

const tld_planner tld_planner_own = {
    .traits = {.summary =
                   "the paper's algorithm, on the monomials of --index-set or --index-polytope",
               .source = "user",
               .title = "the paper's algorithm on the given index set",
               .of_paper = true,
               .is_own = true},
    .plan = make_plan,
    .index_set = index_set,
    .prove = prove,
};
