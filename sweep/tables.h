/* sweep.csv, sweep.tex and timings.csv, written a result at a time. */
#ifndef SWEEP_TABLES_H
#define SWEEP_TABLES_H

#include "base/program/files.h"
#include "sweep/result.h"

/* It starts zeroed. */
typedef struct {
    program_file sweep, timings, latex;
    json_t *sweep_columns, *timing_columns, *digest_columns;
    FILE *digests; /* one a line, until their columns are known */
    bool timed;
    bool shows_sides; /* in sweep.tex, where a sweep has several */
} sweep_tables;

tld_status sweep_tables_open(sweep_tables *tables, const char *folder, tld_error *err);
void sweep_tables_add(sweep_tables *tables, const sweep_result *result);
/* Puts the tables in place if the status is TLD_OK, and otherwise drops them. Returns the status.
 */
tld_status sweep_tables_close(sweep_tables *tables, tld_status status, tld_error *err);
/* Removes those that no longer hold, even if they are still being written. */
void sweep_tables_remove(const char *folder);

#endif
