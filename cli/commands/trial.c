#include <stdlib.h>

#include "base/program/files.h"
#include "base/program/meter.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "formats/write/rows.h"
#include "sweep/witness.h"

typedef struct {
    const cli_args *args;
    cli_code named;
    fmpq lambda;
    char *index_set; /* its options */
    tld_trials *trials;
    tld_error_rates *rates;
} job;

static tld_status measure_rates(job *j, const tld_trial_request *plans, tld_error *err)
{
    tld_probabilities list;
    TLD_TRY(tld_parse_probabilities(&list, cli_value(j->args, "probability"), err));
    tld_error_rate_request request = {.size = sizeof request,
                                      .methods = plans->methods,
                                      .method_count = plans->method_count,
                                      .rs = plans->rs,
                                      .r_count = plans->r_count,
                                      .lambda = plans->lambda,
                                      .probabilities = list.values,
                                      .probability_count = list.count,
                                      .seconds = TLD_ERROR_RATE_SECONDS,
                                      .solve = plans->solve,
                                      .keeps_finished = true};
    TLD_TRY(cli_real_option(&request.seconds, j->args, "budget", err));
    return tld_study_error_rates(&j->rates, j->named.study, &request, err);
}

static tld_status check_options(const cli_args *args, tld_error *err)
{
    static const char *const fixed[] = {"channel",     "errors",        "trials",
                                        "whole-lists", "save-failures", "timings"};
    bool rates = cli_value(args, "probability");
    for (size_t i = 0; rates && i < sizeof fixed / sizeof *fixed; i++)
        if (cli_value(args, fixed[i]))
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "--probability chooses its own words, so it takes no --%s", fixed[i]);
    return rates || !cli_value(args, "budget")
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT, "--budget is for --probability");
}

static tld_status measure(job *j, tld_error *err)
{
    const cli_args *args = j->args;
    cli_table_options table;
    tld_names names;
    tld_channel channels[TLD_MAX_NAMES];
    tld_integers errors = {0};
    tld_solve_options solve;
    int64_t trials = 5;
    TLD_TRY(check_options(args, err));
    TLD_TRY(cli_solve_option(&solve, args, err));
    TLD_TRY(cli_integer(&trials, args, "trials", 1, INT32_MAX, err));
    TLD_TRY(cli_table_option(&table, args, err));
    TLD_TRY(cli_name_list(&names, args, "channel", NULL, err));
    for (size_t c = 0; c < names.count; c++)
        TLD_TRY(tld_channel_parse(&channels[c], names.names[c], err));
    if (cli_value(args, "errors"))
        TLD_TRY(cli_integer_list(&errors, args, "errors", NULL, 0, INT32_MAX, err));
    tld_trial_request request = {.size = sizeof request,
                                 .methods = table.names,
                                 .method_count = table.methods.count,
                                 .rs = table.rs.values,
                                 .r_count = cli_value(args, "r") ? table.rs.count : 0,
                                 .channels = channels,
                                 .channel_count = names.count,
                                 .errors = errors.values,
                                 .error_count = errors.count,
                                 .trials = trials,
                                 .solve = &solve,
                                 .whole_lists = cli_value(args, "whole-lists"),
                                 .keeps_finished = true};
    TLD_TRY(cli_lambda_option(&request.lambda, &j->lambda, args, err));
    TLD_TRY(cli_code_option(&j->named, args, NULL, err));
    program_meter_label("");
    program_meter_catch_interrupt();
    if (cli_value(args, "probability"))
        return measure_rates(j, &request, err);
    return tld_study_trials(&j->trials, j->named.study, &request, err);
}

static json_t *start_row(const char *method, int64_t r, int64_t radius)
{
    return json_pack("{ss sI so}", "method", method, "r", (json_int_t)r, "radius",
                     tld_json_natural(&(fmpz){radius}));
}

static json_t *describe(const job *j)
{
    json_t *rows = json_array();
    for (size_t i = 0; j->rates && i < j->rates->count; i++) {
        const tld_error_rate_row *t = &j->rates->rows[i];
        json_array_append_new(rows, tld_record_write(start_row(t->method, t->r, t->radius), t,
                                                     tld_error_rate_columns));
    }
    for (size_t i = 0; j->trials && i < tld_trials_count(j->trials); i++) {
        const tld_trial_row *t = tld_trials_at(j->trials, i);
        json_t *row = tld_record_write(start_row(t->method, t->r, t->radius), t, tld_trial_columns);
        if (!cli_value(j->args, "timings"))
            json_object_del(row, "seconds");
        if (!cli_value(j->args, "whole-lists"))
            json_object_del(row, "whole_lists");
        json_array_append_new(rows, row);
    }
    return json_pack("{so}", "rows", rows);
}

