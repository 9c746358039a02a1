#include <toricld/trial.h>

#include <stdlib.h>
#include <string.h>

#include <flint/ulong_extras.h>
#include <gsl/gsl_cdf.h>

#include "base/clock.h"
#include "base/fail.h"
#include "base/memory.h"
#include "base/random.h"

/* The most points that are measured on each side of the located threshold. */
#define FLANK 4

typedef struct {
    const tld_code *code;
    const tld_experiment *experiment;
    tld_decoder *decoder, *truth; /* the second is exhaustive, for this many errors */
    size_t truth_errors;
    tld_elem *message, *word;
    size_t decodes, planned;
    tld_outcome outcome;
} run;

void tld_outcome_clear(tld_outcome *outcome)
{
    free(outcome->points);
    free(outcome->missed_word);
    *outcome = (tld_outcome){0};
}

size_t tld_trial_decodes(size_t n, size_t trials)
{
    return FLINT_BIT_COUNT(n + 1) + (2 * FLANK + 1) * trials;
}

static tld_status keep_missed_word(run *r, size_t errors, uint64_t seed, tld_error *err)
{
    size_t bytes = tld_code_length(r->code) * sizeof *r->word;
    r->outcome.missed_word = malloc(bytes);
    if (!r->outcome.missed_word)
        return TLD_FAIL_MEMORY(err);
    memcpy(r->outcome.missed_word, r->word, bytes);
    r->outcome.missed_errors = errors;
    r->outcome.missed_seed = seed;
    return TLD_OK;
}

/* Both lists are checked against the word, so their lengths tell whether they are equal. */
static tld_status compare_lists(tld_measurement *point, run *r, size_t listed, tld_error *err)
{
    const tld_setting *setting = tld_code_setting(r->code);
    tld_status status = TLD_OK;
    if (!r->truth || r->truth_errors != point->errors) {
        const fmpz errors = (fmpz)(r->truth_errors = point->errors);
        tld_plan plan;
        tld_plan_init(&plan);
        tld_decoder_free(r->truth);
        r->truth = NULL;
        status = tld_plan_compute(&plan, setting, TLD_METHOD_EXHAUSTIVE, 1, NULL, err);
        if (status == TLD_OK)
            status = tld_plan_set_radius(&plan, setting, &errors, err);
        if (status == TLD_OK)
            status = tld_decoder_new(&r->truth, r->code, &plan, err);
        tld_plan_clear(&plan);
    }
    tld_list all = {0};
    TLD_TRY(status);
    TLD_TRY(tld_decode(&all, r->truth, r->word, point->errors, &r->experiment->solve, err));
    point->whole_lists += all.count == listed;
    tld_list_clear(&all);
    return TLD_OK;
}

/* Sends one more word, and adds what happened to the sums in `point`. */
static tld_status send_word(tld_measurement *point, run *r, bool probing, tld_error *err)
{
    const tld_experiment *x = r->experiment;
    tld_solve_options solve = x->solve;
    /* 52 bits, so that a user can pass the seed on in any format. */
    uint64_t seed = tld_seed_derive(tld_seed_derive(x->seed, point->errors), point->trials++) >> 12;
    solve.seed = seed;
    TLD_TRY(tld_random_message(r->message, r->code, ~seed - 1, err));
    TLD_TRY(tld_encode(r->word, r->code, r->message, err));
    TLD_TRY(tld_corrupt(r->word, r->code, x->channel, point->errors, seed, err));

    tld_list list;
    double start = tld_now();
    TLD_TRY(tld_decode(&list, r->decoder, r->word, point->errors, &solve, err));
    point->seconds += tld_now() - start;
    bool recovered = false, promised = list.complete;
    for (size_t i = 0; i < list.count; i++)
        recovered |= memcmp(list.entries[i].message, r->message,
                            tld_code_dimension(r->code) * sizeof *r->message) == 0;
    point->recovered += recovered;
    point->mean_list += (double)list.count;
    point->max_list = FLINT_MAX(point->max_list, list.count);
    size_t listed = list.count;
    tld_list_clear(&list);
    if (x->compare_lists && !probing)
        TLD_TRY(compare_lists(point, r, listed, err));

    if (x->progress.report)
        x->progress.report(x->progress.context, "trials",
                           (double)++r->decodes / (double)r->planned);
    bool bug = promised && !recovered && !r->outcome.missed_word;
    return bug ? keep_missed_word(r, point->errors, seed, err) : TLD_OK;
}

/* The lower end of the Clopper-Pearson interval, by bisection. The inverse in GSL fails to converge
 * for counts as small as 258 of 260, and would abort. */
