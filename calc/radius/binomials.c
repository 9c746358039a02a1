#include "calc/radius/binomials.h"

#include <stdlib.h>
#include <string.h>

#include <toricld/zeros.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"

typedef struct {
    const tld_binomials_request *asked;
    int64_t last_step;
    int most_sheaves;
    int64_t resolution; /* the degrees that are tried in each direction but the last */
    /* The starts that are left after each sheaf of the product at hand. */
    tld_runs starts[TLD_MAX_SHEAVES + 1];
    tld_binomials product, *found;
    size_t count, room;
} search;

/* Shares the degree between two orders, with low <= degree / levels and low < high. */
static void spread(tld_sheaf *s, int low, int high)
{
    int64_t spare = s->degree - s->direction.levels * low;
    s->many = FLINT_MIN(s->direction.levels, spare / (high - low));
    s->high = high;
    s->odd = low + (int)(spare % (high - low));
    s->low = low;
}

/* The share of the points with order k or more, given those shares without this sheaf. */
static int64_t share_with(const tld_sheaf *s, const int64_t *at_least, int k)
{
    int64_t levels = s->direction.levels, odd = s->many < levels;
    return s->many * (at_least[FLINT_MAX(0, k - s->high)] / levels) +
           odd * (at_least[FLINT_MAX(0, k - s->odd)] / levels) +
           (levels - s->many - odd) * (at_least[FLINT_MAX(0, k - s->low)] / levels);
}

/* Gives one sheaf the best orders against the others, and says whether that gained. */
static bool improve(tld_binomials *p, int j, const tld_binomials_request *q)
{
    int64_t others[TLD_MAX_R + 1], before = p->share;
    memset(others, 0, (q->r + 1) * sizeof *others);
    others[0] = q->whole;
    for (int i = 0; i < p->count; i++)
        for (int k = q->r; i != j && k > 0; k--)
            others[k] = share_with(&p->sheaves[i], others, k);
    tld_sheaf s = p->sheaves[j];
    q->bottom->steps += 10 * q->r * (q->r + p->count);
    for (int low = 0; low < q->r && low * s.direction.levels <= s.degree; low++)
        for (int high = low + 1; high <= q->r; high++) {
            spread(&s, low, high);
            int64_t share = share_with(&s, others, q->r);
            if (share > p->share) {
                p->share = share;
                p->sheaves[j] = s;
            }
        }
    return p->share > before;
}

/* A local search from each order that the factors might share. */
static tld_binomials choose_orders(const tld_binomials *degrees, const tld_binomials_request *q)
{
    tld_binomials best = {.share = -1};
    for (int high = 1; high <= q->r && !tld_cancelled(); high++) {
        tld_binomials p = *degrees;
        p.share = -1;
        for (int j = 0; j < p.count; j++)
            spread(&p.sheaves[j], 0, high);
        for (int j = 0, idle = 0; idle < p.count; j = (j + 1) % p.count)
            idle = improve(&p, j, q) ? 1 : idle + 1;
        if (p.share > best.share)
            best = p;
    }
    return best;
}

static bool is_same(const tld_binomials *a, const tld_binomials *b)
{
    int shared = 0;
    for (const tld_sheaf *s = a->sheaves; s < a->sheaves + a->count; s++)
        for (const tld_sheaf *t = b->sheaves; t < b->sheaves + b->count; t++)
            shared += s->degree == t->degree &&
                      memcmp(s->direction.v, t->direction.v, sizeof s->direction.v) == 0;
    return shared == a->count && shared == b->count;
}

/* In d variables, a zero of order r is C(d + r - 1, d) conditions. */
static int64_t free_zeros(const search *s, const tld_runs *starts)
{
    int64_t size = tld_runs_size(starts), conditions = 1;
    int d = s->asked->r > 1 ? tld_bottom_dimension(s->asked->bottom, starts) : 0;
    for (int j = 1; j <= d && conditions <= size; j++)
        conditions = conditions * (s->asked->r - 1 + j) / j;
    return (size - 1) / conditions;
}

/* The three are taken to be the sheaves of least degree. */
static int64_t aligned_share(const tld_binomials *p, int64_t whole)
{
    int64_t left[TLD_MAX_SHEAVES] = {0}, s = p->sheaves->direction.levels;
    for (int i = 0; i < p->count; i++) {
        int64_t own = FLINT_MAX(0, s - p->sheaves[i].degree);
        int at = i;
        for (; at > 0 && left[at - 1] < own; at--)
            left[at] = left[at - 1];
        left[at] = own;
    }
    tld_wide share = whole * tld_left_by_three(left, s) / s / s;
    for (int i = 3; i < p->count; i++)
        share = share * left[i] / s;
    return whole - (int64_t)share;
}

