#include "cli/args/axes.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/program/files.h"
#include "base/program/memory.h"
#include "base/program/process.h"
#include "cli/args/code.h"
#include "cli/args/options.h"

/* A range of field sizes stands for the prime powers in it. */
static tld_status add_fields(sweep_grid *sweep, const cli_args *args, tld_error *err)
{
    tld_integers qs;
    TLD_TRY(cli_integer_list(&qs, args, "q", NULL, 2, TLD_MAX_Q, err));
    for (size_t i = 0; i < qs.count; i++) {
        uint32_t p;
        int degree;
        tld_status status = tld_prime_power(&p, &degree, qs.values[i], err);
        if (status == TLD_OK)
            sweep_add(sweep, SWEEP_AXIS_Q, &(sweep_axis_value){.integer = qs.values[i]});
        else if (!strstr(cli_value(args, "q"), "..") ||
                 (sweep->counts[SWEEP_AXIS_Q] == 0 && i + 1 == qs.count))
            return status;
    }
    return TLD_OK;
}

static tld_status add_shapes(sweep_grid *sweep, const cli_args *args, tld_error *err)
{
    /* A folder that exists may have fewer methods than the default. */
    bool methods_are_known =
        cli_value(args, "method") || !program_holds(cli_value(args, "out"), "sweep.json");
    size_t each = sweep->counts[SWEEP_AXIS_Q] * sweep_points_per_code(sweep) /
                  (methods_are_known ? 1 : sweep->counts[SWEEP_AXIS_METHOD]);
    tld_family family = {0};
    tld_status status =
        cli_families_option(&family, FLINT_MAX(1, SWEEP_MAX_POINTS / each), args, err);
    for (size_t i = 0; status == TLD_OK && i < family.count; i++)
        sweep_add(sweep, SWEEP_AXIS_SHAPE, &(sweep_axis_value){.shape = family.members[i]});
    tld_family_clear(&family);
    return status;
}

/* Its radii are those of any Reed-Solomon code of that length and dimension. */
static tld_status add_cyclic(sweep_grid *sweep, const cli_args *args, tld_error *err)
{
    tld_cyclic cyclic;
    char label[64];
    TLD_TRY(cli_cyclic_option(&cyclic, args, err));
    snprintf(label, sizeof label, "cyclic:%" PRId64 ",%" PRId64, cyclic.n, cyclic.k);
    tld_points ends = {1, cyclic.k > 1 ? 2 : 1, (int64_t[]){0, cyclic.k - 1}};
    sweep_add(sweep, SWEEP_AXIS_SHAPE,
              &(sweep_axis_value){.shape = {.label = label, .points = ends}});
    sweep_add(sweep, SWEEP_AXIS_SIDES, &(sweep_axis_value){.sides = {1, {cyclic.n}}});
    return TLD_OK;
}

static tld_status add_sides(sweep_grid *sweep, const char *text, tld_error *err)
{
    tld_integers list;
    TLD_TRY(tld_parse_integers(&list, text, 1, TLD_MAX_Q, "--sides", err));
    if (list.count > TLD_MAX_DIM)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--sides has more than %d values; repeat it for each box", TLD_MAX_DIM);
    sweep_axis_value box = {.sides.count = list.count};
    memcpy(box.sides.values, list.values, list.count * sizeof(int64_t));
    sweep_add(sweep, SWEEP_AXIS_SIDES, &box);
    return TLD_OK;
}

/* One rational, or a range of integers. */
static tld_status add_lambdas(sweep_grid *sweep, const char *item, tld_error *err)
{
    tld_integers range;
    sweep_axis_value value = {.lambda = {0, 1}};
    if (!strstr(item, "..")) {
        TLD_TRY(tld_parse_rational(&value.lambda, item, "lambda", err));
        sweep_add(sweep, SWEEP_AXIS_LAMBDA, &value);
        fmpq_clear(&value.lambda);
        return TLD_OK;
    }
    TLD_TRY(tld_parse_integers(&range, item, 0, COEFF_MAX, "--lambda", err));
    for (size_t i = 0; i < range.count; i++)
        sweep_add(sweep, SWEEP_AXIS_LAMBDA, &(sweep_axis_value){.lambda = {range.values[i], 1}});
    return TLD_OK;
}

static tld_status add_codes(sweep_grid *sweep, const cli_args *args, tld_error *err)
{
    TLD_TRY(add_fields(sweep, args, err));
    if (cli_value(args, "cyclic"))
        return add_cyclic(sweep, args, err);
    TLD_TRY(add_shapes(sweep, args, err));
    for (size_t i = 0; i < args->count; i++)
        if (strcmp(args->given[i].name, "sides") == 0)
            TLD_TRY(add_sides(sweep, args->given[i].value, err));
    if (!cli_value(args, "sides"))
        sweep_add(sweep, SWEEP_AXIS_SIDES, &(sweep_axis_value){.sides.count = 0});
    return TLD_OK;
}

