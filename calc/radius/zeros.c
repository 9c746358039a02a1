/* The zero bounds that have a formula. In terms of x_j = i_j / s_j, each bounds the share of the
 * box on which a polynomial vanishes. Each is quasi-convex where its hypotheses hold, and those
 * hold on a convex set, so a maximum over a polytope is taken at a vertex. */
#include "calc/radius/zeros.h"

#include <stdlib.h>
#include <string.h>

#include <flint/fmpz_vec.h>

#include "base/fail.h"
#include "calc/radius/relaxed.h"

/* Stands for whichever order of the variables meets the hypotheses. */
#define ANY_ORDER true

tld_status tld_check_r(int r, tld_error *err)
{
    if (r < 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the multiplicity r must be at least 1");
    if (r > TLD_MAX_R)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "r = %d is past the limit of %d", r, TLD_MAX_R);
    return TLD_OK;
}

/* Whether x < (R - 1) / (R - 1/a) for R the `root`-th root of a > 1. For x < 1 this says that
 * ((1 - x/a) / (1 - x))^root < a, which is rational. */
static bool below_threshold(const fmpq_t x, int a, int root)
{
    if (fmpq_cmp_ui(x, 1) >= 0)
        return false;
    fmpq_t top, bottom;
    fmpq_init(top);
    fmpq_init(bottom);
    fmpq_sub_si(top, x, a);
    fmpq_sub_si(bottom, x, 1);
    fmpq_mul_si(bottom, bottom, a);
    fmpq_div(top, top, bottom);
    fmpq_pow_si(top, top, root);
    bool below = fmpq_cmp_ui(top, a) < 0;
    fmpq_clear(top);
    fmpq_clear(bottom);
    return below;
}

bool tld_closed_form_allows(const fmpq_t x, int m, int r)
{
    if (r == 1)
        return fmpq_cmp_ui(x, 1) < 0; /* Theorem 2.1 */
    return below_threshold(x, r, m - 1) && (m == 2 || below_threshold(x, 2, m - 2));
}

/* The exponents below the hull of lambda times some points, on a box. */
typedef struct {
    const int64_t *sides;
    const tld_points *points;
    const fmpq *lambda;
} exponents;

static void box_size(fmpz_t size, int m, const int64_t *sides)
{
    fmpz_one(size);
    for (int j = 0; j < m; j++)
        fmpz_mul_si(size, size, sides[j]);
}

/* Theorem 2.4 asks less of the last variable than of the others. *last is one that needs that. */
static bool closed_form_applies(int *last, const exponents *e, int r, bool any_order)
{
    int m = e->points->m, excused = 0;
    bool applies = true;
    fmpq_t x;
    fmpq_init(x);
    for (int j = 0; applies && j < m; j++) {
        int64_t top = 0;
        for (size_t i = 0; i < e->points->count; i++)
            top = FLINT_MAX(top, e->points->coords[i * m + j]);
        fmpq_set_si(x, top, e->sides[j]);
        fmpq_mul(x, x, e->lambda);
        if (m == 1 || !tld_closed_form_allows(x, m, r)) {
            applies = fmpq_cmp_ui(x, r) < 0 && (any_order ? excused++ == 0 : j == m - 1);
            *last = j;
        }
    }
    fmpq_clear(x);
    return applies;
}

/* Theorem 2.4 without its stray factor: prod s_j - prod (s_j - i_j / r), or -1. At r = 1 it is
 * Theorem 2.1. */
