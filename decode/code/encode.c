/* From messages to codewords. */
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
    for (size_t a = 0; a < code->monomials.count && (a % 4096 < 4095 || !tld_cancelled()); a++) {
        const int64_t *exponent = code->monomials.coords + a * m;
        bool follows = a > 0 && tld_exponent_follows(exponent, m);
        values[a] = follows ? tld_field_mul(code->field, values[a - 1], point[m - 1])
                            : tld_field_monomial(code->field, point, exponent, m);
    }
}

static tld_status point_by_point(tld_elem *values, const tld_code *code, const tld_elem *message,
                                 tld_error *err)
{
    size_t k = code->monomials.count;
    tld_elem *monomials = tld_allocate(k, sizeof *monomials);
    if (!monomials)
        return TLD_FAIL_MEMORY(err);
    TLD_STAGE(stage, "encoding");
    for (size_t i = 0; i < code->n && tld_advance(&stage, (double)i, (double)code->n); i++) {
        tld_monomial_values(monomials, code, i);
        values[i] = 0;
        for (size_t a = 0; a < k; a++)
            values[i] = tld_field_add(code->field, values[i],
                                      tld_field_mul(code->field, monomials[a], message[a]));
    }
    free(monomials);
    return TLD_OK;
}

tld_status tld_encode(tld_elem *codeword, const tld_code *code, const tld_elem *message,
                      tld_error *err)
{
    TLD_TRY(tld_check_elements(message, code->monomials.count, code->field->q, err));
    if (!tld_evaluate_on_box(codeword, code, message))
        TLD_TRY(point_by_point(codeword, code, message, err));
    for (size_t i = 0; code->multipliers && i < code->n && !tld_cancelled(); i++)
        codeword[i] = tld_field_mul(code->field, codeword[i], code->multipliers[i]);
    return tld_poll(err);
}
