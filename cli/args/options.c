#include "cli/args/options.h"

#include <string.h>

#include "base/program/meter.h"

const cli_option cli_solve_options[] = {
    {"threads", "N", "threads within one decode; the default is one for each core"},
    {"solver", "S", "structured (the default), or dense: the slow reference"},
    {"solution", "S", "which solution of the system: default (least degree) or random"},
    {"seed", "N", "the seed of all random choices; the default is 1"},
    {"memory", "MIB", "refuse a system that needs more than this many MiB"},
    {0},
};

const cli_option cli_format_options[] = {
    {"format", "F", "table (the default), csv, json or latex"},
    {0},
};

tld_status cli_format_option(tld_format *format, const cli_args *args, tld_error *err)
{
    static const char *const names[] = {"table", "csv", "json", "latex"};
    const char *name = cli_value(args, "format");
    for (*format = TLD_AS_TABLE; *format <= TLD_AS_LATEX; ++*format)
        if (!name || strcmp(name, names[*format]) == 0)
            return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "no format '%.40s'; there are table, csv, json and latex",
                    name);
}

tld_status cli_finish(tld_status status, json_t *result, tld_format format)
{
    program_meter_clear();
    if (status == TLD_OK)
        tld_print(stdout, result, format);
    json_decref(result);
    return status;
}

tld_status cli_seed_option(uint64_t *seed, const cli_args *args, tld_error *err)
{
    int64_t value = 1;
    TLD_TRY(cli_integer(&value, args, "seed", 0, INT64_MAX, err));
    *seed = value;
    return TLD_OK;
}

/* An option with two values, of which `usual` is the default. */
static tld_status either(bool *is_other, const cli_args *args, const char *name, const char *usual,
                         const char *other, tld_error *err)
{
    const char *value = cli_value(args, name);
    *is_other = value && strcmp(value, other) == 0;
    if (!value || *is_other || strcmp(value, usual) == 0)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "--%s is %s or %s", name, usual, other);
}

tld_status cli_solve_option(tld_solve_options *solve, const cli_args *args, tld_error *err)
{
    int64_t threads = tld_default_threads(), mebibytes = 0;
    bool dense;
    *solve = (tld_solve_options){0};
    TLD_TRY(cli_integer(&threads, args, "threads", 1, TLD_MOST_THREADS, err));
    TLD_TRY(cli_integer(&mebibytes, args, "memory", 1, INT32_MAX, err));
    TLD_TRY(either(&dense, args, "solver", "structured", "dense", err));
    TLD_TRY(either(&solve->random_solution, args, "solution", "default", "random", err));
    solve->solver = dense ? TLD_SOLVER_DENSE : TLD_SOLVER_STRUCTURED;
    solve->threads = (int)threads;
    solve->memory_limit = (size_t)mebibytes << 20;
    return cli_seed_option(&solve->seed, args, err);
}

tld_status cli_lambda_option(const fmpq **lambda, fmpq_t room, const cli_args *args, tld_error *err)
{
    *lambda = cli_value(args, "lambda") ? room : NULL;
    return cli_rational(room, args, "lambda", err);
}

tld_status cli_plan_option(tld_plan *plan, const cli_args *args, tld_study *study,
                           tld_decode_request request, tld_error *err)
{
    fmpq lambda = {0, 1};
    request.size = sizeof request;
    tld_status status = cli_lambda_option(&request.lambda, &lambda, args, err);
    if (status == TLD_OK)
        status = tld_study_plan(plan, study, &request, err);
    fmpq_clear(&lambda);
    return status;
}

tld_status cli_table_option(cli_table_options *table, const cli_args *args, tld_error *err)
{
    TLD_TRY(cli_integer_list(&table->rs, args, "r", "1..4", 1, TLD_MAX_R, err));
    TLD_TRY(cli_name_list(&table->methods, args, "method", NULL, err));
    for (size_t i = 0; i < table->methods.count; i++)
        table->names[i] = table->methods.names[i];
    table->request = (tld_bounds_request){.size = sizeof table->request,
                                          .methods = table->names,
                                          .method_count = table->methods.count,
                                          .rs = table->rs.values,
                                          .r_count = table->rs.count};
    return TLD_OK;
}

tld_status cli_real_option(double *value, const cli_args *args, const char *name, tld_error *err)
{
    fmpq given = {0, 1};
    tld_status status = cli_rational(&given, args, name, err);
    if (status == TLD_OK && cli_value(args, name))
        *value = fmpq_get_d(&given);
    fmpq_clear(&given);
    return status;
}

tld_status cli_seconds_option(double *seconds, const cli_args *args, tld_error *err)
{
    TLD_TRY(cli_real_option(seconds, args, "budget", err));
    return !cli_value(args, "budget") || *seconds > 0
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT, "--budget must be positive");
}
