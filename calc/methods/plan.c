/* Plans, by way of the table of methods. */
#include <string.h>

#include <toricld/references.h>

#include "base/fail.h"
#include "calc/methods/planner.h"

#define ENTRY(constant, name, frame) {#name, &tld_planner_##name},
static const struct {
    const char *name;
    const tld_planner *planner;
} methods[] = {TLD_METHODS(ENTRY)};

int tld_method_count(void)
{
    return sizeof methods / sizeof methods[0];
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
    for (int i = 0; i < tld_method_count(); i++)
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

static tld_status make_plan(tld_plan *plan, tld_method method, int r,
                            const tld_plan_request *request, tld_error *err)
{
    TLD_TRY(tld_check_r(r, err));
    if ((int)method < 0 || (int)method >= tld_method_count())
        return TLD_FAIL(err, TLD_ERROR_INPUT, "there is no method number %d", (int)method);
    if (request->lambda)
        TLD_TRY(check_lambda(request->lambda, method, err));
    tld_plan made;
    tld_plan_init_like(
        &made, &(tld_plan){.method = method, .r = r, .setting = request->setting->fingerprint});
    request->budget->ran_out = false;

    tld_status status =
        tld_unless_cancelled(methods[method].planner->plan(&made, request, err), err);
    if (status == TLD_OK)
        tld_plan_swap(plan, &made);
    tld_plan_clear(&made);
    return status;
}

tld_status tld_plan_make(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                         const fmpq *lambda, tld_budget *budget, tld_error *err)
{
    tld_budget usual = {.steps = TLD_DEFAULT_STEPS};
    return make_plan(plan, method, r,
                     &(tld_plan_request){setting, lambda, budget ? budget : &usual, NULL}, err);
}

tld_status tld_plan_at_least(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                             const fmpz *least, tld_budget *budget, tld_error *err)
{
    return make_plan(plan, method, r, &(tld_plan_request){setting, NULL, budget, least}, err);
}

const tld_view *tld_plan_view(const tld_plan *plan, const tld_setting *setting)
{
    bool own = plan->setting == setting->fingerprint && plan->view < setting->view_count;
    return own ? &setting->views[plan->view] : NULL;
}

tld_status tld_plan_check(const tld_plan *plan, const tld_setting *setting, tld_error *err)
{
    if (tld_plan_view(plan, setting))
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "the plan belongs to another code; erasures need a plan of their own");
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
    const tld_view *view = tld_plan_view(plan, setting);
    TLD_TRY(tld_plan_check(plan, setting, err));
    if (!plan->exists)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the method %s has no index set at r = %d%s%s",
                        methods[plan->method].name, plan->r, plan->note[0] ? ": " : "", plan->note);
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
    return planner->limit ? planner->limit(setting) : -1;
}
