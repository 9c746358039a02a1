/* A cancellation at any check ends the call cleanly, and leaves what it was given as good as new.
 * The sanitizers see to leaks, and `bench/run cancel` to the time between checks. */
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/decoding.h>
#include <toricld/error_rate.h>
#include <toricld/list_sizes.h>
#include <toricld/trial.h>
#include <toricld/worst_case.h>

#include "base/monitor.h"
#include "base/random.h"
#include "base/sort.h"
#include "decode/experiment/trial.h"
#include "tests/support/support.h"

#define CANCELLATIONS 24

typedef struct {
    tld_monitor *monitor;
    atomic_size_t checks;
    size_t last; /* the check that cancels, or 0 */
    char stages[512];
} listener;

static void hear(void *context, const char *stage, double fraction)
{
    listener *l = context;
    require(fraction >= 0 && fraction <= 1, "%s is at %g", stage, fraction);
    if (l->last == 0 && !strstr(l->stages, stage))
        snprintf(l->stages + strlen(l->stages), 32, "%s;", stage);
    if (++l->checks == l->last)
        tld_monitor_cancel(l->monitor);
}

typedef struct {
    uint64_t q;
    const char *polytope, *method;
    int r;
    const char *stage; /* that it must report */
} task;

/* All that a user would ask of a code. The results go into a hash. */
static tld_status decode_and_try(uint64_t *hash, tld_study *study, const task *t)
{
    const tld_code *code;
    tld_elem word[400], message[400];
    bool erased[400] = {true};
    tld_decoding *decoding = NULL;
    tld_list list = {0};
    tld_outcome outcome = {0};
    tld_plan plan;
    tld_solve_options solve = {.solver = t->q == 7 ? TLD_SOLVER_DENSE : TLD_SOLVER_STRUCTURED};
    tld_decode_request request = {.size = sizeof request, .method = t->method, .r = t->r};
    tld_experiment x = {.channel = TLD_CHANNEL_WORST, .trials = 1};
    tld_error *err = &test_error;
    TLD_TRY(tld_study_code(&code, study, err));
    tld_plan_init(&plan);
    bool failed = tld_decoding_new(&decoding, study, erased, &request, err) ||
                  tld_random_message(message, code, 1, err) ||
                  tld_encode(word, code, message, err) ||
                  tld_corrupt(word, code, TLD_CHANNEL_TWO_CODEWORDS,
                              tld_decoding_about(decoding)->radius, 1, err) ||
                  tld_decoding_run(&list, decoding, word, &solve, err) ||
                  tld_study_plan(&plan, study, &request, err) ||
                  tld_trial_run(&outcome, code, &plan, &x, plan.radius, 1, err);
    if (!failed)
        *hash = tld_seed_derive(*hash + list.count,
                                list.entries->message[0] + outcome.points->recovered);
    tld_outcome_release(&outcome);
    tld_list_clear(&list);
    tld_decoding_free(decoding);
    tld_plan_clear(&plan);
    return failed ? err->status : TLD_OK;
}

static tld_status ask_worst_case(uint64_t *hash, tld_study *study, const task *t)
{
    tld_worst_case *worst;
    tld_worst_case_request request = {
        .size = sizeof request, .method = t->method, .r = t->r, .seconds = 0.002};
    TLD_TRY(tld_study_worst_case(&worst, study, &request, &test_error));
    *hash = tld_seed_derive(*worst->lower, *worst->upper + worst->seed);
    tld_worst_case_free(worst);
    return TLD_OK;
}

static tld_status ask_rates(uint64_t *hash, tld_study *study)
{
    tld_error_rates *rates;
    tld_error_rate_request request = {.size = sizeof request,
                                      .probabilities = &(double){0.2},
                                      .probability_count = 1,
                                      .seconds = 0.01};
    TLD_TRY(tld_study_error_rates(&rates, study, &request, &test_error));
    *hash = (uint64_t)(1e9 * rates->rows->failure_high);
    tld_error_rates_free(rates);
    return TLD_OK;
}

static tld_status ask_lists(uint64_t *hash, tld_study *study)
{
    tld_list_sizes *lists;
    tld_list_sizes_request request = {.size = sizeof request,
                                      .sizes = (int64_t[]){4, 9},
                                      .size_count = 2,
                                      .seconds = 0.005,
                                      .rs = &(int64_t){1},
                                      .r_count = 1};
    TLD_TRY(tld_study_list_sizes(&lists, study, &request, &test_error));
    *hash = tld_seed_derive(*lists->rows[0].upper, *lists->rows[1].upper + *lists->random_radius);
    tld_list_sizes_free(lists);
    return TLD_OK;
}

static tld_status ask_all(uint64_t *hash, tld_study **study, const tld_points *points,
                          const task *t)
{
    tld_polytope *P = NULL;
    tld_bounds *bounds = NULL;
    tld_error *err = &test_error;
    tld_bounds_request request = {.size = sizeof request, .rs = &(int64_t){2}, .r_count = 1};
    *hash = 0;
    bool failed =
        !*study && (tld_polytope_from_points(&P, points, err) ||
                    tld_study_new(study, &(tld_code_spec){.q = t->q, .polytope = P}, NULL, err));
    tld_polytope_free(P);
    if (failed)
        return err->status;
    if (strcmp(t->stage, "worst case") == 0)
        return ask_worst_case(hash, *study, t);
    if (strcmp(t->stage, "error rates") == 0)
        return ask_rates(hash, *study);
    if (strcmp(t->stage, "lists") == 0)
        return ask_lists(hash, *study);
    TLD_TRY(decode_and_try(hash, *study, t));
    TLD_TRY(t->r == 1 ? tld_study_bounds(&bounds, *study, &request, err) : TLD_OK);
    for (size_t i = 0; bounds && i < tld_bounds_count(bounds); i++)
        *hash = tld_seed_derive(*hash, *tld_bounds_at(bounds, i)->radius);
    tld_bounds_free(bounds);
    return TLD_OK;
}

