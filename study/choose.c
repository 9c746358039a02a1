/* The time of a method grows with r, and its radius nearly always does. So r goes up, first by ones
 * and then by doubling, while a larger one could do better, and the place where that ends is found
 * by bisection. */
#include "study/choose.h"

#include <math.h>

#include "base/memory.h"
#include "base/work.h"
#include "calc/methods/planner.h"
#include "decode/search/sets.h"

/* No system is estimated to take less for each equation. This ends the search of a method that
 * guarantees nothing. */
#define LEAST_EQUATION_SECONDS 1e-7
/* The seconds that planning one method may always take. */
#define LEAST_PLANNING 5e-4
/* With more unknowns, the rough estimate of time comes first, as it is quick for any size. */
#define MANY_UNKNOWNS 20000
/* For a time, so many r below the largest are tried as well. */
#define NEIGHBOURS 3
/* A method whose radius never falls goes by ones only so far. */
#define STEADY_BY_ONES 8
/* A plan is dear if it takes more than one in so many of the steps. */
#define DEAR_SHARE 16
/* An estimate of the typical radius is trusted up to this share of n. */
#define MARGIN 0.03

/* For each kind of goal. */
static const struct {
    int by_ones, most_r;
    int64_t steps;
} manners[] = {
    [TLD_GOAL_RADIUS] = {64, TLD_MAX_R, TLD_DEFAULT_STEPS},
    [TLD_GOAL_TIME] = {1, TLD_MAX_R, TLD_SECOND / 4},
    [TLD_GOAL_LIKELY] = {8, 8, TLD_SECOND / 8},
};

typedef struct {
    tld_goal goal;
    tld_plan best, plan;
    bool found;
    double seconds; /* of the best, once it is found */
    tld_budget budget;
    bool hurried; /* the method is given up once the budget runs out */
    bool is_dear; /* its plans take too long on all views */
} choice;

/* Of the plan at hand. They are infinite if it is past a limit. */
static double seconds_of(const choice *c)
{
    const tld_goal *goal = &c->goal;
    const tld_plan *plan = &c->plan;
    tld_cost cost;
    if (goal->most_equations && plan->r > 1 &&
        fmpz_cmp_si(plan->equations, goal->most_equations) > 0)
        return INFINITY;
    if (!plan->guaranteed)
        return LEAST_EQUATION_SECONDS * fmpz_get_d(plan->equations);
    if (plan->exists && fmpz_cmp_si(plan->unknowns, MANY_UNKNOWNS) > 0 &&
        tld_plan_work(plan, goal->setting) > goal->seconds)
        return INFINITY;
    if (tld_plan_cost(&cost, plan, goal->setting,
                      goal->solve ? goal->solve : &(tld_solve_options){0}, NULL) != TLD_OK)
        return INFINITY;
    bool fits = !goal->solve ||
                tld_memory_check(cost.bytes, goal->solve->memory_limit, "it", NULL) == TLD_OK;
    return fits ? cost.work : INFINITY;
}

static void take(choice *c, double seconds)
{
    tld_plan_swap(&c->best, &c->plan);
    c->found = true;
    c->seconds = seconds;
}

/* Each of these three takes the plan at hand if it is the best so far, and says whether a larger r
 * could be. */
static bool offer_for_radius(choice *c, double seconds)
{
    if (c->plan.guaranteed && fmpz_cmp_si(c->plan.radius, c->goal.errors) >= 0) {
        take(c, seconds);
        return false;
    }
    if (!c->found && (c->best.r == 0 || fmpz_cmp(c->plan.radius, c->best.radius) > 0))
        tld_plan_swap(&c->best, &c->plan);
    return true;
}

static bool offer_for_time(choice *c, double seconds)
{
    int gain = c->found ? fmpz_cmp(c->plan.radius, c->best.radius) : 1;
    if (c->plan.guaranteed && (gain > 0 || (gain == 0 && seconds < c->seconds)))
        take(c, seconds);
    return true;
}

