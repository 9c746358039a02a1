/* From messages to codewords, and back. */
#include <inttypes.h>
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "decode/code/code.h"

tld_status tld_check_elements(const tld_elem *values, size_t count, uint64_t q, tld_error *err)
{
    for (size_t i = 0; i < count; i++)
        if (values[i] >= q)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "%" PRIu32 " is outside the field of %" PRIu64 " elements", values[i],
                            q);
    return TLD_OK;
}

/* Most are the one before times the last coordinate. */
void tld_monomial_values(tld_elem *values, const tld_code *code, size_t i)
{
    int m = code->m;
    const tld_elem *point = code->points + i * m;
    for (size_t a = 0; a < code->monomials.count; a++) {
        const int64_t *exponent = code->monomials.coords + a * m;
        bool follows = a > 0 && tld_exponent_follows(exponent, m);
        values[a] = follows ? tld_field_mul(code->field, values[a - 1], point[m - 1])
                            : tld_field_monomial(code->field, point, exponent, m);
    }
}

static tld_elem dot(const tld_field *field, const tld_elem *x, const tld_elem *y, size_t count)
{
    tld_elem sum = 0;
    for (size_t i = 0; i < count; i++)
        sum = tld_field_add(field, sum, tld_field_mul(field, x[i], y[i]));
    return sum;
}

tld_status tld_encode(tld_elem *codeword, const tld_code *code, const tld_elem *message,
                      tld_error *err)
{
    size_t k = code->monomials.count;
    TLD_TRY(tld_check_elements(message, k, code->field->q, err));
    tld_elem *values = tld_allocate(k, sizeof *values);
    if (!values)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < code->n; i++) {
        tld_monomial_values(values, code, i);
        codeword[i] = tld_field_mul(code->field, dot(code->field, values, message, k),
                                    tld_multiplier(code, i));
    }
    free(values);
    return TLD_OK;
}

/* Reduces a row of k + 1 entries by an echelon form with unit pivots, and adds it if it is new. */
static bool add_to_echelon(tld_elem *echelon, tld_elem *row, size_t k, const tld_field *field)
{
    for (size_t a = 0; a < k; a++) {
        tld_elem *pivot = echelon + a * (k + 1) + a;
        if (*pivot == 0 && row[a] != 0) {
            tld_field_axpy(field, pivot, tld_field_inv(field, row[a]), row + a, k + 1 - a);
            return true;
        }
        tld_field_axpy(field, row + a, tld_field_sub(field, 0, row[a]), pivot, k + 1 - a);
    }
    return false;
}

tld_status tld_unencode(tld_elem *message, const tld_code *code, const tld_elem *word,
                        tld_error *err)
{
    size_t k = code->monomials.count, rank = 0;
    TLD_TRY(tld_memory_check(4.0 * (double)k * (double)k, 0, "the generator matrix", err));
    tld_elem *echelon = tld_allocate(k + 1, (k + 1) * sizeof *echelon);
    if (!echelon)
        return TLD_FAIL_MEMORY(err);
    tld_elem *row = echelon + k * (k + 1);
    for (size_t i = 0; i < code->n && rank < k; i++) {
        tld_monomial_values(row, code, i);
        row[k] = tld_field_mul(code->field, word[i],
                               tld_field_inv(code->field, tld_multiplier(code, i)));
        rank += add_to_echelon(echelon, row, k, code->field);
    }
    for (size_t a = k; rank == k && a-- > 0;) {
        row = echelon + a * (k + 1);
        message[a] = tld_field_sub(code->field, row[k],
                                   dot(code->field, row + a + 1, message + a + 1, k - a - 1));
    }
    free(echelon);
    if (rank < k)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the %zu monomials have rank only %zu on these %zu points", k, rank,
                        code->n);
    return TLD_OK;
}
