/* Drawing figures from the CSV files of a folder. */
#ifndef PLOT_PLOT_H
#define PLOT_PLOT_H

#include <stdbool.h>
#include <stddef.h>

#include <toricld/methods.h>

#include "base/fail.h"
#include "formats/read/values.h"

#define PLOT_MAX_FILTERS 16

/* What is left zeroed has its default. */
typedef struct {
    const char *folder;
    /* The rows that are drawn. Filters are such as "r=2". */
    const char *q, *polytope, *sides, *filters[PLOT_MAX_FILTERS];
    tld_names methods;
    const char *formats;    /* of pdf, svg, png and tex, with commas; by default the first three */
    const char *title;      /* "" for none */
    double width;           /* in inches */
    const char *suffix;     /* follows the figure's name in the names of its files */
    const char *x, *y, *by; /* the columns of the custom figure */
    bool log[2];            /* whether its x and its y are logarithmic */
    bool quiet;             /* there is no notice of what a figure leaves out */
} plot_drawing;

typedef struct plot_chart plot_chart;

/* By its name or its number, or NULL. */
const plot_chart *plot_chart_named(const char *name);

/* Writes NAME.gp, and NAME in each format. Nothing is drawn if the folder has no data for it. */
tld_status plot_draw(bool *drawn, const plot_chart *chart, const plot_drawing *drawing,
                     tld_error *err);
/* The same by name or number, or "all" for each that the folder has data for. That nothing is drawn
 * is an error. */
tld_status plot_named(const char *name, const plot_drawing *drawing, tld_error *err);
tld_status plot_check_finished(const char *folder, tld_error *err);

/* Writes report.tex and its figures in the folder of a sweep. */
tld_status plot_report(const char *folder, tld_error *err);

#endif
