/* Which rows of a table a drawing chooses. */
#ifndef CLI_PLOT_FILTER_H
#define CLI_PLOT_FILTER_H

#include "cli/plot/csv.h"
#include "cli/plot/plot.h"

/* Refuses a column that the table lacks, and names the nearest. */
tld_status cli_check_column(const cli_csv *table, const char *name, tld_error *err);
tld_status cli_check_filters(const cli_csv *table, const cli_drawing *drawing, tld_error *err);

/* A row must have one of the values that are asked of each column. With `spare_bounds`, the columns
 * of trials are not asked about. */
bool cli_is_chosen(const cli_csv *table, const cli_drawing *drawing, bool spare_bounds);
/* By --method alone. */
bool cli_chooses_method(const cli_drawing *drawing, const char *method);

bool cli_is_trial_column(const char *name);

#endif