static bool offer_for_likely(choice *c, double seconds)
{
    const tld_setting *setting = c->goal.setting;
    double margin = fmax(2, MARGIN * fmpz_get_d(setting->domain.n));
    fmpz typical[2] = {0, 0}; /* they are at most n, so they need no clearing */
    bool suffices = c->plan.guaranteed &&
                    tld_plan_typical(typical, typical + 1, &c->plan, setting, NULL) == TLD_OK &&
                    (double)typical[0] >= (double)c->goal.errors + margin;
    if (suffices)
        take(c, seconds);
    return !suffices;
}

static bool offer(choice *c)
{
    double seconds = seconds_of(c);
    if (isinf(seconds) || seconds > c->goal.seconds)
        return false;
    if (c->goal.kind == TLD_GOAL_TIME)
        return offer_for_time(c, seconds);
    if (c->found && seconds >= c->seconds)
        return false;
    return c->goal.kind == TLD_GOAL_RADIUS ? offer_for_radius(c, seconds)
                                           : offer_for_likely(c, seconds);
}

static tld_status try_r(bool *go_on, choice *c, tld_method method, int r, tld_error *err)
{
    *go_on = false;
    if (c->hurried && c->budget.ran_out)
        return TLD_OK;
    int64_t before = c->budget.steps;
    tld_plan_request request = {
        .setting = c->goal.setting, .budget = &c->budget, .few_views = c->is_dear};
    TLD_TRY(tld_plan_by(&c->plan, method, r, &request, err));
    c->is_dear |= before - c->budget.steps > c->goal.steps / DEAR_SHARE;
    *go_on = offer(c);
    return TLD_OK;
}

/* Gives the last r that was worth going past. */
static tld_status climb(int *low, choice *c, tld_method method, tld_error *err)
{
    int most = c->goal.most_r, by_ones = manners[c->goal.kind].by_ones;
    if (tld_planner_of(method)->never_falls)
        by_ones = FLINT_MIN(by_ones, STEADY_BY_ONES);
    *low = 0;
    for (int high = most + 1; high - *low > 1;) {
        bool go_on;
        int r = (*low + high) / 2;
        if (high > most)
            r = *low < by_ones ? *low + 1 : FLINT_MIN(most, 2 * *low);
        c->hurried |= r > by_ones;
        TLD_TRY(try_r(&go_on, c, method, r, err));
        if (go_on)
            *low = r;
        else
            high = r;
    }
    return TLD_OK;
}

/* A smaller r of the best plan's method may have the same radius. */
static tld_status shrink(choice *c, tld_method method, tld_error *err)
{
    bool go_on;
    for (int low = 0; c->found && c->best.method == method && c->best.r - low > 1;) {
        int r = (low + c->best.r) / 2;
        TLD_TRY(try_r(&go_on, c, method, r, err));
        if (c->best.r != r)
            low = r;
    }
    return TLD_OK;
}

/* For a radius, planning a method may not take longer than the best plan so far would run. */
static void allow_steps(choice *c)
{
    bool for_radius = c->goal.kind == TLD_GOAL_RADIUS;
    double worth = for_radius && c->found && c->goal.solve
                       ? fmax(c->seconds, LEAST_PLANNING) * TLD_SECOND
                       : INFINITY;
    bool is_short = worth < (double)c->goal.steps;
    c->budget = (tld_budget){.steps = is_short ? (int64_t)worth : c->goal.steps};
    c->is_dear = false;
    c->hurried = is_short || !for_radius;
}

static tld_status try_method(choice *c, tld_method method, tld_error *err)
{
    int last;
    bool go_on;
    allow_steps(c);
    TLD_TRY(climb(&last, c, method, err));
    if (c->goal.kind != TLD_GOAL_TIME)
        return TLD_OK;
    int neighbours = tld_planner_of(method)->never_falls ? 0 : NEIGHBOURS;
    for (int r = last - 1; r > 0 && r >= last - neighbours; r--)
        TLD_TRY(try_r(&go_on, c, method, r, err));
    return shrink(c, method, err);
}

/* Before a radius is refused: it may be reached only at an r that doubling has passed over. */
static tld_status try_every_r(choice *c, tld_method method, tld_error *err)
{
    c->budget = (tld_budget){.steps = manners[TLD_GOAL_TIME].steps};
    c->hurried = true;
    bool go_on = true;
    for (int r = manners[c->goal.kind].by_ones + 1; go_on && r <= c->goal.most_r; r++)
        TLD_TRY(try_r(&go_on, c, method, r, err));
    return TLD_OK;
}

