/* The figures of one code of a sweep. */
#include <stdlib.h>
#include <string.h>

#include "base/program/notice.h"
#include "plots/charts.h"

/* Multiplicities further apart than this have a logarithmic axis. */
#define WIDE_RANGE 40
/* Past this length, radii have too many digits for an axis. */
#define LONG_CODE 1e6

#define FOR_EACH_PLAN(p, code, name)                                                               \
    for (const plot_swept_plan *(p) = (code)->plans; (p) < (code)->plans + (code)->count; (p)++)   \
        if (strcmp((p)->method, name) == 0)
#define FOR_EACH_TRIAL(t, plan, name)                                                              \
    for (const plot_swept_trial *(t) = (plan)->trials;                                             \
         (t) && (t) < (plan)->trials + (plan)->count; (t)++)                                       \
        if (strcmp((t)->channel, name) == 0)

void plot_notice_left_out(const plot_swept_code *shown, const plot_swept_code *left_out,
                          const plot_drawing *drawing)
{
    const char *column = "sides", *value = left_out->sides;
    if (strcmp(shown->q, left_out->q) != 0) {
        column = "q";
        value = left_out->q;
    } else if (strcmp(shown->family, left_out->family) != 0) {
        column = "family";
        value = left_out->family;
    } else if (strcmp(shown->sides, left_out->sides) == 0) {
        column = "polytope";
        value = left_out->polytope;
    }
    if (!drawing->quiet)
        program_notice(
            "not all codes are drawn; choose others by the column %s, as with --where '%s=%.80s'",
            column, column, value);
}

static bool has_trials(const plot_swept_code *code, const char *method)
{
    bool any = false;
    for (size_t i = 0; i < code->count; i++)
        any |= code->plans[i].count > 0 && (!method || strcmp(code->plans[i].method, method) == 0);
    return any;
}

/* The first that will do, or NULL. */
static plot_swept_code *choose_code(plot_sheet *sheet, const plot_swept *swept, bool with_trials,
                                    const plot_drawing *drawing)
{
    plot_swept_code *chosen = NULL;
    for (size_t i = 0; i < swept->count; i++) {
        plot_swept_code *code = &swept->codes[i];
        if (code->count == 0 || (with_trials && !has_trials(code, NULL)))
            continue;
        if (chosen) {
            plot_notice_left_out(chosen, code, drawing);
            break;
        }
        chosen = code;
    }
    sheet->title = chosen ? plot_code_title(chosen) : NULL;
    return chosen;
}

static void add_level(plot_sheet *sheet, char *label, const char *look, const char *with,
                      plot_span x, double y)
{
    plot_series *line = plot_sheet_series(sheet, label, look, with);
    PLOT_MARK(line, x.low, y);
    PLOT_MARK(line, x.high, y);
}

static void add_references(plot_sheet *sheet, const plot_swept_code *code, plot_span x)
{
    add_level(sheet, plot_reference_label(true, code->source), "johnson", "lines", x,
              code->johnson);
    add_level(sheet, plot_reference_label(false, code->source), "half", "lines", x, code->half);
}

static plot_span multiplicities(const plot_swept_code *code)
{
    return (plot_span){code->plans->r, code->plans[code->count - 1].r};
}

static plot_span widened(plot_span span)
{
    return (plot_span){span.low - 0.3, span.high + 0.3};
}

double plot_limit(const plot_swept_code *code, const char *method)
{
    double limit = NAN;
    FOR_EACH_PLAN(p, code, method)
    limit = fmax(limit, p->limit);
    return limit;
}

plot_series *plot_limit_series(plot_sheet *sheet, const char *method)
{
    char *name = plot_method_label(method), *source = strstr(name, " (");
    /* That label would be cut short. */
    bool is_papers = strcmp(name, tld_method_title(TLD_PAPER_METHOD)) == 0;
    if (source)
        *source = '\0';
    plot_series *line = plot_sheet_series(
        sheet, plot_string("%s: estimated limit", is_papers ? "the paper's method" : name), method,
        "lines dashtype 2");
    line->lone = "pointtype 6 pointsize 0.6 * mark";
    free(name);
    return line;
}

