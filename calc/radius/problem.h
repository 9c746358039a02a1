/* The choice of an index set for one view of a code and one multiplicity. */
#ifndef TLD_CALC_PROBLEM_H
#define TLD_CALC_PROBLEM_H

#include <toricld/plan.h>

#include "calc/radius/setting.h"

typedef struct {
    const tld_domain *domain;
    const tld_polytope *P;
    const tld_zero_table *table; /* NULL where the formulas stand in */
    int r;
    bool by_layers;   /* a solution exists by the layer count, not the plain count */
    fmpz_t equations; /* n C(m + r, m + 1) */
    fmpz *conditions; /* c_k = C(m + r - k - 1, m), for k < r */
    /* The index set under consideration: |I_k| for k < r, and |I|. */
    fmpz *layers;
    fmpz_t size;
} tld_problem;

/* Clear the problem even if this fails. */
tld_status tld_problem_init(tld_problem *problem, const tld_setting *setting, const tld_view *view,
                            tld_method method, int r, tld_error *err);
void tld_problem_clear(tld_problem *problem);

/* Whether the count proves a solution, given a codeword of agreement t. */
bool tld_problem_solvable(const tld_problem *problem, const fmpz_t t);

/* Makes the plan that of the index set under consideration, which serves agreements from t on. */
void tld_problem_record(tld_plan *plan, const tld_problem *problem, const fmpz_t t);

/* A property of integers that, once true, stays true. */
typedef tld_status (*tld_predicate)(bool *holds, void *context, const fmpz_t x, tld_error *err);

/* The least x in low..high with the property, or high + 1. With `high` NULL there must be one. */
tld_status tld_least(fmpz_t x, const fmpz_t low, const fmpz *high, tld_predicate property,
                     void *context, tld_error *err);

/* Puts lambda Pyr(P) under consideration. Gives the least t that the zero bound allows and the
 * least that the count allows; either is n + 1 if there is none, and may be NULL. */
tld_status tld_pyramid_consider(fmpz_t t_zeros, fmpz_t t_count, tld_problem *problem,
                                const fmpq_t lambda, tld_error *err);
/* The least lambda above this one at which lambda Pyr(P) can gain a point. */
void tld_pyramid_next_lambda(fmpq_t lambda, const tld_polytope *P);
/* The least integer or rational lambda at which the count allows some t. */
tld_status tld_pyramid_least_lambda(fmpq_t lambda, tld_problem *problem, bool integral,
                                    tld_error *err);
/* A lambda of least t under the layer count. */
tld_status tld_pyramid_best_lambda(fmpq_t lambda, tld_problem *problem, tld_error *err);
tld_status tld_pyramid_plan(tld_plan *plan, tld_problem *problem, const fmpq_t lambda,
                            tld_error *err);
tld_status tld_pyramid_index_set(tld_index_set *set, const tld_polytope *P, const fmpq_t lambda,
                                 tld_error *err);

/* These need the problem's table, and a P that is not a single point. */
tld_status tld_largest_plan(tld_plan *plan, tld_problem *problem, tld_error *err);
tld_status tld_largest_index_set(tld_index_set *set, tld_problem *problem, const fmpz_t t,
                                 tld_error *err);

tld_status tld_subfield_plan(tld_plan *plan, const tld_setting *setting, const fmpq *lambda,
                             tld_error *err);
tld_status tld_subfield_index_set(tld_index_set *set, const tld_plan *plan, tld_error *err);

/* The setting's view under the plan's image, or NULL if the plan is of another setting. */
const tld_view *tld_plan_view(const tld_plan *plan, const tld_setting *setting);

#endif
