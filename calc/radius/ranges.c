/* The admissible (lambda, t) of a method. Both conditions ask only that t be large enough, so every
 * range that is not empty ends at n. */
#include <stdio.h>

#include "base/fail.h"
#include "calc/radius/problem.h"

void tld_range_init(tld_range *range)
{
    *range = (tld_range){0};
    fmpq_init(range->lambda);
}

void tld_range_clear(tld_range *range)
{
    fmpq_clear(range->lambda);
    fmpz_clear(range->t_min);
    fmpz_clear(range->t_max);
}

static void range_of_plan(tld_range *range, const tld_plan *plan, const tld_setting *setting)
{
    range->has_lambda = plan->has_lambda;
    fmpq_set(range->lambda, plan->lambda);
    fmpz_set(range->t_min, plan->t);
    fmpz_set(range->t_max, setting->domain.n);
    snprintf(range->failure, sizeof range->failure, "%.159s", plan->guaranteed ? "" : plan->note);
}

static tld_status first_lambda(fmpq_t lambda, const tld_plan *plan, const tld_setting *setting,
                               tld_error *err)
{
    fmpq_set(lambda, plan->lambda);
    if (plan->method != TLD_METHOD_LAYERED && plan->method != TLD_METHOD_FINE)
        return TLD_OK;
    const tld_view *view = tld_plan_view(plan, setting);
    tld_budget budget = {.steps = TLD_DEFAULT_STEPS};
    tld_counter counter;
    tld_problem problem;
    tld_counter_init(&counter, view->P);
    tld_problem_init(&problem, view, plan->r, plan->method == TLD_METHOD_LAYERED, &counter, &budget);
    tld_status status = tld_pyramid_least_lambda(lambda, &problem, err);
    tld_problem_clear(&problem);
    tld_counter_clear(&counter);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

static void next_lambda(fmpq_t lambda, const tld_plan *plan, const tld_setting *setting)
{
    if (plan->method == TLD_METHOD_PYRAMID) {
        fmpq_add_si(lambda, lambda, 1);
    } else if (plan->method == TLD_METHOD_SUBFIELD) {
        fmpq_mul_fmpz(lambda, lambda, plan->embedded_degree);
        fmpq_add_si(lambda, lambda, 1);
        fmpq_div_fmpz(lambda, lambda, plan->embedded_degree);
    } else {
        tld_pyramid_next_lambda(lambda, tld_plan_view(plan, setting)->P);
    }
}

/* Where P misses the origin the admissible lambda can have gaps, but none as long as 1. */
static tld_status visit_lambdas(bool *truncated, tld_range *range, const tld_plan *chosen,
                                const tld_setting *setting, size_t most, tld_range_visitor visit,
                                void *context, tld_error *err)
{
    tld_plan plan;
    fmpq_t lambda, end;
    tld_plan_init(&plan);
    fmpq_init(lambda);
    fmpq_init(end);
    tld_status status = first_lambda(lambda, chosen, setting, err);
    fmpq_add_si(end, chosen->lambda, 1);
    for (size_t seen = 0, missed = 0; status == TLD_OK && fmpq_cmp(lambda, end) <= 0;) {
        status = tld_plan_compute(&plan, setting, chosen->method, chosen->r, lambda, err);
        *truncated = plan.guaranteed && seen == most;
        if (status != TLD_OK || *truncated || missed > 1000)
            break;
        if (plan.guaranteed) {
            range_of_plan(range, &plan, setting);
            status = visit(context, range, err);
            fmpq_add_si(end, fmpq_cmp(lambda, chosen->lambda) > 0 ? lambda : chosen->lambda, 1);
        }
        seen += plan.guaranteed;
        missed = plan.guaranteed ? 0 : missed + 1;
        next_lambda(lambda, chosen, setting);
    }
    fmpq_clear(end);
    fmpq_clear(lambda);
    tld_plan_clear(&plan);
    return status;
}

tld_status tld_plan_ranges(bool *truncated, const tld_setting *setting, tld_method method, int r,
                           size_t most, tld_range_visitor visit, void *context, tld_error *err)
{
    tld_plan plan;
    tld_range range;
    tld_plan_init(&plan);
    tld_range_init(&range);
    *truncated = false;
    tld_status status = tld_plan_compute(&plan, setting, method, r, NULL, err);
    bool single = method == TLD_METHOD_LARGEST || method == TLD_METHOD_BEST || !plan.guaranteed;
    if (status == TLD_OK && single) {
        range_of_plan(&range, &plan, setting);
        status = visit(context, &range, err);
    } else if (status == TLD_OK) {
        status = visit_lambdas(truncated, &range, &plan, setting, most, visit, context, err);
    }
    tld_range_clear(&range);
    tld_plan_clear(&plan);
    return status;
}
