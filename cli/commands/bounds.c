#include "cli/args/options.h"
#include "cli/write/bounds_table.h"

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_format format;
    tld_setting *setting = NULL;
    fmpq_t lambda;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_setting_option(&setting, args, err));
    fmpq_init(lambda);
    cli_summary summary;
    cli_record_init(&summary, cli_summary_columns);
    cli_summarise(&summary, setting);
    json_t *result = cli_record_write(json_object(), &summary, cli_summary_columns);
    json_t *rows = json_array();
    json_object_set_new(result, "rows", rows);
    tld_status status = cli_rational(lambda, args, "lambda", err);
    if (status == TLD_OK)
        status = cli_bounds_table(rows, setting, &summary,
                                  cli_value(args, "lambda") ? lambda : NULL, args, err);
    cli_record_clear(&summary, cli_summary_columns);
    fmpq_clear(lambda);
    tld_setting_free(setting);
    status = cli_finish(status, result, format);
    if (status == TLD_OK && format == CLI_TABLE)
        puts("\ndistance_bound is a lower bound. typical (for random errors) and limit (as r "
             "grows) are estimates.");
    return status;
}

static const cli_option options[] = {
    {"r", "LIST", "the multiplicities; the default is 1..4"},
    {"method", "LIST", "the default is all methods and theorems"},
    {"lambda", "L", "use this dilation in place of the method's own"},
    {"effort", "N", "N times the default budget of work, which is about a second in all"},
    {0},
};

const cli_command cli_command_bounds = {
    .name = "bounds",
    .summary = "Compute the radius that each method guarantees",
    .details = "Theorems, as printed: " CLI_THEOREMS ".",
    .example = "toricld bounds --q 32 --polytope simplex:2,2 --r 1..4",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
