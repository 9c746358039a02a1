#include "study/plan.h"

#include <inttypes.h>
#include <stdio.h>

#include "study/furthest.h"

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

/* The first plan guarantees the most that was found. */
static tld_status explain_shortfall(tld_plan *plan, int64_t radius, const tld_reach *reach,
                                    tld_error *err)
{
    char furthest[96] = "", likely[128] = "";
    if (plan->guaranteed)
        snprintf(furthest, sizeof furthest, "; --method %s --r %d guarantees %ld",
                 tld_method_name(plan->method), plan->r, fmpz_get_si(plan->radius));
    TLD_TRY(tld_find_likely(plan, reach, radius, err));
    if (plan->guaranteed)
        snprintf(likely, sizeof likely,
                 "; if the errors are random, adding --method %s --r %d should find them",
                 tld_method_name(plan->method), plan->r);
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "no method guarantees %" PRId64
                    " errors within the limits on time and memory%s%s",
                    radius, furthest, likely);
}

static tld_status plan_for_time(tld_plan *plan, const tld_setting *setting,
                                const tld_decode_request *q, tld_error *err)
{
    tld_reach reach = tld_reach_within(setting, q->seconds, tld_solve_or_default(q->solve));
    if (q->method || q->r || q->lambda || q->errors || q->t)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--budget chooses the method, r and the radius, so give none of those");
    TLD_TRY(tld_find_furthest(plan, &reach, err));
    return plan->guaranteed ? TLD_OK
                            : TLD_FAIL(err, TLD_ERROR_LIMIT,
                                       "no decoder guarantees anything within %g s", q->seconds);
}

tld_status tld_choose_plan(tld_plan *plan, int64_t *radius, const tld_setting *setting,
                           tld_study *study, const tld_decode_request *q, tld_error *err)
{
    TLD_TRY(requested_radius(radius, setting->domain.n, q, err));
    const fmpz errors = *radius;
    if (q->seconds > 0)
        return plan_for_time(plan, setting, q, err);
    if (errors >= 0 && !q->method && !q->lambda && !q->r) {
        bool found;
        tld_reach reach = tld_reach_within(setting, HINTED_SECONDS, tld_solve_or_default(q->solve));
        TLD_TRY(tld_plan_fastest(plan, &found, setting, &errors, reach.solve, err));
        return found ? TLD_OK : explain_shortfall(plan, *radius, &reach, err);
    }
    tld_method method = q->lambda ? TLD_METHOD_LAYERED : TLD_METHOD_BEST;
    TLD_TRY(q->method ? tld_method_parse(&method, q->method, err) : TLD_OK);
    TLD_TRY(q->method && q->r ? tld_check_method_r(q->method, q->r, err) : TLD_OK);
    int64_t effort = q->effort;
    TLD_TRY(tld_effort_complete(&effort, err));
    TLD_TRY(tld_plan_within(plan, setting, method, q->r ? q->r : 1, q->lambda,
                            &(tld_budget){.steps = effort * TLD_DEFAULT_STEPS}, err));
    if (!tld_method_about(method)->any_radius || (errors < 0 && !study))
        return TLD_OK;
    if (errors >= 0)
        return tld_plan_set_radius(plan, setting, &errors, err);
    const tld_summary *summary;
    TLD_TRY(tld_study_summary(&summary, study, err));
    return tld_plan_set_radius(plan, setting, summary->johnson, err);
}

tld_status tld_study_plan(tld_plan *plan, tld_study *study, const tld_decode_request *request,
                          tld_error *err)
{
    tld_decode_request q;
    int64_t radius;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    return tld_choose_plan(plan, &radius, study->setting, study, &q, err);
}
