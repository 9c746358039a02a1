/* The paper's linear system, from its definition, with no solver of the library. */
#ifndef TLD_TESTS_SYSTEM_H
#define TLD_TESTS_SYSTEM_H

#include "decode/list/frame.h"
#include "tests/support/support.h"

typedef struct {
    const tld_code *whole;
    tld_frame frame;      /* of the code, or of the chart that the plan keeps to */
    tld_points monomials; /* of Q, with the power of Y last */
    int r;
} test_system;

void test_system_init(test_system *system, const tld_code *code, const tld_plan *plan);
void test_system_clear(test_system *system);

/* The Hasse derivative of a monomial in `count` variables at a point. */
tld_elem test_derivative(const tld_field *F, const int64_t *exponent, const int *orders,
                         const tld_elem *point, int count);
/* Steps through the orders that add up to less than r, from all 0. Returns false after the last. */
bool test_next_orders(int *orders, int count, int r);

/* Whether the system of a word has no non-zero solution, or one that lacks the message as a root.
 */
bool test_system_fails(const test_system *system, const tld_elem *word, const tld_elem *message);

#endif
