/* From the command line to a sweep. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/sweep/sweep.h"
#include "cli/write/files.h"

/* A range of field sizes stands for the prime powers in it. */
static tld_status add_fields(cli_sweep *sweep, const cli_args *args, tld_error *err)
{
    cli_integers qs;
    TLD_TRY(cli_integer_list(&qs, args, "q", NULL, 2, TLD_MAX_Q, err));
    for (size_t i = 0; i < qs.count; i++) {
        uint32_t p;
        int degree;
        tld_status status = tld_prime_power(&p, &degree, qs.values[i], err);
        if (status == TLD_OK)
            cli_sweep_add(sweep, CLI_AXIS_Q, &(cli_axis_value){.integer = qs.values[i]});
        else if (!strstr(cli_value(args, "q"), "..") ||
                 (sweep->counts[CLI_AXIS_Q] == 0 && i + 1 == qs.count))
            return status;
    }
    return TLD_OK;
}

static tld_status add_shapes(cli_sweep *sweep, const cli_args *args, tld_error *err)
{
    /* A folder that exists may have fewer methods than the default. */
    bool methods_are_known =
        cli_value(args, "method") || !cli_holds(cli_value(args, "out"), "sweep.json");
    size_t each = sweep->counts[CLI_AXIS_Q] * cli_points_per_code(sweep) /
                  (methods_are_known ? 1 : sweep->counts[CLI_AXIS_METHOD]);
    cli_figures figures = {.most = FLINT_MAX(1, CLI_MAX_POINTS / each)};
    tld_status status = cli_families_option(&figures, args, err);
    for (size_t i = 0; status == TLD_OK && i < figures.count; i++) {
        const cli_figure *f = &figures.items[i];
        cli_axis_value value = {.shape = {f->label, f->points, f->listed || f->designed_distance,
                                          f->designed_distance, ""}};
        snprintf(value.shape.family, sizeof value.shape.family, "%s", f->family ? f->family : "");
        cli_sweep_add(sweep, CLI_AXIS_SHAPE, &value);
    }
    cli_figures_clear(&figures);
    return status;
}

/* Its radii are those of any Reed-Solomon code of that length and dimension. */
static tld_status add_cyclic(cli_sweep *sweep, const cli_args *args, tld_error *err)
{
    tld_cyclic cyclic;
    char label[64];
    TLD_TRY(cli_cyclic_option(&cyclic, args, err));
    snprintf(label, sizeof label, "cyclic:%" PRId64 ",%" PRId64, cyclic.n, cyclic.k);
    tld_points ends = {1, cyclic.k > 1 ? 2 : 1, (int64_t[]){0, cyclic.k - 1}};
    cli_sweep_add(sweep, CLI_AXIS_SHAPE,
                  &(cli_axis_value){.shape = {.label = label, .points = ends}});
    cli_sweep_add(sweep, CLI_AXIS_SIDES, &(cli_axis_value){.sides = {1, {cyclic.n}}});
    return TLD_OK;
}

static tld_status add_sides(cli_sweep *sweep, const char *text, tld_error *err)
{
    cli_integers list;
    TLD_TRY(cli_parse_integers(&list, text, 1, TLD_MAX_Q, "--sides", err));
    if (list.count > TLD_MAX_DIM)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--sides has more than %d values; repeat it for each box", TLD_MAX_DIM);
    cli_axis_value box = {.sides.count = list.count};
    memcpy(box.sides.values, list.values, list.count * sizeof(int64_t));
    cli_sweep_add(sweep, CLI_AXIS_SIDES, &box);
    return TLD_OK;
}

/* One rational, or a range of integers. */
static tld_status add_lambdas(cli_sweep *sweep, const char *item, tld_error *err)
{
    cli_integers range;
    cli_axis_value value = {.lambda = {0, 1}};
    if (!strstr(item, "..")) {
        TLD_TRY(cli_parse_rational(&value.lambda, item, "lambda", err));
        cli_sweep_add(sweep, CLI_AXIS_LAMBDA, &value);
        fmpq_clear(&value.lambda);
        return TLD_OK;
    }
    TLD_TRY(cli_parse_integers(&range, item, 0, COEFF_MAX, "--lambda", err));
    for (size_t i = 0; i < range.count; i++)
        cli_sweep_add(sweep, CLI_AXIS_LAMBDA, &(cli_axis_value){.lambda = {range.values[i], 1}});
    return TLD_OK;
}

