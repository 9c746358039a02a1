/* Counting the monomials below a weight: the lattice points of a box under a hyperplane. The
 * shortest directions are walked. If two are left, they are a floor sum. If more are, their volume
 * is a lower bound, as the unit cube of each point outside the region lies outside it too. */
#include <math.h>

#include "calc/radius/tower.h"

/* For one round of Euclid's algorithm and for one term of a volume, for each word of the numbers.
 */
#define ROUND_STEPS 150
#define TERM_STEPS 60

typedef struct {
    const fmpz *weight;
    int64_t side; /* 0 if the exponent has no limit */
    double reach; /* about how many values it takes */
} direction;

typedef struct {
    direction directions[TLD_MAX_DIM + 1]; /* by increasing reach */
    int count, walked;
    fmpz *total;
    double steps;
} counter;

/* Adds the sum of floor((a x + b) / c) over 0 <= x < n, for natural numbers. It changes them all.
 */
static void add_floor_sum(counter *k, fmpz_t n, fmpz_t a, fmpz_t b, fmpz_t c)
{
    fmpz_t quotient, pairs;
    fmpz_init(quotient);
    fmpz_init(pairs);
    for (; fmpz_sgn(n) > 0; k->steps += ROUND_STEPS) {
        fmpz_sub_ui(pairs, n, 1);
        fmpz_mul(pairs, pairs, n);
        fmpz_fdiv_q_2exp(pairs, pairs, 1);
        fmpz_fdiv_qr(quotient, a, a, c);
        fmpz_addmul(k->total, quotient, pairs);
        fmpz_fdiv_qr(quotient, b, b, c);
        fmpz_addmul(k->total, quotient, n);
        fmpz_addmul(b, a, n);
        fmpz_fdiv_qr(n, b, b, c);
        fmpz_swap(a, c);
    }
    fmpz_clear(quotient);
    fmpz_clear(pairs);
}

/* Adds the points with x < side and any y, below the bound. */
static void add_strip(counter *k, const direction *x, const fmpz_t y_weight, const fmpz_t bound)
{
    fmpz_t n, a, b, c;
    fmpz_init(n);
    fmpz_init_set(a, x->weight);
    fmpz_init(b);
    fmpz_init_set(c, y_weight);
    fmpz_cdiv_q(n, bound, a);
    if (x->side && fmpz_cmp_si(n, x->side) > 0)
        fmpz_set_si(n, x->side);
    /* From the last x down, ceil((bound - a x) / c) starts at floor(b / c). */
    fmpz_mul(b, a, n);
    fmpz_sub(b, bound, b);
    fmpz_add(b, b, a);
    fmpz_add(b, b, c);
    fmpz_sub_ui(b, b, 1);
    add_floor_sum(k, n, a, b, c);
    fmpz_clear(n);
    fmpz_clear(a);
    fmpz_clear(b);
    fmpz_clear(c);
}

/* The sum of signed powers that inclusion and exclusion give for the directions from i on. */
static void add_powers(fmpz_t sum, counter *k, int i, const fmpz_t bound, bool negative)
{
    fmpz_t value;
    fmpz_init(value);
    if (i == k->count) {
        fmpz_pow_ui(value, bound, k->count - k->walked);
        (negative ? fmpz_sub : fmpz_add)(sum, sum, value);
        k->steps += TERM_STEPS * (k->count - k->walked);
    } else {
        add_powers(sum, k, i + 1, bound, negative);
        fmpz_mul_si(value, k->directions[i].weight, k->directions[i].side);
        fmpz_sub(value, bound, value);
        if (k->directions[i].side && fmpz_sgn(value) > 0)
            add_powers(sum, k, i + 1, value, !negative);
    }
    fmpz_clear(value);
}

static void add_volume(counter *k, const fmpz_t bound)
{
    fmpz_t sum, scale;
    fmpz_init(sum);
    fmpz_init(scale);
    add_powers(sum, k, k->walked, bound, false);
    fmpz_fac_ui(scale, k->count - k->walked);
    for (int i = k->walked; i < k->count; i++)
        fmpz_mul(scale, scale, k->directions[i].weight);
    fmpz_cdiv_q(sum, sum, scale);
    fmpz_add(k->total, k->total, sum);
    fmpz_clear(sum);
    fmpz_clear(scale);
}

/* The last direction is that of X_1, which has no side. */
static void walk(counter *k, int i, const fmpz_t bound)
{
    const direction *d = &k->directions[i];
    fmpz_t left;
    fmpz_init_set(left, bound);
    for (int64_t e = 0; i < k->walked && fmpz_sgn(left) > 0 && (!d->side || e < d->side); e++) {
        walk(k, i + 1, left);
        fmpz_sub(left, left, d->weight);
    }
    if (i == k->walked && i + 2 == k->count)
        add_strip(k, d, d[1].weight, bound);
    else if (i == k->walked)
        add_volume(k, bound); /* which for one direction is exact */
    fmpz_clear(left);
}

static void add_direction(counter *k, const fmpz *weight, int64_t side, const fmpz_t bound)
{
    direction d = {weight, side, ceil(fmpz_get_d(bound) / fmpz_get_d(weight))};
    d.reach = side ? fmin(d.reach, (double)side) : d.reach;
    int at = k->count++;
    for (; at > 0 && k->directions[at - 1].reach > d.reach; at--)
        k->directions[at] = k->directions[at - 1];
    k->directions[at] = d;
}

bool tld_tower_count(fmpz_t count, double *steps, const tld_tower *tower, const fmpz_t bound,
                     bool layers, double most)
{
    counter k = {.total = count};
    fmpz_zero(count);
    if (fmpz_sgn(bound) <= 0)
        return true;
    for (int j = 1; j < tower->m; j++)
        add_direction(&k, tower->weights + j, tower->sides[j], bound);
    if (layers)
        add_direction(&k, tower->degree, 0, bound);
    k.directions[k.count++] = (direction){.weight = tower->weights};

    /* A volume has a term for each subset of its directions, so it counts as that many planes. */
    double planes = 1;
    for (int i = 0; i + 2 < k.count; i++) {
        planes *= k.directions[i].reach;
        if (planes * (i + 3 < k.count ? 1 << (k.count - i - 3) : 1) <= most)
            k.walked = i + 1;
    }
    walk(&k, 0, bound);
    *steps += k.steps * (COEFF_IS_MPZ(*bound) ? 2 + (double)fmpz_size(bound) : 1);
    return k.walked + 2 >= k.count;
}
