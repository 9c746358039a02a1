/* The estimates of time with which sweeps in format 1 began.
 *
 * The budget decides by an estimate which points get trials. So that such a folder measures
 * the points that it set out to, it keeps this one, whatever the decoder takes today. */
#ifndef CLI_SWEEP_LEGACY_H
#define CLI_SWEEP_LEGACY_H

#include <toricld/plan.h>

/* Replaces the seconds of the structured solver, unless the method is newer than that format. */
tld_status cli_first_estimate(double *work, const tld_plan *plan, const tld_setting *setting,
                              tld_error *err);

#endif