static double lower_end(double successes, double failures)
{
    double low = 0, high = successes / (successes + failures);
    for (int bit = 0; successes > 0 && bit < 50; bit++) {
        double middle = (low + high) / 2;
        *(gsl_cdf_beta_P(middle, successes, failures + 1) < 0.025 ? &low : &high) = middle;
    }
    return low;
}

/* Measures a point in its place in the outcome, unless it is there already. */
static tld_status measure(size_t *recovered, run *r, size_t errors, tld_error *err)
{
    tld_outcome *o = &r->outcome;
    size_t at = 0;
    while (at < o->count && o->points[at].errors < errors)
        at++;
    if (at == o->count || o->points[at].errors != errors) {
        tld_measurement p = {.errors = errors};
        while (p.trials < r->experiment->trials)
            TLD_TRY(send_word(&p, r, false, err));
        double yes = (double)p.recovered, no = (double)(p.trials - p.recovered);
        p.rate_low = lower_end(yes, no);
        p.rate_high = 1 - lower_end(no, yes);
        p.mean_list /= yes + no;
        p.seconds /= yes + no;
        memmove(o->points + at + 1, o->points + at, (o->count++ - at) * sizeof p);
        o->points[at] = p;
    }
    *recovered = o->points[at].recovered;
    return TLD_OK;
}

static tld_status search(run *r, int64_t guarantee, tld_error *err)
{
    int64_t n = (int64_t)tld_code_length(r->code), good = guarantee;
    size_t recovered;
    if (guarantee >= 0)
        TLD_TRY(measure(&recovered, r, guarantee, err));
    for (int64_t bad = n + 1; bad - good > 1;) {
        tld_measurement probe = {.errors = (good + bad) / 2};
        TLD_TRY(send_word(&probe, r, true, err));
        *(probe.recovered ? &good : &bad) = (int64_t)probe.errors;
    }
    /* Outwards in growing steps, until all words succeed below and all fail above. */
    recovered = 0;
    for (int64_t i = 0, at = good; i < FLANK && at >= 0 && recovered < r->experiment->trials; i++) {
        TLD_TRY(measure(&recovered, r, at, err));
        at = FLINT_MAX(guarantee, at - (1 + n / 500) * (1 + i * i));
    }
    recovered = 1;
    for (int64_t i = 0, at = good + 1; i < FLANK && at <= n && recovered > 0; i++) {
        TLD_TRY(measure(&recovered, r, at, err));
        at += (1 + n / 500) * (1 + i * i);
    }
    return TLD_OK;
}

tld_status tld_trial(tld_outcome *outcome, const tld_code *code, const tld_plan *plan,
                     const tld_experiment *experiment, const int64_t *errors, size_t count,
                     tld_error *err)
{
    size_t n = tld_code_length(code), trials = experiment->trials, recovered;
    if (trials < 1 || trials > TLD_MAX_TRIALS)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the number of trials must be from 1 to %d",
                        TLD_MAX_TRIALS);
    for (size_t i = 0; i < count; i++)
        if (errors[i] < 0 || (size_t)errors[i] > n)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "the number of errors must be from 0 to n = %zu",
                            n);
    run r = {
        .code = code,
        .experiment = experiment,
        .message = tld_allocate(tld_code_dimension(code), sizeof(tld_elem)),
        .word = tld_allocate(n, sizeof(tld_elem)),
        .planned = count ? count * trials : tld_trial_decodes(n, trials),
        .outcome = {.points = tld_allocate(count + 2 * (size_t)FLANK + 1, sizeof(tld_measurement)),
                    .threshold = -1},
    };
    tld_status status = r.message && r.word && r.outcome.points
                            ? tld_decoder_new(&r.decoder, code, plan, err)
                            : TLD_FAIL_MEMORY(err);
    /* A search never fails, so it has no threshold to find. */
    if (status == TLD_OK && count == 0 && tld_method_about(plan->method)->any_radius)
        status = measure(&recovered, &r, fmpz_get_ui(plan->radius), err);
    else if (status == TLD_OK && count == 0)
        status = search(&r, fmpz_get_si(plan->radius), err);
    for (size_t i = 0; status == TLD_OK && i < count; i++)
        status = measure(&recovered, &r, errors[i], err);
    for (size_t i = 0; i < r.outcome.count && 2 * r.outcome.points[i].recovered >= trials; i++)
        r.outcome.threshold = (int64_t)r.outcome.points[i].errors;
    if (tld_method_about(plan->method)->any_radius)
        r.outcome.threshold = -1;
    tld_decoder_free(r.decoder);
    tld_decoder_free(r.truth);
    free(r.message);
    free(r.word);
    if (status == TLD_OK)
        *outcome = r.outcome;
    else
        tld_outcome_clear(&r.outcome);
    return status;
}
