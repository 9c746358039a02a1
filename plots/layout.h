/* Where the parts of a sheet go, so that each has room at its printed size. */
#ifndef PLOT_LAYOUT_H
#define PLOT_LAYOUT_H

#include "plots/plot.h"
#include "plots/sheet.h"

/* The most lines of a panel's title. */
#define PLOT_LABEL_LINES 3

typedef struct {
    double width, height; /* in inches */
    size_t rows, columns;
    /* As shares of the width or the height. The last two are the gaps between the panels. */
    double left, right, bottom, top, title_place, key_place, across, down;
    char *title;                   /* in lines; the caller frees it */
    size_t title_width, key_width; /* in characters, for a panel and for an entry */
    size_t key_rows;
} plot_layout;

plot_layout plot_lay_out(const plot_sheet *sheet, const plot_drawing *drawing);

/* Whether a series has marks, and is the first such with its label. */
bool plot_is_keyed(const plot_sheet *sheet, size_t series);

#endif
