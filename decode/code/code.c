/* Making a code. */
#include "decode/code/code.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/work.h"
#include "calc/radius/own.h"
#include "decode/code/spec.h"
#include "decode/code/systematic.h"

/* A wide setting is a code if its generator matrix has full rank. Finding that may take this many
 * steps. A product in the kernels takes this share of one outside them. */
#define MAX_RANK_STEPS (TLD_SECOND / 2)
#define KERNEL_SHARE 0.125

/* A power takes two products for each bit of its exponent, and a negative one is that large. */
double tld_monomial_products(const tld_setting *setting)
{
    const tld_polytope *P = setting->given;
    double products = 0;
    for (int j = 0; j < P->m; j++)
        products += 1 + 2 * log2(P->min[j] < 0 ? (double)setting->domain.q : 1 + (double)P->max[j]);
    return products;
}

/* Evaluation is injective if the footprint bound leaves a codeword some weight. Otherwise the rank
 * decides. */
static tld_status check_injective(const tld_code *code, tld_error *err)
{
    if (tld_setting_is_injective(code->setting))
        return TLD_OK;
    tld_systematic form;
    tld_status status = tld_systematic_init(&form, code, NULL, TLD_NO_ROWS, err);
    tld_systematic_clear(&form);
    if (status == TLD_ERROR_INPUT && tld_setting_is_wide(code->setting))
        return tld_setting_refuse_widths(code->setting, err);
    return status;
}

static bool has_quick_rank(const tld_setting *setting)
{
    double n = fmpz_get_d(setting->domain.n), k = fmpz_get_d(setting->k);
    double product = 1 + tld_field_product_steps(setting->domain.q);
    double steps = n * k * product * (KERNEL_SHARE * fmin(k, n) + tld_monomial_products(setting));
    return n <= TLD_MAX_LENGTH && k <= TLD_MAX_LENGTH && steps <= MAX_RANK_STEPS;
}

static tld_status check_width(const tld_setting *setting, tld_error *err)
{
    bool small = fmpz_cmp(setting->k, setting->domain.n) <= 0 && has_quick_rank(setting);
    return small || !tld_setting_is_wide(setting) ? TLD_OK
                                                  : tld_setting_refuse_widths(setting, err);
}

static tld_status list_box(tld_code *code, tld_order order, tld_error *err)
{
    const tld_domain *box = &code->setting->domain;
    int64_t longest = 0, at[TLD_MAX_DIM] = {0};
    for (int j = 0; j < box->m; j++)
        longest = FLINT_MAX(longest, box->outer[j]);
    tld_elem *elements = tld_allocate(longest + 1, sizeof *elements), *points = code->points;
    tld_status status =
        elements ? tld_field_elements(elements, longest + !box->has_zero, code->field, order, err)
                 : TLD_FAIL_MEMORY(err);
    for (size_t i = 0; status == TLD_OK && i < code->n; i++) {
        for (int j = 0; j < box->m; j++)
            *points++ = elements[at[j] + !box->has_zero];
        for (int j = box->m - 1; j >= 0 && ++at[j] == box->outer[j]; j--)
            at[j] = 0;
    }
    free(elements);
    return status;
}

/* The field, the monomials and the points of a code that has its setting. */
static tld_status list_all(tld_code *code, const tld_code_spec *spec, tld_error *err)
{
    const fmpq one = {1, 1};
    const tld_setting *setting = code->setting;
    TLD_TRY(tld_check_length(fmpz_get_d(setting->domain.n), err));
    TLD_TRY(tld_field_with_modulus(&code->field, spec->q, spec->modulus, err));
    TLD_TRY(setting->monomials.count
                ? tld_points_copy(&code->monomials, &setting->monomials, err)
                : tld_polytope_points(&code->monomials, setting->given, &one, err));
    code->m = setting->domain.m;
    code->n = fmpz_get_ui(setting->domain.n);
    code->points = tld_allocate(code->n, code->m * sizeof *code->points);
    if (!code->points)
        return TLD_FAIL_MEMORY(err);
    if (!spec->points)
        return list_box(code, spec->order, err);
    memcpy(code->points, spec->points, code->n * code->m * sizeof *code->points);
    return TLD_OK;
}

