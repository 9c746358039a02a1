/* Printing the answer of `bounds`. */
#ifndef TLD_FORMATS_WRITE_RADII_H
#define TLD_FORMATS_WRITE_RADII_H

#include "formats/read/values.h"
#include "formats/write/rows.h"

typedef struct {
    const tld_summary *summary;
    const tld_bounds *rows, *paper, *furthest; /* the last two have one row or none */
    double seconds;                            /* within which `furthest` lies */
    const char *code;                          /* the options that name the code */
    const tld_names *columns;                  /* that the table and LaTeX add, or "all" */
    /* Without these the table for people is short, with the paper's method alone at every r. */
    bool all_rows, every_r;
} tld_radii;

/* Refuses a name that is no column. */
tld_status tld_check_columns(const tld_names *columns, tld_error *err);
void tld_print_radii(FILE *out, const tld_radii *radii, tld_format format);

/* The options of decode that choose a row's plan, as "--method M --r 2". */
#define TLD_PLAN_OPTIONS 64
void tld_plan_options(char text[TLD_PLAN_OPTIONS], const tld_plan *plan);

#endif
