/* The figures of many unrelated codes, which no curve joins. */
#include <stdlib.h>
#include <string.h>

#include "plots/charts.h"
#include "plots/filter.h"

#define CURVE_STEPS 40
/* The winners in a row, and the room beside and below each, in quarters of the largest. */
#define ACROSS 6
#define BESIDE 1.6
#define BELOW 2.6

static void add_references(plot_sheet *sheet)
{
    plot_series *johnson =
        plot_sheet_series(sheet, plot_reference_label(true, 'e'), "johnson", "lines");
    plot_series *half = plot_sheet_series(sheet, plot_reference_label(false, 'e'), "half", "lines");
    for (int i = 0; i <= CURVE_STEPS; i++)
        PLOT_MARK(johnson, 1 - pow(1 - (double)i / CURVE_STEPS, 2), (double)i / CURVE_STEPS);
    PLOT_MARK(half, 0, 0);
    PLOT_MARK(half, 1, 0.5);
}

/* A method's column has its guarantee, and there may be another that is measured. Returns the
 * number of codes. */
static size_t add_survey(plot_sheet *sheet, plot_csv *table, const plot_drawing *drawing,
                         const char *method, const char *guarantee, const char *threshold)
{
    if (!plot_csv_has(table, guarantee) || !plot_chooses_method(drawing, method))
        return 0;
    plot_sheet_panel(sheet, plot_method_label(method));
    add_references(sheet);
    plot_series *measured = plot_sheet_series(
        sheet, plot_string("measured, up to " PLOT_MATH("r") " = 2"), "random", "points");
    plot_series *sure = plot_sheet_series(
        sheet, plot_string("guaranteed, up to " PLOT_MATH("r") " = 8"), "small", "points");
    for (plot_csv_rewind(table); plot_csv_next(table);) {
        double n = plot_csv_number(table, "n"), x = plot_csv_number(table, "distance") / n;
        if (!plot_is_chosen(table, drawing, false))
            continue;
        PLOT_MARK(measured, x, plot_csv_number(table, threshold) / n);
        PLOT_MARK(sure, x, fmax(0, plot_csv_number(table, guarantee)) / n);
    }
    return sure->count;
}

tld_status plot_chart_published(plot_sheet *sheet, plot_csv *table, const plot_drawing *drawing,
                                tld_error *err)
{
    (void)err;
    size_t codes = add_survey(sheet, table, drawing, TLD_DEFAULT_METHOD, "guaranteed", "achieved");
    for (int i = 0; i < tld_method_count() && sheet->panel_count < PLOT_MAX_PANELS; i++) {
        const char *method = tld_method_name(i),
                   *column = strcmp(method, TLD_PAPER_METHOD) == 0 ? "paper" : method;
        char *measured = plot_string("%s_measured", column);
        size_t drawn = add_survey(sheet, table, drawing, method, column, measured);
        codes = FLINT_MAX(codes, drawn);
        free(measured);
    }
    if (codes == 0) {
        plot_sheet_clear(sheet);
        *sheet = (plot_sheet){0};
    }
    sheet->title = plot_string("%zu published toric codes", codes);
    return TLD_OK;
}

tld_status plot_chart_estimates(plot_sheet *sheet, plot_csv *table, const plot_drawing *drawing,
                                tld_error *err)
{
    (void)err;
    plot_sheet_panel(sheet, NULL);
    plot_series *kinds[] = {
        plot_sheet_series(sheet, plot_string("solution of least degree"), "random", "points"),
        plot_sheet_series(sheet, plot_string("random solution"), "worst", "points")};
    while (plot_csv_next(table)) {
        double n = plot_csv_number(table, "n"), threshold = plot_csv_number(table, "threshold");
        if (plot_is_chosen(table, drawing, false))
            PLOT_MARK(kinds[plot_csv_is(table, "solution", "random")], threshold / n,
                      (plot_csv_number(table, "estimate") - threshold) / n);
    }
    sheet->title = plot_string("the estimate for random errors, in %zu settings",
                               kinds[0]->count + kinds[1]->count);
    plot_sheet_drop_empty(sheet);
    return TLD_OK;
}

static char *winners_title(const plot_csv *table)
{
    const char *by = plot_csv_cell(table, "by"), *method = plot_csv_cell(table, "method");
    bool distance = strcmp(by, "distance") == 0, named = !distance && strcmp(method, "any") != 0;
    char *whose = plot_method_label(method);
    char *title = plot_string("dimension: largest %s over GF(%s)%s%s",
                              distance       ? "distance"
                              : by[0] == 'r' ? "guarantee"
                                             : "estimated radius",
                              plot_csv_cell(table, "q"), named ? ",\nby " : "", named ? whose : "");
    free(whose);
    return title;
}

/* Each winner has a cell of a grid, and all are on one scale. */
tld_status plot_chart_winners(plot_sheet *sheet, plot_csv *table, const plot_drawing *drawing,
                              tld_error *err)
{
    (void)err;
    double wide = 1, tall = 1, last = -1;
    while (plot_csv_next(table)) {
        wide = fmax(wide, plot_csv_number(table, "x"));
        tall = fmax(tall, plot_csv_number(table, "y"));
    }
    double unit = fmax(wide, tall) / 4, across = fmax(wide, 3 * unit) + BESIDE * unit,
           down = tall + BELOW * unit;
    plot_sheet_panel(sheet, NULL);
    plot_series *names = plot_sheet_series(sheet, NULL, "name", "labels left"), *path = NULL,
                points = {0};
    double left = 0, base = 0;
    for (plot_csv_rewind(table); plot_csv_next(table);) {
        if (!plot_is_chosen(table, drawing, false))
            continue;
        if (plot_csv_number(table, "number") != last) {
            size_t row = names->count / ACROSS;
            last = plot_csv_number(table, "number");
            left = (double)(names->count % ACROSS) * across;
            base = -(double)row * down;
            path = plot_sheet_series(sheet, NULL, "polygon", "filledcurves closed");
            PLOT_MARK(names, left, base - unit)->text =
                plot_string("%s: %s", plot_csv_cell(table, "k"), plot_csv_cell(table, "value"));
            sheet->title = sheet->title ? sheet->title : winners_title(table);
        }
        PLOT_MARK(path && plot_csv_is(table, "kind", "vertex") ? path : &points,
                  left + plot_csv_number(table, "x"), base + plot_csv_number(table, "y"));
    }
    plot_series *dots = plot_sheet_series(sheet, NULL, "lattice", "points");
    for (size_t i = 0; i < points.count; i++)
        plot_series_add(dots, 2, points.marks[i].values);
    free(points.marks);
    plot_sheet_set(sheet, PLOT_LAST_PANEL, "set xrange [%g:%g]; set yrange [%g:%g]", -unit / 2,
                   ACROSS * across - unit / 2, base - 2 * unit, tall + unit / 2);
    sheet->bare = true;
    sheet->panel_height = 3.3 * (tall - base + 2.5 * unit) / (ACROSS * across);
    plot_sheet_drop_empty(sheet);
    return TLD_OK;
}
