/* The index set lambda Pyr(P) at a given lambda. */
#include <stdio.h>
#include <string.h>

#include "base/fail.h"
#include "calc/radius/problem.h"

typedef struct {
    const tld_zero_table *table;
    int32_t largest;
} table_maximum;

static tld_status raise_maximum(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    (void)err;
    table_maximum *maximum = context;
    int64_t last[TLD_MAX_DIM];
    memcpy(last, first, maximum->table->m * sizeof *last);
    last[0] += length - 1;
    maximum->largest = FLINT_MAX(maximum->largest, tld_zero_table_at(maximum->table, last));
    return TLD_OK;
}

/* Any lattice point of lambda P can lead Q(X, f), so the bound is the largest over all of them. */
static tld_status most_zeros(fmpz_t zeros, const tld_problem *problem, const fmpq_t lambda,
                             tld_error *err)
{
    const tld_polytope *P = problem->P;
    if (!problem->table) {
        tld_zeros_by_formula(zeros, problem->domain, P, lambda, problem->r);
        return TLD_OK;
    }
    fmpz_set(zeros, problem->domain->n);
    for (int j = 0; j < P->m; j++) /* far outside the table: spare the walk */
        if (P->max[j] > 0 && fmpq_cmp_ui(lambda, problem->table->extent[j] / P->max[j] + 2) > 0)
            return TLD_OK;
    table_maximum maximum = {problem->table, 0};
    TLD_TRY(tld_polytope_walk(P, lambda, false, raise_maximum, &maximum, err));
    fmpz_set_si(zeros, maximum.largest);
    return TLD_OK;
}

static tld_status solvable_at(bool *holds, void *problem, const fmpz_t t, tld_error *err)
{
    (void)err;
    *holds = tld_problem_solvable(problem, t);
    return TLD_OK;
}

tld_status tld_pyramid_consider(fmpz_t t_zeros, fmpz_t t_count, tld_problem *problem,
                                const fmpq_t lambda, tld_error *err)
{
    const fmpz one = 1;
    TLD_TRY(
        tld_pyramid_layers(problem->layers, problem->r, problem->size, problem->P, lambda, err));
    if (t_zeros) {
        TLD_TRY(most_zeros(t_zeros, problem, lambda, err));
        fmpz_add_ui(t_zeros, t_zeros, 1);
    }
    return t_count ? tld_least(t_count, &one, problem->domain->n, solvable_at, problem, err)
                   : TLD_OK;
}

tld_status tld_pyramid_plan(tld_plan *plan, tld_problem *problem, const fmpq_t lambda,
                            tld_error *err)
{
    fmpz_t t_zeros, t_count;
    fmpz_init(t_zeros);
    fmpz_init(t_count);
    tld_status status = tld_pyramid_consider(t_zeros, t_count, problem, lambda, err);
    if (status == TLD_OK) {
        bool few_unknowns = fmpz_cmp(t_count, t_zeros) > 0;
        tld_problem_record(plan, problem, few_unknowns ? t_count : t_zeros);
        plan->has_lambda = true;
        fmpq_set(plan->lambda, lambda);
        const char *note = "";
        if (!plan->guaranteed)
            note = few_unknowns ? "too few unknowns for the count to prove a solution"
                                : "the zero bound on lambda P is n, so no agreement is enough";
        else if (!problem->table && problem->P->m > 1 && problem->r > 1)
            note = "closed-form zero bound, as the recursive one is too costly";
        snprintf(plan->note, sizeof plan->note, "%s", note);
    }
    fmpz_clear(t_zeros);
    fmpz_clear(t_count);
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
        status = tld_polytope_walk(P, height, false, append_fibre, &l, err);
        fmpq_sub_si(height, height, 1);
    }
    fmpq_clear(height);
    return status;
}
