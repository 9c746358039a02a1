/* Making a code. */
#include "decode/code/code.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/radius/setting.h"

static tld_status check_length(double n, tld_error *err)
{
    if (n <= TLD_MAX_LENGTH)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_LIMIT,
                    "a code of length %.0f is too large for memory; the limit is %d", n,
                    TLD_MAX_LENGTH);
}

/* Evaluation is injective if the footprint bound leaves a codeword some weight. Otherwise the rank
 * decides. */
static tld_status check_injective(const tld_code *code, tld_error *err)
{
    if (tld_setting_is_injective(code->setting))
        return TLD_OK;
    tld_elem *zeros = tld_allocate(code->n + code->monomials.count, sizeof *zeros);
    tld_status status =
        zeros ? tld_unencode(zeros + code->n, code, zeros, err) : TLD_FAIL_MEMORY(err);
    free(zeros);
    return status;
}

static void list_box(tld_elem *points, size_t n, const tld_domain *box)
{
    tld_elem first = !box->has_zero, point[TLD_MAX_DIM];
    for (int j = 0; j < box->m; j++)
        point[j] = first;
    for (size_t i = 0; i < n; i++) {
        for (int j = 0; j < box->m; j++)
            *points++ = point[j];
        for (int j = box->m - 1; j >= 0 && ++point[j] == first + box->outer[j]; j--)
            point[j] = first;
    }
}

/* With `points` NULL, they are those of the domain's box. */
static tld_status fill(tld_code *code, const tld_polytope *P, const tld_domain *domain,
                       const tld_elem *points, tld_error *err)
{
    const fmpq one = {1, 1};
    TLD_TRY(tld_setting_new(&code->setting, P, domain, err));
    TLD_TRY(check_length(fmpz_get_d(domain->n), err));
    TLD_TRY(tld_field_new(&code->field, domain->q, err));
    TLD_TRY(tld_polytope_points(&code->monomials, P, &one, err));
    code->m = domain->m;
    code->n = fmpz_get_ui(domain->n);
    code->points = tld_allocate(code->n, code->m * sizeof *code->points);
    if (!code->points)
        return TLD_FAIL_MEMORY(err);
    if (points)
        memcpy(code->points, points, code->n * code->m * sizeof *points);
    else
        list_box(code->points, code->n, domain);
    return check_injective(code, err);
}

static tld_status make(tld_code **code, const tld_polytope *P, const tld_domain *domain,
                       const tld_elem *points, tld_error *err)
{
    tld_code *made = tld_allocate(1, sizeof *made);
    tld_status status = made ? fill(made, P, domain, points, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        *code = made;
    else
        tld_code_free(made);
    return status;
}

tld_status tld_code_on_box(tld_code **code, uint64_t q, const tld_polytope *P, const int64_t *sides,
                           bool affine, tld_error *err)
{
    tld_domain domain;
    tld_domain_init(&domain);
    tld_status status = tld_domain_box(&domain, q, tld_polytope_ambient(P), sides, affine, err);
    if (status == TLD_OK)
        status = make(code, P, &domain, NULL, err);
    tld_domain_clear(&domain);
    return status;
}

tld_status tld_code_on_points(tld_code **code, uint64_t q, const tld_polytope *P,
                              const tld_elem *points, size_t n, tld_error *err)
{
    uint32_t p;
    int degree;
    TLD_TRY(tld_prime_power(&p, &degree, q, err));
    TLD_TRY(check_length((double)n, err));
    tld_domain domain;
    tld_domain_init(&domain);
    tld_status status = tld_outline(&domain, q, tld_polytope_ambient(P), points, n, err);
    if (status == TLD_OK)
        status = make(code, P, &domain, points, err);
    tld_domain_clear(&domain);
    return status;
}

tld_status tld_code_puncture(tld_code **punctured, const tld_code *code, const bool *erased,
                             tld_error *err)
{
    size_t bytes = code->m * sizeof(tld_elem), kept = 0;
    tld_elem *points = tld_allocate(code->n, bytes);
    if (!points)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < code->n; i++)
        if (!erased[i])
            memcpy(points + code->m * kept++, code->points + code->m * i, bytes);
    tld_status status = tld_code_on_points(punctured, code->field->q,
                                           tld_setting_polytope(code->setting), points, kept, err);
    free(points);
    return status;
}

void tld_code_free(tld_code *code)
{
    if (!code)
        return;
    tld_field_free(code->field);
    tld_setting_free(code->setting);
    tld_points_clear(&code->monomials);
    free(code->points);
    free(code);
}

const tld_field *tld_code_field(const tld_code *code)
{
    return code->field;
}

const tld_setting *tld_code_setting(const tld_code *code)
{
    return code->setting;
}

const tld_elem *tld_code_points(const tld_code *code)
{
    return code->points;
}

const tld_points *tld_code_monomials(const tld_code *code)
{
    return &code->monomials;
}

size_t tld_code_length(const tld_code *code)
{
    return code->n;
}

size_t tld_code_dimension(const tld_code *code)
{
    return code->monomials.count;
}
