#include "calc/radius/nest.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/sort.h"

/* Steps to sort one exponent into one level. */
#define EXPONENT_STEPS 150

typedef struct {
    tld_monomial monomial;
    size_t exponent;
} entry;

static int by_footprint(const void *left, const void *right)
{
    const tld_monomial *a = left, *b = right;
    if (a->footprint != b->footprint)
        return a->footprint < b->footprint ? -1 : 1;
    return (a->tail > b->tail) - (a->tail < b->tail);
}

/* `numbers` has each exponent's monomial at level j + 1, and moves on to level j. */
static bool add_level(tld_nest *nest, size_t *numbers, entry *entries, const tld_points *exponents,
                      int j)
{
    for (size_t i = 0; i < exponents->count; i++) {
        int64_t power = exponents->coords[i * nest->m + j];
        int64_t footprint = (nest->sides[j] - power) * nest->monomials[j + 1][numbers[i]].footprint;
        entries[i] = (entry){{footprint, power, numbers[i]}, i};
    }
    nest->monomials[j] = tld_allocate(exponents->count, sizeof(tld_monomial));
    if (!nest->monomials[j] || !tld_sort(entries, exponents->count, sizeof *entries, by_footprint))
        return false;
    for (size_t i = 0; i < exponents->count; i++) {
        if (i == 0 || by_footprint(&entries[i - 1], &entries[i]) != 0)
            nest->monomials[j][nest->counts[j]++] = entries[i].monomial;
        numbers[entries[i].exponent] = nest->counts[j] - 1;
    }
    return true;
}

static void measure_outer(tld_outer *outer, const tld_nest *nest, int level)
{
    int64_t low = INT64_MAX, high = 0;
    for (size_t i = 0; i < outer->member_count; i++) {
        low = FLINT_MIN(low, nest->monomials[level][outer->members[i]].power);
        high = FLINT_MAX(high, nest->monomials[level][outer->members[i]].power);
    }
    outer->low = nest->has_zero[level] ? 0 : low;
    outer->degree = high - outer->low;
}

/* Sorts monomials by their tails. They are the tails of `above`, or if that is NULL all. */
static tld_status gather(tld_subcode *code, const tld_nest *nest, int level, const tld_outer *above,
                         size_t count, tld_error *err)
{
    size_t tails = nest->counts[level + 1];
    *code = (tld_subcode){nest, level, 0, tld_allocate(FLINT_MIN(tails, count), sizeof(tld_outer)),
                          tld_allocate(count + tails + 1, sizeof(size_t))};
    if (!code->outers || !code->members)
        return TLD_FAIL_MEMORY(err);
    size_t *starts = code->members + count;
    for (size_t i = 0; i < count; i++)
        starts[nest->monomials[level][above ? above[i].tail : i].tail + 1]++;
    for (size_t tail = 0; tail < tails; tail++) {
        if (starts[tail + 1] > 0)
            code->outers[code->count++] = (tld_outer){.tail = tail,
                                                      .members = code->members + starts[tail],
                                                      .member_count = starts[tail + 1]};
        starts[tail + 1] += starts[tail];
    }
    for (size_t i = 0; i < count; i++) {
        size_t monomial = above ? above[i].tail : i;
        code->members[starts[nest->monomials[level][monomial].tail]++] = monomial;
    }
    for (size_t i = 0; i < code->count; i++)
        measure_outer(&code->outers[i], nest, level);
    return TLD_OK;
}

tld_status tld_nest_init(tld_nest *nest, tld_subcode *whole, size_t *numbers, const tld_domain *box,
                         const int *order, const tld_points *exponents, tld_error *err)
{
    int m = box->m;
    *nest = (tld_nest){.m = m};
    *whole = (tld_subcode){0};
    size_t *own = tld_allocate(exponents->count, sizeof *own);
    entry *entries = tld_allocate(exponents->count, sizeof *entries);
    nest->monomials[m] = tld_allocate(1, sizeof(tld_monomial));
    bool ready = own && entries && nest->monomials[m];
    if (ready) {
        nest->sizes[m] = nest->monomials[m]->footprint = 1;
        nest->counts[m] = 1;
    }
    for (int j = m - 1; ready && j >= 0; j--) {
        nest->sides[j] = box->outer[order[j]];
        nest->has_zero[j] = tld_domain_has_zero(box, order[j]);
        nest->sizes[j] = nest->sides[j] * nest->sizes[j + 1];
        ready = add_level(nest, own, entries, exponents, j);
    }
    if (ready && numbers)
        memcpy(numbers, own, exponents->count * sizeof *own);
    free(own);
    free(entries);
    return ready ? gather(whole, nest, 0, NULL, nest->counts[0], err)
                 : tld_unless_cancelled(TLD_FAIL_MEMORY(err), err);
}

