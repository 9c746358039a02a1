/* The planners of the paper's algorithm, which differ in the index set and in the count. */
#include "base/fail.h"
#include "calc/methods/planner.h"
#include "calc/methods/proof.h"

static tld_status plan_pyramid(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    if (request->lambda && !fmpz_is_one(fmpq_denref(request->lambda)))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the method pyramid takes an integer lambda; fine takes a rational one");
    return tld_plan_best_view(plan, request, (tld_variant){.as_given = true}, err);
}

static tld_status plan_fine(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    return tld_plan_best_view(plan, request, (tld_variant){0}, err);
}

static tld_status plan_layered(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    return tld_plan_best_view(plan, request, (tld_variant){.by_layers = true}, err);
}

static tld_status plan_largest(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    return tld_plan_best_view(plan, request, (tld_variant){.largest = true}, err);
}

static tld_status plan_best(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    return tld_plan_best_view(plan, request, (tld_variant){.largest = true, .by_layers = true},
                              err);
}

/* A largest set has no lambda; where a pyramid stood in for one, the plan has. */
static tld_status index_set(tld_index_set *set, const tld_plan *plan, const tld_setting *setting,
                            const tld_view *view, tld_error *err)
{
    set->m = view->P->m;
    if (plan->has_lambda)
        return tld_pyramid_index_set(set, view->P, plan->lambda, err);

    tld_balance balance;
    tld_budget budget = {.steps = TLD_UNLIMITED};
    tld_balance_init(&balance, view, plan->r, false, NULL, &budget);
    tld_status status = tld_balance_add_order(&balance, setting, plan->order, err);
    if (status == TLD_OK)
        status = tld_largest_index_set(set, &balance, plan->t, err);
    tld_balance_clear(&balance);
    return status;
}

static tld_status least_lambda(fmpq_t lambda, const tld_plan *plan, const tld_view *view,
                               tld_error *err)
{
    tld_budget budget = {.steps = TLD_DEFAULT_STEPS};
    tld_counter counter;
    tld_balance balance;
    tld_counter_init(&counter, view->P);
    tld_balance_init(&balance, view, plan->r, tld_planner_of(plan->method)->by_layers, &counter,
                     &budget);
    tld_status status = tld_pyramid_least_lambda(lambda, &balance, err);
    tld_balance_clear(&balance);
    tld_counter_clear(&counter);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

static void next_integer(fmpq_t lambda, const tld_plan *plan, const tld_view *view)
{
    (void)plan;
    (void)view;
    fmpq_add_si(lambda, lambda, 1);
}

static void next_rational(fmpq_t lambda, const tld_plan *plan, const tld_view *view)
{
    (void)plan;
    tld_pyramid_next_lambda(lambda, view->P);
}

static tld_status prove(tld_certificate *c, const tld_view *view, tld_error *err)
{
    return tld_prove_index_set(c, view, tld_planner_of(c->plan->method)->by_layers, err);
}

const tld_planner tld_planner_pyramid = {
    .traits = {.summary = "the paper's improved method, with the least integer lambda",
               .source = "paper",
               .title = "the paper's improved method",
               .legend = "the paper's improved method",
               .takes_lambda = true,
               .of_paper = true},
    .is_outdone = true,
    .gains_at_random = true,
    .has_first_estimate = true,
    .why_it_falls =
        "lambda is rounded up to an integer, and the zero bound is less sharp for larger r",
    .plan = plan_pyramid,
    .index_set = index_set,
    .prove = prove,
    .next_lambda = next_integer,
    .limit = tld_plain_limit,
};

const tld_planner tld_planner_fine = {
    .traits = {.summary = "the paper's algorithm, with a fractional lambda",
               .source = "toricld",
               .title = "the paper's method with a fractional lambda",
               .takes_lambda = true,
               .of_paper = true},
    .is_outdone = true,
    .has_first_estimate = true,
    .plan = plan_fine,
    .index_set = index_set,
    .prove = prove,
    .first_lambda = least_lambda,
    .next_lambda = next_rational,
    .limit = tld_plain_limit,
};

const tld_planner tld_planner_layered = {
    .traits = {.summary = "fine, with a sharper count of the equations",
               .source = "toricld",
               .title = "the paper's method with a sharper count",
               .takes_lambda = true,
               .of_paper = true},
    .by_layers = true,
    .is_outdone = true,
    .has_first_estimate = true,
    .plan = plan_layered,
    .index_set = index_set,
    .prove = prove,
    .first_lambda = least_lambda,
    .next_lambda = next_rational,
    .limit = tld_layered_limit,
};

const tld_planner tld_planner_largest = {
    .traits = {.summary = "the paper's algorithm, on all monomials that the zero bound allows",
               .source = "Geil-Thomsen",
               .title = "the paper's method on the most monomials",
               .of_paper = true},
    .is_outdone = true,
    .gains_at_random = true,
    .has_first_estimate = true,
    .plan = plan_largest,
    .index_set = index_set,
    .prove = prove,
};

const tld_planner tld_planner_best = {
    .traits = {.summary =
                   "the strongest variant: the monomials of largest, and the count of layered",
               .source = "toricld",
               .title = "the strongest variant of the paper's method",
               .legend = "strongest variant (toricld)",
               .of_paper = true},
    .by_layers = true,
    .has_first_estimate = true,
    .plan = plan_best,
    .index_set = index_set,
    .prove = prove,
};
