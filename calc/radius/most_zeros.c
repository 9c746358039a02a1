/* The largest zero bound on the lattice points of lambda P, plain or as the fibre bound.
 *
 * A cell is a box of exponents of all variables but the last. The bounds are monotone, so one value
 * bounds a whole cell, and a cell is halved only while that is above the largest so far. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "calc/polytope/slab.h"
#include "calc/radius/zero_map.h"

/* Without a table, the result is exact within the first steps. Each further round raises the
 * result, which rules out more cells, by twice as much as the round before. */
#define EXACT_STEPS 1e7
#define ROUND_STEPS 2e6
#define FIRST_RAISE_BITS 14
#define CELL_STEPS 30
#define SETUP_STEPS 600
#define MAX_SEEDS 16

typedef struct {
    int64_t low[TLD_MAX_DIM], high[TLD_MAX_DIM];
    int64_t exponent[TLD_MAX_DIM], value; /* the value is -1 if the cell is empty */
} cell;

typedef struct {
    const tld_zero_map *map;
    int last;
    bool slides[TLD_MAX_DIM];
    tld_slabs slabs[TLD_MAX_DIM]; /* of each projection that is needed, and last of lambda P */
    int64_t most, cutoff, raise;
    tld_peak peak;
    double steps, taken, next_raise;
    int64_t *work;
} search;

/* Each variable that is never 0 is counted from its least value over the earlier ones. */
static void evaluate(cell *c, search *s)
{
    c->value = -1;
    s->steps += CELL_STEPS;
    for (int j = s->last; j >= 0; j--) {
        int64_t least = s->slabs[s->last].min[j], most = c->high[j];
        s->steps += tld_slabs_steps(&s->slabs[j]);
        if (s->slabs[j].rows && !tld_slabs_range(&least, &most, &s->slabs[j], c->low, c->high))
            return;
        most = j < s->last ? FLINT_MIN(most, c->high[j]) : most;
        if (most < least)
            return;
        c->exponent[j] = most - (s->slides[j] ? least : 0);
    }
    c->value = tld_zero_map_at(s->map, c->exponent, &s->steps);
}

/* The variable in which the cell is widest beside the box, or -1 for a single fibre. */
static int widest(const cell *c, const search *s)
{
    int best = -1;
    double most = 0;
    for (int j = 0; j < s->last; j++) {
        double width =
            (double)(c->high[j] - c->low[j]) / (double)s->map->view->domain.outer[s->map->order[j]];
        best = width > most ? j : best;
        most = FLINT_MAX(most, width);
    }
    return best;
}

static bool pay(search *s)
{
    s->taken += s->steps;
    if (s->taken > s->next_raise && s->map->bound != TLD_ZEROS_RECURSIVE) {
        s->most += s->raise;
        s->raise *= 2;
        s->next_raise += ROUND_STEPS;
        s->peak.is_known = false;
    }
    bool paid = tld_spend(s->work, s->steps);
    s->steps = 0;
    return paid;
}

/* False if the work runs out. */
static bool descend(const cell *c, search *s)
{
    if (c->value <= s->most || s->most >= s->cutoff)
        return true;
    int j = widest(c, s);
    if (j < 0) {
        s->most = c->value;
        s->peak.is_known = true;
        memcpy(s->peak.exponent, c->exponent, sizeof c->exponent);
        return true;
    }
    cell halves[2] = {*c, *c};
    halves[0].high[j] = c->low[j] + (c->high[j] - c->low[j]) / 2;
    halves[1].low[j] = halves[0].high[j] + 1;
    evaluate(&halves[0], s);
    evaluate(&halves[1], s);
    int first = halves[1].value >= halves[0].value;
    return pay(s) && descend(&halves[first], s) && descend(&halves[!first], s);
}

/* The peak is often at a vertex, so the fibres near some go first. */
static bool search_all(search *s, const fmpq_t lambda)
{
    const tld_points *tips = &s->map->view->tips;
    const tld_slabs *whole = &s->slabs[s->last];
    cell c = {0};
    fmpz_t x;
    fmpz_init(x);
    for (size_t i = 0; i < tips->count && s->most < s->cutoff; i += 1 + tips->count / MAX_SEEDS) {
        for (int j = 0; j < s->last; j++) {
            fmpz_mul_si(x, fmpq_numref(lambda), tips->coords[i * tips->m + s->map->order[j]]);
            fmpz_fdiv_q(x, x, fmpq_denref(lambda));
            c.low[j] = c.high[j] = fmpz_get_si(x);
        }
        evaluate(&c, s);
        descend(&c, s);
    }
    fmpz_clear(x);
    memcpy(c.low, whole->min, sizeof c.low);
    memcpy(c.high, whole->max, sizeof c.high);
    evaluate(&c, s);
    return descend(&c, s) && pay(s);
}

