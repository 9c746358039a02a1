/* The user's index set, and the steps of a decode. */
#include <stdlib.h>
#include <string.h>

#include <toricld/bounds.h>
#include <toricld/channel.h>
#include <toricld/steps.h>
#include <toricld/worst_case.h>

#include "calc/methods/planner.h"
#include "study/study.h"
#include "tests/support/mixture.h"
#include "tests/support/system.h"

#define MOST_MONOMIALS 4000

/* A built-in set in the code's own coordinates where there is one, with monomials taken out and put
 * in at random. The caller clears it. */
static tld_points random_set(tld_study *plain, int r, uint64_t *seed)
{
    const tld_setting *setting = tld_study_setting(plain);
    int m = setting->domain.m;
    tld_plan plan;
    tld_index_set built = {.m = m};
    tld_points old, set;
    tld_plan_init(&plan);
    assert_ok(tld_plan_make(&plan, setting,
                            test_random(seed, 0, 2) ? TLD_METHOD_BEST : TLD_METHOD_PYRAMID, r, NULL,
                            NULL, &test_error));
    if (plan.exists && !plan.box_length && fmpz_cmp_si(plan.unknowns, MOST_MONOMIALS) < 0)
        assert_ok(tld_plan_index_set(&built, &plan, setting, &test_error));
    assert_ok(tld_index_set_points(&old, &built, true, &test_error));
    int64_t drop = test_random(seed, 0, 2) ? 30 : 4,
            more = old.count ? test_random(seed, 0, 3) : 40;
    assert_ok(tld_points_init(&set, m + 1, old.count + more + 1, &test_error));
    set.count = 1;
    for (size_t i = 0; i < old.count + more; i++) {
        int64_t *point = set.coords + set.count * (m + 1);
        point[m] = i < old.count ? old.coords[i * (m + 1) + m] : test_random(seed, 0, 3);
        for (int j = 0; j < m; j++)
            point[j] = (i < old.count ? old.coords[i * (m + 1) + j] : test_random(seed, 0, 2)) +
                       point[m] * setting->views[0].image.shift[j];
        set.count += i >= old.count || test_random(seed, 0, drop) > 0;
    }
    tld_points_clear(&old);
    tld_index_set_clear(&built);
    tld_plan_clear(&plan);
    return set;
}

static tld_study *study_with(tld_code_spec spec, const tld_points *monomials)
{
    tld_own_set *set;
    tld_study *study;
    assert_ok(tld_own_set_new(&set, monomials, &test_error));
    spec.index_set = set;
    assert_ok(tld_study_new(&study, &spec, NULL, &test_error));
    tld_own_set_free(set);
    return study;
}

/* Each Hasse derivative of an order below r is 0 at each node. */
static bool vanishes(const tld_interpolant *Q, int r)
{
    int count = Q->nodes.m;
    for (size_t i = 0; i < Q->nodes.count; i++) {
        tld_elem point[TLD_MAX_DIM + 1];
        int orders[TLD_MAX_DIM + 1] = {0};
        for (int j = 0; j < count; j++)
            point[j] = (tld_elem)Q->nodes.coords[i * count + j];
        do {
            tld_elem sum = 0;
            for (const int64_t *term = Q->terms.coords;
                 term < Q->terms.coords + Q->terms.count * Q->terms.m; term += Q->terms.m)
                sum = tld_field_add(
                    Q->field, sum,
                    tld_field_mul(Q->field, (tld_elem)term[0],
                                  test_derivative(Q->field, term + 1, orders, point, count)));
            if (sum != 0)
                return false;
        } while (test_next_orders(orders, count, r));
    }
    return true;
}

/* Decodes a word at the guarantee, or else at a random radius. Says whether that was complete. */
static bool decode_in_steps(tld_study *study, const char *method, int r, test_mixture *x)
{
    const tld_code *code;
    tld_plan plan;
    tld_decoding *decoding;
    tld_steps *steps;
    tld_list list;
    tld_elem word[TEST_MIXTURE_LENGTH], message[TEST_MIXTURE_LENGTH];
    tld_solve_options solve = {.random_solution = x->random % 3,
                               .seed = x->random,
                               .solver = x->random % 5 ? TLD_SOLVER_STRUCTURED : TLD_SOLVER_DENSE};
    tld_decode_request request = {.size = sizeof request, .method = method, .r = r};
    assert_ok(tld_study_code(&code, study, &test_error));
    tld_plan_init(&plan);
    assert_ok(tld_study_plan(&plan, study, &request, &test_error));
    int64_t errors =
        plan.guaranteed ? *plan.radius : test_random(&x->random, 0, (int64_t)code->n / 2);
    bool complete = plan.guaranteed,
         exists = plan.exists && fmpz_cmp_si(plan.unknowns, MOST_MONOMIALS) < 0;
    tld_plan_clear(&plan);
    if (!exists)
        return false;
    request.errors = &errors;
    assert_ok(tld_random_message(message, code, x->random, &test_error));
    assert_ok(tld_encode(word, code, message, &test_error));
    assert_ok(tld_corrupt(word, code,
                          (tld_channel)test_random(&x->random, 0, TLD_CHANNEL_TWO_CODEWORDS),
                          errors, 1, &test_error));
    assert_ok(tld_decoding_new(&decoding, study, NULL, &request, &test_error));
    assert_ok(tld_decoding_steps(&steps, decoding, word, &solve, &test_error));
    assert_ok(tld_decoding_run(&list, decoding, word, &solve, &test_error));
    /* On a curve, only the value is a derivative in the plain sense. */
    require(vanishes(steps->Q, method && strcmp(method, "ag") == 0 ? 1 : r) &&
                (steps->Q->terms.count > 0) == (steps->Q->dimension > 0),
            "%s: Q", x->text);
    require(list.complete == complete && steps->kept.complete == complete &&
                (method || list.count == steps->kept.count),
            "%s: the lists differ", x->text);
    size_t count;
    tld_elem *all = test_all_codewords(&count, code);
    require(!complete || (test_is_whole_list(&list, all, count, word, code->n, errors) &&
                          test_is_whole_list(&steps->kept, all, count, word, code->n, errors)),
            "%s: the list is not whole", x->text);
    free(all);
    tld_list_clear(&list);
    tld_steps_free(steps);
    tld_decoding_free(decoding);
    return complete;
}

