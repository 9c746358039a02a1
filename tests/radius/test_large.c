/* The calculator in large fields and at large r. */
#include <math.h>
#include <string.h>

#include <toricld/references.h>

#include "calc/methods/planner.h"
#include "tests/support/support.h"

#define HEXAGON "0,0;100,0;200,100;200,200;100,200;0,100"

static double radius_of(const tld_study *study, tld_method method, int r, const fmpq *lambda,
                        int64_t steps)
{
    tld_plan plan;
    tld_plan_init(&plan);
    assert_ok(tld_plan_make(&plan, tld_study_setting(study), method, r, lambda,
                            &(tld_budget){.steps = steps}, &test_error));
    double radius = fmpz_get_d(plan.radius);
    tld_plan_clear(&plan);
    return radius;
}

static void the_floors_are_reached(void **state)
{
    (void)state;
    test_table table;
    test_table_open(&table, "large-radii.tsv");
    for (uint64_t row = 0; test_table_next(&table); row++) {
        if (!test_takes(row))
            continue;
        tld_study *study = test_study(test_table_long(&table, 1), table.cells[0], NULL);
        for (int column = 4; column <= 5 && strcmp(table.cells[column], "-") != 0; column++) {
            double radius = radius_of(study, column == 4 ? TLD_METHOD_BEST : TLD_METHOD_PYRAMID,
                                      (int)test_table_long(&table, 2), NULL, TLD_DEFAULT_STEPS);
            require(radius >= (double)test_table_long(&table, column) -
                                  0.002 * (double)test_table_long(&table, 3),
                    "%s q=%s r=%s: %.0f", table.cells[0], table.cells[1], table.cells[2], radius);
        }
        tld_study_free(study);
    }
}

static void the_fibre_bound_at_the_papers_lambda(void **state)
{
    (void)state;
    const int rows[][4] = {{1, 16, 511, 767}, {2, 26, 431, 980}, {3, 35, 631, 1015}};
    tld_study *study = test_study(49, "0,0;2,1;1,2", NULL);
    for (size_t i = 0; i < COUNT(rows); i++) {
        const fmpq lambda = {rows[i][1], 1};
        assert_int_equal(radius_of(study, TLD_METHOD_PYRAMID, rows[i][0], NULL, TLD_DEFAULT_STEPS),
                         rows[i][2]);
        assert_int_equal(radius_of(study, TLD_METHOD_FINE, rows[i][0], &lambda, TLD_DEFAULT_STEPS),
                         rows[i][3]);
    }
    tld_study_free(study);
}

/* multistage gets as far as its budget lets it, so it is near the limit only within a few percent.
 */
static void the_limit_is_near_the_largest_r(void **state)
{
    (void)state;
    const struct {
        uint64_t q;
        const char *polytope;
        const int64_t *sides;
    } codes[] = {{65537, HEXAGON, NULL},
                 {65537, "0,0;60,30;30,60", (const int64_t[]){65000, 40000}},
                 {4096, "0,0,0;2,1,0;1,2,1;0,1,3;1,0,1", NULL},
                 {65537, "100;3000", NULL}};
    for (size_t i = 0; i < COUNT(codes) * TLD_METHOD_MULTISTAGE + COUNT(codes); i++) {
        tld_method method = (tld_method)(i / COUNT(codes));
        size_t c = i % COUNT(codes);
        if (method == TLD_METHOD_EXHAUSTIVE || !test_takes(i))
            continue;
        tld_study *study = test_study(codes[c].q, codes[c].polytope, codes[c].sides);
        double n = fmpz_get_d(tld_study_setting(study)->domain.n);
        double gap = (tld_limit_radius(tld_study_setting(study), method) -
                      radius_of(study, method, TLD_MAX_R, NULL, TLD_DEFAULT_STEPS / 4)) /
                     n;
        require(gap > -0.001 && gap < (method == TLD_METHOD_MULTISTAGE ? 0.02 : 0.005),
                "%s, %s: %g", codes[c].polytope, tld_method_name(method), gap);
        tld_study_free(study);
    }
    tld_study *study = test_study(1024, "12,10,11;5,1,7;10,8,1;12,2,8", NULL);
    assert_true(tld_limit_radius(tld_study_setting(study), TLD_METHOD_MULTISTAGE) >
                9.2e8); /* a late view wins */
    tld_study_free(study);
    study = test_study(64, "0,0;5,1;2,6", NULL);
    assert_int_equal(floor(tld_limit_radius(tld_study_setting(study), TLD_METHOD_PYRAMID)), 1341);
    tld_study_free(study);
}

static void a_search_that_runs_out_keeps_its_best(void **state)
{
    (void)state;
    tld_study *study = test_study(65537, "box:1000,3000", NULL);
    double before = 0;
    for (int r = 2; r <= TLD_MAX_R; r += 1 + r / 2) {
        double radius = radius_of(study, TLD_METHOD_MULTISTAGE, r, NULL, TLD_DEFAULT_STEPS / 20);
        require(radius >= before, "r = %d", r);
        before = radius;
    }
    assert_true(before > 2.8e9);
    assert_true(radius_of(study, TLD_METHOD_BEST, 8, NULL, 1000000) >= 2532376575);
    tld_study_free(study);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_floors_are_reached),
        cmocka_unit_test(the_fibre_bound_at_the_papers_lambda),
        cmocka_unit_test(the_limit_is_near_the_largest_r),
        cmocka_unit_test(a_search_that_runs_out_keeps_its_best),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
