/* The figures of one code of a sweep. */
#include <stdlib.h>
#include <string.h>

#include "cli/plot/charts.h"

#define FOR_EACH_PLAN(p, code, name)                                                               \
    for (const cli_swept_plan *(p) = (code)->plans; (p) < (code)->plans + (code)->count; (p)++)    \
        if (strcmp((p)->method, name) == 0)
#define FOR_EACH_TRIAL(t, plan, name)                                                              \
    for (const cli_swept_trial *(t) = (plan)->trials; (t) && (t) < (plan)->trials + (plan)->count; \
         (t)++)                                                                                    \
        if (strcmp((t)->channel, name) == 0)

void cli_notice_left_out(const cli_swept_code *shown, const cli_swept_code *left_out,
                         const cli_drawing *drawing)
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
        cli_notice(
            "not all codes are drawn; choose others by the column %s, as with --where '%s=%.80s'",
            column, column, value);
}

static bool has_trials(const cli_swept_code *code, const char *method)
{
    bool any = false;
    for (size_t i = 0; i < code->count; i++)
        any |= code->plans[i].count > 0 && (!method || strcmp(code->plans[i].method, method) == 0);
    return any;
}

/* The first that will do, or NULL. */
static cli_swept_code *choose_code(cli_sheet *sheet, const cli_swept *swept, bool with_trials,
                                   const cli_drawing *drawing)
{
    cli_swept_code *chosen = NULL;
    for (size_t i = 0; i < swept->count; i++) {
        cli_swept_code *code = &swept->codes[i];
        if (code->count == 0 || (with_trials && !has_trials(code, NULL)))
            continue;
        if (chosen) {
            cli_notice_left_out(chosen, code, drawing);
            break;
        }
        chosen = code;
    }
    sheet->title = chosen ? cli_code_title(chosen) : NULL;
    return chosen;
}

static void add_level(cli_sheet *sheet, char *label, const char *look, const char *with, cli_span x,
                      double y)
{
    cli_series *line = cli_sheet_series(sheet, label, look, with);
    CLI_MARK(line, x.low, y);
    CLI_MARK(line, x.high, y);
}

static void add_references(cli_sheet *sheet, const cli_swept_code *code, cli_span x)
{
    add_level(sheet, cli_reference_label(true, code->source), "johnson", "lines", x, code->johnson);
    add_level(sheet, cli_reference_label(false, code->source), "half", "lines", x, code->half);
}

static cli_span multiplicities(const cli_swept_code *code)
{
    return (cli_span){code->plans->r, code->plans[code->count - 1].r};
}

static cli_span widened(cli_span span)
{
    return (cli_span){span.low - 0.3, span.high + 0.3};
}

tld_status cli_chart_radius_r(cli_sheet *sheet, cli_swept *swept, const cli_drawing *drawing,
                              tld_error *err)
{
    (void)err;
    const cli_swept_code *code = choose_code(sheet, swept, false, drawing);
    if (!code)
        return TLD_OK;
    cli_span rs = multiplicities(code);
    double limits[CLI_MAX_NAMES];
    cli_sheet_panel(sheet, NULL);
    add_references(sheet, code, widened(rs));
    for (size_t m = 0; m < swept->methods.count; m++) {
        const char *method = swept->methods.names[m];
        cli_series *curve =
            cli_sheet_series(sheet, cli_method_label(method), method, "linespoints");
        limits[m] = NAN;
        FOR_EACH_PLAN(p, code, method)
        {
            CLI_MARK(curve, p->r, p->radius);
            limits[m] = p->limit;
        }
        size_t same = 0;
        while (same < m && limits[same] != limits[m])
            same++;
        if (same == m)
            add_level(sheet, cli_string("limit of %s, estimated", method), method,
                      "lines dashtype 2", widened(rs), limits[m]);
    }
    cli_sheet_count_axis(sheet, CLI_LAST_PANEL, 'x', rs, 8);
    cli_sheet_count_axis(sheet, CLI_LAST_PANEL, 'y', cli_sheet_span(sheet, 0, 1), 7);
    return TLD_OK;
}

/* The estimate is for the kind of solution that met the random errors. */
static double estimate_of(const cli_swept_plan *plan)
{
    bool at_random = false;
    FOR_EACH_TRIAL(t, plan, "random")
    at_random |= t->at_random;
    return at_random && !isnan(plan->typical_random) ? plan->typical_random : plan->typical;
}

