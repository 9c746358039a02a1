/* If a word agrees with f just where a polynomial E_0 of the bottom layer vanishes to order r, then
 * Q(X, f) can be that polynomial, and f is then no root. */
#include "decode/experiment/worst.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/sort.h"
#include "calc/methods/multistage.h"
#include "calc/methods/planner.h"
#include "decode/code/code.h"

/* The factors in one variable: `many` values have the order `high`, the next has `odd`, and the
 * rest have `low`. */
typedef struct {
    int64_t many;
    int high, odd, low;
} spread;

typedef struct {
    int m, r;
    int64_t sides[TLD_MAX_DIM];
    spread spreads[TLD_MAX_DIM];
    int64_t zeros; /* of order r, on the box */
} product;

/* The spread of this degree between two orders, low <= degree / side and low < high. */
static spread spread_of(int64_t degree, int64_t side, int low, int high)
{
    int64_t spare = degree - side * low, many = FLINT_MIN(side, spare / (high - low));
    return (spread){many, high, low + (int)(spare % (high - low)), low};
}

/* Writes how many points of the box without variable `skip` have each order or more. */
static void count_orders(int64_t *at_least, const product *p, int skip)
{
    memset(at_least, 0, (p->r + 1) * sizeof *at_least);
    at_least[0] = 1;
    for (int j = 0; j < p->m; j++) {
        spread s = p->spreads[j];
        int64_t odd = s.many < p->sides[j], rest = p->sides[j] - s.many - odd;
        for (int k = p->r; j != skip && k >= 0; k--)
            at_least[k] = s.many * at_least[FLINT_MAX(0, k - s.high)] +
                          odd * at_least[FLINT_MAX(0, k - s.odd)] +
                          rest * at_least[FLINT_MAX(0, k - s.low)];
    }
}

/* Gives one variable the best spread against the others, and says whether that gained. */
static bool improve(product *p, int j, int64_t degree)
{
    int64_t others[TLD_MAX_R + 1], side = p->sides[j], before = p->zeros;
    count_orders(others, p, j);
    for (int low = 0; low < p->r && low * side <= degree; low++)
        for (int high = low + 1; high <= p->r; high++) {
            spread s = spread_of(degree, side, low, high);
            int64_t odd = s.many < side;
            int64_t zeros = s.many * others[p->r - high] + odd * others[p->r - s.odd] +
                            (side - s.many - odd) * others[p->r - low];
            if (zeros > p->zeros) {
                p->zeros = zeros;
                p->spreads[j] = s;
            }
        }
    return p->zeros > before;
}

/* A local search from each order that the factors might share. */
static void try_exponent(product *best, const int64_t *exponent)
{
    for (int high = 1; high <= best->r && !tld_cancelled(); high++) {
        product p = *best;
        p.zeros = -1;
        for (int j = 0; j < p.m; j++)
            p.spreads[j] = spread_of(exponent[j], p.sides[j], 0, high);
        for (int j = 0, idle = 0; idle < p.m; j = (j + 1) % p.m)
            idle = improve(&p, j, exponent[j]) ? 1 : idle + 1;
        if (p.zeros > best->zeros)
            *best = p;
    }
}

/* Each key is a point's value, and then its position. */
static bool sort_by_coordinate(uint64_t *keys, const tld_elem *coordinates, size_t n, int m)
{
    for (size_t i = 0; i < n; i++)
        keys[i] = (uint64_t)coordinates[i * m] << 32 | i;
    return tld_sort(keys, n, sizeof *keys, tld_compare_64);
}

/* Adds the orders of the factors in one variable, which take its values from the least on. */
static void add_orders(int *orders, uint64_t *keys, const tld_elem *points, size_t n,
                       const product *p, int j)
{
    if (!sort_by_coordinate(keys, points + j, n, p->m))
        return;
    spread s = p->spreads[j];
    int64_t place = 0;
    for (size_t at = 0; at < n; at++) {
        place += at > 0 && keys[at] >> 32 != keys[at - 1] >> 32;
        int *order = &orders[keys[at] & UINT32_MAX];
        *order += place < s.many ? s.high : place == s.many ? s.odd : s.low;
        *order = FLINT_MIN(*order, p->r);
    }
}

