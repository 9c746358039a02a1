#include "cli/plot/plot.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <toricld/methods.h>

#include "base/fail.h"
#include "cli/write/files.h"
#include "cli/write/process.h"

typedef struct {
    const char *name, *source, *needs;
} figure;

/* In the order of their numbers. */
static const figure figures[] = {
    {"radius-rate", "sweep.csv", "bounds for two or more polytopes over one field"},
    {"radius-r", "sweep.csv", "bounds for the code"},
    {"predicted-achieved", "sweep.csv", "trials on the code"},
    {"success", "sweep.csv", "trials on the code"},
    {"region", "ranges.csv", "the output of ranges, with an admissible lambda"},
    {"shapes", "sweep.csv", "bounds for two or more polytopes over one field"},
    {"layers", "layers.csv", "the output of layers for a polygon"},
    {"count", "count.csv", "the output of statement 2.5"},
    {"cost", "sweep.csv", "a guaranteed radius for the code"},
    {"families", "sweep.csv", "bounds of best and subfield over two or more fields"},
    {"published", "published.csv", "the table that scripts/figures makes of published codes"},
};

#define FIGURES (sizeof figures / sizeof figures[0])

/* gnuplot warns of each curve that a sweep has no rows for, so it is heard only if it fails. */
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

/* gnuplot cuts a quoted field at its first comma, so it is given an unnamed copy with tabs. Tabs,
 * line ends and quotes within a field become spaces. The copy is NULL if the folder has no such
 * file. */
typedef struct {
    FILE *copy;
    char path[32];
} table;

static tld_status table_open(table *t, const char *folder, const char *name, tld_error *err)
{
    char path[PATH_MAX];
    TLD_TRY(cli_join(path, folder, name, err));
    FILE *csv = fopen(path, "r");
    if (!csv)
        return TLD_OK;
    t->copy = tmpfile();
    bool quoted = false;
    for (int c, previous = 0; t->copy && (c = fgetc(csv)) != EOF; previous = c) {
        quoted ^= c == '"';
        if (c == '\t' || (quoted && (c == '\n' || (c == '"' && previous == '"'))))
            fputc(' ', t->copy);
        else if (c != '"' && c != '\r')
            fputc(c == ',' && !quoted ? '\t' : c, t->copy);
    }
    fclose(csv);
    if (!t->copy || fflush(t->copy) != 0)
        return TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot write a temporary file");
    snprintf(t->path, sizeof t->path, "/dev/fd/%d", fileno(t->copy));
    return TLD_OK;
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

/* Moves the figure from where gnuplot drew it, if all of it is there, and removes what is left. */
static tld_status publish(bool *drawn, const char *name, const char *draft, const char *folder,
                          tld_status status, tld_error *err)
{
    static const char *const formats[][2] = {{"pdf", "%%EOF"}, {"svg", "</svg>"}, {"png", "IEND"}};
    char file[64], from[3][PATH_MAX], to[3][PATH_MAX];
    for (int i = 0; i < 3; i++) {
        snprintf(file, sizeof file, "%s.%s", name, formats[i][0]);
        TLD_TRY(cli_join(from[i], draft, file, err));
        TLD_TRY(cli_join(to[i], folder, file, err));
        *drawn |= access(from[i], F_OK) == 0;
        if (status == TLD_OK && *drawn && !is_whole(from[i], formats[i][1]))
            status = TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot write %.300s in full", to[i]);
    }
    for (int i = 0; i < 3; i++) {
        if (status == TLD_OK && *drawn && rename(from[i], to[i]) != 0)
            status = cli_cannot("write", to[i], err);
        remove(from[i]);
    }
    rmdir(draft);
    return status;
}

/* gnuplot gets the user's text only as data and as call arguments, which it never interprets. A
 * script that finds no rows to draw writes nothing. */
static tld_status draw_tables(bool *drawn, const char *name, const table *tables,
                              const char *folder, cli_selection s, tld_error *err)
{
    char driver[PATH_MAX], plots[PATH_MAX], draft[PATH_MAX];
    TLD_TRY(cli_data_path(plots, "plots", err));
    TLD_TRY(cli_join(driver, plots, "draw.gp", err));
    TLD_TRY(cli_join(draft, folder, ".draft-XXXXXX", err));
    if (!mkdtemp(draft))
        return cli_cannot("write in", folder, err);
    const char *argv[] = {"gnuplot", "-d",       "-c",           driver,
                          plots,     name,       tables[0].path, tables[1].path,
                          s.q,       s.polytope, s.method,       TLD_METHOD_NAMES,
                          NULL};
    return publish(drawn, name, draft, folder, run_gnuplot(argv, draft, err), err);
}

static tld_status draw(bool *drawn, const figure *f, const char *folder, cli_selection s,
                       tld_error *err)
{
    table tables[2] = {{0}};
    *drawn = false;
    tld_status status = table_open(&tables[0], folder, f->source, err);
    if (status == TLD_OK)
        status = table_open(&tables[1], folder, "timings.csv", err);
    if (status == TLD_OK && tables[0].copy)
        status = draw_tables(drawn, f->name, tables, folder, s, err);
    for (int i = 0; i < 2; i++)
        if (tables[i].copy)
            fclose(tables[i].copy);
    return status;
}

static tld_status check_finished(const char *folder, tld_error *err)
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

tld_status cli_plot(const char *name, const char *folder, cli_selection selection, tld_error *err)
{
    bool all = strcmp(name, "all") == 0, any = false, drawn;
    char *end;
    size_t number = strtoul(name, &end, 10);
    for (size_t i = 0; i < FIGURES; i++) {
        const figure *f = &figures[i];
        if (!all && strcmp(name, f->name) != 0 && (*end || number != i + 1))
            continue;
        if (strcmp(f->source, "sweep.csv") == 0)
            TLD_TRY(check_finished(folder, err));
        TLD_TRY(draw(&drawn, f, folder, selection, err));
        if (!all && !drawn)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "%s needs %s in %.200s/%s", f->name, f->needs,
                            folder, f->source);
        any |= drawn;
    }
    if (any)
        return TLD_OK;
    if (all)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.200s has data for no figure", folder);
    return TLD_FAIL(err, TLD_ERROR_INPUT, "no figure '%.40s'; toricld plot --help lists them",
                    name);
}
