#include "cli/plot/script.h"

#include <stdlib.h>
#include <string.h>

#include <toricld/methods.h>

#include "cli/args/command.h"
#include "cli/config.h"
#include "cli/write/files.h"

/* In a figure's file, this line parts what sizes it up from what draws it. */
#define DRAWING "\n# Drawing\n"

/* The columns that name a code, and their values in the code that is shown. */
static const char *const keys[] = {"q", "polytope", "sides"};

typedef struct {
    char *values[3];
    char *parts[4]; /* the texts of data.gp, style.gp, the figure's file, and perhaps best-of.gp */
} script;

static tld_status load_part(char **text, const char *name, tld_error *err)
{
    char file[64], path[PATH_MAX];
    size_t size = 0;
    snprintf(file, sizeof file, "plots/%s.gp", name);
    TLD_TRY(cli_data_path(path, file, err));
    FILE *in = fopen(path, "re");
    bool read = in && getdelim(text, &size, '\0', in) > 0;
    if (in)
        fclose(in);
    return read && *text ? TLD_OK : TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot read %.300s", path);
}

static void choose_code(script *s, cli_csv *table, const cli_drawing *d)
{
    const char *wanted[] = {d->q, d->polytope, d->sides};
    while (!s->values[0] && cli_csv_next(table)) {
        bool fits = cli_csv_is(table, "status", "bounds");
        for (int i = 0; i < 3; i++)
            fits &= !wanted[i] || cli_csv_is(table, keys[i], wanted[i]);
        for (int i = 0; fits && i < 3; i++)
            s->values[i] = cli_or_exit(strdup(cli_csv_cell(table, keys[i])));
    }
    cli_csv_rewind(table);
}

/* A column that an older table lacks chooses nothing. */
static bool in_scope(const script *s, const cli_csv *table, cli_scope scope, const cli_drawing *d)
{
    const char *wanted[] = {s->values[0], s->values[1], s->values[2]};
    if (scope == CLI_ALL_ROWS)
        return true;
    if (!wanted[0] || cli_csv_is(table, "status", "skipped"))
        return false;
    if (scope == CLI_ONE_FIELD)
        wanted[1] = NULL;
    if (scope == CLI_ONE_POLYTOPE) {
        wanted[0] = NULL;
        wanted[2] = d->sides;
    }
    bool fits = !d->method || scope == CLI_ONE_POLYTOPE || cli_csv_is(table, "method", d->method);
    for (int i = 0; i < 3; i++)
        fits &= !wanted[i] || !cli_csv_has(table, keys[i]) ||
                cli_csv_is(table, keys[i], wanted[i]) ||
                (i == 2 && scope == CLI_ONE_FIELD && !d->sides);
    return fits;
}

static bool is_used(const script *s, const char *column)
{
    char quoted[64];
    snprintf(quoted, sizeof quoted, "\"%s\"", column);
    return strstr(s->parts[0], quoted) || strstr(s->parts[2], quoted) ||
           (s->parts[3] && strstr(s->parts[3], quoted));
}

/* Only the columns that the script names go in, with those that an older version did not write.
 * Every line ends in a dot, as gnuplot misreads an empty last cell; so none can end the block. */
static size_t write_block(FILE *out, const char *name, const script *s, cli_csv *table,
                          cli_scope scope, const cli_drawing *d)
{
    static const char *const newer[] = {"distance_source", "search_work", "typical_random"};
    const char *columns[CLI_MAX_COLUMNS + 3];
    size_t count = 0, rows = 0;
    for (size_t i = 0; i < table->header.count; i++)
        if (is_used(s, table->header.cells[i]) || table->header.count < 8)
            columns[count++] = table->header.cells[i];
    for (size_t i = 0; cli_csv_has(table, "status") && i < 3; i++)
        if (is_used(s, newer[i]) && !cli_csv_has(table, newer[i]))
            columns[count++] = newer[i];
    fprintf(out, "$%s << EOD\n", name);
    for (bool header = true; count > 1 && (header || cli_csv_next(table)); header = false) {
        if (!header && !in_scope(s, table, scope, d))
            continue;
        for (size_t i = 0; i < count; i++)
            fprintf(out, "%s\t", header ? columns[i] : cli_csv_cell(table, columns[i]));
        fputs(".\n", out);
        rows += !header;
    }
    fprintf(out, "EOD\n%s_rows = %zu\n\n", name, rows);
    return rows;
}

