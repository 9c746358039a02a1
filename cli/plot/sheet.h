/* A figure before it is a script: panels, and the series of marks in them. */
#ifndef CLI_PLOT_SHEET_H
#define CLI_PLOT_SHEET_H

#include <math.h>

#include "cli/plot/csv.h"
#include "cli/plot/plot.h"
#include "cli/write/output.h"

#define CLI_MAX_PANELS 9
#define CLI_MARK_VALUES 5
/* In inches. */
#define CLI_RIGHT_MARGIN 0.12

/* In a text, this sets a letter as mathematics where the format can. */
#define CLI_MATH(letter) "\1" letter "\1"

typedef struct {
    double values[CLI_MARK_VALUES]; /* x, y, and what else the style takes */
    char *text;                     /* or NULL */
} cli_mark;

typedef struct {
    char *label;      /* for the key, or NULL */
    char *look;       /* a name in plots/series.txt */
    const char *with; /* gnuplot's style, and its own options */
    bool own_look;    /* `with` says all, and `look` only names it */
    size_t panel, columns, count, capacity;
    cli_mark *marks;
} cli_series;

typedef struct {
    char *title;    /* or NULL */
    char *settings; /* gnuplot's commands, or NULL */
    int section;    /* of the figure's file in plots/, or 0 for none */
} cli_panel;

/* It starts zeroed. Lengths are in inches, and those that are 0 have their defaults. */
typedef struct {
    char *title;
    char *x_label, *y_label; /* NULL if the figure's file has them */
    size_t panel_count, count, capacity;
    cli_panel panels[CLI_MAX_PANELS];
    cli_series **series;
    double panel_height, least_width, left, right;
    bool fixed_height;
    bool
        shares_y; /* the panels are narrow, and only the first in a row has numbers on its y-axis */
    bool bare;    /* there are no axes to leave room for */
} cli_sheet;

void cli_sheet_clear(cli_sheet *sheet);

/* As printf. The caller frees it. */
char *cli_string(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

/* These take over the title and the label, which may be NULL. A series goes in the last panel. */
cli_panel *cli_sheet_panel(cli_sheet *sheet, char *title);
cli_series *cli_sheet_series(cli_sheet *sheet, char *label, const char *look, const char *with);
/* The look of a group that has none of its own: that of the first series with this label, or else
 * the next. NULL for no label; the caller frees it. */
char *cli_sheet_look(const cli_sheet *sheet, const char *label);
/* Takes the last panel off again, if none of its series has a mark. */
void cli_sheet_drop_empty(cli_sheet *sheet);

/* A mark with a value that is NaN is left out, and gives NULL. */
cli_mark *cli_series_add(cli_series *series, size_t columns, const double *values);
#define CLI_MARK(series, ...)                                                                      \
    cli_series_add(series, sizeof((double[]){__VA_ARGS__}) / sizeof(double),                       \
                   (double[]){__VA_ARGS__})
void cli_series_sort(cli_series *series);

#define CLI_LAST_PANEL SIZE_MAX

/* Appends a command for a panel. What it sets holds for the later ones too. */
void cli_sheet_set(cli_sheet *sheet, size_t panel, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* It starts as CLI_NO_SPAN. */
typedef struct {
    double low, high;
} cli_span;

#define CLI_NO_SPAN ((cli_span){INFINITY, -INFINITY})

void cli_span_take(cli_span *span, double value);
/* Of the x or the y of all marks, in the panels from this one on. */
cli_span cli_sheet_span(const cli_sheet *sheet, size_t first_panel, int column);
/* The next of 1, 2 or 5 times a power of ten. */
double cli_round_step(double least);
/* Gives a panel's axis a little more than this range of whole numbers, with about so many
 * tics at most. */
void cli_sheet_count_axis(cli_sheet *sheet, size_t panel, char axis, cli_span span, int tics);

/* Words for a key, which stand alone. The caller frees them. */
char *cli_method_label(const char *method);

#endif
