/* The plan that guarantees a radius in the least estimated time. */
#include <toricld/decode.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/radius/balance.h"

typedef struct {
    const tld_setting *setting;
    const fmpz *errors;
    const tld_solve_options *options;
    tld_plan *best;
    bool found;
    double seconds; /* of the best, once it is found */
} choice;

/* A plan past a limit is no error, but a larger r will be past it too. */
static tld_status enter(bool *go_on, choice *c, tld_plan *plan, tld_error *err)
{
    bool any_radius = tld_method_about(plan->method)->any_radius;
    tld_cost cost = {0};
    tld_status status = any_radius ? tld_plan_set_radius(plan, c->setting, c->errors, err) : TLD_OK;
    bool small = fmpz_cmp_si(plan->equations, TLD_MAX_SEARCHED_EQUATIONS) <= 0;
    if (status == TLD_OK && plan->guaranteed)
        status = tld_plan_cost(&cost, plan, c->setting, c->options, err);
    if (status == TLD_OK)
        status = tld_memory_check(cost.bytes, c->options->memory_limit, "it", err);
    *go_on = status == TLD_OK && cost.work < c->seconds && (small || plan->r == 1);
    bool enough = plan->guaranteed && fmpz_cmp(plan->radius, c->errors) >= 0;
    if (*go_on && (enough || (!c->found && fmpz_cmp(plan->radius, c->best->radius) > 0)))
        tld_plan_swap(c->best, plan);
    if (*go_on && enough) {
        c->found = true;
        c->seconds = cost.work;
    }
    *go_on &= !enough && !any_radius;
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

/* From the end of the table, whose methods tend to be the quickest and so cut the others short. */
tld_status tld_plan_fastest(tld_plan *plan, bool *found, const tld_setting *setting,
                            const fmpz_t errors, const tld_solve_options *options, tld_error *err)
{
    tld_plan best, next;
    tld_plan_init(&best);
    tld_plan_init(&next);
    fmpz_set_si(best.radius, -1);
    choice c = {setting, errors, options, &best, false, TLD_MAX_SECONDS};
    tld_status status = TLD_OK;
    for (int method = tld_method_count() - 1; status == TLD_OK && method >= 0; method--) {
        tld_budget budget = {.steps = TLD_DEFAULT_STEPS};
        bool go_on = true;
        for (int r = 1; status == TLD_OK && go_on && r <= TLD_MAX_SEARCHED_R; r++) {
            status = tld_plan_within(&next, setting, method, r, NULL, &budget, err);
            if (status == TLD_OK)
                status = enter(&go_on, &c, &next, err);
        }
    }
    *found = c.found;
    if (status == TLD_OK)
        tld_plan_swap(plan, &best);
    tld_plan_clear(&best);
    tld_plan_clear(&next);
    return status;
}