static tld_status add_methods(sweep_grid *sweep, const cli_args *args, tld_error *err)
{
    tld_names given;
    const char *defaults[TLD_MAX_DEFAULT_METHODS] = {0};
    TLD_TRY(cli_name_list(&given, args, "method", NULL, err));
    size_t count =
        given.count ? given.count : tld_default_methods(defaults, cli_value(args, "lambda"), false);
    for (size_t i = 0; i < count; i++) {
        sweep_axis_value value = {0};
        snprintf(value.name, sizeof value.name, "%s", given.count ? given.names[i] : defaults[i]);
        TLD_TRY(tld_check_row_name(value.name, err));
        sweep_add(sweep, SWEEP_AXIS_METHOD, &value);
    }
    return TLD_OK;
}

static tld_status add_plans(sweep_grid *sweep, const cli_args *args, tld_error *err)
{
    tld_integers rs;
    TLD_TRY(add_methods(sweep, args, err));
    TLD_TRY(cli_integer_list(&rs, args, "r", "1..3", 1, TLD_MAX_R, err));
    for (size_t i = 0; i < rs.count; i++)
        sweep_add(sweep, SWEEP_AXIS_R, &(sweep_axis_value){.integer = rs.values[i]});
    if (!cli_value(args, "lambda"))
        sweep_add(sweep, SWEEP_AXIS_LAMBDA, &(sweep_axis_value){.lambda = {-1, 1}});
    for (const char *rest = cli_value(args, "lambda"); rest;) {
        char item[208];
        TLD_TRY(tld_next_item(item, sizeof item, &rest, "--lambda", err));
        TLD_TRY(add_lambdas(sweep, item, err));
    }
    return TLD_OK;
}

tld_status cli_channels_option(tld_names *names, const cli_args *args, const char *fallback,
                               tld_error *err)
{
    tld_channel channel;
    TLD_TRY(cli_name_list(names, args, "channel", fallback, err));
    for (size_t i = 0; i < names->count; i++)
        TLD_TRY(tld_channel_parse(&channel, names->names[i], err));
    return TLD_OK;
}

tld_status cli_sweep_from_args(sweep_grid *sweep, const cli_args *args, tld_error *err)
{
    sweep_protocol *p = &sweep->protocol;
    tld_solve_options solve;
    TLD_TRY(add_plans(sweep, args, err));
    TLD_TRY(add_codes(sweep, args, err));
    TLD_TRY(cli_solve_option(&solve, args, err));
    *p = (sweep_protocol){.affine = cli_value(args, "affine") != NULL,
                          .random_solution = solve.random_solution,
                          .reduce = cli_value(args, "reduce") != NULL,
                          .worst_case = cli_value(args, "worst-case") != NULL,
                          .distance = -1,
                          .trials = 5,
                          .seed = (int64_t)solve.seed,
                          .budget = 60};
    TLD_TRY(cli_integer(&p->distance, args, "distance", 1, COEFF_MAX, err));
    if (p->distance > 0 && sweep->counts[SWEEP_AXIS_Q] * sweep->counts[SWEEP_AXIS_SHAPE] *
                                   sweep->counts[SWEEP_AXIS_SIDES] >
                               1)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--distance is for a sweep of one code");
    TLD_TRY(cli_channels_option(&p->channels, args, "random,lines", err));
    TLD_TRY(tld_parse_probabilities(&p->probabilities, cli_value(args, "probability"), err));
    TLD_TRY(cli_integer(&p->trials, args, "trials", 0, TLD_MAX_TRIALS, err));
    return cli_integer(&p->budget, args, "budget", 0, INT32_MAX, err);
}

static bool is_repeated(const char *name)
{
    static const char *const own[] = {"slurm", "sbatch", "dry-run", "merge", "program"};
    for (size_t i = 0; i < sizeof own / sizeof *own; i++)
        if (strcmp(name, own[i]) == 0)
            return false;
    return true;
}

_Static_assert(CLI_MAX_GIVEN <= SWEEP_MAX_TEXTS, "every option may be the same one");

tld_status cli_settings_option(sweep_settings *s, const cli_args *args, tld_error *err)
{
    const char *tables = cli_value(args, "tables");
    program_text repeated;
    *s = (sweep_settings){.names_methods = cli_value(args, "method"),
                          .names_channels = cli_value(args, "channel"),
                          .only_collects = tables && strcmp(tables, "only") == 0,
                          .dry_run = cli_value(args, "dry-run"),
                          .program = cli_value(args, "program")};
    program_text_open(&repeated);
    for (size_t i = 0; i < args->count; i++) {
        const char *name = args->given[i].name, *value = args->given[i].value;
        if (strcmp(name, "sshlogin") == 0)
            s->logins.items[s->logins.count++] = value;
        if (strcmp(name, "sbatch") == 0)
            s->sbatch.items[s->sbatch.count++] = value;
        if (is_repeated(name)) {
            fputc(' ', repeated.out);
            program_print_option(repeated.out, name, value);
        }
    }
    s->repeated = program_text_close(&repeated);
    TLD_TRY(cli_integer(&s->jobs, args, "jobs", 1, SWEEP_MAX_JOBS, err));
    return cli_integer(&s->mebibytes, args, "memory", 1, INT32_MAX, err);
}
