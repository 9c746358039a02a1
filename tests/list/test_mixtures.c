/* Seeded mixtures of all that names a code, with erasures, against brute force. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/channel.h>
#include <toricld/distance.h>
#include <toricld/references.h>

#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/list/decoder.h"
#include "decode/search/distance.h"
#include "tests/support/mixture.h"

#define SEEDS test_rounds(900)

static size_t least_weight(const tld_elem *words, size_t count, size_t n)
{
    size_t least = n;
    for (const tld_elem *c = words + n; c < words + count * n; c += n) {
        size_t weight = 0;
        for (size_t i = 0; i < n; i++)
            weight += c[i] != 0;
        least = FLINT_MIN(least, weight);
    }
    return least;
}

static void check_distance(const test_mixture *x, const tld_code *code, size_t distance)
{
    fmpz lower = 0, upper = 0;
    tld_distance found;
    tld_distance_bound(&lower, tld_code_setting(code));
    tld_distance_upper_bound(&upper, tld_code_setting(code));
    assert_ok(tld_distance_search(&found, code, &(tld_distance_options){0}, &test_error));
    free(found.message);
    require(lower <= (fmpz)distance && (fmpz)distance <= upper && found.lower == distance &&
                found.upper == distance,
            "%s: %zu is not %ld to %ld and %zu to %zu", x->text, distance, lower, upper,
            found.lower, found.upper);
}

static void check_lists(test_mixture *x, const tld_code *code, const tld_elem *words, size_t count)
{
    size_t n = tld_code_length(code);
    tld_elem word[TEST_MIXTURE_LENGTH];
    tld_plan plan;
    tld_plan_init(&plan);
    for (int method = 0; method < tld_method_count(); method++) {
        int r = (int)test_random(&x->random, 1, 3);
        assert_ok(tld_plan_make(&plan, tld_code_setting(code), method, r, NULL, NULL, &test_error));
        if (!plan.guaranteed || fmpz_cmp_ui(plan.equations, 400) > 0)
            continue;
        size_t radius = fmpz_get_ui(plan.radius);
        tld_solve_options solve = {.random_solution = true, .seed = x->random};
        tld_channel channel = (tld_channel)test_random(&x->random, 0, TLD_CHANNEL_TWO_CODEWORDS);
        tld_decoder *decoder;
        tld_list list;
        memcpy(word, words + test_random(&x->random, 0, (int64_t)count - 1) * n, n * sizeof *word);
        assert_ok(tld_corrupt(word, code, channel, radius, x->random, &test_error));
        require(tld_decoder_make(&decoder, code, &plan, &test_error) == TLD_OK &&
                    tld_decoder_run(&list, decoder, word, radius, &solve, &test_error) == TLD_OK &&
                    test_is_whole_list(&list, words, count, word, n, radius),
                "%s, %s at r = %d: %s", x->text, tld_method_name(method), r, test_error.message);
        tld_list_clear(&list);
        tld_decoder_release(decoder);
    }
    tld_plan_clear(&plan);
}

static void check_code(test_mixture *x, const tld_code *code)
{
    size_t count;
    tld_elem *words = test_all_codewords(&count, code);
    size_t distance = least_weight(words, count, tld_code_length(code));
    require(distance > 0, "%s: two messages have one codeword", x->text);
    check_distance(x, code, distance);
    check_lists(x, code, words, count);
    free(words);
}

/* Erasures are refused just if a codeword vanishes on all that they leave. */
static void check_erasures(test_mixture *x, const tld_code *code)
{
    size_t n = tld_code_length(code), count;
    bool erased[TEST_MIXTURE_LENGTH] = {false}, ambiguous = false;
    for (int64_t e = test_random(&x->random, 1, (int64_t)(n + 1) / 2); e > 0; e--)
        erased[test_random(&x->random, 0, (int64_t)n - 1)] = true;
    tld_elem *words = test_all_codewords(&count, code);
    for (const tld_elem *c = words + n; c < words + count * n; c += n) {
        size_t i = 0;
        while (i < n && (erased[i] || c[i] == 0))
            i++;
        ambiguous |= i == n;
    }
    free(words);
    tld_code *punctured = NULL;
    require((tld_code_without(&punctured, code, erased, &test_error) != TLD_OK) == ambiguous,
            "%s, with erasures: %s", x->text, ambiguous ? "not refused" : test_error.message);
    if (punctured)
        check_code(x, punctured);
    tld_code_release(punctured);
}

