/* Paragraphs with mathematics, written once in LaTeX and printed as that or as plain text. */
#ifndef CLI_WRITE_PROSE_H
#define CLI_WRITE_PROSE_H

#include "cli/write/output.h"

/* Start with all but `latex` zeroed. */
typedef struct {
    bool latex, in_formula;
    cli_text text;
} cli_prose;

/* Adds to the paragraph. In the format, @d takes an int, @I an int64_t, @s a string, @Z an fmpz *,
 * @Q an fmpq *, and @V an int64_t * and an int, which it prints as a vector. */
void cli_say(cli_prose *prose, const char *format, ...);
/* Prints the paragraph, and an empty line. */
void cli_end_paragraph(cli_prose *prose);

/* Breaks the text into lines, of which the first is taken to be indented already. */
void cli_print_wrapped(const char *text, int indent);

#endif
