#include <stdlib.h>

#include <toricld/reach.h>

#include "base/program/meter.h"
#include "cli/args/code.h"
#include "cli/args/options.h"
#include "formats/write/radii.h"

typedef struct {
    cli_code code;
    fmpq lambda;
    tld_bounds *rows, *paper, *furthest;
} job;

static tld_status bounds(job *j, const cli_args *args, tld_error *err)
{
    tld_format format;
    cli_table_options table;
    tld_names columns;
    tld_reach_request reach = {.size = sizeof reach, .seconds = TLD_DEFAULT_SECONDS};
    const tld_summary *summary;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_table_option(&table, args, err));
    TLD_TRY(cli_lambda_option(&table.request.lambda, &j->lambda, args, err));
    TLD_TRY(cli_integer(&table.request.effort, args, "effort", 1, TLD_MAX_EFFORT, err));
    TLD_TRY(cli_seconds_option(&reach.seconds, args, err));
    TLD_TRY(cli_name_list(&columns, args, "columns", NULL, err));
    TLD_TRY(tld_check_columns(&columns, err));
    TLD_TRY(cli_study_option(&j->code, args, err));
    TLD_TRY(tld_study_summary(&summary, j->code.study, err));
    TLD_TRY(tld_study_bounds(&j->rows, j->code.study, &table.request, err));
    TLD_TRY(tld_study_paper(&j->paper, j->code.study, &table.request, j->rows, err));
    TLD_TRY(tld_study_furthest(&j->furthest, j->code.study, &reach, err));
    char *code = cli_code_words(args);
    tld_radii radii = {summary,
                       j->rows,
                       j->paper,
                       j->furthest,
                       reach.seconds,
                       code,
                       &columns,
                       .all_rows = cli_value(args, "all") || cli_value(args, "method") ||
                                   cli_value(args, "lambda") || cli_has_index_set(args),
                       .every_r = cli_value(args, "r")};
    program_meter_clear();
    tld_print_radii(stdout, &radii, format);
    free(code);
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    job j = {.lambda = {0, 1}};
    tld_status status = bounds(&j, args, err);
    tld_bounds_free(j.rows);
    tld_bounds_free(j.paper);
    tld_bounds_free(j.furthest);
    fmpq_clear(&j.lambda);
    cli_code_clear(&j.code);
    return status;
}

static const cli_option options[] = {
    {"r", "LIST", "the multiplicities; the default is 1..4"},
    {"method", "LIST", "the default is all theorems, and all methods but " TLD_SEARCH_METHOD},
    {"lambda", "L", "use this dilation in place of the method's own"},
    {"budget", "SECONDS",
     "the time that the furthest guarantee may take to decode; the default is 10"},
    {"all", NULL, "show every method and theorem in the table, at every r"},
    {"columns", "LIST", "more columns for the table and for LaTeX, or all"},
    {"effort", "N", "search N times as long for the radii; the default is about a second"},
    {0},
};

const cli_command cli_command_bounds = {
    .name = "bounds",
    .summary = "Compute the radius that each method guarantees",
    .details = "Theorems, as printed: theorem-3.2,theorem-3.3,theorem-3.4,theorem-4.2,section-5.",
    .lists_methods = true,
    .example = "toricld bounds --q 32 --polytope simplex:2,2 --r 1..4",
    .options = {cli_polytope_options, cli_code_options, cli_index_options, cli_distance_options,
                options, cli_format_options},
    .run = run,
};
