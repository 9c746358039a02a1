/* The options that several commands share. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <toricld/trial.h>

#include "cli/args/command.h"

/* --seed, by default 1. */
tld_status cli_seed_option(uint64_t *seed, const cli_args *args, tld_error *err);

/* --threads, --solver, --solution, --seed and --memory. */
extern const cli_option cli_solve_options[];
tld_status cli_solve_option(tld_solve_options *solve, const cli_args *args, tld_error *err);

/* The plan of a named method, at --lambda if that was given. */
tld_status cli_plan_option(tld_plan *plan, const cli_args *args, const tld_setting *setting,
                           const char *method, int r, tld_error *err);

#endif
