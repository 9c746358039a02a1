/* Text that is written to memory. */
#ifndef TLD_BASE_DRAFT_H
#define TLD_BASE_DRAFT_H

#include <stdio.h>

#include <toricld/error.h>

/* Stands for a space at which no line breaks. */
#define TLD_TIE '\v'

typedef struct {
    FILE *out;
    char *bytes;
    size_t length;
} tld_draft;

tld_status tld_draft_begin(tld_draft *draft, tld_error *err);
/* Ends the draft. The caller frees the text. */
tld_status tld_draft_finish(char **text, tld_draft *draft, tld_error *err);

/* Breaks the lines of a text that are too wide, and ends the last. The first is taken to be
 * indented already. */
void tld_write_wrapped(FILE *out, const char *text, int indent);

#endif
