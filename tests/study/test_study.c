/* What the program answers, asked of the library alone. */
#include <stdlib.h>
#include <string.h>

#include <toricld/decoding.h>
#include <toricld/formats.h>
#include <toricld/monitor.h>
#include <toricld/sizing.h>
#include <toricld/statement.h>
#include <toricld/text.h>

#include "calc/methods/planner.h"
#include "study/choose.h"
#include "tests/support/mixture.h"

static void bounds_share_their_request(void **state)
{
    (void)state;
    tld_study *study = test_study(32, "simplex:2,2", NULL);
    tld_bounds *bounds;
    tld_bounds_request request = {.size = sizeof request,
                                  .methods = (const char *[]){"best", "theorem-3.2"},
                                  .method_count = 2,
                                  .rs = (int64_t[]){1, 2},
                                  .r_count = 2};
    assert_ok(tld_study_bounds(&bounds, study, &request, &test_error));
    assert_int_equal(tld_bounds_count(bounds), 4);
    assert_int_equal(*tld_bounds_at(bounds, 1)->radius, 508);
    assert_int_equal(*tld_bounds_plan(bounds, 1)->t, 453);
    assert_int_equal(*tld_bounds_at(bounds, 2)->radius, 399);
    assert_int_equal(*tld_bounds_at(bounds, 2)->proved, 278);
    assert_null(tld_bounds_plan(bounds, 2));
    tld_bounds_free(bounds);

    /* An older caller's request ends earlier, and a newer one's later. */
    request.size = offsetof(tld_bounds_request, rs);
    assert_ok(tld_study_bounds(&bounds, study, &request, &test_error));
    assert_int_equal(tld_bounds_count(bounds), 8);
    tld_bounds_free(bounds);
    struct {
        tld_bounds_request known;
        int64_t newer;
    } longer = {{.size = sizeof longer}, 1};
    assert_refused(tld_study_bounds(&bounds, study, &longer.known, &test_error), TLD_ERROR_INPUT,
                   "more than this version");
    assert_refused(tld_study_ranges(&bounds, study, &(tld_bounds_request){0}, &test_error),
                   TLD_ERROR_INPUT, "size");
    tld_study_free(study);
}

static void statements_and_sizes(void **state)
{
    (void)state;
    tld_study *study = test_study(32, "simplex:2,2", NULL);
    tld_statement *s;
    assert_ok(tld_study_statement(&s, study, "theorem-3.3", 0, NULL, NULL, &test_error));
    assert_true(s->kind == TLD_ON_RADIUS && *s->claim.radius == 80 && *s->claim.lambda == 11);
    tld_statement_free(s);
    assert_refused(tld_study_statement(&s, study, "2.1", 0, NULL, NULL, &test_error),
                   TLD_ERROR_INPUT, "leading");

    tld_plan plan;
    tld_sizing *sizing;
    tld_plan_init(&plan);
    assert_ok(tld_study_plan(
        &plan, study, &(tld_decode_request){sizeof(tld_decode_request), .r = 2}, &test_error));
    assert_int_equal(plan.method, TLD_METHOD_BEST);
    tld_sizing_request request = {
        .size = sizeof request, .trials = 1000, .channels = 1, .budget = 1};
    for (int shrink = 0; shrink < 2; shrink++) {
        request.may_shrink = shrink;
        assert_ok(tld_study_size_trials(&sizing, study, &plan, &request, &test_error));
        assert_int_equal(sizing->refusal.status, shrink ? TLD_OK : TLD_ERROR_LIMIT);
        assert_int_equal(sizing->trials > 0, shrink);
        assert_true(!shrink || sizing->work * (double)tld_trial_decodes(961, sizing->trials) <= 1);
        assert_true(!shrink ||
                    sizing->work * (double)tld_trial_decodes(961, sizing->trials + 1) > 1);
        free(sizing);
    }
    tld_plan_clear(&plan);
    tld_study_free(study);
}

