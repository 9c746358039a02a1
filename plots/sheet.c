#include "plots/sheet.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/bounds.h>

#include "base/memory.h"
#include "base/program/memory.h"

/* The looks group-1, group-2, ... of plots/series.txt. */
#define GROUP_LOOKS 12

static void series_free(plot_series *series)
{
    for (size_t i = 0; i < series->count; i++)
        free(series->marks[i].text);
    free(series->marks);
    free(series->label);
    free(series->look);
    free(series);
}

static void drop_panel(plot_sheet *sheet)
{
    plot_panel *panel = &sheet->panels[--sheet->panel_count];
    while (sheet->count > 0 && sheet->series[sheet->count - 1]->panel == sheet->panel_count)
        series_free(sheet->series[--sheet->count]);
    free(panel->title);
    free(panel->settings);
}

void plot_sheet_clear(plot_sheet *sheet)
{
    while (sheet->panel_count > 0)
        drop_panel(sheet);
    free(sheet->series);
    free(sheet->title);
    free(sheet->x_label);
    free(sheet->y_label);
}

void plot_sheet_drop_empty(plot_sheet *sheet)
{
    plot_span span = plot_sheet_span(sheet, sheet->panel_count - 1, 0);
    if (span.low > span.high)
        drop_panel(sheet);
}

static char *string_of(const char *format, va_list arguments) __attribute__((format(printf, 1, 0)));

static char *string_of(const char *format, va_list arguments)
{
    char *text;
    return program_or_exit(vasprintf(&text, format, arguments) < 0 ? NULL : text);
}

char *plot_string(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = string_of(format, arguments);
    va_end(arguments);
    return text;
}

plot_panel *plot_sheet_panel(plot_sheet *sheet, char *title)
{
    plot_panel *panel = &sheet->panels[sheet->panel_count++];
    *panel = (plot_panel){0};
    panel->title = title;
    return panel;
}

plot_series *plot_sheet_series(plot_sheet *sheet, char *label, const char *look, const char *with)
{
    plot_series *series = program_allocate(sizeof *series);
    *series = (plot_series){
        .look = plot_string("%s", look), .with = with, .panel = sheet->panel_count - 1};
    series->label = label;
    sheet->series = program_or_exit(
        tld_reserve(sheet->series, &sheet->capacity, sheet->count + 1, sizeof(void *)));
    return sheet->series[sheet->count++] = series;
}

char *plot_sheet_look(const plot_sheet *sheet, const char *label)
{
    long last = 0;
    for (size_t i = 0; label && i < sheet->count; i++) {
        const plot_series *series = sheet->series[i];
        if (series->label && strcmp(series->label, label) == 0)
            return plot_string("%s", series->look);
        if (strncmp(series->look, "group-", 6) == 0)
            last = strtol(series->look + 6, NULL, 10);
    }
    return label ? plot_string("group-%ld", last % GROUP_LOOKS + 1) : NULL;
}

plot_mark *plot_series_add(plot_series *series, size_t columns, const double *values)
{
    plot_mark mark = {0};
    for (size_t i = 0; i < columns; i++)
        if (!isfinite(mark.values[i] = values[i]))
            return NULL;
    series->columns = columns;
    series->marks = program_or_exit(
        tld_reserve(series->marks, &series->capacity, series->count + 1, sizeof mark));
    series->marks[series->count] = mark;
    return &series->marks[series->count++];
}

plot_mark *plot_series_step(plot_series *series, double place, double x, double y)
{
    plot_mark *mark = PLOT_MARK(series, x, y);
    if (mark)
        mark->place = place;
    return mark;
}

bool plot_series_joins(const plot_series *series, size_t mark)
{
    if (mark == 0 || mark >= series->count)
        return false;
    double from = series->marks[mark - 1].place, to = series->marks[mark].place;
    if (!series->by_field || from < 2 || to > (double)TLD_MAX_Q)
        return fabs(to - from) <= 1;
    ulong next = (ulong)from + 1;
    while (next < (ulong)to && tld_prime_power(&(uint32_t){0}, &(int){0}, next, NULL) != TLD_OK)
        next++;
    return next >= (ulong)to;
}

double plot_place_of(const char *label)
{
    double sum = 0;
    for (char *end; (label = strpbrk(label, "0123456789")) != NULL; label = end)
        sum += (double)strtol(label, &end, 10);
    return sum;
}

static int by_position(const void *first, const void *second)
{
    const double *a = first, *b = second;
    int i = a[0] == b[0];
    return (a[i] > b[i]) - (a[i] < b[i]);
}

/* Marks that coincide become one. */
void plot_series_sort(plot_series *series)
{
    size_t kept = 0;
    if (series->count > 0)
        qsort(series->marks, series->count, sizeof *series->marks, by_position);
    for (size_t i = 0; i < series->count; i++)
        if (kept == 0 || by_position(&series->marks[kept - 1], &series->marks[i]) != 0)
            series->marks[kept++] = series->marks[i];
    series->count = kept;
}

