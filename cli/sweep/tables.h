/* sweep.csv, sweep.tex and timings.csv, written a result at a time. */
#ifndef CLI_SWEEP_TABLES_H
#define CLI_SWEEP_TABLES_H

#include "cli/sweep/result.h"
#include "cli/write/files.h"

/* It starts zeroed. */
typedef struct {
    cli_file sweep, timings, latex;
    json_t *sweep_columns, *timing_columns, *digest_columns;
    FILE *digests; /* one a line, until their columns are known */
    bool timed;
    bool shows_sides; /* in sweep.tex, where a sweep has several */
} cli_tables;

tld_status cli_tables_open(cli_tables *tables, const char *folder, tld_error *err);
void cli_tables_add(cli_tables *tables, const cli_result *result);
/* Puts the tables in place if the status is TLD_OK, and otherwise drops them. Returns the status.
 */
tld_status cli_tables_close(cli_tables *tables, tld_status status, tld_error *err);
/* Removes those that no longer hold, even if they are still being written. */
void cli_tables_remove(const char *folder);

#endif
