/* Paragraphs with mathematics, written once in LaTeX and printed as that or as plain text. */
#ifndef TLD_STUDY_PROSE_H
#define TLD_STUDY_PROSE_H

#include <stdbool.h>
#include <stdio.h>

#include "base/draft.h"

/* Each paragraph becomes one line, for tld_write_wrapped. */
typedef struct {
    FILE *out;
    bool latex, in_formula;
} tld_prose;

/* Adds to the paragraph. In the format, @d takes an int, @I an int64_t, @s a string, @Z an fmpz *,
 * @Q an fmpq *, and @V an int64_t * and an int, which it prints as a vector. */
void tld_say(tld_prose *prose, const char *format, ...);
void tld_end_paragraph(tld_prose *prose);

/* Ends a draft, and unless the status is a failure gives its paragraphs in lines. The caller frees
 * the text. */
tld_status tld_prose_finish(char **text, tld_draft *draft, tld_status status, tld_error *err);

#endif
