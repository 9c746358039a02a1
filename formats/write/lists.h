/* Printing what a decode found, and what else the user might try. */
#ifndef TLD_FORMATS_WRITE_LISTS_H
#define TLD_FORMATS_WRITE_LISTS_H

#include <toricld/decoding.h>
#include <toricld/steps.h>

#include "formats/write/output.h"

typedef struct {
    const tld_code *code;
    const tld_decoding *decoding;
    const tld_list *list;
    tld_format format;
    bool cyclic; /* so people want the codewords, and not the polynomials */
    bool shows;  /* the steps, which are NULL for a method that has no single Q */
    const tld_steps *steps;
} tld_listing;

tld_status tld_print_list(FILE *out, const tld_listing *listing, tld_error *err);

/* In a batch, a list is one object of JSON. Otherwise it is a row for each codeword, or one row for
 * none, under a header that all lists share. */
const char *tld_batch_header(tld_format format, bool cyclic);
tld_status tld_print_batch_list(FILE *out, size_t line, const tld_listing *listing, tld_error *err);

/* A notice, if another plan guarantees more in a like time. */
tld_status tld_notice_larger(const tld_decoding *decoding, const tld_solve_options *solve,
                             tld_error *err);

/* How the word was read. */
typedef struct {
    tld_order order;
    bool has_points, has_alpha, lowest_first;
} tld_convention;

tld_status tld_explain_empty(FILE *out, const tld_listing *listing, const tld_convention *read,
                             const tld_solve_options *solve, tld_error *err);

#endif
