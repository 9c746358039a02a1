/* The worst channel, against the other channels and against known light polynomials. */
#include <stdlib.h>

#include <toricld/trial.h>

#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/experiment/trial.h"
#include "decode/experiment/worst.h"
#include "tests/support/support.h"

#define WORDS 13

static size_t recovered(const tld_code *code, const tld_plan *plan, tld_channel channel,
                        int64_t errors)
{
    tld_experiment x = {
        .channel = channel, .trials = WORDS, .seed = 1, .solve.random_solution = true};
    tld_outcome outcome;
    assert_ok(tld_trial_run(&outcome, code, plan, &x, &errors, 1, &test_error));
    assert_null(outcome.missed_word);
    size_t count = outcome.points[0].recovered;
    tld_outcome_release(&outcome);
    return count;
}

static int64_t weight_of(const tld_code *code, const tld_plan *plan)
{
    tld_aim *aim;
    assert_ok(tld_aim_new(&aim, code, plan, &test_error));
    int64_t weight = (int64_t)aim->weight;
    tld_aim_free(aim);
    return weight;
}

static void the_reference_parallelograms_are_reached(void **state)
{
    (void)state;
    test_table table;
    tld_plan plan;
    tld_plan_init(&plan);
    test_table_open(&table, "worst-case.tsv");
    while (test_table_next(&table)) {
        tld_code *code = test_code(test_table_long(&table, 1), table.cells[0], NULL, false);
        assert_ok(tld_plan_make(&plan, tld_code_setting(code), TLD_METHOD_PYRAMID,
                                (int)test_table_long(&table, 2), NULL, NULL, &test_error));
        int64_t weight = weight_of(code, &plan);
        require(test_table_long(&table, 4) < weight && weight <= test_table_long(&table, 5) + 1,
                "%s at r = %s: the weight is %ld", table.cells[0], table.cells[2], weight);
        tld_code_release(code);
    }
    tld_plan_clear(&plan);
}

static tld_code *random_code(char *text, size_t size, uint64_t *seed)
{
    static const uint64_t fields[] = {13, 16, 17, 19, 7, 8};
    int m = test_random(seed, 0, 2) ? 2 : 3;
    uint64_t q = fields[m == 2 ? test_random(seed, 0, 3) : test_random(seed, 4, 5)];
    int64_t sides[3], kind = test_random(seed, 0, 3);
    for (int i = 0, used = 0, count = m * (m + (int)test_random(seed, 1, 3)); i < count; i++)
        used += snprintf(text + used, size - used, "%s%ld",
                         i == 0  ? ""
                         : i % m ? ","
                                 : ";",
                         test_random(seed, 0, 4 - m));
    for (int j = 0; j < m; j++)
        sides[j] = (int64_t)q - test_random(seed, 1, 3);
    return test_code(q, text, kind == 0 ? sides : NULL, kind == 1);
}

/* A random solution has the root by chance, so most words count, and not all. */
static void no_other_channel_beats_it(void **state)
{
    (void)state;
    static const tld_method methods[] = {TLD_METHOD_PYRAMID, TLD_METHOD_FINE, TLD_METHOD_LARGEST};
    tld_plan plan;
    tld_plan_init(&plan);
    for (uint64_t round = 0; round < test_rounds(80); round++) {
        char text[64];
        uint64_t seed = 1000 * round;
        tld_code *code = random_code(text, sizeof text, &seed);
        int r = (int)test_random(&seed, 1, 5 - tld_code_monomials(code)->m);
        assert_ok(tld_plan_make(&plan, tld_code_setting(code), methods[round % 3], r, NULL, NULL,
                                &test_error));
        if (plan.guaranteed && tld_code_dimension(code) > 1) {
            int64_t weight = weight_of(code, &plan);
            assert_true(weight > fmpz_get_si(plan.radius));
            int64_t errors = FLINT_MIN(weight + 2, (int64_t)tld_code_length(code));
            require(2 * recovered(code, &plan, TLD_CHANNEL_WORST, errors) < WORDS,
                    "round %lu, %s: it succeeds at %ld errors", round, text, errors);
            while (2 * recovered(code, &plan, TLD_CHANNEL_WORST, errors) < WORDS)
                errors--;
            /* At r > 1 a sum of products can have a few more zeros than any one product. */
            errors = FLINT_MAX(0, errors - (r > 1 ? (int64_t)tld_code_length(code) / 100 : 0));
            for (tld_channel other = TLD_CHANNEL_LINES; other < TLD_CHANNEL_WORST; other++)
                require(2 * recovered(code, &plan, other, errors) > WORDS,
                        "round %lu, %s: %s fails at %ld errors", round, text,
                        tld_channel_name(other), errors);
        }
        tld_code_release(code);
    }
    tld_plan_clear(&plan);
}

/* Their lightest products strike whole lines, on which random values leave only solutions with the
 * root. */
static void the_values_of_the_errors_matter(void **state)
{
    (void)state;
    static const char *const polytopes[] = {"1,0;1,3;2,0", "1,2;0,3;3,0;2,2", "simplex:2,3"};
    tld_plan plan;
    tld_plan_init(&plan);
    for (size_t i = 0; i < COUNT(polytopes); i++) {
        tld_code *code = test_code(11, polytopes[i], NULL, false);
        assert_ok(tld_plan_make(&plan, tld_code_setting(code), TLD_METHOD_LARGEST, 1, NULL, NULL,
                                &test_error));
        for (int64_t past = 1; past <= 5; past += 2)
            require(2 * recovered(code, &plan, TLD_CHANNEL_WORST, fmpz_get_si(plan.radius) + past) <
                        WORDS,
                    "%s, %ld past", polytopes[i], past);
        tld_code_release(code);
    }
    tld_plan_clear(&plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_reference_parallelograms_are_reached),
        cmocka_unit_test(the_values_of_the_errors_matter),
        cmocka_unit_test(no_other_channel_beats_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
