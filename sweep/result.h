/* What one point of a sweep or of explore gives. */
#ifndef SWEEP_RESULT_H
#define SWEEP_RESULT_H

#include "formats/write/rows.h"
#include "sweep/sweep.h"
#include "sweep/witness.h"

/* How far a point came. Each stage fills the members that are marked with it. */
typedef enum {
    SWEEP_NAMED,
    SWEEP_BUILT,
    SWEEP_PLANNED,
} sweep_stage;

typedef struct {
    sweep_stage stage;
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
    bool has_worst_case;
    fmpz worst_case[2]; /* its lower and its upper side, which may be -1 */
    double work;        /* the estimated seconds of a decode, or -1 */
    double search_work; /* likewise of an exhaustive search to the same radius */
    size_t trial_count, trial_capacity;
    tld_trial_row *trials; /* with only the members of tld_trial_columns */
    size_t rate_count, rate_capacity;
    tld_error_rate_row *rates; /* likewise of tld_error_rate_columns */
    sweep_witness missed;      /* the first word that was missed within a guarantee */
    char *skipped;             /* why it went no further, or NULL */
    bool short_of_memory;      /* that reason, which another run need not have */
} sweep_result;

/* Starts the result of a point. */
void sweep_result_init(sweep_result *result, const sweep_point *point);
void sweep_result_clear(sweep_result *result);

/* These append an initialised row. */
tld_trial_row *sweep_result_add_trial(sweep_result *result);
tld_error_rate_row *sweep_result_add_rate(sweep_result *result);

/* The rows of sweep.csv: the bounds, each measurement, and what was skipped. */
json_t *sweep_result_rows(const sweep_result *result);
/* One row with the predictions, and the threshold of each channel. */
json_t *sweep_result_digest(const sweep_result *result);

/* The stored form of a point, which bears its number. */
json_t *sweep_result_to_json(const sweep_result *result, const sweep_point *point, size_t number);
/* Fills a result that was just started. Fails unless this is the whole of that very point. */
tld_status sweep_result_from_json(sweep_result *result, const json_t *stored,
                                  const sweep_point *point, size_t number, tld_error *err);

#endif
