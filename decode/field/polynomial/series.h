/* Polynomials and power series, as arrays of their first coefficients.
 *
 * Long ones are multiplied in a ring. Where memory is short for that they go term by term, so
 * nothing here fails. A cancellation leaves wrong values. */
#ifndef TLD_DECODE_SERIES_H
#define TLD_DECODE_SERIES_H

#include "decode/field/polynomial/ring.h"

typedef struct {
    const tld_elem *terms;
    size_t length;
} tld_terms;

/* Adds to c, which overlaps neither factor, `length` coefficients of a b from number `first` on. */
void tld_series_add_product(tld_ring *ring, tld_elem *c, size_t length, tld_terms a, tld_terms b,
                            size_t first);
/* a *= b, for two that do not overlap. */
void tld_series_multiply(tld_ring *ring, tld_elem *a, const tld_elem *b, size_t length);
/* The same, term by term. */
void tld_series_multiply_short(const tld_field *field, tld_elem *a, const tld_elem *b,
                               size_t length);
/* a *= b^exponent. */
void tld_series_multiply_power(tld_ring *ring, tld_elem *a, const tld_elem *b, int64_t exponent,
                               size_t length);
/* a /= b, where b has a constant term. */
void tld_series_divide(tld_ring *ring, tld_elem *a, const tld_elem *b, size_t length);

#endif
