/* The structured solver and its cost. basis.h describes the algorithm. */
#include <math.h>

#include "decode/interpolate/basis.h"

/* Seconds, within a factor of about two of the timings of bench/run. */
#define BYTE_PRODUCT 3.5e-12 /* of two digits, in a kernel */
#define WORD_PRODUCT 6e-11
#define TABLED_SCALAR 4e-9 /* to prepare the map between two planes */
#define COMPUTED_SCALAR 1e-6
#define CONDITION 1e-6
/* Multiplying a pivot by X_1 - a takes as long as clearing this many rows. */
#define PIVOT_ROWS 40

static tld_status solve(tld_elem *Q, size_t *dimension, const tld_system *system,
                        const tld_solve_options *options, gsl_rng *rng, tld_error *err)
{
    tld_basis B = {0};
    tld_status status = tld_basis_init(&B, system, options->threads, err);
    if (status == TLD_OK)
        status = tld_basis_meet_all(&B, &options->progress, err);
    *dimension = 0;
    for (size_t i = 0; status == TLD_OK && i < B.live_count; i++)
        *dimension += B.live[i].slack;
    if (*dimension > 0)
        status = tld_basis_recover(Q, &B, *dimension, rng, err);
    tld_basis_clear(&B);
    return status;
}

static tld_cost cost(const tld_system *system)
{
    tld_lanes lanes = tld_lanes_shape(system->field);
    int m = system->support->m;
    double n = (double)system->n, rows = (double)system->support->count,
           planes = (double)lanes.planes;
    double each = tld_derivative_count(tld_local_variables(system), system->r),
           equations = n * each, columns = (n + TLD_TILE) * each;
    double digits = planes * (double)lanes.digit_bytes;
    double steps = m == 1 ? n * system->r : fmin(n, system->field->q) * system->r;
    /* The residuals, the block at its worst, the recorded factors, and the steps' lists of rows. */
    double bytes = (rows + m + 1) * columns * digits +
                   (m > 1) * rows * equations * digits / system->r +
                   rows * equations * (double)tld_scalar_bytes(system->field) +
                   steps * (sizeof(uint32_t) * rows + sizeof(tld_step));
    double product = lanes.digit_bytes == 1 ? BYTE_PRODUCT : WORD_PRODUCT;
    double scalar =
        system->field->q > TLD_MAX_TABLED_FIELD ? COMPUTED_SCALAR * planes : TABLED_SCALAR;
    return (tld_cost){bytes, planes * planes *
                                     (equations * columns / 2 * product * (rows + PIVOT_ROWS) +
                                      scalar * rows * equations) +
                                 CONDITION * equations};
}

const tld_solver_table tld_structured_solver = {solve, cost};
