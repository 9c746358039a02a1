/* The balance of unknowns against equations, for one view of a code and one multiplicity, and the
 * index sets that it allows.
 *
 * A function here that runs out of its budget fails with TLD_ERROR_LIMIT. A plan that it was to
 * fill is then the best that it had found, which is sound, or is untouched. */
#ifndef TLD_CALC_BALANCE_H
#define TLD_CALC_BALANCE_H

#include <toricld/plan.h>

#include "calc/radius/least.h"
#include "calc/radius/zero_map.h"

typedef struct {
    const tld_view *view;
    const fmpz *n;
    int r;
    /* How many of the lowest layers the count looks at: r for the layer count, 0 for the plain. */
    int depth;
    fmpz_t equations; /* n C(m + r, m + 1) */
    fmpz *conditions; /* c_k = C(m + r - k - 1, m), for k < depth and for k = 0 */
    /* The zero bound in each order of the variables. With none, the formulas stand in. */
    size_t map_count;
    tld_zero_map maps[TLD_MAX_ORDERS];
    tld_budget *budget;
    int64_t spare; /* with fewer steps left, no further order or fraction is taken up */
    tld_counter *counter;
} tld_balance;

/* The balance borrows a counter for the view's P. It starts with no maps. */
void tld_balance_init(tld_balance *balance, const tld_view *view, int r, bool by_layers,
                      tld_counter *counter, tld_budget *budget);
/* The same with no counter, for the conditions of multiplicity r in m variables. */
void tld_balance_init_in(tld_balance *balance, int m, const tld_view *view, int r, bool by_layers,
                         tld_budget *budget);
void tld_balance_clear(tld_balance *balance);
/* Adds a zero map for an order of the variables, which it borrows, if that
 * can be had. With `slides` it is the fibre bound, which serves only pyramids. */
tld_status tld_balance_add_order(tld_balance *balance, const tld_setting *setting, const int *order,
                                 tld_zero_bound bound, bool slides, tld_error *err);

tld_status tld_balance_spend(const tld_balance *balance, double steps, tld_error *err);

/* The size of an index set, and those of the layers that the balance looks at. */
typedef struct {
    fmpz_t total;
    slong count; /* at least 1 */
    fmpz *layers;
} tld_sizes;

void tld_sizes_init(tld_sizes *sizes, const tld_balance *balance);
/* The same with those of a listed set. */
void tld_sizes_of_set(tld_sizes *sizes, const tld_balance *balance, const tld_index_set *set);
void tld_sizes_clear(tld_sizes *sizes);

/* The left side of the count, given a codeword of agreement t. */
void tld_balance_count(fmpz_t count, const tld_balance *balance, const tld_sizes *sizes,
                       const fmpz_t t);
/* Whether the count proves a solution, given a codeword of agreement t. */
bool tld_balance_solvable(const tld_balance *balance, const tld_sizes *sizes, const fmpz_t t);
/* The least t >= 1 for which it does, or n + 1. */
void tld_balance_least_t(fmpz_t t, const tld_balance *balance, const tld_sizes *sizes);

/* The same by the layer count, for a listed set whose conditions are those of m variables. */
void tld_least_t_of_set(fmpz_t t, const tld_view *view, int m, int r, const tld_index_set *set);
/* Makes the plan that of an index set of these sizes, which serves agreements from t on. */
void tld_balance_record(tld_plan *plan, const tld_balance *balance, const tld_sizes *sizes,
                        const fmpz_t t);

/* The sizes of lambda Pyr(P), and whether the zero bound on it is below a t <= n. */
tld_status tld_pyramid_sizes(tld_sizes *sizes, const tld_balance *balance, const fmpq_t lambda,
                             tld_error *err);
tld_status tld_pyramid_serves(bool *serves, const tld_balance *balance, const fmpq_t lambda,
                              const fmpz_t t, tld_error *err);

tld_status tld_pyramid_plan(tld_plan *plan, const tld_balance *balance, const fmpq_t lambda,
                            tld_error *err);
tld_status tld_pyramid_index_set(tld_index_set *set, const tld_polytope *P, const fmpq_t lambda,
                                 tld_error *err);

/* The plan of the least integer or rational lambda at which the count allows some t. The plan must
 * start empty, here and in the next. */
tld_status tld_pyramid_least(tld_plan *plan, const tld_balance *balance, bool integral,
                             tld_error *err);
/* The plan of a lambda with the least t. Given a ceiling, it may stay empty if t is past that. */
tld_status tld_pyramid_best(tld_plan *plan, const tld_balance *balance, bool integral,
                            const fmpz *ceiling, tld_error *err);
/* If this says no, then no lambda serves the agreement t. */
tld_status tld_pyramid_may_serve(bool *may, const tld_balance *balance, const fmpz_t t,
                                 tld_error *err);

/* Lowers a lambda at which the count allows some t to the least such. */
tld_status tld_pyramid_least_lambda(fmpq_t lambda, const tld_balance *balance, tld_error *err);
/* The least lambda above this one at which lambda Pyr(P) can gain a point. */
void tld_pyramid_next_lambda(fmpq_t lambda, const tld_polytope *P);

/* The largest index set, for a P that is not a single point. No t past `ceiling` is tried.
 *
 * By the balance's maps, it takes about `detail` steps to measure a set by the relaxed bound. If
 * that is too few, a staircase inside the set is measured, and *is_rough is set. */
typedef struct {
    const fmpz *ceiling;
    double detail;
    bool *is_rough;
} tld_largest_search;
tld_status tld_largest_plan(tld_plan *plan, const tld_balance *balance,
                            const tld_largest_search *asked, tld_error *err);
/* By Schwartz and Zippel's bound it is a simplex, which is measured at any size. */
tld_status tld_simplex_plan(tld_plan *plan, const tld_balance *balance, const fmpz_t ceiling,
                            tld_error *err);
void tld_simplex_sizes(tld_sizes *sizes, const tld_balance *balance, const fmpz_t t);

/* An empty plan of the same method and r, which the caller clears. */
void tld_plan_init_like(tld_plan *blank, const tld_plan *plan);
void tld_plan_set(tld_plan *copy, const tld_plan *plan);
void tld_plan_swap(tld_plan *a, tld_plan *b);

#endif
