/* A small code that a seed names by a random mixture of all the options. */
#ifndef TLD_TESTS_MIXTURE_H
#define TLD_TESTS_MIXTURE_H

#include "tests/support/support.h"

#define TEST_MIXTURE_LENGTH 64

typedef struct {
    tld_code_spec spec;
    bool independent; /* the monomials, as given, can be evaluated and are independent */
    char text[256];   /* the seed and the input, for a failure */
    uint64_t random;  /* for the test's own choices */
    tld_polytope *polytope;
    tld_points monomials;
    int64_t sides[3];
    tld_elem points[3 * TEST_MIXTURE_LENGTH], multipliers[TEST_MIXTURE_LENGTH];
} test_mixture;

/* The code has at most `most` codewords. */
void test_mixture_init(test_mixture *x, uint64_t seed, double most);
void test_mixture_clear(test_mixture *x);

#endif