static tld_status add_codes(cli_sweep *sweep, const cli_args *args, tld_error *err)
{
    TLD_TRY(add_fields(sweep, args, err));
    if (cli_value(args, "cyclic"))
        return add_cyclic(sweep, args, err);
    TLD_TRY(add_shapes(sweep, args, err));
    for (size_t i = 0; i < args->count; i++)
        if (strcmp(args->given[i].name, "sides") == 0)
            TLD_TRY(add_sides(sweep, args->given[i].value, err));
    if (!cli_value(args, "sides"))
        cli_sweep_add(sweep, CLI_AXIS_SIDES, &(cli_axis_value){.sides.count = 0});
    return TLD_OK;
}

static tld_status add_methods(cli_sweep *sweep, const cli_args *args, tld_error *err)
{
    cli_names given;
    const char *defaults[TLD_MAX_DEFAULT_METHODS] = {0};
    TLD_TRY(cli_name_list(&given, args, "method", NULL, err));
    size_t count =
        given.count ? given.count : tld_default_methods(defaults, cli_value(args, "lambda"), false);
    for (size_t i = 0; i < count; i++) {
        cli_axis_value value = {0};
        snprintf(value.name, sizeof value.name, "%s", given.count ? given.names[i] : defaults[i]);
        TLD_TRY(tld_check_row_name(value.name, err));
        cli_sweep_add(sweep, CLI_AXIS_METHOD, &value);
    }
    return TLD_OK;
}

static tld_status add_plans(cli_sweep *sweep, const cli_args *args, tld_error *err)
{
    cli_integers rs;
    TLD_TRY(add_methods(sweep, args, err));
    TLD_TRY(cli_integer_list(&rs, args, "r", "1..3", 1, TLD_MAX_R, err));
    for (size_t i = 0; i < rs.count; i++)
        cli_sweep_add(sweep, CLI_AXIS_R, &(cli_axis_value){.integer = rs.values[i]});
    if (!cli_value(args, "lambda"))
        cli_sweep_add(sweep, CLI_AXIS_LAMBDA, &(cli_axis_value){.lambda = {-1, 1}});
    for (const char *rest = cli_value(args, "lambda"); rest;) {
        char item[208];
        TLD_TRY(cli_next_item(item, sizeof item, &rest, "--lambda", err));
        TLD_TRY(add_lambdas(sweep, item, err));
    }
    return TLD_OK;
}

tld_status cli_channels_option(cli_names *names, const cli_args *args, const char *fallback,
                               tld_error *err)
{
    tld_channel channel;
    TLD_TRY(cli_name_list(names, args, "channel", fallback, err));
    for (size_t i = 0; i < names->count; i++)
        TLD_TRY(tld_channel_parse(&channel, names->names[i], err));
    return TLD_OK;
}

tld_status cli_sweep_from_args(cli_sweep *sweep, const cli_args *args, tld_error *err)
{
    cli_protocol *p = &sweep->protocol;
    tld_solve_options solve;
    TLD_TRY(add_plans(sweep, args, err));
    TLD_TRY(add_codes(sweep, args, err));
    TLD_TRY(cli_solve_option(&solve, args, err));
    *p = (cli_protocol){.affine = cli_value(args, "affine") != NULL,
                        .random_solution = solve.random_solution,
                        .reduce = cli_value(args, "reduce") != NULL,
                        .distance = -1,
                        .trials = 5,
                        .seed = (int64_t)solve.seed,
                        .budget = 60};
    TLD_TRY(cli_integer(&p->distance, args, "distance", 1, COEFF_MAX, err));
    if (p->distance > 0 &&
        sweep->counts[CLI_AXIS_Q] * sweep->counts[CLI_AXIS_SHAPE] * sweep->counts[CLI_AXIS_SIDES] >
            1)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--distance is for a sweep of one code");
    TLD_TRY(cli_channels_option(&p->channels, args, "random,lines", err));
    TLD_TRY(cli_integer(&p->trials, args, "trials", 0, TLD_MAX_TRIALS, err));
    return cli_integer(&p->budget, args, "budget", 0, INT32_MAX, err);
}
