#include "plots/plot.h"

#include <stdlib.h>
#include <string.h>

#include <toricld/bounds.h>

#include "cli/args/command.h"

static tld_status width_option(double *inches, const cli_args *args, tld_error *err)
{
    static const struct {
        const char *name;
        double per_inch;
    } units[] = {{"", 1}, {"in", 1}, {"cm", 2.54}, {"mm", 25.4}, {"pt", 72.27}};
    const char *text = cli_value(args, "width");
    char *unit = NULL;
    double value = text ? strtod(text, &unit) : 0;
    for (size_t i = 0; text && i < sizeof units / sizeof units[0]; i++)
        *inches = strcmp(unit, units[i].name) == 0 ? value / units[i].per_inch : *inches;
    if (!text || (*inches >= 2 && *inches <= 20))
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "--width is from 2 to 20 inches, as 3.4, 8.6cm or 246pt");
}

static tld_status run(const cli_args *args, tld_error *err)
{
    char q[24];
    int64_t size = 0;
    TLD_TRY(cli_integer(&size, args, "q", 2, INT64_MAX, err));
    snprintf(q, sizeof q, "%lld", (long long)size);
    plot_drawing drawing = {.folder = args->operands[1],
                            .q = size ? q : NULL,
                            .polytope = cli_value(args, "polytope"),
                            .sides = cli_value(args, "sides"),
                            .formats = cli_value(args, "formats"),
                            .title = cli_value(args, "title"),
                            .x = cli_value(args, "x"),
                            .y = cli_value(args, "y"),
                            .by = cli_value(args, "by")};
    TLD_TRY(cli_name_list(&drawing.methods, args, "method", NULL, err));
    for (size_t i = 0; i < drawing.methods.count; i++)
        TLD_TRY(tld_check_row_name(drawing.methods.names[i], err));
    TLD_TRY(width_option(&drawing.width, args, err));
    for (size_t i = 0, count = 0; i < args->count; i++) {
        if (strcmp(args->given[i].name, "where") != 0)
            continue;
        if (count == PLOT_MAX_FILTERS)
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "--where is taken at most %d times",
                            PLOT_MAX_FILTERS);
        drawing.filters[count++] = args->given[i].value;
    }
    const char *log = cli_value(args, "log");
    for (const char *rest = log; rest;) {
        char axis[32];
        TLD_TRY(tld_next_item(axis, sizeof axis, &rest, "--log", err));
        if (strcmp(axis, "x") != 0 && strcmp(axis, "y") != 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "--log is x, y or x,y");
        drawing.log[axis[0] == 'y'] = true;
    }
    if ((drawing.x || drawing.y || drawing.by || log) && strcmp(args->operands[0], "custom") != 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--x, --y, --by and --log are for the figure custom");
    return plot_named(args->operands[0], &drawing, err);
}

static const cli_option options[] = {
    {"where", "COLUMN=VALUE...",
     "keep only these rows; repeated for one column, it keeps each value"},
    {"q", "Q", "the same as --where q=Q"},
    {"polytope", "P", "likewise, by its label in the sweep"},
    {"sides", "S1,S2", "likewise"},
    {"method", "LIST", "show only these methods"},
    {"formats", "LIST", "of pdf, svg, png and tex; the default is the first three"},
    {"width", "W", "in inches, or with the unit cm, mm or pt"},
    {"title", "T", "in place of the figure's own; empty for none"},
    {"x", "COLUMN", "for custom: a column of sweep.csv, or side"},
    {"y", "COLUMN", "likewise"},
    {"by", "COLUMN", "a curve for each of its values; the default is method"},
    {"log", "AXES", "which of them are logarithmic: x, y or x,y"},
    {0},
};

const cli_command cli_command_plot = {
    .name = "plot",
    .summary = "Draw a figure from the CSV files in a folder, and write its gnuplot script",
    .details =
        "FIGURE is all, custom, or by name or number: 1 radius-rate, 2 radius-r,\n"
        "3 predicted-achieved, 4 success, 5 region, 6 shapes, 7 layers, 8 count, 9 cost,\n"
        "10 families, 13 size, 14 rates, 15 winners, 16 worst-case, 17 error-rate, 18 list-size.",
    .operands = {"FIGURE", "DIR"},
    .example = "toricld plot predicted-achieved toricld-explore",
    .options = {options},
    .run = run,
};
