/* Elements and polynomials as text that SageMath reads, in the root a and x1, ..., xm. */
#ifndef CLI_ALGEBRA_H
#define CLI_ALGEBRA_H

#include <toricld/code.h>

#include "cli/write/output.h"

json_t *cli_json_polynomial(const tld_elem *message, const tld_code *code);
/* The lightest product of linear factors on a box, as a product, or null if it has very many. */
tld_status cli_json_product(json_t **text, const tld_setting *setting, const tld_code_spec *spec,
                            tld_error *err);
/* The field's polynomial, in x. */
void cli_print_modulus(FILE *out, const tld_field *field);

#endif
