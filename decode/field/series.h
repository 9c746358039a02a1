/* Power series, as their first `length` coefficients. */
#ifndef TLD_DECODE_SERIES_H
#define TLD_DECODE_SERIES_H

#include "decode/field/field.h"

/* a *= b, for two that do not overlap. */
void tld_series_multiply(const tld_field *field, tld_elem *a, const tld_elem *b, size_t length);
/* a *= b^exponent. */
void tld_series_multiply_power(const tld_field *field, tld_elem *a, const tld_elem *b,
                               int64_t exponent, size_t length);
/* a *= c + T. */
void tld_series_multiply_linear(const tld_field *field, tld_elem *a, tld_elem c, size_t length);
/* a /= b, where b has a constant term. */
void tld_series_divide(const tld_field *field, tld_elem *a, const tld_elem *b, size_t length);

#endif
