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

/* The same, backwards: a column takes on the length of the others behind it. */
static void lengthen_columns(size_t *lengths, const tld_step *s)
{
    size_t longest = 0;
    for (size_t k = s->rank, i = s->others; k-- > 0;) {
        for (; i > s->ahead[k]; i--)
            longest = FLINT_MAX(longest, lengths[s->rows[s->rank + i - 1]]);
        lengths[s->rows[k]] = FLINT_MAX(lengths[s->rows[k]] + 1, longest);
    }
}

/* Multiplies a row by X_1 - a, after which it has this length. */
static void shift(const tld_transform *T, const tld_basis *B, uint8_t *row, size_t length,
                  tld_elem a)
{
    uint8_t *spare = tld_row(&T->rows, B->R.system->support->count);
    const size_t *starts = T->starts, size = B->lanes->digit_bytes, end = starts[length - 1];
    for (size_t at = 0; at < T->rows.row_bytes; at += T->rows.stride) {
        memcpy(spare + at, row + at, (end + TLD_TILE - 1) / TLD_TILE * TLD_TILE * size);
        memset(row + at, 0, starts[1] * size);
        for (size_t t = 1, last = 2; t < length; t = last++) {
            while (last < length && starts[last] - starts[last - 1] == starts[t] - starts[t - 1])
                last++;
            memcpy(row + at + starts[t] * size, spare + at + starts[t - 1] * size,
                   (starts[last] - starts[t]) * size);
        }
    }
    tld_lanes_subtract_multiple(B->lanes, row, a, spare, T->rows.stride, end);
}

static void replay(const tld_transform *T, const tld_basis *B, const tld_step *s)
{
    size_t group = TLD_PANEL_DEPTH / B->lanes->planes, groups = (s->rank + group - 1) / group;
    tld_basis_point_at(B, &T->rows, s);
    for (size_t g = 0; g < groups; g++) {
        size_t first = s->rank * g / groups, end = s->rank * (g + 1) / groups, longest = 0;
        for (size_t k = first; k < end; k++)
            longest = FLINT_MAX(longest, T->lengths[s->rows[k]]);
        tld_basis_clear_others(B, s, first, end,
                               (tld_product){.target_stride = T->rows.stride,
                                             .source_stride = T->rows.stride,
                                             .end = T->starts[longest]});
    }
    lengthen(T->lengths, s);
    for (size_t k = 0; k < s->rank; k++)
        shift(T, B, B->pointers[k], T->lengths[s->rows[k]], s->a);
}

static int by_length(const void *left, const void *right)
{
    const tld_column *a = left, *b = right;
    if (a->length != b->length)
        return a->length > b->length ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

static void find_columns(tld_transform *T, const tld_basis *B, size_t first)
{
    for (size_t row = 0; row < B->R.system->support->count; row++)
        T->lengths[row] = 1;
    for (size_t i = B->step_count; i-- > first;)
        lengthen_columns(T->lengths, B->steps[i]);
    for (size_t i = first; i < B->step_count; i++)
        for (const uint32_t *row = B->steps[i]->rows; row < B->steps[i]->rows + B->steps[i]->rank;
             row++)
            if (!T->has_column[*row]) {
                T->has_column[*row] = true;
                T->columns[T->width] = (tld_column){T->lengths[*row], *row, (uint32_t)T->width};
                T->width++;
            }
    qsort(T->columns, T->width, sizeof *T->columns, by_length);
    T->length = T->width ? T->columns[0].length : 1;
    for (size_t row = 0; row < B->R.system->support->count; row++)
        T->lengths[row] = T->has_column[row];
}

bool tld_transform_init(tld_transform *T, const tld_basis *B, size_t first, size_t grain)
{
    size_t count = B->R.system->support->count;
    *T = (tld_transform){.columns = tld_allocate(count, sizeof *T->columns),
                         .starts = tld_allocate(B->step_count - first + 2, sizeof *T->starts),
                         .has_column = tld_allocate(count, sizeof *T->has_column),
                         .lengths = tld_allocate(count, sizeof *T->lengths)};
    if (!T->columns || !T->starts || !T->has_column || !T->lengths)
        return false;
    find_columns(T, B, first);
    for (size_t t = 0, width = T->width; t < T->length; t++) {
        while (width > 0 && T->columns[width - 1].length <= t)
            width--;
        T->starts[t + 1] = T->starts[t] + (width + grain - 1) / grain * grain;
    }
    if (!tld_rows_init(&T->rows, B->lanes, count + 1, T->starts[T->length]))
        return false;
    for (size_t j = 0; j < T->width; j++)
        tld_lanes_set(B->lanes, tld_row(&T->rows, T->columns[j].row), T->rows.stride, j, 1);
    for (size_t i = first; i < B->step_count && !tld_cancelled(); i++)
        replay(T, B, B->steps[i]);
    return !tld_cancelled();
}

void tld_transform_clear(tld_transform *T)
{
    free(T->columns);
    free(T->starts);
    free(T->has_column);
    free(T->lengths);
    free(T->rows.data);
}