static tld_status ask_monitored(uint64_t *hash, tld_study **study, const tld_points *points,
                                const task *t, listener *l)
{
    assert_ok(tld_monitor_new(&l->monitor, (tld_progress){hear, l}, &test_error));
    assert_null(tld_monitor_attach(l->monitor));
    tld_status status = ask_all(hash, study, points, t);
    assert_ptr_equal(tld_monitor_attach(NULL), l->monitor);
    tld_monitor_free(l->monitor);
    return status;
}

static void any_check_may_cancel(void **state)
{
    (void)state;
    static const task tasks[] = {{8, "0,0;4,1;1,4", "exhaustive", 1, "distance"},
                                 {7, "0,0,0;1,0,0;0,1,0;0,0,1", "best", 0, "hull"},
                                 {13, "0,0;2,1;1,2", "best", 2, "roots"},
                                 {16, "simplex:2,2", "subfield", 2, "information set"},
                                 {13, "simplex:2,1", "ag", 3, "curve"},
                                 {7, "simplex:2,1", "fine", 1, "bounds"},
                                 {243, "simplex:1,60", "fine", 2, "trials"},
                                 {13, "simplex:2,2", "multistage", 4, "stages"},
                                 {8, "0,0;2,1;1,2", "pyramid", 1, "worst case"},
                                 {11, "0,0;2,1;1,2", "fine", 2, "worst case"},
                                 {7, "simplex:2,1", "best", 1, "error rates"},
                                 {7, "0,0;2,1;1,2", "best", 1, "lists"},
                                 {32, "simplex:1,22", "exhaustive", 1, "search"}};
    for (const task *t = tasks; t < tasks + COUNT(tasks); t++) {
        tld_polytope *P = test_polytope(t->polytope);
        const tld_points *points = tld_polytope_vertices(P);
        tld_study *study = NULL;
        uint64_t right, hash, random = t->q;
        listener whole = {0};
        test_use_cutoffs((size_t)(t - tasks));
        assert_ok(ask_monitored(&right, &study, points, t, &whole));
        require(strstr(whole.stages, t->stage), "q=%lu reported only %s", t->q, whole.stages);
        for (size_t i = 0; i < CANCELLATIONS; i++) {
            listener l = {.last = (size_t)test_random(
                              &random, 1, (int64_t)whole.checks >> (i % 3 ? 0 : i / 3))};
            tld_study_free(study);
            study = NULL;
            tld_status status = ask_monitored(&hash, &study, points, t, &l);
            require(status == TLD_ERROR_CANCELLED, "q=%lu, check %zu: %s", t->q, l.last,
                    status ? test_error.message : "done");
            if (i % 4 == 0)
                require(ask_all(&hash, &study, points, t) == TLD_OK && hash == right,
                        "q=%lu after check %zu", t->q, l.last);
        }
        tld_study_free(study);
        tld_polytope_free(P);
    }
}

static void *cancel_when_heard(void *context)
{
    listener *l = context;
    while (l->checks < 2000)
        sched_yield();
    tld_monitor_cancel(l->monitor);
    return NULL;
}

/* This search would never end. */
static void another_thread_cancels_the_workers(void **state)
{
    (void)state;
    tld_study *study = test_study(32, "0,0;7,1;1,7", NULL);
    tld_bracket *bracket = NULL;
    listener l = {0};
    pthread_t other;
    assert_ok(tld_monitor_new(&l.monitor, (tld_progress){hear, &l}, &test_error));
    assert_int_equal(pthread_create(&other, NULL, cancel_when_heard, &l), 0);
    tld_monitor_attach(l.monitor);
    assert_refused(
        tld_study_distance(&bracket, study, &(tld_distance_options){.threads = 2}, &test_error),
        TLD_ERROR_CANCELLED, "cancelled");
    tld_monitor_attach(NULL);
    pthread_join(other, NULL);
    assert_true(!bracket && tld_monitor_is_cancelled(l.monitor));
    tld_monitor_free(l.monitor);
    tld_study_free(study);
}

static void long_sorts_agree_with_qsort(void **state)
{
    (void)state;
    size_t count = 300001;
    uint32_t *a = calloc(2 * count, sizeof *a), *b = a + count;
    require(a, "out of memory");
    for (size_t i = 0; i < count; i++)
        a[i] = b[i] = (uint32_t)(tld_seed_derive(1, i) % 100000);
    assert_true(tld_sort(a, count, sizeof *a, tld_compare_32));
    qsort(b, count, sizeof *b, tld_compare_32);
    assert_memory_equal(a, b, count * sizeof *a);
    free(a);
}

int main(void)
{
    tld_report_nanoseconds = 0;
    const struct CMUnitTest tests[] = {cmocka_unit_test(any_check_may_cancel),
                                       cmocka_unit_test(another_thread_cancels_the_workers),
                                       cmocka_unit_test(long_sorts_agree_with_qsort)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
