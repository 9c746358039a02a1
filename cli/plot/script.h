/* A sheet as one gnuplot script: a named block of data for each series, and then a few commands. */
#ifndef CLI_PLOT_SCRIPT_H
#define CLI_PLOT_SCRIPT_H

#include "cli/plot/sheet.h"

/* `look` names the figure's file in plots/, and `name` the files that the script writes. */
tld_status cli_write_script(FILE *out, const cli_sheet *sheet, const char *look, const char *name,
                            const cli_drawing *drawing, tld_error *err);

#endif