void plot_sheet_set(plot_sheet *sheet, size_t panel, const char *format, ...)
{
    char **settings = &sheet->panels[FLINT_MIN(panel, sheet->panel_count - 1)].settings,
         *before = *settings;
    va_list arguments;
    va_start(arguments, format);
    char *command = string_of(format, arguments);
    va_end(arguments);
    *settings = plot_string("%s%s%s", before ? before : "", before ? "; " : "", command);
    free(command);
    free(before);
}

void plot_span_take(plot_span *span, double value)
{
    *span = (plot_span){fmin(span->low, value), fmax(span->high, value)};
}

plot_span plot_sheet_span(const plot_sheet *sheet, size_t first_panel, int column)
{
    plot_span span = PLOT_NO_SPAN;
    for (size_t s = 0; s < sheet->count; s++)
        for (size_t i = 0; sheet->series[s]->panel >= first_panel && i < sheet->series[s]->count;
             i++)
            plot_span_take(&span, sheet->series[s]->marks[i].values[column]);
    return span;
}

double plot_round_step(double least)
{
    double unit = pow(10, floor(log10(least)));
    return unit * (least <= unit ? 1 : least <= 2 * unit ? 2 : least <= 5 * unit ? 5 : 10);
}

/* The longest number of a tic must leave room for the label. From a million on, and below 0.0001,
 * gnuplot writes a power of ten. */
static void make_room(plot_sheet *sheet, char axis, plot_span span, double step)
{
    double digits = floor(log10(fmax(1, span.high + step))) + 1, places = ceil(-log10(step) - 1e-9);
    double width = fmin(7, digits + (places > 0 ? places + 1 : 0)) + (span.low < 0);
    if (axis == 'y' && width > 4)
        sheet->left = fmax(sheet->left, 0.34 + 0.066 * width);
}

void plot_sheet_real_axis(plot_sheet *sheet, size_t panel, char axis, plot_span span)
{
    double width = span.high > span.low ? span.high - span.low : fabs(span.high),
           step = plot_round_step(width / 5);
    make_room(sheet, axis, span, step);
    plot_sheet_set(sheet, panel, "set %crange [%.10g:%.10g]; set %ctics %g", axis,
                   span.low - 0.04 * width, span.high + 0.04 * width, axis, step);
}

void plot_sheet_count_axis(plot_sheet *sheet, size_t panel, char axis, plot_span span, int tics)
{
    double step = plot_round_step(fmax(1, (span.high - span.low) / tics));
    double room = 0.4 + 0.04 * (span.high - span.low);
    /* Numbers that are not negative get no negative tic. */
    double low = span.low >= 0 ? fmax(span.low - room, -0.9 * step) : span.low - room;
    if (!(span.low <= span.high))
        return;
    /* The last number must not run off the sheet. */
    double last = floor((span.high + room) / step) * step,
           half = 0.013 * (log10(fmax(1, last)) - 1);
    make_room(sheet, axis, span, step);
    plot_sheet_set(sheet, panel, "set %crange [%.10g:%.10g]; set %ctics %g", axis, low,
                   fmax(span.high + room, axis == 'x' ? last + half * (last - low) : last), axis,
                   step);
}

/* The range has two tics at least. The room at its ends is for half of a tic's number. */
void plot_sheet_log_axis(plot_sheet *sheet, size_t panel, char axis, plot_span span, int base)
{
    double low = log(span.low) / log(base), high = log(span.high) / log(base);
    if (floor(high + 1e-9) - ceil(low - 1e-9) < 1) {
        low = floor(low + 1e-9);
        high = fmax(low + 1, ceil(high - 1e-9));
    }
    double least = (high - low + 0.5) / (base == 2 ? 5 : 7),
           room = (axis == 'x' ? 0.07 : 0.04) * (high - low);
    double step = least > 4 ? plot_round_step(least) : ceil(least);
    if (axis == 'y' && (low < -9 || (base == 2 && high > 13)))
        sheet->left = fmax(sheet->left, 0.7);
    if (step > 1)
        plot_sheet_set(sheet, panel, "unset m%ctics", axis);
    plot_sheet_set(
        sheet, panel,
        "set logscale %c %d; set %crange [%.6g:%.6g]; set %ctics %.17g, %.17g; set format %c %s",
        axis, base, axis, fmax(1e-307, pow(base, low - room)), pow(base, high + room), axis,
        pow(base, step * ceil(low / step - 1e-9)), pow(base, step), axis,
        base == 10  ? "(tex ? '$10^{%T}$' : '10^{%T}')"
        : high < 17 ? "'%g'"
                    : "(tex ? '$2^{%L}$' : '2^{%L}')");
}

char *plot_method_label(const char *method)
{
    if (strncmp(method, "theorem-", 8) == 0)
        return plot_string("Theorem %s as printed", method + 8);
    if (strcmp(method, "section-5") == 0)
        return plot_string("Section 5 as printed");
    tld_method known;
    if (tld_method_parse(&known, method, NULL) != TLD_OK)
        return plot_string("%s", method);
    const tld_method_traits *about = tld_method_about(known);
    if (!about->legend)
        return plot_string("%s (%s)", method, about->source);
    return plot_string("%s", strcmp(method, TLD_BASIC_NAME) == 0 ? tld_method_title(method)
                                                                 : about->legend);
}
