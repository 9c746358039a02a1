/* Zero bounds over whole regions of leading exponents. */
#ifndef TLD_CALC_ZEROS_H
#define TLD_CALC_ZEROS_H

#include <toricld/setting.h>
#include <toricld/zeros.h>

tld_status tld_check_r(int r, tld_error *err);

/* The recursive bound on a box for every exponent i with i_j < r s_j, with i_1 fastest and i_m
 * slowest. Past those the bound is the size of the box. It is monotone in i. At r = 1 it is the
 * footprint bound, and there are no cells. Release it with free. */
typedef struct {
    int m, r;
    int32_t size;
    int64_t sides[TLD_MAX_DIM];
    int32_t cells[];
} tld_zero_table;

/* For a table that is not too large. */
tld_status tld_zero_table_new(tld_zero_table **table, int m, const int64_t *sides, int r,
                              tld_error *err);
int32_t tld_zero_table_at(const tld_zero_table *table, const int64_t *exponent);

/* Hypothesis 2 of Theorem 2.4 for x = i_j / s_j, decided exactly. */
bool tld_closed_form_allows(const fmpq_t x, int m, int r);

/* The best bound that has a formula, in the best order of the variables, on a domain. It holds for
 * every leading exponent below the hull of lambda times the points. */
void tld_zeros_by_formula(fmpz_t zeros, const tld_domain *domain, const tld_points *points,
                          const fmpq_t lambda, int r);
/* Which formula that is, at which point it is largest, and which variable must come last. */
typedef struct {
    tld_zero_bound bound;
    size_t point;
    int last;
} tld_formula_choice;

void tld_formula_explain(fmpz_t zeros, tld_formula_choice *choice, const tld_domain *domain,
                         const tld_points *points, const fmpq_t lambda, int r);
double tld_formula_steps(const tld_domain *domain, const tld_points *points);

#endif
