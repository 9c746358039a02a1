/* The proved bound against exact fractions, and the interval against known slopes and against plain
 * sampling. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <gsl/gsl_randist.h>

#include <toricld/channel.h>
#include <toricld/decoding.h>
#include <toricld/error_rate.h>

#include "base/random.h"
#include "decode/experiment/slope.h"
#include "tests/support/support.h"

static double bound_of(int64_t n, int64_t radius, double p)
{
    double bound;
    assert_ok(tld_failure_bound(&bound, n, radius, p, &test_error));
    return bound;
}

/* At the probability a / 1000. */
static void exact_tail(mpq_t tail, int64_t n, int64_t radius, int64_t a)
{
    mpz_t term, power;
    mpz_inits(term, power, NULL);
    mpq_set_ui(tail, 0, 1);
    for (int64_t e = radius + 1; e <= n; e++) {
        mpz_bin_uiui(term, n, e);
        mpz_ui_pow_ui(power, a, e);
        mpz_mul(term, term, power);
        mpz_ui_pow_ui(power, 1000 - a, n - e);
        mpz_addmul(mpq_numref(tail), term, power);
    }
    mpz_ui_pow_ui(mpq_denref(tail), 1000, n);
    mpq_canonicalize(tail);
    mpz_clears(term, power, NULL);
}

static void the_bound_is_the_tail_rounded_up(void **state)
{
    (void)state;
    mpq_t tail, bound;
    mpq_inits(tail, bound, NULL);
    uint64_t seed = 1;
    for (size_t round = 0; round < test_rounds(600); round++) {
        int64_t n = test_random(&seed, 1, round % 2 ? 400 : 6), t = test_random(&seed, -1, n);
        int64_t a = round % 5 ? test_random(&seed, 0, 1000) : 250 * test_random(&seed, 0, 4);
        double got = bound_of(n, t, (double)a / 1000);
        exact_tail(tail, n, t, a);
        mpq_set_d(bound, got);
        require(mpq_cmp(bound, tail) >= 0 && got <= fmax(1e-300, 1.002 * mpq_get_d(tail)) &&
                    (got == 0) == (mpq_sgn(tail) == 0),
                "n=%ld t=%ld p=%ld/1000: %g for %g", n, t, a, got, mpq_get_d(tail));
    }
    mpq_clears(tail, bound, NULL);
}

/* At p = 1/2 the normal tail is within a few thousandths, as far as 36 deviations out. */
static void the_bound_serves_the_longest_code(void **state)
{
    (void)state;
    int64_t n = TLD_MAX_LENGTH;
    for (int64_t deviations = -6; deviations <= 36; deviations += 6) {
        double normal = erfc(((double)deviations + 0.5 / 2048) / sqrt(2)) / 2;
        double got = bound_of(n, n / 2 + 2048 * deviations, 0.5);
        require(fabs(got / normal - 1) < 0.01, "%ld deviations: %g for %g", deviations, got,
                normal);
    }
    assert_true(bound_of(n, n - 1, 1e-9) == 1e-300);
    assert_true(bound_of(n, 0, 1e-300) > 1.67e-293 && bound_of(n, 0, 1e-300) < 1.68e-293);
    assert_refused(tld_failure_bound(&(double){0}, n + 1, 0, 0.5, &test_error), TLD_ERROR_LIMIT,
                   "length");
    assert_refused(tld_failure_bound(&(double){0}, n, 0, NAN, &test_error), TLD_ERROR_INPUT,
                   "from 0 to 1");
}

/* A logistic slope above a floor, which starts past the guarantee. */
typedef struct {
    gsl_rng *rng;
    double middle, width, floor;
    bool falls;
} model;

#define LENGTH 300
#define GUARANTEE 60

static double rate_at(const model *m, int64_t errors)
{
    double rate = fmax(m->floor, 1 / (1 + exp((m->middle - (double)errors) / m->width)));
    return errors <= GUARANTEE ? 0 : m->falls && errors % 2 ? rate / 50 : rate;
}

static tld_status draw(int64_t *failures, void *context, int64_t errors, int64_t first,
                       int64_t count, tld_error *err)
{
    (void)first;
    (void)err;
    model *m = context;
    assert_in_range(errors, GUARANTEE + 1, LENGTH);
    *failures = gsl_ran_binomial(m->rng, rate_at(m, errors), (unsigned)count);
    return TLD_OK;
}

static tld_error_rate_row row_at(tld_slope *slope, double p)
{
    tld_error_rate_row row = {.probability = p, .failure_bound = bound_of(LENGTH, GUARANTEE, p)};
    tld_slope_rate(&row, slope);
    return row;
}

