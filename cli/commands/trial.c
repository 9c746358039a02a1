#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/sweep/measure.h"
#include "cli/write/files.h"
#include "cli/write/meter.h"

typedef struct {
    const cli_args *args;
    cli_code named;
    tld_experiment experiment;
    tld_channel channels[32];
    size_t channel_count;
    bool is_mild; /* the worst channel meets the default solution */
    cli_integers errors;
    cli_trials trials;
    json_t *rows;
} job;

static tld_status save_failure(job *j, const tld_plan *plan, tld_error *err)
{
    const char *folder = cli_value(j->args, "save-failures");
    cli_witness *failed = &j->trials.failed;
    char name[64];
    if (!folder || !failed->options || failed->errors == SIZE_MAX)
        return TLD_OK;
    failed->errors = SIZE_MAX; /* so that the next plan's failure replaces it */
    snprintf(name, sizeof name, "%s-r%d", tld_method_name(plan->method), plan->r);
    TLD_TRY(cli_make_folder(folder, err));
    return cli_save_witness(failed, folder, name, err);
}

static tld_status measure_channels(job *j, const tld_plan *plan, const char *name, tld_error *err)
{
    size_t first = j->trials.count;
    if (j->is_mild && plan->exists)
        cli_notice(
            "with the default solution this is not the worst case; add --solution random, as a "
            "guarantee must hold for every solution");
    tld_status status = TLD_OK;
    for (size_t c = 0; status == TLD_OK && c < j->channel_count; c++) {
        char label[64];

        snprintf(label, sizeof label, "%s r=%d %s", name, plan->r,
                 tld_channel_name(j->channels[c]));
        j->experiment.channel = j->channels[c];
        cli_meter_label(label);
        status = cli_measure(&j->trials, j->named.code, plan, &j->experiment,
                             j->errors.count ? &j->errors : NULL, err);
    }
    for (size_t i = first; i < j->trials.count; i++) {
        json_t *row = json_pack("{ss si so}", "method", name, "r", plan->r, "radius",
                                cli_json_natural(plan->radius));
        json_array_append_new(j->rows,
                              cli_record_write(row, &j->trials.rows[i], cli_trial_columns));
    }
    return status == TLD_OK ? save_failure(j, plan, err) : status;
}

/* A search is prepared for the most errors that it will meet. */
static tld_status make_plan(tld_plan *plan, job *j, const char *method, int r, tld_error *err)
{
    int64_t most = 0, n = (int64_t)tld_code_length(j->named.code);
    for (size_t i = 0; i < j->errors.count; i++)
        most = FLINT_MAX(most, FLINT_MIN(n, j->errors.values[i]));
    tld_decode_request request = {
        .method = method, .r = r, .errors = j->errors.count ? &most : NULL};
    return cli_plan_option(plan, j->args, j->named.study, request, err);
}

static tld_status measure_all(job *j, tld_error *err)
{
    cli_names methods, channels;
    cli_integers rs;
    int64_t trials = 5;
    TLD_TRY(cli_solve_option(&j->experiment.solve, j->args, err));
    TLD_TRY(cli_integer(&trials, j->args, "trials", 1, INT32_MAX, err));
    TLD_TRY(cli_integer_list(&rs, j->args, "r", "1", 1, TLD_MAX_R, err));
    TLD_TRY(cli_name_list(&methods, j->args, "method", NULL, err));
    TLD_TRY(cli_name_list(&channels, j->args, "channel", "random", err));
    for (; j->channel_count < channels.count; j->channel_count++)
        TLD_TRY(tld_channel_parse(&j->channels[j->channel_count], channels.names[j->channel_count],
                                  err));
    for (size_t c = 0; c < j->channel_count; c++)
        j->is_mild |= j->channels[c] == TLD_CHANNEL_WORST && !j->experiment.solve.random_solution;
    if (cli_value(j->args, "errors"))
        TLD_TRY(cli_integer_list(&j->errors, j->args, "errors", NULL, 0, INT32_MAX, err));
    TLD_TRY(cli_code_option(&j->named, j->args, NULL, err));
    j->experiment.trials = trials;
    j->experiment.from_estimate = j->experiment.keeps_finished = true;
    j->experiment.compare_lists = cli_value(j->args, "whole-lists");
    j->experiment.seed = j->experiment.solve.seed;

    bool has_one = false;
    for (size_t i = 0; i < rs.count; i++)
        has_one |= rs.values[i] == 1;
    cli_meter_catch_interrupt();
    tld_plan plan;
    tld_plan_init(&plan);
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < FLINT_MAX(1, methods.count) * rs.count; i++) {
        const char *name = methods.count ? methods.names[i / rs.count] : NULL;
        int r = (int)rs.values[i % rs.count];
        if (name && has_one && tld_check_method_r(name, r, NULL) != TLD_OK)
            continue;
        status = make_plan(&plan, j, name, r, err);
        if (status == TLD_OK)
            status = measure_channels(j, &plan, name ? name : tld_method_name(plan.method), err);
    }
    tld_plan_clear(&plan);
    return status;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_format format;
    TLD_TRY(cli_format_option(&format, args, err));
    job j = {.args = args, .rows = json_array()};
    tld_status status = measure_all(&j, err);
    for (size_t i = 0; i < json_array_size(j.rows); i++) {
        if (!cli_value(args, "timings"))
            json_object_del(json_array_get(j.rows, i), "seconds");
        if (!j.experiment.compare_lists)
            json_object_del(json_array_get(j.rows, i), "whole_lists");
    }
    bool interrupted = status == TLD_ERROR_CANCELLED;
    status = cli_finish(interrupted ? TLD_OK : status, json_pack("{so}", "rows", j.rows), format);
    if (status == TLD_OK)
        status = cli_report_missed(&j.trials.missed, ".", err);
    if (status == TLD_OK && interrupted)
        status =
            TLD_FAIL(err, TLD_ERROR_CANCELLED, "interrupted; only the finished rows are printed");
    cli_trials_clear(&j.trials);
    cli_code_clear(&j.named);
    return status;
}

static const cli_option options[] = {
    {"method", "LIST", "of those below; the default is best"},
    {"r", "LIST", "the multiplicities; the default is 1"},
    {"lambda", "L", "the dilation, in place of the method's own"},
    {"channel", "LIST", "random (the default), lines, corner, curve, two-codewords, worst"},
    {"errors", "LIST", "measure here; the default is to search for the threshold"},
    {"trials", "N", "words at each number of errors; the default is 5"},
    {"whole-lists", NULL, "count the lists that exhaustive search finds to have been whole"},
    {"save-failures", "DIR", "save for each method and r the failed word of fewest errors"},
    {"timings", NULL, "add the seconds per decode, which differ between runs"},
    {0},
};

const cli_command cli_command_trial = {
    .name = "trial",
    .summary = "Measure the radius that the decoder achieves",
    .details = "Ctrl-C prints the rows that are finished.",
    .example = "toricld trial --q 16 --polytope simplex:2,2 --r 1,2 --channel random,lines",
    .options = {cli_polytope_options, cli_code_options, options, cli_solve_options,
                cli_format_options},
    .run = run,
};
