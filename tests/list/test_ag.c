/* The ag method: its counts, its radii, and decodes too long to enumerate. */
#include <stdlib.h>
#include <string.h>

#include <toricld/trial.h>

#include "calc/methods/planner.h"
#include "calc/radius/tower.h"
#include "decode/code/code.h"
#include "decode/experiment/trial.h"
#include "tests/support/support.h"

static void radii_reach_the_reference(void **state)
{
    (void)state;
    test_table table;
    tld_plan plan;
    test_table_open(&table, "ag-radii.tsv");
    tld_plan_init(&plan);
    while (test_table_next(&table)) {
        int64_t sides[TLD_MAX_DIM];
        char *at = table.cells[0];
        for (int j = 0; *at; at += *at == ',')
            sides[j++] = strtol(at, &at, 10);
        tld_code *code = test_code(251, table.cells[1], sides, true);
        assert_ok(tld_plan_make(&plan, tld_code_setting(code), TLD_METHOD_AG,
                                (int)test_table_long(&table, 2), NULL, NULL, &test_error));
        require(fmpz_get_si(plan.radius) >= test_table_long(&table, 3), "%s %s r=%s",
                table.cells[0], table.cells[1], table.cells[2]);
        tld_code_release(code);
    }
    tld_plan_clear(&plan);
}

/* The weights are distinct, the count is the size of the list, and a cheaper count is no larger. */
static void check_tower(const tld_tower *tower, int64_t limit, int seed)
{
    const fmpz bound = limit;
    tld_index_set set;
    fmpz_t count;
    double steps = 0;
    size_t bottom = 0;
    bool *seen = calloc(limit, sizeof *seen);
    require(seen, "out of memory");
    tld_index_set_init(&set, 0);
    fmpz_init(count);
    assert_ok(tld_tower_index_set(&set, tower, &bound, &test_error));
    for (const tld_fibre *f = set.fibres; f < set.fibres + set.count && !f->power; f++)
        for (size_t e = 0; e < f->length; e++, bottom++) {
            int64_t weight = (int64_t)e * tower->weights[0];
            for (int j = 1; j < tower->m; j++)
                weight += f->exponent[j] * tower->weights[j];
            require(weight < limit && !seen[weight], "seed %d", seed);
            seen[weight] = true;
        }
    require(limit < 2 * *tower->gaps || (int64_t)bottom == limit - *tower->gaps, "seed %d", seed);
    for (int i = 0; i < 2 * 8; i++) {
        bool exact = tld_tower_count(count, &steps, tower, &bound, i % 2, 1 << (i / 2 * 4));
        int order = fmpz_cmp_ui(count, i % 2 ? set.size : bottom);
        require(exact ? order == 0 : order <= 0 && i < 14, "seed %d, count %d", seed, i);
    }
    tld_index_set_clear(&set);
    fmpz_clear(count);
    free(seen);
}

static void counts_equal_lists(void **state)
{
    (void)state;
    for (int seed = 1; seed <= (int)test_rounds(300); seed++) {
        uint64_t random = seed;
        int m = 1 + seed % 4;
        int64_t sides[4], n = 1;
        char polytope[32];
        for (int j = 0; j < m; j++)
            n *= sides[j] = test_random(&random, 2, m < 3 ? 60 : 10);
        snprintf(polytope, sizeof polytope, "simplex:%d,1", m);
        tld_code *code = test_code(61, polytope, sides, true);
        const tld_view *view = tld_code_setting(code)->views;
        tld_tower tower;
        assert_true(tld_tower_init(&tower, view, view->orders[seed % view->order_count]));
        check_tower(&tower, test_random(&random, 1, 5 * n), seed);
        tld_tower_clear(&tower);
        tld_code_release(code);
    }
}

static void guarantees_hold_under_every_channel(void **state)
{
    (void)state;
    static const struct {
        uint64_t q;
        const char *polytope;
        int64_t sides[3];
        bool affine;
        int r, holes;
    } cases[] = {
        {251, "simplex:2,2", {15, 15}, false, 4, 0}, {256, "simplex:2,2", {16, 12}, true, 3, 0},
        {81, "box:1,3", {9, 18}, true, 4, 0},        {125, "0,0;2,1;1,2", {15, 10}, false, 3, 20},
        {7, "simplex:3,1", {7, 7, 7}, true, 2, 0},   {64, "simplex:3,1", {4, 6, 8}, false, 3, 11},
        {27, "simplex:3,1", {6, 6, 6}, true, 3, 0},  {16, "0,0;1,0;5,1", {15, 15}, false, 2, 3},
        {65537, "simplex:2,1", {9, 9}, false, 3, 0}, {1 << 17, "simplex:2,1", {4, 4}, true, 2, 0},
    };
    tld_plan plan;
    tld_plan_init(&plan);
    for (size_t c = 0; c < COUNT(cases); c++) {
        bool erased[512] = {false};
        tld_code *box = test_code(cases[c].q, cases[c].polytope, cases[c].sides, cases[c].affine),
                 *code;
        uint64_t random = c;
        for (int i = 0; i < cases[c].holes; i++)
            erased[test_random(&random, 0, (int64_t)tld_code_length(box) - 1)] = true;
        assert_ok(tld_code_without(&code, box, erased, &test_error));
        assert_ok(tld_plan_make(&plan, tld_code_setting(code), TLD_METHOD_AG, cases[c].r, NULL,
                                NULL, &test_error));
        int64_t radius = fmpz_get_si(plan.radius);
        require(5 * radius > (int64_t)tld_code_length(code), "case %zu: radius %ld", c, radius);
        for (tld_channel channel = 0; channel <= TLD_CHANNEL_WORST; channel++) {
            tld_experiment x = {
                .channel = channel, .trials = 2, .seed = c, .solve.random_solution = true};
            tld_outcome outcome;
            assert_ok(tld_trial_run(&outcome, code, &plan, &x, &radius, 1, &test_error));
            require(outcome.points->recovered == 2, "case %zu, %s", c, tld_channel_name(channel));
            tld_outcome_release(&outcome);
        }
        tld_code_release(code);
        tld_code_release(box);
    }
    tld_plan_clear(&plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(radii_reach_the_reference),
                                       cmocka_unit_test(counts_equal_lists),
                                       cmocka_unit_test(guarantees_hold_under_every_channel)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
