/* The worst case of many codes, side by side. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/program/memory.h"
#include "base/program/notice.h"
#include "plots/charts.h"

/* The share of the axis that parts one dimension from the next, and the most that are named. */
#define GAP 0.025
#define MOST_NAMES 20

plot_series *plot_band_series(plot_sheet *sheet)
{
    return plot_sheet_series(sheet, plot_string("range of the worst case"), "band", "boxxyerror");
}

void plot_band_add(plot_series *band, const plot_swept_plan *plan, double x, double half_width)
{
    PLOT_MARK(band, x, plan->worst_lower, x - half_width, x + half_width, plan->worst_lower,
              plan->worst_upper);
}

plot_span plot_span_with_bands(const plot_sheet *sheet)
{
    plot_span span = plot_sheet_span(sheet, 0, 1);
    for (size_t s = 0; s < sheet->count; s++)
        for (size_t i = 0;
             strcmp(sheet->series[s]->look, "band") == 0 && i < sheet->series[s]->count; i++)
            plot_span_take(&span, sheet->series[s]->marks[i].values[5]);
    return span;
}

typedef struct {
    const plot_swept_code *code;
    const plot_swept_plan *plan;
    size_t number;
} column;

static int by_dimension(const void *left, const void *right)
{
    const column *a = left, *b = right;
    double gaps[] = {a->code->k - b->code->k, b->plan->worst_lower - a->plan->worst_lower,
                     b->plan->worst_upper - a->plan->worst_upper,
                     (double)a->number - (double)b->number};
    size_t i = 0;
    while (i < 3 && gaps[i] == 0)
        i++;
    return (gaps[i] > 0) - (gaps[i] < 0);
}

/* Takes the plans that differ from the first only in their polytope. */
static size_t choose(column *columns, const plot_swept *swept, const plot_drawing *drawing)
{
    size_t count = 0;
    bool more = false;
    for (const plot_swept_code *c = swept->codes; c < swept->codes + swept->count; c++)
        for (const plot_swept_plan *p = c->plans; p < c->plans + c->count; p++) {
            if (isnan(p->worst_lower))
                continue;
            bool is_like = count == 0 || (strcmp(c->q, columns->code->q) == 0 &&
                                          strcmp(c->sides, columns->code->sides) == 0 &&
                                          strcmp(p->method, columns->plan->method) == 0 &&
                                          p->r == columns->plan->r);
            more |= !is_like;
            if (is_like)
                columns[count] = (column){c, p, count};
            count += is_like;
        }
    if (more && count > 1 && !drawing->quiet)
        program_notice("not all worst cases are drawn; choose others by the columns q, sides, "
                       "method and r, as with --where r=2");
    return count;
}

static void draw_columns(plot_sheet *sheet, const column *columns, size_t count)
{
    plot_series *band = plot_band_series(sheet);
    const char *small = count > 40 ? "points pointsize 0.55 * mark" : "points";
    plot_series *sure = plot_sheet_series(sheet, plot_string("guaranteed"), "guaranteed", small);
    plot_series *random =
        plot_sheet_series(sheet, plot_string("random, measured"), "random", small);
    size_t groups = 1, group = 0;
    for (size_t i = 1; i < count; i++)
        groups += columns[i].code->k != columns[i - 1].code->k;
    program_text tics;
    program_text_open(&tics);
    double x = 0, first = 0, gap = fmax(1, GAP * (double)count);
    for (const column *c = columns; c < columns + count; c++) {
        plot_band_add(band, c->plan, x, 0.45);
        PLOT_MARK(sure, x, c->plan->radius);
        PLOT_MARK(random, x, plot_threshold(c->plan, "random"));
        bool ends_group = c + 1 == columns + count || c[1].code->k != c->code->k;
        if (ends_group && group++ % (1 + groups / MOST_NAMES) == 0)
            fprintf(tics.out, "%s'%.0f' %g", ftell(tics.out) ? ", " : "", c->code->k,
                    (first + x) / 2);
        x += 1 + (ends_group ? gap : 0);
        first = ends_group ? x : first;
    }
    plot_sheet_set(sheet, 0, "set xrange [%g:%g]; set xtics scale 0 (%s)", -gap, x - 1,
                   program_text_close(&tics));
    plot_sheet_count_axis(sheet, 0, 'y', plot_span_with_bands(sheet), 7);
    free(tics.bytes);
}

tld_status plot_chart_worst_case(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                                 tld_error *err)
{
    (void)err;
    column *columns = program_allocate((swept->count + 1) * sizeof *columns);
    size_t count = swept->count ? choose(columns, swept, drawing) : 0;
    if (count > 1) {
        char *method = plot_method_label(columns->plan->method),
             *box = plot_box_title(columns->code);
        sheet->title = plot_string("%s at " PLOT_MATH("r") " = %.0f,\n%zu codes over GF(%s), %s",
                                   method, columns->plan->r, count, columns->code->q, box);
        sheet->is_wide = count > 40;
        free(method);
        free(box);
        qsort(columns, count, sizeof *columns, by_dimension);
        plot_sheet_panel(sheet, NULL);
        draw_columns(sheet, columns, count);
    }
    free(columns);
    return TLD_OK;
}
