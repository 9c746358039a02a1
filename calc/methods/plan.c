/* Plans, by way of the table of methods. */
#include <math.h>
#include <string.h>

#include <toricld/references.h>

#include "base/fail.h"
#include "calc/methods/planner.h"

#define ENTRY(constant, name, frame) {#name, &tld_planner_##name},
static const struct {
    const char *name;
    const tld_planner *planner;
} methods[] = {TLD_METHODS(ENTRY)};

int tld_method_total(void)
{
    return sizeof methods / sizeof methods[0];
}

int tld_method_count(void)
{
    int count = 0;
    while (count < tld_method_total() && !methods[count].planner->traits.is_own)
        count++;
    return count;
}

const char *tld_method_name(tld_method method)
{
    return methods[method].name;
}

const tld_planner *tld_planner_of(tld_method method)
{
    return methods[method].planner;
}

const tld_method_traits *tld_method_about(tld_method method)
{
    return &methods[method].planner->traits;
}

tld_status tld_method_parse(tld_method *method, const char *name, tld_error *err)
{
    for (int i = 0; i < tld_method_total(); i++)
        if (strcmp(name, methods[i].name) == 0) {
            *method = i;
            return TLD_OK;
        }
    if (strcmp(name, TLD_BASIC_NAME) != 0 && strcmp(name, TLD_IMPROVED_NAME) != 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "no method '%.40s'; the methods are " TLD_BASIC_NAME
                        " " TLD_IMPROVED_NAME TLD_METHOD_NAMES,
                        name);
    return tld_method_parse(method, TLD_PAPER_METHOD, err);
}

const char *tld_method_title(const char *name)
{
    tld_method method;
    if (strcmp(name, TLD_BASIC_NAME) == 0)
        return "the paper's basic method";
    return tld_method_parse(&method, name, NULL) == TLD_OK ? tld_method_about(method)->title : NULL;
}

tld_method tld_method_named(const char *name)
{
    tld_method method = 0;
    tld_method_parse(&method, name, NULL);
    return method;
}

tld_status tld_check_method_r(const char *name, int64_t r, tld_error *err)
{
    if (r == 1 || strcmp(name, TLD_BASIC_NAME) != 0)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "the basic method has r = 1; --method " TLD_IMPROVED_NAME " takes any r");
}

static tld_status check_lambda(const fmpq *lambda, tld_method method, tld_error *err)
{
    if (!tld_method_about(method)->takes_lambda)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the method %s has no lambda", methods[method].name);
    if (fmpq_sgn(lambda) < 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "lambda cannot be negative");
    return TLD_OK;
}

static tld_status plan_on(tld_plan *plan, const tld_plan_request *request, tld_error *err)
{
    plan->setting = request->setting->fingerprint;
    request->budget->ran_out = false;
    return tld_unless_cancelled(methods[plan->method].planner->plan(plan, request, err), err);
}

/* The paper's own method stays as it is published, and a search has any radius as it is. */
static bool takes_charts(tld_method method)
{
    return method != tld_method_named(TLD_PAPER_METHOD) && !tld_method_about(method)->any_radius;
}

/* A list for the shorter word holds the list for the whole word. The chart has as many steps as the
 * whole code had. */
static tld_status try_chart(tld_plan *plan, tld_plan_request request, int64_t steps, tld_error *err)
{
    const tld_setting *whole = request.setting;
    tld_budget *budget = request.budget, own = {.steps = steps};
    if (fmpz_cmp(whole->chart->domain.n, plan->radius) <= 0)
        return TLD_OK;
    tld_plan shorter;
    tld_plan_init_like(&shorter, plan);
    request.setting = whole->chart;
    request.budget = &own;
    tld_status status = plan_on(&shorter, &request, err);
    budget->steps = FLINT_MAX(0, budget->steps - (steps - own.steps));
    budget->ran_out |= own.ran_out;
    bool is_only_set = tld_method_about(plan->method)->is_own && !plan->exists;
    if (status == TLD_OK &&
        (is_only_set || (shorter.guaranteed &&
                         (!plan->guaranteed || fmpz_cmp(shorter.radius, plan->radius) > 0)))) {
        tld_plan_swap(plan, &shorter);
        plan->box_length = fmpz_get_si(whole->chart->domain.n);
        plan->box_setting = plan->setting;
        plan->setting = whole->fingerprint;
        fmpz_sub(plan->t, whole->domain.n, plan->radius);
    }
    tld_plan_clear(&shorter);
    return status;
}

