/* The checked entry to the two solvers. */
#include <toricld/zeros.h>

#include "base/fail.h"
#include "base/machine.h"
#include "base/memory.h"
#include "base/monitor.h"
#include "decode/interpolate/system.h"

static const tld_solver_table *solver(const tld_solve_options *options)
{
    return options->solver == TLD_SOLVER_DENSE ? &tld_dense_solver : &tld_structured_solver;
}

tld_cost tld_interpolate_cost(const tld_system *system, const tld_solve_options *options)
{
    return solver(options)->cost(system, options);
}

tld_status tld_interpolate(tld_elem *Q, bool *found, size_t *dimension, const tld_system *system,
                           const tld_solve_options *options, tld_error *err)
{
    if (system->r < 1 || system->r > TLD_MAX_R || system->n == 0 || system->support->size == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a system needs a point, a monomial and 1 <= r <= %d",
                        TLD_MAX_R);
    if (system->on_curve && !system->series)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a system on a curve needs its series");
    TLD_TRY(tld_memory_check(tld_interpolate_cost(system, options).bytes, options->memory_limit,
                             "the linear system", err));
    gsl_rng *rng = options->random_solution ? tld_random_new(options->seed) : NULL;
    if (options->random_solution && !rng)
        return TLD_FAIL_MEMORY(err);
    size_t solutions = 0;
    tld_status status = solver(options)->solve(Q, &solutions, system, options, rng, err);
    tld_random_free(rng);
    *found = solutions > 0;
    if (dimension)
        *dimension = solutions;
    return tld_unless_cancelled(status, err);
}

int tld_default_threads(void)
{
    int cores = tld_machine_cores();
    return cores < TLD_MOST_THREADS ? cores : TLD_MOST_THREADS;
}