static void show_as_shares(plot_sheet *sheet, double n)
{
    for (size_t i = 0; i < sheet->count; i++)
        for (size_t at = 0; at < sheet->series[i]->count; at++)
            sheet->series[i]->marks[at].values[1] /= n;
    plot_span span = plot_sheet_span(sheet, 0, 1);
    double room = 0.04 * (span.high - span.low) + 1e-4;
    plot_sheet_set(sheet, PLOT_LAST_PANEL,
                   "set ylabel 'radius / ' . italic('n'); set yrange [%g:%g]; set ytics autofreq",
                   span.low - room, span.high + room);
}

tld_status plot_chart_radius_r(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                               tld_error *err)
{
    (void)err;
    const plot_swept_code *code = choose_code(sheet, swept, false, drawing);
    if (!code)
        return TLD_OK;
    plot_span rs = multiplicities(code);
    bool is_wide = rs.high > WIDE_RANGE * rs.low;
    plot_span shown = is_wide ? rs : widened(rs);
    plot_sheet_panel(sheet, NULL);
    add_references(sheet, code, shown);
    for (size_t m = 0; m < swept->methods.count; m++) {
        const char *method = swept->methods.names[m];
        plot_series *curve =
            plot_sheet_series(sheet, plot_method_label(method), method, "linespoints");
        FOR_EACH_PLAN(p, code, method)
        plot_series_step(curve, p->r, p->r, p->radius);
        plot_series *limit = plot_limit_series(sheet, method);
        PLOT_MARK(limit, shown.low, plot_limit(code, method));
        PLOT_MARK(limit, shown.high, plot_limit(code, method));
    }
    if (is_wide)
        plot_sheet_log_axis(sheet, PLOT_LAST_PANEL, 'x', rs, 2);
    else
        plot_sheet_count_axis(sheet, PLOT_LAST_PANEL, 'x', rs, 8);
    plot_sheet_count_axis(sheet, PLOT_LAST_PANEL, 'y', plot_sheet_span(sheet, 0, 1), 7);
    if (code->n > LONG_CODE)
        show_as_shares(sheet, code->n);
    return TLD_OK;
}

/* The estimate is for the kind of solution that met the random errors. */
static double estimate_of(const plot_swept_plan *plan)
{
    bool at_random = false;
    FOR_EACH_TRIAL(t, plan, "random")
    at_random |= t->at_random;
    return at_random && !isnan(plan->typical_random) ? plan->typical_random : plan->typical;
}

static void add_comparison(plot_sheet *sheet, const plot_swept_code *code, const char *method,
                           const tld_names *channels)
{
    char *title = plot_method_label(method), *gap = strstr(title, " (");
    if (gap)
        *gap = '\n';
    plot_sheet_panel(sheet, title);
    plot_series *band = plot_band_series(sheet);
    add_references(sheet, code, widened(multiplicities(code)));
    plot_series *sure =
        plot_sheet_series(sheet, plot_string("guaranteed"), "guaranteed", "linespoints");
    plot_series *typical =
        plot_sheet_series(sheet, plot_string("random, estimated"), "typical", "linespoints");
    FOR_EACH_PLAN(p, code, method)
    {
        plot_band_add(band, p, p->r, 0.25);
        plot_series_step(sure, p->r, p->r, p->radius);
        plot_series_step(typical, p->r, p->r, estimate_of(p));
    }
    for (size_t c = 0; c < channels->count; c++) {
        const char *channel = channels->names[c];
        plot_series *measured = plot_sheet_series(sheet, plot_string("%s, measured", channel),
                                                  channel, "points pointsize 1.5 * mark");
        FOR_EACH_PLAN(p, code, method)
        PLOT_MARK(measured, p->r, plot_threshold(p, channel));
    }
}