typedef struct {
    tld_points points;
    size_t capacity;
    int64_t *work;
} listing;

static tld_status add_exponent(listing *l, const int64_t *exponent, tld_error *err)
{
    int m = l->points.m;
    if (!tld_spend(l->work, EXPONENT_STEPS * m))
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "listing the stages is past the budget of work");
    int64_t *coords =
        tld_reserve(l->points.coords, &l->capacity, l->points.count + 1, m * sizeof *coords);
    if (!coords)
        return TLD_FAIL_MEMORY(err);
    l->points.coords = coords;
    memcpy(coords + m * l->points.count++, exponent, m * sizeof *coords);
    return TLD_OK;
}

static tld_status add_ends(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    listing *l = context;
    TLD_TRY(add_exponent(l, first, err));
    TLD_TRY(add_exponent(l, first, err));
    l->points.coords[(l->points.count - 1) * l->points.m] += length - 1;
    return TLD_OK;
}

static tld_status list_exponents(listing *l, const tld_view *view, const int *order, tld_error *err)
{
    const fmpq one = {1, 1};
    tld_image permutation = {.m = view->P->m};
    for (int j = 0; j < permutation.m; j++)
        permutation.matrix[j][order[j]] = 1;
    for (size_t i = 0; i < view->exponents.count; i++) {
        int64_t exponent[TLD_MAX_DIM];
        tld_image_apply(exponent, &permutation, view->exponents.coords + i * permutation.m);
        TLD_TRY(add_exponent(l, exponent, err));
    }
    if (view->exponents.count > 0)
        return TLD_OK;
    tld_polytope *permuted = NULL;
    bool same = tld_image_is_translation(&permutation);
    if (!same && !tld_spend(l->work, (double)(permutation.m * view->P->hull_work)))
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "listing the stages is past the budget of work");
    TLD_TRY(same ? TLD_OK : tld_polytope_map(&permuted, view->P, &permutation, err));
    tld_status status = tld_region_walk(
        &(tld_region){.P = same ? view->P : permuted, .lambda = &one}, add_ends, l, l->work, err);
    tld_polytope_free(permuted);
    return status;
}

bool tld_view_has_stages(const tld_view *view)
{
    fmpz_t size;
    fmpz_init(size);
    tld_view_box_size(size, view);
    bool small = fmpz_bits(size) <= 62;
    fmpz_clear(size);
    return small && tld_view_fits(view);
}

tld_status tld_nest_of_view(tld_nest *nest, tld_subcode *whole, const tld_view *view,
                            const int *order, int64_t *work, tld_error *err)
{
    listing l = {.points.m = view->P->m};
    l.work = work;
    *nest = (tld_nest){0};
    *whole = (tld_subcode){0};
    tld_status status = list_exponents(&l, view, order, err);
    if (status == TLD_OK)
        status = tld_nest_init(nest, whole, NULL, &view->domain, order, &l.points, err);
    tld_points_clear(&l.points);
    return status;
}

void tld_nest_clear(tld_nest *nest)
{
    for (int j = 0; j <= TLD_MAX_DIM; j++)
        free(nest->monomials[j]);
}

tld_status tld_row_code(tld_subcode *rows, const tld_subcode *code, size_t stage, tld_error *err)
{
    return gather(rows, code->nest, code->level + 1, code->outers + stage, code->count - stage,
                  err);
}

void tld_subcode_clear(tld_subcode *code)
{
    free(code->outers);
    free(code->members);
}

size_t tld_weakest_stage(const tld_subcode *code)
{
    size_t weakest = 0;
    for (size_t i = 1; i < code->count; i++)
        weakest = tld_stage_distance(code, i) < tld_stage_distance(code, weakest) ? i : weakest;
    return weakest;
}
