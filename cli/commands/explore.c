#include <stdlib.h>
#include <unistd.h>

#include "base/program/meter.h"
#include "base/program/notice.h"
#include "cli/args/axes.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "plots/plot.h"
#include "sweep/point.h"
#include "sweep/tables.h"

#define MOST_TRIALS 10
#define DEFAULT_METHODS TLD_PAPER_METHOD "," TLD_DEFAULT_METHOD

typedef struct {
    cli_code named;
    sweep_subject subject;
    const tld_summary *summary;
    sweep_protocol protocol;
    tld_member shape;
    tld_names methods;
    tld_integers rs;
    const char *folder;
    sweep_tables tables;
    json_t *rows;
    tld_error missed; /* the report of a word that was missed within a guarantee */
} tour;

static void announce(const sweep_point *point, size_t trials)
{
    program_meter_clear();
    fprintf(stderr, "%s, r = %d: up to %zu words at each number of errors\n", point->method,
            point->r, trials);
}

static tld_status read_options(tour *t, const cli_args *args, tld_error *err)
{
    char manifest[PATH_MAX];
    sweep_protocol *p = &t->protocol;
    tld_method method;
    *p = (sweep_protocol){.trials = MOST_TRIALS, .budget = 60, .distance = -1, .worst_case = true};
    TLD_TRY(cli_integer(&p->distance, args, "distance", 1, TLD_MAX_LENGTH, err));
    TLD_TRY(cli_solve_option(&t->subject.solve, args, err));
    TLD_TRY(cli_integer(&p->budget, args, "budget", 1, INT32_MAX, err));
    TLD_TRY(cli_integer_list(&t->rs, args, "r", "1..3", 1, TLD_MAX_R, err));
    TLD_TRY(cli_name_list(
        &t->methods, args, "method",
        cli_has_index_set(args) ? TLD_PAPER_METHOD "," TLD_OWN_METHOD : DEFAULT_METHODS, err));
    TLD_TRY(cli_channels_option(&p->channels, args, "random,lines,worst", err));
    for (size_t i = 0; i < t->methods.count; i++)
        TLD_TRY(tld_method_parse(&method, t->methods.names[i], err));
    p->seed = (int64_t)t->subject.solve.seed;
    p->random_solution = t->subject.solve.random_solution;
    /* The last r of a method costs most of its share, and a search rarely takes all its decodes. */
    t->subject.sharers = t->methods.count;
    t->subject.announce = announce;
    t->subject.hurried = true;
    t->subject.worst_at_random = !cli_value(args, "solution");
    t->folder = cli_value(args, "out") ? cli_value(args, "out") : "toricld-explore";
    TLD_TRY(program_join(manifest, t->folder, "sweep.json", err));
    if (access(manifest, F_OK) == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.200s holds a sweep; choose another --out",
                        t->folder);
    return TLD_OK;
}

static tld_status visit(tour *t, const char *method, int r, tld_error *err)
{
    sweep_point point = {.q = tld_field_size(tld_code_field(t->named.code)),
                         .shape = &t->shape,
                         .method = method,
                         .r = r,
                         .protocol = &t->protocol};

    sweep_result result;
    sweep_result_init(&result, &point);
    program_meter_label("");
    tld_status status = sweep_point_run(&result, &t->subject, &point, err);

    json_t *row = sweep_result_digest(&result);
    json_object_del(row, "q");
    json_object_del(row, "polytope");
    json_object_set_new(row, "source", json_string(tld_row_source(method)));
    json_array_append_new(t->rows, row);
    sweep_tables_add(&t->tables, &result);
    if (t->missed.status == TLD_OK)
        sweep_report_missed(&result.missed, t->folder, &t->missed);
    sweep_result_clear(&result);
    return status;
}

static void print_table(const tour *t, tld_format format)
{
    tld_rows_align(t->rows);
    json_t *result = tld_summary_result(t->summary, json_incref(t->rows));
    if (format == TLD_AS_CSV) /* the newer columns go last */
        json_object_update_new(result,
                               json_pack("{sn sn sn}", "source", "worst_lower", "worst_upper"));
    cli_finish(TLD_OK, result, format);
    if (format == TLD_AS_TABLE)
        printf(
            "\n%s\nradius is guaranteed for every error pattern. typical is an estimate for random "
            "errors.\n"
            "For the paper's algorithm, the true worst case is proved to be from worst_lower to "
            "worst_upper.\n"
            "A channel's column is the measured number of errors up to which half of the words "
            "decoded.\n"
            "first_failure is the fewest errors at which any word was seen to fail.\n"
            "With the worst channel the decoder picks a random solution of its linear system, as "
            "a\n"
            "guarantee must hold for every solution. --solution overrides that.\n",
            tld_distance_legend(t->summary));
    fflush(stdout);
}

static tld_status explore(tour *t, const cli_args *args, tld_error *err)
{
    tld_format format;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(read_options(t, args, err));
    TLD_TRY(cli_code_option(&t->named, args, NULL, err));
    t->shape.label = t->named.family.count ? t->named.family.members->label : NULL;
    TLD_TRY(tld_study_summary(&t->summary, t->named.study, err));
    t->subject.study = t->named.study;
    program_show_notices();
    TLD_TRY(program_make_folder(t->folder, err));
    tld_status status = sweep_tables_open(&t->tables, t->folder, err);
    for (size_t i = 0; status == TLD_OK && i < t->methods.count * t->rs.count; i++)
        status =
            visit(t, t->methods.names[i / t->rs.count], (int)t->rs.values[i % t->rs.count], err);
    if (status == TLD_OK)
        print_table(t, format);
    TLD_TRY(sweep_tables_close(&t->tables, status, err));
    if (t->missed.status != TLD_OK)
        return TLD_FAIL(err, t->missed.status, "%s", t->missed.message);
    TLD_TRY(plot_named("predicted-achieved", &(plot_drawing){.folder = t->folder}, err));
    fprintf(stderr, "Wrote sweep.csv and predicted-achieved.pdf, .svg and .png in %s\n", t->folder);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    char *index_set = cli_index_words(args);
    tour t = {.rows = json_array(), .subject.index_set = index_set};
    tld_status status = explore(&t, args, err);
    json_decref(t.rows);
    free(index_set);
    cli_code_clear(&t.named);
    return status;
}

static const cli_option options[] = {
    {"method", "LIST", "the methods; the default is " DEFAULT_METHODS},
    {"r", "LIST", "the multiplicities; the default is 1..3"},
    {"channel", "LIST", "the error patterns; the default is random,lines,worst"},
    {"budget", "SECONDS", "size the experiment for about this long; the default is 60"},
    {"out", "DIR", "where the table and the figure go; the default is toricld-explore"},
    {0},
};

const cli_command cli_command_explore = {
    .name = "explore",
    .summary = "Compare the predicted and the achieved radius of one code, in a table and a figure",
    .example = "toricld explore --q 32 --polytope simplex:2,2",
    .options = {cli_polytope_options, cli_code_options, cli_index_options, cli_distance_options,
                options, cli_solve_options, cli_format_options},
    .run = run,
};
