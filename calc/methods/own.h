/* What limits the radius of the user's index set. */
#ifndef TLD_CALC_METHODS_OWN_H
#define TLD_CALC_METHODS_OWN_H

#include "calc/methods/planner.h"

/* Lists monomials of the set as it was given, with the power of Y last, without which the zero
 * bound is lower. There are none if it is the count that limits, or if they take too long to find.
 * The caller clears them. */
tld_status tld_own_limiting(tld_points *monomials, const tld_plan *plan, const tld_setting *setting,
                            tld_error *err);

#endif
