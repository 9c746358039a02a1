#include "cli/plot/plot.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/args/command.h"
#include "cli/plot/charts.h"
#include "cli/plot/filter.h"
#include "cli/plot/script.h"
#include "cli/write/files.h"
#include "cli/write/process.h"

#define SEVERAL "bounds for two or more polytopes"

const cli_chart cli_charts[] = {
    {"radius-rate", "sweep.csv", SEVERAL, cli_chart_radius_rate, NULL,
     "The radius against the rate.", false},
    {"radius-r", "sweep.csv", "bounds for the code", cli_chart_radius_r, NULL,
     "The radius against the multiplicity.", true},
    {"predicted-achieved", "sweep.csv", "trials on the code", cli_chart_predicted, NULL,
     "Predicted and measured radii.", true},
    {"success", "sweep.csv", "trials on the code", cli_chart_success, NULL, NULL, true},
    {"region", "ranges.csv", "the output of ranges, with an admissible lambda", NULL,
     cli_chart_region, NULL, false},
    {"shapes", "sweep.csv", SEVERAL " over one field", cli_chart_shapes, NULL, NULL, false},
    {"layers", "layers.csv", "the output of layers for a polygon", NULL, cli_chart_layers, NULL,
     false},
    {"count", "count.csv", "the output of statement 2.5", NULL, cli_chart_count, NULL, false},
    {"cost", "sweep.csv", "a guaranteed radius for the code", cli_chart_cost, NULL, NULL, true},
    {"families", "sweep.csv", "bounds over two or more fields", cli_chart_families, NULL,
     "The guarantee as the field grows.", false},
    {"published", "published.csv", "the table that scripts/figures makes of published codes", NULL,
     cli_chart_published, NULL, false},
    {"estimates", "estimates.csv", "the table that scripts/figures makes of estimates", NULL,
     cli_chart_estimates, NULL, false},
    {"size", "sweep.csv", "a guaranteed radius for the code", cli_chart_size, NULL, NULL, true},
    {"rates", "sweep.csv", SEVERAL, cli_chart_rates, NULL, NULL, false},
    {"winners", "winners.csv", "the output of rank --out, for codes in two variables", NULL,
     cli_chart_winners, NULL, false},
    {0},
};

static const cli_chart custom = {
    "custom", "sweep.csv",      "a row with both columns that passes the filters",
    NULL,     cli_chart_custom, NULL,
    false};

/* What a figure can leave in its draft folder, what that is called in the end, and how it ends. The
 * text of the tex format names its picture, so that keeps its name. */
static const struct {
    const char *format, *draft, *name, *end;
} files[] = {{"pdf", ".pdf", ".pdf", "%%EOF"},         {"svg", ".svg", ".svg", "</svg>"},
             {"png", ".png", ".png", "IEND"},          {"tex", "-tex.tex", ".tex", "\\endgroup"},
             {"tex", "-tex.pdf", "-tex.pdf", "%%EOF"}, {NULL, ".gp", ".gp", "unset output"}};

#define FILES (sizeof files / sizeof files[0])
#define FORMATS 4

/* gnuplot warns when it widens a range, so it is heard only if it fails. */
static tld_status run_gnuplot(const char *const *argv, const char *folder, tld_error *err)
{
    pid_t child;
    FILE *log = tmpfile();
    tld_status status =
        cli_spawn(&child, argv, folder, (int[]){-1, -1, log ? fileno(log) : -1}, err);
    if (status == TLD_OK)
        status = cli_wait(child, "gnuplot", err);
    if (!log)
        return status;
    rewind(log);
    for (int c; status != TLD_OK && (c = fgetc(log)) != EOF;)
        fputc(c, stderr);
    fclose(log);
    return status;
}

/* gnuplot does not notice a failed write, but each format has a known end. */
static bool is_whole(const char *path, const char *end)
{
    char tail[32];
    FILE *file = fopen(path, "re");
    size_t length = file && fseek(file, -(long)sizeof tail, SEEK_END) == 0
                        ? fread(tail, 1, sizeof tail, file)
                        : 0;
    if (file)
        fclose(file);
    return memmem(tail, length, end, strlen(end)) != NULL;
}

