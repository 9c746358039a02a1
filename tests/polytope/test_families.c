/* The polygons and the staircases, against their known numbers. */
#include <stdlib.h>

#include <toricld/families.h>

#include "tests/support/support.h"

static int64_t extent(const tld_points *P, int64_t a, int64_t b, int sign)
{
    int64_t most = INT64_MIN;
    for (size_t i = 0; i < P->count; i++)
        most = FLINT_MAX(most, sign * (a * P->coords[2 * i] + b * P->coords[2 * i + 1]));
    return most;
}

/* No small change of coordinates lowers the degree or the larger width. */
static void check_narrow(const tld_points *P)
{
    int64_t degree = extent(P, 1, 1, 1), width = FLINT_MAX(extent(P, 1, 0, 1), extent(P, 0, 1, 1));
    assert_true(extent(P, 1, 0, -1) == 0 && extent(P, 0, 1, -1) == 0);
    for (int64_t i = 0; i < 625; i++) {
        int64_t a = i % 5 - 2, b = i / 5 % 5 - 2, c = i / 25 % 5 - 2, d = i / 125 - 2;
        if (llabs(a * d - b * c) != 1)
            continue;
        assert_true(extent(P, a + c, b + d, 1) + extent(P, a, b, -1) + extent(P, c, d, -1) >=
                    degree);
        assert_true(FLINT_MAX(extent(P, a, b, 1) + extent(P, a, b, -1),
                              extent(P, c, d, 1) + extent(P, c, d, -1)) >= width);
    }
}

/* The numbers are Koelman's, as in sequence A371917 of the OEIS. */
static void polygons_are_as_many_as_koelman_found(void **state)
{
    (void)state;
    static const size_t counts[] = {[3] = 1, 3,    6,    13,   21,          41,  67,
                                    111,     175,  286,  419,  643,         938, 1370,
                                    1939,    2779, 3819, 5293, [30] = 81300};
    const fmpq one = {1, 1};
    for (int k = 3; k <= TLD_MAX_POLYGON_POINTS; k += k == 20 ? 10 : 1) {
        tld_family family = {0};
        assert_ok(tld_family_add_polygons(&family, k, &test_error));
        assert_int_equal(family.count, counts[k]);
        for (size_t i = 0; i < family.count; i += 1 + family.count / 300) {
            tld_polytope *P;
            fmpz points = 0;
            assert_ok(tld_polytope_from_points(&P, &family.members[i].points, &test_error));
            assert_ok(tld_polytope_count(&points, P, &one, &test_error));
            assert_int_equal(points, k);
            assert_int_equal(tld_polytope_vertices(P)->count, family.members[i].points.count);
            check_narrow(&family.members[i].points);
            tld_polytope_free(P);
        }
        tld_family_clear(&family);
    }
    assert_refused(tld_family_add_polygons(&(tld_family){0}, 31, &test_error), TLD_ERROR_LIMIT,
                   "3 to 30");
}

static bool has(const tld_points *set, int64_t x, int64_t y)
{
    bool found = x < 0 || y < 0;
    for (size_t i = 0; i < set->count; i++)
        found |= set->coords[2 * i] == x && set->coords[2 * i + 1] == y;
    return found;
}

static void staircases_are_the_partitions(void **state)
{
    (void)state;
    static const size_t cases[][2] = {{1, 1}, {2, 2}, {5, 7}, {10, 42}, {20, 627}, {50, 204226}};
    for (size_t c = 0; c < COUNT(cases); c++) {
        tld_family family = {0};
        assert_ok(tld_family_add_staircases(&family, (int)cases[c][0], &test_error));
        assert_int_equal(family.count, cases[c][1]);
        for (size_t i = 0; i < family.count; i += 1 + family.count / 1000) {
            const tld_points *set = &family.members[i].points;
            assert_int_equal(set->count, cases[c][0]);
            for (const int64_t *p = set->coords; p < set->coords + 2 * set->count; p += 2)
                assert_true(has(set, p[0] - 1, p[1]) && has(set, p[0], p[1] - 1));
        }
        tld_family_clear(&family);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(polygons_are_as_many_as_koelman_found),
                                       cmocka_unit_test(staircases_are_the_partitions)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
