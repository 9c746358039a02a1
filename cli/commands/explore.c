#include <unistd.h>

#include "cli/args/options.h"
#include "cli/plot/plot.h"
#include "cli/sweep/point.h"
#include "cli/write/files.h"
#include "cli/write/meter.h"
#include "cli/write/rows.h"

#define MOST_TRIALS 10

typedef struct {
    cli_point point;
    cli_names methods;
    cli_integers rs;
    const char *folder;
} tour;

static tld_status read_options(tour *t, const cli_args *args, tld_error *err)
{
    char manifest[PATH_MAX];
    int64_t budget = 60;
    tld_method method;
    TLD_TRY(cli_solve_option(&t->point.experiment.solve, args, err));
    TLD_TRY(cli_integer(&budget, args, "budget", 1, INT32_MAX, err));
    TLD_TRY(cli_integer_list(&t->rs, args, "r", "1..3", 1, TLD_MAX_R, err));
    TLD_TRY(cli_name_list(&t->methods, args, "method", "pyramid,best", err));
    TLD_TRY(cli_name_list(&t->point.channels, args, "channel", "random,lines", err));
    for (size_t i = 0; i < t->methods.count; i++)
        TLD_TRY(tld_method_parse(&method, t->methods.names[i], err));
    for (size_t i = 0; i < t->point.channels.count; i++)
        TLD_TRY(tld_channel_parse(&t->point.experiment.channel, t->point.channels.names[i], err));
    t->point.experiment.seed = t->point.experiment.solve.seed;
    t->point.budget = (double)budget;
    t->point.label = cli_value(args, "polytope");
    t->folder = cli_value(args, "out") ? cli_value(args, "out") : "toricld-explore";
    TLD_TRY(cli_join(manifest, t->folder, "sweep.json", err));
    if (access(manifest, F_OK) == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.200s holds a sweep; choose another --out",
                        t->folder);
    return TLD_OK;
}

/* The most trials that the point's budget pays for, and at least one: cli_point_run skips a point
 * for which that is too many. Costs are estimated from sizes, so every machine runs the same
 * experiment. */
static size_t affordable_trials(const cli_point *point)
{
    tld_plan plan;
    tld_method method;
    tld_decoder *decoder = NULL;
    size_t trials = 1, n = tld_code_length(point->code);
    tld_plan_init(&plan);
    if (tld_method_parse(&method, point->method, NULL) == TLD_OK &&
        tld_plan_compute(&plan, point->setting, method, point->r, NULL, NULL) == TLD_OK &&
        tld_decoder_new(&decoder, point->code, &plan, NULL) == TLD_OK) {
        double work = tld_decoder_cost(decoder, &point->experiment.solve).work;
        while (trials < MOST_TRIALS &&
               work * (double)(point->channels.count * tld_trial_decodes(n, trials + 1)) <=
                   point->budget)
            trials++;
    }
    tld_decoder_free(decoder);
    tld_plan_clear(&plan);
    return trials;
}

static tld_status run_points(json_t *results, tour *t, tld_error *err)
{
    size_t count = t->methods.count * t->rs.count;
    /* The last r of a method costs most of its share, and a search rarely takes all its decodes. */
    t->point.budget /= (double)t->methods.count;
    for (size_t i = 0; i < count; i++) {
        cli_point *p = &t->point;
        p->method = t->methods.names[i / t->rs.count];
        p->r = (int)t->rs.values[i % t->rs.count];
        p->experiment.trials = affordable_trials(p);
        fprintf(stderr, "[%zu/%zu] %s, r = %d, %zu words at each number of errors\n", i + 1, count,
                p->method, p->r, p->experiment.trials);
        cli_meter meter;
        json_t *result = NULL;
        p->experiment.progress = cli_meter_start(&meter, p->method);
        tld_status status = cli_point_run(&result, p, err);
        cli_meter_stop(&meter);
        p->experiment.progress = (tld_progress){0};
        TLD_TRY(status);
        json_array_append_new(results, result);
    }
    return TLD_OK;
}

static tld_status report(json_t *results, const tour *t, cli_format format, tld_error *err)
{
    json_t *rows = cli_points_digest(results), *result = cli_summary(t->point.setting), *row;
    size_t i;
    json_array_foreach (rows, i, row) {
        json_object_del(row, "q");
        json_object_del(row, "polytope");
    }
    json_object_set_new(result, "rows", rows);
    cli_finish(TLD_OK, result, format);
    if (format == CLI_TABLE)
        puts("\nradius is guaranteed for every error pattern. typical is an estimate for random "
             "errors.\n"
             "A channel's column is the measured number of errors up to which half of the words "
             "decoded.");
    fflush(stdout);
    TLD_TRY(cli_points_write(t->folder, results, err));
    TLD_TRY(cli_plot("predicted-achieved", t->folder, (cli_selection){"", "", ""}, err));
    fprintf(stderr, "Wrote sweep.csv and predicted-achieved.pdf, .svg and .png in %s\n", t->folder);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_format format;
    tour t = {0};
    tld_code *code;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(read_options(&t, args, err));
    TLD_TRY(cli_code_option(&code, args, err));
    t.point.code = code;
    t.point.setting = tld_code_setting(code);
    json_t *results = json_array();
    tld_status status = cli_make_folder(t.folder, err);
    if (status == TLD_OK)
        status = run_points(results, &t, err);
    if (status == TLD_OK)
        status = report(results, &t, format, err);
    json_decref(results);
    tld_code_free(code);
    return status;
}

static const cli_option options[] = {
    {"method", "LIST", "the methods; the default is pyramid,best"},
    {"r", "LIST", "the multiplicities; the default is 1..3"},
    {"channel", "LIST", "the error patterns; the default is random,lines"},
    {"budget", "SECONDS", "size the experiment for about this long; the default is 60"},
    {"out", "DIR", "where the table and the figure go; the default is toricld-explore"},
    {0},
};

const cli_command cli_command_explore = {
    .name = "explore",
    .summary = "Compare the predicted and the achieved radius of one code, in a table and a figure",
    .example = "toricld explore --q 32 --polytope simplex:2,2",
    .options = {cli_polytope_options, cli_code_options, options, cli_solve_options,
                cli_format_options},
    .run = run,
};
