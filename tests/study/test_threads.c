/* A user's threads share a study and its decoders, from their first use on. ThreadSanitizer runs
 * this. */
#include <pthread.h>
#include <string.h>

#include <toricld/decoding.h>
#include <toricld/monitor.h>
#include <toricld/trial.h>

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
          tld_trial(&outcome, code, about->plan, &x, about->plan->radius, 1, err))) {
        for (size_t i = 0; i < list.count; i++)
            u->recovered |= memcmp(list.entries[i].message, message,
                                   tld_code_dimension(code) * sizeof *message) == 0;
        u->recovered &= outcome.points->recovered == 2;
        u->radius = *tld_bounds_at(bounds, TLD_METHOD_BEST)->radius;
    }
    tld_outcome_clear(&outcome);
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

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(users_share_a_decoder)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
