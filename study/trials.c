/* Trials over methods, multiplicities and channels, as rows. */
#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "calc/radius/balance.h"
#include "decode/experiment/trial.h"
#include "study/plan.h"
#include "study/rows.h"

/* The trials of one plan on one channel. A failure has no word if there is none. */
typedef struct series {
    char method[32];
    tld_plan plan;
    tld_failure failed, missed;
    struct series *next;
    tld_trial_row rows[];
} series;

struct tld_trials {
    series *first, **end;
    size_t count, capacity;
    tld_trial_row **rows;
};

typedef struct {
    tld_trials *trials;
    const tld_code *code;
    const tld_trial_request *request;
    const char *method;
    const tld_plan *plan;
} job;

static tld_status add_row(const job *j, tld_trial_row *row, const tld_measurement *p,
                          const tld_outcome *outcome, const tld_experiment *x, tld_error *err)
{
    tld_trials *T = j->trials;
    tld_trial_row **rows =
        (tld_trial_row **)tld_reserve((void *)T->rows, &T->capacity, T->count + 1, sizeof(void *));
    if (!rows)
        return TLD_FAIL_MEMORY(err);
    T->rows = rows;
    rows[T->count++] = row;
    *row = (tld_trial_row){.r = j->plan->r,
                           .radius = fmpz_get_si(j->plan->radius),
                           .threshold = j->request->error_count ? -1 : outcome->threshold,
                           .errors = (int64_t)p->errors,
                           .trials = (int64_t)p->trials,
                           .recovered = (int64_t)p->recovered,
                           .rate = (double)p->recovered / (double)p->trials,
                           .rate_low = p->rate_low,
                           .rate_high = p->rate_high,
                           .mean_list = p->mean_list,
                           .max_list = (int64_t)p->max_list,
                           .seconds = p->seconds,
                           .whole_lists = x->compare_lists ? (int64_t)p->whole_lists : -1,
                           .first_failure =
                               outcome->failed_word ? (int64_t)outcome->failed_errors : -1};
    TLD_TRY(tld_text_set(&row->method, err, "%s", j->method));
    TLD_TRY(tld_text_set(&row->channel, err, "%s", tld_channel_name(x->channel)));
    return tld_text_set(&row->solution, err, "%s", x->solve.random_solution ? "random" : "default");
}

/* It takes the words out of the outcome. */
static tld_status add_series(const job *j, tld_outcome *outcome, const tld_experiment *x,
                             tld_error *err)
{
    series *s = tld_allocate(1, sizeof *s + outcome->count * sizeof *s->rows);
    if (!s)
        return TLD_FAIL_MEMORY(err);
    *j->trials->end = s;
    j->trials->end = &s->next;
    snprintf(s->method, sizeof s->method, "%s", j->method);
    tld_plan_init(&s->plan);
    tld_plan_set(&s->plan, j->plan);
    s->failed = (tld_failure){
        s->method, &s->plan, x->channel, outcome->failed_word, outcome->failed_errors, x->solve};
    s->failed.solve.seed = outcome->failed_seed;
    s->missed = (tld_failure){
        s->method, &s->plan, x->channel, outcome->missed_word, outcome->missed_errors, x->solve};
    s->missed.solve.seed = outcome->missed_seed;
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < outcome->count; i++)
        status = add_row(j, s->rows + i, outcome->points + i, outcome, x, err);
    outcome->failed_word = outcome->missed_word = NULL;
    return status;
}

