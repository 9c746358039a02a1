/* The structured solver. basis.h describes the algorithm. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/interpolate/strategy.h"

static tld_strategy affordable(const tld_shape *shape, tld_strategy fastest,
                               const tld_solve_options *options)
{
    if (fastest == TLD_IN_ONE_PASS)
        return fastest;
    return tld_choose_strategy(shape, tld_memory_limit(options->memory_limit));
}

static bool meet_all(tld_matrix *v, tld_basis *B, const tld_solve_options *options, gsl_rng *rng)
{
    tld_shape shape = {B->R.system, (double)B->R.hyperplanes, (double)B->R.widest,
                       B->lanes->threads, &tld_fitted_constants};
    tld_strategy strategy = B->ring.cutoffs->strategy;
    if (strategy == TLD_FASTEST)
        strategy = affordable(&shape, tld_choose_strategy(&shape, INFINITY), options);
    if (strategy == TLD_IN_HALVES)
        return tld_solve_in_halves(v, B, rng);
    if (strategy == TLD_IN_RUNS)
        return tld_solve_in_runs(v, B, &shape, rng);
    B->progress_power = 2;
    return tld_basis_meet(B, 0, B->R.hyperplanes) && tld_basis_recover(v, B, rng);
}

static tld_status solve(tld_elem *Q, size_t *dimension, const tld_system *system,
                        const tld_solve_options *options, gsl_rng *rng, tld_error *err)
{
    const tld_index_set *support = system->support;
    TLD_STAGE(stage, "interpolation", options->progress);
    tld_basis B = {.stage = &stage};
    tld_matrix v = {0};
    bool done = tld_basis_init(&B, system, options) && meet_all(&v, &B, options, rng);
    *dimension = done ? tld_basis_dimension(&B) : 0;
    if (*dimension > 0)
        memset(Q, 0, support->size * sizeof *Q);
    for (size_t f = 0; *dimension > 0 && f < support->count; f++)
        tld_lanes_read(Q + support->fibres[f].offset, B.lanes, tld_matrix_entry(&v, 0, f), v.stride,
                       FLINT_MIN(v.length, support->fibres[f].length));
    free(v.memory);
    tld_basis_clear(&B);
    return done ? TLD_OK : TLD_FAIL_MEMORY(err);
}

/* The time must not depend on the machine, so it is that with memory to spare. */
static tld_cost cost(const tld_system *system, const tld_solve_options *options)
{
    tld_shape shape = tld_shape_of(system, options->threads);
    tld_strategy fastest = tld_choose_strategy(&shape, INFINITY);
    return (tld_cost){tld_strategy_cost(&shape, affordable(&shape, fastest, options)).bytes,
                      tld_strategy_cost(&shape, fastest).work};
}

const tld_solver_table tld_structured_solver = {solve, cost};
