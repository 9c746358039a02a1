/* The least r, and the smallest system there, that guarantee a radius. */
#include <math.h>

#include "base/fail.h"
#include "calc/methods/planner.h"

/* Interpolation costs about equations^2 times the number of fibres, which grows as this power of
 * the unknowns. It only ranks plans that are all sound. */
static double effort(const tld_plan *plan, int m)
{
    double equations = fmpz_get_d(plan->equations);
    return equations * equations * pow(fmpz_get_d(plan->unknowns), m / (m + 1.0));
}

/* The least r at which a method guarantees the errors; failing that, its plan that goes furthest.
 */
static tld_status first_enough(tld_plan *plan, const tld_setting *setting, tld_method method,
                               const fmpz_t errors, tld_error *err)
{
    tld_plan next;
    tld_plan_init(&next);
    tld_status status = tld_plan_compute(plan, setting, method, 1, NULL, err);
    for (int r = 2; status == TLD_OK && r <= TLD_MAX_SEARCHED_R; r++) {
        if (fmpz_cmp(plan->radius, errors) >= 0)
            break;
        status = tld_plan_compute(&next, setting, method, r, NULL, err);
        if (status != TLD_OK || fmpz_cmp_si(next.equations, TLD_MAX_SEARCHED_EQUATIONS) > 0)
            break;
        if (fmpz_cmp(next.radius, plan->radius) > 0)
            tld_plan_swap(plan, &next);
    }
    tld_plan_clear(&next);
    return status;
}

tld_status tld_plan_cheapest(tld_plan *plan, bool *found, const tld_setting *setting,
                             const tld_method *only, const fmpz_t errors, tld_error *err)
{
    /* No method of the paper goes further than best, so it finds the least r. A step in r costs
     * more than any choice of index set saves. */
    TLD_TRY(first_enough(plan, setting, only ? *only : TLD_METHOD_BEST, errors, err));
    *found = plan->guaranteed && fmpz_cmp(plan->radius, errors) >= 0;
    int m = setting->domain.m;
    tld_plan other;
    tld_plan_init(&other);
    tld_status status = TLD_OK;
    for (int i = tld_method_count() - 1; status == TLD_OK && *found && !only && i >= 0; i--) {
        if (i == TLD_METHOD_BEST || !tld_method_about(i)->of_paper)
            continue;
        status = tld_plan_compute(&other, setting, i, plan->r, NULL, err);
        if (status == TLD_OK && other.guaranteed && fmpz_cmp(other.radius, errors) >= 0 &&
            effort(&other, m) <= effort(plan, m))
            tld_plan_swap(plan, &other);
    }
    tld_plan_clear(&other);
    return status;
}
