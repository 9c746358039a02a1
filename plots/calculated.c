/* The figures of what ranges, layers and statement 2.5 print. */
#include <stdlib.h>
#include <string.h>

#include "base/program/notice.h"
#include "formats/write/outline.h"
#include "plots/charts.h"
#include "plots/filter.h"

#define MOST_CORNERS 256

/* The rows of one method, or of one set, follow each other. Says whether there is room for it. */
static bool open_panel(plot_sheet *sheet, plot_series **boxes, const char *name)
{
    if (*boxes && strcmp((*boxes)->look, name) == 0)
        return true;
    if (sheet->panel_count == PLOT_MAX_PANELS) {
        program_notice("not all methods are drawn; choose others by --method");
        return false;
    }
    plot_sheet_panel(sheet, plot_method_label(name));
    *boxes = plot_sheet_series(sheet, NULL, name,
                               "boxxyerror fillstyle solid noborder fillcolor palette");
    (*boxes)->own_look = true;
    return true;
}

static void share_axes(plot_sheet *sheet, size_t panel, plot_span x, plot_span y, int tics)
{
    plot_sheet_count_axis(sheet, panel, 'x', x, tics);
    plot_sheet_count_axis(sheet, panel, 'y', y, tics);
}

tld_status plot_chart_region(plot_sheet *sheet, plot_csv *table, const plot_drawing *drawing,
                             tld_error *err)
{
    (void)err;
    plot_series *boxes = NULL;
    while (plot_csv_next(table))
        if (plot_is_chosen(table, drawing, false) && *plot_csv_cell(table, "radius") &&
            *plot_csv_cell(table, "lambda") &&
            open_panel(sheet, &boxes, plot_csv_cell(table, "method")))
            PLOT_MARK(boxes, plot_csv_number(table, "lambda"), plot_csv_number(table, "r"), 0.26,
                      0.4, plot_csv_number(table, "radius"));
    sheet->right = 0.75;
    sheet->panel_height = 1.7;
    if (boxes)
        share_axes(sheet, 0, plot_sheet_span(sheet, 0, 0), plot_sheet_span(sheet, 0, 1), 8);
    return TLD_OK;
}

static tld_status add_polygon(plot_sheet *sheet, plot_csv *table, tld_error *err)
{
    int64_t coords[2 * MOST_CORNERS];
    tld_member polygon = {.points = {2, 0, coords}};
    while (plot_csv_next(table) && plot_csv_is(table, "set", "polytope") &&
           polygon.points.count < MOST_CORNERS) {
        coords[2 * polygon.points.count] = strtoll(plot_csv_cell(table, "i1"), NULL, 10);
        coords[2 * polygon.points.count++ + 1] = strtoll(plot_csv_cell(table, "i2"), NULL, 10);
    }
    if (polygon.points.count == 0)
        return TLD_OK;
    tld_outline shape;
    tld_status status = tld_outline_init(&shape, &polygon, 1000, err);
    plot_sheet_panel(sheet, plot_string("the polygon " PLOT_MATH("P")));
    plot_series *path = plot_sheet_series(sheet, NULL, "polygon", "filledcurves closed");
    plot_series *points = plot_sheet_series(sheet, NULL, "guaranteed", "points");
    for (size_t i = 0; i < shape.path.count; i++)
        PLOT_MARK(path, (double)shape.path.coords[2 * i], (double)shape.path.coords[2 * i + 1]);
    for (size_t i = 0; i < shape.points.count; i++)
        PLOT_MARK(points, (double)shape.points.coords[2 * i],
                  (double)shape.points.coords[2 * i + 1]);
    plot_span span = {0, fmax(shape.width, shape.height)};
    share_axes(sheet, 0, span, span, 5);
    tld_outline_clear(&shape);
    return status;
}

/* A later layer is drawn over the earlier ones, so a cell's shade is the highest power of Y there.
 */
tld_status plot_chart_layers(plot_sheet *sheet, plot_csv *table, const plot_drawing *drawing,
                             tld_error *err)
{
    plot_series *boxes = NULL;
    plot_span reach = {0, 1};
    if (!plot_csv_has(table, "i2") || plot_csv_has(table, "i3"))
        return TLD_OK;
    TLD_TRY(add_polygon(sheet, table, err));
    size_t first = sheet->panel_count;
    for (plot_csv_rewind(table); plot_csv_next(table);) {
        const char *set = plot_csv_cell(table, "set");
        double start = plot_csv_number(table, "i1"), length = plot_csv_number(table, "length");
        if (strncmp(set, "polytope", strlen("polytope")) == 0 ||
            !plot_chooses_method(drawing, set) || !plot_is_chosen(table, drawing, false) ||
            !open_panel(sheet, &boxes, set))
            continue;
        PLOT_MARK(boxes, start + (length - 1) / 2, plot_csv_number(table, "i2"), length / 2, 0.5,
                  plot_csv_number(table, "k"));
        plot_span_take(&reach, fmax(start + length, plot_csv_number(table, "i2")));
    }
    if (!boxes) {
        plot_sheet_clear(sheet);
        *sheet = (plot_sheet){0};
        return TLD_OK;
    }
    double top = plot_sheet_span(sheet, first, 4).high;
    share_axes(sheet, first, reach, reach, 4);
    plot_sheet_set(sheet, first,
                   "set cbrange [-0.5:%.1f]; set palette maxcolors %.0f; set cbtics %.0f",
                   top + 0.5, fmax(2, top + 1), ceil((top + 1) / 6));

    sheet->right = 0.6;
    sheet->panel_height = 1.5;
    return TLD_OK;
}

/* The count does not depend on r, so the first r stands for all. */
tld_status plot_chart_count(plot_sheet *sheet, plot_csv *table, const plot_drawing *drawing,
                            tld_error *err)
{
    (void)err;
    static const char *const columns[][3] = {
        {"pyramid_points", "exact", "exact count"},
        {"closed_form", "printed", "closed form of 2.5"},
        {"equations", "half", "equations at the least " PLOT_MATH("r")},
        {"least_lambda", "exact", "exact count"},
        {"paper_lambda", "printed", "closed form of 2.5"}};
    plot_series *series[5];
    double first = NAN;
    for (int i = 0; i < 5; i++) {
        if (i == 0 || i == 3)
            plot_sheet_panel(sheet, NULL)->section = 1 + (i == 3);
        series[i] = plot_sheet_series(sheet, plot_string("%s", columns[i][2]), columns[i][1],
                                      i < 3 ? "lines" : "linespoints");
    }
    while (plot_csv_next(table)) {
        double r = plot_csv_number(table, "r");
        if (!plot_is_chosen(table, drawing, false))
            continue;
        first = isnan(first) ? r : first;
        for (int i = 0; i < 5; i++) {
            double x = i < 3 ? plot_csv_number(table, "lambda") : r;
            if (plot_csv_number(table, columns[i][0]) > 0 && (i >= 3 || r == first))
                plot_series_step(series[i], x, x, plot_csv_number(table, columns[i][0]));
        }
    }
    for (int i = 0; i < 5; i++)
        plot_series_sort(series[i]);
    plot_sheet_count_axis(sheet, PLOT_LAST_PANEL, 'x', plot_sheet_span(sheet, 1, 0), 8);
    plot_sheet_drop_empty(sheet);
    plot_sheet_drop_empty(sheet);
    return TLD_OK;
}
