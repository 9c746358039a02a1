/* A user's threads share a study and its decoders, from their first use on. ThreadSanitizer runs
 * this. */
#include <pthread.h>
#include <string.h>

#include <toricld/decoding.h>
#include <toricld/monitor.h>
#include <toricld/trial.h>

#include "decode/experiment/trial.h"
#include "tests/support/support.h"

#define THREADS 4

typedef struct {
    tld_study *study;
    tld_decoding *decoding;
    tld_monitor *monitor;
    uint64_t seed;
    tld_error err;
    bool recovered;
    fmpz radius;
} user;

static void *work(void *context)
{
    user *u = context;
    const tld_code *code;
    const tld_decoding_summary *about = tld_decoding_about(u->decoding);
    tld_elem message[16], word[144];
    tld_bounds *bounds = NULL;
    tld_list list = {0};
    tld_outcome outcome = {0};
    tld_bounds_request request = {.size = sizeof request, .rs = &(int64_t){3}, .r_count = 1};
    tld_experiment x = {.trials = 2, .solve.threads = 2};
    tld_error *err = &u->err;
    tld_monitor_attach(u->monitor);
    if (!(tld_study_code(&code, u->study, err) || tld_random_message(message, code, u->seed, err) ||
          tld_encode(word, code, message, err) ||
          tld_corrupt(word, code, TLD_CHANNEL_RANDOM, about->radius, u->seed, err) ||
          tld_decoding_run(&list, u->decoding, word, &x.solve, err) ||
          tld_study_bounds(&bounds, u->study, &request, err) ||
          tld_trial_run(&outcome, code, about->plan, &x, about->plan->radius, 1, err))) {
        for (size_t i = 0; i < list.count; i++)
            u->recovered |= memcmp(list.entries[i].message, message,
                                   tld_code_dimension(code) * sizeof *message) == 0;
        u->recovered &= outcome.points->recovered == 2;
        u->radius = *tld_bounds_at(bounds, TLD_METHOD_BEST)->radius;
    }
    tld_outcome_release(&outcome);
    tld_bounds_free(bounds);
    tld_list_clear(&list);
    flint_cleanup();
    return NULL;
}

static void users_share_a_decoder(void **state)
{
    (void)state;
    for (int method = 0; method < tld_method_count(); method++) {
        tld_decode_request request = {
            .size = sizeof request, .method = tld_method_name(method), .r = 2};
        user shared = {.study = test_study(13, "0,0;1,0;0,1;1,1", NULL)}, users[THREADS];
        pthread_t threads[THREADS];
        assert_ok(tld_decoding_new(&shared.decoding, shared.study, NULL, &request, &test_error));
        assert_ok(tld_monitor_new(&shared.monitor, (tld_progress){0}, &test_error));
        for (size_t i = 0; i < THREADS; i++) {
            users[i] = shared;
            users[i].seed = i;
            assert_int_equal(pthread_create(&threads[i], NULL, work, &users[i]), 0);
        }
        for (size_t i = 0; i < THREADS; i++)
            pthread_join(threads[i], NULL);
        for (size_t i = 0; i < THREADS; i++)
            require(users[i].recovered && users[i].radius == users[0].radius, "%s, thread %zu: %s",
                    request.method, i, users[i].err.message);
        tld_monitor_free(shared.monitor);
        tld_decoding_free(shared.decoding);
        tld_study_free(shared.study);
    }
}

static void many_words_are_each_word(void **state)
{
    (void)state;
    enum {
        WORDS = 40,
        LENGTH = 49
    };
    tld_study *study = test_study(8, "simplex:2,1", NULL);
    const tld_code *code;
    tld_decoding *decoding;
    tld_decode_request request = {.size = sizeof request, .errors = &(int64_t){24}};
    tld_solve_options solve = {.threads = 5};
    tld_elem words[WORDS][LENGTH] = {0};
    tld_list lists[WORDS] = {0}, alone;
    size_t failed = 0;
    assert_ok(tld_study_code(&code, study, &test_error));
    assert_ok(tld_decoding_new(&decoding, study, NULL, &request, &test_error));
    for (size_t i = 0; i < WORDS; i++)
        assert_ok(tld_corrupt(words[i], code, TLD_CHANNEL_TWO_CODEWORDS, i, i, &test_error));
    assert_ok(tld_decoding_run_many(lists, &failed, decoding, *words, WORDS, &solve, &test_error));
    for (size_t i = 0; i < WORDS; i++) {
        assert_ok(tld_decoding_run(&alone, decoding, words[i], NULL, &test_error));
        assert_int_equal(lists[i].count, alone.count);
        for (size_t j = 0; j < alone.count; j++)
            assert_memory_equal(lists[i].entries[j].codeword, alone.entries[j].codeword,
                                sizeof *words);
        tld_list_clear(&alone);
        tld_list_clear(lists + i);
    }
    words[17][0] = words[18][0] = 8;
    assert_refused(
        tld_decoding_run_many(lists, &failed, decoding, *words, WORDS, &solve, &test_error),
        TLD_ERROR_INPUT, "outside the field");
    assert_true(failed == 17 && lists->count == 0);
    solve.memory_limit = (size_t)(2.5 * tld_decoding_about(decoding)->cost.bytes);
    assert_int_equal(tld_decoding_at_once(decoding, &solve), 2);
    tld_decoding_free(decoding);
    tld_study_free(study);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(users_share_a_decoder),
                                       cmocka_unit_test(many_words_are_each_word)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
