/* The parser of polynomials, for a notation of your own; text.h has those of toricld. It reads
 * sums, products and powers of integers and symbols, and each use says what its symbols are. */
#ifndef TORICLD_PARSER_H
#define TORICLD_PARSER_H

#include <toricld/field.h>

TLD_BEGIN_API

typedef struct {
    int64_t exponent[TLD_MAX_DIM];
    tld_elem coefficient;
} tld_term;

/* Its terms are sorted and distinct, and none is zero. */
typedef struct {
    size_t count, capacity;
    tld_term *terms;
} tld_polynomial;

typedef struct tld_parser {
    const char *at;
    const tld_field *field; /* with NULL, only the form is checked */
    /* It stands among other data: it keeps to one line, and each term is an integer, the power of a
     * symbol, or the one times the other. */
    bool flat;
    const char *starts; /* the characters that start a symbol, or NULL for any letter or $ */
    /* Moves past a symbol, and changes a term that is 1 to it. */
    tld_status (*symbol)(tld_term *t, struct tld_parser *p);
    const void *context;
    tld_error *err;
    size_t products; /* of two terms, so far */
} tld_parser;

/* Reads as far as a polynomial goes. The caller frees the terms, even on failure. */
tld_status tld_parser_read(tld_polynomial *f, tld_parser *p);

/* For reading symbols. The first two skip spaces. */
bool tld_parser_accept(tld_parser *p, const char *token);
tld_status tld_parser_number(int64_t *value, tld_parser *p);
tld_status tld_parser_expected(const tld_parser *p, const char *what);

TLD_END_API

#endif
