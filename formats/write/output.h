/* Results, and the four formats they are printed in.
 *
 * A result is a JSON object. A member that is an array of objects is its table, whose columns are
 * the keys of the first row; the other members are its fields.
 *
 * The writers write only to the stream that they are given, and allocate only through Jansson. The
 * caller checks the one, and sets the allocator of the other. */
#ifndef TLD_FORMATS_WRITE_OUTPUT_H
#define TLD_FORMATS_WRITE_OUTPUT_H

#include <jansson.h>
#include <stdbool.h>
#include <stdio.h>

#include <toricld/field.h>
#include <toricld/polytope.h>

#include <flint/fmpq.h>

#include "base/fail.h"

typedef enum {
    TLD_AS_TABLE,
    TLD_AS_CSV,
    TLD_AS_JSON,
    TLD_AS_LATEX
} tld_format;

/* In CSV each row repeats the fields. The table for people leaves out empty fields and columns. */
void tld_print(FILE *out, json_t *result, tld_format format);
/* The same, and then it releases the result. */
void tld_print_new(FILE *out, json_t *result, tld_format format);

/* Whether a spreadsheet would run the text as a formula. In CSV it then gets a ' in front. */
bool tld_needs_guard(const char *text);

/* Gives every row, as null, the keys that only others have. */
void tld_rows_align(json_t *rows);

/* A table, a row at a time. `columns` starts as an empty object, and sees every row first; a CSV
 * table may instead name its columns, each with the value 1. */
void tld_table_measure(json_t *columns, json_t *row);
void tld_table_begin(FILE *out, json_t *columns, tld_format format);
void tld_table_row(FILE *out, json_t *columns, json_t *row, tld_format format);
void tld_table_end(FILE *out, tld_format format);

/* A number, or a string if it is past 2^53 or not whole. */
json_t *tld_json_integer(const fmpz_t x);
json_t *tld_json_rational(const fmpq_t x);
/* The same, but null if it is negative. */
json_t *tld_json_natural(const fmpz_t x);
json_t *tld_json_exact(const fmpq *x);
/* A string, or null if it is empty. If it is not UTF-8, its bytes past ASCII become '?'. */
json_t *tld_json_text(const char *text);
/* Null for NULL. The table for people gets only the start of a very long one. */
json_t *tld_json_polynomial(const char *text, tld_format format);
json_t *tld_json_integers(const int64_t *values, size_t count);
/* Null if there are none. Outside JSON they are a text such as "0,0;4,1". */
json_t *tld_json_points(const tld_points *points, tld_format format);
json_t *tld_json_elements(const tld_elem *values, size_t count);

/* The same, but null where they would swamp a table for people. */
json_t *tld_json_word(const tld_elem *values, size_t count, tld_format format);
/* The elements on one line. */
void tld_print_word(FILE *out, const tld_elem *word, size_t n);

#endif
