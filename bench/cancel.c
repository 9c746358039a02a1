/* How soon long calls stop. Each case runs under a monitor until it is cancelled after some seconds
 * or ends. The table has the longest silence before that, and the time from then to the return. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <toricld/decoding.h>
#include <toricld/monitor.h>
#include <toricld/trial.h>

#include "base/clock.h"
#include "base/random.h"
#include "decode/experiment/trial.h"

typedef enum {
    HULL,
    BOUNDS,
    RANGES,
    DISTANCE,
    CHECKS,
    CORRUPT,
    DECODE,
    ERASED,
    DENSE,
    TRIAL
} kind;

/* A simplex on a cube; for a hull, `side` points near a sphere. */
static const struct {
    const char *name;
    kind kind;
    int m;
    uint64_t q;
    int64_t degree, side;
    const char *method;
    int r;
} cases[] = {
    {"a hull of 2,000,000 points", HULL, 3, 0, 0, 2000000, NULL, 0},
    {"bounds at 1,000 times the effort", BOUNDS, 2, 32, 2, 31, NULL, 0},
    {"ranges", RANGES, 2, 1 << 30, 2, 1 << 29, NULL, 0},
    {"the distance of a long code", DISTANCE, 2, 4096, 2000, 4095, NULL, 0},
    {"a parity-check matrix over GF(3^19)", CHECKS, 2, 1162261467, 40, 80, NULL, 0},
    {"errors in a word of length 4095^2", CORRUPT, 2, 4096, 4000, 4095, NULL, 0},
    {"errors in GF(3^19)", CORRUPT, 1, 1162261467, 300, 1000000, NULL, 0},
    {"a decode with 322,580 equations", DECODE, 2, 128, 2, 127, "pyramid", 4},
    {"a Reed-Solomon word of length 2^21", DECODE, 1, 2147483647, 500000, 1 << 21, "fine", 1},
    {"subfield at q=512", DECODE, 2, 512, 2, 511, "subfield", 1},
    {"ag on an 80 x 80 box", DECODE, 2, 251, 20, 80, "ag", 6},
    {"multistage at q=2048", DECODE, 2, 2048, 1000, 2047, "multistage", 1},
    {"multistage at r=32", DECODE, 2, 256, 30, 255, "multistage", 32},
    {"a search", DECODE, 2, 16, 3, 15, "exhaustive", 1},
    {"erasures in a word of length 2^22", ERASED, 2, 4096, 2047, 2048, "exhaustive", 1},
    {"the dense solver", DENSE, 2, 64, 2, 63, "pyramid", 2},
    {"trials", TRIAL, 2, 64, 2, 63, "pyramid", 3},
};

typedef struct {
    tld_monitor *monitor;
    double deadline, heard, silence;
} listener;

static void hear(void *context, const char *stage, double fraction)
{
    (void)stage;
    (void)fraction;
    listener *l = context;
    l->silence = fmax(l->silence, tld_now() - l->heard);
    l->heard = tld_now();
    if (l->heard > l->deadline)
        tld_monitor_cancel(l->monitor);
}

static void hull(size_t count)
{
    tld_points points;
    tld_polytope *P = NULL;
    if (tld_points_init(&points, 3, count, NULL) != TLD_OK)
        return;
    for (size_t i = 0; i < count; i++) {
        double z = 2 * (double)i / (double)count - 1, angle = (double)(tld_seed_derive(1, i) >> 40);
        points.coords[3 * i] = (int64_t)(1e6 * sqrt(1 - z * z) * cos(angle));
        points.coords[3 * i + 1] = (int64_t)(1e6 * sqrt(1 - z * z) * sin(angle));
        points.coords[3 * i + 2] = (int64_t)(1e6 * z);
    }
    tld_polytope_from_points(&P, &points, NULL);
    tld_polytope_free(P);
    tld_points_clear(&points);
}

