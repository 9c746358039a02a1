/* Real decodes by the multistage method, at exactly its guarantee. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/channel.h>

#include "base/random.h"
#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/list/decoder.h"
#include "decode/list/filter.h"
#include "decode/list/multistage/erasing.h"
#include "decode/list/multistage/stage.h"
#include "tests/support/support.h"

#define MAX_N 16384
#define MAX_K 256
/* The turn of the cutoffs under which a search does not rely on the multistage decoder. */
#define PLAIN 1

typedef struct {
    tld_code *code;
    tld_plan plan;
    tld_decoder *decoder;
    size_t n, radius;
    tld_elem sent[MAX_N], word[MAX_N];
} fixture;

/* Takes over the code. Says whether anything is guaranteed. */
static bool fixture_init(fixture *f, tld_code *code, tld_method method, int r)
{
    *f = (fixture){.code = code, .n = tld_code_length(code)};
    tld_plan_init(&f->plan);
    assert_ok(tld_plan_make(&f->plan, tld_code_setting(code), method, r, NULL, NULL, &test_error));
    if (!f->plan.guaranteed)
        return false;
    f->radius = fmpz_get_ui(f->plan.radius);
    assert_ok(tld_decoder_make(&f->decoder, code, &f->plan, &test_error));
    return true;
}

static void fixture_clear(fixture *f)
{
    tld_decoder_release(f->decoder);
    tld_plan_clear(&f->plan);
    tld_code_release(f->code);
}

static void send(fixture *f, tld_channel channel, size_t errors, uint64_t seed)
{
    tld_elem message[MAX_K];
    int64_t q = (int64_t)tld_field_size(tld_code_field(f->code));
    for (size_t a = 0; a < tld_code_dimension(f->code); a++)
        message[a] = (tld_elem)test_random(&seed, 0, q - 1);
    assert_ok(tld_encode(f->sent, f->code, message, &test_error));
    memcpy(f->word, f->sent, sizeof f->word);
    tld_aim *aim;
    assert_ok(tld_aim_new(&aim, f->code, &f->plan, &test_error));
    assert_ok(channel == TLD_CHANNEL_WORST
                  ? tld_corrupt_aimed(f->word, aim, errors, seed, &test_error)
                  : tld_corrupt(f->word, f->code, channel, errors, seed, &test_error));
    tld_aim_free(aim);
}

static bool has_sent(const tld_list *list, const fixture *f)
{
    for (size_t i = 0; i < list->count; i++)
        if (memcmp(list->entries[i].codeword, f->sent, f->n * sizeof *f->sent) == 0)
            return true;
    return false;
}

static bool are_equal(const tld_list *a, const tld_list *b, size_t n)
{
    bool equal = a->count == b->count && a->complete && b->complete;
    for (size_t i = 0; equal && i < a->count; i++)
        equal = memcmp(a->entries[i].codeword, b->entries[i].codeword, n * sizeof(tld_elem)) == 0;
    return equal;
}

/* A decoder that searches information sets to the fixture's radius, or NULL if that is slow. */
static tld_decoder *quick_search(const fixture *f)
{
    const tld_setting *setting = tld_code_setting(f->code);
    tld_decoder *search = NULL;
    tld_plan plan;
    tld_cost cost;
    tld_plan_init(&plan);
    assert_ok(tld_plan_make(&plan, setting, TLD_METHOD_EXHAUSTIVE, 1, NULL, NULL, &test_error));
    assert_ok(tld_plan_move_radius(&plan, setting, f->plan.radius, &test_error));
    if (tld_plan_cost(&cost, &plan, setting, &(tld_solve_options){0}, NULL) == TLD_OK &&
        cost.work < 0.005)
        assert_ok(tld_decoder_make(&search, f->code, &plan, &test_error));
    tld_plan_clear(&plan);
    return search;
}

static size_t compared, longest;

