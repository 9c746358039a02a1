/* Times whole decodes, and fits the constants of decode/interpolate/constants.h to them. The fit is
 * by least squares on the logarithms, and pulls each constant gently towards its present value, as
 * some matter in few cases. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <gsl/gsl_multifit_nlinear.h>

#include <toricld/channel.h>

#include "base/clock.h"
#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/interpolate/strategy.h"
#include "decode/list/decoder.h"
#include "decode/list/frame.h"

#define PULL 0.3
#define RUNS 3

/* Each is the code of a simplex on a cube, under the method fine. */
static const struct {
    uint64_t q;
    int64_t m, degree, side, r;
} cases[] = {{16, 3, 1, 15, 2},          {16, 2, 1, 15, 6},
             {32, 2, 2, 31, 2},          {32, 2, 2, 31, 4},
             {64, 2, 2, 63, 2},          {64, 2, 2, 63, 3},
             {256, 2, 2, 100, 1},        {256, 1, 60, 255, 12},
             {11, 3, 1, 10, 3},          {49, 2, 2, 48, 2},
             {61, 2, 2, 60, 1},          {61, 2, 2, 60, 3},
             {251, 1, 69, 250, 16},      {1021, 2, 2, 100, 1},
             {1021, 1, 200, 1020, 4},    {32749, 2, 2, 126, 1},
             {65536, 1, 4095, 16384, 1}, {65537, 1, 16383, 65536, 1},
             {786433, 2, 2, 100, 1},     {1 << 20, 2, 2, 100, 1},
             {2147483647, 2, 2, 80, 1},  {2147483647, 1, 4095, 16384, 1}};

#define CASES (sizeof cases / sizeof cases[0])
#define ONE(name, value) 0,
#define CONSTANTS sizeof((char[]){TLD_COST_CONSTANTS(ONE)})

static struct {
    tld_frame frame;
    double seconds;
} timed[CASES];

static tld_error err;

static void check(tld_status status)
{
    if (status == TLD_OK)
        return;
    fprintf(stderr, "refit: %s\n", err.message);
    exit(1);
}

static double time_decodes(const tld_code *code, const tld_plan *plan)
{
    size_t n = tld_code_length(code), radius = fmpz_get_ui(plan->radius);
    tld_elem *word = calloc(n + tld_code_dimension(code), sizeof *word);
    tld_decoder *decoder;
    double least = INFINITY;
    check(word ? tld_random_message(word + n, code, 1, &err) : TLD_FAIL_MEMORY(&err));
    check(tld_encode(word, code, word + n, &err));
    check(tld_corrupt(word, code, TLD_CHANNEL_RANDOM, radius, 1, &err));
    check(tld_decoder_make(&decoder, code, plan, &err));
    for (int run = 0; run < RUNS; run++) {
        tld_list list;
        double start = tld_now();
        check(tld_decoder_run(&list, decoder, word, radius, &(tld_solve_options){0}, &err));
        least = fmin(least, tld_now() - start);
        tld_list_clear(&list);
    }
    tld_decoder_release(decoder);
    free(word);
    return least;
}

static void measure(size_t i)
{
    const int64_t sides[] = {cases[i].side, cases[i].side, cases[i].side};
    tld_polytope *P;
    tld_code *code;
    tld_plan plan;
    tld_plan_init(&plan);
    check(tld_polytope_simplex(&P, (int)cases[i].m, cases[i].degree, &err));
    check(tld_code_make(&code, &(tld_code_spec){.q = cases[i].q, .polytope = P, .sides = sides},
                        &err));
    check(tld_plan_make(&plan, code->setting, TLD_METHOD_FINE, (int)cases[i].r, NULL, NULL, &err));
    timed[i].frame.code = code;
    timed[i].seconds = time_decodes(code, &plan);
    check(tld_frame_init(&timed[i].frame, &plan, &err));
    tld_plan_clear(&plan);
    tld_polytope_free(P);
}

/* The unknowns are the logarithms of the factors on the present constants. The strategy is the one
 * that was timed. */
static double estimate(size_t i, const gsl_vector *x)
{
    size_t next = 0;
    tld_cost_constants constants;
#define SCALED(name, value) constants.name = exp(gsl_vector_get(x, next++)) * (value);
    TLD_COST_CONSTANTS(SCALED)
    tld_shape shape = tld_shape_of(&timed[i].frame.system, 1);
    tld_strategy strategy = tld_choose_strategy(&shape, INFINITY);
    shape.constants = &constants;
    return tld_strategy_cost(&shape, strategy).work;
}

static int residuals(const gsl_vector *x, void *unused, gsl_vector *f)
{
    (void)unused;
    for (size_t i = 0; i < CASES; i++)
        gsl_vector_set(f, i, log(estimate(i, x) / timed[i].seconds));
    for (size_t j = 0; j < CONSTANTS; j++)
        gsl_vector_set(f, CASES + j, PULL * gsl_vector_get(x, j));
    return GSL_SUCCESS;
}

int main(void)
{
    for (size_t i = 0; i < CASES; i++)
        measure(i);
    gsl_multifit_nlinear_parameters parameters = gsl_multifit_nlinear_default_parameters();
    gsl_multifit_nlinear_fdf function = {.f = residuals, .n = CASES + CONSTANTS, .p = CONSTANTS};
    gsl_multifit_nlinear_workspace *fit =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &parameters, function.n, function.p);
    gsl_vector *present = gsl_vector_calloc(CONSTANTS);
    int reason;
    gsl_multifit_nlinear_init(present, &function, fit);
    gsl_multifit_nlinear_driver(100, 1e-4, 1e-6, 0, NULL, NULL, &reason, fit);

    puts("| Case | Seconds | Estimate | Refitted |\n| --- | --: | --: | --: |");
    for (size_t i = 0; i < CASES; i++)
        printf("| q=%lu, side %ld, `simplex:%ld,%ld`, r=%ld | %.3g | %.3g | %.3g |\n", cases[i].q,
               cases[i].side, cases[i].m, cases[i].degree, cases[i].r, timed[i].seconds,
               estimate(i, present), estimate(i, fit->x));
    puts("\n| Constant | Present | Refitted |\n| --- | --: | --: |");
    size_t next = 0;
#define SHOWN(name, value)                                                                         \
    printf("| %s | %.2g | %.2g |\n", #name, 1.0 * (value),                                         \
           exp(gsl_vector_get(fit->x, next++)) * (value));
    TLD_COST_CONSTANTS(SHOWN)
    gsl_vector_free(present);
    gsl_multifit_nlinear_free(fit);
    return 0;
}
