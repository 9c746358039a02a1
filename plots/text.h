/* Any text as a string of gnuplot, which sets it as it is. */
#ifndef PLOT_TEXT_H
#define PLOT_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* A copy in valid UTF-8 whose lines have at most `width` characters. Those past the first
 * `most_lines` are left out, with dots. The caller frees it. */
char *plot_wrap(const char *text, size_t width, size_t most_lines);
/* In characters, and in lines. */
size_t plot_text_width(const char *text);
size_t plot_text_height(const char *text);

/* Prints an expression, which chooses by `tex` where LaTeX needs another spelling. The text is
 * valid UTF-8, and may have PLOT_MATH. `latex` replaces that spelling, unless it is NULL. */
void plot_print_text(FILE *out, const char *text, const char *latex);
/* Prints just the one string, for a block of data. */
void plot_print_data_text(FILE *out, const char *text);

#endif
