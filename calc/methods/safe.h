/* The two reasons why a number of errors is safe for a plan of the paper's algorithm. Each is taken
 * as far as we can prove it for that very index set, and is at least the plan's radius. The plan is
 * not one on a chart. */
#ifndef TLD_CALC_SAFE_H
#define TLD_CALC_SAFE_H

#include "calc/methods/powers.h"

/* The most errors, or -1, at which the layer count proves a solution. */
tld_status tld_errors_with_solution(fmpz_t errors, const tld_powers *powers, tld_error *err);

/* The most errors, or -1, at which a zero bound proves that every solution has the root. The search
 * for one ends at `enough`. */
tld_status tld_errors_with_root(fmpz_t errors, const tld_powers *powers, const fmpz_t enough,
                                tld_error *err);

#endif