static tld_status write_data(FILE *out, size_t *rows, script *s, const cli_chart *chart,
                             const cli_drawing *d, tld_error *err)
{
    cli_csv table;
    tld_status status = cli_csv_open(&table, d->folder, chart->source, err);
    if (status == TLD_OK && strcmp(chart->name, "custom") == 0)
        return cli_csv_close(&table, cli_write_custom(out, rows, &table, d, err), err);
    if (chart->scope != CLI_ALL_ROWS)
        choose_code(s, &table, d);
    *rows = write_block(out, "data", s, &table, chart->scope, d);
    TLD_TRY(cli_csv_close(&table, status, err));
    if (!strstr(s->parts[2], "$timings"))
        return TLD_OK;
    status = cli_csv_open(&table, d->folder, "timings.csv", err);
    write_block(out, "timings", s, &table, chart->scope, d);
    return cli_csv_close(&table, status, err);
}

static tld_status write_all(FILE *out, size_t *rows, script *s, const cli_chart *chart,
                            const char *name, const cli_drawing *d, tld_error *err)
{
    TLD_TRY(load_part(&s->parts[0], "data", err));
    TLD_TRY(load_part(&s->parts[1], "style", err));
    TLD_TRY(load_part(&s->parts[2], chart->name, err));
    if (chart->scope == CLI_ONE_FIELD)
        TLD_TRY(load_part(&s->parts[3], "best-of", err));
    const char *drawing = strstr(s->parts[2], DRAWING);
    if (!drawing)
        return TLD_FAIL(err, TLD_ERROR_SYSTEM, "plots/%s.gp has no line '# Drawing'", chart->name);
    fprintf(out,
            "# Written by toricld " TORICLD_VERSION ". It needs only gnuplot 5.4 or later:\n"
            "#   gnuplot -e \"format = 'pdf'\" %s.gp\n"
            "# The formats are pdf, svg, png and tex, which writes %s-tex.tex for \\input.\n"
            "if (!exists(\"format\")) { format = \"pdf\" }\nset encoding utf8\n",
            name, name);
    cli_script_text(out, "file", name);
    cli_script_text(out, "own_title", d->title ? d->title : "");
    fprintf(out, "has_own_title = %d\nown_width = %.3f # in inches; 0 is the figure's own\n",
            d->title != NULL, d->width);
    cli_script_text(out, "method", d->method ? d->method : "");
    fprintf(out, "all_methods = '" TLD_METHOD_NAMES "'\nof_sweep = %d\n\n",
            chart->scope != CLI_ALL_ROWS);
    TLD_TRY(write_data(out, rows, s, chart, d, err));
    fprintf(out, "%s\n%s\n%.*s\nif (!drawable) { exit }\n\n%s%s", s->parts[0],
            s->parts[3] ? s->parts[3] : "", (int)(drawing - s->parts[2]), s->parts[2], s->parts[1],
            drawing);
    fputs("\nunset multiplot\nunset output\n", out);
    return TLD_OK;
}

tld_status cli_write_script(FILE *out, size_t *rows, const cli_chart *chart, const char *name,
                            const cli_drawing *drawing, tld_error *err)
{
    script s = {0};
    tld_status status = write_all(out, rows, &s, chart, name, drawing, err);
    for (int i = 0; i < 3; i++)
        free(s.values[i]);
    for (int i = 0; i < 4; i++)
        free(s.parts[i]);
    return status;
}