/* Replaces a setting by that of its independent monomials, or frees it on failure. */
static tld_status drop_dependent(tld_setting **setting, const tld_code_spec *spec,
                                 const tld_domain *domain, tld_error *err)
{
    tld_setting *all = *setting;
    tld_points kept = {0};
    tld_code *code = tld_allocate(1, sizeof *code);
    if (code)
        code->setting = all;
    tld_status status = code ? list_all(code, spec, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        status = tld_independent_monomials(&kept, code, err);
    if (status == TLD_OK)
        status = tld_setting_of_any_width(setting, NULL, &kept, domain, err);
    tld_points_clear(&kept);
    tld_code_release(code);
    tld_setting_release(all);
    return status;
}

static tld_status reduced_setting(tld_setting **setting, const tld_code_spec *spec,
                                  const tld_domain *domain, tld_error *err)
{
    const fmpq one = {1, 1};
    tld_points listed = {0}, reduced = {0};
    TLD_TRY(spec->polytope ? tld_polytope_points(&listed, spec->polytope, &one, err) : TLD_OK);
    tld_status status =
        tld_monomials_reduce(&reduced, spec->polytope ? &listed : spec->monomials, domain, err);
    if (status == TLD_OK)
        status = tld_setting_of_any_width(setting, NULL, &reduced, domain, err);
    tld_points_clear(&listed);
    tld_points_clear(&reduced);
    if (status == TLD_OK && !tld_setting_is_injective(*setting) && has_quick_rank(*setting))
        return drop_dependent(setting, spec, domain, err);
    return status;
}

static tld_status make_domain(tld_domain *domain, const tld_code_spec *spec, tld_error *err)
{
    int m = tld_spec_variables(spec);
    /* A box checks the field and the number of coordinates for listed points too. */
    TLD_TRY(
        tld_domain_box(domain, spec->q, m, spec->points ? NULL : spec->sides, spec->affine, err));
    if (!spec->points)
        return TLD_OK;
    TLD_TRY(tld_check_length((double)spec->n, err));
    return tld_domain_of_points(domain, NULL, spec->q, m, spec->points, spec->n, err);
}

static tld_status make_setting(tld_setting **setting, const tld_code_spec *spec, tld_error *err)
{
    tld_domain domain;
    tld_domain_init(&domain);
    tld_status status = make_domain(&domain, spec, err);
    if (status == TLD_OK && spec->reduce)
        status = reduced_setting(setting, spec, &domain, err);
    else if (status == TLD_OK)
        status = tld_setting_of_any_width(setting, spec->polytope, spec->monomials, &domain, err);
    tld_domain_clear(&domain);
    return status;
}

static tld_status copy_multipliers(tld_code *code, const tld_elem *multipliers, tld_error *err)
{
    TLD_TRY(tld_check_elements(multipliers, code->n, code->field->q, err));
    code->multipliers = tld_allocate(code->n, sizeof *multipliers);
    if (!code->multipliers)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < code->n; i++)
        if ((code->multipliers[i] = multipliers[i]) == 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "multiplier number %zu is zero", i + 1);
    return TLD_OK;
}

static tld_status fill(tld_code *code, const tld_code_spec *spec, tld_error *err)
{
    TLD_TRY(check_width(code->setting, err));
    TLD_TRY(list_all(code, spec, err));
    code->is_cyclic = spec->cyclic != NULL;
    code->message_at = spec->lowest_first ? code->n - code->monomials.count : 0;
    if (spec->multiplier_count && spec->multiplier_count != code->n)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the list of multipliers has length %zu, but the code needs %zu",
                        spec->multiplier_count, code->n);
    TLD_TRY(spec->multipliers ? copy_multipliers(code, spec->multipliers, err) : TLD_OK);
    TLD_TRY(spec->points ? tld_code_find_chart(code, err) : TLD_OK);
    return check_injective(code, err);
}