/* No plan with an index set that reaches the radius is estimated to be quicker. */
static void the_cheapest_plan_is_the_quickest(void **state)
{
    (void)state;
    tld_study *study = test_study(16, "0,0;2,0;0,1", NULL);
    const tld_setting *setting = tld_study_setting(study);
    const tld_solve_options solve = {0};
    tld_plan cheapest, other;
    tld_cost least, cost;
    bool found;
    tld_plan_init(&cheapest);
    tld_plan_init(&other);
    tld_goal goal = {.kind = TLD_GOAL_RADIUS,
                     .setting = setting,
                     .seconds = TLD_MAX_SECONDS,
                     .solve = &solve,
                     .methods = (1U << 5) - 1};
    for (fmpz errors = 40; errors <= 100; errors += 30) {
        goal.errors = errors;
        assert_ok(tld_choose(&cheapest, &found, &goal, &test_error));
        assert_ok(tld_plan_cost(&least, &cheapest, setting, &solve, &test_error));
        assert_true(found && *cheapest.radius >= errors &&
                    tld_method_about(cheapest.method)->of_paper);
        for (int i = 0; i < 5 * 6; i++) {
            assert_ok(tld_plan_make(&other, setting, i % 5, 1 + i / 5, NULL, NULL, &test_error));
            assert_ok(tld_plan_cost(&cost, &other, setting, &solve, &test_error));
            require(*other.radius < errors || cost.work >= least.work, "%ld errors, plan %d",
                    errors, i);
        }
    }
    const tld_method only = TLD_METHOD_SUBFIELD;
    goal.methods = 1U << only;
    goal.errors = 224;
    assert_ok(tld_choose(&cheapest, &found, &goal, &test_error));
    assert_true(!found && cheapest.method == only && cheapest.guaranteed && cheapest.r > 1);
    tld_plan_clear(&other);
    tld_plan_clear(&cheapest);
    tld_study_free(study);
}

/* The distance of a codeword from a word, on the positions that are not erased. */
static size_t distance_between(const tld_elem *a, const tld_elem *b, const bool *erased, size_t n)
{
    size_t distance = 0;
    for (size_t i = 0; i < n; i++)
        distance += a[i] != b[i] && !(erased && erased[i]);
    return distance;
}

static void check_erased_word(test_mixture *x, tld_study *study, const tld_elem *words,
                              size_t count, size_t n)
{
    tld_elem word[TEST_MIXTURE_LENGTH];
    bool erased[TEST_MIXTURE_LENGTH], ambiguous = false;
    int64_t left = 0;
    for (size_t i = 0; i < n; i++) {
        left += !(erased[i] = test_random(&x->random, 0, 5) == 0);
        word[i] = test_random(&x->random, 0, 2)
                      ? words[(count - 1) * n + i]
                      : (tld_elem)test_random(&x->random, 0, (int64_t)x->spec.q - 1);
    }
    int64_t errors = test_random(&x->random, 0, left / 2);
    size_t close = 0;
    for (size_t c = 0; c < count; c++) {
        ambiguous |= c > 0 && distance_between(words + c * n, words, erased, n) == 0;
        close += distance_between(words + c * n, word, erased, n) <= (size_t)errors;
    }
    tld_decoding *decoding = NULL;
    tld_list list = {0};
    tld_decode_request request = {.size = sizeof request, .errors = &errors};
    bool refused = tld_decoding_new(&decoding, study, erased, &request, &test_error) != TLD_OK;
    require(refused == ambiguous, "%s: %s", x->text, refused ? test_error.message : "not refused");
    if (refused)
        return;
    assert_ok(tld_decoding_run(&list, decoding, word, NULL, &test_error));
    require(list.complete && list.count == close, "%s: %zu codewords, not %zu", x->text, list.count,
            close);
    for (const tld_entry *e = list.entries; e < list.entries + list.count; e++)
        require(memmem(words, count * n * sizeof *word, e->codeword, n * sizeof *word) &&
                    e->distance == distance_between(e->codeword, word, erased, n),
                "%s", x->text);
    tld_list_clear(&list);
    tld_decoding_free(decoding);
}

static void mixtures_with_erasures(void **state)
{
    (void)state;
    for (uint64_t seed = 5001; seed <= 5600; seed++) {
        test_mixture x;
        tld_study *study = NULL;
        test_mixture_init(&x, seed, 2500);
        if (tld_study_new(&study, &x.spec, NULL, &test_error) == TLD_OK) {
            const tld_code *code;
            const tld_summary *summary;
            assert_ok(tld_study_summary(&summary, study, &test_error));
            assert_ok(tld_study_code(&code, study, &test_error));
            size_t count, n = tld_code_length(code), distance = n;
            tld_elem *words = test_all_codewords(&count, code);
            for (size_t c = 1; c < count; c++)
                distance = FLINT_MIN(distance, distance_between(words + c * n, words, NULL, n));
            require(summary->distance_exact && *summary->distance_bound == (fmpz)distance, "%s",
                    x.text);
            check_erased_word(&x, study, words, count, n);
            free(words);
        }
        require(study || !x.independent, "%s: %s", x.text, test_error.message);
        tld_study_free(study);
        test_mixture_clear(&x);
    }
}

