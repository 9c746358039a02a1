/* The planner of the multistage method: the best view, in the best order of the variables. */
#include <stdio.h>
#include <string.h>

#include "calc/methods/multistage.h"
#include "calc/methods/planner.h"
#include "calc/methods/proof.h"

/* The search goes up to r by doubling from here, so that it takes the same steps for every larger
 * r. An r between two steps is tried only if the budget has GROWTH times what the last took. */
#define FIRST_R 8
#define GROWTH 4
/* Steps to set up one order of one view. */
#define ORDER_STEPS 10000
/* For the plan that shows the limit where to start. */
#define LEADER_STEPS 300000000

typedef struct {
    tld_plan *plan;
    const tld_setting *setting;
    tld_budget *budget;
    size_t view_count; /* that are searched */
} choice;

/* Ties go to the earlier view. */
static void offer(const choice *c, const fmpz_t radius, size_t view, const int *order, int r)
{
    int gain = fmpz_cmp(radius, c->plan->radius);
    if (fmpz_sgn(radius) < 0 || gain < 0 || (gain == 0 && view >= c->plan->view))
        return;
    fmpz_set(c->plan->radius, radius);
    c->plan->view = view;
    c->plan->multiplicity = r;
    memcpy(c->plan->order, order, sizeof c->plan->order);
}

/* Half the footprint distance needs no list of the stages. A missing point costs half an error. */
static void offer_footprint(const choice *c, size_t v)
{
    const tld_view *view = &c->setting->views[v];
    fmpz_t missing, radius;
    fmpz_init(missing);
    fmpz_init(radius);
    tld_view_box_distance(radius, missing, view);
    fmpz_sub(radius, radius, missing);
    fmpz_sub_ui(radius, radius, 1);
    fmpz_fdiv_q_2exp(radius, radius, 1);
    offer(c, radius, v, view->orders[0], 1);
    fmpz_clear(missing);
    fmpz_clear(radius);
}

/* Past half the distance a missing point is filled with 0, and costs a whole error. */
static tld_status offer_stages(const choice *c, const tld_subcode *whole, size_t v,
                               const int *order, int r, tld_error *err)
{
    int64_t missing = whole->nest->sizes[0] - fmpz_get_si(c->setting->domain.n), radius;
    int64_t distance = tld_stage_distance(whole, tld_weakest_stage(whole));
    offer(c, &(fmpz){distance > missing ? (distance - missing - 1) / 2 : -1}, v, order, 1);
    int64_t floor = fmpz_get_si(c->plan->radius) + missing;
    if (r == 1 || distance <= floor)
        return TLD_OK;
    TLD_TRY(tld_subcode_radius(&radius, whole, r, floor, &c->budget->steps, err));
    if (radius > floor)
        offer(c, &(fmpz){radius - missing}, v, order, r);
    return TLD_OK;
}

static tld_status try_order(const choice *c, size_t v, const int *order, int r, tld_error *err)
{
    tld_nest nest;
    tld_subcode whole;
    if (!tld_spend(&c->budget->steps, ORDER_STEPS))
        return TLD_ERROR_LIMIT;
    tld_status status =
        tld_nest_of_view(&nest, &whole, &c->setting->views[v], order, &c->budget->steps, err);
    if (status == TLD_OK)
        status = offer_stages(c, &whole, v, order, r, err);
    tld_subcode_clear(&whole);
    tld_nest_clear(&nest);
    return status;
}

tld_status tld_multistage_distance(int64_t *distance, const tld_plan *plan, const tld_view *view,
                                   tld_error *err)
{
    tld_nest nest;
    tld_subcode whole;
    int64_t work = TLD_UNLIMITED;
    tld_status status = tld_nest_of_view(&nest, &whole, view, plan->order, &work, err);
    if (status == TLD_OK)
        *distance = tld_stage_distance(&whole, tld_weakest_stage(&whole)) - nest.sizes[0] +
                    fmpz_get_si(view->domain.n);
    tld_subcode_clear(&whole);
    tld_nest_clear(&nest);
    return status;
}

/* The view that leads so far goes first, so that the others are soon given up. */
static tld_status try_views(const choice *c, int r, tld_error *err)
{
    size_t count = c->view_count, first = c->plan->view;
    TLD_STAGE(stage, "plan");
    for (size_t i = 0; i < count; i++) {
        size_t v = i == 0 ? first : i - (i <= first);
        const tld_view *view = &c->setting->views[v];
        tld_advance(&stage, (double)i, (double)count);
        for (size_t o = 0; tld_view_has_stages(view) && o < view->order_count; o++)
            TLD_TRY(try_order(c, v, view->orders[o], r, err));
    }
    return TLD_OK;
}

static tld_status climb(const choice *c, tld_error *err)
{
    for (int r = FIRST_R;; r *= 2) {
        int64_t before = c->budget->steps;
        TLD_TRY(try_views(c, FLINT_MIN(r, c->plan->r), err));
        if (r >= c->plan->r)
            return TLD_OK;
        if (2 * r > c->plan->r && before - c->budget->steps > c->budget->steps / GROWTH)
            return TLD_ERROR_LIMIT;
    }
}

static const char *remark(const choice *c)
{
    if (c->budget->ran_out)
        return c->plan->guaranteed ? "the budget of work ran out, so a weaker bound may stand in"
                                   : "the budget of work ran out before a radius was proved";
    if (!c->plan->guaranteed)
        return "the footprint distance of the box around the points is no more than those missing";
    if (c->plan->r > 1 && !tld_view_has_stages(&c->setting->views[c->plan->view]))
        return "half the footprint distance, as the box has 2^62 points or more";
    return "";
}

static tld_status make_plan(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    const tld_setting *setting = request->setting;
    choice c = {plan, setting, request->budget, request->few_views ? 1 : setting->view_count};
    const fmpz *least = request->least ? request->least : &(fmpz){0};
    fmpz_sub_ui(plan->radius, least, 1);
    plan->multiplicity = 1;
    memcpy(plan->order, setting->views->orders[0], sizeof plan->order);
    for (size_t v = 0; v < setting->view_count; v++)
        offer_footprint(&c, v);
    tld_status status = climb(&c, err);
    request->budget->ran_out = status == TLD_ERROR_LIMIT;
    plan->guaranteed = fmpz_cmp(plan->radius, least) >= 0;
    if (!plan->guaranteed)
        fmpz_set_si(plan->radius, -1);
    plan->image = setting->views[plan->view].image;
    fmpz_sub(plan->t, setting->domain.n, plan->radius);
    fmpz_set_si(plan->equations, -1);
    fmpz_set(plan->typical, plan->radius);
    snprintf(plan->note, sizeof plan->note, "%s", remark(&c));
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

static double limit(const tld_setting *setting, tld_method method)
{
    tld_plan leader;
    tld_budget budget = {.steps = LEADER_STEPS};
    tld_plan_init_like(&leader, &(tld_plan){.method = method, .r = FIRST_R});
    make_plan(&leader, &(tld_plan_request){.setting = setting, .budget = &budget}, NULL);
    double radius = tld_multistage_limit(setting, &leader);
    tld_plan_clear(&leader);
    return radius;
}

const tld_planner tld_planner_multistage = {
    .traits = {.summary = "decodes the rows, then one coefficient after another; for any rate",
               .source = "classical",
               .title = "multistage decoding"},
    .reorders = true,
    .never_falls = true,
    .gains_at_random = true,
    .blinding = tld_multistage_blinding,
    .plan = make_plan,
    .prove = tld_prove_stages,
    .limit = limit,
    .typical = tld_multistage_typical,
};
