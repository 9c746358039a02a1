/* The C side of `bench/run python`: the least seconds, of 3 runs, to decode 1,000 words.
 *
 *     many Q DEGREE ERRORS THREADS
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <toricld/channel.h>
#include <toricld/decoding.h>

#include "base/clock.h"

#define WORDS 1000
#define RUNS 3

static tld_error err;

static void must(tld_status status)
{
    if (status != TLD_OK) {
        fprintf(stderr, "%s\n", err.message);
        exit(1);
    }
}

int main(int count, char **arguments)
{
    static tld_list lists[WORDS];
    if (count != 5)
        return 2;
    int64_t errors = strtol(arguments[3], NULL, 10);
    tld_solve_options solve = {.threads = (int)strtol(arguments[4], NULL, 10)};
    tld_polytope *P;
    tld_study *study;
    const tld_code *code;
    tld_decoding *decoding;
    must(tld_polytope_simplex(&P, 2, strtol(arguments[2], NULL, 10), &err));
    tld_code_spec spec = {.q = strtoul(arguments[1], NULL, 10), .polytope = P};
    tld_decode_request request = {.size = sizeof request, .errors = &errors, .solve = &solve};
    must(tld_study_new(&study, &spec, NULL, &err));
    must(tld_study_code(&code, study, &err));
    must(tld_decoding_new(&decoding, study, NULL, &request, &err));
    size_t n = tld_code_length(code), failed;
    tld_elem *words = malloc((WORDS + 1) * n * sizeof *words);
    if (!words)
        return 1;
    for (size_t i = 0; i < WORDS; i++) {
        must(tld_random_message(words + WORDS * n, code, i, &err));
        must(tld_encode(words + i * n, code, words + WORDS * n, &err));
        must(tld_corrupt(words + i * n, code, TLD_CHANNEL_RANDOM, errors, i, &err));
    }
    double least = INFINITY;
    for (int run = 0; run < RUNS; run++) {
        double start = tld_now();
        must(tld_decoding_run_many(lists, &failed, decoding, words, WORDS, &solve, &err));
        least = fmin(least, tld_now() - start);
        for (size_t i = 0; i < WORDS; i++)
            tld_list_clear(lists + i);
    }
    printf("%g\n", least);
    free(words);
    tld_decoding_free(decoding);
    tld_study_free(study);
    tld_polytope_free(P);
    return 0;
}
