#include "decode/interpolate/transform.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* A row takes on the length of the pivots ahead of it, and a pivot grows by one. */
static void lengthen(size_t *lengths, const tld_step *s)
{
    size_t longest = 0;
    for (size_t k = 0, i = s->ahead[0]; k < s->rank; k++) {
        longest = FLINT_MAX(longest, lengths[s->rows[k]]);
        lengths[s->rows[k]]++;
        for (size_t end = k + 1 < s->rank ? s->ahead[k + 1] : s->others; i < end; i++)
            lengths[s->rows[s->rank + i]] = FLINT_MAX(lengths[s->rows[s->rank + i]], longest);
    }
}

static void replay(const tld_transform *T, const tld_basis *B, const tld_step *s)
{
    size_t group = TLD_PANEL_DEPTH / B->lanes->planes, groups = (s->rank + group - 1) / group;
    uint8_t *spare = tld_row(&T->rows, B->R.system->support->count);
    tld_basis_point_at(B, &T->rows, s);
    for (size_t g = 0; g < groups; g++) {
        size_t first = s->rank * g / groups, end = s->rank * (g + 1) / groups, longest = 0;
        for (size_t k = first; k < end; k++)
            longest = FLINT_MAX(longest, T->lengths[s->rows[k]]);
        tld_basis_clear_others(B, s, first, end,
                               (tld_product){.target_stride = T->rows.stride,
                                             .source_stride = T->rows.stride,
                                             .end = longest * T->width});
    }
    lengthen(T->lengths, s);
    for (size_t k = 0; k < s->rank; k++)
        tld_basis_shift(B, B->pointers[k], spare, T->rows.stride, s->a, T->width,
                        T->lengths[s->rows[k]] * T->width);
}

bool tld_transform_init(tld_transform *T, const tld_basis *B, size_t first)
{
    size_t count = B->R.system->support->count;
    *T = (tld_transform){.length = 1,
                         .columns = tld_allocate(count, sizeof *T->columns),
                         .has_column = tld_allocate(count, sizeof *T->has_column),
                         .lengths = tld_allocate(count, sizeof *T->lengths)};
    if (!T->columns || !T->has_column || !T->lengths)
        return false;
    for (size_t i = first; i < B->step_count; i++)
        for (const uint32_t *row = B->steps[i]->rows; row < B->steps[i]->rows + B->steps[i]->rank;
             row++)
            if (!T->has_column[*row]) {
                T->has_column[*row] = true;
                T->lengths[*row] = 1;
                T->columns[T->width++] = *row;
            }
    for (size_t i = first; i < B->step_count; i++)
        lengthen(T->lengths, B->steps[i]);
    for (size_t row = 0; row < count; row++) {
        T->length = FLINT_MAX(T->length, T->lengths[row]);
        T->lengths[row] = T->has_column[row];
    }
    if (!tld_rows_init(&T->rows, B->lanes, count + 1, T->length * T->width))
        return false;
    for (size_t j = 0; j < T->width; j++)
        tld_lanes_set(B->lanes, tld_row(&T->rows, T->columns[j]), T->rows.stride, j, 1);
    for (size_t i = first; i < B->step_count; i++)
        replay(T, B, B->steps[i]);
    return true;
}

void tld_transform_clear(tld_transform *T)
{
    free(T->columns);
    free(T->has_column);
    free(T->lengths);
    free(T->rows.data);
}
