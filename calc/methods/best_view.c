/* The paper's methods pick an index set on every view of the code, and the best view wins. */
#include <stdio.h>

#include <flint/fmpz_vec.h>

#include "base/fail.h"
#include "calc/methods/planner.h"

/* Steps to set up the balance of a view, and each c_k of its layer count. */
#define VIEW_STEPS 8000
#define CONDITION_STEPS 40

/* The effort that goes into a view. */
typedef enum {
    PLAIN, /* an integer lambda, the formulas and the plain count: microseconds */
    QUICK, /* the same with the method's own count */
    FULL,
} thoroughness;

typedef struct {
    const tld_setting *setting;
    const fmpq *lambda;
    tld_budget *budget;
    tld_variant variant;
} choice;

static tld_status solve(tld_plan *plan, const tld_balance *balance, const choice *q, bool integral,
                        const fmpz_t ceiling, tld_error *err)
{
    if (q->lambda)
        return tld_pyramid_plan(plan, balance, q->lambda, err);
    const tld_polytope *P = balance->view->P;
    bool largest = q->variant.largest;
    if (largest && balance->map_count > 0 && tld_polytope_degree(P) > 0)
        return tld_largest_plan(plan, balance, ceiling, err);
    tld_status status = (balance->depth ? tld_pyramid_best : tld_pyramid_least)(
        plan, balance, integral || q->variant.as_given, err);
    plan->is_weaker |=
        largest && balance->map_count == 0 && P->m > 1 && tld_view_fits(balance->view);
    /* For an interval from 0, and for the origin alone, a pyramid does as well as the largest set.
     */
    if (largest && plan->guaranteed && balance->map_count == 0 && P->m > 1)
        snprintf(plan->note, sizeof plan->note,
                 "a pyramid and a closed-form zero bound, as the recursive one is too costly");
    return status;
}

/* At r = 1 the zero bound is the same in every order of the variables. */
static tld_status solve_view(tld_plan *plan, const choice *q, const tld_view *view,
                             thoroughness effort, const fmpz_t ceiling, tld_error *err)
{
    tld_balance balance;
    tld_counter counter;
    bool by_layers = effort > PLAIN && q->variant.by_layers;
    if (!tld_spend(&q->budget->steps, VIEW_STEPS + (by_layers ? CONDITION_STEPS * plan->r : 0)))
        return TLD_ERROR_LIMIT;
    tld_counter_init(&counter, view->P);
    tld_balance_init(&balance, view, plan->r, by_layers, &counter, q->budget);
    size_t orders = effort < FULL ? 0 : plan->r == 1 ? 1 : view->order_count;
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < orders; i++)
        status = tld_balance_add_order(&balance, q->setting, view->orders[i], err);
    if (status == TLD_OK)
        status = solve(plan, &balance, q, effort < FULL, ceiling, err);
    tld_balance_clear(&balance);
    tld_counter_clear(&counter);
    return status;
}

/* Lets one view take the lead from the best plan, whose t is 0 until there is one: by a smaller t,
 * or by the same t if it comes first. Its own t goes to `found`, which stays 0 if the budget paid
 * for nothing. Running out is no failure here. */
