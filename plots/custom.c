/* One column of a sweep against another, with a series for each value of a third. */
#include <stdlib.h>
#include <string.h>

#include "base/program/notice.h"
#include "plots/charts.h"
#include "plots/filter.h"

#define MOST_GROUPS 24

/* What can differ between two rows. A curve may run along one of the first five. */
static const char *const traits[] = {"q",      "sides",  "polytope", "r",        "errors",
                                     "family", "method", "channel",  "solution", "probability"};
enum {
    Q,
    SIDES,
    POLYTOPE,
    R,
    ERRORS,
    FAMILY,
    METHOD,
    CHANNEL,
    SOLUTION,
    PROBABILITY,
    TRAITS
};

typedef struct {
    char *value;
    char *first[TRAITS]; /* in its first row */
    bool differs[TRAITS];
    bool all_whole; /* the box is always all that there is, so it follows from the field */
    plot_series *series;
} group;

typedef struct {
    const plot_drawing *drawing;
    const char *by;
    size_t count;
    group groups[MOST_GROUPS];
    bool left_out; /* a row that a logarithmic axis has no place for */
} scatter;

static char *column_title(const char *name)
{
    static const char *const titles[][2] = {
        {"rate", "success rate"},
        {"code_rate", "rate " PLOT_MATH("k/n")},
        {"relative_radius", "radius / " PLOT_MATH("n")},
        {"lambda", "λ"},
        {"typical", "typical radius (estimate)"},
        {"typical_random", "typical radius, random solution (estimate)"},
        {"limit", "limit (estimate)"},
        {"work", "seconds (estimate)"},
        {"search_work", "seconds of a search (estimate)"},
        {"failure_rate", "failure rate (estimate)"},
        {"threshold", "threshold (measured)"},
        {"first_failure", "first failure (measured)"}};
    for (size_t i = 0; i < sizeof titles / sizeof *titles; i++)
        if (strcmp(name, titles[i][0]) == 0)
            return plot_string("%s", titles[i][1]);
    char *title = plot_string(name[0] && !name[1] ? PLOT_MATH("%s") : "%s", name);
    for (char *c = title; (c = strchr(c, '_')) != NULL;)
        *c = ' ';
    return title;
}

static tld_status number(double *value, const plot_csv *table, const char *name, tld_error *err)
{
    *value = plot_csv_number(table, strcmp(name, "sides") == 0 ? "side" : name);
    return isnan(*value) ? TLD_FAIL(err, TLD_ERROR_INPUT,
                                    "the column %.40s holds '%.40s', which is no number", name,
                                    plot_csv_cell(table, name))
                         : TLD_OK;
}

static void group_init(group *g, plot_sheet *sheet, const scatter *s, const plot_csv *table)
{
    bool by_method = strcmp(s->by, "method") == 0;
    *g = (group){.value = plot_string("%s", plot_csv_cell(table, s->by)), .all_whole = true};
    char *name = column_title(s->by);
    char *label = by_method ? plot_method_label(g->value) : plot_string("%s = %s", name, g->value);
    char *look = plot_sheet_look(sheet, label);
    g->series = plot_sheet_series(sheet, label, by_method ? g->value : look, "linespoints");
    for (int t = 0; t < TRAITS; t++)
        g->first[t] = plot_string("%s", plot_csv_cell(table, traits[t]));
    free(look);
    free(name);
}

static tld_status add_mark(plot_sheet *sheet, scatter *s, const plot_csv *table, tld_error *err)
{
    double x, y;
    group *g = s->groups;
    TLD_TRY(number(&x, table, s->drawing->x, err));
    TLD_TRY(number(&y, table, s->drawing->y, err));
    if ((s->drawing->log[0] && x <= 0) || (s->drawing->log[1] && y <= 0)) {
        s->left_out = true;
        return TLD_OK;
    }
    while (g < s->groups + s->count && !plot_csv_is(table, s->by, g->value))
        g++;
    if (g == s->groups + MOST_GROUPS)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "%.40s has more than %d values; narrow it by --where",
                        s->by, MOST_GROUPS);
    if (g == s->groups + s->count)
        group_init(&s->groups[s->count++], sheet, s, table);
    for (int t = 0; t < TRAITS; t++)
        g->differs[t] |= !plot_csv_is(table, traits[t], g->first[t]);
    g->all_whole &= plot_csv_is_whole(table);
    plot_mark *mark = PLOT_MARK(g->series, x, y);
    for (int t = 0; mark && t < FAMILY; t++)
        mark->values[2 + t] = t == SIDES ? plot_csv_number(table, "side")
                                         : plot_place_of(plot_csv_cell(table, traits[t]));
    return TLD_OK;
}

static bool is_shown(const plot_drawing *d, const char *column)
{
    return strcmp(d->x, column) == 0 || strcmp(d->y, column) == 0;
}

/* The trait that x most plainly stands for, or -1. */
static int trait_of(const char *x)
{
    if (strcmp(x, "k") == 0 || strcmp(x, "code_rate") == 0 || strcmp(x, "degree") == 0)
        return POLYTOPE;
    for (int t = 0; t < FAMILY; t++)
        if (strcmp(x, traits[t]) == 0)
            return t;
    return strcmp(x, "side") == 0 ? SIDES : -1;
}

