/* Both sides of the size of lists, against reference values, brute force and the decoders. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <flint/fmpz_vec.h>

#include <toricld/decoding.h>
#include <toricld/list_sizes.h>

#include "calc/radius/list_bounds.h"
#include "tests/support/mixture.h"

static tld_list_sizes *lists_of(tld_study *study, const int64_t *sizes, size_t count,
                                double seconds)
{
    tld_list_sizes *lists;
    tld_list_sizes_request request = {.size = sizeof request,
                                      .sizes = sizes,
                                      .size_count = count,
                                      .seconds = seconds,
                                      .rs = &(int64_t){1},
                                      .r_count = 1};
    assert_ok(tld_study_list_sizes(&lists, study, &request, &test_error));
    return lists;
}

static const tld_code *code_of(tld_study *study)
{
    const tld_code *code;
    assert_ok(tld_study_code(&code, study, &test_error));
    return code;
}

/* Each method that guarantees the radius must list every message of the witness. Returns how many
 * methods did. */
static size_t decode_witness(tld_study *study, const tld_list_size_row *row, double seconds)
{
    size_t k = tld_code_dimension(code_of(study)), decoded = 0;
    int64_t radius = fmpz_get_si(row->upper);
    for (int m = 0; row->word && m < tld_method_count(); m++) {
        bool done = false;
        for (int r = 1; r <= 8 && !done; r *= 2) {
            tld_decoding *decoding;
            tld_list list;
            tld_decode_request request = {.size = sizeof request,
                                          .method = tld_method_name((tld_method)m),
                                          .r = r,
                                          .errors = &radius};
            if (tld_decoding_new(&decoding, study, NULL, &request, NULL) != TLD_OK)
                continue;
            const tld_decoding_summary *about = tld_decoding_about(decoding);
            done = about->plan->guaranteed && fmpz_cmp(about->plan->radius, row->upper) >= 0;
            if (done && about->cost.work < seconds) {
                int64_t found = 0;
                assert_ok(tld_decoding_run(&list, decoding, row->word,
                                           &(tld_solve_options){.random_solution = true},
                                           &test_error));
                for (size_t i = 0; i < list.count * row->size; i++)
                    found +=
                        memcmp(list.entries[i / row->size].message,
                               row->coefficients + i % row->size * k, k * sizeof(tld_elem)) == 0;
                require(found == row->size && list.complete, "%s at r = %d finds %ld of %ld",
                        request.method, r, found, row->size);
                tld_list_clear(&list);
                decoded++;
            }
            tld_decoding_free(decoding);
        }
    }
    return decoded;
}

static void the_reference_sides_are_reached(void **state)
{
    (void)state;
    test_table table;
    size_t number = 0;
    test_table_open(&table, "list-sizes.tsv");
    while (test_table_next(&table)) {
        if (!test_takes(number++))
            continue;
        tld_study *study = test_study(test_table_long(&table, 1), table.cells[0], NULL);
        tld_list_sizes *lists = lists_of(study, &(int64_t){test_table_long(&table, 2)}, 1, 0);
        const tld_list_size_row *row = lists->rows;
        require(*row->lower >= test_table_long(&table, 3) &&
                    *row->upper <= test_table_long(&table, 4),
                "%s, size %ld: %ld to %ld", table.cells[0], row->size, *row->lower, *row->upper);
        tld_list_sizes_free(lists);
        tld_study_free(study);
    }
    assert_int_equal(number, 32);
}

static void witnesses_beat_multiples_and_are_decoded(void **state)
{
    (void)state;
    static const struct {
        uint64_t q;
        const char *polytope;
        int64_t upper; /* for three codewords */
    } cases[] = {{16, "box:1,2", 112},
                 {16, "0,0;1,0;2,1;2,2;1,2;0,1", 110},
                 {64, "simplex:1,44", 10},
                 {16, "simplex:2,1", 135},
                 {7, "0,0,0;1,0,0;0,1,0;1,1,0;0,0,1", 90}};
    size_t decoded = 0;
    for (size_t c = 0; c < COUNT(cases); c++) {
        const tld_summary *summary;
        tld_study *study = test_study(cases[c].q, cases[c].polytope, NULL);
        tld_list_sizes *lists = lists_of(study, (int64_t[]){2, 3, 4}, 3, 0.5);
        assert_ok(tld_study_summary(&summary, study, &test_error));
        int64_t upper = *lists->rows[1].upper;
        require(upper <= cases[c].upper && 3 * upper < 2 * *summary->distance_bound, "%s: %ld",
                cases[c].polytope, upper);
        for (size_t i = 0; i < lists->count; i++)
            decoded += test_takes(3 * c + i) ? decode_witness(study, &lists->rows[i], 0.1) : 0;
        tld_list_sizes_free(lists);
        tld_study_free(study);
    }
    assert_true(decoded >= test_rounds(20));
}

static size_t distance_of(const tld_elem *a, const tld_elem *b, size_t n)
{
    size_t distance = 0;
    for (size_t i = 0; i < n; i++)
        distance += a[i] != b[i];
    return distance;
}

/* Sets within[e] to the number of codewords within e of the word. */
static void count_within(int64_t *within, const tld_elem *word, const tld_elem *words, size_t count,
                         size_t n)
{
    memset(within, 0, (n + 1) * sizeof *within);
    for (size_t c = 0; c < count; c++)
        within[distance_of(word, words + c * n, n)]++;
    for (size_t e = 1; e <= n; e++)
        within[e] += within[e - 1];
}

