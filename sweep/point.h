/* Computing a point of a sweep or of explore: the bounds of one method and r, and its trials. */
#ifndef SWEEP_POINT_H
#define SWEEP_POINT_H

#include "sweep/result.h"

/* What the points of one code share. It starts zeroed, but for what the caller wants to set, and
 * the caller frees the study. */
typedef struct {
    tld_study *study; /* if it is NULL, the first point names it */

    tld_solve_options solve; /* the seed and the kind of solution are the protocol's */

    const char *index_set; /* NULL, or the options that name the study's own */
    /* If not 0, a point has the budget divided by this, and runs as many of the trials as that pays
     * for. */
    size_t sharers;
    /* Searches start from their estimates, and end a point whose first words all fare alike. A
     * sweep does neither, so that a folder is resumed as it was begun. */
    bool hurried;
    bool worst_at_random; /* the worst channel takes a random solution, whatever the others do */
    /* Receives each point's number of trials just before they start, unless it is NULL. */
    void (*announce)(const sweep_point *point, size_t trials);
} sweep_subject;

/* Makes the study of a point's code. */
tld_status sweep_point_study(tld_study **study, const sweep_point *point, tld_error *err);
/* Fills a result that was just started. What is past a limit or the budget is not an error, but
 * the reason why the result is `skipped`. */
tld_status sweep_point_run(sweep_result *result, sweep_subject *subject, const sweep_point *point,
                           tld_error *err);

#endif