static void check_channels(fixture *f, uint64_t seed)
{
    test_use_cutoffs(PLAIN);
    tld_decoder *search = quick_search(f);
    for (int channel = 0; channel <= TLD_CHANNEL_WORST; channel++) {
        tld_solve_options options = {.threads = 1 + channel % 2};
        tld_list list, searched = {0};
        send(f, channel, f->radius, seed);
        test_use_cutoffs(seed);
        require(tld_decoder_run(&list, f->decoder, f->word, f->radius, &options, &test_error) ==
                    TLD_OK,
                "seed %" PRIu64 ", channel %d: %s", seed, channel, test_error.message);
        require(list.complete && has_sent(&list, f), "seed %" PRIu64 ", channel %d", seed, channel);
        test_use_cutoffs(PLAIN);
        if (search)
            assert_ok(
                tld_decoder_run(&searched, search, f->word, f->radius, &options, &test_error));
        require(!search || are_equal(&list, &searched, f->n),
                "seed %" PRIu64 ", channel %d: %zu codewords for %zu", seed, channel, list.count,
                searched.count);
        compared += search != NULL;
        longest = FLINT_MAX(longest, list.count);
        tld_list_clear(&list);
        tld_list_clear(&searched);
    }
    tld_decoder_release(search);
    test_use_cutoffs(0);
}

/* Some monomials of small degree on a box, perhaps with holes. NULL if they are dependent. */
static tld_code *random_code(uint64_t *random)
{
    static const uint64_t fields[] = {2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 25, 27, 31};
    uint64_t q = fields[test_random(random, 0, COUNT(fields) - 1)];
    int m = (int)test_random(random, 1, q < 5 ? 5 : 3);
    int64_t sides[5], coords[5 * 8], n = 1;
    tld_points set = {m, (size_t)test_random(random, 1, 8), coords};
    tld_code_spec spec = {
        .q = q, .monomials = &set, .sides = sides, .affine = q < 5 || test_random(random, 0, 1)};
    for (int j = 0; j < m; j++) {
        int64_t most = FLINT_MIN((int64_t)q - !spec.affine, m < 3 ? 20 : 7);
        n *= sides[j] = test_random(random, (most + 1) / 2, most);
        int64_t top = test_random(random, 0, FLINT_MAX(1, sides[j] / 2));
        for (size_t i = 0; i < set.count; i++)
            coords[i * m + j] = test_random(random, 0, top) * (test_random(random, 0, 2) > 0);
    }
    tld_code *box, *code = NULL;
    if (tld_code_make(&box, &spec, &test_error) != TLD_OK)
        return NULL;
    bool erased[MAX_N] = {false};
    for (int64_t holes = test_random(random, -4, 3); holes > 0; holes--)
        erased[test_random(random, 0, n - 1)] = true;
    tld_code_without(&code, box, erased, NULL);
    tld_code_release(box);
    return code;
}

static void random_codes_give_the_list_of_a_search(void **state)
{
    (void)state;
    size_t past_half = 0;
    for (uint64_t seed = 1; seed <= test_rounds(500); seed++) {
        uint64_t random = seed;
        fixture f;
        tld_code *code = random_code(&random);
        if (!code)
            continue;
        test_use_cutoffs(seed);
        if (fixture_init(&f, code, TLD_METHOD_MULTISTAGE, (int)test_random(&random, 1, 6)))
            check_channels(&f, seed);
        past_half += f.plan.multiplicity > 1;
        fixture_clear(&f);
    }
    require(compared > test_rounds(500) && longest > 2 && past_half > test_rounds(50),
            "%zu, %zu, %zu", compared, longest, past_half);
}

