#include <toricld/trial.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <flint/ulong_extras.h>
#include <gsl/gsl_cdf.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"
#include "calc/methods/planner.h"
#include "decode/experiment/trial.h"
#include "decode/experiment/words.h"
#include "decode/experiment/worst.h"
#include "decode/list/decoder.h"

/* The most points that are measured on each side of the located threshold. */
#define FLANK 4
/* A descent ends within the length over RESOLUTION, and so has at most DESCENT points. */
#define RESOLUTION 500
#define DESCENT 11

typedef struct {
    tld_sender sender;
    const tld_plan *plan;
    tld_sent *words; /* room for the trials of a point, and for two */
    size_t decodes, planned;
    tld_stage *stage;
    tld_outcome outcome;
} run;

void tld_outcome_release(tld_outcome *outcome)
{
    free(outcome->points);
    free(outcome->missed_word);
    free(outcome->failed_word);
    *outcome = (tld_outcome){0};
}

size_t tld_trial_decodes(size_t n, size_t trials)
{
    return FLINT_BIT_COUNT(n + 1) + (2 * FLANK + 1) * trials;
}

static tld_status keep_word(tld_elem **word, size_t *errors, uint64_t *seed, const run *r,
                            const tld_sent *sent, tld_error *err)
{
    const tld_code *code = r->sender.code;
    if (!*word)
        *word = tld_allocate(tld_code_length(code) + tld_code_dimension(code), sizeof **word);
    *errors = sent->errors;
    *seed = tld_word_seed(&r->sender, sent);
    return *word ? tld_make_word(*word, &r->sender, sent, err) : TLD_FAIL_MEMORY(err);
}

static tld_status make_truth(tld_sender *sender, size_t errors, tld_error *err)
{
    const tld_setting *setting = tld_code_setting(sender->code);
    const fmpz radius = (fmpz)errors;
    tld_plan plan;
    tld_plan_init(&plan);
    tld_status status = tld_plan_search(&plan, setting, &radius, err);
    if (status == TLD_OK)
        status = tld_decoder_make(&sender->truth, sender->code, &plan, err);
    tld_plan_clear(&plan);
    return status;
}

/* Sends the first words of r->words, and keeps those that failed. */
static tld_status dispatch(run *r, size_t count, tld_error *err)
{

    tld_outcome *o = &r->outcome;
    TLD_TRY(tld_send_words(r->words, count, &r->sender, err));
    for (const tld_sent *w = r->words; w < r->words + count; w++) {
        if (!w->recovered && w->promised && !o->missed_word)
            TLD_TRY(keep_word(&o->missed_word, &o->missed_errors, &o->missed_seed, r, w, err));
        if (!w->recovered && (!o->failed_word || w->errors < o->failed_errors))
            TLD_TRY(keep_word(&o->failed_word, &o->failed_errors, &o->failed_seed, r, w, err));
    }
    r->decodes += count;
    tld_advance(r->stage, (double)r->decodes, (double)r->planned);
    return TLD_OK;
}

/* Sends words until the point has this many, and adds what happened to its sums. */
static tld_status send_words(tld_measurement *point, run *r, size_t trials, tld_error *err)
{
    size_t count = trials - point->trials;
    for (size_t i = 0; i < count; i++)
        r->words[i] = (tld_sent){.errors = point->errors, .number = point->trials++};
    TLD_TRY(dispatch(r, count, err));
    for (const tld_sent *w = r->words; w < r->words + count; w++) {
        point->recovered += w->recovered;
        point->whole_lists += w->whole;
        point->seconds += w->seconds;
        point->mean_list += (double)w->listed;
        point->max_list = FLINT_MAX(point->max_list, w->listed);
    }
    return TLD_OK;
}

/* The words go in rounds, so that there is progress to report. */
static tld_status fill_point(tld_measurement *p, run *r, tld_error *err)
{
    const tld_experiment *x = r->sender.experiment;
    size_t round = 4 * (size_t)FLINT_MAX(1, x->solve.threads);
    tld_status status = x->compare_lists ? make_truth(&r->sender, p->errors, err) : TLD_OK;
    if (status == TLD_OK && x->settled_after)
        status = send_words(p, r, FLINT_MIN(x->settled_after, x->trials), err);
    bool settled = p->trials > 0 && p->recovered % p->trials == 0;
    while (status == TLD_OK && !settled && p->trials < x->trials)
        status = send_words(p, r, FLINT_MIN(p->trials + round, x->trials), err);
    tld_decoder_release(r->sender.truth);
    r->sender.truth = NULL;
    return status;
}

