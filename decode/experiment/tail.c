#include "decode/experiment/tail.h"

#include <math.h>
#include <stdio.h>

#include <mpfr.h>

#include <toricld/error_rate.h>

#include "base/fail.h"

#define PRECISION 128
#define DIGITS 4

/* The probability of exactly e events, where `yes` and `no` are rounded the same way. */
static void binomial_term(mpfr_t term, int64_t n, int64_t e, const mpfr_t yes, const mpfr_t no,
                          mpfr_rnd_t way)
{
    mpfr_rnd_t other = way == MPFR_RNDU ? MPFR_RNDD : MPFR_RNDU;
    MPFR_DECL_INIT(part, PRECISION);
    mpfr_set_si(term, n + 1, way);
    mpfr_lngamma(term, term, way);
    for (int side = 0; side < 2; side++) {
        long count = side ? n - e : e;
        mpfr_set_si(part, count + 1, way);
        mpfr_lngamma(part, part, other);
        mpfr_sub(term, term, part, way);
        mpfr_log(part, side ? no : yes, way);
        mpfr_mul_si(part, part, count, way);
        mpfr_add(term, term, part, way);
    }
    mpfr_exp(term, term, way);
}

/* The probability of at least e events, for an e past which the terms fall. So none of those that
 * are left out exceeds the last. */
static void falling_sum(mpfr_t sum, int64_t n, int64_t e, double p, bool of_others, mpfr_rnd_t way)
{
    MPFR_DECL_INIT(odds, PRECISION);
    MPFR_DECL_INIT(term, PRECISION);
    MPFR_DECL_INIT(given, PRECISION);
    MPFR_DECL_INIT(rest, PRECISION);
    mpfr_set_d(given, p, way);
    mpfr_ui_sub(rest, 1, given, way);
    binomial_term(term, n, e, of_others ? rest : given, of_others ? given : rest, way);
    if (of_others) {
        mpfr_div(odds, rest, given, way);
    } else {
        mpfr_ui_sub(rest, 1, given, way == MPFR_RNDU ? MPFR_RNDD : MPFR_RNDU);
        mpfr_div(odds, given, rest, way);
    }
    mpfr_set(sum, term, way);
    for (; e < n && mpfr_cmp_d(term, 0) > 0 && mpfr_get_exp(term) > mpfr_get_exp(sum) - 80 &&
           mpfr_get_exp(term) > -2000;
         e++) {
        mpfr_mul(term, term, odds, way);
        mpfr_mul_si(term, term, n - e, way);
        mpfr_div_si(term, term, e + 1, way);
        mpfr_add(sum, sum, term, way);
    }
    mpfr_mul_si(term, term, way == MPFR_RNDU ? n - e : 0, way);
    mpfr_add(sum, sum, term, way);
}

double tld_binomial_tail(int64_t n, int64_t t, double p)
{
    if (t < 0 || t >= n || p <= 0 || p >= 1)
        return t < 0 || (t < n && p >= 1);
    MPFR_DECL_INIT(sum, PRECISION);
    mpfr_set_d(sum, p, MPFR_RNDN);
    mpfr_mul_si(sum, sum, n + 1, MPFR_RNDN); /* exact */
    if (mpfr_cmp_si(sum, t + 1) <= 0) {
        falling_sum(sum, n, t + 1, p, false, MPFR_RNDU);
    } else {
        falling_sum(sum, n, n - t, p, true, MPFR_RNDD);
        mpfr_ui_sub(sum, 1, sum, MPFR_RNDU);
    }
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return fmin(1, mpfr_get_d(sum, MPFR_RNDU));
}

/* The double that is nearest to the next larger decimal, and so is not below x. */
static double rounded_up(double x)
{
    MPFR_DECL_INIT(exact, 53);
    char digits[DIGITS + 4], text[32];
    mpfr_exp_t exponent;
    mpfr_set_d(exact, x, MPFR_RNDN);
    mpfr_get_str(digits, &exponent, 10, DIGITS, exact, MPFR_RNDU);
    snprintf(text, sizeof text, "%se%d", digits, (int)exponent - DIGITS);
    mpfr_set_str(exact, text, 10, MPFR_RNDN);
    return mpfr_get_d(exact, MPFR_RNDN);
}

tld_status tld_failure_bound(double *bound, int64_t n, int64_t radius, double probability,
                             tld_error *err)
{
    if (!(probability >= 0 && probability <= 1))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a probability is from 0 to 1");
    if (n < 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the length must be positive");
    TLD_TRY(tld_check_length((double)n, err));
    double tail = tld_binomial_tail(n, radius, probability > 0 ? nextafter(probability, 1) : 0);
    *bound = tail == 0 ? 0 : tail < TLD_LEAST_RATE ? TLD_LEAST_RATE : rounded_up(tail);
    return TLD_OK;
}
