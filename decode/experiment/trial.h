/* The trials of one plan on one channel. */
#ifndef TLD_DECODE_TRIAL_H
#define TLD_DECODE_TRIAL_H

#include <toricld/trial.h>

/* Measures at the `count` numbers of errors given. With none, it measures at the guaranteed radius,
 * locates the threshold, and measures around it. The caller releases the outcome. */
tld_status tld_trial_run(tld_outcome *outcome, const tld_code *code, const tld_plan *plan,
                         const tld_experiment *experiment, const int64_t *errors, size_t count,
                         tld_error *err);
/* It may be zeroed. */
void tld_outcome_release(tld_outcome *outcome);

#endif
