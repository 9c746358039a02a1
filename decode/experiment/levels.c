/* Where a coordinate is 0, a binomial is taken as b X^u - c X^w, for v = u - w with no negative
 * exponent in u and w. So the points with X^w = 0 make one more level, and those where X^u is 0 too
 * are zeros of every factor. */
#include "decode/experiment/levels.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "base/sort.h"
#include "decode/field/field.h"

/* Of equal levels the first are taken, and those must be the ones where a coordinate is 0. Few
 * monomials are left there, so errors could force the bottom layer to vanish. */
#define AT_INFINITY 0
#define ON_EVERY_LEVEL UINT32_MAX

static uint64_t level_of(const tld_terrain *T, const tld_elem *point, const int64_t *v)
{
    const tld_field *F = T->field;
    tld_elem above = 1, below = 1;
    for (int j = 0; j < T->m; j++) {
        tld_elem *part = v[j] > 0 ? &above : &below;
        if (v[j] != 0)
            *part = tld_field_mul(F, *part, tld_field_pow(F, point[j], llabs(v[j])));
    }
    if (below == 0)
        return above == 0 ? ON_EVERY_LEVEL : AT_INFINITY;
    return 1 + (below == 1 ? above : tld_field_mul(F, above, tld_field_inv(F, below)));
}

bool tld_sort_by_level(const tld_terrain *T, const int64_t *v)
{
    for (size_t i = 0; i < T->n && !tld_cancelled(); i++)
        T->keys[i] = level_of(T, T->points + i * T->m, v) << 32 | i;
    return !tld_cancelled() && tld_sort(T->keys, T->n, sizeof *T->keys, tld_compare_64);
}

static size_t end_of_level(const tld_terrain *T, size_t first)
{
    size_t end = first;
    while (end < T->n && T->keys[end] >> 32 == T->keys[first] >> 32)
        end++;
    return end;
}

static bool is_on_torus(const tld_terrain *T, uint64_t key)
{
    const tld_elem *point = T->points + (key & UINT32_MAX) * T->m;
    int j = 0;
    while (j < T->m && point[j] != 0)
        j++;
    return j == T->m;
}

void tld_count_levels(tld_direction *direction, const tld_terrain *T, bool on_torus)
{
    size_t largest = 1, all = 0;
    bool sorted = tld_sort_by_level(T, direction->v);
    for (size_t first = 0, end; sorted && first < T->n; first = end) {
        size_t size = 0;
        end = end_of_level(T, first);
        for (size_t at = first; at < end && T->keys[at] >> 32 != ON_EVERY_LEVEL; at++)
            size += !on_torus || is_on_torus(T, T->keys[at]);
        largest = FLINT_MAX(largest, size);
        all += size;
    }
    direction->levels = (int64_t)FLINT_MAX(1, (all + largest - 1) / largest);
}

static void raise_level(int *orders, const tld_terrain *T, size_t first, int64_t by, int r)
{
    for (size_t at = first, end = end_of_level(T, first); at < end; at++) {
        int *order = &orders[T->keys[at] & UINT32_MAX];
        *order = (int)FLINT_MIN(r, *order + by);
    }
}

/* A level, by the place of its first key. */
typedef struct {
    uint32_t first, wanting; /* the points that are not yet zeros of order r */
    int order;               /* that all its points have */
} level;

static int most_wanting_first(const void *left, const void *right)
{
    const level *a = left, *b = right;
    if (a->wanting != b->wanting)
        return a->wanting > b->wanting ? -1 : 1;
    if (a->order != b->order)
        return a->order > b->order ? -1 : 1;
    return (a->first > b->first) - (a->first < b->first);
}

static size_t list_levels(level *levels, int *orders, const tld_terrain *T, const tld_sheaf *s,
                          int r)
{
    size_t count = 0;
    for (size_t first = 0, end; first < T->n; first = end) {
        level l = {.first = (uint32_t)first, .order = r};
        end = end_of_level(T, first);
        for (size_t at = first; at < end; at++) {
            l.wanting += orders[T->keys[at] & UINT32_MAX] < r;
            l.order = FLINT_MIN(l.order, orders[T->keys[at] & UINT32_MAX]);
        }
        if (T->keys[first] >> 32 == ON_EVERY_LEVEL)
            raise_level(orders, T, first, s->degree, r);
        else
            levels[count++] = l;
    }
    return count;
}

