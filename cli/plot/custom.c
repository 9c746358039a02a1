/* The data of the custom figure: one column against another, in groups. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "cli/args/command.h"
#include "cli/plot/script.h"

#define MOST_GROUPS 24

typedef struct {
    size_t group;
    double x, y;
} mark;

typedef struct {
    char *groups[MOST_GROUPS];
    size_t group_count, count, capacity;
    mark *marks;
} scatter;

/* Beside the table's own, `side` is the first of the sides. */
static const char *column_of(const char *name)
{
    return strcmp(name, "side") == 0 ? "sides" : name;
}

static tld_status check_column(const cli_csv *table, const char *name, tld_error *err)
{
    if (cli_csv_has(table, column_of(name)))
        return TLD_OK;
    const char *nearest = "";
    for (size_t i = 0; i < table->header.count; i++)
        if (!i ||
            cli_edit_distance(name, table->header.cells[i]) < cli_edit_distance(name, nearest))
            nearest = table->header.cells[i];
    return TLD_FAIL(err, TLD_ERROR_INPUT, "sweep.csv has no column '%.40s'; the nearest is '%.40s'",
                    name, nearest);
}

/* A decimal, a fraction, or the first of some sides. */
static tld_status number(double *value, const cli_csv *table, const char *name, tld_error *err)
{
    const char *text = cli_csv_cell(table, column_of(name));
    char *end;
    *value = strtod(text, &end);
    if (*end == '/')
        *value /= strtod(end + 1, &end);
    if (!*end || (*end == 'x' && strcmp(column_of(name), "sides") == 0))
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "the column %.40s holds '%.40s', which is no number",
                    name, text);
}

static tld_status passes(bool *all, const cli_csv *table, const cli_drawing *d, tld_error *err)
{
    const char *const chosen[][2] = {
        {"q", d->q}, {"polytope", d->polytope}, {"sides", d->sides}, {"method", d->method}};
    *all = *cli_csv_cell(table, column_of(d->x)) && *cli_csv_cell(table, column_of(d->y));
    for (int i = 0; i < 4; i++)
        *all &= !chosen[i][1] || cli_csv_is(table, chosen[i][0], chosen[i][1]);
    for (int i = 0; i < CLI_MAX_FILTERS && d->filters[i]; i++) {
        char name[64];
        const char *value = strchr(d->filters[i], '=');
        if (!value)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "--where takes COLUMN=VALUE");
        snprintf(name, sizeof name, "%.*s", (int)(value - d->filters[i]), d->filters[i]);
        TLD_TRY(check_column(table, name, err));
        bool side = strcmp(name, "side") == 0;
        *all &= side ? strtol(cli_csv_cell(table, "sides"), NULL, 10) == strtol(value + 1, NULL, 10)
                     : cli_csv_is(table, name, value + 1);
    }
    return TLD_OK;
}

static tld_status add_mark(scatter *s, const cli_csv *table, const char *by, const cli_drawing *d,
                           tld_error *err)
{
    const char *group = cli_csv_cell(table, column_of(by));
    mark m = {0};
    TLD_TRY(number(&m.x, table, d->x, err));
    TLD_TRY(number(&m.y, table, d->y, err));
    while (m.group < s->group_count && strcmp(s->groups[m.group], group) != 0)
        m.group++;
    if (m.group == MOST_GROUPS)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "%.40s has more than %d values; narrow it by --where",
                        by, MOST_GROUPS);
    if (m.group == s->group_count)
        s->groups[s->group_count++] = cli_or_exit(strdup(group));
    s->marks = cli_or_exit(tld_reserve(s->marks, &s->capacity, s->count + 1, sizeof m));
    s->marks[s->count++] = m;
    return TLD_OK;
}

static int in_order(const void *left, const void *right)
{
    const mark *a = left, *b = right;
    if (a->group != b->group)
        return a->group < b->group ? -1 : 1;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

static void write_marks(FILE *out, scatter *s, const char *by, const cli_drawing *d)
{
    bool curves = true;
    char variable[32];
    qsort(s->marks, s->count, sizeof *s->marks, in_order);
    fputs("$data << EOD\ngroup\tx\ty\n", out);
    for (const mark *m = s->marks; m < s->marks + s->count; m++) {
        if (m > s->marks && in_order(m - 1, m) == 0)
            continue;
        curves &= m == s->marks || m[-1].group != m->group || m[-1].x != m->x;
        fprintf(out, "%zu\t%.17g\t%.17g\n", m->group + 1, m->x, m->y);
    }
    fprintf(out, "EOD\ncurves = %d\narray Group[%zu]\n", curves, s->group_count);
    for (size_t i = 0; i < s->group_count; i++) {
        snprintf(variable, sizeof variable, "Group[%zu]", i + 1);
        cli_script_text(out, variable, s->groups[i]);
    }
    cli_script_text(out, "x_name", d->x);
    cli_script_text(out, "y_name", d->y);
    cli_script_text(out, "by_name", by);
    if (!curves)
        cli_notice("a group has several values at one %s, so its points are not joined; --where "
                   "narrows it",
                   d->x);
}

static tld_status collect(scatter *s, cli_csv *table, const char *by, const cli_drawing *d,
                          tld_error *err)
{
    TLD_TRY(check_column(table, d->x, err));
    TLD_TRY(check_column(table, d->y, err));
    TLD_TRY(check_column(table, by, err));
    for (bool wanted; cli_csv_next(table);) {
        TLD_TRY(passes(&wanted, table, d, err));
        if (wanted)
            TLD_TRY(add_mark(s, table, by, d, err));
    }
    return TLD_OK;
}

tld_status cli_write_custom(FILE *out, size_t *rows, cli_csv *table, const cli_drawing *drawing,
                            tld_error *err)
{
    if (!drawing->x || !drawing->y)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the custom figure needs --x and --y");
    const char *by = drawing->by ? drawing->by : "method";
    scatter s = {0};
    tld_status status = table->file ? collect(&s, table, by, drawing, err) : TLD_OK;
    if (status == TLD_OK && s.count > 0)
        write_marks(out, &s, by, drawing);
    *rows = s.count;
    for (size_t i = 0; i < s.group_count; i++)
        free(s.groups[i]);
    free(s.marks);
    return status;
}
