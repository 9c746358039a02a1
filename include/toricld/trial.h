/* The radius that the decoder achieves, measured by decoding. */
#ifndef TORICLD_TRIAL_H
#define TORICLD_TRIAL_H

#include <toricld/channel.h>
#include <toricld/decode.h>
#include <toricld/study.h>

TLD_BEGIN_API

/* The most trials at one number of errors. */
#define TLD_MAX_TRIALS 10000

/* Each word depends only on the seed, the number of errors and the number of its trial. */
typedef struct {
    size_t size;
    /* The plans: each method at each r, with the defaults of tld_decode_request; or else just
     * `plan`. */
    const char *const *methods;
    size_t method_count;
    const int64_t *rs;
    size_t r_count;
    const fmpq *lambda;
    const tld_plan *plan;

    const tld_channel *channels; /* by default random */
    size_t channel_count;
    /* Where to measure. By default that is at the guarantee and around the threshold, which is
     * sought. */
    const int64_t *errors;
    size_t error_count;
    size_t trials;                  /* at each number of errors */
    const tld_solve_options *solve; /* its seed is that of all words */

    bool whole_lists;     /* also decode each word exhaustively */
    bool worst_at_random; /* the worst channel meets a random solution, whatever the others do */
    bool by_bisection;    /* a search does not start from the estimate of the threshold */
    /* If not 0, a point ends once its first this many words all fare alike, and a search measures
     * at the guarantee only if it finds no point above where all words succeed. */
    size_t settled_after;
    bool keeps_finished; /* a call that is refused or cancelled midway still gives its finished rows
                          */
} tld_trial_request;

/* The trials of one plan and channel at one number of errors. docs/experiments.md explains the
 * members. */
typedef struct {
    char *method;
    int64_t r, radius;
    char *channel, *solution;
    int64_t
        threshold; /* an estimate; chosen numbers of errors need not bracket it, and give none */
    int64_t errors, trials, recovered;
    double rate, rate_low, rate_high; /* with its 95% Clopper-Pearson interval */
    double mean_list;
    int64_t max_list;
    double seconds; /* per decode: the only member that differs between runs */
    int64_t whole_lists, first_failure;
} tld_trial_row;

/* A word whose message was not recovered. */
typedef struct {
    const char *method; /* as in its rows */
    const tld_plan *plan;
    tld_channel channel;
    tld_elem *word;
    size_t errors;
    tld_solve_options solve; /* that repeat its decode */
} tld_failure;

/* The rows go by method, r, channel and errors. */
typedef struct tld_trials tld_trials;

tld_status tld_study_trials(tld_trials **trials, tld_study *study, const tld_trial_request *request,
                            tld_error *err);
void tld_trials_free(tld_trials *trials);

size_t tld_trials_count(const tld_trials *trials);
const tld_trial_row *tld_trials_at(const tld_trials *trials, size_t i);
/* The failed word of fewest errors, for each plan and channel that has one; NULL past the last. */
const tld_failure *tld_trials_failure(const tld_trials *trials, size_t i);
/* NULL, or the first word that was missed within a guarantee, which is a bug in toricld. */
const tld_failure *tld_trials_missed(const tld_trials *trials);

/* The most decodes that a search for the threshold makes, unless success fades very slowly. */
size_t tld_trial_decodes(size_t n, size_t trials);

TLD_END_API

#include <toricld/superseded/trial.h>

#endif
