/* Trials as rows, for trial, explore and sweeps. */
#ifndef CLI_MEASURE_H
#define CLI_MEASURE_H

#include <toricld/trial.h>

#include "cli/write/output.h"

/* Runs tld_trial and appends a copy of `base` with each measurement to `rows`, `seconds` included.
 * A word missed within the guarantee is appended to `missed`, with all that repeats its decode. */
tld_status cli_measure(json_t *rows, json_t *missed, json_t *base, const tld_code *code,
                       const tld_plan *plan, const tld_experiment *experiment,
                       const cli_integers *errors, tld_error *err);

/* If `missed` is not empty, saves its first word in the folder and fails, printing the command that
 * repeats the decode. */
tld_status cli_report_missed(json_t *missed, const char *folder, tld_error *err);

#endif