static void larger_codes_reach_their_guarantee(void **state)
{
    (void)state;
    static const struct {
        uint64_t q;
        const char *polytope;
        int r;
        size_t radius;
    } cases[] = {
        {32, "box:15,15", 1, 127},     {32, "box:8,8", 8, 283},  {31, "simplex:2,2", 4, 0},
        {27, "simplex:2,12", 8, 0},    {9, "simplex:3,2", 4, 0}, {8, "box:2,2,2", 8, 0},
        {1024, "simplex:1,200", 2, 0},
    };
    for (size_t c = 0; c < COUNT(cases); c++) {
        fixture f;
        assert_true(fixture_init(&f, test_code(cases[c].q, cases[c].polytope, NULL, false),
                                 TLD_METHOD_MULTISTAGE, cases[c].r));
        require(f.radius >= cases[c].radius, "%s: %zu", cases[c].polytope, f.radius);
        check_channels(&f, c);
        fixture_clear(&f);
    }
}

/* Up to three errors past half the distance. */
static void erasing_finds_what_information_sets_find(void **state)
{
    (void)state;
    size_t checked = 0, several = 0;
    for (uint64_t seed = 1; seed <= test_rounds(500); seed++) {
        uint64_t random = seed;
        fixture f;
        tld_code *code = random_code(&random);
        if (!code)
            continue;
        tld_erasing erasing;
        assert_ok(tld_erasing_init(&erasing, tld_code_setting(code), &test_error));
        fixture_init(&f, code, TLD_METHOD_MULTISTAGE, 1);
        f.radius =
            (size_t)FLINT_MIN(erasing.distance / 2 + test_random(&random, 0, 2), (int64_t)f.n);
        fmpz_set_ui(f.plan.radius, f.radius);
        test_use_cutoffs(PLAIN);
        tld_decoder *search =
            tld_erasing_cost(&erasing, f.radius).work < 0.01 ? quick_search(&f) : NULL;
        if (search) {
            tld_solve_options options = {.threads = 1 + (int)(seed % 3)};
            tld_filter close = {.code = code, .word = f.word, .radius = f.radius};
            tld_word_request request = {f.word, f.radius, &options, tld_filter_offer,
                                        &close, NULL,     false};
            tld_list searched;
            send(&f, (tld_channel)(seed % TLD_CHANNEL_WORST), f.radius, seed);
            assert_ok(tld_decoder_run(&searched, search, f.word, f.radius, &options, &test_error));
            test_use_cutoffs(0);
            assert_ok(tld_erasing_prepare(&erasing, code, &test_error));
            assert_ok(tld_erasing_find(&erasing, &request, &test_error));
            tld_list list = tld_filter_finish(&close);
            list.complete = true;
            require(are_equal(&list, &searched, f.n), "seed %" PRIu64, seed);
            checked++;
            several += list.count > 1;
            tld_list_clear(&list);
            tld_list_clear(&searched);
        }
        tld_decoder_release(search);
        tld_erasing_clear(&erasing);
        fixture_clear(&f);
    }
    test_use_cutoffs(0);
    require(checked > test_rounds(50) && several > test_rounds(5), "%zu, %zu", checked, several);
}

/* Erasing serves the small radii, and cannot reach the distance. */
static void a_search_changes_its_way_with_the_radius(void **state)
{
    (void)state;
    fixture f;
    tld_list list;
    fixture_init(&f, test_code(7, "simplex:1,2", NULL, true), TLD_METHOD_EXHAUSTIVE, 1);
    size_t count;
    tld_elem *words = test_all_codewords(&count, f.code);
    send(&f, TLD_CHANNEL_RANDOM, 3, 1);
    for (size_t radius = 0; radius <= f.n; radius++) {
        assert_ok(tld_decoder_run(&list, f.decoder, f.word, radius, &(tld_solve_options){0},
                                  &test_error));
        assert_true(test_is_whole_list(&list, words, count, f.word, f.n, radius));
        tld_list_clear(&list);
    }
    free(words);
    fixture_clear(&f);
}

/* Each position is from one of `count` codewords, which are the same for runs of so many positions.
 */
