/* The choice of a solution, and its recovery from the recorded steps. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "decode/interpolate/basis.h"

size_t tld_basis_dimension(const tld_basis *B)
{
    size_t dimension = 0;
    for (size_t i = 0; i < B->live_count; i++)
        dimension += B->live[i].slack;
    return dimension;
}

/* Each entry is one of tld_rows, and a spare follows the last. */
bool tld_basis_choose(tld_matrix *v, const tld_basis *B, size_t length, gsl_rng *rng)
{
    size_t count = B->R.system->support->count, dimension = tld_basis_dimension(B);
    tld_rows rows;
    *v = (tld_matrix){0};
    if (!tld_rows_init(&rows, B->lanes, count + 1, length))
        return false;
    *v = tld_matrix_in_row(B->lanes, &rows, 0, 1, count, length);
    v->column_step = rows.row_bytes;
    v->memory = rows.data;
    tld_elem *terms = tld_allocate(dimension, sizeof *terms);
    if (!terms)
        return false;
    if (dimension > 0 && rng)
        tld_random_nonzero(terms, dimension, B->lanes->field, rng);
    else if (dimension > 0)
        terms[0] = 1;
    for (size_t i = 0, next = 0; i < B->live_count; next += B->live[i++].slack)
        tld_lanes_write(B->lanes, tld_row(&rows, B->live[i].row), rows.stride, terms + next,
                        B->live[i].slack);
    free(terms);
    return true;
}

/* Rewrites the multipliers in terms of the basis before the step. */
static void undo(const tld_basis *B, const tld_matrix *v, const tld_step *s)
{
    tld_basis_point_at(B, &(tld_rows){.first = v->digits, .row_bytes = v->column_step}, s);
    uint8_t *spare = tld_matrix_entry(v, 0, v->columns);
    size_t digit = B->lanes->digit_bytes;
    for (size_t k = 0; k < s->rank; k++) {
        uint8_t *row = B->pointers[k];
        memcpy(spare, row, v->column_step);
        for (size_t at = 0; at < v->column_step; at += v->stride) {
            memset(row + at, 0, digit);
            memcpy(row + at + digit, spare + at, v->stride - digit);
        }
        tld_lanes_subtract_multiple(B->lanes, row, s->a, spare, v->stride, s->reach);
    }
    tld_lanes_subtract(B->lanes, &(tld_product){.targets = B->pointers,
                                                .sources = B->pointers + s->rank,
                                                .target_count = s->rank,
                                                .source_count = s->others,
                                                .factors = {.data = s->factors,
                                                            .bytes = B->scalar_bytes,
                                                            .row_step = s->others,
                                                            .column_step = 1},
                                                .target_stride = v->stride,
                                                .source_stride = v->stride,
                                                .end = s->reach});
}

bool tld_basis_recover(tld_matrix *v, const tld_basis *B, gsl_rng *rng)
{
    size_t longest = B->step_count ? B->steps[0]->reach : B->live_count ? B->live[0].slack : 0;
    if (!tld_basis_choose(v, B, longest, rng))
        return false;
    for (size_t i = B->step_count; B->live_count > 0 && i-- > 0 && !tld_cancelled();)
        undo(B, v, B->steps[i]);
    return true;
}
