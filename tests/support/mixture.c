#include "tests/support/mixture.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "calc/polytope/polytope.h"

/* Each has a modulus other than Conway's, if there is one. */
static const uint64_t fields[][2] = {{2}, {3},     {4},     {5},  {5},  {7},
                                     {7}, {8, 13}, {9, 10}, {11}, {13}, {16, 31}};

static bool chance(test_mixture *x, int64_t one_in)
{
    return test_random(&x->random, 1, one_in) == 1;
}

/* Lists the points of a box whose sides may or may not start at 0, and returns their number. */
static size_t choose_points(test_mixture *x, int m, const tld_field *F)
{
    int64_t q = (int64_t)x->spec.q, first[TLD_MAX_DIM] = {0}, n;
    bool listed = chance(x, 2), whole = chance(x, 3);
    x->spec.affine = !listed && chance(x, 2);
    x->spec.order = listed ? TLD_ORDER_LEX : (tld_order)test_random(&x->random, 0, TLD_ORDER_GAP);
    do {
        n = 1;
        for (int j = 0; j < m; j++) {
            first[j] = listed ? chance(x, 2) : !x->spec.affine;
            n *= x->sides[j] = whole ? q - first[j] : test_random(&x->random, 1, q - first[j]);
        }
        whole &= n <= TEST_MIXTURE_LENGTH;
    } while (n > TEST_MIXTURE_LENGTH);
    tld_elem elements[16];
    assert_ok(tld_field_elements(elements, q, F, x->spec.order, &test_error));
    bool holes = listed && chance(x, 2);
    size_t kept = 0;
    for (int64_t i = 0; i < n; i++) {
        for (int64_t j = m - 1, rest = i; j >= 0; rest /= x->sides[j--])
            x->points[kept * m + j] = elements[first[j] + rest % x->sides[j]];
        kept += kept == 0 || !holes || !chance(x, 5);
    }
    x->spec.sides = listed || whole ? NULL : x->sides;
    x->spec.points = listed ? x->points : NULL;
    return x->spec.n = kept;
}

static void choose_exponents(test_mixture *x, int m, double most)
{
    const fmpq one = {1, 1};
    int64_t coords[3 * 5], q = (int64_t)x->spec.q;
    do {
        test_mixture_clear(x);
        tld_points given = {m, (size_t)test_random(&x->random, 1, 5), coords};
        for (int j = 0; j < m; j++) {
            int64_t low = chance(x, 2) ? 0 : test_random(&x->random, chance(x, 4) ? -2 : 0, q);
            int64_t width = test_random(&x->random, 0, chance(x, 5) ? q : x->sides[j] / 2);
            for (size_t i = 0; i < given.count; i++)
                coords[i * m + j] = low + test_random(&x->random, 0, width);
        }
        if (chance(x, 2)) {
            assert_ok(tld_polytope_from_points(&x->polytope, &given, &test_error));
            assert_ok(tld_polytope_points(&x->monomials, x->polytope, &one, &test_error));
        } else {
            assert_ok(tld_points_copy(&x->monomials, &given, &test_error));
            assert_ok(tld_points_sort(&x->monomials, &test_error));
        }
    } while (pow((double)q, (double)x->monomials.count) > most);
    x->spec.polytope = x->polytope;
    x->spec.monomials = x->polytope ? NULL : &x->monomials;
}

/* Gaussian elimination, on the monomials' values from the definition. */
static bool are_independent(const test_mixture *x, const tld_field *F)
{
    size_t n = x->spec.n, m = x->monomials.m, pivots[32];
    tld_elem rows[32][TEST_MIXTURE_LENGTH];
    for (size_t a = 0; a < x->monomials.count; a++) {
        for (size_t i = 0; i < n; i++) {
            rows[a][i] = 1;
            for (size_t j = 0; j < m; j++) {
                int64_t e = x->monomials.coords[a * m + j];
                if (e < 0 && x->points[i * m + j] == 0)
                    return false;
                rows[a][i] =
                    tld_field_mul(F, rows[a][i], tld_field_pow(F, x->points[i * m + j], e));
            }
        }
        for (size_t b = 0; b < a; b++) {
            tld_elem c = tld_field_mul(F, rows[a][pivots[b]], tld_field_inv(F, rows[b][pivots[b]]));
            for (size_t i = 0; i < n; i++)
                rows[a][i] = tld_field_sub(F, rows[a][i], tld_field_mul(F, c, rows[b][i]));
        }
        pivots[a] = 0;
        while (pivots[a] < n && rows[a][pivots[a]] == 0)
            pivots[a]++;
        if (pivots[a] == n)
            return false;
    }
    return true;
}

void test_mixture_init(test_mixture *x, uint64_t seed, double most)
{
    *x = (test_mixture){.random = seed};
    const uint64_t *field = fields[test_random(&x->random, 0, COUNT(fields) - 1)];
    int m = (int)test_random(&x->random, 2, 6) / 2;
    tld_field *F;
    x->spec.q = field[0];
    x->spec.modulus = chance(x, 2) ? field[1] : 0;
    x->spec.reduce = chance(x, 4);
    assert_ok(tld_field_with_modulus(&F, x->spec.q, x->spec.modulus, &test_error));
    size_t n = choose_points(x, m, F);
    choose_exponents(x, m, most);
    for (size_t i = 0; i < n; i++)
        x->multipliers[i] = (tld_elem)test_random(&x->random, 1, (int64_t)x->spec.q - 1);
    x->spec.multipliers = chance(x, 3) ? x->multipliers : NULL;
    x->independent = are_independent(x, F);
    tld_field_free(F);
    int used =
        snprintf(x->text, sizeof x->text, "seed %" PRIu64 ", q=%" PRIu64 ", n=%zu%s%s,", seed,
                 x->spec.q, n, x->spec.affine ? ", affine" : "", x->spec.reduce ? ", reduced" : "");
    for (size_t i = 0; i < x->monomials.count * m && used < 200; i++)
        used += snprintf(x->text + used, sizeof x->text - used, "%c%" PRId64, i % m ? ',' : ' ',
                         x->monomials.coords[i]);
}

void test_mixture_clear(test_mixture *x)
{
    tld_polytope_free(x->polytope);
    x->polytope = NULL;
    tld_points_clear(&x->monomials);
}
