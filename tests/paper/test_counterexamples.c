/* Let g be a product of factors X_1 - a, and receive y = ev(f + g). Then Q = (Y - f - g)^r vanishes
 * to order r at every (p, y), and f is no root of it. So a radius is refuted if Q fits the index
 * set and ev(g) has at most that weight. */
#include <toricld/paper.h>

#include "decode/code/code.h"
#include "tests/support/support.h"

static void refute(uint64_t q, tld_theorem theorem, int r, int64_t factors, long errors)
{
    tld_code *code = test_code(q, "simplex:2,2", NULL, false);
    tld_claim claim;
    tld_claim_init(&claim);
    assert_ok(tld_claim_compute(&claim, tld_code_setting(code), theorem, r, NULL, &test_error));
    long weight = 0; /* the roots of g are the elements 1..factors */
    for (size_t i = 0; i < tld_code_length(code); i++)
        weight += tld_code_points(code)[2 * i] > factors;
    assert_int_equal(weight, errors);
    assert_true(claim.applies && fmpz_cmp_si(claim.radius, errors) >= 0);
    assert_true(!claim.guaranteed && fmpz_cmp_si(claim.proved.radius, errors) < 0);
    /* The coefficient of Y^k has degree (r - k) factors, and layer k allows 2 (lambda - k). */
    for (int k = 0; k <= r; k++)
        assert_true((r - k) * factors <= 2 * (fmpz_get_si(claim.lambda) - k));
    tld_claim_clear(&claim);
    tld_code_release(code);
}

static void theorem_3_2(void **state)
{
    (void)state;
    refute(32, TLD_THEOREM_3_2, 1, 19, 372);
}

static void theorem_4_2(void **state)
{
    (void)state;
    refute(1024, TLD_THEOREM_4_2, 2, 502, 532983);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(theorem_3_2),
                                       cmocka_unit_test(theorem_4_2)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
