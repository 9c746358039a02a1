/* Where a coordinate is 0, a binomial is taken as b X^u - c X^w, for v = u - w with no negative
 * exponent in u and w. So the points with X^w = 0 make one more level, and those where X^u is 0 too
 * are zeros of every factor. */
#include "decode/experiment/levels.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "base/sort.h"
#include "decode/field/field.h"
#include "decode/field/polynomial/tree.h"

/* Of equal levels the first are taken, and those must be the ones where a coordinate is 0. Few
 * monomials are left there, so errors could force the bottom layer to vanish. */
#define AT_INFINITY 0
#define ON_EVERY_LEVEL UINT32_MAX
/* On more points than this, the subgroups are not tried. */
#define MOST_FOR_COSETS 20000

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
    uint64_t rank;
} level;

static int most_wanting_first(const void *left, const void *right)
{
    const level *a = left, *b = right;
    if (a->wanting != b->wanting)
        return a->wanting > b->wanting ? -1 : 1;
    if (a->order != b->order)
        return a->order > b->order ? -1 : 1;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return (a->first > b->first) - (a->first < b->first);
}

/* Equal levels are taken by the logarithm of their value times the sheaf's factor, and first by
 * that times the `period` too. The levels that are left then make a progression of cosets. Where
 * the factors are a relation between the directions, one more sheaf meets those very unevenly. */
typedef struct {
    uint64_t factors[TLD_MAX_SHEAVES], period;
} alignment;

static uint64_t rank_of(const tld_terrain *T, uint64_t key, const alignment *a, int sheaf)
{
    uint64_t s = T->field->q - 1, number = key >> 32;
    if (!a || number < 2 || number == ON_EVERY_LEVEL)
        return 0;
    uint64_t place = T->logs[number - 1] * a->factors[sheaf] % s;
    return 1 + place * a->period % s * s + place;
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
                              const alignment *a, int sheaf, int r, tld_error *err)
{
    const tld_sheaf *s = &placed->product.sheaves[sheaf];
    size_t count = tld_sort_by_level(T, s->direction.v) ? list_levels(levels, orders, T, s, r) : 0;
    for (level *l = levels; l < levels + count; l++)
        l->rank = rank_of(T, T->keys[l->first], a, sheaf);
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

static tld_status place_all(int *orders, tld_placed *placed, const tld_terrain *T,
                            const alignment *a, int r, tld_error *err)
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
        status = place_sheaf(orders, placed, levels, T, a, i, r, err);
    free(levels);
    return tld_unless_cancelled(status, err);
}

/* Returns false if the directions are independent, so that all constants do alike. */
static bool relate(alignment *a, const tld_binomials *product, int m, uint64_t s)
{
    int count = FLINT_MIN(product->count, m + 1);
    bool related = tld_directions_relation(a->factors, product, count, m, s);
    for (int i = 0; i < TLD_MAX_SHEAVES; i++)
        a->factors[i] = i < count ? FLINT_MAX(1, a->factors[i]) : 1;
    return related || !tld_directions_independent(product, count, m, s);
}

static int by_falling_degree(const void *left, const void *right)
{
    const tld_sheaf *a = left, *b = right;
    if (a->degree != b->degree)
        return a->degree > b->degree ? -1 : 1;
    int j = 0;
    while (j < TLD_MAX_DIM - 1 && a->direction.v[j] == b->direction.v[j])
        j++;
    return (a->direction.v[j] > b->direction.v[j]) - (a->direction.v[j] < b->direction.v[j]);
}

tld_status tld_place_binomials(int *orders, tld_placed *placed, const tld_terrain *T, int r,
                               tld_error *err)
{
    tld_binomials *product = &placed->product;
    uint64_t s = T->field->q - 1, best = 1;
    alignment a;
    if (T->logs && r == 1)
        qsort(product->sheaves, product->count, sizeof *product->sheaves, by_falling_degree);
    if (!T->logs || product->count < 2 || s < 2 || !relate(&a, product, T->m, s))
        return place_all(orders, placed, T, NULL, r, err);
    size_t most = 0;
    for (a.period = 1; a.period < s && T->n <= MOST_FOR_COSETS; a.period++) {
        size_t zeros = 0;
        if (s % a.period != 0)
            continue;
        TLD_TRY(place_all(orders, placed, T, &a, r, err));
        for (size_t i = 0; i < T->n; i++)
            zeros += orders[i] == r;
        best = zeros > most ? a.period : best;
        most = FLINT_MAX(most, zeros);
    }
    a.period = best;
    return place_all(orders, placed, T, &a, r, err);
}

