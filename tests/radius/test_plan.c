#include <toricld/plan.h>
#include <toricld/references.h>

#include "calc/methods/planner.h"
#include "calc/radius/setting.h"
#include "decode/code/code.h"
#include "tests/support/support.h"

static void check_row(const test_table *table, const tld_setting *setting, bool exact,
                      tld_plan *plan)
{
    const int radius_column[] = {4, 6, 8, 9, 10, 11};
    for (tld_method method = 0; method <= TLD_METHOD_SUBFIELD; method++) {
        int r = (int)test_table_long(table, 2), column = radius_column[method];
        assert_ok(tld_plan_make(plan, setting, method, r, NULL, NULL, &test_error));
        long radius = fmpz_get_si(plan->radius), expected = test_table_long(table, column);
        /* The values are for P as given; another image or order, or the fibre bound, may raise
         * them. */
        require(exact && !plan->slides ? radius == expected : radius >= expected,
                "%s q=%s r=%d %s: %ld, not %ld", table->cells[0], table->cells[1], r,
                tld_method_name(method), radius, expected);
        fmpq lambda = {0, 1};
        if (exact && !plan->slides && method <= TLD_METHOD_FINE) {
            fmpq_set_str(&lambda, table->cells[column - 1], 10);
            require(fmpq_equal(&lambda, plan->lambda), "lambda of %s q=%s r=%d", table->cells[0],
                    table->cells[1], r);
        }
        tld_index_set set;
        tld_index_set_init(&set, 0);
        assert_ok(tld_plan_index_set(&set, plan, setting, &test_error));
        assert_true(fmpz_equal_ui(plan->unknowns, set.size));
        tld_index_set_clear(&set);
    }
}

static void reference_radii(void **state)
{
    (void)state;
    test_table table;
    tld_plan plan;
    test_table_open(&table, "radii.tsv");
    tld_plan_init(&plan);
    while (test_table_next(&table)) {
        tld_code *code = test_code(test_table_long(&table, 1), table.cells[0], NULL, false);
        tld_setting as_given = *tld_code_setting(code);
        as_given.view_count = as_given.views[0].order_count = 1;
        check_row(&table, &as_given, true, &plan);
        check_row(&table, tld_code_setting(code), false, &plan);
        tld_code_release(code);
    }
    tld_plan_clear(&plan);
}

static void published_codes(void **state)
{
    (void)state;
    test_table table;
    test_published_open(&table, "toric-codes.tsv");
    while (test_table_next(&table)) {
        tld_code *code = test_code(test_table_long(&table, 1), table.cells[5], NULL, false);
        fmpz distance = 0;
        tld_distance_bound(&distance, tld_code_setting(code));
        assert_int_equal(tld_code_length(code), test_table_long(&table, 2));
        assert_int_equal(tld_code_dimension(code), test_table_long(&table, 3));
        assert_int_equal(*tld_setting_k(tld_code_setting(code)), test_table_long(&table, 3));
        require(distance <= test_table_long(&table, 4), "q=%s %s", table.cells[1], table.cells[5]);
        tld_code_release(code);
    }
}

static long radius(uint64_t q, const char *polytope, tld_method method, int r)
{
    tld_code *code = test_code(q, polytope, NULL, false);
    tld_plan plan;
    tld_plan_init(&plan);
    assert_ok(tld_plan_make(&plan, tld_code_setting(code), method, r, NULL, NULL, &test_error));
    long value = fmpz_get_si(plan.radius);
    tld_plan_clear(&plan);
    tld_code_release(code);
    return value;
}

/* From SageMath's manual, for n = 250 and k = 70. */
static void guruswami_sudan(void **state)
{
    (void)state;
    const int published[][2] = {{1, 97}, {2, 105}, {3, 109}, {4, 111}, {47, 118}};
    for (size_t i = 0; i < COUNT(published); i++)
        assert_int_equal(radius(251, "simplex:1,69", TLD_METHOD_FINE, published[i][0]),
                         published[i][1]);
}

static void a_sheared_polytope_matches_its_upright_twin(void **state)
{
    (void)state;
    for (tld_method method = TLD_METHOD_FINE; method <= TLD_METHOD_SUBFIELD; method++)
        assert_int_equal(radius(32, "0,0;2,0;10,2", method, 2),
                         radius(32, "simplex:2,2", method, 2));
    assert_true(radius(32, "0,0;2,0;10,2", TLD_METHOD_PYRAMID, 2) < 433);
    assert_int_equal(radius(16, "0,0,0;1,0,0;3,1,0;7,2,1", TLD_METHOD_BEST, 1), 1096);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reference_radii),
        cmocka_unit_test(published_codes),
        cmocka_unit_test(guruswami_sudan),
        cmocka_unit_test(a_sheared_polytope_matches_its_upright_twin),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
