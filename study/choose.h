/* The choice of a method and a multiplicity, among all in the table of methods. */
#ifndef TLD_STUDY_CHOOSE_H
#define TLD_STUDY_CHOOSE_H

#include <toricld/decode.h>

typedef enum {
    TLD_GOAL_RADIUS, /* the quickest plan that guarantees `errors` */
    TLD_GOAL_TIME, /* the largest guarantee, and the quickest of those; a search goes up to `errors`
                    */
    TLD_GOAL_LIKELY, /* the quickest plan that is estimated to correct `errors` at random */
} tld_goal_kind;

/* Of the last four members, those that are 0 have their defaults. */
typedef struct {
    tld_goal_kind kind;
    const tld_setting *setting;
    int64_t errors;
    double seconds;                 /* that a decode may take */
    const tld_solve_options *solve; /* NULL if a plan counts even where memory is short */
    unsigned methods;               /* a bit for each that may be chosen */
    int64_t steps;                  /* for the planning of each method */
    int most_r;
    int64_t most_equations; /* past r = 1 */
} tld_goal;

/* Fills an initialised plan. If none meets the goal it has no guarantee, or for a radius it is the
 * one of fixed radius that comes nearest. */
tld_status tld_choose(tld_plan *plan, bool *found, const tld_goal *goal, tld_error *err);

#endif
