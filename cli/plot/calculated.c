/* The figures of what ranges, layers and statement 2.5 print. */
#include <stdlib.h>
#include <string.h>

#include "cli/plot/charts.h"
#include "cli/plot/filter.h"
#include "cli/write/outline.h"

#define MOST_CORNERS 256

/* The rows of one method, or of one set, follow each other. Says whether there is room for it. */
static bool open_panel(cli_sheet *sheet, cli_series **boxes, const char *name)
{
    if (*boxes && strcmp((*boxes)->look, name) == 0)
        return true;
    if (sheet->panel_count == CLI_MAX_PANELS) {
        cli_notice("not all methods are drawn; choose others by --method");
        return false;
    }
    cli_sheet_panel(sheet, cli_method_label(name));
    *boxes = cli_sheet_series(sheet, NULL, name,
                              "boxxyerror fillstyle solid noborder fillcolor palette");
    (*boxes)->own_look = true;
    return true;
}

static void share_axes(cli_sheet *sheet, size_t panel, cli_span x, cli_span y, int tics)
{
    cli_sheet_count_axis(sheet, panel, 'x', x, tics);
    cli_sheet_count_axis(sheet, panel, 'y', y, tics);
}

tld_status cli_chart_region(cli_sheet *sheet, cli_csv *table, const cli_drawing *drawing,
                            tld_error *err)
{
    (void)err;
    cli_series *boxes = NULL;
    while (cli_csv_next(table))
        if (cli_is_chosen(table, drawing, false) && *cli_csv_cell(table, "radius") &&
            *cli_csv_cell(table, "lambda") &&
            open_panel(sheet, &boxes, cli_csv_cell(table, "method")))
            CLI_MARK(boxes, cli_csv_number(table, "lambda"), cli_csv_number(table, "r"), 0.26, 0.4,
                     cli_csv_number(table, "radius"));
    sheet->right = 0.75;
    sheet->panel_height = 1.7;
    if (boxes)
        share_axes(sheet, 0, cli_sheet_span(sheet, 0, 0), cli_sheet_span(sheet, 0, 1), 8);
    return TLD_OK;
}

static tld_status add_polygon(cli_sheet *sheet, cli_csv *table, tld_error *err)
{
    int64_t coords[2 * MOST_CORNERS];
    tld_member polygon = {.points = {2, 0, coords}};
    while (cli_csv_next(table) && cli_csv_is(table, "set", "polytope") &&
           polygon.points.count < MOST_CORNERS) {
        coords[2 * polygon.points.count] = strtoll(cli_csv_cell(table, "i1"), NULL, 10);
        coords[2 * polygon.points.count++ + 1] = strtoll(cli_csv_cell(table, "i2"), NULL, 10);
    }
    if (polygon.points.count == 0)
        return TLD_OK;
    cli_outline shape;
    tld_status status = cli_outline_init(&shape, &polygon, 1000, err);
    cli_sheet_panel(sheet, cli_string("the polygon " CLI_MATH("P")));
    cli_series *path = cli_sheet_series(sheet, NULL, "polygon", "filledcurves closed");
    cli_series *points = cli_sheet_series(sheet, NULL, "guaranteed", "points");
    for (size_t i = 0; i < shape.path.count; i++)
        CLI_MARK(path, (double)shape.path.coords[2 * i], (double)shape.path.coords[2 * i + 1]);
    for (size_t i = 0; i < shape.points.count; i++)
        CLI_MARK(points, (double)shape.points.coords[2 * i],
                 (double)shape.points.coords[2 * i + 1]);
    cli_span span = {0, fmax(shape.width, shape.height)};
    share_axes(sheet, 0, span, span, 5);
    cli_outline_clear(&shape);
    return status;
}

/* A later layer is drawn over the earlier ones, so a cell's shade is the highest power of Y there.
 */
tld_status cli_chart_layers(cli_sheet *sheet, cli_csv *table, const cli_drawing *drawing,
                            tld_error *err)
{
    cli_series *boxes = NULL;
    cli_span reach = {0, 1};
    if (!cli_csv_has(table, "i2") || cli_csv_has(table, "i3"))
        return TLD_OK;
    TLD_TRY(add_polygon(sheet, table, err));
    size_t first = sheet->panel_count;
    for (cli_csv_rewind(table); cli_csv_next(table);) {
        const char *set = cli_csv_cell(table, "set");
        double start = cli_csv_number(table, "i1"), length = cli_csv_number(table, "length");
        if (strncmp(set, "polytope", strlen("polytope")) == 0 ||
            !cli_chooses_method(drawing, set) || !cli_is_chosen(table, drawing, false) ||
            !open_panel(sheet, &boxes, set))
            continue;
        CLI_MARK(boxes, start + (length - 1) / 2, cli_csv_number(table, "i2"), length / 2, 0.5,
                 cli_csv_number(table, "k"));
        cli_span_take(&reach, fmax(start + length, cli_csv_number(table, "i2")));
    }
    if (!boxes) {
        cli_sheet_clear(sheet);
        *sheet = (cli_sheet){0};
        return TLD_OK;
    }
    double top = cli_sheet_span(sheet, first, 4).high;
    share_axes(sheet, first, reach, reach, 4);
    cli_sheet_set(sheet, first,
                  "set cbrange [-0.5:%.1f]; set palette maxcolors %.0f; set cbtics %.0f", top + 0.5,
                  fmax(2, top + 1), ceil((top + 1) / 6));

    sheet->right = 0.6;
    sheet->panel_height = 1.5;
    return TLD_OK;
}

/* The count does not depend on r, so the first r stands for all. */
tld_status cli_chart_count(cli_sheet *sheet, cli_csv *table, const cli_drawing *drawing,
                           tld_error *err)
{
    (void)err;
    static const char *const columns[][3] = {
        {"pyramid_points", "exact", "exact count"},
        {"closed_form", "printed", "closed form of 2.5"},
        {"equations", "half", "equations at the least " CLI_MATH("r")},
        {"least_lambda", "exact", "exact count"},
        {"paper_lambda", "printed", "closed form of 2.5"}};
    cli_series *series[5];
    double first = NAN;
    for (int i = 0; i < 5; i++) {
        if (i == 0 || i == 3)
            cli_sheet_panel(sheet, NULL)->section = 1 + (i == 3);
        series[i] = cli_sheet_series(sheet, cli_string("%s", columns[i][2]), columns[i][1],
                                     i < 3 ? "lines" : "linespoints");
    }
    while (cli_csv_next(table)) {
        double r = cli_csv_number(table, "r");
        if (!cli_is_chosen(table, drawing, false))
            continue;
        first = isnan(first) ? r : first;
        for (int i = 0; i < 5; i++)
            if (cli_csv_number(table, columns[i][0]) > 0 && (i >= 3 || r == first))
                CLI_MARK(series[i], i < 3 ? cli_csv_number(table, "lambda") : r,
                         cli_csv_number(table, columns[i][0]));
    }
    for (int i = 0; i < 5; i++)
        cli_series_sort(series[i]);
    cli_sheet_count_axis(sheet, CLI_LAST_PANEL, 'x', cli_sheet_span(sheet, 1, 0), 8);
    cli_sheet_drop_empty(sheet);
    cli_sheet_drop_empty(sheet);
    return TLD_OK;
}
