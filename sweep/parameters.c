/* A sweep as the parameters of sweep.json. */
#include <stdlib.h>
#include <string.h>

#include <toricld/trial.h>

#include "base/program/memory.h"
#include "formats/write/record.h"
#include "sweep/record.h"
#include "sweep/sweep.h"

static const tld_record_column protocol_columns[] = {
    TLD_COLUMN(sweep_protocol, affine, TLD_FLAG, TLD_REQUIRED),
    TLD_COLUMN(sweep_protocol, trials, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(sweep_protocol, seed, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(sweep_protocol, random_solution, TLD_FLAG, TLD_REQUIRED),
    TLD_COLUMN(sweep_protocol, budget, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(sweep_protocol, reduce, TLD_FLAG, TLD_NEWER),
    TLD_COLUMN(sweep_protocol, distance, TLD_INTEGER, TLD_NEWER),
    TLD_COLUMN(sweep_protocol, first_estimates, TLD_FLAG, TLD_NEWER),
    TLD_COLUMN(sweep_protocol, worst_case, TLD_FLAG, TLD_NEWER),
    {0},
};

static json_t *protocol_to_json(json_t *object, const sweep_protocol *protocol)
{
    json_t *channels = json_array();
    for (size_t c = 0; c < protocol->channels.count; c++)
        json_array_append_new(channels, json_string(protocol->channels.names[c]));
    json_object_set_new(object, "channel", channels);
    json_t *probabilities = json_array();
    for (size_t i = 0; i < protocol->probabilities.count; i++)
        json_array_append_new(probabilities, json_real(protocol->probabilities.values[i]));
    json_object_set_new(object, "probability", probabilities);
    return tld_record_write(object, protocol, protocol_columns);
}

const char *sweep_protocol_difference(const sweep_protocol *a, const sweep_protocol *b)
{
    json_t *first = protocol_to_json(json_object(), a),
           *second = protocol_to_json(json_object(), b);
    const char *differs = NULL;
    if (!json_equal(json_object_get(first, "channel"), json_object_get(second, "channel")))
        differs = "channel";
    if (!json_equal(json_object_get(first, "probability"), json_object_get(second, "probability")))
        differs = "probability";
    for (const tld_record_column *c = protocol_columns; c->name && !differs; c++)
        if (!json_equal(json_object_get(first, c->name), json_object_get(second, c->name)))
            differs = c->name;
    json_decref(first);
    json_decref(second);
    return differs;
}

static json_t *value_to_json(sweep_axis axis, const sweep_axis_value *v)
{
    const tld_points *points = &v->shape.points;
    switch (axis) {
    case SWEEP_AXIS_LAMBDA:
        return tld_json_exact(&v->lambda);
    case SWEEP_AXIS_METHOD:
        return json_string(v->name);
    case SWEEP_AXIS_SIDES:
        return tld_json_integers(v->sides.values, v->sides.count);
    case SWEEP_AXIS_SHAPE:
        if (v->shape.designed_distance)
            return json_pack("{ss si sI}", "label", v->shape.label, "m", points->m, "hyperbolic",
                             (json_int_t)v->shape.designed_distance);
        return json_pack("{ss ss* si so}", "label", v->shape.label, "family", v->shape.family, "m",
                         points->m, v->shape.is_set ? "monomials" : "vertices",
                         tld_json_integers(points->coords, points->count * points->m));
    default:
        return json_integer(v->integer);
    }
}

json_t *sweep_to_json(const sweep_grid *sweep)
{
    json_t *parameters = json_object();
    for (int axis = SWEEP_AXES - 1; axis >= 0; axis--) {
        json_t *values = json_array();
        for (size_t i = 0; i < sweep->counts[axis]; i++)
            json_array_append_new(values, value_to_json(axis, &sweep->values[axis][i]));
        json_object_set_new(parameters, sweep_axis_name(axis), values);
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

static const char *family_named(const char *name)
{
    static const char *const families[] = {"polygons", "staircases"};
    for (size_t i = 0; name && i < sizeof families / sizeof *families; i++)
        if (strcmp(name, families[i]) == 0)
            return families[i];
    return NULL;
}

static bool add_shape(sweep_grid *sweep, const json_t *json)
{
    bool is_set = json_object_get(json, "monomials");
    const json_t *coords = json_object_get(json, is_set ? "monomials" : "vertices");
    json_int_t m = json_integer_value(json_object_get(json, "m"));
    size_t size = json_array_size(coords);
    json_int_t designed = json_integer_value(json_object_get(json, "hyperbolic"));
    if (m < 1 || m > TLD_MAX_DIM || designed < 0 || (size == 0) != (designed > 0) || size % m != 0)
        return false;
    sweep_axis_value v = {
        .shape.points = {(int)m, size / m, program_allocate((size + 1) * sizeof(int64_t))}};
    v.shape.is_set = is_set || designed;
    v.shape.designed_distance = designed;
    v.shape.family = family_named(json_string_value(json_object_get(json, "family")));
    program_set_text(&v.shape.label, json_string_value(json_object_get(json, "label")));
    bool valid = (designed || read_integers(v.shape.points.coords, coords)) && v.shape.label;
    if (valid)
        sweep_add(sweep, SWEEP_AXIS_SHAPE, &v);
    free(v.shape.label);
    tld_points_clear(&v.shape.points);
    return valid;
}

static bool add_value(sweep_grid *sweep, sweep_axis axis, const json_t *json)
{
    sweep_axis_value v = {.integer = json_integer_value(json)};
    bool valid =
        v.integer > 0 && v.integer <= (axis == SWEEP_AXIS_R ? TLD_MAX_R : (int64_t)TLD_MAX_Q);
    if (axis == SWEEP_AXIS_SHAPE)
        return add_shape(sweep, json);
    if (axis == SWEEP_AXIS_LAMBDA) {
        v.lambda = (fmpq){-1, 1};
        valid = json_is_null(json) || sweep_exact_from_json(&v.lambda, json);
    } else if (axis == SWEEP_AXIS_METHOD) {
        valid = read_name(v.name, json);
    } else if (axis == SWEEP_AXIS_SIDES) {
        v.sides.count = json_array_size(json);
        valid = v.sides.count <= TLD_MAX_DIM && read_integers(v.sides.values, json);
    }
    if (valid)
        sweep_add(sweep, axis, &v);
    if (axis == SWEEP_AXIS_LAMBDA)
        fmpq_clear(&v.lambda);
    return valid;
}

/* Formats before 4 have none. */
static bool read_probabilities(tld_probabilities *list, const json_t *array)
{
    bool valid =
        !array || (json_is_array(array) && json_array_size(array) <= TLD_MAX_PROBABILITIES);
    while (valid && list->count < json_array_size(array)) {
        const json_t *json = json_array_get(array, list->count);
        valid =
            json_is_number(json) && json_number_value(json) >= 0 && json_number_value(json) <= 1;
        list->values[list->count++] = json_number_value(json);
    }
    return valid;
}

const char *sweep_from_json(sweep_grid *sweep, const json_t *parameters)
{
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++) {
        const json_t *values = json_object_get(parameters, sweep_axis_name(axis));
        bool valid = json_array_size(values) > 0;
        for (size_t i = 0; valid && i < json_array_size(values); i++)
            valid = add_value(sweep, axis, json_array_get(values, i));
        if (!valid)
            return sweep_axis_name(axis);
    }
    const json_t *channels = json_object_get(parameters, "channel");
    tld_names *names = &sweep->protocol.channels;
    while (names->count < TLD_MAX_NAMES &&
           read_name(names->names[names->count], json_array_get(channels, names->count)))
        names->count++;
    if (names->count == 0 || names->count < json_array_size(channels))
        return "channel";
    if (!read_probabilities(&sweep->protocol.probabilities,
                            json_object_get(parameters, "probability")))
        return "probability";
    sweep_record_init(&sweep->protocol, protocol_columns);
    return sweep_record_read(&sweep->protocol, parameters, protocol_columns);
}
