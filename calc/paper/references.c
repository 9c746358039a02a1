#include <toricld/references.h>

#include "calc/radius/setting.h"

void tld_distance_bound(fmpz_t distance, const tld_setting *setting)
{
    fmpz_t nonzero;
    fmpz_init(nonzero);
    fmpz_one(distance);
    if (setting->chart)
        tld_distance_bound(distance, setting->chart);
    for (size_t i = 0; i < setting->view_count; i++) {
        tld_view_distance(nonzero, &setting->views[i]);
        if (fmpz_cmp(nonzero, distance) > 0)
            fmpz_set(distance, nonzero);
    }
    fmpz_clear(nonzero);
}

void tld_distance_upper_bound(fmpz_t distance, const tld_setting *setting)
{
    tld_linear_product product;
    if (!tld_setting_lightest_product(&product, distance, setting) ||
        fmpz_cmp(distance, setting->domain.n) > 0)
        fmpz_set(distance, setting->domain.n);
}

void tld_half_distance(fmpz_t radius, const fmpz_t distance)
{
    fmpz_sub_ui(radius, distance, 1);
    fmpz_fdiv_q_2exp(radius, radius, 1);
}

void tld_johnson_radius(fmpz_t radius, const fmpz_t n, const fmpz_t distance)
{
    fmpz_sub(radius, n, distance);
    fmpz_mul(radius, radius, n);
    fmpz_sqrt(radius, radius);
    fmpz_sub(radius, n, radius);
    fmpz_sub_ui(radius, radius, 1);
}

/* Whether L codewords can each agree with a word in t places. If c_i of them agree at place i, the
 * sum of C(c_i, 2) is at most C(L, 2) a, and it is least when the c_i are as equal as can be. */
static bool may_be_listed(slong L, const fmpz_t n, const fmpz_t t, const fmpz_t a)
{
    fmpz_t each, rest, pairs;
    fmpz_init(each);
    fmpz_init(rest);
    fmpz_init(pairs);
    fmpz_mul_si(rest, t, L);
    fmpz_fdiv_qr(each, rest, rest, n);
    slong c = fmpz_get_si(each);
    fmpz_mul_si(pairs, n, c * (c - 1) / 2);
    fmpz_addmul(pairs, rest, each);
    fmpz_mul_si(rest, a, L * (L - 1) / 2);
    bool possible = fmpz_cmp(pairs, rest) <= 0;
    fmpz_clear(each);
    fmpz_clear(rest);
    fmpz_clear(pairs);
    return possible;
}

/* Up to this size, lists are ruled out in whole numbers. */
#define COUNTED_LISTS 10000

void tld_list_bound(fmpz_t size, const fmpz_t n, const fmpz_t distance, const fmpz_t radius)
{
    /* L words that agree with one word in t places each, and with each other in at most a = n -
     * distance, satisfy L (t^2 - n a) <= n (t - a). */
    fmpz_t t, a, margin;
    fmpz_init(t);
    fmpz_init(a);
    fmpz_init(margin);
    fmpz_sub(t, n, radius);
    fmpz_sub(a, n, distance);
    fmpz_fmms(margin, t, t, n, a);
    fmpz_fmms(size, n, t, n, a);
    if (fmpz_sgn(margin) > 0 && fmpz_sgn(radius) >= 0)
        fmpz_fdiv_q(size, size, margin);
    else
        fmpz_set_si(size, -1);
    for (slong L = 2; L <= COUNTED_LISTS && fmpz_cmp_si(size, L) >= 0; L++)
        if (!may_be_listed(L, n, t, a))
            fmpz_set_si(size, L - 1);
    fmpz_clear(t);
    fmpz_clear(a);
    fmpz_clear(margin);
}

void tld_augot_stepanov_radius(fmpz_t radius, const tld_setting *setting)
{
    /* t > n (d/s)^(1/(m+1)), for s the shortest side of the box around S. */
    const tld_domain *domain = &setting->domain;
    int64_t side = domain->outer[0];
    bool is_box = true;
    for (int j = 0; j < domain->m; j++) {
        side = FLINT_MIN(side, domain->outer[j]);
        is_box &= domain->inner[j] == domain->outer[j];
    }
    fmpz_pow_ui(radius, domain->n, domain->m + 1);
    fmpz_mul_si(radius, radius, tld_polytope_degree(tld_setting_placed(setting)));
    fmpz_fdiv_q_si(radius, radius, side);
    fmpz_root(radius, radius, domain->m + 1);
    fmpz_sub(radius, domain->n, radius);
    fmpz_sub_ui(radius, radius, 1);
    if (!is_box || fmpz_sgn(radius) < 0)
        fmpz_set_si(radius, -1);
}
