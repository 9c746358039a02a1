/* The recovery of a solution from the recorded steps. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "decode/interpolate/basis.h"

/* Row i of `v` is the multiplier of basis row i, a polynomial in X_1; the row after the last is a
 * spare. This rewrites the combination in terms of the basis before the step. */
static void undo(const tld_basis *B, const tld_rows *v, const tld_step *s)
{
    uint8_t *spare = tld_row(v, B->R.system->support->count);
    size_t digit = B->lanes.digit_bytes;
    tld_basis_point_at(B, v, s);
    for (size_t k = 0; k < s->rank; k++) {
        uint8_t *row = B->pointers[k];
        memcpy(spare, row, v->row_bytes);
        for (size_t at = 0; at < v->row_bytes; at += v->stride) {
            memset(row + at, 0, digit);
            memcpy(row + at + digit, spare + at, v->stride - digit);
        }
        tld_lanes_subtract(&B->lanes,
                           &(tld_product){.targets = &row,
                                          .sources = &spare,
                                          .target_count = 1,
                                          .source_count = 1,
                                          .factors = {.data = &s->a, .bytes = sizeof s->a},
                                          .stride = v->stride,
                                          .end = s->reach});
    }
    tld_lanes_subtract(&B->lanes, &(tld_product){.targets = B->pointers,
                                                 .sources = B->pointers + s->rank,
                                                 .target_count = s->rank,
                                                 .source_count = s->others,
                                                 .factors = {.data = s->factors,
                                                             .bytes = B->scalar_bytes,
                                                             .row_step = s->others,
                                                             .column_step = 1},
                                                 .stride = v->stride,
                                                 .end = s->reach});
}

tld_status tld_basis_recover(tld_elem *Q, const tld_basis *B, size_t dimension, gsl_rng *rng,
                             tld_error *err)
{
    const tld_index_set *support = B->R.system->support;
    size_t longest = 0;
    for (size_t f = 0; f < support->count; f++)
        longest = FLINT_MAX(longest, support->fibres[f].length);
    tld_rows v;
    TLD_TRY(tld_rows_init(&v, &B->lanes, support->count + 1, longest, err));

    /* Q first holds the combination. By default it is the row of most slack: that of least degree.
     */
    memset(Q, 0, dimension * sizeof *Q);
    Q[0] = 1;
    if (rng)
        tld_random_nonzero(Q, dimension, B->lanes.field, rng);
    for (size_t i = 0, next = 0; i < B->live_count; i++)
        for (size_t e = 0; e < B->live[i].slack; e++)
            tld_lanes_set(&B->lanes, tld_row(&v, B->live[i].row), v.stride, e, Q[next++]);
    for (const tld_step *s = B->last; s; s = s->previous)
        undo(B, &v, s);
    for (size_t f = 0; f < support->count; f++)
        for (size_t e = 0; e < support->fibres[f].length; e++)
            Q[support->fibres[f].offset + e] =
                tld_lanes_get(&B->lanes, tld_row(&v, f), v.stride, e);
    free(v.data);
    return TLD_OK;
}
