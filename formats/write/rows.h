/* The library's records of a code and its radii, as columns. */
#ifndef TLD_FORMATS_WRITE_ROWS_H
#define TLD_FORMATS_WRITE_ROWS_H

#include <toricld/bounds.h>
#include <toricld/error_rate.h>
#include <toricld/trial.h>

#include "formats/write/record.h"

/* Of tld_bounds_row, tld_summary, and tld_trial_row from its channel on. */
extern const tld_record_column tld_bounds_columns[], tld_summary_columns[], tld_trial_columns[];
/* Of tld_error_rate_row from its solution on. */
extern const tld_record_column tld_error_rate_columns[];

/* The summary around its rows, which this takes over. What is new since the first release comes
 * after them, as users' scripts may count the columns of CSV. */
json_t *tld_summary_result(const tld_summary *summary, json_t *rows);
/* A sentence on what the distance and the radii from it are. */
const char *tld_distance_legend(const tld_summary *summary);

#endif
