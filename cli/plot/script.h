/* A figure as one gnuplot script that holds its own data. */
#ifndef CLI_PLOT_SCRIPT_H
#define CLI_PLOT_SCRIPT_H

#include "cli/plot/csv.h"
#include "cli/plot/plot.h"

/* `name` is that of the files that the script writes. There is no figure if *rows is 0. */
tld_status cli_write_script(FILE *out, size_t *rows, const cli_chart *chart, const char *name,
                            const cli_drawing *drawing, tld_error *err);

/* Sets a variable of gnuplot to a text, which it never interprets. */
void cli_script_text(FILE *out, const char *variable, const char *text);

/* The variables and the data of the custom figure. */
tld_status cli_write_custom(FILE *out, size_t *rows, cli_csv *table, const cli_drawing *drawing,
                            tld_error *err);

#endif
