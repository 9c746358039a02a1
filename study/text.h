/* Polynomials that only the library writes. The caller frees each text. */
#ifndef TLD_STUDY_TEXT_H
#define TLD_STUDY_TEXT_H

#include "calc/methods/powers.h"
#include <stdio.h>

#include "study/study.h"

/* In the variables x1, x2, ..., or with another letter. */
void tld_print_monomial(FILE *out, char letter, const int64_t *exponent, int m);

/* The lightest product of linear factors on a box, or NULL if there is none or it has very many. */
tld_status tld_product_text(char **text, const tld_study *study, tld_error *err);

/* (X^a Y - g)^r, for the g of this text, or with NULL of the product. */
tld_status tld_power_text(char **text, const tld_powers *powers, const tld_binomials *product,
                          const char *g, tld_error *err);

#endif
