/* Trials as rows, for trial, explore and sweeps. */
#ifndef CLI_MEASURE_H
#define CLI_MEASURE_H

#include <toricld/trial.h>

#include "cli/write/record.h"

typedef struct {
    char *channel, *solution;
    int64_t threshold, errors, trials, recovered;
    double rate, rate_low, rate_high, mean_list;
    int64_t max_list;
    double seconds;
    int64_t whole_lists, first_failure;
} cli_trial;

extern const cli_column cli_trial_columns[];

/* A word, with all that repeats its decode. There is none while `options` is NULL. */
typedef struct {
    char *options; /* those of decode that need no file, as shell words */
    size_t n, m, errors;
    tld_elem *word, *points;
} cli_witness;

/* A zeroed struct is empty. */
typedef struct {
    size_t count, capacity;
    cli_trial *rows;
    cli_witness missed; /* the first word that was missed within a guarantee */
    cli_witness failed; /* the word of fewest errors that was not recovered */
} cli_trials;

void cli_trials_clear(cli_trials *trials);
/* Appends an initialised row. */
cli_trial *cli_trials_add(cli_trials *trials);

/* Runs tld_trial and appends its measurements. `errors` is NULL for a search. */
tld_status cli_measure(cli_trials *trials, const tld_code *code, const tld_plan *plan,
                       const tld_experiment *experiment, const cli_integers *errors,
                       tld_error *err);

/* Saves NAME-word.txt and NAME-points.txt in the folder, and prints the command that decodes them.
 */
tld_status cli_save_witness(const cli_witness *witness, const char *folder, const char *name,
                            tld_error *err);
/* If there is a word, saves it in the folder and fails, printing the command that repeats it. */
tld_status cli_report_missed(const cli_witness *missed, const char *folder, tld_error *err);

#endif