static void mixtures_agree_with_brute_force(void **state)
{
    (void)state;
    size_t made = 0;
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        test_mixture x;
        tld_code *code = NULL;
        test_mixture_init(&x, seed, 3000);
        bool is_code = tld_code_make(&code, &x.spec, &test_error) == TLD_OK;
        require(x.spec.reduce ? is_code || !x.independent : is_code == x.independent, "%s: %s",
                x.text, is_code ? "not refused" : test_error.message);
        if (is_code) {
            check_code(&x, code);
            check_erasures(&x, code);
        }
        made += is_code;
        tld_code_release(code);
        test_mixture_clear(&x);
    }
    assert_in_range(made, SEEDS / 2, SEEDS - 1);
}

/* The fibre bound is tied to the shape of a pyramid, so a subcode need not match it. */
static int64_t radius_by(bool *slides, const tld_code_spec *spec, int r)
{
    tld_study *study;
    tld_plan plan;
    tld_plan_init(&plan);
    assert_ok(tld_study_new(&study, spec, NULL, &test_error));
    assert_ok(tld_plan_make(&plan, tld_study_setting(study), TLD_METHOD_BEST, r, NULL, NULL,
                            &test_error));
    int64_t radius = fmpz_get_si(plan.radius);
    *slides = plan.slides;
    tld_plan_clear(&plan);
    tld_study_free(study);
    return radius;
}

static int64_t radius_of(const tld_code_spec *spec, int r)
{
    return radius_by(&(bool){false}, spec, r);
}

/* The images that keep the box are all tried. The search for others is a heuristic, through which
 * about one subcode in 10,000 does lose. */
static void the_same_code_or_a_subcode_loses_nothing(void **state)
{
    (void)state;
    static const uint64_t fields[] = {11, 13, 16, 17, 19, 23};
    for (uint64_t seed = 1; seed <= SEEDS / 3; seed++) {
        uint64_t random = seed, q = fields[seed % COUNT(fields)];
        int64_t coords[10], sides[2];
        tld_points set = {2, (size_t)test_random(&random, 2, 5), coords};
        int r = (int)test_random(&random, 1, 3);
        for (size_t j = 0; j < 2; j++) {
            sides[j] = test_random(&random, 3, (int64_t)q - 1);
            int64_t low = test_random(&random, -3, 3),
                    width = test_random(&random, 1, sides[j] - 1);
            for (size_t i = 0; i < set.count; i++)
                coords[2 * i + j] = low + test_random(&random, 0, FLINT_MIN(width, 5));
        }
        tld_code_spec spec = {.q = q, .monomials = &set, .sides = sides};
        tld_study *study;
        if (tld_study_new(&study, &spec, NULL, &test_error) != TLD_OK)
            continue;
        tld_study_free(study);
        bool slides;
        int64_t whole = radius_by(&slides, &spec, r);
        spec.reduce = true;
        require(radius_of(&spec, r) == whole, "seed %" PRIu64 ": --reduce changes the radius",
                seed);
        set.count--;
        require(slides || radius_of(&spec, r) >= whole, "seed %" PRIu64 ": a subcode gets less",
                seed);
    }
}

/* No exponent can be moved here, as the coordinate takes the value 0. */
static void a_subcode_on_an_affine_line_loses_nothing(void **state)
{
    (void)state;
    for (int64_t top = 1; top < 12; top++)
        for (int r = 1; r <= 3; r++) {
            int64_t ends[] = {0, top};
            tld_points set = {1, 2, ends};
            tld_code_spec spec = {.q = 31, .monomials = &set, .affine = true};
            int64_t whole = radius_of(&spec, r);
            for (ends[0] = 1; ends[0] < top; ends[0]++)
                assert_true(radius_of(&spec, r) >= whole);
            set = (tld_points){1, 1, ends + 1};
            assert_true(radius_of(&spec, r) >= whole);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(mixtures_agree_with_brute_force),
                                       cmocka_unit_test(the_same_code_or_a_subcode_loses_nothing),
                                       cmocka_unit_test(a_subcode_on_an_affine_line_loses_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
