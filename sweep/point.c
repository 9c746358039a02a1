#include "sweep/point.h"

#include <inttypes.h>
#include <stdlib.h>

#include <toricld/sizing.h>
#include <toricld/worst_case.h>

#include "base/memory.h"
#include "base/program/memory.h"
#include "sweep/record.h"

#define SETTLED_AFTER 4

tld_status sweep_point_study(tld_study **study, const sweep_point *point, tld_error *err)
{
    tld_code_spec spec = {.q = point->q,
                          .member = point->shape,
                          .reduce = point->protocol->reduce,
                          .sides = point->sides->count ? point->sides->values : NULL,
                          .side_count = point->sides->count,
                          .affine = point->protocol->affine};
    const fmpz given = point->protocol->distance;
    return tld_study_new(study, &spec, given > 0 ? &given : NULL, err);
}

static tld_status describe(sweep_result *result, sweep_subject *subject, const sweep_point *point,
                           tld_error *err)
{
    if (!subject->study)
        TLD_TRY(sweep_point_study(&subject->study, point, err));
    const tld_setting *setting = tld_study_setting(subject->study);
    const tld_domain *domain = tld_setting_domain(setting);
    const tld_summary *summary;
    TLD_TRY(tld_study_summary(&summary, subject->study, err));
    char sides[TLD_MAX_DIM * 12] = "";
    for (int j = 0, used = 0; j < domain->m; j++)
        used += snprintf(sides + used, sizeof sides - used, "%s%" PRId64, j ? "x" : "",
                         domain->outer[j]);
    program_set_text(&result->sides, sides);
    result->affine = domain->has_zero;
    result->m = domain->m;
    result->degree = tld_polytope_degree(tld_setting_placed(setting));
    sweep_record_copy(&result->summary, summary, tld_summary_columns);
    result->stage = SWEEP_BUILT;
    return TLD_OK;
}

static tld_status size_experiment(size_t *trials, sweep_result *result,
                                  const sweep_subject *subject, const sweep_protocol *p,
                                  const tld_plan *plan, tld_error *err)
{
    tld_sizing *sizing;
    tld_sizing_request request = {.size = sizeof request,
                                  .trials = p->trials,
                                  .channels = p->channels.count,
                                  .budget =
                                      (double)p->budget / (double)FLINT_MAX(1, subject->sharers),
                                  .may_shrink = subject->sharers > 0,
                                  .settles_early = subject->hurried,
                                  .first_estimates = p->first_estimates,
                                  .solve = &subject->solve};
    TLD_TRY(tld_study_size_trials(&sizing, subject->study, plan, &request, err));
    *trials = sizing->trials;
    result->work = sizing->work;
    result->search_work = sizing->search_work;
    result->short_of_memory = sizing->short_of_memory;
    *err = sizing->refusal;
    free(sizing);
    return err->status;
}

/* A word that failed within the guarantee, or within the lower side of the worst case. */
static const tld_failure *missed_word(const tld_trials *trials, const sweep_result *result)
{
    const tld_failure *failure = tld_trials_missed(trials);
    if (failure || !result->has_worst_case)
        return failure;
    size_t i = 0;
    while ((failure = tld_trials_failure(trials, i)) &&
           fmpz_cmp_ui(result->worst_case, failure->errors) < 0)
        i++;
    return failure;
}

/* One that is past a limit stays empty. */
static tld_status add_worst_case(sweep_result *result, const sweep_subject *subject,
                                 const sweep_protocol *p, const tld_plan *plan, tld_error *err)
{
    tld_worst_case *worst;
    tld_solve_options solve = {.threads = subject->solve.threads,
                               .seed = p->seed,
                               .memory_limit = subject->solve.memory_limit};
    tld_worst_case_request request = {.size = sizeof request,
                                      .plan = plan,
                                      .seconds = TLD_WORST_CASE_MILLISECONDS / 1e3,
                                      .solve = &solve,
                                      .without_word = true};
    if (!p->worst_case || !plan || !plan->exists || !tld_method_about(plan->method)->of_paper)
        return TLD_OK;
    tld_status status = tld_study_worst_case(&worst, subject->study, &request, err);
    if (status != TLD_OK)
        return status == TLD_ERROR_LIMIT ? TLD_OK : status;
    result->has_worst_case = true;
    fmpz_set(result->worst_case, worst->lower);
    fmpz_set(result->worst_case + 1, worst->upper);
    tld_worst_case_free(worst);
    return TLD_OK;
}

