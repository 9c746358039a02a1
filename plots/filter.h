/* Which rows of a table a drawing chooses. */
#ifndef PLOT_FILTER_H
#define PLOT_FILTER_H

#include "plots/csv.h"
#include "plots/plot.h"

/* Refuses a column that the table lacks, and names the nearest. */
tld_status plot_check_column(const plot_csv *table, const char *name, tld_error *err);
tld_status plot_check_filters(const plot_csv *table, const plot_drawing *drawing, tld_error *err);

/* A row must have one of the values that are asked of each column. With `spare_bounds`, the columns
 * of trials are not asked about. */
bool plot_is_chosen(const plot_csv *table, const plot_drawing *drawing, bool spare_bounds);
/* By --method alone. */
bool plot_chooses_method(const plot_drawing *drawing, const char *method);

bool plot_is_trial_column(const char *name);

#endif
