#include "cli/plot/plot.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"
#include "cli/system.h"

typedef struct {
    const char *name, *source, *needs;
} figure;

/* In the order of their numbers. */
static const figure figures[] = {
    {"radius-rate", "sweep.csv", "bounds for two or more polytopes over one field"},
    {"radius-r", "sweep.csv", "bounds for the code"},
    {"predicted-achieved", "sweep.csv", "bounds for the code"},
    {"success", "sweep.csv", "trials on the code"},
    {"region", "ranges.csv", "the output of ranges, with an admissible lambda"},
    {"shapes", "sweep.csv", "bounds for two or more polytopes over one field"},
    {"layers", "layers.csv", "the output of layers for a polygon"},
    {"count", "count.csv", "the output of statement 2.5"},
    {"cost", "sweep.csv", "a guaranteed radius for the code"},
    {"families", "sweep.csv", "bounds of best and subfield over two or more fields"},
};

#define FIGURES (sizeof figures / sizeof figures[0])

/* gnuplot runs in the folder and gets the user's text only as call arguments, which it never
 * interprets. A script that finds no rows to draw writes nothing. */
static tld_status draw(bool *drawn, const figure *f, const char *folder, cli_selection s,
                       tld_error *err)
{
    char driver[PATH_MAX], plots[PATH_MAX], path[PATH_MAX], name[64];
    TLD_TRY(cli_join(path, folder, f->source, err));
    *drawn = access(path, R_OK) == 0;
    if (!*drawn)
        return TLD_OK;
    TLD_TRY(cli_data_path(plots, "plots", err));
    TLD_TRY(cli_join(driver, plots, "draw.gp", err));
    snprintf(name, sizeof name, "%s.png", f->name);
    TLD_TRY(cli_join(path, folder, name, err));
    unlink(path);
    pid_t child;
    const char *argv[] = {"gnuplot", "-d", "-c",       driver,   plots, f->name,
                          f->source, s.q,  s.polytope, s.method, NULL};
    TLD_TRY(cli_spawn(&child, argv, folder, -1, -1, err));
    TLD_TRY(cli_wait(child, "gnuplot", err));
    *drawn = access(path, R_OK) == 0;
    return TLD_OK;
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