/* Keeps the first `count` sheaves at hand, if they are among the best. */
static void offer(search *s, int count)
{
    bool aligned = s->asked->kind == TLD_PRODUCTS_ALIGNED;
    if (aligned && count < s->most_sheaves)
        return;
    s->product.count = count;
    tld_bottom_first(s->product.start, s->asked->bottom, &s->starts[count]);
    tld_binomials p = choose_orders(&s->product, s->asked);
    if (p.share < 0)
        return;
    if (aligned) {
        p.share = aligned_share(&p, s->asked->whole);
    } else if (s->asked->point > 0) {
        p.free = FLINT_MIN(free_zeros(s, &s->starts[count]),
                           (s->asked->whole - p.share) / s->asked->point);
        p.share += p.free * s->asked->point;
    }
    if (s->count == s->room && p.share <= s->found[s->count - 1].share)
        return;
    for (size_t i = 0; i < s->count; i++)
        if (is_same(&s->found[i], &p))
            return;
    size_t at = s->count < s->room ? s->count++ : s->count - 1;
    for (; at > 0 && s->found[at - 1].share < p.share; at--)
        s->found[at] = s->found[at - 1];
    s->found[at] = p;
}

static bool is_spent(const search *s)
{
    bool may_stop = s->count > 0 || s->asked->kind == TLD_PRODUCTS_ALIGNED;
    return (may_stop && s->asked->bottom->steps > s->last_step) || tld_cancelled();
}

/* Adds a sheaf in each direction from `first` on. The coarsest search
 * takes each direction as far as it goes, so there their order matters. */
static void extend(search *s, int depth, size_t first)
{
    tld_bottom *bottom = s->asked->bottom;
    tld_runs *starts = &s->starts[depth + 1];
    tld_sheaf *sheaf = &s->product.sheaves[depth];
    bool is_last = depth + 1 == s->most_sheaves;
    for (size_t d = first; d < s->asked->direction_count && !is_spent(s); d++) {
        sheaf->direction = s->asked->directions[d];
        tld_runs_copy(starts, &s->starts[depth]);
        int64_t most = tld_bottom_erode(starts, bottom, sheaf->direction.v, INT64_MAX);
        sheaf->degree = most;
        if (most > 0)
            offer(s, depth + 1);
        if (is_last || most == 0)
            continue;
        extend(s, depth + 1, s->resolution == 1 ? 0 : d + 1);
        int64_t stride = (most - 1) / s->resolution + 1;
        tld_runs_copy(starts, &s->starts[depth]);
        for (sheaf->degree = stride; sheaf->degree < most && !is_spent(s);
             sheaf->degree += stride) {
            tld_bottom_erode(starts, bottom, sheaf->direction.v, stride);
            offer(s, depth + 1);
            extend(s, depth + 1, d + 1);
        }
    }
}

tld_status tld_find_binomials(tld_binomials *found, size_t *count,
                              const tld_binomials_request *request, tld_error *err)
{
    /* Each pass has so many directions more than variables, and a resolution. */
    static const int64_t passes[][2] = {{2, 1}, {0, 8}, {0, 64}, {1, 8}, {0, INT64_MAX}, {1, 64}};
    tld_bottom *bottom = request->bottom;
    tld_run *runs = tld_allocate(bottom->all.count, TLD_MAX_SHEAVES * sizeof *runs);
    if (!runs)
        return TLD_FAIL_MEMORY(err);
    search s = {.asked = request, .starts[0] = bottom->all, .found = found, .room = *count};
    for (int i = 0; i < TLD_MAX_SHEAVES; i++)
        s.starts[i + 1].runs = runs + i * bottom->all.count;
    int64_t end = bottom->steps + request->steps;
    for (size_t i = 0; i < sizeof passes / sizeof *passes; i++) {
        s.most_sheaves =
            bottom->m + (request->kind == TLD_PRODUCTS_ANY ? (int)passes[i][0]
                                                           : request->kind == TLD_PRODUCTS_ALIGNED);
        if (request->kind != TLD_PRODUCTS_ANY && i > 0 && passes[i][0] > 0)
            continue;
        s.resolution = passes[i][1];
        s.last_step = bottom->steps + (end - bottom->steps) / 2;
        extend(&s, 0, 0);
    }
    free(runs);
    *count = s.count;
    return tld_poll(err);
}
