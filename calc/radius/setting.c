#include "calc/radius/setting.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"

struct tld_table_cache {
    pthread_mutex_t lock;
    tld_zero_table *by_r[TLD_MAX_R + 1];
};

/* Whether a placed polytope has more exponents in some coordinate than the box has elements. Two
 * monomials, or a combination of them, could then agree on all of S. */
static bool too_wide(const tld_polytope *P, const tld_domain *domain)
{
    for (int j = 0; j < P->m; j++)
        if (P->max[j] >= domain->outer[j])
            return true;
    return false;
}

static tld_status refuse_widths(const tld_polytope *P, const tld_domain *domain, tld_error *err)
{
    char widths[TLD_MAX_DIM * 22], sides[TLD_MAX_DIM * 22];
    for (int j = 0, a = 0, b = 0; j < P->m; j++) {
        a += snprintf(widths + a, sizeof widths - a, "%s%" PRId64, j ? "," : "", P->max[j]);
        b += snprintf(sides + b, sizeof sides - b, "%s%" PRId64, j ? "," : "", domain->outer[j]);
    }
    return TLD_FAIL(
        err, TLD_ERROR_INPUT,
        "the polytope is too wide for its box: its %s are %s, and must be below the sides %s",
        domain->has_zero ? "largest exponents" : "widths", widths, sides);
}

static tld_status add_views(tld_setting *s, tld_error *err)
{
    const tld_polytope *P = s->given;
    tld_image images[TLD_MAX_IMAGES];
    size_t count = 1;
    if (s->domain.has_zero)
        tld_image_identity(&images[0], P->m);
    else
        tld_image_to_corner(&images[0], P);
    if (P->m > 1 && tld_domain_is_torus(&s->domain))
        TLD_TRY(tld_polytope_images(images, &count, P, err));

    for (size_t i = 0; i < count; i++) {
        tld_view *view = &s->views[s->view_count];
        view->image = images[i];
        TLD_TRY(tld_polytope_map(&view->P, P, &view->image, err));
        bool wide = too_wide(view->P, &s->domain);
        if (wide && i > 0)
            tld_polytope_free(view->P);
        else
            s->view_count++;
        if (wide && i == 0)
            return refuse_widths(view->P, &s->domain, err);
    }
    return TLD_OK;
}

static tld_status fill(tld_setting *s, const tld_polytope *P, tld_error *err)
{
    if (P->m != s->domain.m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the polytope has %d coordinates, but the evaluation points have %d", P->m,
                        s->domain.m);
    for (int j = 0; j < P->m; j++)
        if (s->domain.has_zero && P->min[j] < 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "a negative exponent cannot be evaluated at a zero coordinate");
    TLD_TRY(tld_polytope_copy(&s->given, P, err));
    TLD_TRY(add_views(s, err));
    fmpq_t one;
    fmpq_init(one);
    fmpq_one(one);
    tld_status status = tld_polytope_count(s->k, s->views[0].P, one, err);
    fmpq_clear(one);
    return status;
}

tld_status tld_setting_new(tld_setting **setting, const tld_polytope *P, const tld_domain *domain,
                           tld_error *err)
{
    tld_setting *s = tld_allocate(1, sizeof *s);
    struct tld_table_cache *tables = tld_allocate(1, sizeof *tables);
    if (!s || !tables) {
        free(s);
        free(tables);
        return TLD_FAIL_MEMORY(err);
    }
    pthread_mutex_init(&tables->lock, NULL);
    s->tables = tables;
    s->domain = *domain;
    fmpz_init_set(s->domain.n, domain->n);
    fmpz_init(s->k);
    tld_status status = fill(s, P, err);
    if (status == TLD_OK)
        *setting = s;
    else
        tld_setting_free(s);
    return status;
}

void tld_setting_free(tld_setting *setting)
{
    if (!setting)
        return;
    for (int r = 0; r <= TLD_MAX_R; r++)
        free(setting->tables->by_r[r]);
    pthread_mutex_destroy(&setting->tables->lock);
    free(setting->tables);
    for (size_t i = 0; i < setting->view_count; i++)
        tld_polytope_free(setting->views[i].P);
    tld_polytope_free(setting->given);
    tld_domain_clear(&setting->domain);
    fmpz_clear(setting->k);
    free(setting);
}

tld_status tld_setting_table(const tld_zero_table **table, const tld_setting *setting, int r,
                             tld_error *err)
{
    struct tld_table_cache *cache = setting->tables;
    tld_status status = TLD_OK;
    pthread_mutex_lock(&cache->lock);
    if (!cache->by_r[r] && setting->domain.m > 1)
        status = tld_zero_table_new(&cache->by_r[r], &setting->domain, r, err);
    *table = cache->by_r[r];
    pthread_mutex_unlock(&cache->lock);
    return status;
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

const fmpz *tld_setting_k(const tld_setting *setting)
{
    return setting->k;
}

bool tld_setting_is_reed_muller(const tld_setting *setting)
{
    const tld_polytope *P = setting->views[0].P;
    int m = P->m;
    bool is = P->vertices.count == (size_t)m + 1;
    /* In lexicographic order the vertices are 0, d e_m, ..., d e_1. */
    for (int i = 0; is && i <= m; i++)
        for (int j = 0; j < m; j++)
            is &= P->vertices.coords[i * m + j] == (i + j == m ? P->max[0] : 0) &&
                  setting->domain.inner[j] == setting->domain.outer[0] &&
                  setting->domain.outer[j] == setting->domain.outer[0];
    return is;
}