static void add_comparison(cli_sheet *sheet, const cli_swept_code *code, const char *method,
                           const cli_names *channels)
{
    char *title = cli_method_label(method), *gap = strchr(title, ' ');
    if (gap)
        *gap = '\n';
    cli_sheet_panel(sheet, title);
    add_references(sheet, code, widened(multiplicities(code)));
    cli_series *sure =
        cli_sheet_series(sheet, cli_string("guaranteed"), "guaranteed", "linespoints");
    cli_series *typical =
        cli_sheet_series(sheet, cli_string("random, estimated"), "typical", "linespoints");
    FOR_EACH_PLAN(p, code, method)
    {
        CLI_MARK(sure, p->r, p->radius);
        CLI_MARK(typical, p->r, estimate_of(p));
    }
    for (size_t c = 0; c < channels->count; c++) {
        const char *channel = channels->names[c];
        cli_series *measured = cli_sheet_series(sheet, cli_string("%s, measured", channel), channel,
                                                "points pointsize 1.5 * mark");
        FOR_EACH_PLAN(p, code, method)
        FOR_EACH_TRIAL(t, p, channel)
        CLI_MARK(measured, p->r, t->threshold);
        cli_series_sort(measured);
    }
}

tld_status cli_chart_predicted(cli_sheet *sheet, cli_swept *swept, const cli_drawing *drawing,
                               tld_error *err)
{
    (void)err;
    const cli_swept_code *code = choose_code(sheet, swept, true, drawing);
    sheet->shares_y = true;
    for (size_t m = 0; code && m < swept->methods.count; m++) {
        if (!has_trials(code, swept->methods.names[m]))
            continue;
        if (sheet->panel_count == CLI_MAX_PANELS)
            cli_notice("not all methods are drawn; choose others by --method");
        else
            add_comparison(sheet, code, swept->methods.names[m], &swept->channels);
    }
    size_t count = sheet->panel_count;
    if (!code || count == 0)
        return TLD_OK;
    cli_span errors = cli_sheet_span(sheet, 0, 1);
    cli_sheet_count_axis(sheet, 0, 'x', multiplicities(code), count > 1 ? 4 : 8);
    cli_sheet_count_axis(sheet, 0, 'y', errors, 7);
    return TLD_OK;
}

/* From the last number of errors at which nine in ten succeed to the first at which one does, and a
 * little more. */
static cli_span drop_of(const cli_series *rates)
{
    size_t first = 0, last = rates->count - 1;
    while (first < last && rates->marks[first + 1].values[1] >= 0.9)
        first++;
    while (last > first + 1 && rates->marks[last - 1].values[1] <= 0.1)
        last--;
    double low = rates->marks[first].values[0], high = rates->marks[last].values[0];
    return (cli_span){low - 2 - (high - low) / 3, high + 2 + (high - low) / 3};
}

static void add_upright(cli_sheet *sheet, const char *label, const char *look, double x,
                        cli_span shown)
{
    if (!(x >= shown.low && x <= shown.high))
        return;
    cli_series *line = cli_sheet_series(sheet, cli_string("%s", label), look, "lines");
    CLI_MARK(line, x, -0.05);
    CLI_MARK(line, x, 1.05);
}

static void add_drop(cli_sheet *sheet, const cli_swept_plan *plan, const char *channel, bool named)
{
    cli_sheet_panel(sheet, named ? cli_string("%s, " CLI_MATH("r") " = %.0f:\n%s", plan->method,
                                              plan->r, channel)
                                 : cli_string("%s", channel));
    cli_series *bars =
        cli_sheet_series(sheet, cli_string("95%% interval"), "interval", "yerrorbars");
    cli_series *rates = cli_sheet_series(sheet, cli_string("measured"), "measured", "linespoints");
    FOR_EACH_TRIAL(t, plan, channel)
    {
        CLI_MARK(bars, t->errors, t->rate, t->low, t->high);
        CLI_MARK(rates, t->errors, t->rate);
    }
    if (rates->count > 0) {
        cli_span drop = drop_of(rates);
        add_upright(sheet, "guarantee", "guaranteed", plan->radius, drop);
        add_upright(sheet, "estimate for random errors", "typical", estimate_of(plan), drop);
        cli_sheet_count_axis(sheet, CLI_LAST_PANEL, 'x', drop, 5);
    }
    cli_sheet_drop_empty(sheet);
}

