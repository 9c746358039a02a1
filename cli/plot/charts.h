/* What each figure shows. These fill a zeroed sheet from the figure's table, and leave it without a
 * panel if there is nothing to draw. No curve joins marks that differ in anything but its x and
 * what it is the best of. */
#ifndef CLI_PLOT_CHARTS_H
#define CLI_PLOT_CHARTS_H

#include "cli/plot/swept.h"

typedef tld_status cli_chart_of_table(cli_sheet *sheet, cli_csv *table, const cli_drawing *drawing,
                                      tld_error *err);
typedef tld_status cli_chart_of_sweep(cli_sheet *sheet, cli_swept *swept,
                                      const cli_drawing *drawing, tld_error *err);

/* It has one of the two kinds of function. */
struct cli_chart {
    const char *name, *source;
    const char *needs;
    cli_chart_of_sweep *of_sweep;
    cli_chart_of_table *of_table;
    const char *caption; /* in LaTeX, for a report; NULL if it has no place there */
    bool of_one_code;
};

/* In the order of their numbers, then a zeroed one. */
extern const cli_chart cli_charts[];

/* one_code.c */
cli_chart_of_sweep cli_chart_radius_r, cli_chart_predicted, cli_chart_success, cli_chart_cost,
    cli_chart_size;
/* many_codes.c and shapes.c */
cli_chart_of_sweep cli_chart_radius_rate, cli_chart_rates, cli_chart_families, cli_chart_shapes;
/* calculated.c, surveys.c and custom.c */
cli_chart_of_table cli_chart_region, cli_chart_layers, cli_chart_count, cli_chart_published,
    cli_chart_estimates, cli_chart_winners, cli_chart_custom;

/* The first code that a figure leaves out, beside one that it shows: a notice names the column. */
void cli_notice_left_out(const cli_swept_code *shown, const cli_swept_code *left_out,
                         const cli_drawing *drawing);
/* As "each at its best r up to 4". The caller frees it. */
char *cli_best_of_title(const cli_swept *swept);

#endif
