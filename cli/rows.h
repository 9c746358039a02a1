/* The description of a code and of its radii, as bounds and sweeps print them. */
#ifndef CLI_ROWS_H
#define CLI_ROWS_H

#include <toricld/plan.h>

#include "cli/output.h"

/* n, k and the reference radii. */
json_t *cli_summary(const tld_setting *setting);

json_t *cli_plan_row(const tld_plan *plan);

/* The row of a method, by its name. A lambda that is not NULL replaces the method's own. */
tld_status cli_bounds_row(json_t **row, const tld_setting *setting, const char *name, int r,
                          const fmpq *lambda, tld_error *err);

#endif