static bool same_plan(const tld_failure *a, const tld_failure *b)
{
    return b && a->plan->method == b->plan->method && a->plan->r == b->plan->r;
}

/* For each plan, the word of fewest errors among its channels. */
static tld_status save_failures(const job *j, const char *folder, tld_error *err)
{
    const tld_failure *least;
    for (size_t i = 0; (least = tld_trials_failure(j->trials, i)) != NULL;) {
        for (const tld_failure *f = least; same_plan(least, f);
             f = tld_trials_failure(j->trials, ++i))
            if (f->errors < least->errors)
                least = f;
        char name[64];
        sweep_witness witness;
        snprintf(name, sizeof name, "%s-r%d", tld_method_name(least->plan->method), least->plan->r);
        TLD_TRY(program_make_folder(folder, err));
        sweep_witness_init(&witness, least, j->named.code, j->index_set);
        tld_status status = sweep_save_witness(&witness, folder, name, err);
        sweep_witness_clear(&witness);
        TLD_TRY(status);
    }
    return TLD_OK;
}

static tld_status report_words(const job *j, tld_error *err)
{
    const char *folder = cli_value(j->args, "save-failures");
    sweep_witness missed = {0};
    if (folder)
        TLD_TRY(save_failures(j, folder, err));
    if (tld_trials_missed(j->trials))
        sweep_witness_init(&missed, tld_trials_missed(j->trials), j->named.code, j->index_set);
    tld_status status = sweep_report_missed(&missed, ".", err);
    sweep_witness_clear(&missed);
    return status;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    tld_format format;
    TLD_TRY(cli_format_option(&format, args, err));
    job j = {.args = args, .lambda = {0, 1}, .index_set = cli_index_words(args)};
    tld_status status = measure(&j, err);
    bool interrupted = status == TLD_ERROR_CANCELLED;
    status = cli_finish(interrupted ? TLD_OK : status, describe(&j), format);
    if (status == TLD_OK && j.rates && format == TLD_AS_TABLE)
        puts("\nfailure_bound is proved. failure_rate is an estimate, and failure_low to "
             "failure_high its 95%\n"
             "interval, which assumes that more errors never make failure rarer.");
    if (status == TLD_OK && j.trials)
        status = report_words(&j, err);
    if (status == TLD_OK && interrupted)
        status =
            TLD_FAIL(err, TLD_ERROR_CANCELLED, "interrupted; only the finished rows are printed");
    tld_trials_free(j.trials);
    tld_error_rates_free(j.rates);
    fmpq_clear(&j.lambda);
    free(j.index_set);
    cli_code_clear(&j.named);
    return status;
}

static const cli_option options[] = {
    {"method", "LIST", "the methods; the default is " TLD_DEFAULT_METHOD},
    {"r", "LIST", "the multiplicities; the default is 1"},
    {"lambda", "L", "the dilation, in place of the method's own"},
    {"channel", "LIST", "random (the default), lines, corner, curve, two-codewords, worst"},
    {"errors", "LIST", "measure here; the default is to search for the threshold"},
    {"trials", "N", "words at each number of errors; the default is 5"},
    {"whole-lists", NULL, "count the lists that exhaustive search finds to have been whole"},
    {"save-failures", "DIR", "save for each method and r the failed word of fewest errors"},
    {"timings", NULL, "add the seconds per decode, which differ between runs"},
    {"probability", "LIST",
     "or else the failure rate where each position is wrong with these, as 0.3..0.5:0.02"},
    {"budget", "SECONDS",
     "the estimated time for those rates, for each method and r (20); 0 gives only the proved "
     "bounds"},
    {0},
};

const cli_command cli_command_trial = {
    .name = "trial",
    .summary = "Measure the radius that the decoder achieves, or its failure rate",
    .details = "Ctrl-C prints the rows that are finished.",
    .example = "toricld trial --q 16 --polytope simplex:2,2 --r 1,2 --channel random,lines",
    .options = {cli_polytope_options, cli_code_options, cli_index_options, options,
                cli_solve_options, cli_format_options},
    .run = run,
};
