/* The rows of bounds, which share one budget of work. */
#ifndef CLI_BOUNDS_TABLE_H
#define CLI_BOUNDS_TABLE_H

#include "cli/write/rows.h"

/* Appends a row for each of --method and --r, within --effort. `lambda` may be NULL. */
tld_status cli_bounds_table(json_t *rows, const tld_setting *setting, const cli_summary *summary,
                            const fmpq *lambda, const cli_args *args, tld_error *err);

#endif