/* The column in which the marks of a group differ beside their x, or NULL. A column of bounds is
 * the same in all trials, and a threshold at all numbers of errors. */
static const char *other_difference(group *g, const plot_drawing *d)
{
    bool of_trials = plot_is_trial_column(d->x) || plot_is_trial_column(d->y);
    bool by_errors = false;
    for (const char *const *c =
             (const char *[]){"errors", "trials", "recovered", "rate", "rate_low", "rate_high",
                              "mean_list", "max_list", NULL};
         *c; c++)
        by_errors |= is_shown(d, *c);
    g->differs[ERRORS] &= by_errors;
    g->differs[CHANNEL] &= of_trials;
    g->differs[SOLUTION] &= of_trials;
    g->differs[SIDES] &= !g->all_whole;
    g->differs[PROBABILITY] &= of_trials;
    for (int t = FAMILY; t < TRAITS; t++)
        if (g->differs[t])
            return traits[t];
    int along = trait_of(d->x) >= 0 && g->differs[trait_of(d->x)] ? trait_of(d->x) : -1;
    for (int t = 0; t < FAMILY; t++) {
        if (g->differs[t] && along >= 0 && t != along)
            return traits[t];
        along = g->differs[t] ? t : along;
    }
    g->series->by_field = along == Q;
    for (size_t i = 0; along >= 0 && i < g->series->count; i++)
        g->series->marks[i].place = g->series->marks[i].values[2 + along];
    for (size_t i = 1; i < g->series->count; i++)
        if (g->series->marks[i].values[0] == g->series->marks[i - 1].values[0])
            return along >= 0 && along != trait_of(d->x) ? traits[along]
                   : along == POLYTOPE                   ? "polytope"
                                                         : "lambda";
    return NULL;
}

static void finish(plot_sheet *sheet, scatter *s)
{
    const plot_drawing *d = s->drawing;
    for (group *g = s->groups; g < s->groups + s->count; g++) {
        plot_series_sort(g->series);
        const char *column = other_difference(g, d);
        g->series->with = column ? "points" : g->series->with;
        if (column && !is_shown(d, column)) {
            program_notice(
                "some marks differ in %s too, so they are not joined; choose by --by %s or "
                "--where %s=...",
                column, column, column);
        }
    }
    if (is_shown(d, "failure_rate"))
        program_notice("failure_rate is an estimate, which may be far below failure_high; the "
                       "figure error-rate shows both");
    if (is_shown(d, "rate"))
        program_notice("rate is the success rate of the trials; the code's rate is code_rate");
    sheet->x_label = column_title(d->x);
    sheet->y_label = column_title(d->y);
    for (int axis = 0; axis < 2; axis++) {
        bool whole = true;
        for (const group *g = s->groups; g < s->groups + s->count; g++)
            for (size_t i = 0; i < g->series->count; i++)
                whole &= fmod(g->series->marks[i].values[axis], 1) == 0;
        plot_span span = plot_sheet_span(sheet, 0, axis);
        bool doubles = whole && span.high < 1e5 && strcmp(axis ? d->y : d->x, "q") == 0;
        if (d->log[axis])
            plot_sheet_log_axis(sheet, 0, "xy"[axis], span,
                                doubles || (span.low >= 1 && span.high < 100) ? 2 : 10);
        else if (whole)
            plot_sheet_count_axis(sheet, 0, "xy"[axis], span, span.high < 1e4 || axis ? 6 : 4);
        else
            plot_sheet_real_axis(sheet, 0, "xy"[axis], span);
    }
}

tld_status plot_chart_custom(plot_sheet *sheet, plot_csv *table, const plot_drawing *drawing,
                             tld_error *err)
{
    if (!drawing->x || !drawing->y)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the custom figure needs --x and --y");
    scatter s = {.drawing = drawing, .by = drawing->by ? drawing->by : "method"};
    TLD_TRY(plot_check_column(table, drawing->x, err));
    TLD_TRY(plot_check_column(table, drawing->y, err));
    TLD_TRY(plot_check_column(table, s.by, err));
    tld_status status = TLD_OK;
    plot_sheet_panel(sheet, NULL);
    while (status == TLD_OK && plot_csv_next(table))
        if (*plot_csv_cell(table, drawing->x) && *plot_csv_cell(table, drawing->y) &&
            plot_is_chosen(table, drawing, false))
            status = add_mark(sheet, &s, table, err);
    if (status == TLD_OK && s.left_out)
        program_notice("some rows are left out, as a logarithmic axis has no place for 0");
    if (status == TLD_OK && s.count > 0)
        finish(sheet, &s);
    plot_sheet_drop_empty(sheet);
    for (group *g = s.groups; g < s.groups + s.count; g++) {
        free(g->value);
        for (int t = 0; t < TRAITS; t++)
            free(g->first[t]);
    }
    return status;
}
