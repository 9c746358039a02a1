/* The figures of many unrelated codes, which no curve joins. */
#include <stdlib.h>
#include <string.h>

#include "cli/plot/charts.h"
#include "cli/plot/filter.h"

#define CURVE_STEPS 40
/* The winners in a row, and the room beside and below each, in quarters of the largest. */
#define ACROSS 6
#define BESIDE 1.6
#define BELOW 2.6

static void add_references(cli_sheet *sheet)
{
    cli_series *johnson =
        cli_sheet_series(sheet, cli_reference_label(true, 'e'), "johnson", "lines");
    cli_series *half = cli_sheet_series(sheet, cli_reference_label(false, 'e'), "half", "lines");
    for (int i = 0; i <= CURVE_STEPS; i++)
        CLI_MARK(johnson, 1 - pow(1 - (double)i / CURVE_STEPS, 2), (double)i / CURVE_STEPS);
    CLI_MARK(half, 0, 0);
    CLI_MARK(half, 1, 0.5);
}

/* A panel for each method. Its column has the guarantee, and there may be another that is measured.
 */
tld_status cli_chart_published(cli_sheet *sheet, cli_csv *table, const cli_drawing *drawing,
                               tld_error *err)
{
    (void)err;
    static const char *const methods[][3] = {{"pyramid", "paper", "paper_measured"},
                                             {"best", "best", "best_measured"},
                                             {"multistage", "multistage", ""},
                                             {"best", "guaranteed", "achieved"}};
    size_t codes = 0;
    for (size_t m = 0; m < sizeof methods / sizeof *methods; m++) {
        if (!cli_csv_has(table, methods[m][1]) || !cli_chooses_method(drawing, methods[m][0]))
            continue;
        cli_sheet_panel(sheet, cli_method_label(methods[m][0]));
        add_references(sheet);
        cli_series *measured = cli_sheet_series(
            sheet, cli_string("measured, up to " CLI_MATH("r") " = 2"), "random", "points");
        cli_series *sure = cli_sheet_series(
            sheet, cli_string("guaranteed, up to " CLI_MATH("r") " = 8"), "small", "points");
        for (cli_csv_rewind(table); cli_csv_next(table);) {
            double n = cli_csv_number(table, "n"), x = cli_csv_number(table, "distance") / n;
            if (!cli_is_chosen(table, drawing, false))
                continue;
            CLI_MARK(measured, x, cli_csv_number(table, methods[m][2]) / n);
            CLI_MARK(sure, x, fmax(0, cli_csv_number(table, methods[m][1])) / n);
        }
        codes = sure->count;
    }
    if (codes == 0) {
        cli_sheet_clear(sheet);
        *sheet = (cli_sheet){0};
    }
    sheet->title = cli_string("%zu published toric codes", codes);
    return TLD_OK;
}

tld_status cli_chart_estimates(cli_sheet *sheet, cli_csv *table, const cli_drawing *drawing,
                               tld_error *err)
{
    (void)err;
    cli_sheet_panel(sheet, NULL);
    cli_series *kinds[] = {
        cli_sheet_series(sheet, cli_string("solution of least degree"), "random", "points"),
        cli_sheet_series(sheet, cli_string("random solution"), "worst", "points")};
    while (cli_csv_next(table)) {
        double n = cli_csv_number(table, "n"), threshold = cli_csv_number(table, "threshold");
        if (cli_is_chosen(table, drawing, false))
            CLI_MARK(kinds[cli_csv_is(table, "solution", "random")], threshold / n,
                     (cli_csv_number(table, "estimate") - threshold) / n);
    }
    sheet->title = cli_string("the estimate for random errors, in %zu settings",
                              kinds[0]->count + kinds[1]->count);
    cli_sheet_drop_empty(sheet);
    return TLD_OK;
}

static char *winners_title(const cli_csv *table)
{
    const char *by = cli_csv_cell(table, "by"), *method = cli_csv_cell(table, "method");
    bool distance = strcmp(by, "distance") == 0, named = !distance && strcmp(method, "any") != 0;
    char *whose = cli_method_label(method);
    char *title = cli_string("dimension: largest %s over GF(%s)%s%s",
                             distance       ? "distance"
                             : by[0] == 'r' ? "guarantee"
                                            : "estimated radius",
                             cli_csv_cell(table, "q"), named ? ",\nby " : "", named ? whose : "");
    free(whose);
    return title;
}

/* Each winner has a cell of a grid, and all are on one scale. */
tld_status cli_chart_winners(cli_sheet *sheet, cli_csv *table, const cli_drawing *drawing,
                             tld_error *err)
{
    (void)err;
    double wide = 1, tall = 1, last = -1;
    while (cli_csv_next(table)) {
        wide = fmax(wide, cli_csv_number(table, "x"));
        tall = fmax(tall, cli_csv_number(table, "y"));
    }
    double unit = fmax(wide, tall) / 4, across = fmax(wide, 3 * unit) + BESIDE * unit,
           down = tall + BELOW * unit;
    cli_sheet_panel(sheet, NULL);
    cli_series *names = cli_sheet_series(sheet, NULL, "name", "labels left"), *path = NULL,
               points = {0};
    double left = 0, base = 0;
    for (cli_csv_rewind(table); cli_csv_next(table);) {
        if (!cli_is_chosen(table, drawing, false))
            continue;
        if (cli_csv_number(table, "number") != last) {
            size_t row = names->count / ACROSS;
            last = cli_csv_number(table, "number");
            left = (double)(names->count % ACROSS) * across;
            base = -(double)row * down;
            path = cli_sheet_series(sheet, NULL, "polygon", "filledcurves closed");
            CLI_MARK(names, left, base - unit)->text =
                cli_string("%s: %s", cli_csv_cell(table, "k"), cli_csv_cell(table, "value"));
            sheet->title = sheet->title ? sheet->title : winners_title(table);
        }
        CLI_MARK(path && cli_csv_is(table, "kind", "vertex") ? path : &points,
                 left + cli_csv_number(table, "x"), base + cli_csv_number(table, "y"));
    }
    cli_series *dots = cli_sheet_series(sheet, NULL, "lattice", "points");
    for (size_t i = 0; i < points.count; i++)
        cli_series_add(dots, 2, points.marks[i].values);
    free(points.marks);
    cli_sheet_set(sheet, CLI_LAST_PANEL, "set xrange [%g:%g]; set yrange [%g:%g]", -unit / 2,
                  ACROSS * across - unit / 2, base - 2 * unit, tall + unit / 2);
    sheet->bare = true;
    sheet->panel_height = 3.3 * (tall - base + 2.5 * unit) / (ACROSS * across);
    cli_sheet_drop_empty(sheet);
    return TLD_OK;
}
