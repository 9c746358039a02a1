/* Cyclic Reed-Solomon codes as generalised ones.
 *
 * With g = alpha^step, the position of degree e has the point X = g^e, and the checks say that
 * the sum of c X^(first + i) is 0 for i < n - k. So the code is dual to one with the multipliers
 * X^first, and its own are 1 / (X^first prod (X - X')), over the other points X'. */
#include <inttypes.h>
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"
#include "decode/code/code.h"
#include "decode/code/spec.h"

/* A prime field has its generator instead, unless its modulus names a root. */
static tld_elem class_of_x(const tld_field *F)
{
    if (F->degree > 1)
        return F->p;
    tld_elem root = tld_field_sub(F, 0, (tld_elem)(F->modulus % F->p));
    return root ? root : tld_field_generator(F);
}

/* On a geometric progression the product is (-1)^e g^(e (e - 1) / 2 + e (n - 1 - e)) times
 * factorials[e] factorials[n - 1 - e], where factorials[e] is the product of 1 - g^i up to i = e.
 */
static void fill(tld_elem *multipliers, const tld_elem *points, const tld_elem *factorials,
                 const tld_field *F, const tld_cyclic *c, tld_elem g)
{
    int64_t order = (int64_t)F->q - 1;
    for (int64_t e = 0; e < c->n && !tld_cancelled(); e++) {
        int64_t at = c->n - 1 - e;
        tld_elem product = tld_field_mul(F, factorials[e], factorials[at]);
        product =
            tld_field_mul(F, product, tld_field_pow(F, g, (e * (e - 1) / 2 + e * at) % order));
        product = tld_field_mul(F, product, tld_field_pow(F, points[at], c->first % order));
        multipliers[at] = tld_field_inv(F, e % 2 ? tld_field_sub(F, 0, product) : product);
    }
}

static tld_status check(const tld_cyclic *cyclic, const tld_field *field, tld_error *err)
{
    int64_t n = cyclic->n;
    if (cyclic->k < 1 || cyclic->k > n || n >= (int64_t)field->q || cyclic->first < 0 ||
        cyclic->step < 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "a cyclic Reed-Solomon code has 1 <= K <= N < q, B >= 0 and S >= 1");
    return tld_check_length((double)n, err);
}

static tld_status list(tld_elem *points, tld_elem *multipliers, const tld_field *field,
                       const tld_cyclic *cyclic, tld_elem alpha, tld_error *err)
{
    int64_t n = cyclic->n;
    tld_elem g = tld_field_pow(field, alpha ? alpha : class_of_x(field), cyclic->step);
    tld_elem *factorials = tld_allocate((size_t)n, sizeof *factorials);
    if (!factorials)
        return TLD_FAIL_MEMORY(err);
    int64_t e = 1;
    for (factorials[0] = points[n - 1] = 1; e < n && !tld_cancelled(); e++) {
        tld_elem x = points[n - 1 - e] = tld_field_mul(field, points[n - e], g);
        if (x <= 1)
            break;
        factorials[e] = tld_field_mul(field, factorials[e - 1], tld_field_sub(field, 1, x));
    }
    if (e == n)
        fill(multipliers, points, factorials, field, cyclic, g);
    free(factorials);
    TLD_TRY(tld_poll(err));
    if (e == n)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "%s^%" PRId64 " has only %" PRId64 " powers, too few for the length %" PRId64
                    "%s",
                    alpha ? "alpha" : "with this modulus x", cyclic->step, e, n,
                    alpha ? "" : "; --alpha names another element");
}

static void reverse(tld_elem *values, size_t n)
{
    for (size_t i = 0; i < n / 2; i++) {
        tld_elem held = values[i];
        values[i] = values[n - 1 - i];
        values[n - 1 - i] = held;
    }
}

static tld_status spell_out(tld_plain_spec *plain, const tld_field *field, tld_error *err)
{
    tld_code_spec *spec = &plain->spec;
    TLD_TRY(check(spec->cyclic, field, err));
    TLD_TRY(tld_check_elements(&spec->alpha, 1, field->q, err));
    TLD_TRY(tld_polytope_simplex(&plain->polytope, 1, spec->cyclic->k - 1, err));
    size_t n = (size_t)spec->cyclic->n;
    if (!(plain->lists = tld_allocate(n, 2 * sizeof *plain->lists)))
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(list(plain->lists, plain->lists + n, field, spec->cyclic, spec->alpha, err));
    if (spec->lowest_first) {
        reverse(plain->lists, n);
        reverse(plain->lists + n, n);
    }
    spec->polytope = plain->polytope;
    spec->n = n;
    spec->points = plain->lists;
    spec->multipliers = plain->lists + n;
    return TLD_OK;
}

tld_status tld_spell_out_cyclic(tld_plain_spec *plain, tld_error *err)
{
    const tld_code_spec *spec = &plain->spec;
    tld_field *field;
    TLD_TRY(tld_field_with_modulus(&field, spec->q, spec->modulus, err));
    tld_status status = spell_out(plain, field, err);
    tld_field_free(field);
    return status;
}
