/* Why a solution exists: the plain count and the layer count. */
#include "calc/radius/problem.h"

#include <string.h>

#include <flint/fmpz_vec.h>

#include "base/fail.h"

void tld_problem_init_in(tld_problem *problem, int m, const tld_view *view, int r, bool by_layers,
                         tld_budget *budget)
{
    *problem = (tld_problem){.view = view,
                             .n = view->domain.n,
                             .r = r,
                             .depth = by_layers ? r : 0,
                             .conditions = _fmpz_vec_init(by_layers ? r : 1),
                             .budget = budget};
    fmpz_bin_uiui(problem->equations, m + r, m + 1);
    fmpz_mul(problem->equations, problem->equations, problem->n);
    fmpz_bin_uiui(problem->conditions, m + r - 1, m);
    for (int k = 1; k < problem->depth; k++) {
        fmpz_mul_ui(problem->conditions + k, problem->conditions + k - 1, r - k);
        fmpz_divexact_ui(problem->conditions + k, problem->conditions + k, m + r - k);
    }
}

void tld_problem_init(tld_problem *problem, const tld_view *view, int r, bool by_layers,
                      tld_counter *counter, tld_budget *budget)
{
    tld_problem_init_in(problem, view->P->m, view, r, by_layers, budget);
    problem->counter = counter;
}

void tld_problem_clear(tld_problem *problem)
{
    _fmpz_vec_clear(problem->conditions, FLINT_MAX(1, problem->depth));
    fmpz_clear(problem->equations);
}

/* In one variable Schwartz-Zippel gives the same as the table. */
tld_status tld_problem_add_order(tld_problem *problem, const tld_setting *setting, const int *order,
                                 tld_error *err)
{
    const tld_domain *domain = &problem->view->domain;
    int64_t outer[TLD_MAX_DIM] = {0}, inner[TLD_MAX_DIM] = {0};
    if (domain->m == 1 || !tld_view_fits(problem->view))
        return TLD_OK;
    for (int j = 0; j < domain->m; j++) {
        outer[j] = domain->outer[order[j]];
        inner[j] = domain->inner[order[j]];
    }
    tld_zero_map map = {.order = order};
    TLD_TRY(tld_setting_table(&map.outer, setting, outer, problem->r, problem->budget, err));
    if (!map.outer)
        return TLD_OK;
    if (memcmp(inner, outer, sizeof inner) != 0)
        TLD_TRY(tld_setting_table(&map.inner, setting, inner, problem->r, problem->budget, err));
    map.n = (int32_t)fmpz_get_si(problem->n);
    problem->maps[problem->map_count++] = map;
    return TLD_OK;
}

tld_status tld_problem_spend(const tld_problem *problem, double steps, tld_error *err)
{
    return tld_spend(&problem->budget->steps, steps)
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_LIMIT, "the search is past its budget of work");
}

void tld_sizes_init(tld_sizes *sizes, const tld_problem *problem)
{
    slong count = FLINT_MAX(1, problem->depth);
    *sizes = (tld_sizes){.count = count, .layers = _fmpz_vec_init(count)};
}

void tld_sizes_clear(tld_sizes *sizes)
{
    fmpz_clear(sizes->total);
    _fmpz_vec_clear(sizes->layers, sizes->count);
}

/* The plain count is |I| > equations. As the c_k add up to C(m + r, m + 1), the layer count says
 * sum_k max(|I_k|, t c_k) > equations. In this form it plainly grows with both I and t. This gives
 * the left side less the right, and its slope in t. */
static void surplus_at(fmpz_t surplus, fmpz_t slope, const tld_problem *problem,
                       const tld_sizes *sizes, const fmpz_t t)
{
    fmpz_t shortfall;
    fmpz_init(shortfall);
    fmpz_sub(surplus, sizes->total, problem->equations);
    fmpz_zero(slope);
    for (int k = 0; k < problem->depth; k++) {
        fmpz_mul(shortfall, t, problem->conditions + k);
        fmpz_sub(shortfall, shortfall, sizes->layers + k);
        if (fmpz_sgn(shortfall) > 0) {
            fmpz_add(surplus, surplus, shortfall);
            fmpz_add(slope, slope, problem->conditions + k);
        }
    }
    fmpz_clear(shortfall);
}

bool tld_problem_solvable(const tld_problem *problem, const tld_sizes *sizes, const fmpz_t t)
{
    fmpz_t surplus, slope;
    fmpz_init(surplus);
    fmpz_init(slope);
    surplus_at(surplus, slope, problem, sizes, t);
    bool solvable = fmpz_sgn(surplus) > 0;
    fmpz_clear(surplus);
    fmpz_clear(slope);
    return solvable;
}

/* The surplus is convex in t, so Newton's method from above never overshoots. */
void tld_problem_least_t(fmpz_t t, const tld_problem *problem, const tld_sizes *sizes)
{
    fmpz_t surplus, slope;
    fmpz_init(surplus);
    fmpz_init(slope);
    for (fmpz_set(t, problem->n); fmpz_sgn(t) > 0; fmpz_sub(t, t, surplus)) {
        surplus_at(surplus, slope, problem, sizes, t);
        if (fmpz_sgn(surplus) <= 0)
            break;
        if (fmpz_is_zero(slope))
            fmpz_set(surplus, t);
        else
            fmpz_cdiv_q(surplus, surplus, slope);
    }
    if (fmpz_sgn(t) < 0)
        fmpz_zero(t);
    fmpz_add_ui(t, t, 1);
    fmpz_clear(surplus);
    fmpz_clear(slope);
}

/* Random agreements put independent conditions on Q(X, f), so that ceil(|I_0| / c_0) of them kill
 * it. There must also be a solution. */
static void estimate_typical(tld_plan *plan, const tld_problem *problem, const tld_sizes *sizes)
{
    fmpz_t t;
    fmpz_init(t);
    tld_problem_least_t(t, problem, sizes);
    fmpz_cdiv_q(plan->typical, sizes->layers, problem->conditions);
    fmpz_sub(plan->typical, problem->n, fmpz_cmp(t, plan->typical) > 0 ? t : plan->typical);
    if (!plan->guaranteed || fmpz_cmp(plan->typical, plan->radius) < 0)
        fmpz_set(plan->typical, plan->radius);
    fmpz_clear(t);
}

void tld_problem_record(tld_plan *plan, const tld_problem *problem, const tld_sizes *sizes,
                        const fmpz_t t)
{
    plan->image = problem->view->image;
    plan->exists = !fmpz_is_zero(sizes->total);
    plan->guaranteed = fmpz_cmp(t, problem->n) <= 0;
    fmpz_set(plan->t, t);
    fmpz_sub(plan->radius, problem->n, t);
    fmpz_set(plan->unknowns, sizes->total);
    fmpz_set(plan->equations, problem->equations);
    estimate_typical(plan, problem, sizes);
}
