#include "cli/options.h"
#include "cli/rows.h"

static tld_status add_rows(json_t *rows, const tld_setting *setting, const fmpq *lambda,
                           const cli_args *args, tld_error *err)
{
    cli_integers rs;
    cli_names methods;
    TLD_TRY(cli_integer_list(&rs, args, "r", "1..4", 1, TLD_MAX_R, err));
    TLD_TRY(cli_name_list(&methods, args, "method",
                          lambda ? "fine,layered" : CLI_METHODS "," CLI_THEOREMS, err));
    for (size_t i = 0; i < methods.count; i++)
        for (size_t j = 0; j < rs.count; j++) {
            if (!cli_value(args, "method") &&
                !cli_concerns(methods.names[i], (int)rs.values[j], setting))
                continue;
            json_t *row = NULL;
            TLD_TRY(
                cli_bounds_row(&row, setting, methods.names[i], (int)rs.values[j], lambda, err));
            json_array_append_new(rows, row);
        }
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_format format;
    tld_setting *setting = NULL;
    fmpq_t lambda;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_setting_option(&setting, args, err));
    fmpq_init(lambda);
    json_t *result = cli_summary(setting), *rows = json_array();
    json_object_set_new(result, "rows", rows);
    tld_status status = cli_rational(lambda, args, "lambda", err);
    if (status == TLD_OK)
        status = add_rows(rows, setting, cli_value(args, "lambda") ? lambda : NULL, args, err);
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
    {0},
};

const cli_command cli_command_bounds = {
    .name = "bounds",
    .summary = "Compute the radius that each method guarantees",
    .details = "Methods: " CLI_METHODS ".\nTheorems, as printed: " CLI_THEOREMS ".",
    .example = "toricld bounds --q 32 --polytope simplex:2,2 --r 1..4",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
