/* The failure rate on the q-ary symmetric channel, on which each position is wrong with some
 * probability. A word fails if the sent message is not in the list. */
#ifndef TORICLD_ERROR_RATE_H
#define TORICLD_ERROR_RATE_H

#include <toricld/decode.h>
#include <toricld/study.h>

TLD_BEGIN_API

#define TLD_MAX_PROBABILITIES 256
/* The usual budget for one plan, in estimated seconds. */
#define TLD_ERROR_RATE_SECONDS 20

/* The probability that more than `radius` of n positions are wrong, rounded up to four digits. It
 * is at least 1e-300, unless it is 0. It also holds for the decimal that `probability` is nearest
 * to. A radius of -1 gives 1. */
tld_status tld_failure_bound(double *bound, int64_t n, int64_t radius, double probability,
                             tld_error *err);

typedef struct {
    size_t size;
    /* The plans, as in tld_trial_request. */
    const char *const *methods;
    size_t method_count;
    const int64_t *rs;
    size_t r_count;
    const fmpq *lambda;
    const tld_plan *plan;

    const double *probabilities;
    size_t probability_count;
    /* The budget of each plan. It is estimated from sizes, so the rows are the same on every
     * machine. With 0, only the bounds are computed. */
    double seconds;
    const tld_solve_options *solve; /* its seed is that of all words */
    bool keeps_finished; /* a call that is cancelled still gives rows, from the words so far */
} tld_error_rate_request;

/* A negative number has no value. */
typedef struct {
    char *method;
    int64_t r, radius;
    char *solution;
    double probability;
    double failure_rate; /* an estimate, which needs decodes */
    /* With 95% confidence, all intervals of a plan hold at once. That assumes that more errors
     * never make failure rarer. */
    double failure_low, failure_high;
    double failure_bound; /* proved, from the radius */
    int64_t decodes;      /* which all rows of the plan share */
} tld_error_rate_row;

/* The rows go by method and r, and then as the probabilities were given. */
typedef struct {
    size_t count;
    tld_error_rate_row *rows;
} tld_error_rates;

tld_status tld_study_error_rates(tld_error_rates **rates, tld_study *study,
                                 const tld_error_rate_request *request, tld_error *err);
void tld_error_rates_free(tld_error_rates *rates);

TLD_END_API

#endif