tld_status tld_code_of_setting(tld_code **code, tld_setting *setting, const tld_code_spec *spec,
                               tld_error *err)
{
    tld_code *made = tld_allocate(1, sizeof *made);
    if (!made)
        return TLD_FAIL_MEMORY(err);
    made->setting = setting;
    tld_status status = tld_unless_cancelled(fill(made, spec, err), err);
    if (status == TLD_OK)
        *code = made;
    else
        tld_code_release(made);
    return status;
}

/* Listed points, multipliers and a wide setting can be checked only with the code. */
static tld_status make_both(tld_setting **setting, tld_code **code, const tld_code_spec *spec,
                            tld_error *err)
{
    tld_setting *made;
    TLD_TRY(make_setting(&made, spec, err));
    bool needed = spec->points || spec->multipliers || tld_setting_is_wide(made);
    tld_status status = needed ? tld_code_of_setting(code, made, spec, err) : TLD_OK;
    if (status == TLD_OK && spec->index_set)
        status = tld_setting_take_own(made, spec->index_set, err);
    if (status == TLD_OK) {
        *setting = made;
        return TLD_OK;
    }
    tld_code_release(*code);
    *code = NULL;
    tld_setting_release(made);
    return status;
}

tld_status tld_setting_with_code(tld_setting **setting, tld_code **code, const tld_code_spec *spec,
                                 tld_error *err)
{
    tld_plain_spec plain;
    *code = NULL;
    tld_status status = tld_spell_out(&plain, spec, err);
    if (status == TLD_OK)
        status = make_both(setting, code, &plain.spec, err);
    tld_plain_spec_clear(&plain);
    return status;
}

tld_status tld_code_make(tld_code **code, const tld_code_spec *spec, tld_error *err)
{
    tld_setting *setting;
    tld_code *made;
    TLD_TRY(tld_setting_with_code(&setting, &made, spec, err));
    tld_status status = made ? TLD_OK : tld_code_of_setting(&made, setting, spec, err);
    if (status != TLD_OK) {
        tld_setting_release(setting);
        return status;
    }
    made->owns_setting = true;
    *code = made;
    return TLD_OK;
}

tld_status tld_code_without(tld_code **punctured, const tld_code *code, const bool *erased,
                            tld_error *err)
{
    size_t bytes = code->m * sizeof(tld_elem);
    tld_elem *points = tld_allocate(code->n, bytes + sizeof *points);
    if (!points)
        return TLD_FAIL_MEMORY(err);
    tld_elem *multipliers = points + code->n * code->m;
    tld_code_spec spec = {.q = code->field->q,
                          .modulus = code->field->modulus,
                          .monomials = tld_setting_monomials(code->setting),
                          .points = points,
                          .multipliers = code->multipliers ? multipliers : NULL,
                          .index_set = code->setting->own ? &code->setting->own->given : NULL};
    spec.polytope = spec.monomials ? NULL : code->setting->given;
    for (size_t i = 0; i < code->n; i++)
        if (!erased[i]) {
            memcpy(points + code->m * spec.n, code->points + code->m * i, bytes);
            multipliers[spec.n++] = tld_multiplier(code, i);
        }
    tld_status status = tld_code_make(punctured, &spec, err);
    free(points);
    return status;
}

void tld_code_release(tld_code *code)
{
    if (!code)
        return;
    if (code->chart)
        tld_code_release(code->chart->code);
    free(code->chart);
    tld_field_free(code->field);
    if (code->owns_setting)
        tld_setting_release(code->setting);
    tld_points_clear(&code->monomials);
    free(code->points);
    free(code->multipliers);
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

const tld_elem *tld_code_multipliers(const tld_code *code)
{
    return code->multipliers;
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
