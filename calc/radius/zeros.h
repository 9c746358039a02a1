/* Zero bounds over whole regions of leading exponents. */
#ifndef TLD_CALC_ZEROS_H
#define TLD_CALC_ZEROS_H

#include <toricld/setting.h>
#include <toricld/zeros.h>

tld_status tld_check_r(int r, tld_error *err);

/* The recursive bound on a domain for every exponent i with i_j < extent[j], with i_1 fastest and
 * i_m slowest. Past the extents the bound is n. It is monotone in i. Release it with free. */
typedef struct {
    int m;
    int32_t n;
    int64_t extent[TLD_MAX_DIM];
    int32_t cells[];
} tld_zero_table;

/* Sets *table to NULL if the table is too costly. */
tld_status tld_zero_table_new(tld_zero_table **table, const tld_domain *domain, int r,
                              tld_error *err);
int32_t tld_zero_table_at(const tld_zero_table *table, const int64_t *exponent);

/* Hypothesis 2 of Theorem 2.4 for x = i_j / s_j, decided exactly. */
bool tld_closed_form_allows(const fmpq_t x, int m, int r);

/* The largest value of a bound other than the recursive one over the hull of lambda times the
 * points, as in tld_zeros. */
void tld_zeros_on_hull(fmpz_t zeros, tld_zero_bound bound, const int64_t *sides,
                       const tld_points *points, const fmpq_t lambda, int r);

/* The best such bound on a domain, over lambda P. */
void tld_zeros_by_formula(fmpz_t zeros, const tld_domain *domain, const tld_polytope *P,
                          const fmpq_t lambda, int r);

#endif
