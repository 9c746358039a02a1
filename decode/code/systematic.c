#include "decode/code/systematic.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"

/* Gauss-Jordan on the generator with the identity beside it. Row `rank` becomes the pivot of the
 * column, unless the column is 0 from there on. */
static bool take_pivot(tld_elem *rows, size_t k, size_t width, size_t rank, size_t column,
                       const tld_field *F)
{
    size_t found = rank;
    while (found < k && rows[found * width + column] == 0)
        found++;
    if (found == k)
        return false;
    tld_elem *pivot = rows + rank * width;
    if (found != rank)
        tld_field_axpy(F, pivot, 1, rows + found * width, width);
    tld_elem inverse = tld_field_inv(F, pivot[column]);
    for (size_t i = 0; i < width; i++)
        pivot[i] = tld_field_mul(F, pivot[i], inverse);
    for (tld_elem *row = rows; row < rows + k * width; row += width)
        if (row != pivot)
            tld_field_axpy(F, row, tld_field_sub(F, 0, row[column]), pivot, width);
    return true;
}

static void reduce(tld_systematic *form, tld_elem *wide, const tld_code *code, const size_t *order)
{
    size_t n = form->n, k = form->k, width = n + k, rank = 0;
    for (size_t i = 0; i < n; i++) {
        tld_monomial_values(form->rows, code, i);
        for (size_t a = 0; a < k; a++)
            wide[a * width + i] = form->rows[a];
    }
    for (size_t a = 0; a < k; a++)
        wide[a * width + n + a] = 1;
    for (size_t i = 0, other = k; i < n; i++) { /* the rank of a code is k */
        size_t column = order ? order[i] : i;
        bool is_pivot = rank < k && take_pivot(wide, k, width, rank, column, code->field);
        form->positions[is_pivot ? rank++ : other++] = column;
    }
    for (size_t a = 0; a < k; a++) {
        for (size_t i = k; i < n; i++)
            form->rows[a * n + i - k] = wide[a * width + form->positions[i]];
        memcpy(form->rows + a * n + n - k, wide + a * width + n, k * sizeof *wide);
    }
}

tld_status tld_systematic_init(tld_systematic *form, const tld_code *code, const size_t *order,
                               tld_error *err)
{
    size_t n = code->n, k = code->monomials.count;
    *form = (tld_systematic){.n = n, .k = k};
    TLD_TRY(tld_memory_check(12.0 * (double)n * (double)k, 0, "the generator matrix", err));
    form->positions = tld_allocate(n, sizeof *form->positions);
    form->rows = tld_allocate(k, n * sizeof *form->rows);
    tld_elem *wide = tld_allocate(k, (n + k) * sizeof *wide);
    bool ready = form->positions && form->rows && wide;
    if (ready)
        reduce(form, wide, code, order);
    free(wide);
    return ready ? TLD_OK : TLD_FAIL_MEMORY(err);
}

void tld_systematic_clear(tld_systematic *form)
{
    free(form->positions);
    free(form->rows);
}

tld_status tld_code_generator(tld_elem *matrix, const tld_code *code, tld_error *err)
{
    size_t k = code->monomials.count;
    tld_elem *column = tld_allocate(k, sizeof *column);
    if (!column)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < code->n; i++) {
        tld_monomial_values(column, code, i);
        for (size_t a = 0; a < k; a++)
            matrix[a * code->n + i] =
                tld_field_mul(code->field, column[a], tld_multiplier(code, i));
    }
    free(column);
    return TLD_OK;
}

tld_status tld_code_parity_check(tld_elem *matrix, const tld_code *code, tld_error *err)
{
    const tld_field *F = code->field;
    size_t n = code->n, k = code->monomials.count;
    tld_systematic form;
    tld_status status = tld_systematic_init(&form, code, NULL, err);
    for (size_t check = 0; status == TLD_OK && check < n - k; check++) {
        tld_elem *row = memset(matrix + check * n, 0, n * sizeof *matrix);
        for (size_t j = 0; j <= k; j++) {
            size_t at = form.positions[j < k ? j : k + check];
            tld_elem entry = j < k ? tld_field_sub(F, 0, tld_systematic_row(&form, j)[check]) : 1;
            row[at] = tld_field_mul(F, entry, tld_field_inv(F, tld_multiplier(code, at)));
        }
    }
    tld_systematic_clear(&form);
    return status;
}
