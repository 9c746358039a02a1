#include "decode/search/sets.h"

#include <math.h>
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/random.h"

/* Steps for one product of elements outside the kernels. */
#define PRODUCT_STEPS 1.5
/* The kernels' tables for a large field take as long as this many of its products. */
#define TABLE_PRODUCTS 2000
#define MAX_SETS_BYTES 1e9
#define DEVIATIONS 4

tld_search_sizes tld_search_sizes_of(const tld_setting *setting, bool decoding)
{
    double product = tld_field_product_steps(setting->domain.q);
    return (tld_search_sizes){.q = setting->domain.q,
                              .n = fmpz_get_ui(setting->domain.n),
                              .k = fmpz_get_ui(setting->k),
                              .symmetric = tld_setting_is_symmetric(setting),
                              .decoding = decoding,
                              .product = product,
                              .value = product * tld_monomial_products(setting)};
}

/* Only the distances within some
 * deviations of the likeliest one count. */
double tld_expected_list(const tld_search_sizes *s, size_t radius)
{
    int sign;
    double n = (double)s->n, q = (double)s->q, spread = ceil(DEVIATIONS * sqrt(n)), sum = 0;
    double likeliest = fmin((double)radius, floor(n - n / q)), first = fmax(0, likeliest - spread);
    double term = ((double)s->k - n) * log(q) + first * log(q - 1) + lgamma_r(n + 1, &sign) -
                  lgamma_r(first + 1, &sign) - lgamma_r(n - first + 1, &sign);
    for (size_t e = (size_t)first; e <= radius && (double)e <= likeliest + spread; e++) {
        sum += exp(term);
        term += log((n - (double)e) / ((double)e + 1) * (q - 1));
    }
    return sum;
}

double tld_set_steps(const tld_search_sizes *s)
{
    double entries = (double)s->k * (double)(s->n + s->k);
    return entries * (PRODUCT_STEPS * (double)(s->k + 10) + s->value) + TABLE_PRODUCTS * s->product;
}

/* The disjoint sets that it takes, of which the last may be partly new; or 0 if none will do. */
static size_t sets_needed(const tld_search_sizes *s, size_t terms, size_t weight)
{
    size_t whole = s->n / s->k, needed = weight / (terms + 1) + 1, reused = s->k - s->n % s->k;
    if (terms == s->k)
        return 1;
    if (needed <= whole)
        return needed;
    return terms >= reused && (whole + 1) * (terms + 1) - reused > weight ? whole + 1 : 0;
}

static void consider(tld_schedule *best, tld_schedule next, const tld_search_sizes *s, double each)
{
    next.steps = (double)next.sets * (tld_set_steps(s) + each);
    next.bytes = (double)next.sets * (double)s->n * (4.0 * (double)s->k + 8);
    if (next.steps < best->steps && (next.sets == 1 || next.bytes <= MAX_SETS_BYTES))
        *best = next;
}

tld_schedule tld_schedule_for(const tld_search_sizes *s, size_t weight)
{
    tld_schedule best = {.by_symmetry = s->symmetric, .sets = 1, .terms = s->k, .steps = INFINITY};
    /* The distance needs no other translate of the set, and a word needs all. */
    double translates = s->decoding ? (double)s->n : 1, once = 0, by_symmetry = 0;
    double start =
        s->decoding ? fmax(PRODUCT_STEPS, s->product) * (double)s->n * (double)(s->k + 20) : 0;
    for (size_t terms = 0; terms <= s->k && once < best.steps; terms++) {
        double steps = 0, repeated = 0;
        if (terms > 0) {
            tld_tail_depth(&steps, s, terms, 1);
            tld_tail_depth(&repeated, s, terms, translates);
        }
        once += start + steps;
        by_symmetry += translates * start + repeated;
        if (s->symmetric && terms == weight * s->k / s->n)
            consider(&best, (tld_schedule){.by_symmetry = true, .sets = 1, .terms = terms}, s,
                     by_symmetry);
        size_t sets = sets_needed(s, terms, weight);
        if (sets > 0 && (s->decoding || !s->symmetric))
            consider(&best, (tld_schedule){.sets = sets, .terms = terms}, s, once);
    }
    return best;
}

/* The new positions first, shuffled: neighbours in a box are seldom independent. */
static void order_positions(size_t *order, const bool *used, size_t n)
{
    size_t fresh = 0;
    for (size_t i = 0, old = n; i < n; i++) {
        if (used[i]) {
            order[--old] = i;
            continue;
        }
        size_t other = tld_seed_derive(n, i) % (fresh + 1);
        order[fresh++] = order[other];
        order[other] = i;
    }
}

static tld_status add_set(tld_sets *sets, const tld_code *code, size_t *order, tld_error *err)
{
    tld_information_set *more =
        tld_reserve(sets->sets, &sets->capacity, sets->count + 1, sizeof *more);
    if (!more)
        return TLD_FAIL_MEMORY(err);
    sets->sets = more;
    tld_information_set *set = &more[sets->count];
    order_positions(order, sets->used, code->n);
    tld_status status = tld_systematic_init(&set->form, code, order, TLD_WHOLE_ROWS, err);
    set->reused = 0;
    for (size_t j = 0; status == TLD_OK && j < set->form.k; j++) {
        set->reused += sets->used[set->form.positions[j]];
        sets->used[set->form.positions[j]] = true;
    }
    sets->exhausted = set->reused == set->form.k;
    if (status == TLD_OK && !sets->exhausted)
        sets->count++;
    else
        tld_systematic_clear(&set->form);
    return status;
}

tld_status tld_sets_grow(tld_sets *sets, const tld_code *code, size_t count, tld_error *err)
{
    if (sets->count >= count || sets->exhausted)
        return TLD_OK;
    size_t *order = tld_allocate(code->n, sizeof *order);
    sets->used = sets->used ? sets->used : tld_allocate(code->n, sizeof *sets->used);
    tld_status status = order && sets->used ? TLD_OK : TLD_FAIL_MEMORY(err);
    while (status == TLD_OK && sets->count < count && !sets->exhausted)
        status = add_set(sets, code, order, err);
    free(order);
    return status;
}

void tld_sets_clear(tld_sets *sets)
{
    for (size_t i = 0; i < sets->count; i++)
        tld_systematic_clear(&sets->sets[i].form);
    free(sets->sets);
    free(sets->used);
}
