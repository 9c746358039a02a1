/* Polynomials to and from text that SageMath reads. The caller frees each text. */
#ifndef TORICLD_TEXT_H
#define TORICLD_TEXT_H

#include <toricld/code.h>
#include <toricld/parser.h>

TLD_BEGIN_API

/* In x1, ..., xm and the field's root a, as "(a + 1)*x1*x2 + 1". */
tld_status tld_message_text(char **text, const tld_code *code, const tld_elem *message,
                            tld_error *err);
/* The field's polynomial, in x. */
tld_status tld_modulus_text(char **text, const tld_field *field, tld_error *err);

/* The k coefficients of such a polynomial. With `reduce`, a term outside the code may stand for the
 * same function within it. */
tld_status tld_message_parse(tld_elem *message, const tld_code *code, const char *text, bool reduce,
                             tld_error *err);
/* Likewise for a sum of terms, in any order. */
tld_status tld_message_of_terms(tld_elem *message, const tld_code *code, const tld_term *terms,
                                size_t count, bool reduce, tld_error *err);
/* The value at the prime p of a polynomial that is written as x^3+x+1, 11 or 0xb. More text may
 * follow only if `rest` is not NULL, which then receives it. */
tld_status tld_modulus_parse(uint64_t *modulus, const char **rest, const char *text, uint32_t p,
                             tld_error *err);

TLD_END_API

#endif
