/* The planner of the exhaustive method, which has no index set and reaches any radius. */
#include <stdio.h>

#include <toricld/references.h>

#include "calc/methods/planner.h"

static tld_status make_plan(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    (void)err;
    const tld_setting *setting = request->setting;
    plan->guaranteed = true;
    plan->image = setting->views[0].image;
    fmpz_set_si(plan->equations, -1);
    fmpz_set_si(plan->typical, -1);
    tld_distance_bound(plan->t, setting);
    tld_johnson_radius(plan->radius, setting->domain.n, plan->t);
    fmpz_sub(plan->t, setting->domain.n, plan->radius);
    snprintf(plan->note, sizeof plan->note, "a search, which can go to any radius at a price");
    return TLD_OK;
}

const tld_planner tld_planner_exhaustive = {
    .traits = {.summary = "a search, to any radius and by default Johnson's; for short codes",
               .source = "classical",
               .title = "exhaustive search",
               .any_radius = true},
    .plan = make_plan,
};
