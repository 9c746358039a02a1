/* From a request to a plan. */
#ifndef TLD_STUDY_PLAN_H
#define TLD_STUDY_PLAN_H

#include <toricld/decoding.h>

#include "study/study.h"

/* As tld_study_plan, for a request of this release. *radius is the one asked for, or -1. With no
 * study, a search aims at the Johnson radius of the setting's own bound. */
tld_status tld_choose_plan(tld_plan *plan, int64_t *radius, const tld_setting *setting,
                           tld_study *study, const tld_decode_request *q, tld_error *err);

/* The plans of an experiment, as tld_trial_request names them. A search is prepared for `errors`.
 */
typedef struct {
    const char *const *methods;
    size_t method_count;
    const int64_t *rs;
    size_t r_count;
    const fmpq *lambda;
    const tld_plan *plan;
    const int64_t *errors;
} tld_plans;

typedef tld_status tld_plan_visitor(void *context, const tld_plan *plan, const char *name,
                                    tld_error *err);
/* A name that takes only r = 1 is passed over at the other r of a list. */
tld_status tld_each_plan(tld_study *study, const tld_plans *plans, tld_plan_visitor *visit,
                         void *context, tld_error *err);

/* Gives a search its default radius, which is Johnson's. Any other plan stays as it is. */
tld_status tld_aim_search(tld_plan *plan, tld_study *study, tld_error *err);

/* The plan of tld_study_furthest, or one without a guarantee. `solve` may be NULL. */
tld_status tld_plan_furthest(tld_plan *plan, const tld_setting *setting, double seconds,
                             const tld_solve_options *solve, tld_error *err);

static inline const tld_solve_options *tld_solve_or_default(const tld_solve_options *solve)
{
    static const tld_solve_options defaults;
    return solve ? solve : &defaults;
}

#endif