static void closed_form(fmpz_t zeros, const exponents *e, int r, bool any_order)
{
    int m = e->points->m;
    fmpz_set_si(zeros, -1);
    if (!closed_form_applies(&(int){0}, e, r, any_order))
        return;
    fmpz *room = _fmpz_vec_init(m + 4), *scale = room + m, *factor = scale + 1;
    fmpz *product = scale + 2, *least = scale + 3;
    fmpz_mul_si(scale, fmpq_denref(e->lambda), r);
    for (int j = 0; j < m; j++)
        fmpz_mul_si(room + j, scale, e->sides[j]);
    for (size_t i = 0; i < e->points->count; i++) {
        fmpz_one(product);
        for (int j = 0; j < m; j++) {
            fmpz_mul_si(factor, fmpq_numref(e->lambda), e->points->coords[i * m + j]);
            fmpz_sub(factor, room + j, factor);
            fmpz_mul(product, product, factor);
        }
        if (i == 0 || fmpz_cmp(product, least) < 0)
            fmpz_swap(least, product);
    }
    fmpz_pow_ui(scale, scale, m);
    fmpz_cdiv_q(least, least, scale);
    box_size(zeros, m, e->sides);
    fmpz_sub(zeros, zeros, least);
    _fmpz_vec_clear(room, m + 4);
}

/* Theorem 2.3, for unequal sides: the size of the box times (x_1 + ... + x_m) / r. */
static void schwartz_zippel(fmpz_t zeros, const exponents *e, int r)
{
    int m = e->points->m;
    fmpz *planes = _fmpz_vec_init(m + 2), *size = planes + m, *sum = size + 1;
    box_size(size, m, e->sides);
    for (int j = 0; j < m; j++)
        fmpz_divexact_si(planes + j, size, e->sides[j]);
    fmpz_zero(zeros);
    for (size_t i = 0; i < e->points->count; i++) {
        fmpz_zero(sum);
        for (int j = 0; j < m; j++)
            fmpz_addmul_ui(sum, planes + j, e->points->coords[i * m + j]);
        if (fmpz_cmp(sum, zeros) > 0)
            fmpz_set(zeros, sum);
    }
    fmpz_mul(zeros, zeros, fmpq_numref(e->lambda));
    fmpz_mul_si(sum, fmpq_denref(e->lambda), r);
    fmpz_fdiv_q(zeros, zeros, sum);
    if (fmpz_cmp(zeros, size) > 0)
        fmpz_set(zeros, size);
    _fmpz_vec_clear(planes, m + 2);
}

static void formula(fmpz_t zeros, tld_zero_bound bound, const exponents *e, int r, bool any_order)
{
    if (bound == TLD_ZEROS_SCHWARTZ_ZIPPEL)
        schwartz_zippel(zeros, e, r);
    else
        closed_form(zeros, e, bound == TLD_ZEROS_FOOTPRINT ? 1 : r, any_order);
}

/* Lowers `zeros` to each bound on one box, plus the points of S that lie outside that box. Says
 * whether it did, and then writes the bound that was least. */
static bool lower_by_box(fmpz_t zeros, tld_zero_bound *least, const fmpz_t n, const exponents *e,
                         int r)
{
    bool lowered = false;
    fmpz_t outside, value;
    fmpz_init(outside);
    fmpz_init(value);
    box_size(outside, e->points->m, e->sides);
    fmpz_sub(outside, n, outside);
    if (fmpz_sgn(outside) < 0)
        fmpz_zero(outside);
    tld_zero_bound last = r == 1 ? TLD_ZEROS_FOOTPRINT : TLD_ZEROS_CLOSED_FORM;
    for (tld_zero_bound bound = TLD_ZEROS_FOOTPRINT; bound <= last; bound++) {
        formula(value, bound, e, r, ANY_ORDER);
        bool applies = fmpz_sgn(value) >= 0;
        fmpz_add(value, value, outside);
        if (applies && fmpz_cmp(value, zeros) < 0) {
            fmpz_set(zeros, value);
            *least = bound;
            lowered = true;
        }
    }
    fmpz_clear(outside);
    fmpz_clear(value);
    return lowered;
}

static bool is_box(const tld_domain *domain)
{
    return memcmp(domain->inner, domain->outer, domain->m * sizeof(int64_t)) == 0;
}

/* Returns the sides of the box that gave the bound. */
static const int64_t *least_formula(fmpz_t zeros, tld_zero_bound *bound, const tld_domain *domain,
                                    const tld_points *points, const fmpq_t lambda, int r)
{
    *bound = TLD_ZEROS_FOOTPRINT;
    fmpz_set(zeros, domain->n);
    lower_by_box(zeros, bound, domain->n, &(exponents){domain->outer, points, lambda}, r);
    return !is_box(domain) && lower_by_box(zeros, bound, domain->n,
                                           &(exponents){domain->inner, points, lambda}, r)
               ? domain->inner
               : domain->outer;
}

