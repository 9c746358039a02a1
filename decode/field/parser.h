/* What the library itself needs of the parser. */
#ifndef TLD_DECODE_FIELD_PARSER_H
#define TLD_DECODE_FIELD_PARSER_H

#include <toricld/parser.h>

/* Sorts the terms, adds up those with the same exponent, and drops those that are zero. */
void tld_collect_terms(tld_polynomial *f, const tld_field *field);

#endif
