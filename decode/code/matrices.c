/* The generator and the parity-check matrix. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/code/systematic.h"

#define MAX_ENTRIES (1 << 26)

tld_status tld_code_generator(tld_elem *matrix, const tld_code *code, tld_error *err)
{
    size_t k = code->monomials.count;
    tld_elem *column = tld_allocate(k, sizeof *column);
    if (!column)
        return TLD_FAIL_MEMORY(err);
    TLD_STAGE(stage, "generator matrix");
    for (size_t i = 0; i < code->n && tld_advance(&stage, (double)i, (double)code->n); i++) {
        tld_monomial_values(column, code, i);
        for (size_t a = 0; a < k; a++)
            matrix[a * code->n + i] =
                tld_field_mul(code->field, column[a], tld_multiplier(code, i));
    }
    free(column);
    return tld_poll(err);
}

tld_status tld_code_parity_check(tld_elem *matrix, const tld_code *code, tld_error *err)
{
    const tld_field *F = code->field;
    size_t n = code->n, k = code->monomials.count;
    tld_systematic form;
    tld_status status = tld_systematic_init(&form, code, NULL, TLD_WHOLE_ROWS, err);
    for (size_t check = 0; status == TLD_OK && check < n - k; check++) {
        status = tld_poll(err);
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

tld_status tld_code_matrix(tld_elem **matrix, size_t *rows, const tld_code *code, bool parity_check,
                           tld_error *err)
{
    size_t count = parity_check ? code->n - code->monomials.count : code->monomials.count;
    if (count * code->n > MAX_ENTRIES)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "the %s matrix is %zu x %zu, past the limit of 2^26 entries",
                        parity_check ? "parity-check" : "generator", count, code->n);
    tld_elem *made = tld_allocate(count, code->n * sizeof *made);
    if (!made)
        return TLD_FAIL_MEMORY(err);
    tld_status status =
        (parity_check ? tld_code_parity_check : tld_code_generator)(made, code, err);
    if (status == TLD_OK) {
        *matrix = made;
        *rows = count;
    } else {
        free(made);
    }
    return status;
}