/* A level that is ahead of the others, as where the monomial vanishes, needs fewer factors. */
static tld_status place_sheaf(int *orders, tld_placed *placed, level *levels, const tld_terrain *T,
                              int sheaf, int r, tld_error *err)
{
    const tld_sheaf *s = &placed->product.sheaves[sheaf];
    size_t count = tld_sort_by_level(T, s->direction.v) ? list_levels(levels, orders, T, s, r) : 0;
    if (!tld_sort(levels, count, sizeof *levels, most_wanting_first))
        return tld_poll(err);
    int least = r;
    for (const level *l = levels; l < levels + count; l++)
        least = FLINT_MIN(least, l->order);
    int64_t spare = s->degree - s->low * s->direction.levels;
    for (int64_t i = 0; i < (int64_t)count; i++) {
        int low = i < s->direction.levels ? s->low : 0;
        int wanted = FLINT_MAX(0, s->high - (levels[i].order - least));
        int64_t more = FLINT_MIN(spare, wanted - low);
        raise_level(orders, T, levels[i].first, low + more, r);
        spare -= more;
        if (low + more <= 0)
            continue;
        tld_factor *factors =
            tld_reserve(placed->factors, &placed->capacity, placed->count + 1, sizeof *factors);
        if (!factors)
            return TLD_FAIL_MEMORY(err);
        placed->factors = factors;
        factors[placed->count++] =
            (tld_factor){sheaf, (int)(low + more), T->keys[levels[i].first] & UINT32_MAX};
    }
    return TLD_OK;
}

/* The power of X_j that divides the product. */
static int64_t common_power(const tld_binomials *product, int j)
{
    int64_t power = product->start[j];
    for (const tld_sheaf *s = product->sheaves; s < product->sheaves + product->count; s++)
        power += FLINT_MIN(0, s->degree * s->direction.v[j]);
    return power;
}

tld_status tld_place_binomials(int *orders, tld_placed *placed, const tld_terrain *T, int r,
                               tld_error *err)
{
    const tld_binomials *product = &placed->product;
    level *levels = tld_allocate(T->n, sizeof *levels);
    if (!levels)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < T->n; i++) {
        int64_t order = 0;
        for (int j = 0; j < T->m; j++)
            order += T->points[i * T->m + j] == 0 ? common_power(product, j) : 0;
        orders[i] = (int)FLINT_MIN(order, r);
    }
    tld_status status = TLD_OK;
    placed->count = 0;
    for (int i = 0; status == TLD_OK && i < product->count; i++)
        status = place_sheaf(orders, placed, levels, T, i, r, err);
    free(levels);
    return tld_unless_cancelled(status, err);
}

tld_elem tld_monomial_at(const tld_terrain *T, const int64_t *exponent, size_t i)
{
    tld_elem value = 1;
    for (int j = 0; j < T->m; j++)
        value = tld_field_mul(T->field, value,
                              tld_field_pow(T->field, T->points[i * T->m + j], exponent[j]));
    return value;
}

/* The two terms of a binomial: X^v is `up` over `down`. */
typedef struct {
    tld_elem up, down;
} terms;

static terms terms_at(const tld_terrain *T, const int64_t *v, size_t i)
{
    int64_t up[TLD_MAX_DIM], down[TLD_MAX_DIM];
    for (int j = 0; j < T->m; j++) {
        up[j] = FLINT_MAX(0, v[j]);
        down[j] = FLINT_MAX(0, -v[j]);
    }
    return (terms){tld_monomial_at(T, up, i), tld_monomial_at(T, down, i)};
}

/* Where a sheaf has fewer factors than its degree, their lower terms stand in for the rest. */
static tld_elem value_at(const tld_placed *placed, const terms *roots, const tld_terrain *T,
                         size_t i)
{
    const tld_field *F = T->field;
    int64_t common[TLD_MAX_DIM];
    for (int j = 0; j < T->m; j++)
        common[j] = common_power(&placed->product, j);
    tld_elem value = tld_monomial_at(T, common, i);
    size_t at = 0;
    for (int sheaf = 0; sheaf < placed->product.count; sheaf++) {
        terms own = terms_at(T, placed->product.sheaves[sheaf].direction.v, i);
        int64_t left = placed->product.sheaves[sheaf].degree;
        for (; at < placed->count && placed->factors[at].sheaf == sheaf; at++) {
            tld_elem binomial = tld_field_sub(F, tld_field_mul(F, roots[at].down, own.up),
                                              tld_field_mul(F, roots[at].up, own.down));
            value = tld_field_mul(F, value, tld_field_pow(F, binomial, placed->factors[at].power));
            left -= placed->factors[at].power;
        }
        value = tld_field_mul(F, value, tld_field_pow(F, own.down, left));
    }
    return value;
}

tld_status tld_placed_values(tld_elem *values, const bool *wanted, const tld_placed *placed,
                             const tld_terrain *T, tld_error *err)
{
    terms *roots = tld_allocate(placed->count, sizeof *roots);
    if (!roots)
        return TLD_FAIL_MEMORY(err);
    for (size_t at = 0; at < placed->count; at++) {
        const tld_factor *factor = &placed->factors[at];
        roots[at] =
            terms_at(T, placed->product.sheaves[factor->sheaf].direction.v, factor->position);
    }
    for (size_t i = 0; i < T->n && !tld_cancelled(); i++)
        values[i] = wanted[i] ? value_at(placed, roots, T, i) : 0;
    free(roots);
    return tld_poll(err);
}
