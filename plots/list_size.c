/* The longest list against the radius, from what the command lists prints. */
#include <stdlib.h>
#include <string.h>

#include "plots/charts.h"
#include "plots/filter.h"

static void add_upright(plot_sheet *sheet, char *label, const char *look, const char *with,
                        double x, double top)
{
    plot_series *line = plot_sheet_series(sheet, label, look, with);
    PLOT_MARK(line, x, 1);
    PLOT_MARK(line, x, top);
}

static void add_radii(plot_sheet *sheet, const plot_csv *table, const plot_drawing *drawing,
                      double top)
{
    char source = *plot_csv_cell(table, "distance_source");
    add_upright(sheet, plot_reference_label(false, source), "half", "lines",
                plot_csv_number(table, "half_distance"), top);
    add_upright(sheet, plot_reference_label(true, source), "johnson", "lines",
                plot_csv_number(table, "johnson"), top);
    add_upright(sheet, plot_string("a random word expects one"), "chance", "lines",
                plot_csv_number(table, "random_radius"), top);
    for (int m = 0; m < tld_method_count(); m++) {
        const char *method = tld_method_name((tld_method)m);
        char *column = plot_string("%s_radius", method);
        if (plot_chooses_method(drawing, method))
            add_upright(sheet, plot_method_label(method), method, "linespoints",
                        plot_csv_number(table, column), top);
        free(column);
    }
    sheet->title = plot_string("[%s, %s, %s%s] code%s;\nguarantees at multiplicities up to %s",
                               plot_csv_cell(table, "n"), plot_csv_cell(table, "k"),
                               source == 'l' ? "≥" : "", plot_csv_cell(table, "distance_bound"),
                               source == 'g' ? ",\nwhose lower side rests on a given distance" : "",
                               plot_csv_cell(table, "most_r"));
}

/* The bar of a size is where its least radius lies. Sizes are not joined. */
tld_status plot_chart_list_size(plot_sheet *sheet, plot_csv *table, const plot_drawing *drawing,
                                tld_error *err)
{
    (void)err;
    plot_sheet_panel(sheet, NULL);
    plot_series *bars = plot_sheet_series(sheet, NULL, "between", "vectors nohead");
    plot_series *lower =
        plot_sheet_series(sheet, plot_string("least radius, from below"), "lower", "points");
    plot_series *found =
        plot_sheet_series(sheet, plot_string("from above, with a witness"), "witness", "points");
    plot_series *known =
        plot_sheet_series(sheet, plot_string("from above, by counting"), "counted", "points");
    while (plot_csv_next(table)) {
        double size = plot_csv_number(table, "size"), low = plot_csv_number(table, "lower"),
               high = plot_csv_number(table, "upper");
        if (!plot_is_chosen(table, drawing, false) || !(size >= 2))
            continue;
        PLOT_MARK(bars, low, size, high - low, 0);
        PLOT_MARK(lower, low, size);
        PLOT_MARK(*plot_csv_cell(table, "word") ? found : known, high, size);
    }
    plot_span sizes = {1, 1.5 * plot_sheet_span(sheet, 0, 1).high};
    plot_csv_rewind(table);
    if (bars->count > 0 && plot_csv_next(table)) {
        add_radii(sheet, table, drawing, sizes.high);
        plot_sheet_count_axis(sheet, 0, 'x', plot_sheet_span(sheet, 0, 0), 6);
        plot_sheet_log_axis(sheet, 0, 'y', sizes, 2);
    }
    plot_sheet_drop_empty(sheet);
    return TLD_OK;
}
