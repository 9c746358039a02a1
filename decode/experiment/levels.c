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
static void place_sheaf(int *orders, level *levels, const tld_terrain *T, const tld_sheaf *s, int r)
{
    size_t count = tld_sort_by_level(T, s->direction.v) ? list_levels(levels, orders, T, s, r) : 0;
    if (!tld_sort(levels, count, sizeof *levels, most_wanting_first))
        return;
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
    }
}

/* The power of X_j that divides the product. */
static int64_t common_power(const tld_binomials *product, int j)
{
    int64_t power = product->start[j];
    for (const tld_sheaf *s = product->sheaves; s < product->sheaves + product->count; s++)
        power += FLINT_MIN(0, s->degree * s->direction.v[j]);
    return power;
}

tld_status tld_place_binomials(int *orders, const tld_terrain *T, const tld_binomials *product,
                               int r, tld_error *err)
{
    level *levels = tld_allocate(T->n, sizeof *levels);
    if (!levels)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < T->n; i++) {
        int64_t order = 0;
        for (int j = 0; j < T->m; j++)
            order += T->points[i * T->m + j] == 0 ? common_power(product, j) : 0;
        orders[i] = (int)FLINT_MIN(order, r);
    }
    for (int i = 0; i < product->count; i++)
        place_sheaf(orders, levels, T, &product->sheaves[i], r);
    free(levels);
    return tld_poll(err);
}
