/* Superseded, and kept for the programs that use it. trial.h includes this file. */
#ifndef TORICLD_SUPERSEDED_TRIAL_H
#define TORICLD_SUPERSEDED_TRIAL_H

#include <toricld/trial.h>

TLD_BEGIN_API

/* Each word depends only on the seed, the number of errors and the number of its trial. */
typedef struct {
    tld_channel channel;
    size_t trials; /* at each number of errors */
    uint64_t seed;
    tld_solve_options solve; /* its seed is replaced by that of each word */
    tld_progress progress;
    bool compare_lists; /* also decode each word exhaustively */
    bool from_estimate; /* a search starts from where the threshold should be */
    /* If not 0, a point ends once its first this many words all fare alike, and a search measures
     * at the guarantee only if it finds no point above where all words succeed. */
    size_t settled_after;
    /* A cancelled trial still fills its outcome, with the finished points and no threshold. */
    bool keeps_finished;
    const char *stage; /* its name for the monitor; by default "trials" */
} tld_experiment;

typedef struct {
    size_t errors, trials, recovered;
    double rate_low, rate_high; /* the 95% Clopper-Pearson interval of the success rate */
    double mean_list;
    size_t max_list;
    double seconds;     /* per decode: the only field that differs between runs */
    size_t whole_lists; /* with compare_lists: the lists that had every close codeword */
} tld_measurement;

typedef struct {
    size_t count;
    tld_measurement *points; /* by increasing errors */
    /* An estimate of the achieved radius: the most errors up to which every point recovered at
     * least half of its words, or -1. */
    int64_t threshold;
    /* The first word that was missed within the guarantee, which is a bug in toricld, or NULL. */
    tld_elem *missed_word;
    size_t missed_errors;
    uint64_t missed_seed; /* of its solution */
    /* Likewise the word of fewest errors that was not recovered, within the guarantee or not. */
    tld_elem *failed_word;
    size_t failed_errors;
    uint64_t failed_seed;
} tld_outcome;

#ifndef TLD_NO_SUPERSEDED

/* Use tld_study_trials. */

/* A zeroed struct may be cleared. */
void tld_outcome_clear(tld_outcome *outcome);

/* Measures at the `count` numbers of errors given. With none, it measures at the guaranteed radius,
 * locates the threshold by bisection, and measures around it. The caller clears the outcome. */
tld_status tld_trial(tld_outcome *outcome, const tld_code *code, const tld_plan *plan,
                     const tld_experiment *experiment, const int64_t *errors, size_t count,
                     tld_error *err);

#endif

TLD_END_API

#endif