/* A search can go on until every list is swamped by codewords that are near by chance. For a time,
 * it counts only as long as a random word has at most one, or up to Johnson's radius. */
static tld_status stretch_search(choice *c, tld_method method, tld_error *err)
{
    const tld_setting *setting = c->goal.setting;
    tld_search_sizes sizes = tld_search_sizes_of(setting, true);
    int64_t low = c->found ? fmpz_get_si(c->best.radius) - 1 : -1;
    int64_t high = FLINT_MIN(fmpz_get_si(setting->domain.n), c->goal.errors) + 1;
    for (fmpz radius = low + 1; high - low > 1; radius = (low + high) / 2) {
        TLD_TRY(tld_plan_make(&c->plan, setting, method, 1, NULL, NULL, err));
        bool telling = fmpz_cmp(&radius, c->plan.radius) <= 0 ||
                       tld_expected_list(&sizes, (size_t)radius) <= 1;
        TLD_TRY(tld_plan_move_radius(&c->plan, setting, &radius, err));
        if (telling && offer(c))
            low = radius;
        else
            high = radius;
    }
    return TLD_OK;
}

static tld_status try_search(choice *c, tld_method method, tld_error *err)
{
    const tld_setting *setting = c->goal.setting;
    const fmpz errors = c->goal.errors;
    if (c->goal.kind == TLD_GOAL_TIME)
        return stretch_search(c, method, err);
    TLD_TRY(tld_plan_make(&c->plan, setting, method, 1, NULL, NULL, err));
    if (errors >= 0 && fmpz_cmp(&errors, setting->domain.n) <= 0)
        TLD_TRY(tld_plan_move_radius(&c->plan, setting, &errors, err));
    offer(c);
    return TLD_OK;
}

/* A method that is outdone may still be the quickest to a radius. */
static bool is_worth_trying(const tld_goal *goal, tld_method method)
{
    const tld_planner *planner = tld_planner_of(method);
    if (!(goal->methods >> method & 1))
        return false;
    if (goal->kind == TLD_GOAL_LIKELY)
        return planner->gains_at_random;
    return goal->kind == TLD_GOAL_RADIUS || !planner->is_outdone;
}

/* From the end of the table, whose methods tend to be the quickest and so cut the others short. */
static tld_status try_all(choice *c, tld_error *err)
{
    int count = tld_method_count();
    TLD_STAGE(stage, "choice of a method");
    for (int method = count - 1; method >= 0; method--) {
        tld_advance(&stage, count - 1 - method, count);
        if (is_worth_trying(&c->goal, method))
            TLD_TRY(tld_method_about(method)->any_radius ? try_search(c, method, err)
                                                         : try_method(c, method, err));
    }
    for (int method = count - 1; method >= 0 && c->goal.kind == TLD_GOAL_RADIUS && !c->found;
         method--)
        if (is_worth_trying(&c->goal, method) && !tld_planner_of(method)->is_outdone &&
            !tld_planner_of(method)->never_falls && !tld_method_about(method)->any_radius)
            TLD_TRY(try_every_r(c, method, err));
    return TLD_OK;
}

tld_status tld_choose(tld_plan *plan, bool *found, const tld_goal *goal, tld_error *err)
{
    choice c = {.goal = *goal};
    c.goal.methods = goal->methods ? goal->methods : ~0U;
    c.goal.steps = goal->steps ? goal->steps : manners[goal->kind].steps;
    c.goal.most_r = goal->most_r ? goal->most_r : manners[goal->kind].most_r;
    tld_plan_init(&c.best);
    tld_plan_init(&c.plan);
    fmpz_set_si(c.best.radius, -1);
    bool too_long = goal->solve && fmpz_cmp_si(goal->setting->domain.n, TLD_MAX_LENGTH) > 0;
    tld_status status = tld_unless_cancelled(too_long ? TLD_OK : try_all(&c, err), err);
    *found = c.found;
    if (status == TLD_OK)
        tld_plan_swap(plan, &c.best);
    tld_plan_clear(&c.plan);
    tld_plan_clear(&c.best);
    return status;
}
