/* Polynomials as text that SageMath reads. The caller frees each text. */
#ifndef TORICLD_TEXT_H
#define TORICLD_TEXT_H

#include <toricld/code.h>

TLD_BEGIN_API

/* In x1, ..., xm and the field's root a, as "(a + 1)*x1*x2 + 1". */
tld_status tld_message_text(char **text, const tld_code *code, const tld_elem *message,
                            tld_error *err);
/* The field's polynomial, in x. */
tld_status tld_modulus_text(char **text, const tld_field *field, tld_error *err);

TLD_END_API

#endif
