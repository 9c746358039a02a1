/* Recording hypotheses, and deciding those with an irrational side. */
#ifndef TLD_CALC_CONDITIONS_H
#define TLD_CALC_CONDITIONS_H

#include <toricld/paper.h>

/* Appends a condition. Any j in the statement after an underscore stands for the index. */
tld_condition *tld_condition_add(tld_conditions *list, const char *statement, int index,
                                 const fmpq_t left, const fmpq_t right, bool holds);
/* Appends left < right, or with `or_equal` left <= right. */
void tld_condition_less(tld_conditions *list, const char *statement, int index, const fmpz_t left,
                        const fmpz_t right, bool or_equal);

/* The hypotheses of Theorem 2.4 for the exponent lambda * point. */
void tld_conditions_of_2_4(tld_conditions *list, const tld_domain *domain, const int64_t *point,
                           const fmpz_t lambda, int r);

/* floor(factor * (1 - scale * exp(exponent) * radicand^(1/root))^power), for positive scale,
 * exponent and radicand; the bracket counts as 0 if it is negative. With power 0, it is the floor
 * of the product scale * exp(exponent) * radicand^(1/root) itself. */
typedef struct {
    const fmpq *scale, *exponent, *radicand;
    unsigned root, power;
    const fmpz *factor;
} tld_transcendental;

/* By Lindemann's theorem the value is no integer, so enclosures at rising precision settle its
 * floor. Returns the value, roughly. */
double tld_transcendental_floor(fmpz_t floor, const tld_transcendental *x);

/* Sets the least integer lambda >= e ((m + 1) n C(m + r, m + 1) / vol P)^(1/(m+1)), and returns
 * that threshold, roughly. Both are -1 if P has no volume. */
tld_status tld_paper_threshold(fmpz_t lambda, double *threshold, const tld_setting *setting, int r,
                               tld_error *err);
/* Appends lambda >= max(m, that threshold). */
tld_status tld_condition_on_lambda(tld_conditions *list, const tld_setting *setting, int r,
                                   const fmpz_t lambda, tld_error *err);

#endif