static tld_status run_channel(const job *j, tld_channel channel, tld_error *err)
{
    const tld_trial_request *q = j->request;
    tld_experiment x = {.channel = channel,
                        .trials = q->trials,
                        .seed = q->solve->seed,
                        .solve = *q->solve,
                        .compare_lists = q->whole_lists,
                        .from_estimate = !q->by_bisection,
                        .settled_after = q->settled_after,
                        .keeps_finished = true};
    x.solve.random_solution |= q->worst_at_random && channel == TLD_CHANNEL_WORST;
    if (channel == TLD_CHANNEL_WORST && j->plan->exists && !x.solve.random_solution && !q->plan)
        TLD_NOTICE("with the default solution this is not the worst case; add --solution random, "
                   "as a guarantee must hold for every solution");

    char name[96];
    snprintf(name, sizeof name, "%s r=%d %s: trials", j->method, j->plan->r,
             tld_channel_name(channel));
    x.stage = name;
    tld_outcome outcome = {0};
    tld_status status =
        tld_trial_run(&outcome, j->code, j->plan, &x, q->errors, q->error_count, err);
    tld_status kept = add_series(j, &outcome, &x, err);
    tld_outcome_release(&outcome);
    return kept != TLD_OK ? kept : status;
}

static tld_status run_plan(void *context, const tld_plan *plan, const char *name, tld_error *err)
{
    job *j = context;
    j->plan = plan;
    j->method = name;
    for (size_t c = 0; c < j->request->channel_count; c++)
        TLD_TRY(run_channel(j, j->request->channels[c], err));
    return TLD_OK;
}

/* A search is prepared for the most errors that it will meet. */
static tld_status fill(tld_trials *trials, tld_study *study, const tld_trial_request *q,
                       tld_error *err)
{
    job j = {.trials = trials, .request = q};
    TLD_TRY(tld_study_code(&j.code, study, err));
    int64_t most = 0;
    for (size_t i = 0; i < q->error_count; i++)
        most = FLINT_MAX(most, FLINT_MIN((int64_t)j.code->n, q->errors[i]));
    tld_plans plans = {q->methods,
                       q->method_count,
                       q->rs,
                       q->r_count,
                       q->lambda,
                       q->plan,
                       q->error_count ? &most : NULL};
    return tld_each_plan(study, &plans, run_plan, &j, err);
}

tld_status tld_study_trials(tld_trials **trials, tld_study *study, const tld_trial_request *request,
                            tld_error *err)
{
    static const tld_channel random_channel = TLD_CHANNEL_RANDOM;
    tld_trial_request q;
    TLD_TRY(tld_request_copy(&q, sizeof q, request, err));
    q.solve = tld_solve_or_default(q.solve);
    if (q.channel_count == 0) {
        q.channels = &random_channel;
        q.channel_count = 1;
    }
    tld_trials *made = tld_allocate(1, sizeof *made);
    if (!made)
        return TLD_FAIL_MEMORY(err);
    made->end = &made->first;
    tld_status status = fill(made, study, &q, err);
    if (status == TLD_OK || (q.keeps_finished && status != TLD_ERROR_MEMORY))
        *trials = made;
    else
        tld_trials_free(made);
    return status;
}

void tld_trials_free(tld_trials *trials)
{
    if (!trials)
        return;
    for (size_t i = 0; i < trials->count; i++) {
        free(trials->rows[i]->method);
        free(trials->rows[i]->channel);
        free(trials->rows[i]->solution);
    }
    for (series *s = trials->first, *next; s; s = next) {
        next = s->next;
        tld_plan_clear(&s->plan);
        free(s->failed.word);
        free(s->missed.word);
        free(s);
    }
    free((void *)trials->rows);
    free(trials);
}

size_t tld_trials_count(const tld_trials *trials)
{
    return trials->count;
}

const tld_trial_row *tld_trials_at(const tld_trials *trials, size_t i)
{
    return trials->rows[i];
}

const tld_failure *tld_trials_failure(const tld_trials *trials, size_t i)
{
    for (const series *s = trials->first; s; s = s->next)
        if (s->failed.word && i-- == 0)
            return &s->failed;
    return NULL;
}

const tld_failure *tld_trials_missed(const tld_trials *trials)
{
    for (const series *s = trials->first; s; s = s->next)
        if (s->missed.word)
            return &s->missed;
    return NULL;
}
