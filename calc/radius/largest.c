/* The least agreement at which the largest index set has a solution. */
#include <string.h>

#include "base/fail.h"
#include "calc/radius/staircase.h"

/* The agreement is found to this many bits. */
#define AGREEMENT_BITS 26
/* Steps to find how far I_0 reaches, for each order up to r and each pair of variables. */
#define REACH_STEPS 400

typedef struct {
    tld_plan *plan;
    tld_staircase stairs;
    int shift; /* the search is over t / 2^shift */
} search;

/* Keeps the plan of each t that serves, as those only fall. */
static tld_status surplus_at(fmpz_t surplus, const void *context, const fmpz_t x, tld_error *err)
{
    const search *s = context;
    const tld_balance *balance = s->stairs.balance;
    tld_sizes sizes;
    fmpz_t t;
    tld_sizes_init(&sizes, balance);
    fmpz_init(t);
    fmpz_mul_2exp(t, x, s->shift);
    tld_status status = tld_staircase_measure(&sizes, NULL, &s->stairs, t, err);
    tld_balance_count(surplus, balance, &sizes, t);
    fmpz_sub(surplus, surplus, balance->equations);
    if (status == TLD_OK && fmpz_sgn(surplus) > 0) {
        tld_balance_record(s->plan, balance, &sizes, t);
        s->plan->zero_bound = s->stairs.map->bound;
        memcpy(s->plan->order, s->stairs.map->order, sizeof s->plan->order);
        for (int j = 0; j < s->stairs.m; j++)
            s->plan->steps[s->stairs.axes[j]] = s->stairs.width[j];
    }
    fmpz_clear(t);
    tld_sizes_clear(&sizes);
    return status;
}

/* An order that does not help costs one measurement. */
static tld_status try_order(tld_plan *plan, const tld_balance *balance, const tld_zero_map *map,
                            const tld_largest_search *asked, const fmpz_t ceiling, tld_error *err)
{
    int m = balance->view->P->m;
    search s = {.plan = plan};
    if (map->bound == TLD_ZEROS_RELAXED)
        TLD_TRY(tld_balance_spend(balance, REACH_STEPS * (balance->r + 4.0) * m * m, err));
    tld_staircase_init(&s.stairs, balance, map, ceiling, false);
    bool fits =
        map->bound == TLD_ZEROS_RECURSIVE || tld_staircase_coarsen(&s.stairs, asked->detail);
    bool is_rough = !fits || map->shift > 0;
    for (int j = 1; j < m; j++)
        is_rough |= s.stairs.width[j] > 1;
    *asked->is_rough |= is_rough;
    s.shift = is_rough ? FLINT_MAX(0, (int)fmpz_bits(ceiling) - AGREEMENT_BITS) : 0;
    fmpz_t high;
    fmpz_init(high);
    fmpz_fdiv_q_2exp(high, ceiling, s.shift);
    tld_status status = fits ? tld_staircase_lay_out(&s.stairs, err) : TLD_OK;
    if (status == TLD_OK && fits)
        status = tld_descend(high, surplus_at, &s, err);
    fmpz_clear(high);
    tld_staircase_clear(&s.stairs);
    return status;
}

tld_status tld_largest_plan(tld_plan *plan, const tld_balance *balance,
                            const tld_largest_search *asked, tld_error *err)
{
    fmpz_t ceiling;
    fmpz_init_set(ceiling, asked->ceiling);
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < balance->map_count && fmpz_sgn(ceiling) > 0; i++) {
        if (balance->budget->steps < balance->spare) {
            *asked->is_rough = true;
            break;
        }
        status = try_order(plan, balance, &balance->maps[i], asked, ceiling, err);
        if (plan->guaranteed)
            fmpz_sub_ui(ceiling, plan->t, 1);
    }
    if (status == TLD_OK && !plan->guaranteed) {
        tld_sizes none;
        tld_sizes_init(&none, balance);
        fmpz_add_ui(ceiling, balance->n, 1);
        tld_balance_record(plan, balance, &none, ceiling);
        memcpy(plan->order, balance->maps->order, sizeof plan->order);
        snprintf(plan->note, sizeof plan->note, "too few unknowns for the count, even at t = n");
        tld_sizes_clear(&none);
    }
    fmpz_clear(ceiling);
    return status;
}
