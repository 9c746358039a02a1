#include <toricld/sizing.h>

#include <stdlib.h>

#include "base/memory.h"
#include "calc/methods/planner.h"
#include "study/plan.h"

/* -1 if there is no such radius, or a search to it would be refused. */
static double search_work(const tld_setting *setting, const fmpz_t radius)
{
    tld_plan plan;
    tld_cost cost;
    tld_plan_init(&plan);
    bool possible = tld_plan_search(&plan, setting, radius, NULL) == TLD_OK &&
                    tld_plan_cost(&cost, &plan, setting, &(tld_solve_options){0}, NULL) == TLD_OK;
    tld_plan_clear(&plan);
    return possible ? cost.work : -1;
}

static double seconds_of(size_t trials, double work, const tld_setting *setting,
                         const tld_plan *plan, const tld_sizing_request *q)
{
    size_t decodes = tld_trial_decodes(fmpz_get_ui(setting->domain.n), trials);
    decodes = q->settles_early ? decodes / 2 : decodes;
    decodes = tld_method_about(plan->method)->any_radius ? trials : decodes;
    return work * (double)(q->channels * decodes);
}

static tld_status fit(tld_sizing *s, const tld_setting *setting, const tld_plan *plan,
                      const tld_sizing_request *q, tld_error *err)
{
    const tld_solve_options *solve = tld_solve_or_default(q->solve);
    tld_cost cost;
    TLD_TRY(tld_plan_cost(&cost, plan, setting, solve, err));
    if (q->first_estimates)
        TLD_TRY(tld_first_estimate(&cost.work, plan, setting, err));
    s->work = cost.work;
    size_t trials = q->trials;
    while (q->may_shrink && trials > 1 && seconds_of(trials, s->work, setting, plan, q) > q->budget)
        trials--;
    double seconds = seconds_of(trials, s->work, setting, plan, q);
    if (seconds > q->budget)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "the trials would take about %.3g s; the budget is %.3g s", seconds,
                        q->budget);
    s->seconds = seconds;
    s->bytes = cost.bytes;
    tld_status status = tld_memory_check(cost.bytes, solve->memory_limit, "the linear system", err);
    s->short_of_memory = status != TLD_OK;
    s->trials = status == TLD_OK ? trials : 0;
    return status;
}

tld_status tld_study_size_trials(tld_sizing **sizing, const tld_study *study, const tld_plan *plan,
                                 const tld_sizing_request *request, tld_error *err)
{
    tld_sizing_request q;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    if (q.trials == 0 || (q.may_shrink && q.trials > TLD_MAX_TRIALS))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the number of trials must be from 1 to %d",
                        TLD_MAX_TRIALS);
    tld_sizing s = {.work = -1, .search_work = search_work(study->setting, plan->radius)};
    tld_status status =
        tld_unless_cancelled(fit(&s, study->setting, plan, &q, &s.refusal), &s.refusal);
    if (status != TLD_OK && status != TLD_ERROR_INPUT && status != TLD_ERROR_LIMIT)
        return TLD_FAIL(err, status, "%s", s.refusal.message);
    if (!(*sizing = malloc(sizeof s)))
        return TLD_FAIL_MEMORY(err);
    **sizing = s;
    return TLD_OK;
}