static void mix(fixture *f, size_t count, size_t run)
{
    size_t n = tld_code_length(f->code);
    tld_elem message[32], *codeword = calloc(n, sizeof *codeword);
    for (size_t c = 0; c < count * (n / run); c++) {
        assert_ok(tld_random_message(message, f->code, c, &test_error));
        assert_ok(tld_encode(codeword, f->code, message, &test_error));
        for (size_t i = c / count * run; i < (c / count + 1) * run; i++)
            if (tld_seed_derive(1, i) % count == c % count)
                f->word[i] = codeword[i];
    }
    free(codeword);
}

static void the_rows_have_their_own_candidates(void **state)
{
    (void)state;
    fixture f;
    tld_list list;
    assert_true(
        fixture_init(&f, test_code(11, "simplex:4,1", NULL, false), TLD_METHOD_MULTISTAGE, 4));
    mix(&f, 2, tld_code_length(f.code));
    tld_most_partial_candidates = 20; /* together they have hundreds */
    assert_ok(
        tld_decoder_run(&list, f.decoder, f.word, f.radius, &(tld_solve_options){0}, &test_error));
    tld_most_partial_candidates = TLD_MAX_PARTIAL_CANDIDATES;
    assert_true(list.complete && list.count == 2);
    tld_list_clear(&list);
    fixture_clear(&f);
}

static void mixed_rows_take_about_the_estimate_in_counted_work(void **state)
{
    (void)state;
    fixture f;
    tld_list list;
    assert_true(
        fixture_init(&f, test_code(127, "simplex:2,3", NULL, false), TLD_METHOD_MULTISTAGE, 4));
    mix(&f, 2, 126);
    double estimate = tld_decoder_estimate(f.decoder, &(tld_solve_options){0}).work;
    assert_ok(tld_decoder_run(&list, f.decoder, f.word, f.radius,
                              &(tld_solve_options){.most_seconds = 3 * estimate}, &test_error));
    tld_list_clear(&list);
    assert_refused(tld_decoder_run(&list, f.decoder, f.word, f.radius,
                                   &(tld_solve_options){.most_seconds = estimate / 20},
                                   &test_error),
                   TLD_ERROR_LIMIT, "was stopped");
    fixture_clear(&f);
}

static void too_many_candidates_are_an_error(void **state)
{
    (void)state;
    fixture f;
    tld_list list;
    assert_true(
        fixture_init(&f, test_code(16, "simplex:2,1", NULL, false), TLD_METHOD_MULTISTAGE, 4));
    send(&f, TLD_CHANNEL_TWO_CODEWORDS, f.radius, 1);
    tld_most_partial_candidates = 0;
    assert_refused(
        tld_decoder_run(&list, f.decoder, f.word, f.radius, &(tld_solve_options){0}, &test_error),
        TLD_ERROR_LIMIT, "partial candidates");
    tld_most_partial_candidates = TLD_MAX_PARTIAL_CANDIDATES;
    assert_ok(
        tld_decoder_run(&list, f.decoder, f.word, f.radius, &(tld_solve_options){0}, &test_error));
    assert_true(list.complete && list.count > 1);
    tld_list_clear(&list);
    assert_ok(tld_decoder_run(&list, f.decoder, f.word, f.radius + 1, &(tld_solve_options){0},
                              &test_error));
    assert_false(list.complete);
    tld_list_clear(&list);
    fixture_clear(&f);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_codes_give_the_list_of_a_search),
        cmocka_unit_test(larger_codes_reach_their_guarantee),
        cmocka_unit_test(erasing_finds_what_information_sets_find),
        cmocka_unit_test(a_search_changes_its_way_with_the_radius),
        cmocka_unit_test(the_rows_have_their_own_candidates),
        cmocka_unit_test(mixed_rows_take_about_the_estimate_in_counted_work),
        cmocka_unit_test(too_many_candidates_are_an_error)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