static tld_status find_orders(int *orders, const tld_code *code, const tld_plan *plan,
                              const tld_index_set *set, tld_error *err)
{
    const tld_view *view = tld_plan_view(plan, code->setting);
    product best = {.m = code->m, .r = plan->r, .zeros = -1};
    memcpy(best.sides, view->domain.outer, sizeof best.sides);
    double size = 1;
    for (int j = 0; j < code->m; j++)
        size *= (double)best.sides[j];
    if (size > 1e18) /* S is then a sliver of its box, and no product has many zeros on it */
        return TLD_OK;
    for (const tld_fibre *f = set->fibres; f < set->fibres + set->count && !f->power; f++) {
        int64_t top[TLD_MAX_DIM] = {0};
        for (int j = 0; j < code->m; j++)
            top[tld_planner_of(plan->method)->on_curve ? plan->order[j] : j] =
                f->exponent[j] + (j ? 0 : (int64_t)f->length - 1);
        try_exponent(&best, top);
    }
    tld_elem *points = tld_allocate(code->n, code->m * sizeof *points);
    uint64_t *keys = tld_allocate(code->n, sizeof *keys);
    tld_status status = points && keys ? TLD_OK : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        tld_code_map_points(points, code, view);
    for (int j = 0; status == TLD_OK && j < code->m; j++)
        add_orders(orders, keys, points, code->n, &best, j);
    free(points);
    free(keys);
    return status;
}

/* The first positions of the first rows have the order 0, and all others r. */
static void mark_block(int *orders, const uint64_t *keys, size_t n, tld_blinding block, int r)
{
    int64_t row = 0, place = 0;
    for (size_t at = 0; at < n; at++, place++) {
        if (at > 0 && keys[at] >> 32 != keys[at - 1] >> 32) {
            row++;
            place = 0;
        }
        orders[keys[at] & UINT32_MAX] = row < block.rows && place < block.each ? 0 : r;
    }
}

static tld_status blind_a_stage(int *orders, const tld_code *code, const tld_plan *plan,
                                tld_error *err)
{
    const tld_view *view = tld_plan_view(plan, code->setting);
    tld_blinding block;
    TLD_TRY(tld_multistage_blinding(&block, plan, view, err));
    tld_elem *points = tld_allocate(code->n, code->m * sizeof *points);
    uint64_t *keys = tld_allocate(code->n, sizeof *keys);
    tld_status status = points && keys ? TLD_OK : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        tld_code_map_points(points, code, view);
    if (status == TLD_OK && sort_by_coordinate(keys, points + plan->order[0], code->n, code->m))
        mark_block(orders, keys, code->n, block, plan->r);
    free(points);
    free(keys);
    return status;
}

tld_status tld_worst_orders(int *orders, const tld_code *code, const tld_plan *plan, tld_error *err)
{
    memset(orders, 0, code->n * sizeof *orders);
    TLD_TRY(tld_plan_check(plan, code->setting, err));
    const tld_planner *planner = tld_planner_of(plan->method);
    if (plan->method == TLD_METHOD_MULTISTAGE && code->m > 1)
        return tld_unless_cancelled(blind_a_stage(orders, code, plan, err), err);
    if (!(planner->traits.of_paper || planner->on_curve) || code->m == 1)
        return TLD_OK;
    tld_index_set set;
    tld_index_set_init(&set, 0);
    tld_status status = tld_plan_index_set(&set, plan, code->setting, err);
    if (status == TLD_OK)
        status = find_orders(orders, code, plan, &set, err);
    tld_index_set_clear(&set);
    return tld_unless_cancelled(status, err);
}

tld_status tld_corrupt_worst(tld_elem *word, const tld_code *code, const tld_plan *plan,
                             size_t errors, uint64_t seed, tld_error *err)
{
    int *orders = tld_allocate(code->n, sizeof *orders);
    tld_status status = orders ? tld_worst_orders(orders, code, plan, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        status = tld_corrupt_by(word, code, TLD_CHANNEL_WORST, orders, errors, seed, err);
    free(orders);
    return status;
}