/* A search in GF(3^19) takes hundreds of times longer than in a field with tables. */
static void large_fields_count_their_products(void **state)
{
    (void)state;
    tld_study *small = test_study(59049, "0,0;4,1;1,4", (int64_t[]){20, 36});
    tld_study *large = test_study(1162261467, "0,0;4,1;1,4", (int64_t[]){20, 36});
    assert_true(tld_distance_setup_steps(tld_study_setting(large)) >
                100 * tld_distance_setup_steps(tld_study_setting(small)));
    tld_study_free(small);
    tld_study_free(large);
}

static void a_radius_is_accepted_if_a_time_reaches_it(void **state)
{
    (void)state;
    static const char *const polytopes[] = {"box:4,4",
                                            "simplex:2,2",
                                            "0,0;2,1;1,2",
                                            "simplex:1,5",
                                            "1,0;2,0;3,1;2,2;0,2;0,1",
                                            "0,0,0;1,0,0;0,2,0;1,1,1"};
    static const uint64_t fields[] = {16, 11, 27, 8};
    static const double budgets[] = {10, 0.01, 300, 0.3, 0.001};
    tld_plan plan;
    tld_plan_init(&plan);
    for (size_t round = 0; round < test_rounds(24); round++) {
        tld_study *study = test_study(fields[round / COUNT(polytopes) % COUNT(fields)],
                                      polytopes[round % COUNT(polytopes)], NULL);
        tld_decode_request request = {.size = sizeof request,
                                      .seconds = budgets[round % COUNT(budgets)]};
        if (tld_study_plan(&plan, study, &request, NULL) == TLD_OK) {
            int64_t reached = fmpz_get_si(plan.radius);
            double seconds = request.seconds;
            request = (tld_decode_request){.size = sizeof request, .errors = &reached};
            require(tld_study_plan(&plan, study, &request, &test_error) == TLD_OK, "round %zu: %s",
                    round, test_error.message);
            assert_true(plan.guaranteed && fmpz_cmp_si(plan.radius, reached) >= 0);
            require(tld_plan_work(&plan, tld_study_setting(study)) <= 2 * seconds,
                    "round %zu is slower", round);
        }
        tld_study_free(study);
    }
    tld_plan_clear(&plan);
}

static void hear(void *context, tld_notice_kind kind, const char *text)
{
    *(bool *)context |= kind == TLD_NOTICE_INPUT && strstr(text, "read as the generator");
}

static void a_word_is_read_and_decoded_by_a_given_plan(void **state)
{
    (void)state;
    static const char text[] = "1, z, z^2, z^3, z^4, z^5, 0";
    tld_study *study = test_study(8, "simplex:1,2", NULL),
              *other = test_study(9, "simplex:1,2", NULL);
    const tld_code *code;
    tld_monitor *monitor;
    tld_elem word[7];
    bool heard = false;
    assert_ok(tld_study_code(&code, study, &test_error));
    assert_ok(tld_monitor_new(&monitor, (tld_progress){0}, &test_error));
    tld_monitor_on_notice(monitor, hear, &heard);
    tld_monitor_attach(monitor);
    assert_ok(tld_word_read(word, NULL, code, text, strlen(text), 0, &test_error));
    tld_monitor_attach(NULL);
    assert_true(heard && word[3] == 3);

    tld_plan plan;
    tld_decoding *decoding;
    tld_plan_init(&plan);
    tld_decode_request request = {.size = sizeof request, .method = "fine", .r = 2};
    assert_ok(tld_study_plan(&plan, study, &request, &test_error));
    request.plan = &plan;
    assert_refused(tld_decoding_new(&decoding, study, NULL, &request, &test_error), TLD_ERROR_INPUT,
                   "its own method");
    request = (tld_decode_request){.size = sizeof request, .plan = &plan};
    assert_refused(tld_decoding_new(&decoding, other, NULL, &request, &test_error), TLD_ERROR_INPUT,
                   "another code");
    assert_ok(tld_decoding_new(&decoding, study, NULL, &request, &test_error));
    assert_true(tld_decoding_about(decoding)->plan->r == 2 &&
                fmpz_equal_ui(plan.radius, tld_decoding_about(decoding)->radius));
    tld_decoding_free(decoding);
    tld_plan_clear(&plan);
    tld_monitor_free(monitor);
    tld_study_free(other);
    tld_study_free(study);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(bounds_share_their_request),
                                       cmocka_unit_test(statements_and_sizes),
                                       cmocka_unit_test(a_radius_is_accepted_if_a_time_reaches_it),
                                       cmocka_unit_test(a_word_is_read_and_decoded_by_a_given_plan),
                                       cmocka_unit_test(the_cheapest_plan_is_the_quickest),
                                       cmocka_unit_test(mixtures_with_erasures),
                                       cmocka_unit_test(large_fields_count_their_products)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
