/* What each figure shows. These fill a zeroed sheet from the figure's table, and leave it without a
 * panel if there is nothing to draw. No curve joins marks that differ in anything but its x and
 * what it is the best of. */
#ifndef PLOT_CHARTS_H
#define PLOT_CHARTS_H

#include "plots/swept.h"

typedef tld_status plot_chart_of_table(plot_sheet *sheet, plot_csv *table,
                                       const plot_drawing *drawing, tld_error *err);
typedef tld_status plot_chart_of_sweep(plot_sheet *sheet, plot_swept *swept,
                                       const plot_drawing *drawing, tld_error *err);

/* It has one of the two kinds of function. */
struct plot_chart {
    const char *name, *source;
    const char *needs;
    plot_chart_of_sweep *of_sweep;
    plot_chart_of_table *of_table;
    const char *caption; /* in LaTeX, for a report; NULL if it has no place there */
    bool of_one_code;
};

/* In the order of their numbers, then a zeroed one. */
extern const plot_chart plot_charts[];

/* one_code.c */
plot_chart_of_sweep plot_chart_radius_r, plot_chart_predicted, plot_chart_success, plot_chart_cost,
    plot_chart_size;
/* error_rate.c and list_size.c */
plot_chart_of_sweep plot_chart_error_rate;
plot_chart_of_table plot_chart_list_size;
/* many_codes.c and shapes.c */
plot_chart_of_sweep plot_chart_radius_rate, plot_chart_rates, plot_chart_families,
    plot_chart_shapes;
/* calculated.c, surveys.c and custom.c */
plot_chart_of_table plot_chart_region, plot_chart_layers, plot_chart_count, plot_chart_published,
    plot_chart_estimates, plot_chart_winners, plot_chart_custom;

/* worst_case.c, which also has the band from the lower side of a worst case to its upper. */
plot_chart_of_sweep plot_chart_worst_case;
plot_series *plot_band_series(plot_sheet *sheet);
void plot_band_add(plot_series *band, const plot_swept_plan *plan, double x, double half_width);
/* Of the y of all marks, and the ends of all bands. */
plot_span plot_span_with_bands(const plot_sheet *sheet);

/* The first code that a figure leaves out, beside one that it shows: a notice names the column. */
void plot_notice_left_out(const plot_swept_code *shown, const plot_swept_code *left_out,
                          const plot_drawing *drawing);
/* As "each at its best r up to 4". The caller frees it. */
char *plot_best_of_title(const plot_swept *swept);

/* The radius of a method as r grows, or NaN; and an empty series to draw it. */
double plot_limit(const plot_swept_code *code, const char *method);
plot_series *plot_limit_series(plot_sheet *sheet, const char *method);

#endif
