#include <string.h>

#include <toricld/roots.h>

#include "base/random.h"
#include "decode/list/newton.h"
#include "tests/support/support.h"

#define SIDE 24

/* A polynomial in X_1, X_2 and Y, indexed by the powers of Y, X_2 and X_1. */
typedef struct {
    tld_elem c[SIDE][SIDE][SIDE];
} cube;

/* Q (y Y + f), for f = f0 + f1 X_2 + f2 X_1. */
static void multiply(cube *Q, const tld_field *F, tld_elem y, const tld_elem *f)
{
    for (int cell = SIDE * SIDE * SIDE - 1; cell >= 0; cell--) {
        int k = cell / SIDE / SIDE, j = cell / SIDE % SIDE, i = cell % SIDE;
        tld_elem sum = tld_field_mul(F, f[0], Q->c[k][j][i]);
        sum = tld_field_add(F, sum, j ? tld_field_mul(F, f[1], Q->c[k][j - 1][i]) : 0);
        sum = tld_field_add(F, sum, i ? tld_field_mul(F, f[2], Q->c[k][j][i - 1]) : 0);
        Q->c[k][j][i] = tld_field_add(F, sum, k ? tld_field_mul(F, y, Q->c[k - 1][j][i]) : 0);
    }
}

typedef struct {
    tld_elem planted[3][3];
    int found[3], strays;
} tally;

static tld_status count_root(void *context, const tld_elem *root, tld_error *err)
{
    (void)err;
    tally *t = context;
    t->strays++;
    for (int i = 0; i < 3; i++)
        if (memcmp(root, t->planted[i], sizeof t->planted[i]) == 0) {
            t->found[i]++;
            t->strays--;
        }
    return TLD_OK;
}

/* Q = X_1 (X_1 + X_2) (Y - f)^9 (Y - g)^4 (Y - h): repeated factors, inseparable in characteristic
 * 2 and 3, and factors without Y. The roots differ only in the coefficients of X_1 and X_2. */
static void planted_roots_are_found_once(void **state)
{
    (void)state;
    const uint64_t sizes[] = {2, 3, 4, 9, 31, 177147, 1 << 20, 2147483647, TLD_MAX_Q};
    const int multiplicity[] = {9, 4, 1};
    int64_t exponents[] = {0, 0, 0, 1, 1, 0};
    tld_index_set support;
    tld_index_set_init(&support, 2);
    for (int64_t fibre = 0; fibre < (int64_t)SIDE * SIDE; fibre++)
        assert_ok(tld_index_set_append(&support, (int64_t[]){0, fibre % SIDE}, fibre / SIDE, SIDE,
                                       &test_error));
    for (size_t s = 0; s < 2 * COUNT(sizes); s++) {
        tld_field *F;
        test_use_cutoffs(s % 2 * 2);
        assert_ok(tld_field_new(&F, sizes[s / 2], &test_error));
        tld_elem a = (tld_elem)(tld_seed_derive(s, 0) % F->q), b = tld_field_add(F, a, 1);
        tally t = {.planted = {{a, a, a}, {a, b, a}, {a, a, b}}};
        cube Q = {.c[0][0][1] = 1};
        multiply(&Q, F, 0, (tld_elem[]){0, 1, 1});
        for (int i = 0; i < 3; i++)
            for (int e = 0; e < multiplicity[i]; e++)
                multiply(&Q, F, tld_field_sub(F, 0, 1), t.planted[i]);
        assert_ok(tld_roots(F, &support, (const tld_elem *)&Q, &(tld_points){2, 3, exponents},
                            count_root, &t, &test_error));
        require(t.found[0] == 1 && t.found[1] == 1 && t.found[2] == 1 && t.strays == 0, "q=%u",
                F->q);
        tld_field_free(F);
    }
    tld_index_set_clear(&support);
}

#define TERMS 100
#define POWERS 14

/* A polynomial in T and Y, and up to three of its roots. */
typedef struct {
    tld_elem Q[POWERS][POWERS * TERMS], roots[3][TERMS];
    int found[3], strays;
} long_roots;

