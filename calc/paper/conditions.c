/* FLINT declares its conversions to MPFR only if this comes first. */
#include <mpfr.h>

#include "calc/paper/conditions.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/fail.h"
#include "calc/radius/setting.h"

const tld_condition *tld_conditions_failure(const tld_conditions *conditions)
{
    for (size_t i = 0; i < conditions->count; i++)
        if (!conditions->conditions[i].holds)
            return &conditions->conditions[i];
    return NULL;
}

static void show(char *text, size_t size, const fmpq_t x)
{
    char *digits = fmpq_get_str(NULL, 10, x);
    if ((size_t)snprintf(text, size, "%s", digits) >= size)
        snprintf(text, size, "~%.10g", fmpq_get_d(x));
    flint_free(digits);
}

tld_condition *tld_condition_add(tld_conditions *list, const char *statement, int index,
                                 const fmpq_t left, const fmpq_t right, bool holds)
{
    tld_condition *c = &list->conditions[list->count++];
    snprintf(c->statement, sizeof c->statement, "%s", statement);
    for (char *at = c->statement; (at = strstr(at, "_j")) != NULL;)
        at[1] = (char)('1' + index);
    show(c->left, sizeof c->left, left);
    show(c->right, sizeof c->right, right);
    c->holds = holds;
    return c;
}

void tld_condition_less(tld_conditions *list, const char *statement, int index, const fmpz_t left,
                        const fmpz_t right, bool or_equal)
{
    const fmpq a = {*left, 1}, b = {*right, 1}; /* shallow, and only read */
    tld_condition_add(list, statement, index, &a, &b, fmpz_cmp(left, right) < or_equal);
}

/* For display only: tld_closed_form_allows decides. */
static double ratio_threshold(int a, int root)
{
    double R = pow(a, 1.0 / root);
    return (R - 1) / (R - 1.0 / a);
}

void tld_conditions_of_2_4(tld_conditions *list, const tld_domain *domain, const int64_t *point,
                           const fmpz_t lambda, int r)
{
    int m = domain->m;
    fmpq_t exponent, x;
    fmpq_init(exponent);
    fmpq_init(x);
    fmpz_mul_si(fmpq_numref(exponent), lambda, point[m - 1]);
    const fmpz room = r * domain->inner[m - 1];
    bool scaled = !fmpz_is_one(lambda);
    tld_condition_less(list, scaled ? "lambda i_j < r s_j" : "i_j < r s_j", m - 1,
                       fmpq_numref(exponent), &room, false);
    for (int j = 0; j < m - 1; j++) {
        const fmpq side = {domain->inner[j], 1};
        fmpz_mul_si(fmpq_numref(exponent), lambda, point[j]);
        fmpq_div(x, exponent, &side);
        tld_condition *c = tld_condition_add(list, scaled ? "lambda i_j < c s_j" : "i_j < c s_j", j,
                                             exponent, &side, tld_closed_form_allows(x, m, r));
        double least = fmin(ratio_threshold(r, m - 1), m > 2 ? ratio_threshold(2, m - 2) : 1);
        if (r > 1)
            snprintf(c->right, sizeof c->right, "~%.10g", least * (double)domain->inner[j]);
    }
    fmpq_clear(exponent);
    fmpq_clear(x);
}

/* One end of the enclosure. Every step is monotone, and the bracket turns the direction round. */
static double enclose(fmpz_t floor, const tld_transcendental *x, mpfr_prec_t precision, bool upper)
{
    mpfr_rnd_t outer = upper ? MPFR_RNDU : MPFR_RNDD,
               inner = upper == (x->power == 0) ? MPFR_RNDU : MPFR_RNDD;
    mpfr_t value, term;
    mpz_t whole;
    mpfr_inits2(precision, value, term, (mpfr_ptr)NULL);
    mpz_init(whole);
    fmpq_get_mpfr(value, x->radicand, inner);
    mpfr_rootn_ui(value, value, x->root, inner);
    fmpq_get_mpfr(term, x->exponent, inner);
    mpfr_exp(term, term, inner);
    mpfr_mul(value, value, term, inner);
    fmpq_get_mpfr(term, x->scale, inner);
    mpfr_mul(value, value, term, inner);
    if (x->power > 0) {
        mpfr_set_ui(term, 1, outer);
        mpfr_dim(value, term, value, outer);
        mpfr_pow_ui(value, value, x->power, outer);
        fmpz_get_mpz(whole, x->factor);
        mpfr_mul_z(value, value, whole, outer);
    }
    mpfr_get_z(whole, value, MPFR_RNDD);
    fmpz_set_mpz(floor, whole);
    double rough = mpfr_get_d(value, MPFR_RNDN);
    mpz_clear(whole);
    mpfr_clears(value, term, (mpfr_ptr)NULL);
    return rough;
}

double tld_transcendental_floor(fmpz_t floor, const tld_transcendental *x)
{
    fmpz_t upper;
    fmpz_init(upper);
    double rough;
    mpfr_prec_t precision = 32;
    do {
        precision *= 2;
        rough = enclose(floor, x, precision, false);
        enclose(upper, x, precision, true);
    } while (!fmpz_equal(floor, upper));
    fmpz_clear(upper);
    return rough;
}

tld_status tld_paper_threshold(fmpz_t lambda, double *threshold, const tld_setting *setting, int r,
                               tld_error *err)
{
    const tld_polytope *P = tld_setting_placed(setting);
    const fmpq one = {1, 1};
    fmpz_set_si(lambda, -1);
    *threshold = -1;
    if (P->dimension < P->m)
        return TLD_OK;
    tld_ehrhart e;
    tld_ehrhart_init(&e);
    tld_status status = tld_ehrhart_compute(&e, P, err);
    if (status == TLD_OK) {
        fmpz_bin_uiui(lambda, P->m + r, P->m + 1);
        fmpz_mul(lambda, lambda, setting->domain.n);
        fmpz_mul_si(lambda, lambda, P->m + 1);
        fmpq_inv(e.volume, e.volume);
        fmpq_mul_fmpz(e.volume, e.volume, lambda);
        *threshold = tld_transcendental_floor(
            lambda, &(tld_transcendental){&one, &one, e.volume, P->m + 1, 0, NULL});
        fmpz_add_ui(lambda, lambda, 1);
    }
    tld_ehrhart_clear(&e);
    return status;
}

tld_status tld_condition_on_lambda(tld_conditions *list, const tld_setting *setting, int r,
                                   const fmpz_t lambda, tld_error *err)
{
    const fmpz m = setting->domain.m;
    const fmpq given = {*lambda, 1};
    double threshold;
    fmpz_t least;
    fmpz_init(least);
    tld_status status = tld_paper_threshold(least, &threshold, setting, r, err);
    tld_condition_less(list, "m <= lambda", 0, &m, lambda, true);
    tld_condition *c =
        tld_condition_add(list, "e ((m+1) n C(m+r,m+1) / vol P)^(1/(m+1)) <= lambda", 0, &given,
                          &given, threshold > 0 && fmpz_cmp(least, lambda) <= 0);
    snprintf(c->left, sizeof c->left, "~%.10g", threshold > 0 ? threshold : INFINITY);
    fmpz_clear(least);
    return status;
}
