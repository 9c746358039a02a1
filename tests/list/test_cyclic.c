/* Cyclic Reed-Solomon codes, against their definition by roots. */
#include <flint/ulong_extras.h>

#include <toricld/channel.h>
#include <toricld/decoding.h>

#include "tests/support/support.h"

#define MAX_N 300

static void check_roots(const tld_elem *word, const tld_field *F, const tld_cyclic *c,
                        uint64_t seed)
{
    tld_elem alpha = tld_field_degree(F) > 1 ? tld_field_characteristic(F) : tld_field_generator(F);
    for (int64_t i = 0; i < c->n - c->k; i++) {
        tld_elem root = tld_field_pow(F, alpha, c->step * (c->first + i)), value = 0;
        for (int64_t j = 0; j < c->n; j++)
            value = tld_field_add(F, tld_field_mul(F, value, root), word[j]);
        require(value == 0, "seed %lu, root %ld", seed, i);
    }
}

static void codewords_vanish_at_the_roots(void **state)
{
    (void)state;
    static const uint64_t fields[][2] = {{2},   {8},          {9},   {11},      {16, 25},
                                         {243}, {256, 0x187}, {929}, {1 << 20}, {2147483647}};
    size_t made = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        uint64_t random = seed, q = fields[seed % COUNT(fields)][0],
                 modulus = fields[seed % COUNT(fields)][1];
        tld_cyclic c = {.n = test_random(&random, 1, FLINT_MIN(MAX_N, (int64_t)q - 1)),
                        .first = test_random(&random, 0, 300),
                        .step = test_random(&random, 1, 11)};
        c.k = test_random(&random, 1, c.n);
        tld_elem start[MAX_N], message[MAX_N], word[MAX_N];
        tld_field *F;
        assert_ok(tld_field_with_modulus(&F, q, modulus, &test_error));
        int64_t order = ((int64_t)q - 1) / (int64_t)n_gcd(q - 1, c.step);
        tld_code_spec spec = {.q = q, .modulus = modulus, .cyclic = &c};
        tld_study *study;
        if (order < c.n) {
            assert_refused(tld_study_new(&study, &spec, NULL, &test_error), TLD_ERROR_INPUT,
                           "too few");
            tld_field_free(F);
            continue;
        }
        const tld_code *code;
        assert_ok(tld_study_new(&study, &spec, NULL, &test_error));
        assert_ok(tld_study_code(&code, study, &test_error));
        assert_ok(tld_random_message(start, code, seed, &test_error));
        assert_ok(tld_study_systematic(message, study, start, &test_error));
        assert_ok(tld_encode(word, code, message, &test_error));
        assert_memory_equal(word, start, c.k * sizeof *word);
        check_roots(word, F, &c, seed);
        made++;
        tld_study_free(study);
        tld_field_free(F);
    }
    assert_in_range(made, 150, 199);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(codewords_vanish_at_the_roots)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
