/* The index set lambda Pyr(P) at a given lambda. */
#include <stdio.h>
#include <string.h>

#include "base/fail.h"
#include "calc/radius/balance.h"

/* Steps for each layer of a count, for each word of n. */
#define LAYER_STEPS 100
#define LOOKUP_STEPS 3

typedef struct {
    const tld_balance *balance;
    int32_t largest[TLD_MAX_ORDERS];
} maxima;

static tld_status raise_maxima(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    maxima *most = context;
    const tld_balance *balance = most->balance;
    int64_t last[TLD_MAX_DIM];
    memcpy(last, first, sizeof last);
    last[0] += length - 1;
    for (size_t i = 0; i < balance->map_count; i++) {
        int32_t zeros = tld_zero_map_at(&balance->maps[i], last);
        most->largest[i] = FLINT_MAX(most->largest[i], zeros);
    }
    return tld_balance_spend(balance,
                             LOOKUP_STEPS * (double)balance->map_count * balance->view->P->m, err);
}

/* Any lattice point of lambda P can lead Q(X, f), so the bound is the largest over all of them, in
 * whichever order of the variables makes that least. A table writes its order, unless
 * that is NULL. */
static tld_status most_zeros(fmpz_t zeros, int *order, const tld_balance *balance,
                             const fmpq_t lambda, tld_error *err)
{
    const tld_view *view = balance->view;
    /* At r = 1 the table is the formula, and an integer dilation has its vertices. */
    bool same = balance->r == 1 && view->tips_are_vertices && fmpz_is_one(fmpq_denref(lambda));
    if (balance->map_count == 0 || same) {
        TLD_TRY(tld_balance_spend(balance, tld_formula_steps(&view->domain, &view->tips), err));
        tld_zeros_by_formula(zeros, &view->domain, &view->tips, lambda, balance->r);
        return TLD_OK;
    }
    fmpz_set(zeros, balance->n);
    for (int j = 0; j < view->P->m; j++) /* far outside the table: spare the walk */
        if (view->P->max[j] > 0 &&
            fmpq_cmp_ui(lambda, balance->r * view->domain.outer[j] / view->P->max[j] + 2) > 0)
            return TLD_OK;
    maxima most = {.balance = balance};
    TLD_TRY(tld_region_walk(&(tld_region){.P = view->P, .lambda = lambda}, raise_maxima, &most,
                            &balance->budget->steps, err));
    for (size_t i = 0; i < balance->map_count; i++)
        if (fmpz_cmp_si(zeros, most.largest[i]) > 0) {
            fmpz_set_si(zeros, most.largest[i]);
            if (order)
                memcpy(order, balance->maps[i].order, view->P->m * sizeof *order);
        }
    return TLD_OK;
}

/* Of the formulas, only the closed form depends on the order. */
static void formula_order(int *order, const tld_balance *balance, const fmpq_t lambda)
{
    const tld_view *view = balance->view;
    int m = view->P->m;
    tld_formula_choice choice = {.last = m - 1};
    fmpz_t zeros;
    fmpz_init(zeros);
    if (balance->map_count == 0 && balance->r > 1 && m > 1)
        tld_formula_explain(zeros, &choice, &view->domain, &view->tips, lambda, balance->r);
    for (int j = 0; j < m; j++)
        order[j] = j == m - 1 ? choice.last : j + (j >= choice.last);
    fmpz_clear(zeros);
}

tld_status tld_pyramid_agreement(fmpz_t t, const tld_balance *balance, const fmpq_t lambda,
                                 tld_error *err)
{
    TLD_TRY(most_zeros(t, NULL, balance, lambda, err));
    fmpz_add_ui(t, t, 1);
    return TLD_OK;
}

tld_status tld_pyramid_sizes(tld_sizes *sizes, const tld_balance *balance, const fmpq_t lambda,
                             tld_error *err)
{
    double words = COEFF_IS_MPZ(*balance->equations) ? 2 + balance->view->P->m / 2.0 : 1;
    TLD_TRY(tld_balance_spend(balance, LAYER_STEPS * words * (double)(sizes->count + 4), err));
    return tld_counter_layers(sizes->layers, sizes->count, sizes->total, balance->counter, lambda,
                              &balance->budget->steps, err);
}

static const char *remark(const tld_plan *plan, const tld_balance *balance, bool few_unknowns)
{
    if (!plan->guaranteed)
        return few_unknowns ? "too few unknowns for the count to prove a solution"
                            : "the zero bound on lambda P is n, so no agreement is enough";
    if (balance->map_count > 0 || balance->view->P->m == 1)
        return "";
    if (!balance->view->tips_are_vertices)
        return "closed-form zero bound on a staircase around P, which has very many vertices";
    return balance->r > 1 ? "closed-form zero bound, as the recursive one is too costly" : "";
}

tld_status tld_pyramid_plan(tld_plan *plan, const tld_balance *balance, const fmpq_t lambda,
                            tld_error *err)
{
    tld_sizes sizes;
    fmpz_t t_zeros, t_count;
    tld_sizes_init(&sizes, balance);
    fmpz_init(t_zeros);
    fmpz_init(t_count);
    int order[TLD_MAX_DIM] = {0};
    formula_order(order, balance, lambda);
    tld_status status = tld_pyramid_sizes(&sizes, balance, lambda, err);
    if (status == TLD_OK)
        status = most_zeros(t_zeros, order, balance, lambda, err);
    if (status == TLD_OK) {
        fmpz_add_ui(t_zeros, t_zeros, 1);
        memcpy(plan->order, order, sizeof order);
        tld_balance_least_t(t_count, balance, &sizes);
        bool few_unknowns = fmpz_cmp(t_count, t_zeros) > 0;
        tld_balance_record(plan, balance, &sizes, few_unknowns ? t_count : t_zeros);
        plan->has_lambda = true;
        plan->is_weaker = balance->map_count == 0 && balance->view->P->m > 1 &&
                          tld_view_fits(balance->view) &&
                          (balance->r > 1 || !balance->view->tips_are_vertices);
        fmpq_set(plan->lambda, lambda);
        snprintf(plan->note, sizeof plan->note, "%s", remark(plan, balance, few_unknowns));
    }
    fmpz_clear(t_zeros);
    fmpz_clear(t_count);
    tld_sizes_clear(&sizes);
    return status;
}

typedef struct {
    tld_index_set *set;
    int64_t power;
} layer;

static tld_status append_fibre(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    const layer *l = context;
    return tld_index_set_append(l->set, first, l->power, length, err);
}

tld_status tld_pyramid_index_set(tld_index_set *set, const tld_polytope *P, const fmpq_t lambda,
                                 tld_error *err)
{
    fmpq_t height;
    fmpq_init(height);
    fmpq_set(height, lambda);
    tld_status status = TLD_OK;
    for (layer l = {set, 0}; status == TLD_OK && fmpq_sgn(height) >= 0; l.power++) {
        int64_t work = TLD_MAX_COUNT_WORK;
        status =
            tld_region_walk(&(tld_region){.P = P, .lambda = height}, append_fibre, &l, &work, err);
        fmpq_sub_si(height, height, 1);
    }
    fmpq_clear(height);
    return status;
}