static void all_intervals_hold_at_once(void **state)
{
    (void)state;
    static const double ps[] = {0.5, 0.45, 0.4, 0.35, 0.3, 0.2};
    static tld_slope slope;
    size_t rounds = test_rounds(200), missed = 0;
    for (uint64_t round = 0, seed = 5; round < rounds; round++) {
        model m = {tld_random_new(round), (double)test_random(&seed, 100, 160),
                   pow(2, (double)test_random(&seed, -4, 4)), round % 3 ? 0 : 3e-4, false};
        int64_t most = round % 2 ? 300000 : test_random(&seed, 17, 3000);
        bool holds = true;
        tld_slope_init(&slope, LENGTH, GUARANTEE);
        assert_ok(tld_slope_measure(&slope, ps, COUNT(ps), most, draw, &m, &test_error));
        assert_in_range(slope.decodes, 1, most);
        for (const double *p = ps; p < ps + COUNT(ps); p++) {
            tld_error_rate_row row = row_at(&slope, *p);
            double truth = 0;
            for (unsigned e = 0; e <= LENGTH; e++)
                truth += rate_at(&m, e) * gsl_ran_binomial_pdf(e, *p, LENGTH);
            holds &= row.failure_low <= truth && truth <= row.failure_high * (1 + 1e-9);
            require(
                row.failure_low <= row.failure_rate && row.failure_rate <= row.failure_high &&
                    row.failure_high <= row.failure_bound &&
                    (round % 2 == 0 || truth < 0.02 || row.failure_high <= 2.1 * row.failure_low),
                "round %lu at %g: %g to %g for %g", round, *p, row.failure_low, row.failure_high,
                truth);
        }
        missed += !holds;
        tld_random_free(m.rng);
    }
    assert_in_range(missed, 0, rounds / 20);
}

static void a_refuted_assumption_leaves_only_the_bound(void **state)
{
    (void)state;
    static tld_slope slope;
    size_t refuted = 0;
    for (uint64_t round = 0; round < 20; round++) {
        model m = {tld_random_new(round), 100, 10, 0, true};
        tld_slope_init(&slope, LENGTH, GUARANTEE);
        assert_ok(tld_slope_measure(&slope, (double[]){0.5, 0.35, 0.25}, 3, 100000, draw, &m,
                                    &test_error));
        tld_error_rate_row row = row_at(&slope, 0.4);
        refuted += tld_slope_falls(&slope);
        assert_true(!tld_slope_falls(&slope) ||
                    (row.failure_low == 0 && row.failure_high == row.failure_bound));
        tld_random_free(m.rng);
    }
    assert_true(refuted > 0);
}

/* Each position is wrong on its own, and the decoder does not know how many are. */
static double plain_rate(tld_study *study, const char *method, double p, int words)
{
    const tld_code *code;
    tld_decoding *decoding;
    tld_elem word[256], message[16];
    assert_ok(tld_study_code(&code, study, &test_error));
    int64_t n = (int64_t)tld_code_length(code), q = (int64_t)tld_field_size(tld_code_field(code));
    tld_decode_request request = {.size = sizeof request, .method = method, .errors = &n};
    assert_ok(tld_decoding_new(&decoding, study, NULL, &request, &test_error));
    int failures = 0;
    for (uint64_t w = 0, seed = 9; w < (uint64_t)words; w++) {
        tld_list list;
        bool found = false;
        assert_ok(tld_random_message(message, code, w, &test_error));
        assert_ok(tld_encode(word, code, message, &test_error));
        for (int64_t i = 0; i < n; i++)
            if ((double)test_random(&seed, 0, 999999) < 1e6 * p)
                word[i] = tld_field_add(tld_code_field(code), word[i],
                                        (tld_elem)test_random(&seed, 1, q - 1));
        assert_ok(tld_decoding_run(&list, decoding, word, &(tld_solve_options){0}, &test_error));
        for (size_t i = 0; i < list.count; i++)
            found |= memcmp(list.entries[i].message, message,
                            tld_code_dimension(code) * sizeof *message) == 0;
        failures += !found;
        tld_list_clear(&list);
    }
    tld_decoding_free(decoding);
    return (double)failures / words;
}

static void plain_sampling_agrees(void **state)
{
    (void)state;
    static const struct {
        uint64_t q;
        const char *polytope, *method;
        double ps[2];
    } cases[] = {{8, "simplex:2,1", "pyramid", {0.5, 0.6}},
                 {9, "0,0;1,0;2,1;2,2;1,2;0,1", "best", {0.15, 0.25}},
                 {5, "0,0,0;1,0,0;0,1,0;1,1,0;0,0,1", "best", {0.1, 0.15}}};
    int words = (int)test_rounds(3000);
    for (size_t c = 0; c < COUNT(cases); c++) {
        tld_study *study = test_study(cases[c].q, cases[c].polytope, NULL);
        tld_error_rates *rates[2];
        for (int i = 0; i < 2; i++) {
            tld_error_rate_request request = {.size = sizeof request,
                                              .methods = &cases[c].method,
                                              .method_count = 1,
                                              .probabilities = cases[c].ps,
                                              .probability_count = 2,
                                              .seconds = 0.5,
                                              .solve = &(tld_solve_options){.threads = 1 + 2 * i}};
            assert_ok(tld_study_error_rates(&rates[i], study, &request, &test_error));
        }
        for (size_t i = 0; i < 2; i++) {
            const tld_error_rate_row *row = &rates[0]->rows[i];
            double plain = plain_rate(study, cases[c].method, row->probability, words);
            double noise = 3 * sqrt(row->failure_high / words);
            require(row->failure_low > 0 && plain >= row->failure_low - noise &&
                        plain <= row->failure_high + noise &&
                        row->failure_rate == rates[1]->rows[i].failure_rate,
                    "%s at %g: %g, against %g to %g", cases[c].polytope, row->probability, plain,
                    row->failure_low, row->failure_high);
        }
        tld_error_rates_free(rates[0]);
        tld_error_rates_free(rates[1]);
        tld_study_free(study);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_bound_is_the_tail_rounded_up),
        cmocka_unit_test(the_bound_serves_the_longest_code),
        cmocka_unit_test(all_intervals_hold_at_once),
        cmocka_unit_test(a_refuted_assumption_leaves_only_the_bound),
        cmocka_unit_test(plain_sampling_agrees),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
