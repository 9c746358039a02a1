/* The radius under random errors: an estimate, from the shape of the index set.
 *
 * Write Q = sum E_k (Y - f)^k. The decoder finds f if there is a solution, which takes the layer
 * count, and if t agreements leave no E_0 but 0. The default solution lies in the set with every
 * fibre shortened as far as still leaves one. Shortening helps the second need and harms the first.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/methods/planner.h"

/* Larger index sets are not listed, and the estimate from their sizes stands. */
#define MOST_UNKNOWNS 400000
/* Over the upper share x of a standard normal variable, its integral is close to
 * TAIL_HEIGHT (4 x (1 - x))^(3/4). The height is that of the density, 0.399, less a little to
 * spread the error. */
#define TAIL_HEIGHT 0.39
/* The iterations towards the agreement at which the conditions use up the multiples. */
#define ROUNDS 6
/* Keeps that iteration from dividing by zero, and a whole number from being rounded up. */
#define LEAST_CONDITIONS 1e-9
#define ROUNDING_SLACK 1e-6

typedef struct {
    const tld_index_set *set;
    int m, r; /* the conditions are those of multiplicity r in m variables */
    int64_t n;
    const int64_t *sides;
    int64_t reach;      /* no line of I_0, and no fibre of I, is longer */
    int64_t *multiples; /* scratch, for each degree below that */
    size_t bottom;      /* the number of fibres of I_0 */
    int64_t *below; /* for each of those and each j, the one with one power of X_j less, or -1 */
} model;

/* The conditions of a zero of this order. */
static int64_t conditions(int m, int64_t order)
{
    int64_t count = order > 0;
    for (int j = 1; j <= m; j++)
        count = count * (order - 1 + j) / j;
    return count;
}

static int64_t shortened(const tld_fibre *fibre, int64_t by)
{
    return FLINT_MAX(0, (int64_t)fibre->length - by);
}

/* The least t for the layer count, or n + 1. */
static int64_t to_solve(const model *M, int64_t by)
{
    int64_t layers[TLD_MAX_R + 1] = {0}, each[TLD_MAX_R + 1], low = 0, high = M->n + 1;
    for (size_t i = 0; i < M->set->count; i++)
        layers[FLINT_MIN(M->set->fibres[i].power, M->r)] += shortened(&M->set->fibres[i], by);
    for (int k = 0; k <= M->r; k++)
        each[k] = conditions(M->m, M->r - k);
    while (low < high) {
        int64_t t = (low + high) / 2, surplus = 0;
        for (int k = 0; k <= M->r; k++)
            surplus += FLINT_MAX(layers[k], t * each[k]) - M->n * each[k];
        if (surplus > 0)
            high = t;
        else
            low = t + 1;
    }
    return low;
}

/* Writes for each e the dimension of the multiples in I_0 of a polynomial of degree e in X_j: the
 * number of its monomials that stay inside it when divided by X_j^e. */
static void count_multiples(const model *M, int64_t by, int j)
{
    const tld_fibre *fibres = M->set->fibres;
    memset(M->multiples, 0, M->reach * sizeof *M->multiples);
    for (size_t i = 0; i < M->bottom; i++) {
        int64_t start = fibres[i].exponent[0], length = shortened(&fibres[i], by), e = 0;
        for (; j == 0 && e < length; e++)
            M->multiples[e] += length - e;
        for (int64_t g = (int64_t)i; j > 0 && g >= 0; g = M->below[g * M->m + j]) {
            int64_t first = fibres[g].exponent[0], end = first + shortened(&fibres[g], by);
            M->multiples[e++] +=
                FLINT_MAX(0, FLINT_MIN(start + length, end) - FLINT_MAX(start, first));
        }
    }
}

/* The share of t random positions that lies on the fullest `some` of `all` parallel hyperplanes.
 * Their counts are nearly normal, and the mean of the upper tail is taken from a fit. */
static double fullest_share(double t, double n, double some, double all)
{
    double x = some / all, bell = sqrt(4 * x * (1 - x));
    double excess = TAIL_HEIGHT * bell * sqrt(bell) * sqrt(all * t * fmax(0, 1 - t / n));
    return fmin(1, fmin(x + excess / t, x * n / t));
}

/* The least t that leaves no E_0. A factor X_j - a costs one degree, and lowers by one the order
 * that the rest needs on its hyperplane. That pays on the hyperplanes with the most agreements. So
 * this tries `base` factors on every hyperplane, and `extra` more on the fullest ones. */
static int64_t to_kill_with(const model *M, int64_t side, int base, int extra)
{
    double most = 0, plain = (double)conditions(M->m, M->r - base);
    double saved = plain - (double)conditions(M->m, M->r - base - extra);
    for (int64_t some = 0, e = base * side; some < side && e < M->reach; some++, e += extra) {
        double count = (double)M->multiples[e], t = count / plain, n = (double)M->n;
        for (int round = 0; round < ROUNDS && count > 0; round++)
            t = fmin(n,
                     count / fmax(LEAST_CONDITIONS,
                                  plain - saved * fullest_share(t, n, (double)some, (double)side)));
        most = fmax(most, t);
    }
    return (int64_t)ceil(most - ROUNDING_SLACK);
}

