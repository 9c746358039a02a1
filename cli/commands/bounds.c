#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/rows.h"

typedef struct {
    cli_code code;
    fmpq lambda;
    tld_bounds *bounds;
} job;

static void print(const tld_summary *summary, const tld_bounds *bounds, cli_format format)
{
    json_t *rows = json_array();
    for (size_t i = 0; i < tld_bounds_count(bounds); i++) {
        json_t *row = cli_record_write(json_object(), tld_bounds_at(bounds, i), cli_bounds_columns);
        if (format == CLI_TABLE) { /* notes go last */
            json_t *note = json_incref(json_object_get(row, "note"));
            json_object_del(row, "note");
            json_object_set_new(row, "note", note);
        }
        json_array_append_new(rows, row);
    }
    cli_finish(TLD_OK, cli_summary_result(summary, rows), format);
    if (format == CLI_TABLE)
        printf("\n%s\ntypical (for random errors), typical_random (the same with --solution "
               "random) and limit (as r grows)\nare estimates.\n",
               cli_distance_legend(summary));
}

static tld_status bounds(job *j, const cli_args *args, tld_error *err)
{
    cli_format format;
    cli_table_options table;
    const tld_summary *summary;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_table_option(&table, args, err));
    TLD_TRY(cli_lambda_option(&table.request.lambda, &j->lambda, args, err));
    TLD_TRY(cli_integer(&table.request.effort, args, "effort", 1, 1000000, err));
    TLD_TRY(cli_study_option(&j->code, args, err));
    TLD_TRY(tld_study_summary(&summary, j->code.study, err));
    TLD_TRY(tld_study_bounds(&j->bounds, j->code.study, &table.request, err));
    print(summary, j->bounds, format);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {.lambda = {0, 1}};
    tld_status status = bounds(&j, args, err);
    tld_bounds_free(j.bounds);
    fmpq_clear(&j.lambda);
    cli_code_clear(&j.code);
    return status;
}

static const cli_option options[] = {
    {"r", "LIST", "the multiplicities; the default is 1..4"},
    {"method", "LIST", "the default is all theorems, and all methods but exhaustive"},
    {"lambda", "L", "use this dilation in place of the method's own"},
    {"effort", "N", "N times the default budget of work, which is about a second in all"},
    {0},
};

const cli_command cli_command_bounds = {
    .name = "bounds",
    .summary = "Compute the radius that each method guarantees",
    .details = "Theorems, as printed: theorem-3.2,theorem-3.3,theorem-3.4,theorem-4.2,section-5.",
    .example = "toricld bounds --q 32 --polytope simplex:2,2 --r 1..4",
    .options = {cli_polytope_options, cli_code_options, cli_distance_options, options,
                cli_format_options},
    .run = run,
};
