/* What the C tests share. Include it in place of <cmocka.h>. */
#ifndef TLD_TESTS_SUPPORT_H
#define TLD_TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include <cmocka.h>

#include <toricld/decode.h>
#include <toricld/study.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Ends the test as failed. Unlike cmocka's fail_msg, it is known not to return. */
_Noreturn void test_fail(const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Fails with a printf-style message, which in a randomised test gives the seed and the input. */
#define require(condition, ...) ((condition) ? (void)0 : test_fail(__FILE__, __LINE__, __VA_ARGS__))

/* Pass &test_error as the last argument of the calls in the next two macros. */
extern tld_error test_error;
#define assert_ok(call) require((call) == TLD_OK, "%s: %s", #call, test_error.message)
#define assert_refused(call, status, words)                                                        \
    require((call) == (status) && test_error_says(words), "%s: %s", #call, test_error.message)
bool test_error_says(const char *words);

/* A tab-separated file of reference values, read a row at a time. */
typedef struct {
    FILE *file;
    char line[2048];
    char *cells[16];
} test_table;

/* Opens the file in tests/data, past its comments and header. */
void test_table_open(test_table *table, const char *name);
/* Likewise for the values of others, in $TORICLD_DATA, by default ../shared/data from the source
 * tree. Skips the test with a notice if the file is absent. */
void test_published_open(test_table *table, const char *name);
/* Reads the next row into `cells`, or closes the file and returns false. */
bool test_table_next(test_table *table);
long test_table_long(const test_table *table, int column);

/* How many of so many seeded rounds to run: $TORICLD_PERCENT of them, by default 100. It may be
 * more. */
size_t test_rounds(size_t all);
/* For rounds that go through a grid of cases: whether this one is among that share. */
bool test_takes(uint64_t round);
/* A seeded integer from low to high. Each call moves the seed on. */
int64_t test_random(uint64_t *seed, int64_t low, int64_t high);

/* Sets $TORICLD_CUTOFFS by turns: to the measured cutoffs, the plain ones, and the two low sets. */
#define TEST_CUTOFFS 4
const char *test_use_cutoffs(size_t turn);

/* The polytope "simplex:M,D", "box:L1,L2,..." or "x,y;x,y;...". The caller frees it. */
tld_polytope *test_polytope(const char *text);

/* The code on a box, or with `sides` NULL on the torus or the affine space. The caller frees it. */
tld_code *test_code(uint64_t q, const char *polytope, const int64_t *sides, bool affine);
/* Likewise its study, on non-zero elements. */
tld_study *test_study(uint64_t q, const char *polytope, const int64_t *sides);

/* All codewords, from 0 on, each position evaluated from the definition. The caller frees them. */
tld_elem *test_all_codewords(size_t *count, const tld_code *code);
/* Whether the list is complete, and holds just those of the codewords within the radius. */
bool test_is_whole_list(const tld_list *list, const tld_elem *words, size_t count,
                        const tld_elem *word, size_t n, size_t radius);

#endif
