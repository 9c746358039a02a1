#include "cli/args/code.h"
#include "cli/args/options.h"
#include "formats/write/rows.h"

static json_t *range_row(const tld_bounds_row *row, const fmpz_t n)
{
    return json_pack("{ss sI so so so so sb so}", "method", row->method, "r", (json_int_t)row->r,
                     "lambda", tld_json_exact(row->lambda), "t_min", tld_json_natural(row->t),
                     "t_max", fmpz_sgn(row->t) < 0 ? json_null() : tld_json_integer(n), "radius",
                     tld_json_natural(row->radius), "guaranteed", row->guaranteed, "note",
                     tld_json_text(row->note ? row->note : ""));
}

static tld_status ranges(cli_code *code, const cli_args *args, tld_error *err)
{
    tld_format format;
    cli_table_options table;
    int64_t most = 0;
    tld_bounds *found;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_study_option(code, args, err));
    TLD_TRY(cli_integer(&most, args, "most", 1, 1000000, err));
    TLD_TRY(cli_table_option(&table, args, err));
    table.request.most = most;
    TLD_TRY(tld_study_ranges(&found, code->study, &table.request, err));
    const fmpz *n = tld_setting_domain(tld_study_setting(code->study))->n;
    json_t *rows = json_array();
    for (size_t i = 0; i < tld_bounds_count(found); i++)
        json_array_append_new(rows, range_row(tld_bounds_at(found, i), n));
    tld_bounds_free(found);
    return cli_finish(TLD_OK, json_pack("{so}", "rows", rows), format);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_code code = {0};
    tld_status status = ranges(&code, args, err);
    cli_code_clear(&code);
    return status;
}

static const cli_option options[] = {
    {"r", "LIST", "the multiplicities; the default is 1..4"},
    {"method", "LIST", "methods and theorems, as for bounds; the default is " TLD_PAPER_METHOD},
    {"most", "N", "list at most this many lambda for each method and r; the default is 200"},
    {0},
};

const cli_command cli_command_ranges = {
    .name = "ranges",
    .summary = "List the admissible lambda, r and t",
    .example = "toricld ranges --q 32 --polytope simplex:2,2 --r 1 --method " TLD_LAMBDA_METHOD,
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
