/* Printing the answer of `bounds`. */
#ifndef CLI_RADII_H
#define CLI_RADII_H

#include "cli/write/rows.h"

typedef struct {
    const tld_summary *summary;
    const tld_bounds *rows, *paper, *furthest; /* the last two have one row or none */
    double seconds;                            /* within which `furthest` lies */
    const char *code;                          /* the options that name the code */
    const cli_names *columns;                  /* that the table and LaTeX add, or "all" */
} cli_radii;

/* Refuses a name that is no column. */
tld_status cli_check_columns(const cli_names *columns, tld_error *err);
void cli_print_radii(const cli_radii *radii, cli_format format);

/* The options of decode that choose a row's plan, as "--method best --r 2". */
void cli_print_plan(FILE *out, const tld_plan *plan);

#endif
