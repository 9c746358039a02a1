#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/bounds_table.h"

typedef struct {
    cli_code code;
    cli_summary summary;
    fmpq lambda, distance;
} job;

static tld_status bounds(job *j, const cli_args *args, tld_error *err)
{
    cli_format format;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_rational(&j->lambda, args, "lambda", err));
    TLD_TRY(cli_distance_option(&j->distance, args, err));
    TLD_TRY(cli_setting_option(&j->code, args, err));
    TLD_TRY(cli_summarise(&j->summary, &j->code,
                          cli_value(args, "distance") ? &j->distance.num : NULL, err));
    json_t *rows = json_array();
    tld_status status = cli_bounds_table(rows, cli_setting(&j->code), &j->summary,
                                         cli_value(args, "lambda") ? &j->lambda : NULL, args, err);
    for (size_t i = 0; format == CLI_TABLE && i < json_array_size(rows); i++) { /* notes go last */
        json_t *row = json_array_get(rows, i), *note = json_incref(json_object_get(row, "note"));
        json_object_del(row, "note");
        json_object_set_new(row, "note", note);
    }
    TLD_TRY(cli_finish(status, cli_summary_result(&j->summary, rows), format));
    if (format == CLI_TABLE)
        printf("\n%s\ntypical (for random errors), typical_random (the same with --solution "
               "random) and limit (as r grows)\nare estimates.\n",
               cli_distance_legend(&j->summary));
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {.lambda = {0, 1}, .distance = {0, 1}};
    cli_record_init(&j.summary, cli_summary_columns);
    tld_status status = bounds(&j, args, err);
    cli_record_clear(&j.summary, cli_summary_columns);
    fmpq_clear(&j.lambda);
    fmpq_clear(&j.distance);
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
    .details = "Theorems, as printed: " CLI_THEOREMS ".",
    .example = "toricld bounds --q 32 --polytope simplex:2,2 --r 1..4",
    .options = {cli_polytope_options, cli_code_options, cli_distance_options, options,
                cli_format_options},
    .run = run,
};