static void on_words(size_t c, tld_study *study, const tld_code *code, tld_elem *word, bool *erased)
{
    tld_solve_options solve = {
        .threads = 2, .solver = cases[c].kind == DENSE ? TLD_SOLVER_DENSE : TLD_SOLVER_STRUCTURED};
    tld_decode_request request = {
        .size = sizeof request, .method = cases[c].method, .r = cases[c].r, .solve = &solve};
    tld_decoding *decoding = NULL;
    tld_list list = {0};
    tld_outcome outcome = {0};
    size_t n = tld_code_length(code);
    for (size_t i = 0; cases[c].kind == ERASED && i < n; i++)
        erased[i] = i % 5 < 3;
    if (cases[c].kind == CHECKS) {
        tld_code_parity_check(word, code, NULL);
        return;
    }
    if (tld_random_message(word + n, code, 1, NULL) || tld_encode(word, code, word + n, NULL) ||
        tld_corrupt(word, code,
                    cases[c].kind == CORRUPT ? TLD_CHANNEL_TWO_CODEWORDS : TLD_CHANNEL_RANDOM,
                    n / 4, 1, NULL) ||
        cases[c].kind == CORRUPT || tld_decoding_new(&decoding, study, erased, &request, NULL))
        return;
    if (cases[c].kind == TRIAL)
        tld_trial_run(&outcome, code, tld_decoding_about(decoding)->plan,
                      &(tld_experiment){.trials = 9, .solve = solve}, NULL, 0, NULL);
    else
        tld_decoding_run(&list, decoding, word, &solve, NULL);
    tld_outcome_release(&outcome);
    tld_list_clear(&list);
    tld_decoding_free(decoding);
}

static void on_study(size_t c, tld_study *study)
{
    int64_t rs[200];
    tld_bounds_request request = {
        .size = sizeof request, .rs = rs, .r_count = 200, .effort = 1000, .most = 1000000};
    tld_bounds *bounds = NULL;
    tld_bracket *bracket = NULL;
    const tld_code *code;
    for (int i = 0; i < 200; i++)
        rs[i] = i + 1;
    if (cases[c].kind == BOUNDS || cases[c].kind == RANGES) {
        (cases[c].kind == BOUNDS ? tld_study_bounds : tld_study_ranges)(&bounds, study, &request,
                                                                        NULL);
    } else if (cases[c].kind == DISTANCE) {
        tld_study_distance(&bracket, study, &(tld_distance_options){0}, NULL);
    } else if (tld_study_code(&code, study, NULL) == TLD_OK) {
        size_t n = tld_code_length(code);
        tld_elem *word = calloc(cases[c].kind == CHECKS ? n : 2, n * sizeof *word);
        bool *erased = calloc(n, sizeof *erased);
        if (word && erased)
            on_words(c, study, code, word, erased);
        free(word);
        free(erased);
    }
    tld_bracket_free(bracket);
    tld_bounds_free(bounds);
}

static void run(size_t c)
{
    const int64_t sides[] = {cases[c].side, cases[c].side};
    tld_polytope *P = NULL;
    tld_study *study = NULL;
    if (cases[c].kind == HULL)
        hull((size_t)cases[c].side);
    else if (!tld_polytope_simplex(&P, cases[c].m, cases[c].degree, NULL) &&
             !tld_study_new(&study,
                            &(tld_code_spec){.q = cases[c].q, .polytope = P, .sides = sides}, NULL,
                            NULL))
        on_study(c, study);
    tld_study_free(study);
    tld_polytope_free(P);
}

int main(void)
{
    static const double after[] = {0.5, 2, 8};
    puts("| Call | Cancelled runs of 3 | Longest silence, s | Longest stop, s |\n| --- | --: | --: "
         "| --: |");
    for (size_t c = 0; c < sizeof cases / sizeof cases[0]; c++) {
        double silence = 0, stop = 0;
        int cancelled = 0;
        for (size_t i = 0; i < sizeof after / sizeof after[0]; i++) {
            listener l = {.deadline = tld_now() + after[i], .heard = tld_now()};
            if (tld_monitor_new(&l.monitor, (tld_progress){hear, &l}, NULL) != TLD_OK)
                return 1;
            tld_monitor_attach(l.monitor);
            run(c);
            tld_monitor_attach(NULL);
            cancelled += tld_monitor_is_cancelled(l.monitor);
            silence = fmax(silence, l.silence);
            stop = fmax(stop, tld_now() - l.heard);
            tld_monitor_free(l.monitor);
        }
        printf("| %s | %d | %.2f | %.2f |\n", cases[c].name, cancelled, silence, stop);
        fflush(stdout);
    }
    return 0;
}
