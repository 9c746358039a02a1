/* Drawing figures from the CSV files of a folder. */
#ifndef CLI_PLOT_H
#define CLI_PLOT_H

#include <stdbool.h>
#include <stddef.h>

#include <toricld/error.h>

#define CLI_MAX_FILTERS 16

/* What is left zeroed has its default. */
typedef struct {
    const char *folder;
    /* Which rows a figure of one code or one method shows; by default the first that will do. */
    const char *q, *polytope, *sides, *method;
    const char *formats; /* of pdf, svg, png and tex, with commas; by default the first three */
    const char *title;   /* "" for none */
    double width;        /* in inches */
    const char *suffix;  /* follows the figure's name in the names of its files */
    /* For the custom figure: columns, and filters such as "r=2". */
    const char *x, *y, *by, *filters[CLI_MAX_FILTERS];
} cli_drawing;

/* The rows of its table that a figure needs. */
typedef enum {
    CLI_ALL_ROWS,
    CLI_ONE_CODE,
    CLI_ONE_FIELD,
    CLI_ONE_POLYTOPE,
} cli_scope;

typedef struct {
    const char *name, *source;
    const char *needs;
    const char *caption; /* in LaTeX, for a report; NULL if it has no place there */
    cli_scope scope;
    bool wide;
} cli_chart;

/* In the order of their numbers, then a zeroed one. */
extern const cli_chart cli_charts[];
/* By its name or its number, or NULL. */
const cli_chart *cli_chart_named(const char *name);

/* Writes NAME.gp, and NAME in each format. Nothing is drawn if the folder has no data for it. */
tld_status cli_draw(bool *drawn, const cli_chart *chart, const cli_drawing *drawing,
                    tld_error *err);
/* The same by name or number, or "all" for each that the folder has data for. That nothing is drawn
 * is an error. */
tld_status cli_plot(const char *name, const cli_drawing *drawing, tld_error *err);
tld_status cli_check_finished(const char *folder, tld_error *err);

/* Writes report.tex and its figures in the folder of a sweep. */
tld_status cli_report(const char *folder, tld_error *err);

#endif
