/* The radii of the multistage method, and the bound on a row's equations that they rest on. */
#include <stdlib.h>
#include <string.h>

#include <toricld/families.h>

#include "calc/methods/planner.h"
#include "calc/radius/stage_bound.h"
#include "decode/code/code.h"
#include "tests/support/support.h"

#define MAX_S 9
#define MAX_R 7

static int64_t radius_of(const tld_setting *setting, int r)
{
    tld_plan plan;
    tld_plan_init(&plan);
    assert_ok(tld_plan_make(&plan, setting, TLD_METHOD_MULTISTAGE, r, NULL, NULL, &test_error));
    int64_t radius = plan.guaranteed ? fmpz_get_si(plan.radius) : -1;
    tld_plan_clear(&plan);
    return radius;
}

static void the_reference_radii_are_reached(void **state)
{
    (void)state;
    test_table table;
    test_table_open(&table, "multistage-radii.tsv");
    while (test_table_next(&table)) {
        int64_t sides[3];
        int m = 0;
        for (char *at = table.cells[0]; *at; at += *at == ',')
            sides[m++] = strtol(at, &at, 10);
        tld_points set = {0};
        tld_polytope *P = table.cells[1][0] == 'h' ? NULL : test_polytope(table.cells[1]);
        if (!P)
            assert_ok(tld_hyperbolic_monomials(
                &set, m, sides, strtol(strchr(table.cells[1], ',') + 1, NULL, 10), &test_error));
        tld_code_spec spec = {
            .q = 251, .polytope = P, .monomials = P ? NULL : &set, .sides = sides};
        tld_study *study;
        assert_ok(tld_study_new(&study, &spec, NULL, &test_error));
        const tld_setting *setting = tld_study_setting(study);
        assert_true(P || (long)set.count == test_table_long(&table, 2));
        assert_int_equal(radius_of(setting, 1), test_table_long(&table, 3));
        for (int i = 0; i < 3; i++)
            require(radius_of(setting, 8 << i) >= test_table_long(&table, 5 + i), "%s at r = %d",
                    table.cells[1], 8 << i);
        tld_study_free(study);
        tld_polytope_free(P);
        tld_points_clear(&set);
    }
}

/* `at` counts the codewords at each distance from a word. Each is given a value of its own, which
 * makes the most equations. */
static void check_row(tld_row_bounds *rows, const int64_t *at, size_t *tight)
{
    int64_t nearest = 0, delta = rows->delta;
    while (at[nearest] == 0)
        nearest++;
    for (int64_t rho = (delta + 1) / 2; rho <= delta; rho++)
        for (int r = 1; r <= MAX_R; r++) {
            tld_share shares[MAX_R + 1];
            size_t count = tld_row_shares(shares, rows, rho, r);
            int64_t v = nearest < rho ? FLINT_MAX(rho, delta - nearest) : rho, equations = 0;
            for (int64_t e = 0; e < rho; e++)
                equations += at[e] * tld_equations_at(tld_multiplicity(v - e, r, delta));
            while (count > 1 && shares[count - 1].v > v)
                count--;
            require(count == 0 || equations <= shares[count - 1].equations,
                    "s=%ld delta=%ld rho=%ld r=%d: %ld equations", rows->s, delta, rho, r,
                    equations);
            *tight += count > 0 && at[nearest] > 1 && equations > 0 &&
                      equations == shares[count - 1].equations;
        }
}

static void no_word_has_more_equations_than_its_share(void **state)
{
    (void)state;
    static const struct {
        uint64_t q;
        const char *polytope;
        int64_t sides[3], delta;
    } cases[] = {{5, "0", {5}, 5},
                 {5, "simplex:1,1", {5}, 4},
                 {5, "simplex:1,2", {5}, 3},
                 {4, "simplex:1,1", {4}, 3},
                 {7, "simplex:1,1", {5}, 4},
                 {2, "simplex:3,1", {2, 2, 2}, 4},
                 {3, "simplex:2,1", {3, 3}, 6},
                 {3, "box:1,1", {3, 3}, 4}};
    static tld_row_bounds rows;
    size_t tight = 0;
    for (size_t c = 0; c < COUNT(cases); c++) {
        tld_code *code = test_code(cases[c].q, cases[c].polytope, cases[c].sides, true);
        size_t count, s = tld_code_length(code), place = 0;
        tld_elem *words = test_all_codewords(&count, code), word[MAX_S] = {0};
        rows = (tld_row_bounds){.s = (int64_t)s, .delta = cases[c].delta};
        while (place < s) {
            int64_t at[MAX_S + 1] = {0};
            for (const tld_elem *w = words; w < words + count * s; w += s) {
                size_t distance = 0;
                for (size_t i = 0; i < s; i++)
                    distance += w[i] != word[i];
                at[distance]++;
            }
            check_row(&rows, at, &tight);
            for (place = 0; place < s && ++word[place] == cases[c].q; place++)
                word[place] = 0;
        }
        free(words);
        tld_code_release(code);
    }
    assert_true(tight > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_reference_radii_are_reached),
                                       cmocka_unit_test(no_word_has_more_equations_than_its_share)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