static tld_status add_trials(sweep_result *result, sweep_subject *subject, const sweep_point *point,
                             const tld_plan *plan, tld_error *err)
{
    const sweep_protocol *p = point->protocol;
    tld_channel channels[TLD_MAX_NAMES];
    const tld_code *code;
    tld_solve_options solve = subject->solve;
    solve.seed = p->seed;
    solve.random_solution = p->random_solution;
    tld_trial_request request = {.size = sizeof request,
                                 .plan = plan,
                                 .channels = channels,
                                 .channel_count = p->channels.count,
                                 .solve = &solve,
                                 .worst_at_random = subject->worst_at_random,
                                 .by_bisection = !subject->hurried,
                                 .settled_after = subject->hurried ? SETTLED_AFTER : 0,
                                 .keeps_finished = true};
    TLD_TRY(size_experiment(&request.trials, result, subject, p, plan, err));
    TLD_TRY(tld_study_code(&code, subject->study, err));
    for (size_t c = 0; c < p->channels.count; c++)
        TLD_TRY(tld_channel_parse(&channels[c], p->channels.names[c], err));
    if (subject->announce)
        subject->announce(point, request.trials);

    tld_trials *trials = NULL;
    tld_status status = tld_study_trials(&trials, subject->study, &request, err);
    for (size_t i = 0; trials && i < tld_trials_count(trials); i++)
        sweep_record_copy(sweep_result_add_trial(result), tld_trials_at(trials, i),
                          tld_trial_columns);
    const tld_failure *missed = trials ? missed_word(trials, result) : NULL;
    if (missed)
        sweep_witness_init(&result->missed, missed, code, subject->index_set);
    tld_trials_free(trials);
    return status;
}

static tld_status add_rates(sweep_result *result, const sweep_subject *subject,
                            const sweep_protocol *p, const tld_plan *plan, tld_error *err)
{
    tld_error_rates *rates;
    tld_cost cost;
    tld_solve_options solve = subject->solve;
    solve.seed = p->seed;
    solve.random_solution = p->random_solution;
    tld_error_rate_request request = {.size = sizeof request,
                                      .plan = plan,
                                      .probabilities = p->probabilities.values,
                                      .probability_count = p->probabilities.count,
                                      .seconds = (double)p->budget,
                                      .solve = &solve};
    tld_status status = tld_study_error_rates(&rates, subject->study, &request, err);
    if (status == TLD_ERROR_LIMIT &&
        tld_plan_cost(&cost, plan, tld_study_setting(subject->study), &solve, NULL) == TLD_OK)
        result->short_of_memory =
            tld_memory_check(cost.bytes, solve.memory_limit, "", NULL) != TLD_OK;
    TLD_TRY(status);
    for (size_t i = 0; i < rates->count; i++)
        sweep_record_copy(sweep_result_add_rate(result), &rates->rows[i], tld_error_rate_columns);
    tld_error_rates_free(rates);
    return TLD_OK;
}

static tld_status advance(sweep_result *result, sweep_subject *subject, const sweep_point *point,
                          tld_error *err)
{
    tld_bounds *bounds;
    tld_bounds_request request = {.size = sizeof request,
                                  .methods = &point->method,
                                  .method_count = 1,
                                  .rs = &(int64_t){point->r},
                                  .r_count = 1,
                                  .lambda = point->lambda};
    TLD_TRY(describe(result, subject, point, err));
    TLD_TRY(tld_study_bounds(&bounds, subject->study, &request, err));
    sweep_record_copy(&result->bounds, tld_bounds_at(bounds, 0), tld_bounds_columns);
    result->stage = SWEEP_PLANNED;
    const tld_plan *plan = tld_bounds_plan(bounds, 0);
    tld_status status = add_worst_case(result, subject, point->protocol, plan, err);
    if (status == TLD_OK && plan && point->protocol->probabilities.count > 0)
        status = add_rates(result, subject, point->protocol, plan, err);
    if (status == TLD_OK && plan && point->protocol->trials > 0)
        status = add_trials(result, subject, point, plan, err);
    tld_bounds_free(bounds);
    return status;
}

tld_status sweep_point_run(sweep_result *result, sweep_subject *subject, const sweep_point *point,
                           tld_error *err)
{
    tld_status status = advance(result, subject, point, err);
    if (status != TLD_ERROR_INPUT && status != TLD_ERROR_LIMIT)
        return status;
    program_set_text(&result->skipped, err->message);
    return TLD_OK;
}
