/* The reference solver: the system as the paper writes it, and Gaussian elimination. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/zeros.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "decode/interpolate/system.h"

/* Seconds to add a multiple of one entry to another, in a prime field and in any other. */
#define PRIME_ENTRY 2e-10
#define EXTENSION_ENTRY 1e-9

/* The derivative d of each monomial of I at point i. */
static void fill_row(tld_elem *row, const tld_system *system, size_t i, const tld_derivative *d)
{
    const tld_field *F = system->field;
    int m = system->support->m;
    const tld_elem *point = system->points + i * m;
    for (size_t f = 0; f < system->support->count; f++) {
        const tld_fibre *fibre = &system->support->fibres[f];
        tld_elem rest = tld_hasse(F, system->values[i], fibre->power, d->order[m]);
        for (int j = 1; j < m; j++)
            rest = tld_field_mul(F, rest, tld_hasse(F, point[j], fibre->exponent[j], d->order[j]));
        for (slong e = 0; e < (slong)fibre->length; e++) {
            tld_elem first = tld_hasse(F, point[0], fibre->exponent[0] + e, d->order[0]);
            row[fibre->offset + e] = tld_field_mul(F, first, rest);
        }
    }
}

static void fill_curve_row(tld_elem *row, const tld_system *system, size_t i,
                           const tld_derivative *d)
{
    const tld_field *F = system->field;
    const int64_t first_variable[TLD_MAX_DIM] = {1};
    for (size_t f = 0; f < system->support->count; f++) {
        const tld_fibre *fibre = &system->support->fibres[f];
        tld_elem terms[TLD_MAX_R] = {tld_hasse(F, system->values[i], fibre->power, d->order[1])};
        for (slong e = 0; e < (slong)fibre->length; e++) {
            tld_times_monomial(terms, system, i, e ? first_variable : fibre->exponent);
            row[fibre->offset + e] = terms[d->order[0]];
        }
    }
}

/* leading[j] is the row that starts with 1 in column j, or NULL. The others reduce the new row, and
 * it joins them unless that leaves nothing. */
static bool add_row(tld_elem **leading, tld_elem *row, size_t columns, const tld_field *F)
{
    for (size_t j = 0; j < columns && !tld_cancelled(); j++) {
        if (row[j] == 0)
            continue;
        if (leading[j]) {
            tld_field_axpy(F, row + j, tld_field_sub(F, 0, row[j]), leading[j] + j, columns - j);
            continue;
        }
        tld_elem inverse = tld_field_inv(F, row[j]);
        for (size_t i = j; i < columns; i++)
            row[i] = tld_field_mul(F, row[i], inverse);
        leading[j] = row;
        return true;
    }
    return false;
}

/* Gives the free columns the values `chosen`, and solves for the others. */
static void back_substitute(tld_elem *Q, tld_elem *const *leading, size_t columns,
                            const tld_elem *chosen, const tld_field *F)
{
    for (size_t j = 0; j < columns; j++)
        Q[j] = leading[j] ? 0 : *chosen++;
    for (size_t j = columns; j-- > 0 && !tld_cancelled();)
        for (size_t i = j + 1; leading[j] && i < columns; i++)
            Q[j] = tld_field_sub(F, Q[j], tld_field_mul(F, leading[j][i], Q[i]));
}

static tld_status solve(tld_elem *Q, size_t *dimension, const tld_system *system,
                        const tld_solve_options *options, gsl_rng *rng, tld_error *err)
{
    const tld_field *F = system->field;
    size_t each = (size_t)tld_derivative_count(tld_local_variables(system), system->r);
    size_t rows = each * system->n, columns = system->support->size, rank = 0;
    tld_derivative *derivatives = tld_derivatives(tld_local_variables(system), system->r);
    tld_elem *matrix = tld_allocate(FLINT_MIN(rows, columns) + 1, columns * sizeof *matrix);
    tld_elem **leading = tld_allocate(columns, sizeof *leading);
    bool ready = derivatives && matrix && leading;
    TLD_STAGE(stage, "interpolation", options->progress);
    for (size_t i = 0; ready && i < rows && tld_advance(&stage, (double)i, (double)rows); i++) {
        if (!tld_is_condition(system, i / each, &derivatives[i % each]))
            continue;
        tld_elem *row = matrix + rank * columns;
        (system->on_curve ? fill_curve_row : fill_row)(row, system, i / each,
                                                       &derivatives[i % each]);
        rank += add_row(leading, row, columns, F);
    }
    *dimension = columns - rank;
    if (ready && rank < columns) {
        tld_elem *chosen = memset(matrix + rank * columns, 0, columns * sizeof *matrix);
        chosen[0] = 1;
        if (rng)
            tld_random_nonzero(chosen, *dimension, F, rng);
        back_substitute(Q, leading, columns, chosen, F);
    }
    free(derivatives);
    free(matrix);
    free(leading);
    return ready ? TLD_OK : TLD_FAIL_MEMORY(err);
}

static tld_cost cost(const tld_system *system, const tld_solve_options *options)
{
    (void)options;
    double rows = (double)system->n * tld_derivative_count(tld_local_variables(system), system->r);
    double columns = (double)system->support->size, rank = fmin(rows, columns);
    double entry = fmax(system->field->degree > 1 ? EXTENSION_ENTRY : PRIME_ENTRY,
                        1e-9 * tld_field_product_steps(system->field->q));
    return (tld_cost){sizeof(tld_elem) * rank * columns, entry * rows * rank * columns / 3};
}

const tld_solver_table tld_dense_solver = {solve, cost};
