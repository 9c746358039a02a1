/* The description of a code and of its radii, as bounds and sweeps print them. */
#ifndef CLI_ROWS_H
#define CLI_ROWS_H

#include <toricld/paper.h>

#include "cli/write/output.h"

/* n, k and the reference radii. */
json_t *cli_summary(const tld_setting *setting);

json_t *cli_plan_row(const tld_plan *plan);

/* The row of a method or a theorem, by its name. A lambda that is not NULL replaces the method's
 * own. */
tld_status cli_bounds_row(json_t **row, const tld_setting *setting, const char *name, int r,
                          const fmpq *lambda, tld_budget *budget, tld_error *err);

json_t *cli_claim_row(const tld_claim *claim, tld_theorem theorem, const tld_setting *setting);

#define CLI_METHODS "pyramid,fine,layered,largest,best,subfield"
#define CLI_THEOREMS "theorem-3.2,theorem-3.3,theorem-3.4,theorem-4.2,section-5"

/* False for a theorem that speaks of another r. Default tables leave such rows out. */
bool cli_concerns(const char *name, int r, const tld_setting *setting);

#endif
