/* Where the parts of a sheet go, so that each has room at its printed size. */
#ifndef CLI_PLOT_LAYOUT_H
#define CLI_PLOT_LAYOUT_H

#include "cli/plot/plot.h"
#include "cli/plot/sheet.h"

/* The most lines of a panel's title. */
#define CLI_LABEL_LINES 3

typedef struct {
    double width, height; /* in inches */
    size_t rows, columns;
    /* As shares of the width or the height. The last two are the gaps between the panels. */
    double left, right, bottom, top, title_place, key_place, across, down;
    char *title;                   /* in lines; the caller frees it */
    size_t title_width, key_width; /* in characters, for a panel and for an entry */
    size_t key_rows;
} cli_layout;

cli_layout cli_lay_out(const cli_sheet *sheet, const cli_drawing *drawing);

/* Whether a series has marks, and is the first such with its label. */
bool cli_is_keyed(const cli_sheet *sheet, size_t series);

#endif
