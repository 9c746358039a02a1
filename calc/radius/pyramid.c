/* The index set lambda Pyr(P) at a given lambda. */
#include <stdio.h>
#include <string.h>

#include "base/fail.h"
#include "calc/radius/balance.h"

/* Steps for each layer of a count, for each word of n. */
#define LAYER_STEPS 100

/* Where a zero bound comes from. */
typedef struct {
    const tld_zero_map *map; /* NULL for a formula */
    int last;                /* the variable that a formula needs last */
} source;

/* Any lattice point of lambda P can lead Q(X, f), so the bound is the largest over all of them, in
 * whichever order of the variables makes that least. Lowers `zeros` to that; or, without a source
 * to fill, by some amount if it is less. */
static tld_status most_zeros(fmpz_t zeros, source *from, const tld_balance *balance,
                             const fmpq_t lambda, tld_error *err)
{
    const tld_view *view = balance->view;
    const tld_zero_map *maps = balance->maps;
    bool lowered = false;
    /* At r = 1 a map is the formula, and an integer dilation has its vertices. */
    bool enough = balance->map_count == 0 || (balance->r == 1 && view->tips_are_vertices &&
                                              fmpz_is_one(fmpq_denref(lambda)) && !maps->slides);
    if (enough || (maps->bound == TLD_ZEROS_RELAXED && !maps->slides)) {
        TLD_TRY(tld_balance_spend(balance, tld_formula_steps(&view->domain, &view->tips), err));
        fmpz value = 0;
        tld_formula_choice choice = {.last = view->P->m - 1};
        if (from && balance->r > 1)
            tld_formula_explain(&value, &choice, &view->domain, &view->tips, lambda, balance->r);
        else
            tld_zeros_by_formula(&value, &view->domain, &view->tips, lambda, balance->r);
        if ((lowered = fmpz_cmp(&value, zeros) < 0))
            fmpz_set(zeros, &value);
        fmpz_clear(&value);
        if (from)
            from->last = choice.last;
    }
    for (size_t i = 0; !enough && i < balance->map_count && (from || !lowered); i++) {
        int64_t before = tld_zero_map_limit(&maps[i], zeros);
        TLD_TRY(tld_zero_map_most(zeros, from ? &(tld_peak){0} : NULL, &maps[i], lambda,
                                  &balance->budget->steps, err));
        lowered = tld_zero_map_limit(&maps[i], zeros) < before;
        if (from && lowered)
            from->map = &maps[i];
    }
    return TLD_OK;
}

tld_status tld_pyramid_serves(bool *serves, const tld_balance *balance, const fmpq_t lambda,
                              const fmpz_t t, tld_error *err)
{
    fmpz_t zeros;
    fmpz_init_set(zeros, t);
    tld_status status = fmpz_sgn(t) > 0 ? most_zeros(zeros, NULL, balance, lambda, err) : TLD_OK;
    *serves = fmpz_cmp(zeros, t) < 0;
    fmpz_clear(zeros);
    return status;
}

tld_status tld_pyramid_sizes(tld_sizes *sizes, const tld_balance *balance, const fmpq_t lambda,
                             tld_error *err)
{
    double words = COEFF_IS_MPZ(*balance->equations) ? 2 + balance->view->P->m / 2.0 : 1;
    TLD_TRY(tld_balance_spend(balance, LAYER_STEPS * words * (double)(sizes->count + 4), err));
    return tld_counter_layers(sizes->layers, sizes->count, sizes->total, balance->counter, lambda,
                              &balance->budget->steps, err);
}

static void record_source(tld_plan *plan, source from, int m)
{
    plan->zero_bound = from.map ? from.map->bound : TLD_ZEROS_FOOTPRINT;
    plan->slides = from.map && from.map->slides;
    for (int j = 0; j < m; j++)
        plan->order[j] = from.map     ? from.map->order[j]
                         : j == m - 1 ? from.last
                                      : j + (j >= from.last);
}

tld_status tld_pyramid_plan(tld_plan *plan, const tld_balance *balance, const fmpq_t lambda,
                            tld_error *err)
{
    tld_sizes sizes;
    fmpz_t t_zeros, t_count;
    tld_sizes_init(&sizes, balance);
    fmpz_init_set(t_zeros, balance->n);
    fmpz_init(t_count);
    source from = {.last = balance->view->P->m - 1};
    tld_status status = tld_pyramid_sizes(&sizes, balance, lambda, err);
    if (status == TLD_OK)
        status = most_zeros(t_zeros, &from, balance, lambda, err);
    if (status == TLD_OK) {
        fmpz_add_ui(t_zeros, t_zeros, 1);
        record_source(plan, from, balance->view->P->m);
        tld_balance_least_t(t_count, balance, &sizes);
        bool few_unknowns = fmpz_cmp(t_count, t_zeros) > 0;
        tld_balance_record(plan, balance, &sizes, few_unknowns ? t_count : t_zeros);
        plan->has_lambda = true;
        fmpq_set(plan->lambda, lambda);
        snprintf(plan->note, sizeof plan->note, "%s",
                 plan->guaranteed ? ""
                 : few_unknowns   ? "too few unknowns for the count to prove a solution"
                                  : "the zero bound on lambda P is n, so no agreement is enough");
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