/* The lower end of the Clopper-Pearson interval, by bisection. The inverse in GSL fails to converge
 * for counts as small as 258 of 260, and would abort. */
static double lower_end(double successes, double failures)
{
    double low = 0, high = successes / (successes + failures);
    for (int bit = 0; successes > 0 && bit < 50; bit++) {
        double middle = (low + high) / 2;
        if (gsl_cdf_beta_P(middle, successes, failures + 1) < 0.025)
            low = middle;
        else
            high = middle;
    }
    return low;
}

/* Measures a point in its place in the outcome, unless it is there already. */
static tld_status measure(tld_measurement *point, run *r, size_t errors, tld_error *err)
{
    tld_outcome *o = &r->outcome;
    size_t at = 0;
    while (at < o->count && o->points[at].errors < errors)
        at++;
    if (at == o->count || o->points[at].errors != errors) {
        tld_measurement p = {.errors = errors};
        TLD_TRY(fill_point(&p, r, err));
        double yes = (double)p.recovered, no = (double)(p.trials - p.recovered);
        p.rate_low = lower_end(yes, no);
        p.rate_high = 1 - lower_end(no, yes);
        p.mean_list /= yes + no;
        p.seconds /= yes + no;
        memmove(o->points + at + 1, o->points + at, (o->count++ - at) * sizeof p);
        o->points[at] = p;
    }
    *point = o->points[at];
    return TLD_OK;
}

/* Where the threshold should be, or -1. Only two channels have an estimate of their own. */
static tld_status expect(int64_t *errors, const run *r, tld_error *err)
{
    const tld_experiment *x = r->sender.experiment;
    fmpz typical[2] = {-1, -1}; /* they are at most n, so they need no clearing */
    if (x->from_estimate)
        TLD_TRY(
            tld_plan_typical(typical, typical + 1, r->plan, tld_code_setting(r->sender.code), err));
    *errors = typical[x->solve.random_solution];
    if (r->sender.aim)
        *errors = FLINT_MIN(*errors, (int64_t)r->sender.aim->weight - 1);
    return TLD_OK;
}

/* Narrows the interval by a word at each of two numbers of errors, or at one if they are equal. */
static tld_status probe(int64_t *good, int64_t *bad, run *r, int64_t low, int64_t high,
                        tld_error *err)
{
    size_t count = low < high ? 2 : 1;
    r->words[0] = (tld_sent){.errors = (size_t)low};
    r->words[1] = (tld_sent){.errors = (size_t)high};
    TLD_TRY(dispatch(r, count, err));
    for (size_t i = 0; i < count && (int64_t)r->words[i].errors < *bad; i++) {
        if (r->words[i].recovered)
            *good = (int64_t)r->words[i].errors;
        else
            *bad = (int64_t)r->words[i].errors;
    }
    return TLD_OK;
}

/* With single words: by bisection, or else on both sides of the estimate and then in thirds, two
 * words at a time. */
static tld_status locate(int64_t *good, run *r, tld_error *err)
{
    int64_t bad = (int64_t)tld_code_length(r->sender.code) + 1, at;
    TLD_TRY(expect(&at, r, err));
    if (at >= 0 && FLINT_MAX(at, *good) + 1 < bad)
        TLD_TRY(probe(good, &bad, r, FLINT_MAX(at, *good + 1), FLINT_MAX(at, *good) + 1, err));
    while (bad - *good > 1) {
        int64_t third = (bad - *good + 1) / 3, middle = (*good + bad) / 2;
        TLD_TRY(r->sender.experiment->from_estimate
                    ? probe(good, &bad, r, *good + third, bad - third, err)
                    : probe(good, &bad, r, middle, middle, err));
    }
    return TLD_OK;
}

static bool half_succeed(const tld_measurement *p)
{
    return 2 * p->recovered >= p->trials;
}

/* The closest that measured points come. */
static int64_t resolution(const run *r)
{
    return 1 + (int64_t)tld_code_length(r->sender.code) / RESOLUTION;
}

/* The points of a flank lie further and further apart. */
static int64_t flank_step(const run *r, int64_t number)
{
    return resolution(r) * (1 + number * number);
}

/* Measures from the located threshold down, until all words of a point succeed. `last` is the
 * lowest point. */
static tld_status measure_below(tld_measurement *last, run *r, int64_t at, int64_t guarantee,
                                tld_error *err)
{
    for (int64_t i = 0; i < FLANK && at >= 0; i++) {
        TLD_TRY(measure(last, r, at, err));
        if (last->recovered == last->trials)
            break;
        at = FLINT_MAX(guarantee, at - flank_step(r, i));
    }
    return TLD_OK;
}

