/* A sweep as the parameters of sweep.json. */
#include <stdlib.h>
#include <string.h>

#include <toricld/trial.h>

#include "cli/sweep/sweep.h"
#include "cli/write/record.h"

static const cli_column protocol_columns[] = {
    CLI_COLUMN(cli_protocol, affine, CLI_FLAG, CLI_REQUIRED),
    CLI_COLUMN(cli_protocol, trials, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(cli_protocol, seed, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(cli_protocol, random_solution, CLI_FLAG, CLI_REQUIRED),
    CLI_COLUMN(cli_protocol, budget, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(cli_protocol, reduce, CLI_FLAG, CLI_NEWER),
    CLI_COLUMN(cli_protocol, distance, CLI_INTEGER, CLI_NEWER),
    CLI_COLUMN(cli_protocol, first_estimates, CLI_FLAG, CLI_NEWER),
    {0},
};

static json_t *protocol_to_json(json_t *object, const cli_protocol *protocol)
{
    json_t *channels = json_array();
    for (size_t c = 0; c < protocol->channels.count; c++)
        json_array_append_new(channels, json_string(protocol->channels.names[c]));
    json_object_set_new(object, "channel", channels);
    return cli_record_write(object, protocol, protocol_columns);
}

const char *cli_protocol_difference(const cli_protocol *a, const cli_protocol *b)
{
    json_t *first = protocol_to_json(json_object(), a),
           *second = protocol_to_json(json_object(), b);
    const char *differs = NULL;
    if (!json_equal(json_object_get(first, "channel"), json_object_get(second, "channel")))
        differs = "channel";
    for (const cli_column *c = protocol_columns; c->name && !differs; c++)
        if (!json_equal(json_object_get(first, c->name), json_object_get(second, c->name)))
            differs = c->name;
    json_decref(first);
    json_decref(second);
    return differs;
}

static json_t *value_to_json(cli_axis axis, const cli_axis_value *v)
{
    const tld_points *points = &v->shape.points;
    switch (axis) {
    case CLI_AXIS_LAMBDA:
        return cli_json_exact(&v->lambda);
    case CLI_AXIS_METHOD:
        return json_string(v->name);
    case CLI_AXIS_SIDES:
        return cli_json_integers(v->sides.values, v->sides.count);
    case CLI_AXIS_SHAPE:
        if (v->shape.designed_distance)
            return json_pack("{ss si sI}", "label", v->shape.label, "m", points->m, "hyperbolic",
                             (json_int_t)v->shape.designed_distance);
        return json_pack("{ss ss* si so}", "label", v->shape.label, "family",
                         v->shape.family[0] ? v->shape.family : NULL, "m", points->m,
                         v->shape.is_set ? "monomials" : "vertices",
                         cli_json_integers(points->coords, points->count * points->m));
    default:
        return json_integer(v->integer);
    }
}

json_t *cli_sweep_to_json(const cli_sweep *sweep)
{
    json_t *parameters = json_object();
    for (int axis = CLI_AXES - 1; axis >= 0; axis--) {
        json_t *values = json_array();
        for (size_t i = 0; i < sweep->counts[axis]; i++)
            json_array_append_new(values, value_to_json(axis, &sweep->values[axis][i]));
        json_object_set_new(parameters, cli_axis_name(axis), values);
    }
    return protocol_to_json(parameters, &sweep->protocol);
}

static bool read_integers(int64_t *values, const json_t *array)
{
    bool valid = json_is_array(array);
    for (size_t i = 0; i < json_array_size(array); i++) {
        valid &= json_is_integer(json_array_get(array, i));
        values[i] = json_integer_value(json_array_get(array, i));
    }
    return valid;
}

static bool read_name(char name[32], const json_t *json)
{
    return json_is_string(json) && snprintf(name, 32, "%s", json_string_value(json)) < 32;
}

static bool add_shape(cli_sweep *sweep, const json_t *json)
{
    bool is_set = json_object_get(json, "monomials");
    const json_t *coords = json_object_get(json, is_set ? "monomials" : "vertices");
    json_int_t m = json_integer_value(json_object_get(json, "m"));
    size_t size = json_array_size(coords);
    json_int_t designed = json_integer_value(json_object_get(json, "hyperbolic"));
    if (m < 1 || m > TLD_MAX_DIM || designed < 0 || (size == 0) != (designed > 0) || size % m != 0)
        return false;
    cli_axis_value v = {
        .shape.points = {(int)m, size / m, cli_allocate((size + 1) * sizeof(int64_t))}};
    v.shape.is_set = is_set || designed;
    v.shape.designed_distance = designed;
    if (json_is_string(json_object_get(json, "family")))
        snprintf(v.shape.family, sizeof v.shape.family, "%s",
                 json_string_value(json_object_get(json, "family")));
    cli_set_text(&v.shape.label, json_string_value(json_object_get(json, "label")));
    bool valid = (designed || read_integers(v.shape.points.coords, coords)) && v.shape.label;
    if (valid)
        cli_sweep_add(sweep, CLI_AXIS_SHAPE, &v);
    free(v.shape.label);
    tld_points_clear(&v.shape.points);
    return valid;
}

static bool add_value(cli_sweep *sweep, cli_axis axis, const json_t *json)
{
    cli_axis_value v = {.integer = json_integer_value(json)};
    bool valid =
        v.integer > 0 && v.integer <= (axis == CLI_AXIS_R ? TLD_MAX_R : (int64_t)TLD_MAX_Q);
    if (axis == CLI_AXIS_SHAPE)
        return add_shape(sweep, json);
    if (axis == CLI_AXIS_LAMBDA) {
        v.lambda = (fmpq){-1, 1};
        valid = json_is_null(json) || cli_exact_from_json(&v.lambda, json);
    } else if (axis == CLI_AXIS_METHOD) {
        valid = read_name(v.name, json);
    } else if (axis == CLI_AXIS_SIDES) {
        v.sides.count = json_array_size(json);
        valid = v.sides.count <= TLD_MAX_DIM && read_integers(v.sides.values, json);
    }
    if (valid)
        cli_sweep_add(sweep, axis, &v);
    if (axis == CLI_AXIS_LAMBDA)
        fmpq_clear(&v.lambda);
    return valid;
}

const char *cli_sweep_from_json(cli_sweep *sweep, const json_t *parameters)
{
    for (cli_axis axis = 0; axis < CLI_AXES; axis++) {
        const json_t *values = json_object_get(parameters, cli_axis_name(axis));
        bool valid = json_array_size(values) > 0;
        for (size_t i = 0; valid && i < json_array_size(values); i++)
            valid = add_value(sweep, axis, json_array_get(values, i));
        if (!valid)
            return cli_axis_name(axis);
    }
    const json_t *channels = json_object_get(parameters, "channel");
    cli_names *names = &sweep->protocol.channels;
    while (names->count < CLI_MAX_NAMES &&
           read_name(names->names[names->count], json_array_get(channels, names->count)))
        names->count++;
    if (names->count == 0 || names->count < json_array_size(channels))
        return "channel";
    cli_record_init(&sweep->protocol, protocol_columns);
    return cli_record_read(&sweep->protocol, parameters, protocol_columns);
}
