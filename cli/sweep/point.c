#include "cli/sweep/point.h"

#include <inttypes.h>

#include "base/memory.h"
#include "calc/polytope/polytope.h"
#include "cli/sweep/legacy.h"

#define SETTLED_AFTER 4

void cli_subject_clear(cli_subject *subject)
{
    if (subject->summarised)
        cli_record_clear(&subject->summary, cli_summary_columns);
    cli_code_clear(&subject->named);
}

static tld_status make_setting(cli_code *code, const cli_point *point, tld_error *err)
{
    const cli_sides *sides = point->sides;
    int m = point->shape->points.m;
    if (sides->count && sides->count != (size_t)m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--sides does not have one value for each coordinate");
    if (!point->shape->is_set && !code->polytope)
        TLD_TRY(tld_polytope_from_points(&code->polytope, &point->shape->points, err));
    code->spec = (tld_code_spec){.q = point->q,
                                 .polytope = code->polytope,
                                 .monomials = code->polytope ? NULL : &point->shape->points,
                                 .reduce = point->protocol->reduce,
                                 .sides = sides->count ? sides->values : NULL,
                                 .affine = point->protocol->affine};
    return tld_setting_of_spec(&code->setting, &code->spec, err);
}

tld_status cli_subject_summarise(cli_subject *subject, const cli_protocol *protocol, tld_error *err)
{
    const fmpz given = protocol->distance;
    cli_record_init(&subject->summary, cli_summary_columns);
    tld_status status =
        cli_summarise(&subject->summary, &subject->named, given > 0 ? &given : NULL, err);
    subject->summarised = status == TLD_OK;
    if (status != TLD_OK)
        cli_record_clear(&subject->summary, cli_summary_columns);
    return status;
}

static tld_status describe(cli_result *result, cli_subject *subject, const cli_point *point,
                           tld_error *err)
{
    if (!subject->named.code && !subject->named.setting)
        TLD_TRY(make_setting(&subject->named, point, err));
    const tld_setting *setting = cli_setting(&subject->named);
    const tld_domain *domain = tld_setting_domain(setting);
    if (!subject->summarised)
        TLD_TRY(cli_subject_summarise(subject, point->protocol, err));
    char sides[TLD_MAX_DIM * 12] = "";
    for (int j = 0, used = 0; j < domain->m; j++)
        used += snprintf(sides + used, sizeof sides - used, "%s%" PRId64, j ? "x" : "",
                         domain->outer[j]);
    cli_set_text(&result->sides, sides);
    result->affine = domain->has_zero;
    result->m = domain->m;
    result->degree = tld_polytope_degree(tld_setting_placed(setting));
    cli_record_copy(&result->summary, &subject->summary, cli_summary_columns);
    result->stage = CLI_BUILT;
    return TLD_OK;
}

/* Costs are estimated from sizes, so every machine runs the same experiment. */
static tld_status size_experiment(tld_experiment *x, cli_result *result, const cli_subject *subject,
                                  const cli_point *point, const tld_plan *plan, tld_error *err)
{
    const cli_protocol *p = point->protocol;
    const tld_setting *setting = cli_setting(&subject->named);
    tld_cost cost;
    TLD_TRY(tld_plan_cost(&cost, plan, setting, &x->solve, err));
    if (p->first_estimates)
        TLD_TRY(cli_first_estimate(&cost.work, plan, setting, err));
    result->work = cost.work;
    double seconds, budget = (double)p->budget / (double)FLINT_MAX(1, subject->sharers);
    for (x->trials = p->trials;; x->trials--) {
        size_t decodes = tld_trial_decodes(fmpz_get_ui(tld_setting_domain(setting)->n), x->trials);
        decodes = subject->hurried ? decodes / 2 : decodes; /* most of its points settle early */
        decodes = tld_method_about(plan->method)->any_radius ? x->trials : decodes;
        seconds = cost.work * (double)(p->channels.count * decodes);
        if (seconds <= budget || !subject->sharers || x->trials == 1)
            break;
    }
    if (seconds > budget)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "the trials would take about %.3g s; the budget is %.3g s", seconds,
                        budget);
    tld_status status =
        tld_memory_check(cost.bytes, x->solve.memory_limit, "the linear system", err);
    result->short_of_memory = status != TLD_OK;
    return status;
}

/* -1 if there is no such radius, or a search to it would be refused. */
static double search_work(const tld_setting *setting, const fmpz_t radius)
{
    tld_plan plan;
    tld_cost cost;
    tld_plan_init(&plan);
    bool possible =
        tld_plan_compute(&plan, setting, TLD_METHOD_EXHAUSTIVE, 1, NULL, NULL) == TLD_OK &&
        tld_plan_set_radius(&plan, setting, radius, NULL) == TLD_OK &&
        tld_plan_cost(&cost, &plan, setting, &(tld_solve_options){0}, NULL) == TLD_OK;
    tld_plan_clear(&plan);
    return possible ? cost.work : -1;
}

static tld_status add_trials(cli_result *result, cli_subject *subject, const cli_point *point,
                             const tld_plan *plan, tld_error *err)
{
    const cli_protocol *p = point->protocol;
    tld_experiment x = {.seed = p->seed, .solve = subject->solve, .progress = subject->progress};
    x.from_estimate = subject->hurried;
    x.settled_after = subject->hurried ? SETTLED_AFTER : 0;
    result->search_work = search_work(cli_setting(&subject->named), plan->radius);
    TLD_TRY(size_experiment(&x, result, subject, point, plan, err));
    TLD_TRY(cli_code_build(&subject->named, err));
    if (subject->announce)
        subject->announce(point, x.trials);
    for (size_t c = 0; c < p->channels.count; c++) {
        TLD_TRY(tld_channel_parse(&x.channel, p->channels.names[c], err));
        x.solve.random_solution =
            p->random_solution || (subject->worst_at_random && x.channel == TLD_CHANNEL_WORST);
        TLD_TRY(cli_measure(&result->trials, subject->named.code, plan, &x, NULL, err));
    }
    return TLD_OK;
}

static tld_status advance(cli_result *result, cli_subject *subject, const cli_point *point,
                          tld_plan *plan, tld_error *err)
{
    TLD_TRY(describe(result, subject, point, err));
    cli_question question = {.setting = cli_setting(&subject->named),
                             .summary = &subject->summary,
                             .name = point->method,
                             .r = point->r,
                             .lambda = point->lambda,
                             .budget = &(tld_budget){.steps = TLD_DEFAULT_STEPS}};
    TLD_TRY(cli_bounds_compute(&result->bounds, plan, &question, err));
    result->stage = CLI_PLANNED;
    bool decodes = plan->r > 0 && point->protocol->trials > 0; /* a theorem has no plan */
    return decodes ? add_trials(result, subject, point, plan, err) : TLD_OK;
}

tld_status cli_point_run(cli_result *result, cli_subject *subject, const cli_point *point,
                         tld_error *err)
{
    tld_plan plan;
    tld_plan_init(&plan);
    tld_status status = advance(result, subject, point, &plan, err);
    tld_plan_clear(&plan);
    if (status != TLD_ERROR_INPUT && status != TLD_ERROR_LIMIT)
        return status;
    cli_set_text(&result->skipped, err->message);
    return TLD_OK;
}
