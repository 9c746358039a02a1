/* The largest index set by Schwartz and Zippel's bound on the box around S.
 *
 * Let w_j be the size of that box over side j, and d the largest w.a on P, all divided by the
 * greatest common divisor of the w_j. Then I_k is the simplex w.i <= B - k d. For equal sides it
 * has C(B - k d + m, m) points. For others, the volume of w.x < B - k d + 1 is a lower bound. */
#include <string.h>

#include <flint/fmpz_vec.h>

#include "base/exact.h"
#include "base/fail.h"
#include "calc/radius/balance.h"

#define LAYER_STEPS 40

typedef struct {
    int m;
    bool is_cube;
    fmpz_t top, degree, scale; /* B, d and m! prod w_j */
} simplex;

static void simplex_init(simplex *s, const tld_balance *balance, const fmpz_t t)
{
    const tld_view *view = balance->view;
    int m = view->P->m;
    fmpz *w = _fmpz_vec_init(m + 1), *x = w + m;
    *s = (simplex){.m = m, .is_cube = true};
    tld_view_box_size(x, view);
    for (int j = 0; j < m; j++)
        fmpz_divexact_si(w + j, x, view->domain.outer[j]);
    _fmpz_vec_content(x, w, m);
    _fmpz_vec_scalar_divexact_fmpz(w, w, m, x);
    fmpz_mul_si(s->top, t, balance->r);
    fmpz_sub_ui(s->top, s->top, 1);
    fmpz_fdiv_q(s->top, s->top, x);
    fmpz_fac_ui(s->scale, m);
    for (int j = 0; j < m; j++) {
        fmpz_mul(s->scale, s->scale, w + j);
        s->is_cube &= fmpz_is_one(w + j);
    }
    for (size_t i = 0; i < view->tips.count; i++) {
        tld_dot(x, w, view->tips.coords + i * m, m);
        if (fmpz_cmp(x, s->degree) > 0)
            fmpz_swap(x, s->degree);
    }
    _fmpz_vec_clear(w, m + 1);
}

/* The size of I_k times the scale, as a polynomial in k. */
static void scaled_layer(fmpz_t size, const simplex *s, slong k)
{
    fmpz_t room;
    fmpz_init(room);
    fmpz_mul_si(room, s->degree, k);
    fmpz_sub(room, s->top, room);
    fmpz_add_ui(room, room, 1);
    (s->is_cube ? fmpz_rfac_ui : fmpz_pow_ui)(size, room, s->m);
    fmpz_clear(room);
}

/* By Newton's differences, the sum of f(k) over k < K is that of C(K, j + 1) times its j-th
 * difference at 0. */
static void scaled_total(fmpz_t total, const simplex *s, const fmpz_t layers)
{
    fmpz *f = _fmpz_vec_init(s->m + 3), *choose = f + s->m + 1, *factor = choose + 1;
    for (int k = 0; k <= s->m; k++)
        scaled_layer(f + k, s, k);
    fmpz_one(choose);
    for (int j = 0; j <= s->m; j++) {
        fmpz_sub_ui(factor, layers, j);
        fmpz_mul(choose, choose, factor);
        fmpz_divexact_ui(choose, choose, j + 1);
        fmpz_addmul(total, choose, f);
        for (int k = 0; k < s->m - j; k++)
            fmpz_sub(f + k, f + k + 1, f + k);
    }
    _fmpz_vec_clear(f, s->m + 3);
}

/* The layers that the count looks at are rounded down one by one, and the others together. */
void tld_simplex_sizes(tld_sizes *sizes, const tld_balance *balance, const fmpz_t t)
{
    simplex s;
    fmpz_t layers, rest;
    simplex_init(&s, balance, t);
    fmpz_init(layers);
    fmpz_init(rest);
    fmpz_fdiv_q(layers, s.top, s.degree);
    fmpz_add_ui(layers, layers, 1);
    scaled_total(rest, &s, layers);
    for (slong k = 0; k < sizes->count && fmpz_cmp_si(layers, k) > 0; k++) {
        scaled_layer(sizes->layers + k, &s, k);
        fmpz_sub(rest, rest, sizes->layers + k);
        fmpz_fdiv_q(sizes->layers + k, sizes->layers + k, s.scale);
        fmpz_add(sizes->total, sizes->total, sizes->layers + k);
    }
    fmpz_fdiv_q(rest, rest, s.scale);
    fmpz_add(sizes->total, sizes->total, rest);
    fmpz_clear(rest);
    fmpz_clear(layers);
    fmpz_clear(s.top);
    fmpz_clear(s.degree);
    fmpz_clear(s.scale);
}

typedef struct {
    tld_plan *plan;
    const tld_balance *balance;
} search;

static tld_status surplus_at(fmpz_t surplus, const void *context, const fmpz_t t, tld_error *err)
{
    const search *s = context;
    const tld_view *view = s->balance->view;
    int m = view->P->m;
    double words = COEFF_IS_MPZ(*s->balance->equations) ? m : 1;
    TLD_TRY(tld_balance_spend(
        s->balance,
        LAYER_STEPS * words * (double)(3 * s->balance->depth + 4 * m + view->tips.count), err));
    tld_sizes sizes;
    tld_sizes_init(&sizes, s->balance);
    tld_simplex_sizes(&sizes, s->balance, t);
    tld_balance_count(surplus, s->balance, &sizes, t);
    fmpz_sub(surplus, surplus, s->balance->equations);
    if (fmpz_sgn(surplus) > 0) {
        tld_balance_record(s->plan, s->balance, &sizes, t);
        s->plan->zero_bound = TLD_ZEROS_SCHWARTZ_ZIPPEL;
        memcpy(s->plan->order, view->orders[0], sizeof s->plan->order);
    }
    tld_sizes_clear(&sizes);
    return TLD_OK;
}

tld_status tld_simplex_plan(tld_plan *plan, const tld_balance *balance, const fmpz_t ceiling,
                            tld_error *err)
{
    return tld_descend(ceiling, surplus_at, &(search){plan, balance}, err);
}
