#include "study/plan.h"

#include <inttypes.h>
#include <stdio.h>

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

static tld_status explain_shortfall(const tld_plan *plan, int64_t radius, tld_error *err)
{
    char furthest[96] = "none that interpolates guarantees any radius";
    if (plan->guaranteed)
        snprintf(furthest, sizeof furthest, "the furthest found is %ld, by --method %s --r %d",
                 fmpz_get_si(plan->radius), tld_method_name(plan->method), plan->r);
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "no method guarantees %" PRId64
                    " errors within the limits on time and memory (%s); "
                    "to try without a guarantee, add --method pyramid --r 2",
                    radius, furthest);
}

tld_status tld_choose_plan(tld_plan *plan, int64_t *radius, const tld_setting *setting,
                           tld_study *study, const tld_decode_request *q, tld_error *err)
{
    TLD_TRY(requested_radius(radius, setting->domain.n, q, err));
    const fmpz errors = *radius;
    if (errors >= 0 && !q->method && !q->lambda && !q->r) {
        bool found;
        TLD_TRY(
            tld_plan_fastest(plan, &found, setting, &errors, tld_solve_or_default(q->solve), err));
        return found ? TLD_OK : explain_shortfall(plan, *radius, err);
    }
    tld_method method = q->lambda ? TLD_METHOD_LAYERED : TLD_METHOD_BEST;
    TLD_TRY(q->method ? tld_method_parse(&method, q->method, err) : TLD_OK);
    TLD_TRY(tld_plan_compute(plan, setting, method, q->r ? q->r : 1, q->lambda, err));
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
