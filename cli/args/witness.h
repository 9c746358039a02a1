/* The options of the commands that look for a word which the decoder misses. */
#ifndef CLI_WITNESS_H
#define CLI_WITNESS_H

#include "cli/args/command.h"
#include "formats/write/worst_case.h"

/* --budget, --save, --threads, --seed and --memory. The request points to `solve`. */
extern const cli_option cli_witness_options[];
tld_status cli_witness_option(tld_worst_case_request *request, tld_solve_options *solve,
                              const cli_args *args, tld_error *err);

/* Adds a report to the result, with the code and the file of the options, and saves its word. */
tld_status cli_add_witness(json_t *result, tld_worst_case_report report, const cli_args *args,
                           tld_error *err);

#endif
