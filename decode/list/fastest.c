/* The plan that guarantees a radius in the least estimated time. */
#include <toricld/decode.h>

#include <math.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/radius/balance.h"

/* No system is estimated to take less for each equation. This ends the search of a method that
 * guarantees nothing. */
#define LEAST_EQUATION_SECONDS 1e-7
/* The seconds that planning one method may always take. */
#define LEAST_PLANNING 5e-4

typedef struct {
    const tld_setting *setting;
    const fmpz *errors;
    const tld_solve_options *options; /* NULL if a plan counts even where it could not be run */
    tld_plan best;
    bool found;
    double seconds; /* of the best, once it is found */
} choice;

/* Infinite for a plan that is past a limit, which is no error. */
static tld_status seconds_of(double *seconds, const choice *c, const tld_plan *plan, tld_error *err)
{
    tld_cost cost = {.work = LEAST_EQUATION_SECONDS * fmpz_get_d(plan->equations)};
    tld_status status = TLD_OK;
    if (plan->guaranteed)
        status = tld_plan_cost(&cost, plan, c->setting,
                               c->options ? c->options : &(tld_solve_options){0}, err);
    if (status == TLD_OK && c->options)
        status = tld_memory_check(cost.bytes, c->options->memory_limit, "it", err);
    *seconds = status == TLD_OK ? cost.work : INFINITY;
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

/* Takes the plan if it is the best so far, and says whether a larger r could be. */
static tld_status consider(bool *go_on, choice *c, tld_plan *plan, tld_error *err)
{
    bool any_radius = tld_method_about(plan->method)->any_radius;
    double seconds;
    if (any_radius && fmpz_sgn(c->errors) >= 0 && fmpz_cmp(c->errors, c->setting->domain.n) <= 0)
        TLD_TRY(tld_plan_set_radius(plan, c->setting, c->errors, err));
    TLD_TRY(seconds_of(&seconds, c, plan, err));
    bool small = plan->r == 1 || fmpz_cmp_si(plan->equations, TLD_MAX_SEARCHED_EQUATIONS) <= 0;
    bool quick = c->found ? seconds < c->seconds : !c->options || seconds < TLD_MAX_SECONDS;
    bool enough = plan->guaranteed && fmpz_cmp(plan->radius, c->errors) >= 0;
    bool further = c->best.r == 0 ? !c->options || plan->guaranteed
                                  : fmpz_cmp(plan->radius, c->best.radius) > 0;
    *go_on = small && quick && !enough && !any_radius;
    if (!small || !quick)
        return TLD_OK;
    if (enough || (further && !c->found))
        tld_plan_swap(&c->best, plan);
    if (enough) {
        c->found = true;
        c->seconds = seconds;
    }
    return TLD_OK;
}

/* For a decode, planning a method may not take longer than the best plan so far would run. */
static tld_status try_method(choice *c, tld_method method, tld_error *err)
{
    double worth =
        c->found && c->options ? fmax(c->seconds, LEAST_PLANNING) * TLD_SECOND : INFINITY;
    bool hurried = worth < TLD_DEFAULT_STEPS;
    tld_budget budget = {.steps = hurried ? (int64_t)worth : TLD_DEFAULT_STEPS};
    tld_plan plan;
    tld_plan_init(&plan);
    tld_status status = TLD_OK;
    bool go_on = true;
    for (int r = 1; status == TLD_OK && go_on && r <= TLD_MAX_SEARCHED_R; r++) {
        status = tld_plan_within(&plan, c->setting, method, r, NULL, &budget, err);
        go_on = !(hurried && budget.ran_out);
        if (status == TLD_OK && go_on)
            status = consider(&go_on, c, &plan, err);
    }
    tld_plan_clear(&plan);
    return status;
}

/* The methods are the bits of a mask. They go from the end of the table, whose methods tend to be
 * the quickest and so cut the others short. */
static tld_status choose(tld_plan *plan, bool *found, choice *c, unsigned methods, tld_error *err)
{
    int count = tld_method_count();
    tld_plan_init(&c->best);
    fmpz_set_si(c->best.radius, -1);
    tld_status status = TLD_OK;
    TLD_STAGE(stage, "choice of a method");
    for (int method = count - 1; status == TLD_OK && method >= 0; method--) {
        tld_advance(&stage, count - 1 - method, count);
        status = methods >> method & 1 ? try_method(c, method, err) : TLD_OK;
    }
    *found = c->found;
    if (status == TLD_OK)
        tld_plan_swap(plan, &c->best);
    tld_plan_clear(&c->best);
    return status;
}

tld_status tld_plan_fastest(tld_plan *plan, bool *found, const tld_setting *setting,
                            const fmpz_t errors, const tld_solve_options *options, tld_error *err)
{
    return choose(plan, found, &(choice){.setting = setting, .errors = errors, .options = options},
                  ~0U, err);
}

tld_status tld_plan_cheapest(tld_plan *plan, bool *found, const tld_setting *setting,
                             const tld_method *only, const fmpz_t errors, tld_error *err)
{
    unsigned methods = 0;
    for (int i = 0; i < tld_method_count(); i++)
        methods |= (unsigned)(only ? i == (int)*only : tld_method_about(i)->of_paper) << i;
    if (only && methods == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "there is no method number %d", (int)*only);
    return choose(plan, found, &(choice){.setting = setting, .errors = errors}, methods, err);
}
