#include <string.h>

#include <flint/ulong_extras.h>

#include <toricld/roots.h>

#include "base/random.h"
#include "decode/field/field.h"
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
    for (size_t s = 0; s < COUNT(sizes); s++) {
        tld_field *F;
        assert_ok(tld_field_new(&F, sizes[s], &test_error));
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

static void arithmetic_matches_flint(void **state)
{
    (void)state;
    const uint64_t sizes[] = {2, 3, 4, 41, 191, 27, 49, 256, 65521, 177147, 2147483647, TLD_MAX_Q};
    for (size_t s = 0; s < COUNT(sizes); s++) {
        tld_field *F;
        fq_nmod_t x, y;
        assert_ok(tld_field_new(&F, sizes[s], &test_error));
        assert_int_equal(F->generator, F->degree > 1 ? F->p : n_primitive_root_prime(F->p));
        fq_nmod_init(x, F->flint);
        fq_nmod_init(y, F->flint);
        for (uint64_t seed = 0; seed < 200; seed++) {
            tld_elem v[3];
            for (int i = 0; i < 3; i++)
                v[i] = (tld_elem)(tld_seed_derive(seed, i) % F->q);
            tld_field_to_flint(x, F, v[0]);
            tld_field_to_flint(y, F, v[1]);
            fq_nmod_mul(x, x, y, F->flint);
            tld_field_to_flint(y, F, v[2]);
            fq_nmod_add(x, x, y, F->flint);
            tld_field_axpy(F, &v[2], v[0], &v[1], 1);
            require(v[2] == tld_field_from_flint(F, x) &&
                        (v[0] == 0 || tld_field_mul(F, v[0], tld_field_inv(F, v[0])) == 1),
                    "q=%u, seed %lu", F->q, seed);
        }
        fq_nmod_clear(x, F->flint);
        fq_nmod_clear(y, F->flint);
        tld_field_free(F);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(planted_roots_are_found_once),
        cmocka_unit_test(arithmetic_matches_flint),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
