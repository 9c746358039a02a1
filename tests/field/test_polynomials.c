/* Products of polynomial matrices, values at many points and encoding, against the definitions. */
#include <stdlib.h>
#include <string.h>

#include "decode/code/code.h"
#include "decode/code/systematic.h"
#include "decode/field/polynomial/tree.h"
#include "tests/support/support.h"

static const uint64_t sizes[] = {2,           3,
                                 4,           9,
                                 64,          251,
                                 257,         2187,
                                 65521,       65536,
                                 65537,       66049,
                                 117649,      1 << 21,
                                 69343957,    1289 * 1289 * 1289,
                                 2053 * 2053, 46337 * 46337,
                                 268435399,   2147483647};

static tld_elem *random_elements(size_t count, uint64_t q, uint64_t *seed)
{
    tld_elem *x = calloc(count + 1, sizeof *x);
    require(x, "out of memory");
    for (size_t i = 0; i < count; i++)
        x[i] = (tld_elem)(i % 7 == 3 ? q - 1 : (uint64_t)test_random(seed, 0, (int64_t)q - 1));
    return x;
}

/* The lengths are at most `longest`. A long product is checked in a sample of its coefficients. */
static void check_product(tld_ring *ring, size_t longest, uint64_t seed)
{
    const tld_field *F = ring->lanes.field;
    uint64_t state = seed;
    size_t rows = test_random(&state, 1, 3), inner = test_random(&state, 1, 3),
           columns = test_random(&state, 1, 3);
    size_t la = test_random(&state, 0, (int64_t)longest),
           lb = test_random(&state, 0, (int64_t)longest);
    size_t first = seed % 3 ? test_random(&state, 0, (int64_t)(la + lb)) : 0,
           lc = test_random(&state, 1, 2 * (int64_t)longest);
    size_t count = rows * columns * lc;
    tld_elem *a = random_elements(rows * inner * la, F->q, &state),
             *b = random_elements(inner * columns * lb, F->q, &state);
    tld_elem *c = random_elements(2 * count, F->q, &state);
    tld_matrix A, B, C;
    require(tld_matrix_from(&A, &ring->lanes, rows, inner, la, a) &&
                tld_matrix_from(&B, &ring->lanes, inner, columns, lb, b) &&
                tld_matrix_from(&C, &ring->lanes, rows, columns, lc, c) &&
                tld_ring_add_product(C, ring, A, B, first),
            "out of memory");
    tld_matrix_read(c + count, &C);
    for (size_t at = 0; at < count; at += longest < 100 ? 1 : 1 + count / 50) {
        size_t i = at / lc / columns, k = at / lc % columns, t = first + at % lc;
        for (size_t j = 0; j < inner; j++)
            for (size_t e = t < lb ? 0 : t + 1 - lb; e < la && e <= t; e++)
                c[at] = tld_field_add(F, c[at],
                                      tld_field_mul(F, a[(i * inner + j) * la + e],
                                                    b[(j * columns + k) * lb + t - e]));
        require(c[at] == c[count + at], "q=%u, %s, %s, lengths to %zu, seed %lu", F->q,
                ring->lanes.kernel->name, ring->cutoffs->name, longest, seed);
    }
    free(A.memory);
    free(B.memory);
    free(C.memory);
    free(a);
    free(b);
    free(c);
}

static void check_values(tld_ring *ring, size_t length, size_t count, uint64_t seed)
{
    const tld_field *F = ring->lanes.field;
    count = FLINT_MIN(count, F->q);
    tld_elem *a = random_elements(length, F->q, &seed),
             *points = random_elements(2 * count, F->q, &seed);
    for (size_t i = 0; i < count; i++)
        points[i] = (tld_elem)(i * (F->q / count));
    tld_matrix A, values;
    require(tld_matrix_from(&A, &ring->lanes, 1, 1, length, a) &&
                tld_matrix_init(&values, &ring->lanes, 1, 1, count) &&
                tld_evaluate(values, ring, A, points),
            "out of memory");
    tld_matrix_read(points + count, &values);
    for (size_t i = 0; i < count; i += 1 + count / 50) {
        tld_elem value = 0;
        for (size_t e = length; e-- > 0;)
            value = tld_field_add(F, tld_field_mul(F, value, points[i]), a[e]);
        require(value == points[count + i], "q=%u, %s, length %zu", F->q, ring->cutoffs->name,
                length);
    }
    free(A.memory);
    free(values.memory);
    free(a);
    free(points);
}

