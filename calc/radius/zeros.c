/* The zero bounds that have a formula. In terms of x_j = i_j / s_j, each bounds the share of the
 * box on which a polynomial vanishes. Each is quasi-convex where its hypotheses hold, and those
 * hold on a convex set, so a maximum over a polytope is taken at a vertex. */
#include "calc/radius/zeros.h"

#include <stdlib.h>

#include <flint/fmpq_vec.h>

#include "base/fail.h"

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

/* Theorem 2.4 without its stray factor: 1 - prod (1 - x_j / r). At r = 1 it is Theorem 2.1. */
static bool closed_form(fmpq_t share, const fmpq *x, int m, int r)
{
    bool applies = fmpq_cmp_ui(x + m - 1, r) < 0;
    fmpq_t factor;
    fmpq_init(factor);
    fmpq_set_si(share, -1, 1);
    for (int j = 0; j < m; j++) {
        applies = applies && (j == m - 1 || tld_closed_form_allows(x + j, m, r));
        fmpq_set_si(factor, -1, r);
        fmpq_mul(factor, factor, x + j);
        fmpq_add_si(factor, factor, 1);
        fmpq_mul(share, share, factor);
    }
    fmpq_add_si(share, share, 1);
    fmpq_clear(factor);
    return applies;
}

/* Theorem 2.3, for unequal sides: (x_1 + ... + x_m) / r. */
static bool schwartz_zippel(fmpq_t share, const fmpq *x, int m, int r)
{
    fmpq_zero(share);
    for (int j = 0; j < m; j++)
        fmpq_add(share, share, x + j);
    fmpz_mul_si(fmpq_denref(share), fmpq_denref(share), r);
    fmpq_canonicalise(share);
    return true;
}

static void box_size(fmpz_t size, int m, const int64_t *sides)
{
    fmpz_one(size);
    for (int j = 0; j < m; j++)
        fmpz_mul_si(size, size, sides[j]);
}

void tld_zeros_on_hull(fmpz_t zeros, tld_zero_bound bound, const int64_t *sides,
                       const tld_points *points, const fmpq_t lambda, int r)
{
    int m = points->m;
    fmpq *x = _fmpq_vec_init(m + 2), *share = x + m, *largest = share + 1;
    bool applies = true;
    for (size_t i = 0; applies && i < points->count; i++) {
        for (int j = 0; j < m; j++) {
            fmpq_set_si(x + j, points->coords[i * m + j], sides[j]);
            fmpq_mul(x + j, x + j, lambda);
        }
        applies = bound == TLD_ZEROS_SCHWARTZ_ZIPPEL
                      ? schwartz_zippel(share, x, m, r)
                      : closed_form(share, x, m, bound == TLD_ZEROS_FOOTPRINT ? 1 : r);
        if (fmpq_cmp(share, largest) > 0)
            fmpq_set(largest, share);
    }
    if (fmpq_cmp_ui(largest, 1) > 0)
        fmpq_one(largest);
    box_size(zeros, m, sides);
    fmpz_mul(zeros, zeros, fmpq_numref(largest));
    fmpz_fdiv_q(zeros, zeros, fmpq_denref(largest));
    if (!applies)
        fmpz_set_si(zeros, -1);
    _fmpq_vec_clear(x, m + 2);
}

void tld_zeros_by_formula(fmpz_t zeros, const tld_domain *domain, const tld_polytope *P,
                          const fmpq_t lambda, int r)
{
    fmpz_t outside, value;
    fmpz_init(outside);
    fmpz_init(value);
    fmpz_set(zeros, domain->n);
    const int64_t *boxes[] = {domain->inner, domain->outer};
    box_size(outside, domain->m, domain->inner);
    fmpz_sub(outside, domain->n, outside);
    for (int box = 0; box < 2; box++, fmpz_zero(outside))
        for (tld_zero_bound bound = 0; bound < TLD_ZEROS_RECURSIVE; bound++) {
            tld_zeros_on_hull(value, bound, boxes[box], tld_polytope_vertices(P), lambda, r);
            if (fmpz_sgn(value) < 0)
                continue;
            fmpz_add(value, value, outside);
            if (fmpz_cmp(value, zeros) < 0)
                fmpz_set(zeros, value);
        }
    fmpz_clear(outside);
    fmpz_clear(value);
}

static tld_status recursive(fmpz_t zeros, int m, const int64_t *sides, const int64_t *exponent,
                            int r, tld_error *err)
{
    tld_domain box;
    tld_zero_table *table = NULL;
    tld_domain_init(&box);
    box.m = m;
    for (int j = 0; j < m; j++)
        box.inner[j] = box.outer[j] = sides[j];
    box_size(box.n, m, sides);
    tld_status status = tld_zero_table_new(&table, &box, r, err);
    fmpz_set_si(zeros, table ? tld_zero_table_at(table, exponent) : -1);
    free(table);
    tld_domain_clear(&box);
    return status;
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
    if (bound == TLD_ZEROS_RECURSIVE && m > 1)
        return recursive(zeros, m, sides, exponent, r, err);
    fmpq_t one;
    fmpq_init(one);
    fmpq_one(one);
    tld_zeros_on_hull(zeros, bound == TLD_ZEROS_RECURSIVE ? TLD_ZEROS_SCHWARTZ_ZIPPEL : bound,
                      sides, &(tld_points){m, 1, point}, one, r);
    fmpq_clear(one);
    return TLD_OK;
}
