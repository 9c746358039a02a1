/* Exponents are peeled off the reach of Q(X, f) until its zero bound falls. The monomials to remove
 * are then those X^i Y^k for which i plus k exponents of the code is one of them. */
#include <string.h>

#include "base/fail.h"
#include "calc/methods/own.h"
#include "calc/radius/ends.h"

/* For each of the two parts. */
#define STEPS 400000000
#define MOST_NAMED (1 << 22)

typedef struct {
    const tld_own *own;
    tld_zero_map map;
    tld_index_set layer, peeled, named;
} job;

/* Takes the top off a fibre of the layer, and keeps it in the variables of the set. */
static bool peel_one(job *j, size_t at)
{
    tld_fibre *f = &j->layer.fibres[at], top = {.length = 1};
    int m = j->layer.m;
    for (int i = 0; i < m; i++)
        top.exponent[j->map.order[i]] = i + 1 < m ? f->exponent[i + 1] : tld_fibre_top(f);
    if (--f->length == 0)
        memmove(f, f + 1, (--j->layer.count - at) * sizeof *f);
    return tld_fibres_push(&j->peeled, &top);
}

/* Stops once the bound is below t - 1. */
static tld_status peel(job *j, const fmpz_t t, tld_error *err)
{
    int64_t work = 4 * (int64_t)STEPS;
    tld_image image;
    tld_ends_image(&image, j->map.order, j->own->set.m);
    TLD_TRY(tld_fibres_map(&j->layer, &j->own->reach, &image, &work, err));
    fmpz zeros = 0;
    fmpz_sub_ui(&zeros, t, 1);
    int64_t limit = tld_zero_map_limit(&j->map, &zeros);
    fmpz_clear(&zeros);
    size_t at;
    for (double steps = 0;
         limit > 0 && j->layer.count > 0 &&
         tld_zeros_by_ends(&at, &j->map, j->layer.fibres, j->layer.count, &steps) >= limit;) {
        if (steps > STEPS || j->peeled.size > MOST_NAMED || tld_cancelled())
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "too many exponents limit the radius");
        if (!peel_one(j, at))
            return TLD_FAIL_MEMORY(err);
    }
    tld_fibres_tidy(&j->peeled);
    return TLD_OK;
}

/* Keeps the monomials of a fibre that are among the peeled exponents, as they were given. */
static bool name_within(job *j, const tld_fibre *f, size_t *next)
{
    tld_fibre line = *f;
    line.power = 0;
    while (*next < j->peeled.count && tld_fibre_precedes(j->peeled.fibres + *next, &line))
        ++*next;
    for (size_t i = *next; i < j->peeled.count && !tld_fibre_precedes(&line, j->peeled.fibres + i);
         i++) {
        tld_fibre both = *f;
        both.exponent[0] = FLINT_MAX(f->exponent[0], j->peeled.fibres[i].exponent[0]);
        both.length = (size_t)(FLINT_MIN(tld_fibre_top(f), tld_fibre_top(j->peeled.fibres + i)) +
                               1 - both.exponent[0]);
        for (int v = 0; v < j->named.m; v++)
            both.exponent[v] += f->power * j->own->skew[v] - j->own->offset[v];
        if (both.length > 0 && !tld_fibres_push(&j->named, &both))
            return false;
    }
    return true;
}

/* From one layer to the next, the peeled exponents lose an exponent of the code. */
static tld_status trace_back(job *j, tld_index_set *negated, tld_error *err)
{
    const tld_index_set *set = &j->own->set, *exponents = &j->own->exponents;
    for (size_t i = exponents->count; i-- > 0;) {
        tld_fibre f = exponents->fibres[i];
        f.exponent[0] = tld_fibre_top(&f);
        for (int v = 0; v < set->m; v++)
            f.exponent[v] = -f.exponent[v];
        if (!tld_fibres_push(negated, &f))
            return TLD_FAIL_MEMORY(err);
    }
    int64_t work = STEPS, power = 0;
    for (size_t i = 0, next = 0; i < set->count; i++) {
        for (; power < set->fibres[i].power; power++, next = 0)
            TLD_TRY(tld_fibres_add(&j->peeled, negated, NULL, 0, &work, err));
        if (!name_within(j, set->fibres + i, &next))
            return TLD_FAIL_MEMORY(err);
    }
    return TLD_OK;
}

tld_status tld_own_limiting(tld_points *monomials, const tld_plan *plan, const tld_setting *setting,
                            tld_error *err)
{
    tld_plan shorter;
    if (tld_plan_on_chart(&shorter, plan, setting)) {
        plan = &shorter;
        setting = setting->chart;
    }
    const tld_own *own = setting->own;
    tld_index_set negated = {.m = own->set.m};
    job j = {.own = own, .peeled = negated, .named = negated};
    tld_status status =
        tld_zero_map_init(&j.map, setting, &own->view, plan->order, plan->r, plan->zero_bound,
                          &(tld_budget){.steps = TLD_UNLIMITED}, err);
    if (status == TLD_OK && !own->reach_is_box)
        status = peel(&j, plan->t, err);
    if (status == TLD_OK && j.peeled.count > 0)
        status = trace_back(&j, &negated, err);
    *monomials = (tld_points){0};
    if (status == TLD_OK && j.named.size > 0 && j.named.size <= MOST_NAMED)
        status = tld_index_set_points(monomials, &j.named, true, err);
    tld_index_set *sets[] = {&negated, &j.layer, &j.peeled, &j.named};
    for (size_t i = 0; i < sizeof sets / sizeof(void *); i++)
        tld_index_set_clear(sets[i]);
    tld_zero_map_clear(&j.map);
    return tld_unless_cancelled(status == TLD_ERROR_LIMIT ? TLD_OK : status, err);
}
