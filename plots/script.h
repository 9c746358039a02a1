/* A sheet as one gnuplot script: a named block of data for each series, and then a few commands. */
#ifndef PLOT_SCRIPT_H
#define PLOT_SCRIPT_H

#include "plots/sheet.h"

/* `look` names the figure's file in plots/, and `name` the files that the script writes. */
tld_status plot_write_script(FILE *out, const plot_sheet *sheet, const char *look, const char *name,
                             const plot_drawing *drawing, tld_error *err);

#endif
