#include "calc/radius/tower.h"

#include <string.h>

#include <flint/ulong_extras.h>

#include "base/fail.h"

/* The search for M_j ends this many degrees after the first monomial that will do. Any will make a
 * curve, and in two variables the first is the lightest. */
#define FURTHER_DEGREES 3

typedef struct {
    tld_tower *tower;
    int j;
    int64_t exponents[TLD_MAX_DIM];
    fmpz_t lightest; /* the weight of the right side, or 0 */
} relation;

/* Tries each way to share this degree among the variables from i to j - 1. */
static void try_factors(relation *s, int i, int64_t degree, const fmpz_t before)
{
    ulong side = (ulong)s->tower->sides[s->j];
    fmpz_t weight;
    fmpz_init(weight);
    for (int64_t e = i + 1 == s->j ? degree : 0; e <= degree; e++) {
        s->exponents[i] = e;
        fmpz_set(weight, before);
        fmpz_addmul_ui(weight, s->tower->weights + i, e);
        if (!fmpz_is_zero(s->lightest) && fmpz_cmp(weight, s->lightest) >= 0)
            break;
        if (i + 1 < s->j) {
            try_factors(s, i + 1, degree - e, weight);
        } else if (n_gcd(side, fmpz_fdiv_ui(weight, side)) == 1) {
            fmpz_set(s->lightest, weight);
            memcpy(s->tower->factors[s->j], s->exponents, sizeof s->exponents);
        }
    }
    fmpz_clear(weight);
}

/* The weights so far have no common factor, so every large number is one, and the search ends. */
static void adjoin(tld_tower *tower, int j)
{
    relation s = {.tower = tower, .j = j};
    fmpz_t base;
    fmpz_init(base);
    fmpz_mul_si(base, tower->weights, tower->sides[0]);
    for (int64_t degree = 0, further = 0; further <= FURTHER_DEGREES; degree++) {
        try_factors(&s, 0, degree, base);
        further += !fmpz_is_zero(s.lightest);
    }
    for (int i = 0; i < j; i++)
        fmpz_mul_si(tower->weights + i, tower->weights + i, tower->sides[j]);
    fmpz_swap(tower->weights + j, s.lightest);
    fmpz_clear(s.lightest);
    fmpz_clear(base);
}

static void weigh_code(tld_tower *tower, const tld_points *tips)
{
    fmpz_t weight;
    fmpz_init(weight);
    fmpz_one(tower->degree);
    for (size_t i = 0; i < tips->count; i++) {
        fmpz_zero(weight);
        for (int j = 0; j < tower->m; j++)
            fmpz_addmul_ui(weight, tower->weights + j,
                           tips->coords[i * tower->m + tower->order[j]]);
        if (fmpz_cmp(weight, tower->degree) > 0)
            fmpz_set(tower->degree, weight);
    }
    fmpz_clear(weight);
}

/* A side is widened where the code's exponents need it, so that its monomials are in the basis. */
bool tld_tower_init(tld_tower *tower, const tld_view *view, const int *order)
{
    *tower = (tld_tower){.m = view->P->m, .weights = {1}, .gaps = {1}};
    for (int j = 0; j < tower->m; j++) {
        tower->order[j] = order[j];
        tower->sides[j] =
            FLINT_MAX(view->domain.outer[order[j]], j ? view->P->max[order[j]] + 1 : 0);
        if ((uint64_t)tower->sides[j] > view->domain.q)
            return false;
        if (j > 0)
            adjoin(tower, j);
    }
    weigh_code(tower, &view->tips);
    /* The least weights of the classes modulo w_1 lie symmetrically about half the largest. */
    for (int j = 1; j < tower->m; j++)
        fmpz_addmul_ui(tower->gaps, tower->weights + j, tower->sides[j] - 1);
    fmpz_sub(tower->gaps, tower->gaps, tower->weights);
    fmpz_fdiv_q_2exp(tower->gaps, tower->gaps, 1);
    return true;
}

void tld_tower_clear(tld_tower *tower)
{
    for (int j = 0; j < TLD_MAX_DIM; j++)
        fmpz_clear(tower->weights + j);
    fmpz_clear(tower->degree);
    fmpz_clear(tower->gaps);
}

/* Appends the fibres whose exponents before j are given, with this much weight left. */
static tld_status list_fibres(tld_index_set *set, const tld_tower *tower, tld_fibre *fibre, int j,
                              const fmpz_t bound, tld_error *err)
{
    tld_status status = TLD_OK;
    fmpz_t left;
    fmpz_init_set(left, bound);
    if (j == tower->m) {
        fmpz_cdiv_q(left, left, tower->weights);
        bool small = fmpz_cmp_si(left, TLD_MAX_UNKNOWNS - (slong)set->size) <= 0;
        status =
            small ? tld_index_set_append(set, fibre->exponent, fibre->power, fmpz_get_ui(left), err)
                  : TLD_FAIL(err, TLD_ERROR_LIMIT, "the system has more than %d unknowns",
                             TLD_MAX_UNKNOWNS);
    }
    for (int64_t e = 0;
         j < tower->m && status == TLD_OK && e < tower->sides[j] && fmpz_sgn(left) > 0; e++) {
        fibre->exponent[j] = e;
        status = list_fibres(set, tower, fibre, j + 1, left, err);
        fmpz_sub(left, left, tower->weights + j);
    }
    fmpz_clear(left);
    return status;
}

tld_status tld_tower_index_set(tld_index_set *set, const tld_tower *tower, const fmpz_t bound,
                               tld_error *err)
{
    tld_status status = TLD_OK;
    fmpz_t left;
    fmpz_init_set(left, bound);
    set->m = tower->m;
    for (tld_fibre fibre = {0}; status == TLD_OK && fmpz_sgn(left) > 0; fibre.power++) {
        status = list_fibres(set, tower, &fibre, 1, left, err);
        fmpz_sub(left, left, tower->degree);
    }
    fmpz_clear(left);
    return status;
}
