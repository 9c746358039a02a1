/* Printing what a decode found, and what else the user might try. */
#ifndef CLI_LISTS_H
#define CLI_LISTS_H

#include <toricld/decoding.h>

#include "cli/write/output.h"

typedef struct {
    const tld_code *code;
    const tld_decoding *decoding;
    const tld_list *list;
    cli_format format;
    bool cyclic; /* so people want the codewords, and not the polynomials */
} cli_listing;

tld_status cli_print_list(const cli_listing *listing, tld_error *err);

/* In a batch, a list is one object of JSON. Otherwise it is a row for each codeword, or one row for
 * none, under a header that all lists share. */
const char *cli_batch_header(cli_format format, bool cyclic);
tld_status cli_print_batch_list(FILE *out, size_t line, const cli_listing *listing, tld_error *err);

/* A notice, if another plan guarantees more in a like time. */
tld_status cli_notice_larger(const tld_decoding *decoding, const tld_solve_options *solve,
                             tld_error *err);
tld_status cli_explain_empty(const cli_listing *listing, const tld_code_spec *spec,
                             const tld_solve_options *solve, tld_error *err);

#endif