/* The longest list at each radius, over all words. */
static void longest_lists(int64_t *longest, const tld_elem *words, size_t count, size_t n,
                          tld_elem q)
{
    tld_elem word[TEST_MIXTURE_LENGTH] = {0};
    int64_t within[TEST_MIXTURE_LENGTH + 1];
    for (size_t i = 0; i < n;) {
        count_within(within, word, words, count, n);
        for (size_t e = 0; e <= n; e++)
            longest[e] = FLINT_MAX(longest[e], within[e]);
        for (i = 0; i < n && ++word[i] == q; i++)
            word[i] = 0;
    }
}

/* Returns whether all words were tried. */
static bool check_mixture(const test_mixture *x, tld_study *study)
{
    size_t count, n = tld_code_length(code_of(study));
    tld_elem *words = test_all_codewords(&count, code_of(study));
    int64_t longest[TEST_MIXTURE_LENGTH + 1] = {0}, within[TEST_MIXTURE_LENGTH + 1];
    bool is_tiny = pow((double)x->spec.q, (double)n) * (double)count < 1e6;
    if (is_tiny)
        longest_lists(longest, words, count, n, (tld_elem)x->spec.q);
    tld_list_sizes *lists = lists_of(study, NULL, 0, 0.01);
    for (const tld_list_size_row *row = lists->rows; row < lists->rows + lists->count; row++) {
        if (row->word)
            count_within(within, row->word, words, count, n);
        require((!row->word || within[*row->upper] >= row->size) && *row->lower <= *row->upper &&
                    (row == lists->rows ||
                     (*row[-1].lower <= *row->lower && *row[-1].upper <= *row->upper)) &&
                    (!is_tiny ||
                     (longest[*row->upper] >= row->size && longest[*row->lower - 1] < row->size)),
                "%s, size %ld: %ld to %ld", x->text, row->size, *row->lower, *row->upper);
    }
    decode_witness(study, &lists->rows[lists->count > 1], 0.002);
    tld_list_sizes_free(lists);
    free(words);
    return is_tiny;
}

static void brute_force_lies_between_the_sides(void **state)
{
    (void)state;
    size_t tiny = 0, rounds = test_rounds(300);
    for (uint64_t seed = 0; seed < rounds; seed++) {
        test_mixture x;
        tld_study *study = NULL;
        const tld_code *code;
        test_mixture_init(&x, seed, 3000);
        if (tld_study_new(&study, &x.spec, NULL, NULL) == TLD_OK &&
            tld_study_code(&code, study, NULL) == TLD_OK)
            tiny += check_mixture(&x, study);
        tld_study_free(study);
        test_mixture_clear(&x);
    }
    assert_true(tiny >= rounds / 20);
}

static int64_t by_exact_volumes(int64_t n, int64_t k, uint64_t q, int64_t size)
{
    fmpz *z = _fmpz_vec_init(4), *goal = z, *ball = z + 1, *shell = z + 2, *power = z + 3;
    int64_t e = -1;
    fmpz_set_ui(goal, q);
    fmpz_pow_ui(goal, goal, n - k);
    fmpz_mul_si(goal, goal, FLINT_MAX(1, size - 1));
    fmpz_add_ui(goal, goal, size > 1);
    while (fmpz_cmp(ball, goal) < 0) {
        fmpz_bin_uiui(shell, n, ++e);
        fmpz_set_ui(power, q - 1);
        fmpz_pow_ui(power, power, e);
        fmpz_addmul(ball, shell, power);
    }
    _fmpz_vec_clear(z, 4);
    return e;
}

/* The first four are perfect codes and a whole space, where the mean meets its goal exactly. */
static void averages_are_exact(void **state)
{
    (void)state;
    static const int64_t ties[][4] = {{23, 12, 2, 1}, {23, 12, 2, 2}, {11, 6, 3, 1}, {9, 9, 7, 1}};
    static const int64_t fields[] = {2, 3, 16, 257, INT32_MAX};
    uint64_t seed = 3;
    for (size_t round = 0; round < COUNT(ties) + test_rounds(400); round++) {
        int64_t c[4] = {test_random(&seed, 1, 300), 0, fields[round % COUNT(fields)], 0};
        c[1] = test_random(&seed, 1, round % 2 ? c[0] : FLINT_MIN(c[0], 4));
        c[3] = test_random(&seed, 1, round % 3 ? 3 : 1 << 20);
        if (round < COUNT(ties))
            memcpy(c, ties[round], sizeof c);
        fmpz radius = c[0];
        if (tld_has_codewords(c[2], &c[1], c[3]))
            require(tld_radius_by_averaging(&radius, &c[0], &c[1], c[2], c[3]) &&
                        radius == by_exact_volumes(c[0], c[1], c[2], c[3]),
                    "[%ld, %ld] over GF(%ld), size %ld: %ld", c[0], c[1], c[2], c[3], radius);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_reference_sides_are_reached),
        cmocka_unit_test(witnesses_beat_multiples_and_are_decoded),
        cmocka_unit_test(brute_force_lies_between_the_sides),
        cmocka_unit_test(averages_are_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
