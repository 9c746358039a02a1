/* A program that was written against the first releases, with each function that is now a wrapper.
 */
#undef TLD_NO_SUPERSEDED

#include <stdlib.h>

#include <toricld/trial.h>

#include "tests/support/support.h"

static void codes_and_settings(void **state)
{
    (void)state;
    tld_polytope *P = test_polytope("simplex:1,2"), *wide = test_polytope("simplex:1,9");
    tld_domain domain;
    tld_setting *settings[3];
    tld_domain_init(&domain);
    assert_ok(tld_domain_box(&domain, 8, 1, NULL, false, &test_error));
    assert_refused(tld_setting_new(settings, wide, &domain, &test_error), TLD_ERROR_INPUT,
                   "too wide");
    assert_ok(tld_setting_new(&settings[0], P, &domain, &test_error));
    assert_ok(tld_setting_of_monomials(&settings[1], &(tld_points){1, 3, (int64_t[]){0, 1, 3}},
                                       &domain, &test_error));
    assert_ok(
        tld_setting_of_spec(&settings[2], &(tld_code_spec){.q = 8, .polytope = P}, &test_error));
    for (size_t i = 0; i < COUNT(settings); i++) {
        assert_int_equal(*tld_setting_k(settings[i]), 3);
        tld_setting_free(settings[i]);
    }

    tld_field *field;
    tld_elem points[7], multipliers[7];
    tld_code *codes[3];
    assert_ok(tld_field_new(&field, 8, &test_error));
    assert_ok(
        tld_cyclic_points(points, multipliers, field, &(tld_cyclic){7, 3, 1, 1}, &test_error));
    assert_true(points[6] == 1 && points[5] == 2 && multipliers[0] != 0);
    assert_ok(tld_code_on_points(&codes[0], 8, P, points, 6, &test_error));
    assert_ok(tld_code_new(
        &codes[1],
        &(tld_code_spec){
            .q = 8, .polytope = P, .points = points, .n = 7, .multipliers = multipliers},
        &test_error));
    assert_ok(tld_code_puncture(&codes[2], codes[1], (bool[7]){true, true}, &test_error));
    for (size_t i = 0; i < COUNT(codes); i++) {
        tld_distance distance;
        assert_ok(
            tld_minimum_distance(&distance, codes[i], &(tld_distance_options){0}, &test_error));
        assert_int_equal(distance.lower, ((size_t[]){4, 5, 3})[i]);
        free(distance.message);
        tld_code_free(codes[i]);
    }
    tld_field_free(field);
    tld_domain_clear(&domain);
    tld_polytope_free(wide);
    tld_polytope_free(P);
}

static void count_report(void *context, const char *stage, double fraction)
{
    *(int *)context += stage && fraction >= 0;
}

static void plans_and_decoders(void **state)
{
    (void)state;
    tld_polytope *P = test_polytope("simplex:2,2");
    tld_code *code;
    tld_plan plan;
    bool found;
    int reports = 0;
    tld_solve_options options = {.progress = {count_report, &reports}};
    assert_ok(tld_code_on_box(&code, 16, P, NULL, false, &test_error));
    const tld_setting *setting = tld_code_setting(code);
    tld_plan_init(&plan);
    assert_ok(tld_plan_cheapest(&plan, &found, setting, NULL, &(fmpz){70}, &test_error));
    assert_true(found && *plan.radius >= 70 && tld_method_about(plan.method)->of_paper);
    assert_ok(tld_plan_cheapest(&plan, &found, setting, &(tld_method){TLD_METHOD_SUBFIELD},
                                &(fmpz){224}, &test_error));
    assert_true(!found && plan.guaranteed && plan.r <= TLD_MAX_SEARCHED_R);
    assert_ok(tld_plan_fastest(&plan, &found, setting, &(fmpz){120}, &options, &test_error));
    assert_true(found && *plan.radius >= 120);
    assert_ok(tld_plan_within(&plan, setting, TLD_METHOD_EXHAUSTIVE, 1, NULL,
                              &(tld_budget){.steps = TLD_DEFAULT_STEPS}, &test_error));
    assert_ok(tld_plan_set_radius(&plan, setting, &(fmpz){150}, &test_error));
    assert_int_equal(*plan.t, 75);
    assert_ok(tld_plan_compute(&plan, setting, TLD_METHOD_PYRAMID, 2, NULL, &test_error));
    assert_int_equal(*plan.radius, 74);

    tld_decoder *decoder;
    tld_list list;
    tld_elem word[225] = {0};
    assert_ok(tld_corrupt_worst(word, code, &plan, 74, 1, &test_error));
    assert_ok(tld_decoder_new(&decoder, code, &plan, &test_error));
    assert_true(tld_decoder_cost(decoder, &options).work > 0);
    assert_ok(tld_decode(&list, decoder, word, 74, &options, &test_error));
    assert_true(list.complete && list.count == 1 && list.entries->distance == 74 && reports > 0);

    tld_outcome outcome;
    assert_ok(tld_trial(&outcome, code, &plan, &(tld_experiment){.trials = 2}, (int64_t[]){74, 200},
                        2, &test_error));
    assert_true(outcome.points[0].recovered == 2 && outcome.failed_errors == 200);
    tld_outcome_clear(&outcome);
    tld_list_clear(&list);
    tld_decoder_free(decoder);
    tld_plan_clear(&plan);
    tld_code_free(code);
    tld_polytope_free(P);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(codes_and_settings),
                                       cmocka_unit_test(plans_and_decoders)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
