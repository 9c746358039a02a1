/* What must hold between the radii of related codes, and between budgets. */
#include <string.h>

#include <toricld/decode.h>

#include "base/work.h"
#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/list/decoder.h"
#include "tests/support/support.h"

#define METHODS TLD_METHOD_EXHAUSTIVE

static long radius(const tld_code *code, tld_method method, int r)
{
    tld_plan plan;
    tld_plan_init(&plan);
    assert_ok(tld_plan_make(&plan, tld_code_setting(code), method, r, NULL, NULL, &test_error));
    long value = fmpz_get_si(plan.radius);
    tld_plan_clear(&plan);
    return value;
}

typedef struct {
    uint64_t q;
    int m;
    size_t count;
    int64_t coords[15], sides[3];
    bool affine;
} sample;

static sample draw(int seed)
{
    const uint64_t fields[] = {16, 23, 43, 9, 11};
    uint64_t random = seed;
    sample s = {.q = fields[seed % 5], .m = seed % 5 < 3 ? 2 : 3, .affine = seed % 7 == 0};
    s.count = test_random(&random, 2, 5);
    for (size_t i = 0; i < s.count * s.m; i++)
        s.coords[i] = test_random(&random, 0, s.m == 2 ? 4 : 1 + seed % 2);
    for (int j = 0; j < s.m; j++)
        s.sides[j] = (int64_t)s.q - 1 - (seed % 3 ? 0 : test_random(&random, 0, 3));
    return s;
}

/* With coordinate j moved to place j + turn, backwards if `mirror`. */
static tld_code *make(const sample *s, int turn, bool mirror)
{
    sample moved = *s;
    for (int j = 0; j < s->m; j++) {
        int to = ((mirror ? s->m - j : j) + turn) % s->m;
        moved.sides[to] = s->sides[j];
        for (size_t i = 0; i < s->count; i++)
            moved.coords[i * s->m + to] = s->coords[i * s->m + j];
    }
    tld_polytope *P;
    tld_code *code;
    assert_ok(
        tld_polytope_from_points(&P, &(tld_points){s->m, s->count, moved.coords}, &test_error));
    assert_ok(tld_code_make(
        &code,
        &(tld_code_spec){.q = s->q, .polytope = P, .sides = moved.sides, .affine = s->affine},
        &test_error));
    tld_polytope_free(P);
    return code;
}

static void the_order_of_coordinates_does_not_matter(void **state)
{
    (void)state;
    for (int seed = 0; seed < (int)test_rounds(40); seed++) {
        sample s = draw(seed);
        tld_code *given = make(&s, 0, false), *other = make(&s, 1, s.m == 3 && seed % 4 < 2);
        for (int method = 0; method < METHODS; method++)
            require(radius(given, method, 2 + seed % 2) == radius(other, method, 2 + seed % 2),
                    "seed %d, %s", seed, tld_method_name(method));
        tld_code_release(given);
        tld_code_release(other);
    }
    tld_code *code = test_code(43, "0,0;2,0;0,1", NULL, false);
    assert_int_equal(radius(code, TLD_METHOD_PYRAMID, 3), 755);
    tld_code_release(code);
}

/* The erasures are scattered, or with `together` fill the first hyperplanes. */
static tld_code *erase(const tld_code *code, long erasures, bool together, uint64_t random)
{
    bool erased[2048] = {false};
    tld_code *punctured;
    for (long done = 0; done < erasures;) {
        int64_t at = together ? done : test_random(&random, 0, (int64_t)tld_code_length(code) - 1);
        done += !erased[at];
        erased[at] = true;
    }
    assert_ok(tld_code_without(&punctured, code, erased, &test_error));
    return punctured;
}