tld_status plot_chart_predicted(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                                tld_error *err)
{
    (void)err;
    const plot_swept_code *code = choose_code(sheet, swept, true, drawing);
    sheet->shares_y = true;
    for (size_t m = 0; code && m < swept->methods.count; m++) {
        if (!has_trials(code, swept->methods.names[m]))
            continue;
        if (sheet->panel_count == PLOT_MAX_PANELS)
            program_notice("not all methods are drawn; choose others by --method");
        else
            add_comparison(sheet, code, swept->methods.names[m], &swept->channels);
    }
    size_t count = sheet->panel_count;
    if (!code || count == 0)
        return TLD_OK;
    plot_span errors = plot_span_with_bands(sheet);
    plot_sheet_count_axis(sheet, 0, 'x', multiplicities(code), count > 1 ? 4 : 8);
    plot_sheet_count_axis(sheet, 0, 'y', errors, 7);
    return TLD_OK;
}

/* From the last number of errors at which nine in ten succeed to the first at which one does, and a
 * little more. */
static plot_span drop_of(const plot_series *rates)
{
    size_t first = 0, last = rates->count - 1;
    while (first < last && rates->marks[first + 1].values[1] >= 0.9)
        first++;
    while (last > first + 1 && rates->marks[last - 1].values[1] <= 0.1)
        last--;
    double low = rates->marks[first].values[0], high = rates->marks[last].values[0];
    return (plot_span){fmax(0, low - 2 - (high - low) / 3), high + 2 + (high - low) / 3};
}

static void add_upright(plot_sheet *sheet, const char *label, const char *look, double x,
                        plot_span shown)
{
    if (!(x >= shown.low && x <= shown.high))
        return;
    plot_series *line = plot_sheet_series(sheet, plot_string("%s", label), look, "lines");
    PLOT_MARK(line, x, -0.05);
    PLOT_MARK(line, x, 1.05);
}

static void add_drop(plot_sheet *sheet, const plot_swept_plan *plan, const char *channel,
                     bool named)
{
    char *method = plot_method_label(plan->method);
    plot_sheet_panel(
        sheet, named ? plot_string("%s,\n" PLOT_MATH("r") " = %.0f: %s", method, plan->r, channel)
                     : plot_string("%s", channel));
    free(method);
    plot_series *bars =
        plot_sheet_series(sheet, plot_string("95%% interval"), "interval", "yerrorbars");
    plot_series *rates =
        plot_sheet_series(sheet, plot_string("measured"), "measured", "linespoints");
    FOR_EACH_TRIAL(t, plan, channel)
    {
        PLOT_MARK(bars, t->errors, t->rate, t->low, t->high);
        plot_series_step(rates, t->errors, t->errors, t->rate);
    }
    if (rates->count > 0) {
        plot_span drop = drop_of(rates);
        add_upright(sheet, "guarantee", "guaranteed", plan->radius, drop);
        add_upright(sheet, "estimate for random errors", "typical", estimate_of(plan), drop);
        plot_sheet_count_axis(sheet, PLOT_LAST_PANEL, 'x', drop, 5);
    }
    plot_sheet_drop_empty(sheet);
}

