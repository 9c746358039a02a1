#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/experiment/trial.h"
#include "sweep/witness.h"
#include "tests/support/support.h"

static void channels_make_exactly_the_errors(void **state)
{
    (void)state;
    const char *polytopes[] = {"simplex:1,2", "0,1;1,0;1,2", "simplex:3,1"};
    for (size_t p = 0; p < COUNT(polytopes); p++) {
        tld_code *code = test_code(5, polytopes[p], NULL, p == 1);
        size_t n = tld_code_length(code);
        for (size_t i = 0; i < 5 * (n + 1); i++) {
            tld_elem word[64] = {0};
            size_t weight = 0;
            assert_ok(tld_corrupt(word, code, i % 5, i / 5, i, &test_error));
            for (size_t j = 0; j < n; j++)
                weight += word[j] != 0;
            require(weight == i / 5, "%s, %s, seed %zu", polytopes[p], tld_channel_name(i % 5), i);
        }
        tld_code_release(code);
    }
}

/* One word for each channel, at exactly the guaranteed radius, with a random solution. */
static void check_guarantee(const tld_code *code, tld_method method, int r, long at_least,
                            const char *name)
{
    tld_plan plan;
    tld_plan_init(&plan);
    assert_ok(tld_plan_make(&plan, tld_code_setting(code), method, r, NULL, NULL, &test_error));
    int64_t radius = fmpz_get_si(plan.radius);
    assert_true(radius >= at_least);
    for (tld_channel c = 0; plan.guaranteed && c <= TLD_CHANNEL_TWO_CODEWORDS; c++) {
        tld_experiment x = {.channel = c, .trials = 1, .seed = c, .solve.random_solution = true};
        tld_outcome outcome;
        assert_ok(tld_trial_run(&outcome, code, &plan, &x, &radius, 1, &test_error));
        require(outcome.points[0].recovered == 1 && !outcome.missed_word,
                "%s q=%lu %s r=%d %s, seed %d", name, tld_field_size(tld_code_field(code)),
                tld_method_name(method), r, tld_channel_name(c), c);
        tld_outcome_release(&outcome);
    }
    tld_plan_clear(&plan);
}

/* The sanitizers and emulation slow the kernels greatly, so there only the short codes run. */
#if defined(__SANITIZE_ADDRESS__) || !defined(__x86_64__)
#define LONGEST 50
#else
#define LONGEST 4000
#endif

static void reference_radii_are_reached(void **state)
{
    (void)state;
    test_table table;
    test_table_open(&table, "radii.tsv");
    while (test_table_next(&table)) {
        tld_code *code = test_code(test_table_long(&table, 1), table.cells[0], NULL, false);
        int r = (int)test_table_long(&table, 2);
        size_t n = tld_code_length(code);
        if (n <= LONGEST)
            check_guarantee(code, TLD_METHOD_SUBFIELD, r, test_table_long(&table, 11),
                            table.cells[0]);
        for (tld_method method = 0;
             n <= LONGEST && n * r * r * r <= 8000 && method < TLD_METHOD_SUBFIELD; method++)
            check_guarantee(code, method, r, -1, table.cells[0]);
        tld_code_release(code);
    }
}

static void the_search_brackets_the_threshold(void **state)
{
    (void)state;
    tld_code *code = test_code(11, "simplex:2,1", NULL, false);
    tld_plan plan;
    tld_outcome outcome;
    tld_plan_init(&plan);
    assert_ok(tld_plan_make(&plan, tld_code_setting(code), TLD_METHOD_PYRAMID, 1, NULL, NULL,
                            &test_error));
    tld_experiment x = {.trials = 260, .solve.random_solution = true};
    assert_ok(tld_trial_run(&outcome, code, &plan, &x, NULL, 0, &test_error));
    assert_int_equal(outcome.threshold, fmpz_get_si(plan.typical));
    /* With all or no successes, the interval's other end has a closed form. */
    double end = pow(0.025, 1.0 / 260);
    assert_true(outcome.points[0].recovered == 260 &&
                fabs(outcome.points[0].rate_low - end) < 1e-9);
    tld_outcome_release(&outcome);
    assert_ok(tld_trial_run(&outcome, code, &plan, &x, (int64_t[]){80}, 1, &test_error));
    assert_true(outcome.points[0].recovered == 0 &&
                fabs(outcome.points[0].rate_high - (1 - end)) < 1e-9);
    tld_outcome_release(&outcome);
    tld_plan_clear(&plan);
    tld_code_release(code);
}

static void a_false_guarantee_is_reported(void **state)
{
    (void)state;
    tld_study *study = test_study(8, "simplex:2,1", NULL);
    const tld_code *code;
    tld_plan plan;
    tld_trials *trials;
    sweep_witness missed;
    tld_plan_init(&plan);
    assert_ok(tld_study_code(&code, study, &test_error));
    assert_ok(tld_plan_make(&plan, tld_code_setting(code), TLD_METHOD_PYRAMID, 1, NULL, NULL,
                            &test_error));
    fmpz_set_si(plan.radius, 45);
    tld_trial_request request = {.size = sizeof request, .plan = &plan, .trials = 1};
    assert_ok(tld_study_trials(&trials, study, &request, &test_error));
    assert_non_null(tld_trials_missed(trials));
    sweep_witness_init(&missed, tld_trials_missed(trials), code, NULL);
    assert_non_null(strstr(missed.options, "--errors 45"));

    char folder[] = "/tmp/toricld-XXXXXX";
    assert_non_null(mkdtemp(folder));
    assert_refused(sweep_report_missed(&missed, folder, &test_error), TLD_ERROR_INTERNAL, "bug");
    assert_true(chdir(folder) == 0 && unlink("missed-word.txt") == 0 &&
                unlink("missed-points.txt") == 0 && rmdir(folder) == 0);
    sweep_witness_clear(&missed);
    tld_trials_free(trials);
    tld_plan_clear(&plan);
    tld_study_free(study);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(channels_make_exactly_the_errors),
        cmocka_unit_test(reference_radii_are_reached),
        cmocka_unit_test(the_search_brackets_the_threshold),
        cmocka_unit_test(a_false_guarantee_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
