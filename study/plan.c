#include "study/plan.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#include "calc/methods/planner.h"
#include "calc/radius/balance.h"
#include "study/choose.h"

/* No hint is given that would take longer than this. */
#define HINTED_SECONDS 600

static tld_status requested_radius(int64_t *radius, const fmpz_t length,
                                   const tld_decode_request *q, tld_error *err)
{
    const int64_t *given = q->errors ? q->errors : q->t;
    *radius = -1;
    if (q->errors && q->t)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "give --errors or --t, not both");
    if (!given)
        return TLD_OK;
    TLD_TRY(tld_check_length(fmpz_get_d(length), err));
    int64_t n = fmpz_get_si(length);
    if (*given < 0 || *given > n)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%s is from 0 to n",
                        q->t ? "an agreement" : "a radius");
    *radius = q->t ? n - *given : *given;
    return TLD_OK;
}

static void name_options(char text[64], const tld_plan *plan)
{
    int used = snprintf(text, 64, "--method %s", tld_method_name(plan->method));
    if (!tld_method_about(plan->method)->any_radius)
        snprintf(text + used, 64 - used, " --r %d", plan->r);
}

/* The plan is the one of fixed radius that comes nearest. */
static tld_status explain_shortfall(tld_plan *plan, tld_goal goal, tld_error *err)
{
    char options[64], furthest[128] = "", likely[160] = "";
    int64_t radius = goal.errors, nearest = plan->guaranteed ? fmpz_get_si(plan->radius) : -1;
    bool found;
    name_options(options, plan);
    goal.kind = TLD_GOAL_TIME;
    goal.methods = 1U << tld_method_named(TLD_SEARCH_METHOD);
    TLD_TRY(tld_choose(plan, &found, &goal, err));
    if (found && fmpz_cmp_si(plan->radius, nearest) > 0) {
        nearest = fmpz_get_si(plan->radius);
        name_options(options, plan);
    }
    if (nearest >= 0)
        snprintf(furthest, sizeof furthest, "; %s guarantees %" PRId64, options, nearest);

    goal.kind = TLD_GOAL_LIKELY;
    goal.methods = 0;
    goal.seconds = HINTED_SECONDS;
    TLD_TRY(tld_choose(plan, &found, &goal, err));
    name_options(options, plan);
    if (found)
        snprintf(likely, sizeof likely, "; if the errors are random, adding %s should find them",
                 options);
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "no method guarantees %" PRId64
                    " errors within the limits on time and memory%s%s",
                    radius, furthest, likely);
}

static tld_status plan_for_radius(tld_plan *plan, const tld_setting *setting, int64_t radius,
                                  const tld_decode_request *q, tld_error *err)
{
    bool found;
    tld_goal goal = {.kind = TLD_GOAL_RADIUS,
                     .setting = setting,
                     .errors = radius,
                     .seconds = TLD_MAX_SECONDS,
                     .solve = tld_solve_or_default(q->solve)};
    TLD_TRY(tld_choose(plan, &found, &goal, err));
    return found ? TLD_OK : explain_shortfall(plan, goal, err);
}

tld_status tld_plan_furthest(tld_plan *plan, const tld_setting *setting, double seconds,
                             const tld_solve_options *solve, tld_error *err)
{
    tld_goal goal = {.kind = TLD_GOAL_TIME,
                     .setting = setting,
                     .errors = INT64_MAX,
                     .seconds = fmin(seconds, TLD_MAX_SECONDS),
                     .solve = tld_solve_or_default(solve)};
    return tld_choose(plan, &(bool){false}, &goal, err);
}

static tld_status plan_for_time(tld_plan *plan, const tld_setting *setting,
                                const tld_decode_request *q, tld_error *err)
{
    if (q->method || q->r || q->lambda || q->errors || q->t)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--budget chooses the method, r and the radius, so give none of those");
    if (setting->own)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--budget chooses the method, so it takes no index set");
    TLD_TRY(tld_plan_furthest(plan, setting, q->seconds, q->solve, err));
    return plan->guaranteed ? TLD_OK
                            : TLD_FAIL(err, TLD_ERROR_LIMIT,
                                       "no decoder guarantees anything within %g s", q->seconds);
}

