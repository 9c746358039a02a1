/* The one parser of polynomials: for messages, field elements and moduli. It reads sums, products
 * and powers of integers and symbols, and each use says what its symbols are. */
#ifndef CLI_READ_POLYNOMIAL_H
#define CLI_READ_POLYNOMIAL_H

#include <toricld/field.h>

typedef struct {
    int64_t exponent[TLD_MAX_DIM];
    tld_elem coefficient;
} cli_term;

/* Its terms are sorted and distinct, and none is zero, once it has been collected. */
typedef struct {
    size_t count, capacity;
    cli_term *terms;
} cli_polynomial;

typedef struct cli_parser {
    const char *at;
    const tld_field *field; /* with NULL, only the form is checked */
    /* It stands among other data: it keeps to one line, and each term is an integer, the power of a
     * symbol, or the one times the other. */
    bool flat;
    const char *starts; /* the characters that start a symbol, or NULL for any letter or $ */
    /* Moves past a symbol, and changes a term that is 1 to it. */
    tld_status (*symbol)(cli_term *t, struct cli_parser *p);
    const void *context;
    tld_error *err;
    size_t products;
} cli_parser;

/* Reads as far as a polynomial goes. The caller frees the terms, even on failure. */
tld_status cli_parse_polynomial(cli_polynomial *f, cli_parser *p);
void cli_collect_terms(cli_polynomial *f, const tld_field *field);

/* For reading symbols. The first two skip spaces. */
bool cli_parser_accept(cli_parser *p, const char *token);
tld_status cli_parser_number(int64_t *value, cli_parser *p);
tld_status cli_parser_expected(const cli_parser *p, const char *what);

#endif