static void q_vanishes_for_every_method(void **state)
{
    (void)state;
    static const char *const methods[] = {"pyramid", "layered", "best", "subfield", "ag"};
    size_t whole = 0;
    for (uint64_t round = 0; round < test_rounds(500); round++) {
        test_mixture x;
        tld_study *study = NULL;
        test_mixture_init(&x, 70000 + round, 2000);
        if (tld_study_new(&study, &x.spec, NULL, NULL) == TLD_OK)
            whole += decode_in_steps(study, methods[round % 5], 1 + (int)(round / 5 % 3), &x);
        tld_study_free(study);
        test_mixture_clear(&x);
    }
    assert_true(whole >= test_rounds(150));
}

static void check_worst_case(tld_study *study, int r, const char *text)
{
    const tld_code *code;
    tld_worst_case *w;
    test_system system;
    assert_ok(tld_study_code(&code, study, &test_error));
    assert_ok(tld_study_worst_case(
        &w, study,
        &(tld_worst_case_request){.size = sizeof(tld_worst_case_request), .r = r, .seconds = 0.003},
        &test_error));
    test_system_init(&system, code, &w->plan);
    bool is_small = system.monomials.count < 150 &&
                    system.monomials.coords[system.monomials.count * system.monomials.m - 1] < 8;
    require(*w->plan.radius <= *w->lower &&
                (!w->word || !is_small || test_system_fails(&system, w->word, w->coefficients)),
            "%s: the witness", text);
    test_system_clear(&system);
    tld_worst_case_free(w);
}

/* The zero bound is what is left of a radius once the count is taken out of the way. */
static void check_limiting(const tld_code_spec *spec, tld_study *study, tld_points *set, int r,
                           const char *text)
{
    tld_bounds *before, *after;
    tld_bounds_request request = {.size = sizeof request, .rs = &(int64_t){r}, .r_count = 1};
    assert_ok(tld_study_bounds(&before, study, &request, &test_error));
    const tld_bounds_row *row = tld_bounds_at(before, 0);
    size_t kept = 0, named = 0, bytes = set->m * sizeof(int64_t);
    assert_ok(tld_points_sort(set, &test_error));
    for (size_t i = 0; i < set->count; i++) {
        bool is_named = false;
        for (size_t at = 0; at < row->limiting.count; at++)
            is_named |=
                memcmp(row->limiting.coords + at * set->m, set->coords + i * set->m, bytes) == 0;
        named += is_named;
        if (!is_named)
            memmove(set->coords + kept++ * set->m, set->coords + i * set->m, bytes);
    }
    require(named == row->limiting.count, "%s: a limiting monomial is not in the set", text);
    if (named > 0 && (set->count = kept) > 0) {
        tld_study *less = study_with(*spec, set);
        assert_ok(tld_study_bounds(&after, less, &request, &test_error));
        const tld_bounds_row *later = tld_bounds_at(after, 0);
        require(*later->radius > *row->radius || (later->note && strstr(later->note, "count")),
                "%s: %ld stays %ld", text, *row->radius, *later->radius);
        require(!later->note || !strstr(later->note, "zero bound fails"),
                "%s: the zero bound still fails", text);
        tld_bounds_free(after);
        tld_study_free(less);
    }
    tld_bounds_free(before);
}

static void random_sets_give_whole_lists(void **state)
{
    (void)state;
    size_t whole = 0, unnested = 0;
    for (uint64_t round = 0; round < test_rounds(1200); round++) {
        test_mixture x;
        tld_study *plain = NULL;
        int r = 1 + (int)(round % 2);
        test_mixture_init(&x, 90000 + round, 2000);
        if (tld_study_new(&plain, &x.spec, NULL, NULL) == TLD_OK &&
            !plain->setting->views[0].wraps && plain->setting->k[0] > 1) {
            tld_points set = random_set(plain, r, &x.random);
            tld_study *study = study_with(x.spec, &set);
            bool complete = decode_in_steps(study, NULL, r, &x);
            whole += complete;
            unnested += complete && !study->setting->own->is_nested;
            if (round % 3 == 0)
                check_worst_case(study, r, x.text);
            check_limiting(&x.spec, study, &set, r, x.text);
            tld_study_free(study);
            tld_points_clear(&set);
        }
        tld_study_free(plain);
        test_mixture_clear(&x);
    }
    require(whole >= test_rounds(80) && unnested >= test_rounds(20),
            "%zu were complete, and %zu of those not nested", whole, unnested);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(q_vanishes_for_every_method),
        cmocka_unit_test(random_sets_give_whole_lists),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
