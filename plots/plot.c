#include "plots/plot.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/program/files.h"
#include "base/program/notice.h"
#include "base/program/process.h"
#include "plots/charts.h"
#include "plots/filter.h"
#include "plots/script.h"

#define SEVERAL "bounds for two or more polytopes"

const plot_chart plot_charts[] = {
    {"radius-rate", "sweep.csv", SEVERAL, plot_chart_radius_rate, NULL,
     "The radius against the rate.", false},
    {"radius-r", "sweep.csv", "bounds for the code", plot_chart_radius_r, NULL,
     "The radius against the multiplicity.", true},
    {"predicted-achieved", "sweep.csv", "trials on the code", plot_chart_predicted, NULL,
     "Predicted and measured radii.", true},
    {"success", "sweep.csv", "trials on the code", plot_chart_success, NULL, NULL, true},
    {"region", "ranges.csv", "the output of ranges, with an admissible lambda", NULL,
     plot_chart_region, NULL, false},
    {"shapes", "sweep.csv", SEVERAL " over one field", plot_chart_shapes, NULL, NULL, false},
    {"layers", "layers.csv", "the output of layers for a polygon", NULL, plot_chart_layers, NULL,
     false},
    {"count", "count.csv", "the output of statement 2.5", NULL, plot_chart_count, NULL, false},
    {"cost", "sweep.csv", "a guaranteed radius for the code", plot_chart_cost, NULL, NULL, true},
    {"families", "sweep.csv", "bounds over two or more fields", plot_chart_families, NULL,
     "The guarantee as the field grows.", false},
    {"published", "published.csv", "the table that scripts/figures makes of published codes", NULL,
     plot_chart_published, NULL, false},
    {"estimates", "estimates.csv", "the table that scripts/figures makes of estimates", NULL,
     plot_chart_estimates, NULL, false},
    {"size", "sweep.csv", "a guaranteed radius for the code", plot_chart_size, NULL, NULL, true},
    {"rates", "sweep.csv", SEVERAL, plot_chart_rates, NULL, NULL, false},
    {"winners", "winners.csv", "the output of rank --out, for codes in two variables", NULL,
     plot_chart_winners, NULL, false},
    {"worst-case", "sweep.csv", "a sweep with --worst-case of two or more polytopes",
     plot_chart_worst_case, NULL, NULL, false},
    {"error-rate", "sweep.csv", "a sweep with --probability", plot_chart_error_rate, NULL,
     "The failure rate.", true},
    {"list-size", "lists.csv", "the output of lists", NULL, plot_chart_list_size, NULL, false},
    {0},
};

