/* Products in an extension field, without tables of logarithms. */
#ifndef TLD_DECODE_EXTENSION_H
#define TLD_DECODE_EXTENSION_H

#include "decode/field/field.h"

/* Prepares a field that has its modulus. */
void tld_extension_init(tld_field *field);
tld_elem tld_extension_product(const tld_field *field, tld_elem a, tld_elem b);
/* As tld_field_axpy, in characteristic 2. */
void tld_binary_axpy(const tld_field *field, tld_elem *y, tld_elem c, const tld_elem *x,
                     size_t count);

#endif
