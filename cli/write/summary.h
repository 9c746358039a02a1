#ifndef CLI_SUMMARY_H
#define CLI_SUMMARY_H

#include <toricld/plan.h>

#include "cli/read/code.h"
#include "cli/write/record.h"

/* n, k and the reference radii. */
typedef struct {
    fmpq n, k, distance_bound, half_distance, johnson, augot_stepanov;
    bool distance_exact;
    char *distance_source; /* exact, lower bound, or given */
} cli_summary;

extern const cli_column cli_summary_columns[];
extern const cli_option cli_distance_options[];
/* Fills an initialised record, with the distance if a little work settles it. That may build the
 * code. `given` is the user's distance, or NULL. */
tld_status cli_summarise(cli_summary *summary, cli_code *code, const fmpz *given, tld_error *err);
/* Leaves the value alone if --distance was not given. */
tld_status cli_distance_option(fmpq_t distance, const cli_args *args, tld_error *err);
/* The summary around its rows, which this takes over. What is new since the first release comes
 * after them, as users' scripts may count the columns of CSV. */
json_t *cli_summary_result(const cli_summary *summary, json_t *rows);
/* A sentence on what the distance and the radii from it are. */
const char *cli_distance_legend(const cli_summary *summary);
/* Moves a plan that can go to any radius to Johnson's. */
tld_status cli_aim_at_johnson(tld_plan *plan, cli_code *code, tld_error *err);

#endif