static bool asks_for(const cli_names *formats, const char *format)
{
    for (size_t i = 0; format && i < formats->count; i++)
        if (strcmp(formats->names[i], format) == 0)
            return true;
    return !format;
}

static tld_status parse_formats(cli_names *formats, const char *list, tld_error *err)
{
    for (formats->count = 0; list && formats->count < CLI_MAX_NAMES;) {
        char *name = formats->names[formats->count++];
        TLD_TRY(cli_next_item(name, sizeof formats->names[0], &list, "--formats", err));
        size_t i = 0;
        while (i < FORMATS && strcmp(name, files[i].format) != 0)
            i++;
        if (i == FORMATS)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "no format '%s'; there are pdf, svg, png and tex",
                            name);
    }
    return TLD_OK;
}

typedef struct {
    char name[64], draft[PATH_MAX];
    cli_names formats;
} job;

static tld_status file_path(char path[PATH_MAX], const char *folder, const job *j, const char *end,
                            tld_error *err)
{
    char file[96];
    snprintf(file, sizeof file, "%s%s", j->name, end);
    return cli_join(path, folder, file, err);
}

/* Before version 0.5, the channel looked only for a box at the origin of the bottom layer. */
static void notice_old_channel(cli_csv *table, const cli_drawing *d)
{
    bool found = false;
    while (!found && cli_csv_next(table))
        found = cli_csv_is(table, "channel", "worst") && cli_is_chosen(table, d, false) &&
                strverscmp(cli_csv_cell(table, "version"), "0.5") < 0;
    cli_csv_rewind(table);
    if (found)
        cli_notice(
            "the channel worst was measured by a version before 0.5, in which it was far from "
            "the worst for many codes; to measure it again, run the same sweep or explore "
            "with a new --out");
}

static tld_status fill_sheet(cli_sheet *sheet, const cli_chart *chart, const cli_drawing *d,
                             tld_error *err)
{
    cli_csv table;
    cli_swept swept = {0};
    tld_status status = cli_csv_open(&table, d->folder, chart->source, err);
    if (status == TLD_OK)
        status = cli_check_filters(&table, d, err);
    if (status == TLD_OK && cli_csv_has(&table, "channel"))
        notice_old_channel(&table, d);
    if (status == TLD_OK && chart->of_sweep)
        cli_swept_read(&swept, &table, d);
    if (status == TLD_OK)
        status = chart->of_sweep ? chart->of_sweep(sheet, &swept, d, err)
                                 : chart->of_table(sheet, &table, d, err);
    cli_swept_clear(&swept);
    return cli_csv_close(&table, status, err);
}

static tld_status make_draft(const job *j, const cli_sheet *sheet, const cli_chart *chart,
                             const cli_drawing *d, tld_error *err)
{
    char path[PATH_MAX], setting[64];
    TLD_TRY(file_path(path, j->draft, j, ".gp", err));
    FILE *out = fopen(path, "we");
    if (!out)
        return cli_cannot("write in", d->folder, err);
    tld_status status = cli_write_script(out, sheet, chart->name, j->name, d, err);
    if (fclose(out) != 0 && status == TLD_OK)
        return cli_cannot("write in", d->folder, err);
    TLD_TRY(file_path(path, ".", j, ".gp", err));
    for (size_t i = 0; status == TLD_OK && i < FORMATS; i++) {
        snprintf(setting, sizeof setting, "format = '%s'", files[i].format);
        if (asks_for(&j->formats, files[i].format))
            status = run_gnuplot((const char *[]){"gnuplot", "-d", "-e", setting, path, NULL},
                                 j->draft, err);
    }
    return status;
}

/* Moves the figure from where gnuplot drew it, if all of it is there. */
static tld_status publish(const job *j, const char *folder, tld_error *err)
{
    char from[PATH_MAX], to[PATH_MAX];
    for (size_t i = 0; i < 2 * FILES; i++) {
        if (!asks_for(&j->formats, files[i % FILES].format))
            continue;
        TLD_TRY(file_path(from, j->draft, j, files[i % FILES].draft, err));
        TLD_TRY(file_path(to, folder, j, files[i % FILES].name, err));
        if (i < FILES && !is_whole(from, files[i].end))
            return TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot write %.300s in full", to);
        if (i >= FILES && rename(from, to) != 0)
            return cli_cannot("write", to, err);
    }
    return TLD_OK;
}

