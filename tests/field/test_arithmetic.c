/* Products, vectors and series in each kind of field, against FLINT and the definitions. */
#include <string.h>

#include <flint/ulong_extras.h>

#include "decode/field/polynomial/series.h"
#include "tests/support/support.h"

#define LENGTH 450

static const uint64_t sizes[] = {4,
                                 9,
                                 251,
                                 256,
                                 2,
                                 3,
                                 41,
                                 191,
                                 27,
                                 49,
                                 65521,
                                 65536,
                                 66049,
                                 117649,
                                 1 << 17,
                                 177147,
                                 1 << 20,
                                 1162261467,
                                 UINT64_C(46337) * 46337,
                                 2147483647,
                                 UINT64_C(1) << 31};

static tld_elem by_flint(const tld_field *F, tld_elem y, tld_elem c, tld_elem x)
{
    fq_nmod_t values[3];
    for (int i = 0; i < 3; i++) {
        fq_nmod_init(values[i], F->flint);
        tld_field_to_flint(values[i], F, (tld_elem[]){y, c, x}[i]);
    }
    fq_nmod_mul(values[1], values[1], values[2], F->flint);
    fq_nmod_add(values[0], values[0], values[1], F->flint);
    y = tld_field_from_flint(F, values[0]);
    for (int i = 0; i < 3; i++)
        fq_nmod_clear(values[i], F->flint);
    return y;
}

static void check_field(const tld_field *F, uint64_t seed)
{
    tld_elem x[LENGTH], y[LENGTH], z[LENGTH];
    tld_ring ring;
    assert_true(tld_ring_init(&ring, F, 1));
    for (size_t i = 0; i < LENGTH; i++) {
        x[i] = i % 50 ? (tld_elem)test_random(&seed, 0, F->q - 1) : F->q - 1;
        y[i] = (tld_elem)test_random(&seed, 0, F->q - 1);
        require(tld_field_mul(F, x[i], y[i]) == by_flint(F, 0, x[i], y[i]), "q=%u", F->q);
        require(tld_field_sub(F, x[i], y[i]) == by_flint(F, x[i], F->p - 1, y[i]), "q=%u", F->q);
        require(x[i] == 0 || tld_field_mul(F, x[i], tld_field_inv(F, x[i])) == 1, "q=%u", F->q);
    }
    for (size_t length = 9; length <= LENGTH; length *= 50) {
        memcpy(z, y, sizeof z);
        tld_field_axpy(F, z, x[0], x, length);
        for (size_t i = 0; i < length; i++)
            require(z[i] == by_flint(F, y[i], x[0], x[i]), "q=%u, length %zu", F->q, length);
        memcpy(z, y, sizeof z);
        tld_series_multiply(&ring, z, x, length);
        tld_elem last = 0;
        for (size_t i = 0; i < length; i++)
            last = by_flint(F, last, x[i], y[length - 1 - i]);
        require(z[length - 1] == last, "q=%u, length %zu", F->q, length);
        tld_series_divide(&ring, z, x, length);
        require(memcmp(z, y, sizeof z) == 0, "q=%u, length %zu", F->q, length);
    }
    tld_ring_clear(&ring);
}

static void arithmetic_equals_flint(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(sizes); i++) {
        tld_field *F;
        assert_ok(tld_field_new(&F, sizes[i], &test_error));
        assert_int_equal(F->generator, F->degree > 1 ? F->p : n_primitive_root_prime(F->p));
        check_field(F, i);
        tld_field_free(F);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(arithmetic_equals_flint)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