tld_status tld_plan_by(tld_plan *plan, tld_method method, int r, const tld_plan_request *request,
                       tld_error *err)
{
    TLD_TRY(tld_check_r(r, err));
    if ((int)method < 0 || (int)method >= tld_method_total())
        return TLD_FAIL(err, TLD_ERROR_INPUT, "there is no method number %d", (int)method);
    if (request->lambda)
        TLD_TRY(check_lambda(request->lambda, method, err));
    tld_plan made;
    int64_t steps = request->budget->steps;
    tld_plan_init_like(&made, &(tld_plan){.method = method, .r = r});
    tld_status status = plan_on(&made, request, err);
    if (status == TLD_OK && request->setting->chart && !request->all_points && takes_charts(method))
        status = try_chart(&made, *request, steps, err);
    if (status == TLD_OK)
        tld_plan_swap(plan, &made);
    tld_plan_clear(&made);
    return status;
}

tld_status tld_plan_make(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                         const fmpq *lambda, tld_budget *budget, tld_error *err)
{
    tld_budget usual = {.steps = TLD_DEFAULT_STEPS};
    tld_plan_request request = {
        .setting = setting, .lambda = lambda, .budget = budget ? budget : &usual};
    return tld_plan_by(plan, method, r, &request, err);
}

const tld_own *tld_plan_own(const tld_plan *plan, const tld_setting *setting)
{
    return plan->view != TLD_OWN_VIEW ? NULL
           : plan->box_length         ? setting->chart->own
                                      : setting->own;
}

const tld_view *tld_plan_view(const tld_plan *plan, const tld_setting *setting)
{
    if (plan->setting != setting->fingerprint)
        return NULL;
    if (plan->box_length && !(setting->chart && setting->chart->fingerprint == plan->box_setting))
        return NULL;
    const tld_setting *own = plan->box_length ? setting->chart : setting;
    if (plan->view == TLD_OWN_VIEW)
        return own->own && own->own->fits && own->own->fingerprint == plan->own_set
                   ? &own->own->view
                   : NULL;
    return plan->view < own->view_count ? &own->views[plan->view] : NULL;
}

bool tld_plan_on_chart(tld_plan *shorter, const tld_plan *plan, const tld_setting *setting)
{
    if (!plan->box_length || !tld_plan_view(plan, setting))
        return false;
    *shorter = *plan;
    shorter->setting = plan->box_setting;
    shorter->box_length = 0;
    *shorter->t = plan->box_length - fmpz_get_si(plan->radius);
    return true;
}

tld_status tld_plan_check(const tld_plan *plan, const tld_setting *setting, tld_error *err)
{
    if (tld_plan_view(plan, setting))
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "the plan belongs to another code; erasures need a plan of their own");
}

tld_status tld_plan_check_index_set(const tld_plan *plan, tld_error *err)
{
    if (!plan->exists)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the method %s has no index set at r = %d%s%s",
                        methods[plan->method].name, plan->r, plan->note[0] ? ": " : "", plan->note);
    return TLD_OK;
}

tld_status tld_plan_move_radius(tld_plan *plan, const tld_setting *setting, const fmpz_t radius,
                                tld_error *err)
{
    if (!tld_method_about(plan->method)->any_radius || !tld_plan_view(plan, setting))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "this plan of %s cannot change its radius",
                        tld_method_name(plan->method));
    if (fmpz_sgn(radius) < 0 || fmpz_cmp(radius, setting->domain.n) > 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a radius is from 0 to n");
    fmpz_set(plan->radius, radius);
    fmpz_sub(plan->t, setting->domain.n, plan->radius);
    return TLD_OK;
}

tld_status tld_plan_search(tld_plan *plan, const tld_setting *setting, const fmpz_t radius,
                           tld_error *err)
{
    TLD_TRY(tld_plan_make(plan, setting, tld_method_named(TLD_SEARCH_METHOD), 1, NULL, NULL, err));
    return tld_plan_move_radius(plan, setting, radius, err);
}

tld_status tld_plan_index_set(tld_index_set *set, const tld_plan *plan, const tld_setting *setting,
                              tld_error *err)
{
    tld_plan shorter;
    if (tld_plan_on_chart(&shorter, plan, setting)) {
        plan = &shorter;
        setting = setting->chart;
    }
    const tld_view *view = tld_plan_view(plan, setting);
    TLD_TRY(tld_plan_check(plan, setting, err));
    TLD_TRY(tld_plan_check_index_set(plan, err));
    if (fmpz_cmp_si(plan->unknowns, TLD_MAX_UNKNOWNS) > 0)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "a system of %.3g unknowns is too large for memory; the limit is %d",
                        fmpz_get_d(plan->unknowns), TLD_MAX_UNKNOWNS);
    return tld_unless_cancelled(
        methods[plan->method].planner->index_set(set, plan, setting, view, err), err);
}

double tld_limit_radius(const tld_setting *setting, tld_method method)
{
    const tld_planner *planner = methods[method].planner;
    if (!planner->limit)
        return -1;
    double limit = planner->limit(setting, method);
    return setting->chart && takes_charts(method)
               ? fmax(limit, planner->limit(setting->chart, method))
               : limit;
}