static tld_status challenge(tld_plan *best, fmpz_t found, const choice *q, size_t view,
                            thoroughness effort, tld_error *err)
{
    tld_plan plan;
    fmpz_t ceiling;
    tld_plan_init_like(&plan, best);
    fmpz_init_set(ceiling, q->setting->domain.n);
    if (best->guaranteed)
        fmpz_sub_ui(ceiling, best->t, view > best->view);
    tld_status status = solve_view(&plan, q, &q->setting->views[view], effort, ceiling, err);
    q->budget->ran_out |= status == TLD_ERROR_LIMIT;
    fmpz_set(found, plan.t);
    int order = fmpz_is_zero(best->t) ? -1 : fmpz_cmp(plan.t, best->t);
    if (!fmpz_is_zero(found) && (order < 0 || (order == 0 && view < best->view))) {
        tld_plan_swap(best, &plan);
        best->view = view;
    }
    fmpz_clear(ceiling);
    tld_plan_clear(&plan);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

/* A quick plan on each view ranks the views, and stands in if the budget runs out. The full search
 * then takes them from the most promising. */
static tld_status compare_views(tld_plan *full, tld_plan *quick, const choice *q, tld_error *err)
{
    size_t count = q->variant.as_given ? 1 : q->setting->view_count;
    fmpz *promise = _fmpz_vec_init((slong)count);
    bool done[TLD_MAX_VIEWS] = {false};
    TLD_STAGE(stage, "plan");
    tld_status status = TLD_OK;
    for (size_t v = 0; status == TLD_OK && v < count && !q->budget->ran_out; v++)
        status = challenge(quick, promise + v, q, v, QUICK, err);
    for (size_t i = 0; status == TLD_OK && i < count && !q->budget->ran_out; i++) {
        size_t next = count;
        for (size_t v = 0; v < count; v++)
            if (!done[v] && (next == count || fmpz_cmp(promise + v, promise + next) < 0))
                next = v;
        done[next] = true;
        tld_advance(&stage, (double)i, (double)count);
        status = challenge(full, promise + next, q, next, FULL, err);
    }
    _fmpz_vec_clear(promise, (slong)count);
    return status;
}

static tld_status stand_in(tld_plan *plan, tld_plan *quick, const choice *q, tld_error *err)
{
    tld_budget enough = {.steps = TLD_MAX_COUNT_WORK};
    if (fmpz_is_zero(quick->t))
        TLD_TRY(solve_view(quick, &(choice){q->setting, q->lambda, &enough, q->variant},
                           &q->setting->views[0], PLAIN, q->setting->domain.n, err));
    if (fmpz_is_zero(plan->t) || fmpz_cmp(quick->t, plan->t) < 0)
        tld_plan_swap(plan, quick);
    snprintf(plan->note, sizeof plan->note, "the budget of work ran out%s",
             plan->guaranteed ? ", so a weaker bound may stand in" : " before a radius was proved");
    return TLD_OK;
}

/* The largest index set holds every pyramid that has its zero bound. So one count on each view, at
 * the agreement that is wanted, bounds all variants. It is on a budget of its own. */
static tld_status may_reach(bool *may, const tld_plan *like, const choice *asked,
                            const fmpz_t radius, tld_error *err)
{
    tld_budget budget = *asked->budget;
    choice q = {
        asked->setting, NULL, &budget, {.largest = true, .by_layers = asked->variant.by_layers}};
    size_t count = asked->variant.as_given ? 1 : q.setting->view_count;
    tld_status status = TLD_OK;
    fmpz_t ceiling;
    fmpz_init(ceiling);
    fmpz_sub(ceiling, q.setting->domain.n, radius);
    *may = false;
    for (size_t v = 0; status == TLD_OK && !*may && v < count; v++) {
        tld_plan plan;
        tld_plan_init_like(&plan, like);
        status = solve_view(&plan, &q, &q.setting->views[v], FULL, ceiling, err);
        *may = status != TLD_OK || budget.ran_out || plan.guaranteed || plan.has_lambda;
        tld_plan_clear(&plan);
    }
    fmpz_clear(ceiling);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

tld_status tld_plan_best_view(tld_plan *plan, const tld_plan_request *asked, tld_variant variant,
                              tld_error *err)
{
    const choice *q = &(choice){asked->setting, asked->lambda, asked->budget, variant};
    bool may = true;
    if (asked->least && fmpz_sgn(asked->least) > 0)
        TLD_TRY(may_reach(&may, plan, q, asked->least, err));
    if (!may)
        return TLD_OK;
    tld_plan quick;
    tld_plan_init_like(&quick, plan);
    tld_status status = compare_views(plan, &quick, q, err);
    if (status == TLD_OK && q->budget->ran_out)
        status = stand_in(plan, &quick, q, err);
    tld_plan_clear(&quick);
    return status;
}
