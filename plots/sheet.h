/* A figure before it is a script: panels, and the series of marks in them. */
#ifndef PLOT_SHEET_H
#define PLOT_SHEET_H

#include <math.h>

#include "formats/write/output.h"
#include "plots/csv.h"
#include "plots/plot.h"

#define PLOT_MAX_PANELS 9
#define PLOT_MARK_VALUES 7
/* In inches. */
#define PLOT_RIGHT_MARGIN 0.12

/* In a text, this sets a letter as mathematics where the format can. */
#define PLOT_MATH(letter) "\1" letter "\1"

typedef struct {
    double values[PLOT_MARK_VALUES]; /* x, y, and what else the style takes */
    char *text;                      /* or NULL */
    double
        place; /* in its sequence: a line joins two marks only if that has nothing between them */
} plot_mark;

typedef struct {
    char *label;      /* for the key, or NULL */
    char *look;       /* a name in plots/series.txt */
    const char *with; /* gnuplot's style, and its own options */
    bool own_look;    /* `with` says all, and `look` only names it */
    bool by_field;    /* the places are sizes of fields, and not any whole numbers */
    const char *lone; /* for a plain line, the options of its marks if some are joined to none */
    size_t panel, columns, count, capacity;
    plot_mark *marks;
} plot_series;

typedef struct {
    char *title;    /* or NULL */
    char *settings; /* gnuplot's commands, or NULL */
    int section;    /* of the figure's file in plots/, or 0 for none */
} plot_panel;

/* It starts zeroed. Lengths are in inches, and those that are 0 have their defaults. */
typedef struct {
    char *title;
    char *x_label, *y_label; /* NULL if the figure's file has them */
    size_t panel_count, count, capacity;
    plot_panel panels[PLOT_MAX_PANELS];
    plot_series **series;
    double panel_height, least_width, left, right;
    bool fixed_height, is_wide; /* the latter if even one panel needs the width of a page */
    bool
        shares_y; /* the panels are narrow, and only the first in a row has numbers on its y-axis */
    bool bare;    /* there are no axes to leave room for */
} plot_sheet;

void plot_sheet_clear(plot_sheet *sheet);

/* As printf. The caller frees it. */
char *plot_string(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

/* These take over the title and the label, which may be NULL. A series goes in the last panel. */
plot_panel *plot_sheet_panel(plot_sheet *sheet, char *title);
plot_series *plot_sheet_series(plot_sheet *sheet, char *label, const char *look, const char *with);
/* The look of a group that has none of its own: that of the first series with this label, or else
 * the next. NULL for no label; the caller frees it. */
char *plot_sheet_look(const plot_sheet *sheet, const char *label);
/* Takes the last panel off again, if none of its series has a mark. */
void plot_sheet_drop_empty(plot_sheet *sheet);

/* A mark with a value that is NaN is left out, and gives NULL. */
plot_mark *plot_series_add(plot_series *series, size_t columns, const double *values);
#define PLOT_MARK(series, ...)                                                                     \
    plot_series_add(series, sizeof((double[]){__VA_ARGS__}) / sizeof(double),                      \
                    (double[]){__VA_ARGS__})
/* A mark at this place. It gives NULL likewise. */
plot_mark *plot_series_step(plot_series *series, double place, double x, double y);
/* Whether a line runs to this mark from the one before. */
bool plot_series_joins(const plot_series *series, size_t mark);
/* The place of a polytope in its family: the sum of the numbers in its label. */
double plot_place_of(const char *label);
void plot_series_sort(plot_series *series);

#define PLOT_LAST_PANEL SIZE_MAX

/* Appends a command for a panel. What it sets holds for the later ones too. */
void plot_sheet_set(plot_sheet *sheet, size_t panel, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* It starts as PLOT_NO_SPAN. */
typedef struct {
    double low, high;
} plot_span;

#define PLOT_NO_SPAN ((plot_span){INFINITY, -INFINITY})

void plot_span_take(plot_span *span, double value);
/* Of the x or the y of all marks, in the panels from this one on. */
plot_span plot_sheet_span(const plot_sheet *sheet, size_t first_panel, int column);
/* The next of 1, 2 or 5 times a power of ten. */
double plot_round_step(double least);
/* Gives a panel's axis a little more than this range of whole numbers, with about so many
 * tics at most. */
void plot_sheet_count_axis(plot_sheet *sheet, size_t panel, char axis, plot_span span, int tics);
/* Likewise for any numbers. */
void plot_sheet_real_axis(plot_sheet *sheet, size_t panel, char axis, plot_span span);
/* Likewise for a logarithmic axis, with tics at powers of 2 or of 10. */
void plot_sheet_log_axis(plot_sheet *sheet, size_t panel, char axis, plot_span span, int base);

/* Words for a key, which stand alone. The caller frees them. */
char *plot_method_label(const char *method);

#endif