tld_elem tld_monomial_at(const tld_terrain *T, const int64_t *exponent, size_t i)
{
    tld_elem value = 1;
    for (int j = 0; j < T->m; j++)
        value = tld_field_mul(T->field, value,
                              tld_field_pow(T->field, T->points[i * T->m + j], exponent[j]));
    return value;
}

/* Replaces distinct elements by the values there of the product of X - c over distinct roots. */
static bool evaluate_product(tld_elem *at, size_t count, const tld_elem *roots, size_t degree,
                             const tld_field *F)
{
    tld_ring ring = {0};
    tld_tree tree = {0};
    tld_matrix product = {0}, values = {0};
    bool done = tld_ring_init(&ring, F, 1) && tld_tree_init(&tree, &ring, roots, degree, 1) &&
                tld_matrix_from(&product, &ring.lanes, 1, 1, degree + 1, tree.modulus) &&
                tld_matrix_init(&values, &ring.lanes, 1, 1, count) &&
                tld_evaluate(values, &ring, product, at);
    if (done)
        tld_matrix_read(at, &values);
    free(values.memory);
    free(product.memory);
    tld_tree_clear(&tree);
    tld_ring_clear(&ring);
    return done;
}

/* Multiplies the values by the factors of one sheaf. With X^v = X^u / X^w, that is X^w to the
 * sheaf's degree times a polynomial in X^v. So X^w stands in for each factor that the sheaf lacks.
 */
static bool multiply_by_sheaf(tld_elem *values, tld_elem *scratch, const tld_placed *placed,
                              int sheaf, const tld_terrain *T)
{
    const tld_field *F = T->field;
    const tld_sheaf *s = &placed->product.sheaves[sheaf];
    tld_elem *roots = scratch, *levels = scratch + placed->count;
    size_t degree = 0, count = 0;
    for (const tld_factor *f = placed->factors; f && f < placed->factors + placed->count; f++) {
        uint64_t number = level_of(T, T->points + f->position * T->m, s->direction.v);
        if (f->sheaf == sheaf && number != AT_INFINITY)
            roots[degree++] = (tld_elem)(number - 1);
    }
    if (!tld_sort_by_level(T, s->direction.v))
        return false;
    for (size_t first = 0; first < T->n; first = end_of_level(T, first))
        if (T->keys[first] >> 32 != AT_INFINITY && T->keys[first] >> 32 != ON_EVERY_LEVEL)
            levels[count++] = (tld_elem)((T->keys[first] >> 32) - 1);
    if (degree > 0 && !evaluate_product(levels, count, roots, degree, F))
        return false;

    int64_t u[TLD_MAX_DIM], w[TLD_MAX_DIM];
    for (int j = 0; j < T->m; j++) {
        u[j] = s->degree * FLINT_MAX(0, s->direction.v[j]);
        w[j] = s->degree * FLINT_MAX(0, -s->direction.v[j]);
    }
    for (size_t first = 0, end; first < T->n && !tld_cancelled(); first = end) {
        bool is_finite =
            T->keys[first] >> 32 != AT_INFINITY && T->keys[first] >> 32 != ON_EVERY_LEVEL;
        tld_elem factor = !is_finite ? (int64_t)degree == s->degree : degree > 0 ? *levels++ : 1;
        end = end_of_level(T, first);
        for (const uint64_t *key = T->keys + first; key < T->keys + end; key++) {
            size_t i = *key & UINT32_MAX;
            values[i] = tld_field_mul(F, tld_field_mul(F, values[i], factor),
                                      tld_monomial_at(T, is_finite ? w : u, i));
        }
    }
    return true;
}

tld_status tld_placed_values(tld_elem *values, const tld_placed *placed, const tld_terrain *T,
                             tld_error *err)
{
    int64_t common[TLD_MAX_DIM];
    for (int j = 0; j < T->m; j++)
        common[j] = common_power(&placed->product, j);
    for (size_t i = 0; i < T->n && !tld_cancelled(); i++)
        values[i] = tld_monomial_at(T, common, i);
    tld_elem *scratch = tld_allocate(placed->count + T->n, sizeof *scratch);
    bool done = scratch;
    for (int i = 0; done && i < placed->product.count; i++)
        done = placed->product.sheaves[i].degree == 0 ||
               multiply_by_sheaf(values, scratch, placed, i, T);
    free(scratch);
    return tld_unless_cancelled(done ? TLD_OK : TLD_FAIL_MEMORY(err), err);
}