static const plot_chart custom = {
    "custom", "sweep.csv",       "a row with both columns that passes the filters",
    NULL,     plot_chart_custom, NULL,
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
        program_spawn(&child, argv, folder, (int[]){-1, -1, log ? fileno(log) : -1}, err);
    if (status == TLD_OK)
        status = program_wait(child, "gnuplot", err);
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

static bool asks_for(const tld_names *formats, const char *format)
{
    for (size_t i = 0; format && i < formats->count; i++)
        if (strcmp(formats->names[i], format) == 0)
            return true;
    return !format;
}

static tld_status parse_formats(tld_names *formats, const char *list, tld_error *err)
{
    for (formats->count = 0; list && formats->count < TLD_MAX_NAMES;) {
        char *name = formats->names[formats->count++];
        TLD_TRY(tld_next_item(name, sizeof formats->names[0], &list, "--formats", err));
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
    tld_names formats;
} job;

static tld_status file_path(char path[PATH_MAX], const char *folder, const job *j, const char *end,
                            tld_error *err)
{
    char file[96];
    snprintf(file, sizeof file, "%s%s", j->name, end);
    return program_join(path, folder, file, err);
}

/* Before version 0.5, the channel looked only for a box at the origin of the bottom layer. */
static void notice_old_channel(plot_csv *table, const plot_drawing *d)
{
    bool found = false;
    while (!found && plot_csv_next(table))
        found = plot_csv_is(table, "channel", "worst") && plot_is_chosen(table, d, false) &&
                strverscmp(plot_csv_cell(table, "version"), "0.5") < 0;
    plot_csv_rewind(table);
    if (found)
        program_notice(
            "the channel worst was measured by a version before 0.5, in which it was far from "
            "the worst for many codes; to measure it again, run the same sweep or explore "
            "with a new --out");
}

static tld_status fill_sheet(plot_sheet *sheet, const plot_chart *chart, const plot_drawing *d,
                             tld_error *err)
{
    plot_csv table;
    plot_swept swept = {0};
    tld_status status = plot_csv_open(&table, d->folder, chart->source, err);
    if (status == TLD_OK)
        status = plot_check_filters(&table, d, err);
    if (status == TLD_OK && plot_csv_has(&table, "channel"))
        notice_old_channel(&table, d);
    if (status == TLD_OK && chart->of_sweep)
        plot_swept_read(&swept, &table, d);
    if (status == TLD_OK)
        status = chart->of_sweep ? chart->of_sweep(sheet, &swept, d, err)
                                 : chart->of_table(sheet, &table, d, err);
    plot_swept_clear(&swept);
    return plot_csv_close(&table, status, err);
}

static tld_status make_draft(const job *j, const plot_sheet *sheet, const plot_chart *chart,
                             const plot_drawing *d, tld_error *err)
{
    char path[PATH_MAX], setting[64];
    TLD_TRY(file_path(path, j->draft, j, ".gp", err));
    FILE *out = fopen(path, "we");
    if (!out)
        return program_cannot("write in", d->folder, err);
    tld_status status = plot_write_script(out, sheet, chart->name, j->name, d, err);
    if (fclose(out) != 0 && status == TLD_OK)
        return program_cannot("write in", d->folder, err);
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
            return program_cannot("write", to, err);
    }
    return TLD_OK;
}

static tld_status draw_sheet(job *j, const plot_sheet *sheet, const plot_chart *chart,
                             const plot_drawing *d, tld_error *err)
{
    char path[PATH_MAX];
    TLD_TRY(program_join(j->draft, d->folder, ".draft-XXXXXX", err));
    if (!mkdtemp(j->draft))
        return program_cannot("write in", d->folder, err);
    tld_status status = make_draft(j, sheet, chart, d, err);
    if (status == TLD_OK)
        status = publish(j, d->folder, err);
    for (size_t i = 0; i < FILES; i++)
        if (file_path(path, j->draft, j, files[i].draft, NULL) == TLD_OK)
            remove(path);
    rmdir(j->draft);
    return status;
}

tld_status plot_draw(bool *drawn, const plot_chart *chart, const plot_drawing *drawing,
                     tld_error *err)
{
    job j;
    plot_sheet sheet = {0};
    *drawn = false;
    snprintf(j.name, sizeof j.name, "%s%s", chart->name, drawing->suffix ? drawing->suffix : "");
    TLD_TRY(parse_formats(&j.formats, drawing->formats ? drawing->formats : "pdf,svg,png", err));
    tld_status status = fill_sheet(&sheet, chart, drawing, err);
    *drawn = status == TLD_OK && sheet.panel_count > 0;
    if (*drawn)
        status = draw_sheet(&j, &sheet, chart, drawing, err);
    plot_sheet_clear(&sheet);
    return status;
}

tld_status plot_check_finished(const char *folder, tld_error *err)
{
    char manifest[PATH_MAX], rows[PATH_MAX];
    TLD_TRY(program_join(manifest, folder, "sweep.json", err));
    TLD_TRY(program_join(rows, folder, "sweep.csv", err));
    if (access(manifest, F_OK) != 0 || access(rows, F_OK) == 0)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "the sweep in %.300s is unfinished; run its command again to finish it",
                    folder);
}

static tld_status draw_one(const plot_chart *chart, const plot_drawing *drawing, tld_error *err)
{
    bool drawn;
    if (strcmp(chart->source, "sweep.csv") == 0)
        TLD_TRY(plot_check_finished(drawing->folder, err));
    TLD_TRY(plot_draw(&drawn, chart, drawing, err));
    return drawn ? TLD_OK
                 : TLD_FAIL(err, TLD_ERROR_INPUT, "%s needs %s in %.200s/%s%s", chart->name,
                            chart->needs, drawing->folder, chart->source,
                            drawing->filters[0] || drawing->methods.count
                                ? ", among the rows that are chosen"
                                : "");
}

static tld_status draw_all(const plot_drawing *drawing, tld_error *err)
{
    bool any = false, drawn;
    TLD_TRY(plot_check_finished(drawing->folder, err));
    for (const plot_chart *c = plot_charts; c->name; c++) {
        TLD_TRY(plot_draw(&drawn, c, drawing, err));
        any |= drawn;
    }
    return any ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT, "%.200s has data for no figure", drawing->folder);
}

const plot_chart *plot_chart_named(const char *name)
{
    char *end;
    long number = strtol(name, &end, 10);
    for (const plot_chart *c = plot_charts; c->name; c++)
        if (strcmp(name, c->name) == 0 || (!*end && number == c - plot_charts + 1))
            return c;
    return strcmp(name, custom.name) == 0 ? &custom : NULL;
}

tld_status plot_named(const char *name, const plot_drawing *drawing, tld_error *err)
{
    if (strcmp(name, "all") == 0)
        return draw_all(drawing, err);
    if (plot_chart_named(name))
        return draw_one(plot_chart_named(name), drawing, err);
    return TLD_FAIL(err, TLD_ERROR_INPUT, "no figure '%.40s'; toricld plot --help lists them",
                    name);
}
