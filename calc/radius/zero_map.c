#include "calc/radius/zero_map.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"

#define LOOKUP_STEPS 3
/* The slopes of Schwartz and Zippel's bound are rounded up to so many bits after the point. */
#define SLOPE_BITS 40

/* False if the box is so much larger than S that the sum could overflow. */
static bool set_slopes(tld_box_bound *box, int m, const int64_t *sides, int r, int shift)
{
    fmpz_t size, slope;
    fmpz_init_set_ui(size, UINT64_C(1) << SLOPE_BITS);
    fmpz_init(slope);
    for (int j = 0; j < m; j++)
        fmpz_mul_si(size, size, sides[j]);
    fmpz_cdiv_q_2exp(size, size, shift);
    bool fits = fmpz_bits(size) < 120;
    for (int j = 0; fits && j < m; j++) {
        fmpz_cdiv_q_si(slope, size, box->ends[j] = r * sides[j]);
        box->slopes[j] = tld_fmpz_get_wide(slope);
    }
    fmpz_clear(slope);
    fmpz_clear(size);
    return fits;
}

static tld_status add_box(tld_zero_map *map, const tld_setting *setting, const int64_t *given,
                          int r, tld_budget *budget, tld_error *err)
{
    tld_box_bound *box = &map->boxes[map->box_count];
    int64_t sides[TLD_MAX_DIM] = {0}, size = 1;
    for (int j = 0; j < setting->domain.m; j++) {
        sides[j] = given[map->order[j]];
        size *= map->box_count ? sides[j] : 1; /* the inner box has at most n points */
    }
    box->outside = map->box_count ? map->n - size : 0;
    if (map->bound == TLD_ZEROS_RECURSIVE)
        TLD_TRY(tld_setting_table(&box->table, setting, sides, r, budget, err));
    else if (map->bound == TLD_ZEROS_SCHWARTZ_ZIPPEL)
        map->box_count += set_slopes(box, setting->domain.m, sides, r, map->shift);
    else if (!(box->relaxed = tld_relaxed_new(setting->domain.m, sides, r)))
        return TLD_FAIL_MEMORY(err);
    map->box_count += box->table || box->relaxed;
    return TLD_OK;
}

tld_status tld_zero_map_init(tld_zero_map *map, const tld_setting *setting, const tld_view *view,
                             const int *order, int r, tld_zero_bound bound, tld_budget *budget,
                             tld_error *err)
{
    const tld_domain *domain = &view->domain;
    *map = (tld_zero_map){.view = view,
                          .order = order,
                          .bound = bound,
                          .shift = FLINT_MAX(0, (int)fmpz_bits(domain->n) - TLD_ZERO_BITS)};
    map->n = tld_zero_map_limit(map, domain->n);
    TLD_TRY(add_box(map, setting, domain->outer, r, budget, err));
    bool is_box = memcmp(domain->inner, domain->outer, domain->m * sizeof(int64_t)) == 0;
    return map->box_count == 0 || is_box || map->shift > 0
               ? TLD_OK
               : add_box(map, setting, domain->inner, r, budget, err);
}

tld_status tld_zero_map_sharpest(tld_zero_map *map, const tld_setting *setting,
                                 const tld_view *view, const int *order, int r, tld_budget *budget,
                                 tld_error *err)
{
    TLD_TRY(tld_zero_map_init(map, setting, view, order, r, TLD_ZEROS_RECURSIVE, budget, err));
    return map->box_count > 0
               ? TLD_OK
               : tld_zero_map_init(map, setting, view, order, r, TLD_ZEROS_RELAXED, budget, err);
}

void tld_zero_map_clear(tld_zero_map *map)
{
    for (size_t i = 0; i < map->box_count; i++)
        free(map->boxes[i].relaxed);
    for (int j = 0; j < TLD_MAX_DIM; j++)
        tld_polytope_free(map->projections[j]);
}

int64_t tld_zero_map_limit(const tld_zero_map *map, const fmpz_t t)
{
    fmpz_t limit;
    fmpz_init(limit);
    fmpz_cdiv_q_2exp(limit, t, map->shift);
    int64_t value = fmpz_get_si(limit);
    fmpz_clear(limit);
    return value;
}

static int64_t box_at(const tld_zero_map *map, const tld_box_bound *box, const int64_t *exponent,
                      double *steps)
{
    if (box->table) {
        *steps += LOOKUP_STEPS * box->table->m;
        return tld_zero_table_at(box->table, exponent);
    }
    if (!box->relaxed) {
        tld_wide sum = 0;
        for (int j = 0; j < map->view->P->m; j++)
            sum += box->slopes[j] * FLINT_MIN(exponent[j], box->ends[j]);
        *steps += LOOKUP_STEPS * map->view->P->m;
        return (int64_t)FLINT_MIN((sum >> SLOPE_BITS) + (map->shift > 0), map->n);
    }
    /* A box around S can have larger units than S. */
    int up = FLINT_MIN(FLINT_MAX(0, tld_relaxed_shift(box->relaxed) - map->shift), TLD_ZERO_BITS);
    int64_t value = tld_relaxed_at(box->relaxed, exponent, steps);
    return value > map->n >> up ? map->n : value << up;
}

int64_t tld_zero_map_at(const tld_zero_map *map, const int64_t *exponent, double *steps)
{
    int64_t least = map->n;
    for (const tld_box_bound *box = map->boxes; box < map->boxes + map->box_count; box++) {
        int64_t zeros = box->outside + box_at(map, box, exponent, steps);
        least = FLINT_MIN(least, zeros);
    }
    return least;
}