/* Q (Y - f), or with `unit` Q (1 - f Y). */
static void multiply_long(long_roots *x, const tld_field *F, const tld_elem *f, bool unit)
{
    static tld_elem product[POWERS][POWERS * TERMS];
    memset(product, 0, sizeof product);
    for (size_t k = 0; k + 1 < POWERS; k++) {
        tld_field_axpy(F, product[k + !unit], 1, x->Q[k], COUNT(product[k]));
        for (size_t e = 0; e < TERMS; e++)
            tld_field_axpy(F, product[k + unit] + e, tld_field_sub(F, 0, f[e]), x->Q[k],
                           COUNT(product[k]) - e);
    }
    memcpy(x->Q, product, sizeof product);
}

static tld_status count_long_root(void *context, const tld_elem *root, tld_error *err)
{
    (void)err;
    long_roots *x = context;
    size_t i = 0;
    while (i < 3 && memcmp(root, x->roots[i], sizeof x->roots[i]) != 0)
        i++;
    ++*(i < 3 ? &x->found[i] : &x->strays);
    return TLD_OK;
}

/* The search would hide a wrong guess, so Newton's method is first tested alone, on
 * (1 - g Y) (Y - f)^v. Then come two more roots, which part from f half-way and at the end. */
static void long_roots_are_lifted(void **state)
{
    (void)state;
    const uint64_t sizes[] = {2, 3, 64, 25, 65537};
    static long_roots x;
    int64_t exponents[TERMS];
    tld_index_set support;
    tld_index_set_init(&support, 1);
    for (int64_t e = 0; e < TERMS; e++)
        exponents[e] = e;
    for (int64_t k = 0; k < POWERS; k++)
        assert_ok(tld_index_set_append(&support, exponents, k, COUNT(x.Q[k]), &test_error));
    for (uint64_t c = 0; c < 7 * COUNT(sizes); c++) {
        tld_field *F;
        tld_ring ring;
        assert_ok(tld_field_new(&F, sizes[c / 7], &test_error));
        test_use_cutoffs(0);
        assert_true(tld_ring_init(&ring, F, 1));
        x = (long_roots){.Q = {{1}}};
        tld_elem g[TERMS], z[TERMS] = {0};
        for (uint64_t e = 0, seed = c; e < TERMS; e++) {
            g[e] = (tld_elem)test_random(&seed, e == 1, F->q - 1);
            x.roots[0][e] = x.roots[1][e] = x.roots[2][e] =
                e ? (tld_elem)test_random(&seed, 0, F->q - 1) : 0;
        }
        multiply_long(&x, F, g, true);
        for (int v = (int[]){1, 2, 3, 4, 5, 6, 9}[c % 7]; v > 0; v--)
            multiply_long(&x, F, x.roots[0], false);
        tld_coefficient polynomial[POWERS];
        for (size_t k = 0; k < POWERS; k++) {
            size_t order = 0;
            while (order < COUNT(x.Q[k]) && x.Q[k][order] == 0)
                order++;
            polynomial[k] = (tld_coefficient){order, {x.Q[k] + order, COUNT(x.Q[k]) - order}};
        }
        require(tld_newton_lift(z, TERMS, &ring, polynomial, POWERS) &&
                    memcmp(z, x.roots[0], sizeof z) == 0,
                "case %lu", c);
        for (size_t i = 1; i < 3; i++) {
            tld_elem *term = &x.roots[i][i * TERMS / 2 - 1];
            *term = tld_field_add(F, *term, 1);
            multiply_long(&x, F, x.roots[i], false);
        }
        for (int turn = 1; turn <= 3; turn++) {
            const char *name = test_use_cutoffs(turn - 1);
            assert_ok(tld_roots(F, &support, &x.Q[0][0], &(tld_points){1, TERMS, exponents},
                                count_long_root, &x, &test_error));
            require(x.found[0] == turn && x.found[1] == turn && x.found[2] == turn && x.strays == 0,
                    "case %lu, %s", c, name);
        }
        tld_ring_clear(&ring);
        tld_field_free(F);
    }
    tld_index_set_clear(&support);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(planted_roots_are_found_once),
        cmocka_unit_test(long_roots_are_lifted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
