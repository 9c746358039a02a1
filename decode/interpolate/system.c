#include "decode/interpolate/system.h"

#include <stdlib.h>

#include <toricld/zeros.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/field/polynomial/series.h"

double tld_derivative_count(int m, int r)
{
    double count = 1; /* each step gives a binomial coefficient, so it is exact below 2^53 */
    for (int j = 1; j <= m + 1; j++)
        count = count * (r - 1 + j) / j;
    return count;
}

/* Lists the ways to share `total` among variables j..m. */
static tld_derivative *share(tld_derivative *next, tld_derivative partial, int j, int m, int total)
{
    partial.order[j] = total;
    if (j == m) {
        *next = partial;
        return next + 1;
    }
    for (; partial.order[j] >= 0; partial.order[j]--)
        next = share(next, partial, j + 1, m, total - partial.order[j]);
    return next;
}

tld_derivative *tld_derivatives(int m, int r)
{
    tld_derivative *all = tld_allocate((size_t)tld_derivative_count(m, r), sizeof *all),
                   *next = all;
    for (int e = 0; all && e < r; e++)
        for (int rest = 0; e + rest < r; rest++)
            next = share(next, (tld_derivative){{e}}, 1, m, rest);
    return all;
}

/* By Lucas's theorem, digit by digit. */
static tld_elem binomial(const tld_field *field, uint64_t top, uint64_t bottom)
{
    ulong above = 1, below = 1;
    for (; bottom > 0 && above != 0; top /= field->p, bottom /= field->p)
        for (ulong i = 0, digit = top % field->p; i < bottom % field->p && above != 0; i++) {
            above = nmod_mul(above, digit - i, field->mod);
            below = nmod_mul(below, i + 1, field->mod);
        }
    return (tld_elem)(below == 1 ? above : nmod_div(above, below, field->mod));
}

tld_elem tld_hasse(const tld_field *field, tld_elem x, int64_t exponent, int order)
{
    if (order > exponent)
        return 0;
    return tld_field_mul(field, binomial(field, exponent, order),
                         tld_field_pow(field, x, exponent - order));
}

void tld_times_monomial(tld_elem *terms, const tld_system *system, size_t point,
                        const int64_t *exponent)
{
    size_t m = system->support->m, r = system->r;
    for (size_t j = 0; j < m; j++)
        for (int64_t e = 0; e < exponent[j]; e++)
            tld_series_multiply_short(system->field, terms, system->series + (point * m + j) * r,
                                      r);
}

void tld_random_nonzero(tld_elem *values, size_t count, const tld_field *field, gsl_rng *rng)
{
    for (tld_elem any = 0; any == 0;)
        for (size_t i = 0; i < count; i++)
            any |= values[i] = tld_random_below(rng, field->q);
}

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
    return status;
}
