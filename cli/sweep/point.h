/* One point of a sweep or of explore: the bounds of one method and r on one code, and its trials.
 */
#ifndef CLI_SWEEP_POINT_H
#define CLI_SWEEP_POINT_H

#include <toricld/trial.h>

#include "cli/write/output.h"

typedef struct {
    const char *label; /* of the polytope */
    const tld_setting *setting;
    const tld_code *code; /* if NULL, it is built on the setting's box when trials need it */
    const char *method;   /* any name that cli_bounds_row takes */
    int r;
    cli_names channels;
    tld_experiment experiment; /* with 0 trials, only the bounds are computed */
    double budget;             /* the most estimated seconds for all trials of the point */
} cli_point;

/* The result is {"rows": [...], "missed": [...]}. What is past a limit or the budget is not an
 * error, but a row with the status "skipped" and its reason. */
tld_status cli_point_run(json_t **result, const cli_point *point, tld_error *err);

/* The result of a point whose code cannot be made. */
json_t *cli_point_skipped(uint64_t q, const char *label, const char *method, int r,
                          const char *reason);

/* Writes sweep.csv, sweep.tex and timings.csv from an array of results. Fails as cli_report_missed
 * does if a word was missed within a guarantee. */
tld_status cli_points_write(const char *folder, json_t *results, tld_error *err);

/* One row for each point: its predictions, and the threshold of each channel. */
json_t *cli_points_digest(json_t *results);

/* cli_report_missed, over an array of results. */
tld_status cli_points_report_missed(const char *folder, json_t *results, tld_error *err);

#endif
