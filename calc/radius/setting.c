#include "calc/radius/setting.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/random.h"
#include "calc/radius/exponents.h"
#include "calc/radius/own.h"

tld_status tld_setting_refuse_widths(const tld_setting *s, tld_error *err)
{
    const tld_polytope *P = s->given;
    const tld_domain *domain = &s->domain;
    char widths[TLD_MAX_DIM * 22], sides[TLD_MAX_DIM * 22];
    bool affine_fits = !domain->has_zero;
    for (int j = 0, a = 0, b = 0; j < P->m; j++) {
        int64_t width = P->max[j] - (tld_domain_has_zero(domain, j) ? 0 : P->min[j]);
        a += snprintf(widths + a, sizeof widths - a, "%s%" PRId64, j ? "," : "", width);
        b += snprintf(sides + b, sizeof sides - b, "%s%" PRId64, j ? "," : "", domain->outer[j]);
        affine_fits &= P->min[j] >= 0 && P->max[j] < (int64_t)domain->q &&
                       domain->outer[j] == (int64_t)domain->q - 1;
    }
    return TLD_FAIL(
        err, TLD_ERROR_INPUT,
        "the %s is too wide for its box: its %s are %s, and the sides are %s%s; --reduce "
        "reduces the exponents as functions%s",
        s->monomials.count ? "set of exponents" : "polytope",
        domain->has_zero ? "largest exponents" : "widths", widths, sides,
        s->view_count == 0 ? ", so two monomials are the same function" : "",
        affine_fits ? ", and with --affine it fits as it is" : "");
}

bool tld_setting_is_wide(const tld_setting *setting)
{
    return setting->view_count == 1 && !tld_view_fits(&setting->views[0]);
}

static uint64_t fingerprint(const tld_setting *s)
{
    const tld_points *vertices = s->monomials.count ? &s->monomials : &s->given->vertices;
    uint64_t hash = tld_seed_derive(s->domain.q, 2 * (uint64_t)s->domain.m + s->domain.has_zero);
    hash = tld_seed_derive(hash + s->domain.zero_free, fmpz_fdiv_ui(s->domain.n, UWORD_MAX));
    for (int j = 0; j < s->domain.m; j++)
        hash = tld_seed_derive(tld_seed_derive(hash, s->domain.outer[j]), s->domain.inner[j]);
    for (size_t i = 0; i < vertices->count * vertices->m; i++)
        hash = tld_seed_derive(hash, vertices->coords[i]);
    return hash;
}

static tld_status fill(tld_setting *s, const tld_polytope *P, tld_error *err)
{
    if (P->m != s->domain.m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the polytope has %d coordinates, but the evaluation points have %d", P->m,
                        s->domain.m);
    for (int j = 0; j < P->m; j++)
        if (tld_domain_has_zero(&s->domain, j) && P->min[j] < 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "a negative exponent cannot be evaluated at a zero coordinate");
    TLD_TRY(tld_polytope_copy(&s->given, P, err));
    /* Counted first, so that the views share the Ehrhart polynomial; but too wide comes first. */
    const fmpq one = {1, 1};
    tld_error counting;
    tld_status counted = tld_polytope_count(s->k, s->given, &one, &counting);
    bool is_set = s->monomials.count > 0;
    if (is_set) {
        bool whole = counted == TLD_OK && fmpz_equal_ui(s->k, s->monomials.count);
        fmpz_set_ui(s->k, s->monomials.count);
        counted = TLD_OK;
        if (whole)
            tld_points_clear(&s->monomials);
    }
    s->fingerprint = fingerprint(s);
    TLD_TRY(tld_views_find(s, is_set, err));
    if (s->view_count == 0 || (counted != TLD_OK && tld_setting_is_wide(s)))
        return tld_setting_refuse_widths(s, err);
    return counted == TLD_OK ? TLD_OK : TLD_FAIL(err, counted, "%s", counting.message);
}

static tld_status keep_monomials(tld_setting *s, const tld_points *monomials, tld_error *err)
{
    TLD_TRY(tld_points_copy(&s->monomials, monomials, err));
    TLD_TRY(tld_points_sort(&s->monomials, err));
    return s->monomials.count == monomials->count
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT, "an exponent is repeated; --reduce merges repeats");
}

