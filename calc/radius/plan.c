/* The methods: each picks an index set on every view of the code, and the best view wins. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include <flint/fmpz_vec.h>

#include "base/fail.h"
#include "calc/radius/problem.h"

/* Steps to set up the problem of a view, and each c_k of its layer count. */
#define VIEW_STEPS 8000
#define CONDITION_STEPS 40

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

void tld_plan_init_like(tld_plan *blank, const tld_plan *plan)
{
    tld_plan_init(blank);
    blank->method = plan->method;
    blank->r = plan->r;
    blank->setting = plan->setting;
}

void tld_plan_swap(tld_plan *a, tld_plan *b)
{
    tld_plan held = *a;
    *a = *b;
    *b = held;
}

static bool uses_largest_set(tld_method method)
{
    return method == TLD_METHOD_LARGEST || method == TLD_METHOD_BEST;
}

static bool counts_layers(tld_method method)
{
    return method == TLD_METHOD_LAYERED || method == TLD_METHOD_BEST;
}

/* The effort that goes into a view. */
typedef enum {
    PLAIN, /* an integer lambda, the formulas and the plain count: microseconds */
    QUICK, /* the same with the method's own count */
    FULL,
} thoroughness;

typedef struct {
    const tld_setting *setting;
    const fmpq *lambda; /* NULL if the method chooses */
    tld_budget *budget;
} request;

/* The best plan so far, and its view. It has t = 0 until there is one. */
typedef struct {
    tld_plan plan;
    size_t view;
} leader;

static tld_status solve(tld_plan *plan, const tld_problem *problem, const request *q, bool integral,
                        const fmpz_t ceiling, tld_error *err)
{
    if (q->lambda)
        return tld_pyramid_plan(plan, problem, q->lambda, err);
    const tld_polytope *P = problem->view->P;
    bool largest = uses_largest_set(plan->method);
    if (largest && problem->map_count > 0 && P->dimension > 0)
        return tld_largest_plan(plan, problem, ceiling, err);
    tld_status status = (problem->depth ? tld_pyramid_best : tld_pyramid_least)(
        plan, problem, integral || plan->method == TLD_METHOD_PYRAMID, err);
    /* In one variable, and for a single point, a pyramid does as well as the largest set. */
    if (largest && plan->guaranteed && problem->map_count == 0 && P->m > 1)
        snprintf(plan->note, sizeof plan->note,
                 "a pyramid and a closed-form zero bound, as the recursive one is too costly");
    return status;
}

/* At r = 1 the zero bound is the same in every order of the variables. */
static tld_status solve_view(tld_plan *plan, const request *q, const tld_view *view,
                             thoroughness effort, const fmpz_t ceiling, tld_error *err)
{
    tld_problem problem;
    tld_counter counter;
    bool by_layers = effort > PLAIN && counts_layers(plan->method);
    if (!tld_spend(&q->budget->steps, VIEW_STEPS + (by_layers ? CONDITION_STEPS * plan->r : 0)))
        return TLD_ERROR_LIMIT;
    tld_counter_init(&counter, view->P);
    tld_problem_init(&problem, view, plan->r, by_layers, &counter, q->budget);
    size_t orders = effort < FULL ? 0 : plan->r == 1 ? 1 : view->order_count;
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < orders; i++)
        status = tld_problem_add_order(&problem, q->setting, view->orders[i], err);
    if (status == TLD_OK)
        status = solve(plan, &problem, q, effort < FULL, ceiling, err);
    tld_problem_clear(&problem);
    tld_counter_clear(&counter);
    return status;
}

/* Lets one view take the lead: by a smaller t, or by the same t if it comes first. Its own t goes
 * to `found`, which stays 0 if the budget paid for nothing. Running out is no failure here. */
static tld_status challenge(leader *best, fmpz_t found, const request *q, size_t view,
                            thoroughness effort, tld_error *err)
{
    tld_plan plan;
    fmpz_t ceiling;
    tld_plan_init_like(&plan, &best->plan);
    fmpz_init_set(ceiling, q->setting->domain.n);
    if (best->plan.guaranteed)
        fmpz_sub_ui(ceiling, best->plan.t, view > best->view);
    tld_status status = solve_view(&plan, q, &q->setting->views[view], effort, ceiling, err);
    q->budget->ran_out |= status == TLD_ERROR_LIMIT;
    fmpz_set(found, plan.t);
    int order = fmpz_is_zero(best->plan.t) ? -1 : fmpz_cmp(plan.t, best->plan.t);
    if (!fmpz_is_zero(found) && (order < 0 || (order == 0 && view < best->view))) {
        tld_plan_swap(&best->plan, &plan);
        best->view = view;
    }
    fmpz_clear(ceiling);
    tld_plan_clear(&plan);
    return status == TLD_ERROR_LIMIT ? TLD_OK : status;
}

