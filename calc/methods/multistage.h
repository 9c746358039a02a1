/* What the planner of the multistage method shares with its estimates and its decoder. */
#ifndef TLD_CALC_MULTISTAGE_H
#define TLD_CALC_MULTISTAGE_H

#include "calc/methods/planner.h"
#include "calc/radius/stages.h"

/* The distance that decoding by halves relies on: that of the box, less the missing points. */
tld_status tld_multistage_distance(int64_t *distance, const tld_plan *plan, const tld_view *view,
                                   tld_error *err);

/* Raises the guarantee in `typical` to an estimate of the radius under random errors. */
tld_status tld_multistage_typical(fmpz_t typical, const tld_plan *plan, const tld_view *view,
                                  tld_error *err);

tld_status tld_multistage_blinding(tld_blinding *least, const tld_plan *plan, const tld_view *view,
                                   tld_error *err);

/* As tld_limit_radius. It starts on the view and order of a plan, as its steps may not reach all.
 */
double tld_multistage_limit(const tld_setting *setting, const tld_plan *leader);

#endif
