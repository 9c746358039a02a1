#include "calc/radius/setting.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/random.h"

/* The tables of one box. */
typedef struct {
    int64_t sides[TLD_MAX_DIM];
    tld_zero_table *by_r[TLD_MAX_R + 1];
} box_tables;

struct tld_table_cache {
    pthread_mutex_t lock;
    box_tables *boxes;
    size_t count, capacity;
};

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

static uint64_t fingerprint(const tld_setting *s)
{
    const tld_points *vertices = &s->given->vertices;
    uint64_t hash = tld_seed_derive(s->domain.q, 2 * (uint64_t)s->domain.m + s->domain.has_zero);
    hash = tld_seed_derive(hash, fmpz_fdiv_ui(s->domain.n, UWORD_MAX));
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
        if (s->domain.has_zero && P->min[j] < 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "a negative exponent cannot be evaluated at a zero coordinate");
    TLD_TRY(tld_polytope_copy(&s->given, P, err));
    s->fingerprint = fingerprint(s);
    /* Counted first, so that the views share the Ehrhart polynomial; but too wide comes first. */
    const fmpq one = {1, 1};
    tld_error counting;
    tld_status counted = tld_polytope_count(s->k, s->given, &one, &counting);
    TLD_TRY(tld_views_find(s, err));
    /* On a box that P does not fit, two combinations of monomials can agree everywhere. Any other
     * view proves that they do not. */
    if (!tld_view_fits(&s->views[0]) && s->view_count == 1)
        return refuse_widths(s->views[0].P, &s->domain, err);
    return counted == TLD_OK ? TLD_OK : TLD_FAIL(err, counted, "%s", counting.message);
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
    for (size_t i = 0; i < setting->tables->count; i++)
        for (int r = 0; r <= TLD_MAX_R; r++)
            free(setting->tables->boxes[i].by_r[r]);
    free(setting->tables->boxes);
    pthread_mutex_destroy(&setting->tables->lock);
    free(setting->tables);
    for (size_t i = 0; i < setting->view_count; i++)
        tld_view_clear(&setting->views[i]);
    tld_polytope_free(setting->given);
    tld_domain_clear(&setting->domain);
    fmpz_clear(setting->k);
    free(setting);
}

static tld_status find_box(size_t *index, struct tld_table_cache *cache, const int64_t *sides,
                           int m, tld_error *err)
{
    for (*index = 0; *index < cache->count; ++*index)
        if (memcmp(cache->boxes[*index].sides, sides, m * sizeof *sides) == 0)
            return TLD_OK;
    box_tables *boxes = tld_reserve(cache->boxes, &cache->capacity, *index + 1, sizeof *boxes);
    if (!boxes)
        return TLD_FAIL_MEMORY(err);
    cache->boxes = boxes;
    boxes[cache->count++] = (box_tables){0};
    memcpy(boxes[*index].sides, sides, m * sizeof *sides);
    return TLD_OK;
}

static bool pay_for_table(tld_budget *budget, size_t box, int r, double steps)
{
    uint64_t bit = box < 64 ? UINT64_C(1) << box : 0;
    if (budget->tables_r != r)
        budget->tables = 0;
    budget->tables_r = r;
    bool paid = (budget->tables & bit) || tld_spend(&budget->steps, steps);
    budget->tables |= paid ? bit : 0;
    budget->ran_out |= !paid;
    return paid;
}

tld_status tld_setting_table(const tld_zero_table **table, const tld_setting *setting,
                             const int64_t *sides, int r, tld_budget *budget, tld_error *err)
{
    struct tld_table_cache *cache = setting->tables;
    int m = setting->domain.m;
    double steps = tld_zero_table_steps(m, sides, r);
    size_t box = 0;
    *table = NULL;
    if (steps < 0)
        return TLD_OK;
    pthread_mutex_lock(&cache->lock);
    tld_status status = find_box(&box, cache, sides, m, err);
    if (status == TLD_OK && pay_for_table(budget, box, r, steps)) {
        tld_zero_table **kept = &cache->boxes[box].by_r[r];
        status = *kept ? TLD_OK : tld_zero_table_new(kept, m, sides, r, err);
        *table = *kept;
    }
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

bool tld_setting_is_injective(const tld_setting *setting)
{
    fmpz_t distance;
    fmpz_init(distance);
    tld_view_distance(distance, &setting->views[0]);
    bool proved = fmpz_sgn(distance) > 0 || setting->view_count > 1;
    fmpz_clear(distance);
    return proved;
}
