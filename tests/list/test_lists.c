/* Every method's list equals the brute-force list at its guaranteed radius, under every channel. */
#include <stdlib.h>
#include <string.h>

#include <toricld/channel.h>
#include <toricld/decode.h>

#include "base/random.h"
#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/list/decoder.h"
#include "tests/support/support.h"

#define MAX_N 128

static const struct {
    uint64_t q;
    const char *polytope;
    int64_t sides[3]; /* zeros for all of them */
    bool affine;
    size_t holes; /* this many random points are left out, so that S is not a box */
} cases[] = {
    {2, "0", {0}, false, 0},
    {3, "simplex:1,1", {0}, true, 0},
    {13, "simplex:1,1", {0}, false, 0},
    {16, "-1;1", {0}, false, 0},
    {25, "2;3", {14}, true, 0},
    {5, "2,1", {0}, false, 0},
    {7, "simplex:2,1", {0}, false, 0},
    {8, "simplex:2,1", {0}, false, 2},
    {9, "simplex:2,1", {6, 7}, false, 0},
    {8, "1,0;0,1;1,1", {0}, false, 0},
    {7, "1,0;0,1;1,1", {0}, true, 3},
    {8, "0,0;1,0;3,1", {0}, false, 0},
    {8, "0,0;1,0;3,1", {0}, false, 3},
    {11, "1,0;0,1;1,1", {8, 9}, false, 0},
    {11, "0,0;2,0;0,1", {10, 7}, true, 0},
    {7, "-1,-1;1,0;0,1", {0}, false, 0},
    {9, "0,2;1,1;2,0", {0}, false, 0},
    {7, "box:1,1", {0}, true, 0},
    {5, "simplex:3,1", {0}, false, 0},
    {4, "simplex:3,1", {0}, true, 1},
    {5, "1,0,0;0,1,0;0,0,1", {0}, false, 0},
};

static tld_code *make_code(size_t c)
{
    tld_code *box = test_code(cases[c].q, cases[c].polytope,
                              cases[c].sides[0] ? cases[c].sides : NULL, cases[c].affine),
             *code = NULL;
    bool erased[MAX_N] = {false};
    for (size_t i = 0; i < cases[c].holes; i++)
        erased[tld_seed_derive(c, i) % tld_code_length(box)] = true;
    assert_ok(tld_code_without(&code, box, erased, &test_error));
    tld_code_release(box);
    return code;
}

static size_t sizes_seen[3];

/* The last two words lie past the radius, so that empty lists occur. */
static void check_plan(size_t c, const tld_code *code, const tld_plan *plan, const tld_elem *words,
                       size_t count)
{
    size_t n = tld_code_length(code), radius = fmpz_get_ui(plan->radius);
    tld_decoder *decoder;
    test_use_cutoffs(c + plan->r);
    assert_ok(tld_decoder_make(&decoder, code, plan, &test_error));
    for (int trial = 0; trial < 7; trial++) {
        uint64_t seed = 1000 * c + 100 * (uint64_t)plan->method + 10 * (uint64_t)plan->r + trial;
        if (!test_takes(seed))
            continue;
        tld_solve_options solve = {.random_solution = trial != 5, .seed = seed};
        if (trial == 4 && plan->method == TLD_METHOD_AG && fmpz_cmp_ui(plan->equations, 150) <= 0)
            solve.solver = TLD_SOLVER_DENSE;
        tld_elem word[MAX_N];
        test_use_cutoffs(c + trial);
        tld_list list;
        memcpy(word, words + tld_seed_derive(seed, 0) % count * n, n * sizeof *word);
        assert_ok(tld_corrupt(word, code, trial % 5, radius + (trial >= 5), seed, &test_error));
        assert_ok(tld_decoder_run(&list, decoder, word, radius, &solve, &test_error));
        require(test_is_whole_list(&list, words, count, word, n, radius),
                "q=%lu %s %s r=%d, seed %lu", cases[c].q, cases[c].polytope,
                tld_method_name(plan->method), plan->r, seed);
        sizes_seen[list.count < 2 ? list.count : 2]++;
        tld_list_clear(&list);
    }
    tld_decoder_release(decoder);
}

static void lists_equal_brute_force(void **state)
{
    (void)state;
    tld_plan plan;
    tld_plan_init(&plan);
    for (size_t c = 0; c < COUNT(cases); c++) {
        size_t count, checked = 0;
        tld_code *code = make_code(c);
        tld_elem *words = test_all_codewords(&count, code);
        for (int i = 0; i < tld_method_count() * 3; i++) {
            assert_ok(tld_plan_make(&plan, tld_code_setting(code), i / 3, 1 + i % 3, NULL, NULL,
                                    &test_error));
            if (plan.guaranteed && fmpz_cmp_ui(plan.equations, 700) <= 0) {
                check_plan(c, code, &plan, words, count);
                checked++;
            }
        }
        require(checked > 0, "nothing is guaranteed for q=%lu %s", cases[c].q, cases[c].polytope);
        free(words);
        tld_code_release(code);
    }
    tld_plan_clear(&plan);
    assert_true(sizes_seen[0] > 0 && sizes_seen[1] > 0 && sizes_seen[2] > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(lists_equal_brute_force)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
