/* Distances and lists of seeded exponent sets, against a run through all codewords. */
#include <stdlib.h>
#include <string.h>

#include <toricld/channel.h>
#include <toricld/decode.h>
#include <toricld/distance.h>
#include <toricld/references.h>

#include "calc/methods/planner.h"
#include "decode/code/code.h"
#include "decode/list/decoder.h"
#include "decode/search/distance.h"
#include "decode/search/kernels/scan.h"
#include "tests/support/support.h"

#define MAX_N 128
#define MAX_K 8

/* A code on the torus, a box or the affine space, perhaps with multipliers, another modulus or
 * holes. It is NULL if the exponents do not fit. */
static tld_code *random_code(uint64_t seed)
{
    static const struct {
        uint64_t q, modulus;
        int m, k;
    } fields[] = {{2, 0, 5, 8},   {3, 0, 3, 7},  {4, 0, 3, 6},  {5, 0, 2, 5},
                  {7, 0, 2, 4},   {8, 13, 2, 4}, {9, 10, 2, 4}, {11, 0, 2, 3},
                  {16, 31, 1, 3}, {27, 0, 1, 3}, {101, 0, 1, 2}};
    size_t f = (size_t)test_random(&seed, 0, COUNT(fields) - 1);
    int64_t q = (int64_t)fields[f].q, coords[MAX_K * 5], sides[5];
    int64_t kind = test_random(&seed, 0, 5);
    tld_elem multipliers[MAX_N];
    bool erased[MAX_N];
    tld_points monomials = {
        .m = fields[f].m, .count = (size_t)test_random(&seed, 1, fields[f].k), .coords = coords};
    for (size_t i = 0; i < COUNT(coords); i++)
        coords[i] = test_random(&seed, 0, kind % 2 ? q : 1 + q / 4);
    for (size_t j = 0; j < COUNT(sides); j++)
        sides[j] = test_random(&seed, q / 2, q - 1);
    for (size_t i = 0; i < MAX_N; i++) {
        multipliers[i] = (tld_elem)test_random(&seed, 1, q - 1);
        erased[i] = kind == 3 && test_random(&seed, 0, 15) == 0;
    }
    tld_code_spec spec = {.q = fields[f].q,
                          .modulus = seed % 2 ? fields[f].modulus : 0,
                          .monomials = &monomials,
                          .reduce = true,
                          .sides = kind == 4 ? sides : NULL,
                          .affine = q == 2 || kind == 5,
                          .order = (tld_order)(seed % 3),
                          .multipliers = seed % 5 < 2 ? multipliers : NULL};
    tld_code *whole = NULL, *code = NULL;
    if (tld_code_make(&whole, &spec, NULL) != TLD_OK || kind != 3)
        return whole;
    tld_status status = tld_code_without(&code, whole, erased, NULL);
    tld_code_release(whole);
    return status == TLD_OK ? code : NULL;
}

static size_t apart(const tld_elem *a, const tld_elem *b, size_t n)
{
    size_t distance = 0;
    for (size_t i = 0; i < n; i++)
        distance += a[i] != b[i];
    return distance;
}

static void check_distance(uint64_t seed, const tld_code *code, const tld_elem *words, size_t count)
{
    size_t n = tld_code_length(code), least = n;
    for (size_t i = 1; i < count; i++)
        least = FLINT_MIN(least, apart(words + i * n, words, n));
    tld_distance found;
    tld_elem codeword[MAX_N];
    tld_distance_options options = {.threads = 1 + (int)(seed % 2)};
    assert_ok(tld_distance_search(&found, code, &options, &test_error));
    assert_ok(tld_encode(codeword, code, found.message, &test_error));
    require(found.lower == least && found.upper == least && apart(codeword, words, n) == least,
            "seed %lu: %zu to %zu, not %zu", seed, found.lower, found.upper, least);
    free(found.message);

    fmpz_t lower, upper;
    fmpz_init(lower);
    fmpz_init(upper);
    tld_distance_bound(lower, tld_code_setting(code));
    tld_distance_upper_bound(upper, tld_code_setting(code));
    require(fmpz_cmp_ui(lower, least) <= 0 && fmpz_cmp_ui(upper, least) >= 0, "seed %lu", seed);
    fmpz_clear(lower);
    fmpz_clear(upper);
}

