#include <stdlib.h>

#include "calc/radius/zeros.h"
#include "tests/support/support.h"

/* The table equals the published bound, and no formula goes below it. */
static void check_published(const char *name, int m)
{
    test_table table;
    tld_zero_table *D = NULL;
    test_published_open(&table, name);
    while (test_table_next(&table)) {
        int r = (int)test_table_long(&table, 0);
        int64_t s = test_table_long(&table, 1), sides[] = {s, s, s}, i[3] = {0};
        if (!D || r != D->r || s != D->sides[0]) {
            free(D);
            assert_ok(tld_zero_table_new(&D, m, sides, r, &test_error));
        }
        for (int j = 0; j < m; j++)
            i[j] = test_table_long(&table, 2 + j);
        long upper = test_table_long(&table, 3 + m);
        require(tld_zero_table_at(D, i) == upper, "r=%d s=%ld i=%ld,%ld,%ld", r, s, i[0], i[1],
                i[2]);
        for (tld_zero_bound bound = 0; bound < TLD_ZEROS_RECURSIVE; bound++) {
            fmpz zeros = 0;
            assert_ok(tld_zeros(&zeros, bound, m, sides, i, r, &test_error));
            require(zeros == -1 || zeros >= upper, "bound %d: r=%d s=%ld i=%ld,%ld,%ld", bound, r,
                    s, i[0], i[1], i[2]);
        }
    }
    free(D);
}

static void two_variables(void **state)
{
    (void)state;
    check_published("zeros-m2.tsv", 2);
}

static void three_variables(void **state)
{
    (void)state;
    check_published("zeros-m3.tsv", 3);
}

/* The definition: `planes` hyperplanes of the last variable share a budget of multiplicity. */
static int64_t defined(int m, const int64_t *s, const int64_t *i, int r, int64_t planes,
                       int64_t budget)
{
    if (m == 1)
        return r == 0 || i[0] / r > s[0] ? s[0] : i[0] / r;
    int64_t best = 0;
    for (int u = 0; planes > 0 && u <= r && u <= budget; u++) {
        int64_t total = defined(m - 1, s, i, r - u, s[m - 2], i[m - 2]) +
                        defined(m, s, i, r, planes - 1, budget - u);
        best = total > best ? total : best;
    }
    return best;
}

static void unequal_sides_follow_the_definition(void **state)
{
    (void)state;
    const int64_t sides[] = {4, 2, 3};
    for (int cell = 0; cell < 3 * 13 * 7 * 10; cell += 7) {
        int r = 1 + cell % 3;
        int64_t i[] = {cell / 3 % 13, cell / 39 % 7, cell / 273};
        for (int m = 1; m <= 3; m++) {
            fmpz zeros = 0;
            assert_ok(tld_zeros(&zeros, TLD_ZEROS_RECURSIVE, m, sides, i, r, &test_error));
            require(zeros == defined(m, sides, i, r, sides[m - 1], i[m - 1]), "m=%d cell %d", m,
                    cell);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_variables),
        cmocka_unit_test(three_variables),
        cmocka_unit_test(unequal_sides_follow_the_definition),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
