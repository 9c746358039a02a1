/* The options that several commands share. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <toricld/decoding.h>
#include <toricld/trial.h>

#include "cli/args/command.h"
#include "formats/write/output.h"

/* --format. */
extern const cli_option cli_format_options[];
tld_status cli_format_option(tld_format *format, const cli_args *args, tld_error *err);
/* Prints the result to standard output if the status is TLD_OK, releases it, and returns the
 * status. */
tld_status cli_finish(tld_status status, json_t *result, tld_format format);

/* --seed, by default 1. */
tld_status cli_seed_option(uint64_t *seed, const cli_args *args, tld_error *err);

/* --threads, --solver, --solution, --seed and --memory. */
extern const cli_option cli_solve_options[];
tld_status cli_solve_option(tld_solve_options *solve, const cli_args *args, tld_error *err);

/* Sets *lambda to the value of --lambda, which it keeps in `room`, or to NULL. */
tld_status cli_lambda_option(const fmpq **lambda, fmpq_t room, const cli_args *args,
                             tld_error *err);

/* The plan of a request, at --lambda if that was given. */
tld_status cli_plan_option(tld_plan *plan, const cli_args *args, tld_study *study,
                           tld_decode_request request, tld_error *err);

/* --method and --r as lists, with all that the request points to. */
typedef struct {
    tld_bounds_request request;
    tld_names methods;
    const char *names[TLD_MAX_NAMES];
    tld_integers rs;
} cli_table_options;

tld_status cli_table_option(cli_table_options *table, const cli_args *args, tld_error *err);

/* A number that is not negative. It leaves *value alone if the option is not given. */
tld_status cli_real_option(double *value, const cli_args *args, const char *name, tld_error *err);
/* Likewise --budget, where that must be positive. */
tld_status cli_seconds_option(double *seconds, const cli_args *args, tld_error *err);

#endif
