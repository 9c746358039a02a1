/* The three ways through the hyperplanes, and the choice among them.
 *
 * All take the very same steps, so they give the same solution. In one pass, each step updates all
 * the residuals that are left. The other two confine a step to nearby hyperplanes, and take whole
 * stretches of steps to the distant ones as matrices of polynomials. */
#ifndef TLD_DECODE_STRATEGY_H
#define TLD_DECODE_STRATEGY_H

#include "decode/interpolate/basis.h"
#include "decode/interpolate/constants.h"

/* The sizes on which the cost depends. */
typedef struct {
    const tld_system *system;
    double hyperplanes, widest; /* the latter counts the points on one */
    int threads;
    const tld_cost_constants *constants;
} tld_shape;

/* That of a system whose points are not known. */
tld_shape tld_shape_of(const tld_system *system, int threads);

tld_cost tld_strategy_cost(const tld_shape *shape, tld_strategy strategy);
/* The quickest that fits in these bytes, or else one pass. */
tld_strategy tld_choose_strategy(const tld_shape *shape, double bytes);
/* The best number of hyperplanes for a run, after this many. */
size_t tld_run_length(const tld_shape *shape, size_t done);

/* Each meets all conditions, and gives the solution as tld_basis_recover does. */
bool tld_solve_in_runs(tld_matrix *v, tld_basis *B, const tld_shape *shape, gsl_rng *rng);
bool tld_solve_in_halves(tld_matrix *v, tld_basis *B, gsl_rng *rng);

#endif