static int64_t to_kill(const model *M, int64_t by)
{
    int64_t t = 0;
    for (int j = 0; j < M->m; j++) {
        count_multiples(M, by, j);
        if (M->m == 1)
            return (M->multiples[0] + M->r - 1) / M->r;
        for (int base = 0; base < M->r && !tld_cancelled(); base++)
            for (int extra = 1; extra <= M->r - base; extra += FLINT_MAX(1, M->r - base - 1)) {
                int64_t needed = to_kill_with(M, M->sides[j], base, extra);
                t = FLINT_MAX(t, needed);
            }
    }
    return t;
}

static int64_t agreement(const model *M, int64_t by)
{
    int64_t solve = to_solve(M, by), kill = to_kill(M, by);
    return FLINT_MAX(solve, kill);
}

static int64_t least_agreement(const model *M)
{
    int64_t low = 0, high = M->reach;
    while (high - low > 1) {
        int64_t by = (low + high) / 2;
        if (to_solve(M, by) < to_kill(M, by))
            low = by;
        else
            high = by;
    }
    low = agreement(M, low);
    high = agreement(M, high);
    return FLINT_MIN(low, high);
}

static int compare(const int64_t *a, const int64_t *b, int m)
{
    for (int j = 1; j < m; j++)
        if (a[j] != b[j])
            return a[j] < b[j] ? -1 : 1;
    return 0;
}

/* Lowering one exponent keeps the fibres in their order, so each search goes on from the last. */
static void link_fibres(const model *M)
{
    const tld_fibre *fibres = M->set->fibres;
    for (int j = 1; j < M->m; j++)
        for (size_t i = 0, at = 0; i < M->bottom; i++) {
            tld_fibre wanted = fibres[i];
            wanted.exponent[j]--;
            while (compare(fibres[at].exponent, wanted.exponent, M->m) < 0)
                at++;
            bool found = compare(fibres[at].exponent, wanted.exponent, M->m) == 0;
            M->below[i * M->m + j] = found ? (int64_t)at : -1;
        }
}

static tld_status estimate(fmpz_t by_default, fmpz_t at_random, model *M, int64_t sure,
                           tld_error *err)
{
    for (const tld_fibre *f = M->set->fibres; f < M->set->fibres + M->set->count; f++) {
        M->bottom += f->power == 0;
        M->reach = FLINT_MAX(M->reach, (int64_t)FLINT_MAX(f->length, M->bottom));
    }
    M->multiples = tld_allocate(M->reach + M->bottom * M->m, sizeof *M->multiples);
    if (!M->multiples)
        return TLD_FAIL_MEMORY(err);
    M->below = M->multiples + M->reach;
    link_fibres(M);
    int64_t least = least_agreement(M), whole = agreement(M, 0);
    fmpz_set_si(by_default, M->n - FLINT_MIN(sure, least));
    fmpz_set_si(at_random, M->n - FLINT_MIN(sure, whole));
    free(M->multiples);
    return TLD_OK;
}

static tld_status typical_of(fmpz_t by_default, fmpz_t at_random, const tld_plan *plan,
                             const tld_setting *setting, tld_error *err)
{
    TLD_TRY(tld_plan_check(plan, setting, err));
    const tld_planner *planner = tld_planner_of(plan->method);
    bool on_curve = planner->on_curve;
    fmpz_set(by_default, plan->typical);
    if (plan->guaranteed && planner->typical)
        TLD_TRY(planner->typical(by_default, plan, tld_plan_view(plan, setting), err));
    fmpz_set(at_random, by_default);
    if (fmpz_sgn(plan->typical) < 0 || !plan->guaranteed ||
        !(tld_method_about(plan->method)->of_paper || on_curve) || setting->domain.m == 1 ||
        fmpz_cmp_si(plan->unknowns, MOST_UNKNOWNS) > 0 ||
        fmpz_cmp_si(plan->equations, MOST_UNKNOWNS) > 0)
        return TLD_OK;
    tld_index_set set;
    tld_index_set_init(&set, 0);
    tld_status status = tld_plan_index_set(&set, plan, setting, err);
    model M = {.set = &set,
               .m = on_curve ? 1 : set.m,
               .r = plan->r,
               .n = fmpz_get_si(setting->domain.n),
               .sides = tld_plan_view(plan, setting)->domain.outer};
    if (status == TLD_OK)
        status = estimate(by_default, at_random, &M, fmpz_get_si(plan->t), err);
    tld_index_set_clear(&set);
    return tld_unless_cancelled(status, err);
}

/* Only a share of random errors falls on a chart. */
tld_status tld_plan_typical(fmpz_t by_default, fmpz_t at_random, const tld_plan *plan,
                            const tld_setting *setting, tld_error *err)
{
    tld_plan shorter;
    if (!tld_plan_on_chart(&shorter, plan, setting))
        return typical_of(by_default, at_random, plan, setting, err);
    TLD_TRY(typical_of(by_default, at_random, &shorter, setting->chart, err));
    int64_t n = fmpz_get_si(setting->domain.n);
    if (fmpz_sgn(by_default) < 0)
        return TLD_OK;
    fmpz_set_si(by_default, fmpz_get_si(by_default) * n / plan->box_length);
    fmpz_set_si(at_random, fmpz_get_si(at_random) * n / plan->box_length);
    return TLD_OK;
}