void tld_zeros_by_formula(fmpz_t zeros, const tld_domain *domain, const tld_points *points,
                          const fmpq_t lambda, int r)
{
    least_formula(zeros, &(tld_zero_bound){0}, domain, points, lambda, r);
}

void tld_formula_explain(fmpz_t zeros, tld_formula_choice *choice, const tld_domain *domain,
                         const tld_points *points, const fmpq_t lambda, int r)
{
    int m = points->m;
    *choice = (tld_formula_choice){.last = m - 1};
    const int64_t *sides = least_formula(zeros, &choice->bound, domain, points, lambda, r);
    if (choice->bound == TLD_ZEROS_CLOSED_FORM)
        closed_form_applies(&choice->last, &(exponents){sides, points, lambda}, r, ANY_ORDER);
    fmpz most = -1, value = 0;
    for (size_t i = 0; i < points->count; i++) {
        tld_points point = {m, 1, points->coords + i * m};
        formula(&value, choice->bound, &(exponents){sides, &point, lambda}, r, ANY_ORDER);
        if (fmpz_cmp(&value, &most) > 0) {
            fmpz_swap(&most, &value);
            choice->point = i;
        }
    }
    fmpz_clear(&most);
    fmpz_clear(&value);
}

double tld_formula_steps(const tld_domain *domain, const tld_points *points)
{
    double each = fmpz_bits(domain->n) > 40 ? 80 : 40;
    return (is_box(domain) ? 1 : 2) * each * domain->m * (double)(points->count + 12);
}

static tld_status recursive(fmpz_t zeros, int m, const int64_t *sides, const int64_t *exponent,
                            int r, tld_error *err)
{
    tld_zero_table *table = NULL;
    if (tld_zero_table_steps(m, sides, r) >= 0)
        TLD_TRY(tld_zero_table_new(&table, m, sides, r, err));
    fmpz_set_si(zeros, table ? tld_zero_table_at(table, exponent) : -1);
    free(table);
    return TLD_OK;
}

static tld_status relaxed(fmpz_t zeros, int m, const int64_t *sides, const int64_t *exponent, int r,
                          tld_error *err)
{
    tld_relaxed *bound = tld_relaxed_new(m, sides, r);
    if (!bound)
        return TLD_FAIL_MEMORY(err);
    fmpz value = tld_relaxed_at(bound, exponent, &(double){0});
    fmpz_mul_2exp(&value, &value, tld_relaxed_shift(bound));
    box_size(zeros, m, sides);
    if (fmpz_cmp(&value, zeros) < 0)
        fmpz_set(zeros, &value);
    fmpz_clear(&value);
    free(bound);
    return TLD_OK;
}

tld_status tld_zeros(fmpz_t zeros, tld_zero_bound bound, int m, const int64_t *sides,
                     const int64_t *exponent, int r, tld_error *err)
{
    TLD_TRY(tld_check_r(r, err));
    if (m < 1 || m > TLD_MAX_DIM)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a box has from 1 to %d sides", TLD_MAX_DIM);
    int64_t point[TLD_MAX_DIM];
    for (int j = 0; j < m; j++) {
        if (sides[j] < 1 || exponent[j] < 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "sides must be positive, and exponents cannot be negative");
        point[j] = exponent[j];
    }
    if (bound == TLD_ZEROS_RELAXED)
        return relaxed(zeros, m, sides, exponent, r, err);
    if (bound == TLD_ZEROS_RECURSIVE && m > 1)
        return recursive(zeros, m, sides, exponent, r, err);
    const fmpq one = {1, 1};
    formula(zeros, bound == TLD_ZEROS_RECURSIVE ? TLD_ZEROS_SCHWARTZ_ZIPPEL : bound,
            &(exponents){sides, &(tld_points){m, 1, point}, &one}, r, !ANY_ORDER);
    return TLD_OK;
}
