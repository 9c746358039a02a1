/* The library's records of a code and its radii, as columns. */
#ifndef CLI_ROWS_H
#define CLI_ROWS_H

#include <toricld/bounds.h>

#include "cli/write/record.h"

/* Of tld_bounds_row and tld_summary. */
extern const cli_column cli_bounds_columns[], cli_summary_columns[];

/* The summary around its rows, which this takes over. What is new since the first release comes
 * after them, as users' scripts may count the columns of CSV. */
json_t *cli_summary_result(const tld_summary *summary, json_t *rows);
/* A sentence on what the distance and the radii from it are. */
const char *cli_distance_legend(const tld_summary *summary);

#endif