static tld_status draw_sheet(job *j, const cli_sheet *sheet, const cli_chart *chart,
                             const cli_drawing *d, tld_error *err)
{
    char path[PATH_MAX];
    TLD_TRY(cli_join(j->draft, d->folder, ".draft-XXXXXX", err));
    if (!mkdtemp(j->draft))
        return cli_cannot("write in", d->folder, err);
    tld_status status = make_draft(j, sheet, chart, d, err);
    if (status == TLD_OK)
        status = publish(j, d->folder, err);
    for (size_t i = 0; i < FILES; i++)
        if (file_path(path, j->draft, j, files[i].draft, NULL) == TLD_OK)
            remove(path);
    rmdir(j->draft);
    return status;
}

tld_status cli_draw(bool *drawn, const cli_chart *chart, const cli_drawing *drawing, tld_error *err)
{
    job j;
    cli_sheet sheet = {0};
    *drawn = false;
    snprintf(j.name, sizeof j.name, "%s%s", chart->name, drawing->suffix ? drawing->suffix : "");
    TLD_TRY(parse_formats(&j.formats, drawing->formats ? drawing->formats : "pdf,svg,png", err));
    tld_status status = fill_sheet(&sheet, chart, drawing, err);
    *drawn = status == TLD_OK && sheet.panel_count > 0;
    if (*drawn)
        status = draw_sheet(&j, &sheet, chart, drawing, err);
    cli_sheet_clear(&sheet);
    return status;
}

tld_status cli_check_finished(const char *folder, tld_error *err)
{
    char manifest[PATH_MAX], rows[PATH_MAX];
    TLD_TRY(cli_join(manifest, folder, "sweep.json", err));
    TLD_TRY(cli_join(rows, folder, "sweep.csv", err));
    if (access(manifest, F_OK) != 0 || access(rows, F_OK) == 0)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "the sweep in %.300s is unfinished; run its command again to finish it",
                    folder);
}

static tld_status draw_one(const cli_chart *chart, const cli_drawing *drawing, tld_error *err)
{
    bool drawn;
    if (strcmp(chart->source, "sweep.csv") == 0)
        TLD_TRY(cli_check_finished(drawing->folder, err));
    TLD_TRY(cli_draw(&drawn, chart, drawing, err));
    return drawn ? TLD_OK
                 : TLD_FAIL(err, TLD_ERROR_INPUT, "%s needs %s in %.200s/%s%s", chart->name,
                            chart->needs, drawing->folder, chart->source,
                            drawing->filters[0] || drawing->methods.count
                                ? ", among the rows that are chosen"
                                : "");
}

static tld_status draw_all(const cli_drawing *drawing, tld_error *err)
{
    bool any = false, drawn;
    TLD_TRY(cli_check_finished(drawing->folder, err));
    for (const cli_chart *c = cli_charts; c->name; c++) {
        TLD_TRY(cli_draw(&drawn, c, drawing, err));
        any |= drawn;
    }
    return any ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT, "%.200s has data for no figure", drawing->folder);
}

const cli_chart *cli_chart_named(const char *name)
{
    char *end;
    long number = strtol(name, &end, 10);
    for (const cli_chart *c = cli_charts; c->name; c++)
        if (strcmp(name, c->name) == 0 || (!*end && number == c - cli_charts + 1))
            return c;
    return strcmp(name, custom.name) == 0 ? &custom : NULL;
}

tld_status cli_plot(const char *name, const cli_drawing *drawing, tld_error *err)
{
    if (strcmp(name, "all") == 0)
        return draw_all(drawing, err);
    if (cli_chart_named(name))
        return draw_one(cli_chart_named(name), drawing, err);
    return TLD_FAIL(err, TLD_ERROR_INPUT, "no figure '%.40s'; toricld plot --help lists them",
                    name);
}
