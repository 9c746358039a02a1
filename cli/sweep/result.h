/* What one point of a sweep or of explore gives. */
#ifndef CLI_SWEEP_RESULT_H
#define CLI_SWEEP_RESULT_H

#include "cli/sweep/measure.h"
#include "cli/sweep/sweep.h"
#include "cli/write/rows.h"

/* How far a point came. Each stage fills the members that are marked with it. */
typedef enum {
    CLI_NAMED,
    CLI_BUILT,
    CLI_PLANNED,
} cli_stage;

typedef struct {
    cli_stage stage;
    char *version; /* of the program that computed it */
    /* named, with the method, r and any given lambda in `bounds` */
    int64_t q;
    char *polytope, *family;
    /* built */
    char *sides;
    bool affine;
    int64_t m, degree;
    tld_summary summary;
    /* planned */
    tld_bounds_row bounds;
    double work;        /* the estimated seconds of a decode, or -1 */
    double search_work; /* likewise of an exhaustive search to the same radius */
    cli_trials trials;
    char *skipped;        /* why it went no further, or NULL */
    bool short_of_memory; /* that reason, which another run need not have */
} cli_result;

/* Starts the result of a point. */
void cli_result_init(cli_result *result, const cli_point *point);
void cli_result_clear(cli_result *result);

/* The rows of sweep.csv: the bounds, each measurement, and what was skipped. */
json_t *cli_result_rows(const cli_result *result);
/* One row with the predictions, and the threshold of each channel. */
json_t *cli_result_digest(const cli_result *result);

/* The stored form of a point, which bears its number. */
json_t *cli_result_to_json(const cli_result *result, const cli_point *point, size_t number);
/* Fills a result that was just started. Fails unless this is the whole of that very point. */
tld_status cli_result_from_json(cli_result *result, const json_t *stored, const cli_point *point,
                                size_t number, tld_error *err);

#endif
