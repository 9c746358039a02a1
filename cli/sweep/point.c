#include "cli/sweep/point.h"

#include <inttypes.h>
#include <stdlib.h>

#include <toricld/sizing.h>

#define SETTLED_AFTER 4

tld_status cli_point_study(cli_code *code, const cli_point *point, tld_error *err)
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
    if (point->shape->designed_distance) {
        tld_points_clear(&code->monomials);
        TLD_TRY(cli_list_hyperbolic(&code->monomials, m, point->shape->designed_distance,
                                    &code->spec, err));
        code->spec.monomials = &code->monomials;
    }
    const fmpz given = point->protocol->distance;
    return tld_study_new(&code->study, &code->spec, given > 0 ? &given : NULL, err);
}

static tld_status describe(cli_result *result, cli_subject *subject, const cli_point *point,
                           tld_error *err)
{
    if (!subject->named.study)
        TLD_TRY(cli_point_study(&subject->named, point, err));
    const tld_setting *setting = tld_study_setting(subject->named.study);
    const tld_domain *domain = tld_setting_domain(setting);
    const tld_summary *summary;
    TLD_TRY(tld_study_summary(&summary, subject->named.study, err));
    char sides[TLD_MAX_DIM * 12] = "";
    for (int j = 0, used = 0; j < domain->m; j++)
        used += snprintf(sides + used, sizeof sides - used, "%s%" PRId64, j ? "x" : "",
                         domain->outer[j]);
    cli_set_text(&result->sides, sides);
    result->affine = domain->has_zero;
    result->m = domain->m;
    result->degree = tld_polytope_degree(tld_setting_placed(setting));
    cli_record_copy(&result->summary, summary, cli_summary_columns);
    result->stage = CLI_BUILT;
    return TLD_OK;
}

static tld_status size_experiment(tld_experiment *x, cli_result *result, const cli_subject *subject,
                                  const cli_protocol *p, const tld_plan *plan, tld_error *err)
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
                                  .solve = &x->solve};
    TLD_TRY(tld_study_size_trials(&sizing, subject->named.study, plan, &request, err));
    x->trials = sizing->trials;
    result->work = sizing->work;
    result->search_work = sizing->search_work;
    result->short_of_memory = sizing->short_of_memory;
    *err = sizing->refusal;
    free(sizing);
    return err->status;
}

static tld_status add_trials(cli_result *result, cli_subject *subject, const cli_point *point,
                             const tld_plan *plan, tld_error *err)
{
    const cli_protocol *p = point->protocol;
    tld_experiment x = {.seed = p->seed, .solve = subject->solve};
    x.from_estimate = subject->hurried;
    x.settled_after = subject->hurried ? SETTLED_AFTER : 0;
    TLD_TRY(size_experiment(&x, result, subject, p, plan, err));
    TLD_TRY(tld_study_code(&subject->named.code, subject->named.study, err));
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
    TLD_TRY(tld_study_bounds(&bounds, subject->named.study, &request, err));
    cli_record_copy(&result->bounds, tld_bounds_at(bounds, 0), cli_bounds_columns);
    result->stage = CLI_PLANNED;
    const tld_plan *plan = tld_bounds_plan(bounds, 0);
    tld_status status = plan && point->protocol->trials > 0
                            ? add_trials(result, subject, point, plan, err)
                            : TLD_OK;
    tld_bounds_free(bounds);
    return status;
}

tld_status cli_point_run(cli_result *result, cli_subject *subject, const cli_point *point,
                         tld_error *err)
{
    tld_status status = advance(result, subject, point, err);
    if (status != TLD_ERROR_INPUT && status != TLD_ERROR_LIMIT)
        return status;
    cli_set_text(&result->skipped, err->message);
    return TLD_OK;
}