static void an_erasure_costs_at_most_one_error(void **state)
{
    (void)state;
    for (int seed = 0; seed < (int)test_rounds(60); seed++) {
        sample s = draw(seed);
        uint64_t random = seed;
        tld_code *code = make(&s, 0, false);
        for (int method = 0; method < METHODS; method++) {
            int r = 1 + seed / 5 % 3;
            long whole = radius(code, method, r);
            if (whole < 1)
                continue;
            long erasures = seed % 2 ? 1 : test_random(&random, 1, whole);
            tld_code *punctured = erase(code, erasures, seed % 4 == 0, random);
            require(radius(punctured, method, r) >= whole - erasures, "seed %d, %s", seed,
                    tld_method_name(method));
            tld_code_release(punctured);
        }
        tld_code_release(code);
    }
    tld_code *code = test_code(32, "0,0;1,1;5,4", NULL, false), *less = erase(code, 1, true, 0);
    assert_int_equal(radius(code, TLD_METHOD_BEST, 1), 539);
    assert_true(radius(less, TLD_METHOD_BEST, 1) >= 538);
    tld_code_release(less);
    tld_code_release(code);
    /* Here the least rational lambda falls with n, and its zero bound rises. */
    code = test_code(23, "0,1;4,4;4,2", (int64_t[]){22, 19}, false);
    less = erase(code, 8, false, 1626);
    assert_true(radius(less, TLD_METHOD_FINE, 2) >= radius(code, TLD_METHOD_FINE, 2) - 8);
    tld_code_release(less);
    tld_code_release(code);
}

static void a_plan_serves_only_its_setting(void **state)
{
    (void)state;
    tld_code *code = test_code(8, "simplex:2,1", NULL, false);
    tld_code *others[] = {erase(code, 14, false, 1), erase(code, 1, false, 1),
                          test_code(9, "simplex:2,1", (int64_t[]){7, 7}, false),
                          test_code(8, "simplex:2,1", (int64_t[]){7, 7}, true),
                          test_code(8, "simplex:2,2", NULL, false)};
    tld_plan plan;
    tld_decoder *decoder = NULL;
    tld_plan_init(&plan);
    for (size_t i = 0; i < METHODS * COUNT(others); i++) {
        assert_ok(
            tld_plan_make(&plan, tld_code_setting(code), i % METHODS, 2, NULL, NULL, &test_error));
        assert_refused(tld_decoder_make(&decoder, others[i / METHODS], &plan, &test_error),
                       TLD_ERROR_INPUT, "another code");
    }
    tld_code *twin = test_code(8, "simplex:2,1", NULL, false);
    assert_ok(tld_decoder_make(&decoder, twin, &plan, &test_error));
    tld_decoder_release(decoder);
    tld_plan_clear(&plan);
    for (size_t i = 0; i < COUNT(others); i++)
        tld_code_release(others[i]);
    tld_code_release(twin);
    tld_code_release(code);
}

/* A plan that was cut short says so, and has the index set that it counted. */
static void every_budget_gives_a_sound_plan(void **state)
{
    (void)state;
    tld_code *code = test_code(43, "0,1;3,0;2,2", NULL, false);
    const tld_setting *setting = tld_code_setting(code);
    tld_plan plan;
    tld_plan_init(&plan);
    for (int method = 0; method < TLD_METHOD_SUBFIELD; method++) {
        long full = radius(code, method, 3), cut = 0;
        for (int64_t steps = 0; steps < TLD_SECOND / 20; steps = 3 * steps / 2 + 9000) {
            tld_budget budget = {.steps = steps};
            tld_index_set set;
            tld_index_set_init(&set, 0);
            assert_ok(tld_plan_make(&plan, setting, method, 3, NULL, &budget, &test_error));
            assert_ok(tld_plan_index_set(&set, &plan, setting, &test_error));
            require(budget.steps >= 0 && budget.ran_out == (strstr(plan.note, "ran out") != NULL) &&
                        (strstr(plan.note, "at least") ? *plan.unknowns <= (slong)set.size
                                                       : fmpz_equal_ui(plan.unknowns, set.size)) &&
                        plan.guaranteed &&
                        (budget.ran_out ? *plan.radius <= full : *plan.radius == full),
                    "%s within %ld steps", tld_method_name(method), steps);
            cut += budget.ran_out;
            tld_index_set_clear(&set);
        }
        assert_true(cut > 0);
    }
    tld_plan_clear(&plan);
    tld_code_release(code);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_order_of_coordinates_does_not_matter),
        cmocka_unit_test(an_erasure_costs_at_most_one_error),
        cmocka_unit_test(a_plan_serves_only_its_setting),
        cmocka_unit_test(every_budget_gives_a_sound_plan),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