/* Each channel has a panel, which shows just its drop. A method is shown at its largest r. */
tld_status plot_chart_success(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                              tld_error *err)
{
    (void)err;
    const plot_swept_code *code = choose_code(sheet, swept, true, drawing);
    bool several = drawing->methods.count > 1, more = false;
    sheet->shares_y = true;
    sheet->panel_height = 1.1;
    sheet->least_width = 1.7;
    for (size_t m = 0; code && m < swept->methods.count; m++) {
        const plot_swept_plan *last = NULL;
        FOR_EACH_PLAN(p, code, swept->methods.names[m])
        {
            more |= last && p->count > 0;
            last = p->count > 0 ? p : last;
        }
        bool room = sheet->panel_count == 0 ||
                    (several && sheet->panel_count + swept->channels.count <= PLOT_MAX_PANELS);
        more |= last && !room;
        if (!last || !room)
            continue;
        for (size_t c = 0; c < swept->channels.count && c < PLOT_MAX_PANELS; c++)
            add_drop(sheet, last, swept->channels.names[c], several);
        if (several)
            continue;
        char *title = sheet->title, *method = plot_method_label(last->method);
        sheet->title =
            isnan(last->radius)
                ? plot_string("%s;\n%s at " PLOT_MATH("r") " = %.0f", title, method, last->r)
                : plot_string("%s;\n%s at " PLOT_MATH("r") " = %.0f guarantees %.0f errors", title,
                              method, last->r, last->radius);
        free(method);
        free(title);
    }
    if (more && !drawing->quiet)
        program_notice(
            "not all trials are drawn; choose others by the columns method and r, as with "
            "--where r=1");
    return TLD_OK;
}

/* r rises along each curve. */
static void add_costs(plot_sheet *sheet, const plot_swept *swept, const plot_swept_code *code,
                      int section)
{
    plot_sheet_panel(sheet, NULL)->section = section;
    for (size_t m = 0; m < swept->methods.count; m++) {
        const char *method = swept->methods.names[m];
        plot_series *curve =
            plot_sheet_series(sheet, plot_method_label(method), method, "linespoints");
        FOR_EACH_PLAN(p, code, method)
        plot_series_step(curve, p->r, p->radius, section == 1 ? p->equations : p->seconds);
    }
    plot_sheet_count_axis(sheet, PLOT_LAST_PANEL, 'x',
                          plot_sheet_span(sheet, sheet->panel_count - 1, 0), 6);
    plot_sheet_drop_empty(sheet);
}

tld_status plot_chart_cost(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                           tld_error *err)
{
    plot_swept_code *code = choose_code(sheet, swept, false, drawing);
    if (!code)
        return TLD_OK;
    TLD_TRY(plot_swept_time(code, drawing->folder, err));
    add_costs(sheet, swept, code, 1);
    size_t before = sheet->panel_count;
    add_costs(sheet, swept, code, 2);
    if (sheet->panel_count == before)
        return TLD_OK;
    plot_series *search = plot_sheet_series(sheet, plot_string("a search, estimated"),
                                            TLD_SEARCH_METHOD, "lines dashtype 2");
    for (size_t i = 0; i < code->count; i++)
        plot_series_step(search, code->plans[i].radius, code->plans[i].radius,
                         code->plans[i].search_work);
    plot_series_sort(search);
    return TLD_OK;
}

tld_status plot_chart_size(plot_sheet *sheet, plot_swept *swept, const plot_drawing *drawing,
                           tld_error *err)
{
    (void)err;
    const plot_swept_code *code = choose_code(sheet, swept, false, drawing);
    plot_span sizes = PLOT_NO_SPAN;
    for (size_t i = 0; code && i < code->count; i++)
        plot_span_take(&sizes, isnan(code->plans[i].radius) ? NAN : code->plans[i].equations);
    if (!code || sizes.low > sizes.high)
        return TLD_OK;
    plot_sheet_panel(sheet, NULL);
    add_references(sheet, code, (plot_span){sizes.low / 10, sizes.high * 10});
    for (size_t m = 0; m < swept->methods.count; m++) {
        const char *method = swept->methods.names[m];
        plot_series *curve =
            plot_sheet_series(sheet, plot_method_label(method), method, "linespoints");
        FOR_EACH_PLAN(p, code, method)
        plot_series_step(curve, p->r, p->equations, p->radius);
    }
    plot_sheet_log_axis(sheet, PLOT_LAST_PANEL, 'x', sizes, 10);
    plot_sheet_count_axis(sheet, PLOT_LAST_PANEL, 'y', plot_sheet_span(sheet, 0, 1), 7);
    return TLD_OK;
}
