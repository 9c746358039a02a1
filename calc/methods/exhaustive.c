/* The planner of the exhaustive method, which has no index set and reaches any radius. */
#include <stdio.h>

#include <toricld/references.h>

#include "base/fail.h"
#include "calc/methods/planner.h"

static void set_radius(tld_plan *plan, const fmpz_t n, const fmpz_t radius)
{
    fmpz_set(plan->radius, radius);
    fmpz_sub(plan->t, n, plan->radius);
}

static tld_status make_plan(tld_plan *plan, const tld_request *request, tld_error *err)
{
    (void)err;
    const tld_setting *setting = request->setting;
    plan->guaranteed = true;
    plan->image = setting->views[0].image;
    fmpz_set_si(plan->equations, -1);
    fmpz_set_si(plan->typical, -1);
    tld_distance_bound(plan->t, setting);
    tld_johnson_radius(plan->radius, setting->domain.n, plan->t);
    set_radius(plan, setting->domain.n, plan->radius);
    snprintf(plan->note, sizeof plan->note, "a search, which can go to any radius at a price");
    return TLD_OK;
}

tld_status tld_plan_set_radius(tld_plan *plan, const tld_setting *setting, const fmpz_t radius,
                               tld_error *err)
{
    if (!tld_method_about(plan->method)->any_radius || !tld_plan_view(plan, setting))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "this plan of %s cannot change its radius",
                        tld_method_name(plan->method));
    if (fmpz_sgn(radius) < 0 || fmpz_cmp(radius, setting->domain.n) > 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a radius is from 0 to n");
    set_radius(plan, setting->domain.n, radius);
    return TLD_OK;
}

const tld_planner tld_planner_exhaustive = {
    .traits = {.summary = "a search by information sets, to any radius; by default Johnson's",
               .any_radius = true},
    .plan = make_plan,
};
