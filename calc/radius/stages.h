/* The radius of the multistage method, and how each stage reaches it.
 *
 * The searches take their steps from *work, and fail with TLD_ERROR_LIMIT without. What they find
 * does not depend on the steps, so the decoder finds again what the planner found. */
#ifndef TLD_CALC_STAGES_H
#define TLD_CALC_STAGES_H

#include "calc/radius/nest.h"

/* Rows are listed up to rho - 1 errors. With r = 0 the outer polynomial needs no interpolation. */
typedef struct {
    int64_t radius, rho;
    int r;
} tld_stage_choice;

/* The largest rho whose lists the row code can give, with multiplicities up to r. */
tld_status tld_row_reach(int64_t *rho, const tld_subcode *code, size_t stage, int r, int64_t *work,
                         tld_error *err);
/* A choice with a small rho that reaches the target, or else the one that goes furthest. */
tld_status tld_stage_choose(tld_stage_choice *choice, const tld_subcode *code, size_t stage, int r,
                            int64_t target, int64_t *work, tld_error *err);
/* The radius of the weakest stage. A result of `floor` or less is only known to be no greater. */
tld_status tld_subcode_radius(int64_t *radius, const tld_subcode *code, int r, int64_t floor,
                              int64_t *work, tld_error *err);

/* Guruswami and Sudan's radius for a polynomial of degree a on n points, at one multiplicity. */
int64_t tld_line_radius(int64_t n, int64_t a, int multiplicity);

#endif
