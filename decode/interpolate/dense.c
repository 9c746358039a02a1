/* The reference solver: the system as the paper writes it, eliminated by FLINT. */
#include <stdlib.h>

#include <flint/fq_nmod_mat.h>
#include <flint/nmod_mat.h>

#include <toricld/zeros.h>

#include "base/fail.h"
#include "base/flint_compat.h"
#include "base/memory.h"
#include "decode/interpolate/system.h"

typedef struct {
    const tld_field *field;
    nmod_mat_t prime;        /* used over a prime field */
    fq_nmod_mat_t extension; /* and this one otherwise */
} matrix;

static void set_entry(matrix *A, slong i, slong j, tld_elem value)
{
    if (A->field->degree == 1)
        nmod_mat_entry(A->prime, i, j) = value;
    else
        tld_field_to_flint(fq_nmod_mat_entry(A->extension, i, j), A->field, value);
}

static tld_elem entry(const matrix *A, slong i, slong j)
{
    if (A->field->degree == 1)
        return (tld_elem)nmod_mat_entry(A->prime, i, j);
    return tld_field_from_flint(A->field, fq_nmod_mat_entry(A->extension, i, j));
}

/* The derivative d of each monomial of I at point i. */
static void fill_row(matrix *A, slong row, const tld_system *system, size_t i,
                     const tld_derivative *d)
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
            set_entry(A, row, (slong)fibre->offset + e, tld_field_mul(F, first, rest));
        }
    }
}

static void fill_curve_row(matrix *A, slong row, const tld_system *system, size_t i,
                           const tld_derivative *d)
{
    const tld_field *F = system->field;
    const int64_t first_variable[TLD_MAX_DIM] = {1};
    for (size_t f = 0; f < system->support->count; f++) {
        const tld_fibre *fibre = &system->support->fibres[f];
        tld_elem terms[TLD_MAX_R] = {tld_hasse(F, system->values[i], fibre->power, d->order[1])};
        for (slong e = 0; e < (slong)fibre->length; e++) {
            tld_times_monomial(terms, system, i, e ? first_variable : fibre->exponent);
            set_entry(A, row, (slong)fibre->offset + e, terms[d->order[0]]);
        }
    }
}

/* Gives the free columns of a reduced echelon form the values `chosen`, and solves for the
 * others. */
static void back_substitute(tld_elem *Q, const matrix *A, slong rank, slong columns,
                            const tld_elem *chosen)
{
    for (slong j = 0, row = 0; j < columns; j++) {
        bool pivot = row < rank && entry(A, row, j) != 0;
        Q[j] = pivot ? 0 : *chosen++;
        row += pivot;
    }
    for (slong row = 0, pivot = 0; row < rank; row++) {
        while (entry(A, row, pivot) == 0)
            pivot++;
        for (slong j = pivot + 1; j < columns; j++)
            Q[pivot] =
                tld_field_sub(A->field, Q[pivot], tld_field_mul(A->field, entry(A, row, j), Q[j]));
    }
}

static tld_status solve(tld_elem *Q, size_t *dimension, const tld_system *system,
                        const tld_solve_options *options, gsl_rng *rng, tld_error *err)
{
    (void)options;
    const tld_field *F = system->field;
    slong each = (slong)tld_derivative_count(tld_local_variables(system), system->r);
    slong rows = each * (slong)system->n, columns = (slong)system->support->size;
    tld_derivative *derivatives = tld_derivatives(tld_local_variables(system), system->r);
    tld_elem *chosen = tld_allocate(columns, sizeof *chosen);
    if (!derivatives || !chosen) {
        free(derivatives);
        free(chosen);
        return TLD_FAIL_MEMORY(err);
    }
    matrix A = {.field = F};
    nmod_mat_init(A.prime, F->degree == 1 ? rows : 0, columns, F->p);
    fq_nmod_mat_init(A.extension, F->degree == 1 ? 0 : rows, columns, F->flint);
    for (slong row = 0; row < rows; row++)
        (system->on_curve ? fill_curve_row : fill_row)(&A, row, system, row / each,
                                                       &derivatives[row % each]);
    slong rank = F->degree == 1 ? nmod_mat_rref(A.prime) : tld_flint_rref(A.extension, F->flint);

    *dimension = columns - rank;
    chosen[0] = 1;
    if (rng && rank < columns)
        tld_random_nonzero(chosen, *dimension, F, rng);
    back_substitute(Q, &A, rank, columns, chosen);
    nmod_mat_clear(A.prime);
    fq_nmod_mat_clear(A.extension, F->flint);
    free(derivatives);
    free(chosen);
    return TLD_OK;
}

static tld_cost cost(const tld_system *system, const tld_solve_options *options)
{
    (void)options;
    double rows = (double)system->n * tld_derivative_count(tld_local_variables(system), system->r);
    double entries = rows * (double)system->support->size;
    int degree = system->field->degree;
    /* FLINT keeps an extension field's element as a polynomial on the heap, and works on copies. */
    if (degree > 1)
        return (tld_cost){3 * entries * (64 + 16 * degree), 3e-9 * entries * rows};
    return (tld_cost){3 * entries * 8, 5e-11 * entries * rows};
}

const tld_solver_table tld_dense_solver = {solve, cost};