static void products_and_values_follow_the_definitions(void **state)
{
    (void)state;
    for (size_t s = 0; s < COUNT(sizes); s++) {
        tld_field *F;
        assert_ok(tld_field_new(&F, sizes[s], &test_error));
        for (size_t turn = 0; turn < (size_t)3 * TEST_CUTOFFS; turn++) {
            tld_ring ring;
            test_use_cutoffs(turn);
            setenv("TORICLD_KERNEL", (const char *[]){"avx512", "avx2", "portable"}[turn % 3], 1);
            assert_true(tld_ring_init(&ring, F, 1));
            for (uint64_t i = 0; i < 6; i++)
                check_product(&ring, i < 3 ? 2 : 40, 1000 * s + 10 * turn + i);
            check_values(&ring, turn * 3, 30, s);
            if (turn == 0) {
                check_product(&ring, 5000, s);
                check_values(&ring, 600, 700, s);
            }
            tld_ring_clear(&ring);
        }
        tld_field_free(F);
    }
    unsetenv("TORICLD_KERNEL");
}

/* Each message is also read back from the information set. */
static void encoding_on_a_box_equals_that_by_points(void **state)
{
    (void)state;
    const struct {
        uint64_t q;
        const char *polytope;
        int64_t sides[3];
        bool affine;
    } cases[] = {{2, "0", {1}, false},
                 {65537, "-150;170", {900}, false},
                 {49, "simplex:2,9", {40, 30}, true},
                 {1 << 20, "3,-2;9,1;4,7", {20, 50}, false},
                 {257, "2,1;5,1;2,4", {9, 150}, true},
                 {11, "simplex:3,4", {10, 7, 9}, false}};
    for (uint64_t c = 0; c < 2 * COUNT(cases); c++) {
        uint64_t seed = c;
        tld_code *box = test_code(cases[c / 2].q, cases[c / 2].polytope, cases[c / 2].sides,
                                  cases[c / 2].affine),
                 *code;
        bool erased[1400] = {false};
        for (size_t i = 1; c % 2 && i < box->n; i++)
            erased[i] = i < 45 || test_random(&seed, 0, 9) == 0;
        assert_ok(tld_code_without(&code, box, erased, &test_error));
        size_t n = code->n, k = code->monomials.count;
        tld_elem *message = random_elements(k, code->field->q, &seed), words[TEST_CUTOFFS][1400];
        for (size_t turn = 0; turn < TEST_CUTOFFS; turn++) {
            const char *name = test_use_cutoffs(turn);
            assert_ok(tld_encode(words[turn], code, message, &test_error));
            require(memcmp(words[turn], words[0], n * sizeof(tld_elem)) == 0, "case %lu, %s", c,
                    name);
            require(turn == 0 || tld_evaluate_on_box(words[turn], code, message) == (turn > 1),
                    "case %lu, %s", c, name);
        }
        tld_systematic set;
        assert_ok(tld_systematic_init(&set, code, NULL, TLD_MESSAGE_ROWS, &test_error));
        for (size_t a = 0; a < k; a++)
            tld_field_axpy(code->field, message,
                           tld_field_sub(code->field, 0, words[0][set.positions[a]]),
                           set.rows + a * k, k);
        for (size_t a = 0; a < k; a++)
            require(message[a] == 0, "case %lu", c);
        tld_systematic_clear(&set);
        free(message);
        tld_code_release(code);
        tld_code_release(box);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(products_and_values_follow_the_definitions),
        cmocka_unit_test(encoding_on_a_box_equals_that_by_points),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