/* Likewise upwards, until all words of a point fail. */
static tld_status measure_above(run *r, int64_t at, tld_error *err)
{
    for (int64_t i = 0; i < FLANK && at <= (int64_t)tld_code_length(r->sender.code); i++) {
        tld_measurement p;
        TLD_TRY(measure(&p, r, at, err));
        if (p.recovered == 0)
            break;
        at += flank_step(r, i);
    }
    return TLD_OK;
}

/* Where success fades slowly, a lucky word can lead the search far past the threshold. This bisects
 * with whole points, down from one at which most words fail. */
static tld_status descend(run *r, int64_t good, int64_t bad, tld_error *err)
{
    while (bad - good > resolution(r)) {
        tld_measurement p;
        TLD_TRY(measure(&p, r, (good + bad) / 2, err));
        if (half_succeed(&p))
            good = (int64_t)p.errors;
        else
            bad = (int64_t)p.errors;
    }
    return TLD_OK;
}

/* Locates the threshold with single words, and then measures whole points on both sides of it. */
static tld_status search(run *r, int64_t guarantee, tld_error *err)
{
    int64_t located = guarantee;
    tld_measurement lowest = {.trials = 1}; /* a failure, if nothing at all is decoded */
    TLD_TRY(locate(&located, r, err));
    TLD_TRY(measure_below(&lowest, r, located, guarantee, err));
    if (located >= 0 && !half_succeed(&lowest))
        TLD_TRY(descend(r, guarantee, (int64_t)lowest.errors, err));
    bool covered = lowest.recovered == lowest.trials && r->sender.experiment->settled_after;
    if (guarantee >= 0 && !covered)
        TLD_TRY(measure(&lowest, r, guarantee, err));
    return measure_above(r, located + 1, err);
}

static tld_status conduct(run *r, const int64_t *errors, size_t count, tld_error *err)
{
    tld_sender *s = &r->sender;
    tld_outcome *o = &r->outcome;
    tld_measurement p;
    TLD_TRY(tld_decoder_make(&s->decoder, s->code, r->plan, err));
    if (s->experiment->channel == TLD_CHANNEL_WORST)
        TLD_TRY(tld_aim_new(&s->aim, s->code, r->plan, err));
    for (size_t i = 0; i < count; i++)
        TLD_TRY(measure(&p, r, errors[i], err));
    /* An exhaustive search never fails, so it has no threshold to find. */
    if (tld_method_about(r->plan->method)->any_radius)
        return count ? TLD_OK : measure(&p, r, fmpz_get_ui(r->plan->radius), err);
    if (count == 0)
        TLD_TRY(search(r, fmpz_get_si(r->plan->radius), err));
    for (size_t i = 0; i < o->count && half_succeed(&o->points[i]); i++)
        o->threshold = (int64_t)o->points[i].errors;
    return TLD_OK;
}

tld_status tld_trial_run(tld_outcome *outcome, const tld_code *code, const tld_plan *plan,
                         const tld_experiment *experiment, const int64_t *errors, size_t count,
                         tld_error *err)
{
    size_t n = tld_code_length(code), trials = experiment->trials;
    if (trials < 1 || trials > TLD_MAX_TRIALS)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the number of trials must be from 1 to %d",
                        TLD_MAX_TRIALS);
    for (size_t i = 0; i < count; i++)
        if (errors[i] < 0 || (size_t)errors[i] > n)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "the number of errors must be from 0 to n = %zu",
                            n);
    TLD_STAGE(stage, experiment->stage ? experiment->stage : "trials", experiment->progress);
    run r = {
        .stage = &stage,
        .sender = {.code = code, .experiment = experiment},
        .plan = plan,
        .words = tld_allocate(trials + 1, sizeof(tld_sent)),
        .planned = count ? count * trials : tld_trial_decodes(n, trials),
        .outcome = {.points = tld_allocate(count + 2 * (size_t)FLANK + DESCENT + 1,
                                           sizeof(tld_measurement)),
                    .threshold = -1},
    };
    tld_status status =
        r.words && r.outcome.points ? conduct(&r, errors, count, err) : TLD_FAIL_MEMORY(err);
    tld_decoder_release(r.sender.decoder);
    tld_aim_free(r.sender.aim);
    free(r.words);
    if (status == TLD_OK || (status == TLD_ERROR_CANCELLED && experiment->keeps_finished))
        *outcome = r.outcome;
    else
        tld_outcome_release(&r.outcome);
    return status;
}
