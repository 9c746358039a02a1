/* Drawing figures from the CSV files of a folder. */
#ifndef CLI_PLOT_H
#define CLI_PLOT_H

#include <toricld/error.h>

/* Which rows a figure of one code or one method shows. "" stands for the first that will do. */
typedef struct {
    const char *q, *polytope, *method;
} cli_selection;

/* Writes NAME.pdf, NAME.svg and NAME.png in the folder. The name may also be a number, or "all" for
 * each one that the folder has data for. */
tld_status cli_plot(const char *name, const char *folder, cli_selection selection, tld_error *err);

#endif