static tld_status make(tld_setting **setting, const tld_polytope *P, const tld_points *monomials,
                       const tld_domain *domain, tld_error *err)
{
    tld_setting *s = tld_allocate(1, sizeof *s);
    struct tld_table_cache *tables = tld_table_cache_new();
    if (!s || !tables) {
        free(s);
        tld_table_cache_free(tables);
        return TLD_FAIL_MEMORY(err);
    }
    s->tables = tables;
    s->domain = *domain;
    fmpz_init_set(s->domain.n, domain->n);
    fmpz_init(s->k);
    tld_status status = monomials ? keep_monomials(s, monomials, err) : TLD_OK;
    if (status == TLD_OK)
        status = tld_unless_cancelled(fill(s, P, err), err);
    if (status == TLD_OK)
        *setting = s;
    else
        tld_setting_release(s);
    return status;
}

tld_status tld_setting_of_any_width(tld_setting **setting, const tld_polytope *P,
                                    const tld_points *monomials, const tld_domain *domain,
                                    tld_error *err)
{
    tld_polytope *hull = NULL;
    TLD_TRY(P ? TLD_OK : tld_polytope_from_points(&hull, monomials, err));
    tld_status status = make(setting, P ? P : hull, monomials, domain, err);
    tld_polytope_free(hull);
    return status;
}

static void release_own(tld_own *own)
{
    if (!own)
        return;
    tld_index_set *sets[] = {&own->given.fibres, &own->set, &own->exponents, &own->reach};
    for (size_t i = 0; i < sizeof sets / sizeof(void *); i++)
        tld_index_set_clear(sets[i]);
    tld_view_clear(&own->view);
    free(own);
}

void tld_setting_release(tld_setting *setting)
{
    if (!setting)
        return;
    tld_setting_release(setting->chart);
    release_own(setting->own);
    if (!setting->borrows_tables)
        tld_table_cache_free(setting->tables);
    for (size_t i = 0; i < setting->view_count; i++)
        tld_view_clear(&setting->views[i]);
    tld_polytope_free(setting->given);
    tld_points_clear(&setting->monomials);
    tld_domain_clear(&setting->domain);
    fmpz_clear(setting->k);
    free(setting);
}

const tld_domain *tld_setting_domain(const tld_setting *setting)
{
    return &setting->domain;
}

const tld_polytope *tld_setting_polytope(const tld_setting *setting)
{
    return setting->given;
}

const tld_polytope *tld_setting_placed(const tld_setting *setting)
{
    return setting->views[0].P;
}

const tld_points *tld_setting_monomials(const tld_setting *setting)
{
    return setting->monomials.count ? &setting->monomials : NULL;
}

const fmpz *tld_setting_k(const tld_setting *setting)
{
    return setting->k;
}

bool tld_setting_is_reed_muller(const tld_setting *setting)
{
    const tld_polytope *P = setting->views[0].P;
    int m = P->m;
    bool is = P->vertices.count == (size_t)m + 1 && setting->views[0].exponents.count == 0;
    /* In lexicographic order the vertices are 0, d e_m, ..., d e_1. */
    for (int i = 0; is && i <= m; i++)
        for (int j = 0; j < m; j++)
            is &= P->vertices.coords[i * m + j] == (i + j == m ? P->max[0] : 0) &&
                  setting->domain.inner[j] == setting->domain.outer[0] &&
                  setting->domain.outer[j] == setting->domain.outer[0];
    return is;
}

bool tld_setting_is_injective(const tld_setting *setting)
{
    fmpz_t distance;
    fmpz_init(distance);
    tld_view_distance(distance, &setting->views[0]);
    bool proved = fmpz_sgn(distance) > 0 || setting->view_count > 1 || setting->chart;
    fmpz_clear(distance);
    return proved;
}

/* X -> X + a keeps the span of the monomials if lowering an exponent stays among them. */
bool tld_setting_is_symmetric(const tld_setting *setting)
{
    const tld_domain *domain = &setting->domain;
    const tld_view *view = &setting->views[0];
    bool listed = view->exponents.count > 0, closed = domain->has_zero;
    const tld_points *points = listed ? &view->exponents : &view->P->vertices;
    for (int j = 0; j < domain->m; j++)
        closed &= domain->inner[j] == (int64_t)domain->q;
    for (size_t i = 0; closed && i < points->count * domain->m; i++) {
        int64_t lower[TLD_MAX_DIM], *own = &lower[i % domain->m];
        memcpy(lower, points->coords + i - i % domain->m, domain->m * sizeof *lower);
        *own = listed ? FLINT_MAX(0, *own - 1) : 0;
        closed = listed ? tld_points_contain(points, lower) : tld_polytope_contains(view->P, lower);
    }
    return closed || tld_domain_is_torus(domain);
}
