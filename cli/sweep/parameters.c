/* From the command line to the parameters of a sweep. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/args/options.h"
#include "cli/read/read.h"
#include "cli/sweep/sweep.h"
#include "cli/write/rows.h"

#define MAX_POINTS 1000000

static json_t *integers(const int64_t *values, size_t count)
{
    json_t *array = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(array, json_integer(values[i]));
    return array;
}

/* A range of field sizes stands for the prime powers in it. */
static tld_status add_fields(json_t *parameters, const cli_args *args, tld_error *err)
{
    cli_integers qs;
    size_t kept = 0;
    TLD_TRY(cli_integer_list(&qs, args, "q", NULL, 2, TLD_MAX_Q, err));
    for (size_t i = 0; i < qs.count; i++) {
        uint32_t p;
        int degree;
        tld_status status = tld_prime_power(&p, &degree, qs.values[i], err);
        if (status == TLD_OK)
            qs.values[kept++] = qs.values[i];
        else if (!strstr(cli_value(args, "q"), "..") || (kept == 0 && i + 1 == qs.count))
            return status;
    }
    json_object_set_new(parameters, "q", integers(qs.values, kept));
    return TLD_OK;
}

static tld_status add_polytope(json_t *list, const char *label, const cli_args *args,
                               tld_error *err)
{
    tld_polytope *P;
    TLD_TRY(cli_read_polytope(&P, label, cli_value(args, "polytope-format"), err));
    const tld_points *vertices = tld_polytope_vertices(P);
    json_array_append_new(
        list, json_pack("{so si so}", "label", cli_json_text(label), "m", vertices->m, "vertices",
                        integers(vertices->coords, vertices->count * vertices->m)));
    tld_polytope_free(P);
    return TLD_OK;
}

/* simplex:M,A..B is one simplex for each degree. */
static tld_status add_family(json_t *list, const char *text, const cli_args *args, tld_error *err)
{
    const char *comma = strchr(text, ',');
    if (strncmp(text, "simplex:", 8) != 0 || !comma || !strstr(comma, ".."))
        return add_polytope(list, text, args, err);
    cli_integers degrees;
    TLD_TRY(cli_parse_integers(&degrees, comma + 1, 0, TLD_MAX_COORDINATE, "the degrees", err));
    for (size_t i = 0; i < degrees.count; i++) {
        char label[64];
        snprintf(label, sizeof label, "%.*s,%" PRId64, (int)FLINT_MIN(comma - text, 32), text,
                 degrees.values[i]);
        TLD_TRY(add_polytope(list, label, args, err));
    }
    return TLD_OK;
}

static tld_status add_names(json_t *parameters, const cli_args *args, const char *key,
                            const char *fallback, tld_error *err)
{
    cli_names names;
    tld_channel channel;
    tld_theorem theorem;
    tld_method method;
    json_t *list = json_array();
    json_object_set_new(parameters, key, list);
    TLD_TRY(cli_name_list(&names, args, key, fallback, err));
    for (size_t i = 0; i < names.count; i++) {
        if (strcmp(key, "channel") == 0)
            TLD_TRY(tld_channel_parse(&channel, names.names[i], err));
        else if (!tld_theorem_parse(&theorem, names.names[i]))
            TLD_TRY(tld_method_parse(&method, names.names[i], err));
        json_array_append_new(list, json_string(names.names[i]));
    }
    return TLD_OK;
}

static tld_status fill(json_t *parameters, const cli_args *args, tld_error *err)
{
    const char *first;
    json_t *polytopes = json_array();
    json_object_set_new(parameters, "polytope", polytopes);
    TLD_TRY(add_fields(parameters, args, err));
    TLD_TRY(cli_require(&first, args, "polytope", err));
    for (size_t i = 0; i < args->count; i++)
        if (strcmp(args->given[i].name, "polytope") == 0)
            TLD_TRY(add_family(polytopes, args->given[i].value, args, err));
    TLD_TRY(add_names(parameters, args, "method", CLI_METHODS, err));
    TLD_TRY(add_names(parameters, args, "channel", "random,lines", err));

    cli_integers list;
    tld_solve_options solve;
    int64_t trials = 5, budget = 60;
    TLD_TRY(cli_integer_list(&list, args, "r", "1..3", 1, TLD_MAX_R, err));
    json_object_set_new(parameters, "r", integers(list.values, list.count));
    TLD_TRY(cli_integer_list(&list, args, "sides", "1", 1, TLD_MAX_Q, err));
    TLD_TRY(cli_solve_option(&solve, args, err));
    TLD_TRY(cli_integer(&trials, args, "trials", 0, TLD_MAX_TRIALS, err));
    TLD_TRY(cli_integer(&budget, args, "budget", 0, INT32_MAX, err));
    json_object_update_new(
        parameters, json_pack("{so sb sI sI sb sI}", "sides",
                              integers(list.values, cli_value(args, "sides") ? list.count : 0),
                              "affine", cli_value(args, "affine") != NULL, "trials",
                              (json_int_t)trials, "seed", (json_int_t)solve.seed, "random_solution",
                              solve.random_solution, "budget", (json_int_t)budget));
    if (cli_sweep_size(parameters) > MAX_POINTS)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the sweep is past the limit of %d points",
                        MAX_POINTS);
    return TLD_OK;
}

tld_status cli_sweep_parameters(json_t **parameters, const cli_args *args, tld_error *err)
{
    json_t *made = json_object();
    tld_status status = fill(made, args, err);
    if (status == TLD_OK)
        *parameters = made;
    else
        json_decref(made);
    return status;
}