/* Each channel has a panel, which shows just its drop. A method is shown at its largest r. */
tld_status cli_chart_success(cli_sheet *sheet, cli_swept *swept, const cli_drawing *drawing,
                             tld_error *err)
{
    (void)err;
    const cli_swept_code *code = choose_code(sheet, swept, true, drawing);
    bool several = drawing->methods.count > 1, more = false;
    sheet->shares_y = true;
    sheet->panel_height = 1.1;
    sheet->least_width = 1.7;
    for (size_t m = 0; code && m < swept->methods.count; m++) {
        const cli_swept_plan *last = NULL;
        FOR_EACH_PLAN(p, code, swept->methods.names[m])
        {
            more |= last && p->count > 0;
            last = p->count > 0 ? p : last;
        }
        bool room = sheet->panel_count == 0 ||
                    (several && sheet->panel_count + swept->channels.count <= CLI_MAX_PANELS);
        more |= last && !room;
        if (!last || !room)
            continue;
        for (size_t c = 0; c < swept->channels.count && c < CLI_MAX_PANELS; c++)
            add_drop(sheet, last, swept->channels.names[c], several);
        if (several)
            continue;
        char *title = sheet->title, *method = cli_method_label(last->method);
        sheet->title =
            isnan(last->radius)
                ? cli_string("%s;\n%s at " CLI_MATH("r") " = %.0f", title, method, last->r)
                : cli_string("%s;\n%s at " CLI_MATH("r") " = %.0f guarantees %.0f errors", title,
                             method, last->r, last->radius);
        free(method);
        free(title);
    }
    if (more && !drawing->quiet)
        cli_notice("not all trials are drawn; choose others by the columns method and r, as with "
                   "--where r=1");
    return TLD_OK;
}

/* r rises along each curve. */
static void add_costs(cli_sheet *sheet, const cli_swept *swept, const cli_swept_code *code,
                      int section)
{
    cli_sheet_panel(sheet, NULL)->section = section;
    for (size_t m = 0; m < swept->methods.count; m++) {
        const char *method = swept->methods.names[m];
        cli_series *curve =
            cli_sheet_series(sheet, cli_method_label(method), method, "linespoints");
        FOR_EACH_PLAN(p, code, method)
        CLI_MARK(curve, p->radius, section == 1 ? p->equations : p->seconds);
    }
    cli_sheet_count_axis(sheet, CLI_LAST_PANEL, 'x',
                         cli_sheet_span(sheet, sheet->panel_count - 1, 0), 6);
    cli_sheet_drop_empty(sheet);
}

tld_status cli_chart_cost(cli_sheet *sheet, cli_swept *swept, const cli_drawing *drawing,
                          tld_error *err)
{
    cli_swept_code *code = choose_code(sheet, swept, false, drawing);
    if (!code)
        return TLD_OK;
    TLD_TRY(cli_swept_time(code, drawing->folder, err));
    add_costs(sheet, swept, code, 1);
    size_t before = sheet->panel_count;
    add_costs(sheet, swept, code, 2);
    if (sheet->panel_count == before)
        return TLD_OK;
    cli_series *search = cli_sheet_series(sheet, cli_string("a search, estimated"), "exhaustive",
                                          "lines dashtype 2");
    for (size_t i = 0; i < code->count; i++)
        CLI_MARK(search, code->plans[i].radius, code->plans[i].search_work);
    cli_series_sort(search);
    return TLD_OK;
}

tld_status cli_chart_size(cli_sheet *sheet, cli_swept *swept, const cli_drawing *drawing,
                          tld_error *err)
{
    (void)err;
    const cli_swept_code *code = choose_code(sheet, swept, false, drawing);
    cli_span sizes = CLI_NO_SPAN;
    for (size_t i = 0; code && i < code->count; i++)
        cli_span_take(&sizes, isnan(code->plans[i].radius) ? NAN : code->plans[i].equations);
    if (!code || sizes.low > sizes.high)
        return TLD_OK;
    cli_sheet_panel(sheet, NULL);
    add_references(sheet, code, (cli_span){sizes.low / 1.5, sizes.high * 1.5});
    for (size_t m = 0; m < swept->methods.count; m++) {
        const char *method = swept->methods.names[m];
        cli_series *curve =
            cli_sheet_series(sheet, cli_method_label(method), method, "linespoints");
        FOR_EACH_PLAN(p, code, method)
        CLI_MARK(curve, p->equations, p->radius);
    }
    cli_sheet_count_axis(sheet, CLI_LAST_PANEL, 'y', cli_sheet_span(sheet, 0, 1), 7);
    return TLD_OK;
}
