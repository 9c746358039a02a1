/* The code on the box inside a set of points. A coordinate that is constant there drops out. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/radius/exponents.h"
#include "decode/code/code.h"

typedef struct {
    tld_code *whole;
    tld_chart *chart;
    size_t n;
    int m, kept[TLD_MAX_DIM]; /* the coordinates that stay */
    tld_points exponents;
} cutting;

/* Without this the box is too small, or distinct exponents collide. */
static bool may_fit(cutting *c)
{
    const tld_setting *setting = c->whole->setting;
    const tld_polytope *P = setting->given;
    c->n = 1;
    for (int j = 0; j < P->m; j++) {
        int64_t side = setting->domain.inner[j];
        if (side > 1 && P->max[j] - P->min[j] >= side)
            return false;
        c->n *= (size_t)side;
        c->kept[c->m] = j;
        c->m += side > 1;
    }
    return c->m > 0 && c->n >= c->whole->monomials.count && (c->n < c->whole->n || c->m < P->m);
}

static tld_status find_positions(const cutting *c, tld_error *err)
{
    const tld_code *whole = c->whole;
    bool *outside = tld_allocate(whole->n, sizeof *outside);
    if (!outside)
        return TLD_FAIL_MEMORY(err);
    tld_domain domain;
    tld_domain_init(&domain);
    tld_status status = tld_domain_of_points(&domain, outside, whole->field->q, whole->m,
                                             whole->points, whole->n, err);
    for (size_t i = 0, kept = 0; status == TLD_OK && i < whole->n; i++)
        if (!outside[i])
            c->chart->positions[kept++] = (uint32_t)i;
    tld_domain_clear(&domain);
    free(outside);
    return status;
}

static void project(int64_t *shorter, const cutting *c, size_t monomial)
{
    for (int j = 0; j < c->m; j++)
        shorter[j] = c->whole->monomials.coords[monomial * c->whole->m + c->kept[j]];
}

/* False if a monomial vanishes on the box, or two become one. */
static bool map_monomials(const cutting *c)
{
    const tld_code *whole = c->whole;
    const tld_elem *point = whole->points + (size_t)c->chart->positions[0] * whole->m;
    bool distinct = c->exponents.count == whole->monomials.count;
    for (size_t i = 0; distinct && i < whole->monomials.count; i++) {
        int64_t shorter[TLD_MAX_DIM];
        tld_elem value = 1;
        project(shorter, c, i);
        for (int j = 0; j < whole->m; j++)
            if (whole->setting->domain.inner[j] == 1)
                value = tld_field_mul(whole->field, value,
                                      tld_field_pow(whole->field, point[j],
                                                    whole->monomials.coords[i * whole->m + j]));
        distinct = value != 0;
        c->chart->factors[i] = distinct ? tld_field_inv(whole->field, value) : 0;
        c->chart->sources[i] = (uint32_t)tld_points_find(&c->exponents, shorter);
    }
    return distinct;
}

static tld_status list_points(tld_code *code, const cutting *c, tld_error *err)
{
    const tld_code *whole = c->whole;
    code->m = c->m;
    code->n = c->n;
    code->points = tld_allocate(c->n, c->m * sizeof *code->points);
    code->multipliers = whole->multipliers ? tld_allocate(c->n, sizeof(tld_elem)) : NULL;
    if (!code->points || (whole->multipliers && !code->multipliers))
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < c->n; i++) {
        size_t at = c->chart->positions[i];
        for (int j = 0; j < c->m; j++)
            code->points[i * c->m + j] = whole->points[at * whole->m + c->kept[j]];
        if (code->multipliers)
            code->multipliers[i] = whole->multipliers[at];
    }
    return tld_field_with_modulus(&code->field, whole->field->q, whole->field->modulus, err);
}

static tld_status make_setting(tld_code *code, const cutting *c, tld_error *err)
{
    const tld_setting *whole = c->whole->setting;
    bool same = c->m == c->whole->m && whole->monomials.count == 0;
    tld_domain domain;
    tld_domain_init(&domain);
    tld_status status =
        tld_domain_of_points(&domain, NULL, code->field->q, c->m, code->points, c->n, err);
    if (status == TLD_OK)
        status = tld_setting_of_any_width(&code->setting, same ? whole->given : NULL,
                                          same ? NULL : &c->exponents, &domain, err);
    tld_domain_clear(&domain);
    return status;
}

static tld_status cut(cutting *c, tld_error *err)
{
    tld_code *code = c->chart->code;
    size_t k = c->whole->monomials.count;
    TLD_TRY(find_positions(c, err));
    TLD_TRY(tld_points_init(&c->exponents, c->m, k, err));
    for (size_t i = 0; i < k; i++)
        project(c->exponents.coords + i * c->m, c, i);
    TLD_TRY(tld_points_sort(&c->exponents, err));
    if (!map_monomials(c))
        return TLD_OK;
    TLD_TRY(list_points(code, c, err));
    TLD_TRY(tld_points_copy(&code->monomials, &c->exponents, err));
    TLD_TRY(make_setting(code, c, err));
    if (tld_setting_is_injective(code->setting))
        c->whole->setting->chart = code->setting;
    else
        tld_setting_release(code->setting);
    return TLD_OK;
}

/* The whole code frees what is made, even if that comes to nothing. */
tld_status tld_code_find_chart(tld_code *code, tld_error *err)
{
    cutting c = {.whole = code};
    size_t k = code->monomials.count;
    if (!may_fit(&c))
        return TLD_OK;
    c.chart = code->chart = tld_allocate(1, sizeof *c.chart + (c.n + 2 * k) * sizeof(uint32_t));
    if (!c.chart || !(c.chart->code = tld_allocate(1, sizeof *code)))
        return TLD_FAIL_MEMORY(err);
    c.chart->positions = (uint32_t *)(c.chart + 1);
    c.chart->sources = c.chart->positions + c.n;
    c.chart->factors = c.chart->sources + k;
    tld_error cause;
    tld_status status = cut(&c, &cause);
    tld_points_clear(&c.exponents);
    if (status == TLD_OK || status == TLD_ERROR_INPUT || status == TLD_ERROR_LIMIT)
        return TLD_OK;
    return TLD_FAIL(err, status, "%s", cause.message);
}
