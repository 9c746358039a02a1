/* Why a solution exists: the plain count and the layer count. */
#include "calc/radius/balance.h"

#include <string.h>

#include <flint/fmpz_vec.h>

#include "base/fail.h"

void tld_balance_init_in(tld_balance *balance, int m, const tld_view *view, int r, bool by_layers,
                         tld_budget *budget)
{
    *balance = (tld_balance){.view = view,
                             .n = view->domain.n,
                             .r = r,
                             .depth = by_layers ? r : 0,
                             .conditions = _fmpz_vec_init(by_layers ? r : 1),
                             .budget = budget};
    fmpz_bin_uiui(balance->equations, m + r, m + 1);
    fmpz_mul(balance->equations, balance->equations, balance->n);
    fmpz_bin_uiui(balance->conditions, m + r - 1, m);
    for (int k = 1; k < balance->depth; k++) {
        fmpz_mul_ui(balance->conditions + k, balance->conditions + k - 1, r - k);
        fmpz_divexact_ui(balance->conditions + k, balance->conditions + k, m + r - k);
    }
}

void tld_balance_init(tld_balance *balance, const tld_view *view, int r, bool by_layers,
                      tld_counter *counter, tld_budget *budget)
{
    tld_balance_init_in(balance, view->P->m, view, r, by_layers, budget);
    balance->counter = counter;
}

void tld_balance_clear(tld_balance *balance)
{
    _fmpz_vec_clear(balance->conditions, FLINT_MAX(1, balance->depth));
    fmpz_clear(balance->equations);
    for (size_t i = 0; i < balance->map_count; i++)
        tld_zero_map_clear(&balance->maps[i]);
}

tld_status tld_balance_add_order(tld_balance *balance, const tld_setting *setting, const int *order,
                                 tld_zero_bound bound, bool slides, tld_error *err)
{
    tld_zero_map *map = &balance->maps[balance->map_count];
    tld_status status = tld_zero_map_init(map, setting, balance->view, order, balance->r, bound,
                                          balance->budget, err);
    if (status == TLD_OK && slides && map->box_count > 0)
        status = tld_zero_map_slide(map, &balance->budget->steps, err);
    if (status == TLD_OK && map->box_count > 0)
        balance->map_count++;
    else
        tld_zero_map_clear(map);
    return status;
}

tld_status tld_balance_spend(const tld_balance *balance, double steps, tld_error *err)
{
    return tld_spend(&balance->budget->steps, steps)
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_LIMIT, "the search is past its budget of work");
}

void tld_sizes_init(tld_sizes *sizes, const tld_balance *balance)
{
    slong count = FLINT_MAX(1, balance->depth);
    *sizes = (tld_sizes){.count = count, .layers = _fmpz_vec_init(count)};
}

void tld_sizes_of_set(tld_sizes *sizes, const tld_balance *balance, const tld_index_set *set)
{
    tld_sizes_init(sizes, balance);
    fmpz_set_ui(sizes->total, set->size);
    for (const tld_fibre *f = set->fibres; f < set->fibres + set->count && f->power < sizes->count;
         f++)
        fmpz_add_ui(sizes->layers + f->power, sizes->layers + f->power, f->length);
}

void tld_sizes_clear(tld_sizes *sizes)
{
    fmpz_clear(sizes->total);
    _fmpz_vec_clear(sizes->layers, sizes->count);
}

/* The plain count is |I| > equations. As the c_k add up to C(m + r, m + 1), the layer count says
 * sum_k max(|I_k|, t c_k) > equations. In this form it plainly grows with both I and t. This gives
 * the left side less the right, and its slope in t. */
static void surplus_at(fmpz_t surplus, fmpz_t slope, const tld_balance *balance,
                       const tld_sizes *sizes, const fmpz_t t)
{
    fmpz_t shortfall;
    fmpz_init(shortfall);
    fmpz_sub(surplus, sizes->total, balance->equations);
    fmpz_zero(slope);
    for (int k = 0; k < balance->depth; k++) {
        fmpz_mul(shortfall, t, balance->conditions + k);
        fmpz_sub(shortfall, shortfall, sizes->layers + k);
        if (fmpz_sgn(shortfall) > 0) {
            fmpz_add(surplus, surplus, shortfall);
            fmpz_add(slope, slope, balance->conditions + k);
        }
    }
    fmpz_clear(shortfall);
}

void tld_balance_count(fmpz_t count, const tld_balance *balance, const tld_sizes *sizes,
                       const fmpz_t t)
{
    fmpz_t slope;
    fmpz_init(slope);
    surplus_at(count, slope, balance, sizes, t);
    fmpz_add(count, count, balance->equations);
    fmpz_clear(slope);
}

bool tld_balance_solvable(const tld_balance *balance, const tld_sizes *sizes, const fmpz_t t)
{
    fmpz_t surplus, slope;
    fmpz_init(surplus);
    fmpz_init(slope);
    surplus_at(surplus, slope, balance, sizes, t);
    bool solvable = fmpz_sgn(surplus) > 0;
    fmpz_clear(surplus);
    fmpz_clear(slope);
    return solvable;
}

/* The surplus is convex in t, so Newton's method from above never overshoots. */
void tld_balance_least_t(fmpz_t t, const tld_balance *balance, const tld_sizes *sizes)
{
    fmpz_t surplus, slope;
    fmpz_init(surplus);
    fmpz_init(slope);
    for (fmpz_set(t, balance->n); fmpz_sgn(t) > 0; fmpz_sub(t, t, surplus)) {
        surplus_at(surplus, slope, balance, sizes, t);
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

void tld_least_t_of_set(fmpz_t t, const tld_view *view, int m, int r, const tld_index_set *set)
{
    tld_balance balance;
    tld_sizes sizes;
    tld_balance_init_in(&balance, m, view, r, true, NULL);
    tld_sizes_of_set(&sizes, &balance, set);
    tld_balance_least_t(t, &balance, &sizes);
    tld_sizes_clear(&sizes);
    tld_balance_clear(&balance);
}

/* Random agreements put independent conditions on Q(X, f), so that ceil(|I_0| / c_0) of them kill
 * it. There must also be a solution. */
static void estimate_typical(tld_plan *plan, const tld_balance *balance, const tld_sizes *sizes)
{
    fmpz_t t;
    fmpz_init(t);
    tld_balance_least_t(t, balance, sizes);
    fmpz_cdiv_q(plan->typical, sizes->layers, balance->conditions);
    fmpz_sub(plan->typical, balance->n, fmpz_cmp(t, plan->typical) > 0 ? t : plan->typical);
    if (!plan->guaranteed || fmpz_cmp(plan->typical, plan->radius) < 0)
        fmpz_set(plan->typical, plan->radius);
    fmpz_clear(t);
}

void tld_balance_record(tld_plan *plan, const tld_balance *balance, const tld_sizes *sizes,
                        const fmpz_t t)
{
    plan->image = balance->view->image;
    plan->exists = !fmpz_is_zero(sizes->total);
    plan->guaranteed = fmpz_cmp(t, balance->n) <= 0;
    fmpz_set(plan->t, t);
    fmpz_sub(plan->radius, balance->n, t);
    fmpz_set(plan->unknowns, sizes->total);
    fmpz_set(plan->equations, balance->equations);
    estimate_typical(plan, balance, sizes);
}