static tld_status dilate(search *s, const fmpq_t lambda, tld_error *err)
{
    static const int in_turn[TLD_MAX_DIM] = {0, 1, 2, 3, 4, 5, 6, 7};
    const tld_zero_map *map = s->map;
    for (int j = 0; j <= s->last; j++) {
        const tld_polytope *P = j == s->last ? map->view->P : map->projections[j];
        s->slides[j] = map->slides && !tld_domain_has_zero(&map->view->domain, map->order[j]);
        if (P)
            TLD_TRY(
                tld_slabs_init(&s->slabs[j], P, j == s->last ? map->order : in_turn, lambda, err));
        s->steps += P ? SETUP_STEPS + 4 * tld_slabs_steps(&s->slabs[j]) : 0;
    }
    return TLD_OK;
}

static bool is_too_large(const tld_polytope *P, const fmpq_t lambda)
{
    for (int j = 0; j < P->m; j++)
        if (P->max[j] > 0 && fmpq_cmp_ui(lambda, (UINT64_C(1) << TLD_SLAB_BITS) / P->max[j]) > 0)
            return true;
    return false;
}

tld_status tld_zero_map_most(fmpz_t zeros, tld_peak *peak, const tld_zero_map *map,
                             const fmpq_t lambda, int64_t *work, tld_error *err)
{
    if (is_too_large(map->view->P, lambda))
        return TLD_OK;
    search s = {.map = map,
                .last = map->view->P->m - 1,
                .cutoff = tld_zero_map_limit(map, zeros),
                .raise = 1 + (map->n >> FIRST_RAISE_BITS),
                .next_raise = EXACT_STEPS};
    s.work = work;
    s.most = peak ? -1 : s.cutoff - 1;
    tld_status status = dilate(&s, lambda, err);
    if (status == TLD_OK && !search_all(&s, lambda))
        status = TLD_FAIL(err, TLD_ERROR_LIMIT, "the search is past its budget of work");
    if (status == TLD_OK && s.most < s.cutoff) {
        fmpz_set_si(zeros, FLINT_MAX(s.most, 0));
        fmpz_mul_2exp(zeros, zeros, map->shift);
        s.peak.is_known &= map->shift == 0;
        if (peak)
            *peak = s.peak;
    }
    for (int j = 0; j <= s.last; j++)
        free(s.slabs[j].rows);
    return status;
}

/* Sliding along a coordinate does nothing if only the inequality x >= 0 bounds it from below. */
bool tld_view_slides(const tld_view *view)
{
    const fmpz_mat_struct *rows = view->P->inequalities;
    for (int j = 0; j < view->P->m; j++)
        for (slong i = 0; i < fmpz_mat_nrows(rows) && !tld_domain_has_zero(&view->domain, j); i++) {
            const fmpz *row = fmpz_mat_entry(rows, i, 0);
            int terms = 0;
            for (int k = 0; k <= view->P->m; k++)
                terms += !fmpz_is_zero(row + k);
            if (fmpz_sgn(row + 1 + j) < 0 && terms > 1)
                return true;
        }
    return false;
}

/* Where a view is a box or a simplex at the origin, the others only slide back into such a shape.
 */
bool tld_setting_slides(const tld_setting *setting)
{
    bool slides = false;
    for (const tld_view *view = setting->views; view < setting->views + setting->view_count; view++)
        if (tld_view_slides(view))
            slides = true;
        else if (view->tips.count == 1 || view->P->vertices.count == (size_t)view->P->m + 1)
            return false;
    return slides;
}

static tld_status project(tld_polytope **shadow, const tld_points *vertices, const int *order,
                          int m, tld_error *err)
{
    tld_points points;
    TLD_TRY(tld_points_init(&points, m, vertices->count, err));
    for (size_t i = 0; i < points.count * m; i++)
        points.coords[i] = vertices->coords[i / m * vertices->m + order[i % m]];
    tld_status status = tld_polytope_of(shadow, &points, err);
    tld_points_clear(&points);
    return status;
}

tld_status tld_zero_map_slide(tld_zero_map *map, int64_t *work, tld_error *err)
{
    const tld_polytope *P = map->view->P;
    map->slides = true;
    for (int j = 1; j < P->m - 1; j++) {
        if (tld_domain_has_zero(&map->view->domain, map->order[j]))
            continue;
        TLD_TRY(project(&map->projections[j], &P->vertices, map->order, j + 1, err));
        if (!tld_spend(work, (double)map->projections[j]->hull_work + 20 * SETUP_STEPS))
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "the search is past its budget of work");
    }
    return TLD_OK;
}
