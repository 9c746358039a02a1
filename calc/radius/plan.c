/* The methods: each picks an index set on every view of the code, and the best view wins. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/fail.h"
#include "calc/radius/problem.h"

static const char *const method_names[] = {"pyramid", "fine", "layered",
                                           "largest", "best", "subfield"};

const char *tld_method_name(tld_method method)
{
    return method_names[method];
}

tld_status tld_method_parse(tld_method *method, const char *name, tld_error *err)
{
    for (*method = 0; *method <= TLD_METHOD_SUBFIELD; ++*method)
        if (strcmp(name, method_names[*method]) == 0)
            return TLD_OK;
    return TLD_FAIL(
        err, TLD_ERROR_INPUT,
        "no method '%.40s'; there are pyramid, fine, layered, largest, best and subfield", name);
}

void tld_plan_init(tld_plan *plan)
{
    *plan = (tld_plan){0}; /* a zeroed fmpz is initialised */
    fmpq_init(plan->lambda);
}

void tld_plan_clear(tld_plan *plan)
{
    fmpq_clear(plan->lambda);
    fmpz_clear(plan->t);
    fmpz_clear(plan->radius);
    fmpz_clear(plan->unknowns);
    fmpz_clear(plan->equations);
    fmpz_clear(plan->typical);
    fmpz_clear(plan->embedded_degree);
}

static void swap_plans(tld_plan *a, tld_plan *b)
{
    tld_plan held = *a;
    *a = *b;
    *b = held;
}

static bool uses_largest_set(tld_method method)
{
    return method == TLD_METHOD_LARGEST || method == TLD_METHOD_BEST;
}

static tld_status solve(tld_plan *plan, tld_problem *problem, const fmpq *lambda, tld_error *err)
{
    if (lambda)
        return tld_pyramid_plan(plan, problem, lambda, err);
    bool largest = uses_largest_set(plan->method);
    if (largest && problem->table && problem->P->dimension > 0)
        return tld_largest_plan(plan, problem, err);

    if (problem->by_layers)
        TLD_TRY(tld_pyramid_best_lambda(plan->lambda, problem, err));
    else
        TLD_TRY(tld_pyramid_least_lambda(plan->lambda, problem, plan->method == TLD_METHOD_PYRAMID,
                                         err));
    TLD_TRY(tld_pyramid_plan(plan, problem, plan->lambda, err));
    /* In one variable, and for a single point, a pyramid does as well as the largest set. */
    if (largest && plan->guaranteed && !problem->table && problem->P->m > 1)
        snprintf(plan->note, sizeof plan->note,
                 "a pyramid and a closed-form zero bound, as the recursive one is too costly");
    return TLD_OK;
}

static tld_status plan_on_view(tld_plan *plan, const tld_setting *setting, const tld_view *view,
                               const fmpq *lambda, tld_error *err)
{
    if (plan->method == TLD_METHOD_SUBFIELD)
        return tld_subfield_plan(plan, setting, lambda, err);
    tld_problem problem;
    plan->image = view->image;
    tld_status status = tld_problem_init(&problem, setting, view, plan->method, plan->r, err);
    if (status == TLD_OK)
        status = solve(plan, &problem, lambda, err);
    tld_problem_clear(&problem);
    return status;
}

static tld_status check_lambda(const fmpq *lambda, tld_method method, tld_error *err)
{
    if (uses_largest_set(method))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the method %s has no lambda", method_names[method]);
    if (fmpq_sgn(lambda) < 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "lambda cannot be negative");
    if (method == TLD_METHOD_PYRAMID && !fmpz_is_one(fmpq_denref(lambda)))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the method pyramid takes an integer lambda; fine takes a rational one");
    return TLD_OK;
}

tld_status tld_plan_compute(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                            const fmpq *lambda, tld_error *err)
{
    TLD_TRY(tld_check_r(r, err));
    if (lambda)
        TLD_TRY(check_lambda(lambda, method, err));
    bool one_view = method == TLD_METHOD_PYRAMID || method == TLD_METHOD_SUBFIELD;
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < (one_view ? 1 : setting->view_count); i++) {
        tld_plan candidate;
        tld_plan_init(&candidate);
        candidate.method = method;
        candidate.r = r;
        status = plan_on_view(&candidate, setting, &setting->views[i], lambda, err);
        if (status == TLD_OK && (i == 0 || fmpz_cmp(candidate.radius, plan->radius) > 0))
            swap_plans(plan, &candidate);
        tld_plan_clear(&candidate);
    }
    return status;
}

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
            swap_plans(plan, &next);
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
    for (int i = TLD_METHOD_LARGEST; status == TLD_OK && *found && !only && i >= 0; i--) {
        status = tld_plan_compute(&other, setting, i, plan->r, NULL, err);
        if (status == TLD_OK && other.guaranteed && fmpz_cmp(other.radius, errors) >= 0 &&
            effort(&other, m) <= effort(plan, m))
            swap_plans(plan, &other);
    }
    tld_plan_clear(&other);
    return status;
}

const tld_view *tld_plan_view(const tld_plan *plan, const tld_setting *setting)
{
    for (size_t i = 0; i < setting->view_count; i++) {
        const tld_image *image = &setting->views[i].image;
        if (memcmp(image->matrix, plan->image.matrix, sizeof image->matrix) == 0 &&
            memcmp(image->shift, plan->image.shift, sizeof image->shift) == 0)
            return &setting->views[i];
    }
    return NULL;
}

tld_status tld_plan_index_set(tld_index_set *set, const tld_plan *plan, const tld_setting *setting,
                              tld_error *err)
{
    const tld_view *view = tld_plan_view(plan, setting);
    if (!plan->exists)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the method %s has no index set at r = %d: %s",
                        method_names[plan->method], plan->r, plan->note);
    if (!view)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the plan belongs to another code");
    if (fmpz_cmp_si(plan->unknowns, TLD_MAX_UNKNOWNS) > 0)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "a system of %.3g unknowns is too large for memory; the limit is %d",
                        fmpz_get_d(plan->unknowns), TLD_MAX_UNKNOWNS);
    set->m = plan->method == TLD_METHOD_SUBFIELD ? 1 : view->P->m;
    if (plan->method == TLD_METHOD_SUBFIELD)
        return tld_subfield_index_set(set, plan, err);
    if (plan->has_lambda)
        return tld_pyramid_index_set(set, view->P, plan->lambda, err);

    tld_problem problem;
    tld_status status = tld_problem_init(&problem, setting, view, plan->method, plan->r, err);
    if (status == TLD_OK)
        status = tld_largest_index_set(set, &problem, plan->t, err);
    tld_problem_clear(&problem);
    return status;
}
