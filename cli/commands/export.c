#include <string.h>

#include "cli/args/code.h"
#include "formats/write/export.h"

static tld_status export(cli_code *code, const cli_args *args, tld_error *err)
{
    const char *target, *matrix = cli_value(args, "matrix");
    TLD_TRY(cli_require(&target, args, "to", err));
    bool csv = strcmp(target, "csv") == 0, parity = matrix && strcmp(matrix, "parity-check") == 0;
    if (matrix && (!csv || (!parity && strcmp(matrix, "generator") != 0)))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--matrix is generator or parity-check, with --to csv");
    TLD_TRY(cli_code_option(code, args, NULL, err));
    if (csv)
        return tld_export_csv(stdout, code->code, parity, err);
    if (strcmp(target, "json") == 0)
        return tld_export_json(stdout, code->code, err);
    return tld_export_script(stdout, code->code, target, err);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_code code = {0};
    tld_status status = export(&code, args, err);
    cli_code_clear(&code);
    return status;
}

static const cli_option options[] = {
    {"to", "TARGET", "sage, gap or magma for a script that defines C; json; or csv"},
    {"matrix", "M", "for csv: generator (the default) or parity-check"},
    {0},
};

const cli_command cli_command_export = {
    .name = "export",
    .summary = "Write the code for SageMath, GAP or Magma, or its matrices",
    .example = "toricld export --q 8 --polytope \"0,0;4,1;1,4\" --to gap",
    .options = {cli_polytope_options, cli_code_options, options},
    .run = run,
};
