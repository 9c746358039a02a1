/* The estimated cost of a multistage decode. */
#ifndef TLD_DECODE_MULTISTAGE_COST_H
#define TLD_DECODE_MULTISTAGE_COST_H

#include <toricld/decode.h>

/* As tld_plan_cost, for random errors at the plan's radius. It does not read the options. */
tld_status tld_multistage_cost(tld_cost *cost, const tld_plan *plan, const tld_setting *setting,
                               const tld_solve_options *options, tld_error *err);

#endif
