/* Superseded, and kept for the programs that use it. plan.h includes this file. */
#ifndef TORICLD_SUPERSEDED_PLAN_H
#define TORICLD_SUPERSEDED_PLAN_H

#include <toricld/plan.h>

TLD_BEGIN_API

#ifndef TLD_NO_SUPERSEDED

/* Use tld_study_plan. */

/* How far tld_plan_cheapest looks: past this many equations a decode takes hours. */
#define TLD_MAX_SEARCHED_R 64
#define TLD_MAX_SEARCHED_EQUATIONS 2000000

/* The plan of a method at multiplicity r >= 1. A lambda that is not NULL replaces the method's own
 * choice. Having no guarantee is no error, and nor is running out of the budget. */
tld_status tld_plan_within(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                           const fmpq *lambda, tld_budget *budget, tld_error *err);
/* The same, within TLD_DEFAULT_STEPS. */
tld_status tld_plan_compute(tld_plan *plan, const tld_setting *setting, tld_method method, int r,
                            const fmpq *lambda, tld_error *err);

/* Moves the radius of a method that can go to any. */
tld_status tld_plan_set_radius(tld_plan *plan, const tld_setting *setting, const fmpz_t radius,
                               tld_error *err);

/* The plan of least estimated time, by tld_plan_cost, that guarantees `errors`, within the two
 * search limits. It is of the method *only, or of any of the paper's methods (pyramid to best) if
 * that is NULL. If there is none, *found is false and the plan is the one that goes furthest. */
tld_status tld_plan_cheapest(tld_plan *plan, bool *found, const tld_setting *setting,
                             const tld_method *only, const fmpz_t errors, tld_error *err);

#endif

TLD_END_API

#endif
