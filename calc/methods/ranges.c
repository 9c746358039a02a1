/* The admissible (lambda, t) of a method. Both conditions ask only that t be large enough, so every
 * range that is not empty ends at n. */
#include <stdio.h>

#include "base/fail.h"
#include "calc/methods/planner.h"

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

/* Where P misses the origin the admissible lambda can have gaps, but none as long as 1. */
static tld_status visit_lambdas(bool *truncated, tld_range *range, const tld_plan *chosen,
                                const tld_setting *setting, size_t most, tld_range_visitor visit,
                                void *context, tld_error *err)
{
    const tld_planner *planner = tld_planner_of(chosen->method);
    const tld_view *view = tld_plan_view(chosen, setting);
    tld_plan plan;
    fmpq_t lambda, end;
    tld_plan_init(&plan);
    fmpq_init(lambda);
    fmpq_init(end);
    fmpq_set(lambda, chosen->lambda);
    tld_status status =
        planner->first_lambda ? planner->first_lambda(lambda, chosen, view, err) : TLD_OK;
    fmpq_add_si(end, chosen->lambda, 1);
    TLD_STAGE(stage, "ranges");
    for (size_t seen = 0, missed = 0; status == TLD_OK && fmpq_cmp(lambda, end) <= 0;) {
        status = tld_plan_make(&plan, setting, chosen->method, chosen->r, lambda, NULL, err);
        *truncated = plan.guaranteed && seen == most;
        if (status != TLD_OK || *truncated || missed > 1000)
            break;
        if (plan.guaranteed) {
            range_of_plan(range, &plan, setting);
            status = visit(context, range, err);
            fmpq_add_si(end, fmpq_cmp(lambda, chosen->lambda) > 0 ? lambda : chosen->lambda, 1);
        }
        seen += plan.guaranteed;
        tld_advance(&stage, (double)seen, (double)most);
        missed = plan.guaranteed ? 0 : missed + 1;
        planner->next_lambda(lambda, chosen, view);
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
    tld_status status = tld_plan_make(&plan, setting, method, r, NULL, NULL, err);
    bool single = !plan.guaranteed || !tld_method_about(method)->takes_lambda;
    if (status == TLD_OK && single) {
        range_of_plan(&range, &plan, setting);
        if (tld_method_about(method)->any_radius)
            fmpz_zero(range.t_min);
        status = visit(context, &range, err);
    } else if (status == TLD_OK) {
        status = visit_lambdas(truncated, &range, &plan, setting, most, visit, context, err);
    }
    tld_range_clear(&range);
    tld_plan_clear(&plan);
    return status;
}
