/* The planners of the paper's algorithm, which differ in the index set and in the count. */
#include "base/fail.h"
#include "calc/methods/planner.h"
#include "calc/methods/proof.h"
#include "calc/radius/staircase.h"

static const tld_variant variants[] = {
    [TLD_METHOD_PYRAMID] = {.as_given = true},
    [TLD_METHOD_FINE] = {.slides = true},
    [TLD_METHOD_LAYERED] = {.by_layers = true, .slides = true},
    [TLD_METHOD_LARGEST] = {.largest = true},
    [TLD_METHOD_BEST] = {.largest = true, .by_layers = true, .slides = true},
};

static tld_status make_plan(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    tld_variant variant = variants[plan->method];
    if (variant.as_given && request->lambda && !fmpz_is_one(fmpq_denref(request->lambda)))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the method pyramid takes an integer lambda; fine takes a rational one");
    return tld_plan_best_view(plan, request, variant, err);
}

static double limit(const tld_setting *setting, tld_method method)
{
    return tld_variant_limit(setting, variants[method]);
}

/* A largest set has no lambda; where a pyramid did better, the plan has. */
static tld_status index_set(tld_index_set *set, const tld_plan *plan, const tld_setting *setting,
                            const tld_view *view, tld_error *err)
{
    set->m = view->P->m;
    if (plan->has_lambda)
        return tld_pyramid_index_set(set, view->P, plan->lambda, err);

    tld_balance balance;
    tld_budget budget = {.steps = TLD_UNLIMITED};
    tld_balance_init(&balance, view, plan->r, false, NULL, &budget);
    tld_sizes sizes;
    tld_sizes_init(&sizes, &balance);
    tld_zero_bound bound =
        plan->zero_bound == TLD_ZEROS_RECURSIVE ? TLD_ZEROS_RECURSIVE : TLD_ZEROS_RELAXED;
    tld_status status = tld_balance_add_order(&balance, setting, plan->order, bound, false, err);
    if (status == TLD_OK)
        status = tld_largest_measure(&sizes, set, &balance, plan, err);
    tld_sizes_clear(&sizes);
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
    tld_balance_init(&balance, view, plan->r, variants[plan->method].by_layers, &counter, &budget);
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
    return tld_prove_index_set(c, view, variants[c->plan->method].by_layers, err);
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
    .plan = make_plan,
    .limit = limit,
    .index_set = index_set,
    .prove = prove,
    .next_lambda = next_integer,
};

const tld_planner tld_planner_fine = {
    .traits = {.summary = "the paper's algorithm, with a fractional lambda",
               .source = "toricld",
               .title = "the paper's method with a fractional lambda",
               .takes_lambda = true,
               .of_paper = true},
    .is_outdone = true,
    .has_first_estimate = true,
    .plan = make_plan,
    .limit = limit,
    .index_set = index_set,
    .prove = prove,
    .first_lambda = least_lambda,
    .next_lambda = next_rational,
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
    .plan = make_plan,
    .limit = limit,
    .index_set = index_set,
    .prove = prove,
    .first_lambda = least_lambda,
    .next_lambda = next_rational,
};

const tld_planner tld_planner_largest = {
    .traits = {.summary = "the paper's algorithm, on all monomials that the zero bound allows",
               .source = "Geil-Thomsen",
               .title = "the paper's method on the most monomials",
               .of_paper = true},
    .is_outdone = true,
    .gains_at_random = true,
    .has_first_estimate = true,
    .plan = make_plan,
    .limit = limit,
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
    .plan = make_plan,
    .limit = limit,
    .index_set = index_set,
    .prove = prove,
};
