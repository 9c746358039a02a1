/* The estimate of version 0.1. A sweep that it began keeps this rule, so that its budget passes
 * over the same points. */

#include <math.h>

#include <flint/ulong_extras.h>

#include "base/fail.h"
#include "calc/methods/planner.h"
#include "decode/interpolate/system.h"
#include "study/study.h"

/* The order of the operations is part of the rule, as it decides the rounding. */
static double seconds_of(const tld_index_set *support, double n, int r, uint32_t p, int degree)
{
    double rows = (double)support->count, planes = p == 2 ? ceil(degree / 8.0) : degree;
    double each = tld_derivative_count(support->m, r), equations = n * each,
           columns = (n + 64) * each;
    double product = p < 256 ? 3.5e-12 : 6e-11,
           scalar = n_pow(p, degree) > 65536 ? 1e-6 * planes : 4e-9;
    return planes * planes *
               (equations * columns / 2 * product * (rows + 40) + scalar * rows * equations) +
           1e-6 * equations;
}

tld_status tld_first_estimate(double *work, const tld_plan *plan, const tld_setting *setting,
                              tld_error *err)
{
    const tld_domain *domain =
        tld_setting_domain(plan->box_length && setting->chart ? setting->chart : setting);
    uint32_t p;
    int degree;
    tld_index_set support;
    if (!tld_planner_of(plan->method)->has_first_estimate)
        return TLD_OK;
    TLD_TRY(tld_prime_power(&p, &degree, domain->q, err));
    tld_index_set_init(&support, 0);
    tld_status status = tld_plan_index_set(&support, plan, setting, err);
    if (status == TLD_OK) /* in fewer variables, the field is as many times larger */
        *work =
            seconds_of(&support, fmpz_get_d(domain->n), plan->r, p, degree * domain->m / support.m);
    tld_index_set_clear(&support);
    return status;
}
