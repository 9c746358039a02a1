/* Results, and the four formats they are printed in.
 *
 * A result is a JSON object. A member that is an array of objects is its table, whose columns are
 * the keys of the first row; the other members are its fields. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include <jansson.h>

#include <toricld/field.h>

#include "cli/args/command.h"

typedef enum {
    CLI_TABLE,
    CLI_CSV,
    CLI_JSON,
    CLI_LATEX
} cli_format;

extern const cli_option cli_format_options[];
tld_status cli_format_option(cli_format *format, const cli_args *args, tld_error *err);

/* In CSV each row repeats the fields. The table for people leaves out empty fields and columns. */
void cli_print(FILE *out, json_t *result, cli_format format);
/* Prints the result to standard output if the status is TLD_OK, releases it, and returns the
 * status. */
tld_status cli_finish(tld_status status, json_t *result, cli_format format);

/* Whether a spreadsheet would run the text as a formula. In CSV it then gets a ' in front. */
bool cli_needs_guard(const char *text);

/* Gives every row, as null, the keys that only others have. */
void cli_rows_align(json_t *rows);

/* A table, a row at a time. `columns` starts as an empty object, and sees every row first; a CSV
 * table may instead name its columns, each with the value 1. */
void cli_table_measure(json_t *columns, json_t *row);
void cli_table_begin(FILE *out, json_t *columns, cli_format format);
void cli_table_row(FILE *out, json_t *columns, json_t *row, cli_format format);
void cli_table_end(FILE *out, cli_format format);

/* A number, or a string if it is past 2^53 or not whole. */
json_t *cli_json_integer(const fmpz_t x);
json_t *cli_json_rational(const fmpq_t x);
/* The same, but null if it is negative. */
json_t *cli_json_natural(const fmpz_t x);
json_t *cli_json_exact(const fmpq *x);
/* A string, or null if it is empty. If it is not UTF-8, its bytes past ASCII become '?'. */
json_t *cli_json_text(const char *text);
/* Null for NULL. The table for people gets only the start of a very long one. */
json_t *cli_json_polynomial(const char *text, cli_format format);
json_t *cli_json_integers(const int64_t *values, size_t count);
json_t *cli_json_elements(const tld_elem *values, size_t count);

/* Text that is printed to memory. */
typedef struct {
    FILE *out;
    char *bytes;
    size_t length;
} cli_text;

FILE *cli_text_open(cli_text *text);
/* The caller frees the string. */
char *cli_text_close(cli_text *text);
json_t *cli_text_to_json(cli_text *text);

/* The elements on one line. */
void cli_print_word(FILE *out, const tld_elem *word, size_t n);

#endif
