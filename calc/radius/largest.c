/* The largest index set for an agreement t: I_0 = {i : D(i; r) < t}, and I_k holds each i with i +
 * P inside I_(k-1). Each layer is closed under lowering exponents, so it is known by the lengths of
 * its fibres. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <flint/fmpz_vec.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/radius/problem.h"

typedef struct {
    tld_problem *problem;
    tld_index_set tips; /* the fibres of P */
    /* A layer: one length for each (i_2, ..., i_m) below the table's extents, i_m fastest. */
    int64_t *lengths;
    int64_t stride[TLD_MAX_DIM], cells;
    tld_index_set *output; /* receives the layers, unless it is NULL */
} builder;

static tld_status add_tip(void *tips, const int64_t *first, int64_t length, tld_error *err)
{
    return tld_index_set_append(tips, first, 0, length, err);
}

static tld_status builder_init(builder *b, tld_problem *problem, tld_error *err)
{
    int m = problem->P->m;
    *b = (builder){.problem = problem, .cells = 1};
    tld_index_set_init(&b->tips, m);
    for (int j = m - 1; j > 0; j--) {
        b->stride[j] = b->cells;
        b->cells *= problem->table->extent[j];
    }
    b->lengths = tld_allocate(b->cells, sizeof *b->lengths);
    if (!b->lengths)
        return TLD_FAIL_MEMORY(err);
    const fmpq one = {1, 1};
    return tld_polytope_walk(problem->P, &one, false, add_tip, &b->tips, err);
}

static void builder_clear(builder *b)
{
    tld_index_set_clear(&b->tips);
    free(b->lengths);
}

static void cell_exponent(int64_t *exponent, const builder *b, int64_t cell)
{
    exponent[0] = 0;
    for (int j = 1; j < b->tips.m; j++)
        exponent[j] = cell / b->stride[j] % b->problem->table->extent[j];
}

static int64_t bottom_length(const tld_zero_table *table, int64_t *exponent, int64_t t)
{
    int64_t low = 0, high = table->extent[0];
    while (low < high) {
        exponent[0] = (low + high) / 2;
        if (tld_zero_table_at(table, exponent) < t)
            low = exponent[0] + 1;
        else
            high = exponent[0];
    }
    exponent[0] = 0;
    return low;
}

/* Reads only this cell and later ones, so a layer can overwrite the one below it. */
static int64_t eroded_length(const builder *b, const int64_t *exponent, int64_t cell)
{
    int64_t length = b->lengths[cell];
    for (size_t i = 0; i < b->tips.count && length > 0; i++) {
        const tld_fibre *tip = &b->tips.fibres[i];
        int64_t moved = cell;
        for (int j = 1; j < b->tips.m; j++) {
            if (exponent[j] + tip->exponent[j] >= b->problem->table->extent[j])
                return 0;
            moved += tip->exponent[j] * b->stride[j];
        }
        int64_t room = b->lengths[moved] - (tip->exponent[0] + (int64_t)tip->length - 1);
        length = FLINT_MIN(length, room);
    }
    return FLINT_MAX(length, 0);
}

/* Puts the largest set for t under consideration, and tells whether the count holds. */
static tld_status build(bool *solvable, void *context, const fmpz_t t, tld_error *err)
{
    builder *b = context;
    tld_problem *problem = b->problem;
    _fmpz_vec_zero(problem->layers, problem->r);
    fmpz_zero(problem->size);
    for (int64_t k = 0, size = 1; size > 0; k++) {
        size = 0;
        for (int64_t cell = 0; cell < b->cells; cell++) {
            if (k > 0 && b->lengths[cell] == 0)
                continue;
            int64_t exponent[TLD_MAX_DIM];
            cell_exponent(exponent, b, cell);
            b->lengths[cell] = k == 0 ? bottom_length(problem->table, exponent, fmpz_get_si(t))
                                      : eroded_length(b, exponent, cell);
            size += b->lengths[cell];
            if (b->output && b->lengths[cell] > 0)
                TLD_TRY(tld_index_set_append(b->output, exponent, k, b->lengths[cell], err));
        }
        if (k < problem->r)
            fmpz_set_si(problem->layers + k, size);
        fmpz_add_ui(problem->size, problem->size, size);
    }
    *solvable = tld_problem_solvable(problem, t);
    return TLD_OK;
}

tld_status tld_largest_plan(tld_plan *plan, tld_problem *problem, tld_error *err)
{
    const fmpz one = 1;
    builder b;
    fmpz_t t;
    bool solvable = false;
    fmpz_init(t);
    tld_status status = builder_init(&b, problem, err);
    if (status == TLD_OK)
        status = tld_least(t, &one, problem->domain->n, build, &b, err);
    fmpz_zero(problem->size);
    if (status == TLD_OK && fmpz_cmp(t, problem->domain->n) <= 0)
        status = build(&solvable, &b, t, err);
    tld_problem_record(plan, problem, t);
    if (!solvable)
        snprintf(plan->note, sizeof plan->note, "too few unknowns for the count, even at t = n");
    builder_clear(&b);
    fmpz_clear(t);
    return status;
}

tld_status tld_largest_index_set(tld_index_set *set, tld_problem *problem, const fmpz_t t,
                                 tld_error *err)
{
    builder b;
    bool solvable;
    tld_status status = builder_init(&b, problem, err);
    b.output = set;
    if (status == TLD_OK)
        status = build(&solvable, &b, t, err);
    builder_clear(&b);
    return status;
}
