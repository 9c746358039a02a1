/* Any text, so that LaTeX sets it with no further package. */
#ifndef TLD_FORMATS_WRITE_LATEX_H
#define TLD_FORMATS_WRITE_LATEX_H

#include <stdint.h>
#include <stdio.h>

/* A character that its standard fonts lack is printed as its number, such as [U+4E2D]. */
void tld_print_latex(FILE *out, const char *text);

/* Moves past one character of UTF-8, or else past one byte, which is taken as Latin-1. */
uint32_t tld_next_character(const char **text);

#endif
