/* Why a solution exists: the plain count and the layer count. */
#include "calc/radius/problem.h"

#include <flint/fmpz_vec.h>

#include "base/fail.h"

tld_status tld_problem_init(tld_problem *problem, const tld_setting *setting, const tld_view *view,
                            tld_method method, int r, tld_error *err)
{
    int m = view->P->m;
    *problem = (tld_problem){
        .domain = &setting->domain,
        .P = view->P,
        .r = r,
        .by_layers = method == TLD_METHOD_LAYERED || method == TLD_METHOD_BEST,
        .conditions = _fmpz_vec_init(r),
        .layers = _fmpz_vec_init(r),
    };
    fmpz_init(problem->equations);
    fmpz_init(problem->size);
    for (int k = 0; k < r; k++) {
        fmpz_bin_uiui(problem->conditions + k, m + r - k - 1, m);
        fmpz_addmul(problem->equations, problem->conditions + k, setting->domain.n);
    }
    return tld_setting_table(&problem->table, setting, r, err);
}

void tld_problem_clear(tld_problem *problem)
{
    _fmpz_vec_clear(problem->conditions, problem->r);
    _fmpz_vec_clear(problem->layers, problem->r);
    fmpz_clear(problem->equations);
    fmpz_clear(problem->size);
}

/* The plain count is |I| > equations. As the c_k add up to C(m + r, m + 1), the layer count says
 * sum_k max(|I_k|, t c_k) > equations. In this form it plainly grows with both I and t. */
bool tld_problem_solvable(const tld_problem *problem, const fmpz_t t)
{
    fmpz_t total, shortfall;
    fmpz_init_set(total, problem->size);
    fmpz_init(shortfall);
    for (int k = 0; problem->by_layers && k < problem->r; k++) {
        fmpz_mul(shortfall, t, problem->conditions + k);
        fmpz_sub(shortfall, shortfall, problem->layers + k);
        if (fmpz_sgn(shortfall) > 0)
            fmpz_add(total, total, shortfall);
    }
    bool solvable = fmpz_cmp(total, problem->equations) > 0;
    fmpz_clear(total);
    fmpz_clear(shortfall);
    return solvable;
}

/* Random agreements put independent conditions on Q(X, f), so that ceil(|I_0| / c_0) of them kill
 * it. The estimate assumes the plain count, and that no polynomial on I_0 vanishes on all of S. */
static void estimate_typical(tld_plan *plan, const tld_problem *problem)
{
    fmpz_set_si(plan->typical, -1);
    if (!plan->guaranteed || fmpz_cmp(problem->size, problem->equations) <= 0)
        return;
    fmpz_cdiv_q(plan->typical, problem->layers, problem->conditions);
    fmpz_sub(plan->typical, problem->domain->n, plan->typical);
    if (fmpz_sgn(plan->typical) < 0)
        fmpz_set_si(plan->typical, -1);
}

void tld_problem_record(tld_plan *plan, const tld_problem *problem, const fmpz_t t)
{
    plan->exists = !fmpz_is_zero(problem->size);
    plan->guaranteed = fmpz_cmp(t, problem->domain->n) <= 0;
    fmpz_set(plan->t, t);
    fmpz_sub(plan->radius, problem->domain->n, t);
    fmpz_set(plan->unknowns, problem->size);
    fmpz_set(plan->equations, problem->equations);
    estimate_typical(plan, problem);
}

tld_status tld_least(fmpz_t x, const fmpz_t low, const fmpz *high, tld_predicate property,
                     void *context, tld_error *err)
{
    /* The property fails at `below` and holds at `above`, or they are out of range. */
    fmpz_t below, above, probe;
    fmpz_init(below);
    fmpz_init(above);
    fmpz_init(probe);
    fmpz_sub_ui(below, low, 1);
    bool bounded = high != NULL;
    if (bounded)
        fmpz_add_ui(above, high, 1);
    tld_status status = TLD_OK;
    while (status == TLD_OK) {
        if (bounded) {
            fmpz_add(probe, below, above);
            fmpz_fdiv_q_2exp(probe, probe, 1);
        } else {
            fmpz_mul_2exp(probe, below, 1);
            fmpz_sub(probe, probe, low);
            fmpz_add_ui(probe, probe, 2);
        }
        if (fmpz_cmp(probe, below) <= 0)
            break;
        bool holds = false;
        status = property(&holds, context, probe, err);
        fmpz_set(holds ? above : below, probe);
        bounded |= holds;
    }
    fmpz_set(x, above);
    fmpz_clear(below);
    fmpz_clear(above);
    fmpz_clear(probe);
    return status;
}
