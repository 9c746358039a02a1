/* The time of a method grows with r, so the largest r that fits is found by doubling and then by
 * bisection. The radius nearly always grows too, and the few r below the largest are tried as well.
 */
#include "study/furthest.h"

#include <math.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "base/work.h"
#include "calc/radius/balance.h"
#include "decode/search/sets.h"

#define METHOD_STEPS (TLD_SECOND / 8)
#define NEIGHBOURS 3
/* An estimate of the typical radius is trusted up to this share of n, and at most at this r. */
#define MARGIN 0.03
#define MOST_LIKELY_R 8

typedef struct {
    const tld_reach *reach;
    tld_plan *best, plan;
    double seconds; /* of the best */
    tld_budget budget;
} search;

tld_reach tld_reach_within(const tld_setting *setting, double seconds,
                           const tld_solve_options *solve)
{
    return (tld_reach){setting, solve, seconds, METHOD_STEPS, INT64_MAX};
}

/* Infinite if the plan cannot be run within the limits and the memory. The rough estimate comes
 * first, as it is quick for any size. */
static double seconds_of(const search *s)
{
    const tld_reach *reach = s->reach;
    tld_cost cost;
    bool possible =
        (!s->plan.exists || tld_plan_work(&s->plan, reach->setting) <= reach->seconds) &&
        tld_plan_cost(&cost, &s->plan, reach->setting, reach->solve, NULL) == TLD_OK &&
        tld_memory_check(cost.bytes, reach->solve->memory_limit, "it", NULL) == TLD_OK;
    return possible ? cost.work : INFINITY;
}

/* Takes the plan at hand if it is the best so far, and says whether it is quick enough. */
static bool offer(search *s)
{
    double seconds = s->plan.guaranteed || s->plan.exists ? seconds_of(s) : 0;
    int gain = s->best->guaranteed ? fmpz_cmp(s->plan.radius, s->best->radius) : 1;
    if (seconds > s->reach->seconds)
        return false;
    if (s->plan.guaranteed && (gain > 0 || (gain == 0 && seconds < s->seconds))) {
        tld_plan_swap(s->best, &s->plan);
        s->seconds = seconds;
    }
    return true;
}

static tld_status try_r(bool *fits, search *s, tld_method method, int r, tld_error *err)
{
    *fits = false;
    if (s->budget.ran_out)
        return TLD_OK;
    TLD_TRY(tld_plan_within(&s->plan, s->reach->setting, method, r, NULL, &s->budget, err));
    *fits = offer(s);
    return TLD_OK;
}

/* A smaller r of the best plan's method may have the same radius. */
static tld_status shrink(search *s, tld_method method, tld_error *err)
{
    bool fits;
    for (int low = 0; s->best->guaranteed && s->best->method == method && s->best->r - low > 1;) {
        int r = (low + s->best->r) / 2;
        TLD_TRY(try_r(&fits, s, method, r, err));
        low = s->best->r == r ? low : r;
    }
    return TLD_OK;
}

static tld_status try_method(search *s, tld_method method, tld_error *err)
{
    int low = 0, high = TLD_MAX_R + 1; /* the one fits and the other does not */
    bool fits;
    s->budget = (tld_budget){.steps = s->reach->steps};
    while (high - low > 1) {
        int r = high > TLD_MAX_R ? FLINT_MAX(1, 2 * low) : (low + high) / 2;
        TLD_TRY(try_r(&fits, s, method, r, err));
        if (fits)
            low = r;
        else
            high = r;
    }
    for (int r = low - 1; r > 0 && r >= low - NEIGHBOURS; r--)
        TLD_TRY(try_r(&fits, s, method, r, err));
    return shrink(s, method, err);
}

/* A search can go on until every list is swamped by codewords that are near by chance. It counts
 * only as long as a random word has at most one, or up to Johnson's radius. */
static tld_status try_search(search *s, tld_error *err)
{
    const tld_setting *setting = s->reach->setting;
    int64_t n = fmpz_get_si(tld_setting_domain(setting)->n);
    tld_search_sizes sizes = tld_search_sizes_of(setting, true);
    int64_t low = s->best->guaranteed ? fmpz_get_si(s->best->radius) - 1 : -1;
    for (int64_t high = FLINT_MIN(n, s->reach->searched) + 1, tries = 0; high - low > 1; tries++) {
        const fmpz radius = tries == 0 ? low + 1 : (low + high) / 2;
        TLD_TRY(tld_plan_compute(&s->plan, setting, TLD_METHOD_EXHAUSTIVE, 1, NULL, err));
        bool telling = fmpz_cmp(&radius, s->plan.radius) <= 0 ||
                       tld_expected_list(&sizes, (size_t)radius) <= 1;
        TLD_TRY(tld_plan_set_radius(&s->plan, setting, &radius, err));
        if (telling && offer(s))
            low = radius;
        else
            high = radius;
    }
    return TLD_OK;
}

/* At each r, best guarantees at least as much as the other variants of the paper's algorithm, with
 * no more unknowns. */
tld_status tld_find_furthest(tld_plan *plan, const tld_reach *reach, tld_error *err)
{
    static const tld_method methods[] = {TLD_METHOD_MULTISTAGE, TLD_METHOD_SUBFIELD, TLD_METHOD_AG,
                                         TLD_METHOD_BEST};
    plan->guaranteed = false;
    if (fmpz_cmp_si(tld_setting_domain(reach->setting)->n, TLD_MAX_LENGTH) > 0)
        return TLD_OK;
    search s = {.reach = reach, .best = plan};
    tld_plan_init(&s.plan);
    TLD_STAGE(stage, "choice of a method");
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < sizeof methods / sizeof *methods; i++)
        status = try_method(&s, methods[i], err);
    if (status == TLD_OK)
        status = try_search(&s, err);
    tld_plan_clear(&s.plan);
    return tld_unless_cancelled(status, err);
}

static tld_status try_likely(search *s, tld_method method, int64_t errors, tld_error *err)
{
    const tld_setting *setting = s->reach->setting;
    double margin = fmax(2, MARGIN * fmpz_get_d(tld_setting_domain(setting)->n));
    s->budget = (tld_budget){.steps = s->reach->steps};
    for (int r = 1; r <= MOST_LIKELY_R; r++) {
        fmpz typical[2] = {0, 0}; /* they are at most n, so they need no clearing */
        TLD_TRY(tld_plan_within(&s->plan, setting, method, r, NULL, &s->budget, err));
        if (!s->plan.guaranteed && !s->budget.ran_out)
            continue;
        double seconds = s->budget.ran_out ? INFINITY : seconds_of(s);
        if (seconds >= s->seconds)
            break;
        TLD_TRY(tld_plan_typical(typical, typical + 1, &s->plan, setting, err));
        if ((double)typical[0] >= (double)errors + margin) {
            tld_plan_swap(s->best, &s->plan);
            s->seconds = seconds;
        }
    }
    return TLD_OK;
}

/* The other methods gain little from random errors. */
tld_status tld_find_likely(tld_plan *plan, const tld_reach *reach, int64_t errors, tld_error *err)
{
    static const tld_method methods[] = {TLD_METHOD_MULTISTAGE, TLD_METHOD_PYRAMID,
                                         TLD_METHOD_LARGEST};
    search s = {.reach = reach, .best = plan, .seconds = reach->seconds};
    plan->guaranteed = false;
    tld_plan_init(&s.plan);
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < sizeof methods / sizeof *methods; i++)
        status = try_likely(&s, methods[i], errors, err);
    tld_plan_clear(&s.plan);
    return status;
}