static void check_list(uint64_t seed, const tld_code *code, const tld_plan *plan,
                       const tld_elem *words, size_t count)
{
    size_t n = tld_code_length(code), radius = fmpz_get_ui(plan->radius);
    tld_solve_options solve = {
        .random_solution = true, .seed = seed, .threads = 1 + (int)(seed % 2)};
    tld_decoder *decoder;
    tld_elem word[MAX_N];
    tld_list list;
    memcpy(word, words + seed * 7919 % count * n, n * sizeof *word);
    assert_ok(tld_corrupt(word, code, (tld_channel)(seed % 5), radius, seed, &test_error));
    assert_ok(tld_decoder_make(&decoder, code, plan, &test_error));
    assert_ok(tld_decoder_run(&list, decoder, word, radius, &solve, &test_error));
    require(test_is_whole_list(&list, words, count, word, n, radius), "seed %lu: %s at radius %zu",
            seed, tld_method_name(plan->method), radius);
    tld_list_clear(&list);
    tld_decoder_release(decoder);
}

static void check_methods(uint64_t seed, const tld_code *code, const tld_elem *words, size_t count)
{
    const tld_setting *setting = tld_code_setting(code);
    uint64_t state = seed;
    tld_plan plan;
    fmpz_t radius;
    tld_plan_init(&plan);
    fmpz_init_set_si(radius, test_random(&state, 0, (int64_t)tld_code_length(code) * 3 / 4));
    for (int method = 0; method < tld_method_count(); method++) {
        assert_ok(
            tld_plan_make(&plan, setting, method, 1 + (int)(seed % 3), NULL, NULL, &test_error));
        if (tld_method_about(method)->any_radius)
            assert_ok(tld_plan_move_radius(&plan, setting, radius, &test_error));
        if (plan.guaranteed && fmpz_cmp_ui(plan.equations, 700) <= 0)
            check_list(seed, code, &plan, words, count);
    }
    fmpz_clear(radius);
    tld_plan_clear(&plan);
}

static void searches_equal_brute_force(void **state)
{
    (void)state;
    static const char *const kernels[] = {"portable", "avx2", "avx512"};
    size_t made = 0, count;
    for (uint64_t seed = 1; seed <= test_rounds(400); seed++) {
        tld_code *code = random_code(seed);
        if (!code)
            continue;
        tld_elem *words = test_all_codewords(&count, code);
        setenv("TORICLD_KERNEL", kernels[seed / 3 % 3], 1);
        check_distance(seed, code, words, count);
        check_methods(seed, code, words, count);
        made++;
        free(words);
        tld_code_release(code);
    }
    assert_true(made > test_rounds(230));
}

static void scanners_equal_a_plain_count(void **state)
{
    (void)state;
    enum {
        LENGTH = 600,
        BLOCKS = 8
    };
    static _Alignas(TLD_SCAN_WORDS) uint8_t blocks[BLOCKS][LENGTH][TLD_SCAN_WORDS];
    uint32_t word[LENGTH];
    unsigned most[BLOCKS] = {0};
    uint64_t seed = 1;
    for (size_t i = 0; i < LENGTH; i++)
        word[i] = 0x01010101U * (uint32_t)test_random(&seed, 0, 1);
    for (size_t w = 0; w < (size_t)BLOCKS * TLD_SCAN_WORDS; w++) {
        unsigned agreements = 0;
        for (size_t i = 0; i < LENGTH; i++) {
            uint8_t value = (uint8_t)test_random(&seed, 0, 1);
            blocks[w % BLOCKS][i][w / BLOCKS] = value;
            agreements += value == (uint8_t)word[i];
        }
        most[w % BLOCKS] = FLINT_MAX(most[w % BLOCKS], agreements);
    }
    for (const tld_scanner *const *s = tld_scanners; *s; s++)
        for (unsigned least = 310; least < 360 && (!(*s)->supported || (*s)->supported());
             least++) {
            tld_scan scan = {&blocks[0][0][0], LENGTH, word, least};
            size_t first = 1;
            while (first < BLOCKS && most[first] < least)
                first++;
            require((*s)->find(&scan, 1, BLOCKS) == first, "%s at %u", (*s)->name, least);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(searches_equal_brute_force),
                                       cmocka_unit_test(scanners_equal_a_plain_count)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
