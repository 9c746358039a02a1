/* Failure rates over methods, multiplicities and probabilities, as rows. */
#include <toricld/error_rate.h>

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "calc/methods/planner.h"
#include "decode/experiment/slope.h"
#include "decode/experiment/tail.h"
#include "decode/experiment/words.h"
#include "study/plan.h"
#include "study/rows.h"

/* What a word costs beside its decode, in seconds: in all, and for each position. */
#define WORD_SECONDS 1e-4
#define POSITION_SECONDS 5e-7
#define MOST_WORDS 1e12

typedef struct {
    tld_error_rates *rates;
    size_t capacity;
    tld_study *study;
    const tld_error_rate_request *request;
    tld_slope slope;
} job;

static tld_status count_failures(int64_t *failures, void *sender, int64_t errors, int64_t first,
                                 int64_t count, tld_error *err)
{
    tld_sent *words = tld_allocate(count, sizeof *words);
    if (!words)
        return TLD_FAIL_MEMORY(err);
    for (int64_t i = 0; i < count; i++)
        words[i] = (tld_sent){.errors = errors, .number = first + i};
    tld_status status = tld_send_words(words, count, sender, err);
    *failures = 0;
    for (int64_t i = 0; i < count; i++)
        *failures += !words[i].recovered;
    free(words);
    return status;
}

/* 0, with a notice, if they are too few to start on. */
static int64_t words_in_budget(const job *j, const tld_plan *plan, const char *name)
{
    const tld_error_rate_request *q = j->request;
    tld_cost cost;
    tld_error why;
    if (q->seconds == 0)
        return 0;
    if (tld_plan_cost(&cost, plan, j->study->setting, q->solve, &why) != TLD_OK) {
        TLD_NOTICE("%s at r = %d has only its bound: %s", name, plan->r, why.message);
        return 0;
    }
    double each = cost.work + WORD_SECONDS + POSITION_SECONDS * (double)j->slope.n;
    int64_t words = (int64_t)fmin(q->seconds / each, MOST_WORDS),
            least = tld_slope_least_words(j->slope.n);
    if (words >= least)
        return words;
    TLD_NOTICE("%s at r = %d has only its bound: a first estimate needs a budget of %.0f s", name,
               plan->r, floor(each * (double)least) + 1);
    return 0;
}

static tld_status measure(job *j, const tld_plan *plan, const char *name, tld_error *err)
{
    const tld_error_rate_request *q = j->request;
    int64_t most = words_in_budget(j, plan, name);
    if (most == 0)
        return tld_poll(err);
    tld_experiment x = {.channel = TLD_CHANNEL_RANDOM, .seed = q->solve->seed, .solve = *q->solve};
    tld_sender sender = {.experiment = &x};
    TLD_TRY(tld_study_code(&sender.code, j->study, err));
    TLD_TRY(tld_decoder_make(&sender.decoder, sender.code, plan, err));
    tld_status status = tld_slope_measure(&j->slope, q->probabilities, q->probability_count, most,
                                          count_failures, &sender, err);
    tld_decoder_release(sender.decoder);
    if (tld_slope_falls(&j->slope))
        TLD_NOTICE("%s at r = %d fails less often with more errors, so its rates have no interval "
                   "but from 0 to the bound",
                   name, plan->r);
    return status;
}

static tld_status add_row(job *j, const tld_plan *plan, const char *name, double probability,
                          tld_error *err)
{
    tld_error_rates *R = j->rates;
    tld_error_rate_row *rows = tld_reserve(R->rows, &j->capacity, R->count + 1, sizeof *rows);
    if (!rows)
        return TLD_FAIL_MEMORY(err);
    R->rows = rows;
    tld_error_rate_row *row = &rows[R->count++];
    *row = (tld_error_rate_row){
        .r = plan->r, .radius = j->slope.points[0].errors, .probability = probability};
    TLD_TRY(tld_failure_bound(&row->failure_bound, j->slope.n, row->radius, probability, err));
    tld_slope_rate(row, &j->slope);
    /* A search finds what is within its radius, and nothing else. */
    if (tld_method_about(plan->method)->any_radius)
        row->failure_rate = row->failure_low = row->failure_high =
            tld_binomial_tail(j->slope.n, row->radius, probability);
    if (row->failure_low < TLD_LEAST_RATE)
        row->failure_low = 0;
    if (row->failure_rate > 0 && row->failure_rate < TLD_LEAST_RATE)
        row->failure_rate = 0;
    row->failure_high = fmax(row->failure_high, fmin(row->failure_bound, TLD_LEAST_RATE));
    TLD_TRY(tld_text_set(&row->method, err, "%s", name));
    return tld_text_set(&row->solution, err, "%s",
                        j->request->solve->random_solution ? "random" : "default");
}

static tld_status run_plan(void *context, const tld_plan *plan, const char *name, tld_error *err)
{
    job *j = context;
    const tld_error_rate_request *q = j->request;
    TLD_TRY(tld_plan_check(plan, j->study->setting, err));
    tld_slope_init(&j->slope, fmpz_get_si(j->study->setting->domain.n),
                   plan->guaranteed ? fmpz_get_si(plan->radius) : -1);
    tld_status status =
        tld_method_about(plan->method)->any_radius ? TLD_OK : measure(j, plan, name, err);
    bool kept = status == TLD_OK || (status == TLD_ERROR_CANCELLED && q->keeps_finished);
    for (size_t i = 0; kept && i < q->probability_count; i++)
        TLD_TRY(add_row(j, plan, name, q->probabilities[i], err));
    return status;
}

static tld_status check(const tld_error_rate_request *q, const tld_study *study, tld_error *err)
{
    if (q->probability_count < 1 || q->probability_count > TLD_MAX_PROBABILITIES)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "give from 1 to %d probabilities",
                        TLD_MAX_PROBABILITIES);
    for (size_t i = 0; i < q->probability_count; i++)
        TLD_TRY(tld_failure_bound(&(double){0}, 1, -1, q->probabilities[i], err));
    if (!(q->seconds >= 0))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the budget must not be negative");
    return tld_check_length(fmpz_get_d(study->setting->domain.n), err);
}

tld_status tld_study_error_rates(tld_error_rates **rates, tld_study *study,
                                 const tld_error_rate_request *request, tld_error *err)
{
    tld_error_rate_request q;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    TLD_TRY(check(&q, study, err));
    q.solve = tld_solve_or_default(q.solve);
    job j = {.rates = tld_allocate(1, sizeof *j.rates), .study = study, .request = &q};
    if (!j.rates)
        return TLD_FAIL_MEMORY(err);
    tld_plans plans = {q.methods, q.method_count, q.rs, q.r_count, q.lambda, q.plan, NULL};
    tld_status status = tld_each_plan(study, &plans, run_plan, &j, err);
    if (status == TLD_OK || (q.keeps_finished && status != TLD_ERROR_MEMORY))
        *rates = j.rates;
    else
        tld_error_rates_free(j.rates);
    return status;
}

void tld_error_rates_free(tld_error_rates *rates)
{
    if (!rates)
        return;
    for (size_t i = 0; i < rates->count; i++) {
        free(rates->rows[i].method);
        free(rates->rows[i].solution);
    }
    free(rates->rows);
    free(rates);
}