/* A quick plan on each view ranks the views, and stands in if the budget runs out. The full search
 * then takes them from the most promising. */
static tld_status race(leader *full, leader *quick, const request *q, tld_error *err)
{
    size_t count = full->plan.method == TLD_METHOD_PYRAMID ? 1 : q->setting->view_count;
    fmpz *promise = _fmpz_vec_init((slong)count);
    bool done[TLD_MAX_VIEWS] = {false};
    tld_status status = TLD_OK;
    for (size_t v = 0; status == TLD_OK && v < count && !q->budget->ran_out; v++)
        status = challenge(quick, promise + v, q, v, QUICK, err);
    for (size_t i = 0; status == TLD_OK && i < count && !q->budget->ran_out; i++) {
        size_t next = count;
        for (size_t v = 0; v < count; v++)
            if (!done[v] && (next == count || fmpz_cmp(promise + v, promise + next) < 0))
                next = v;
        done[next] = true;
        status = challenge(full, promise + next, q, next, FULL, err);
    }
    _fmpz_vec_clear(promise, (slong)count);
    return status;
}

static tld_status stand_in(leader *full, leader *quick, const request *q, tld_error *err)
{
    tld_budget enough = {.steps = TLD_MAX_COUNT_WORK};
    if (fmpz_is_zero(quick->plan.t))
        TLD_TRY(solve_view(&quick->plan, &(request){q->setting, q->lambda, &enough},
                           &q->setting->views[0], PLAIN, q->setting->domain.n, err));
    tld_plan *plan = &full->plan;
    if (fmpz_is_zero(plan->t) || fmpz_cmp(quick->plan.t, plan->t) < 0)
        tld_plan_swap(plan, &quick->plan);
    snprintf(plan->note, sizeof plan->note, "the budget of work ran out%s",
             plan->guaranteed ? ", so a weaker bound may stand in" : " before a radius was proved");
    return TLD_OK;
}

static tld_status plan_on_views(tld_plan *plan, const request *q, tld_error *err)
{
    leader full = {0}, quick = {0};
    tld_plan_init_like(&full.plan, plan);
    tld_plan_init_like(&quick.plan, plan);
    tld_status status = race(&full, &quick, q, err);
    if (status == TLD_OK && q->budget->ran_out)
        status = stand_in(&full, &quick, q, err);
    tld_plan_swap(plan, &full.plan);
    tld_plan_clear(&full.plan);
    tld_plan_clear(&quick.plan);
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

tld_status tld_plan_within(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                           const fmpq *lambda, tld_budget *budget, tld_error *err)
{
    TLD_TRY(tld_check_r(r, err));
    if (lambda)
        TLD_TRY(check_lambda(lambda, method, err));
    tld_plan made;
    tld_plan_init_like(&made,
                       &(tld_plan){.method = method, .r = r, .setting = setting->fingerprint});
    budget->ran_out = false;
    tld_status status = method == TLD_METHOD_SUBFIELD
                            ? tld_subfield_plan(&made, setting, lambda, err)
                            : plan_on_views(&made, &(request){setting, lambda, budget}, err);
    if (status == TLD_OK)
        tld_plan_swap(plan, &made);
    tld_plan_clear(&made);
    return status;
}

tld_status tld_plan_compute(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                            const fmpq *lambda, tld_error *err)
{
    return tld_plan_within(plan, setting, method, r, lambda,
                           &(tld_budget){.steps = TLD_DEFAULT_STEPS}, err);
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
            tld_plan_swap(plan, &next);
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
            tld_plan_swap(plan, &other);
    }
    tld_plan_clear(&other);
    return status;
}

const tld_view *tld_plan_view(const tld_plan *plan, const tld_setting *setting)
{
    for (size_t i = 0; plan->setting == setting->fingerprint && i < setting->view_count; i++) {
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
    if (!view)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the plan belongs to another code; erasures need a plan of their own");
    if (!plan->exists)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the method %s has no index set at r = %d: %s",
                        method_names[plan->method], plan->r, plan->note);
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
    tld_budget budget = {.steps = TLD_UNLIMITED};
    tld_problem_init(&problem, view, plan->r, false, NULL, &budget);
    tld_status status = tld_problem_add_order(&problem, setting, plan->order, err);
    if (status == TLD_OK)
        status = tld_largest_index_set(set, &problem, plan->t, err);
    tld_problem_clear(&problem);
    return status;
}