static tld_status plan_as_named(tld_plan *plan, const tld_setting *setting,
                                const tld_decode_request *q, tld_error *err)
{
    const char *usual = setting->own ? TLD_OWN_METHOD
                        : q->lambda  ? TLD_LAMBDA_METHOD
                                     : TLD_DEFAULT_METHOD,
               *name = q->method ? q->method : usual;
    int r = q->r ? q->r : 1;
    int64_t effort = q->effort;
    tld_method method;
    TLD_TRY(tld_method_parse(&method, name, err));
    TLD_TRY(tld_check_method_r(name, r, err));
    TLD_TRY(tld_effort_complete(&effort, err));
    tld_budget budget = {.steps = q->steps > 0 ? q->steps : effort * TLD_DEFAULT_STEPS};
    return tld_plan_make(plan, setting, method, r, q->lambda, &budget, err);
}

static tld_status plan_as_given(tld_plan *plan, const tld_setting *setting,
                                const tld_decode_request *q, tld_error *err)
{
    if (q->method || q->r || q->lambda || q->seconds > 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "a plan has its own method, r and lambda, and takes no budget");
    TLD_TRY(tld_plan_check(q->plan, setting, err));
    tld_plan_set(plan, q->plan);
    return TLD_OK;
}

tld_status tld_aim_search(tld_plan *plan, tld_study *study, tld_error *err)
{
    const tld_summary *summary;
    if (!tld_method_about(plan->method)->any_radius)
        return TLD_OK;
    TLD_TRY(tld_study_summary(&summary, study, err));
    return tld_plan_move_radius(plan, study->setting, summary->johnson, err);
}

tld_status tld_choose_plan(tld_plan *plan, int64_t *radius, const tld_setting *setting,
                           tld_study *study, const tld_decode_request *q, tld_error *err)
{
    TLD_TRY(requested_radius(radius, setting->domain.n, q, err));
    const fmpz errors = *radius;
    if (q->plan)
        TLD_TRY(plan_as_given(plan, setting, q, err));
    else if (q->seconds > 0)
        return plan_for_time(plan, setting, q, err);
    else if (errors >= 0 && !q->method && !q->lambda && !q->r && !setting->own)
        return plan_for_radius(plan, setting, errors, q, err);
    else
        TLD_TRY(plan_as_named(plan, setting, q, err));
    if (errors >= 0 && tld_method_about(plan->method)->any_radius)
        return tld_plan_move_radius(plan, setting, &errors, err);
    return study && !q->plan && q->steps <= 0 ? tld_aim_search(plan, study, err) : TLD_OK;
}

tld_status tld_study_plan(tld_plan *plan, tld_study *study, const tld_decode_request *request,
                          tld_error *err)
{
    tld_decode_request q;
    int64_t radius;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    return tld_choose_plan(plan, &radius, study->setting, study, &q, err);
}

tld_status tld_each_plan(tld_study *study, const tld_plans *plans, tld_plan_visitor *visit,
                         void *context, tld_error *err)
{
    static const int64_t first_r = 1;
    const int64_t *rs = plans->r_count ? plans->rs : &first_r;
    size_t r_count = FLINT_MAX(1, plans->r_count), count = FLINT_MAX(1, plans->method_count);
    bool has_one = false;
    if (plans->plan)
        return visit(context, plans->plan, tld_method_name(plans->plan->method), err);
    for (size_t i = 0; i < r_count; i++) {
        TLD_TRY(tld_check_r((int)FLINT_MAX(0, FLINT_MIN(rs[i], INT32_MAX)), err));
        has_one |= rs[i] == 1;
    }
    tld_plan plan;
    tld_plan_init(&plan);
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < count * r_count; i++) {
        const char *name = plans->method_count ? plans->methods[i / r_count] : NULL;
        tld_decode_request named = {.size = sizeof named,
                                    .method = name,
                                    .r = (int)rs[i % r_count],
                                    .lambda = plans->lambda,
                                    .errors = plans->errors};
        if (name && has_one && tld_check_method_r(name, named.r, NULL) != TLD_OK)
            continue;
        status = tld_study_plan(&plan, study, &named, err);
        if (status == TLD_OK)
            status = visit(context, &plan, name ? name : tld_method_name(plan.method), err);
    }
    tld_plan_clear(&plan);
    return status;
}
