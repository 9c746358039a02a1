#include "sweep/sweep.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/program/memory.h"
#include "base/program/process.h"
#include "base/random.h"
#include "formats/write/record.h"

const char *sweep_axis_name(sweep_axis axis)
{
    static const char *const names[] = {"r", "lambda", "method", "sides", "polytope", "q"};
    return names[axis];
}

void sweep_clear(sweep_grid *sweep)
{
    for (size_t i = 0; i < sweep->counts[SWEEP_AXIS_LAMBDA]; i++)
        fmpq_clear(&sweep->values[SWEEP_AXIS_LAMBDA][i].lambda);
    for (size_t i = 0; i < sweep->counts[SWEEP_AXIS_SHAPE]; i++) {
        free(sweep->values[SWEEP_AXIS_SHAPE][i].shape.label);
        tld_points_clear(&sweep->values[SWEEP_AXIS_SHAPE][i].shape.points);
    }
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++)
        free(sweep->values[axis]);
    *sweep = (sweep_grid){0};
}

static size_t shape_bytes(const tld_member *shape)
{
    return shape->points.count * shape->points.m * sizeof(int64_t);
}

void sweep_add(sweep_grid *sweep, sweep_axis axis, const sweep_axis_value *value)
{
    sweep->values[axis] = program_or_exit(tld_reserve(sweep->values[axis], &sweep->capacities[axis],
                                                      sweep->counts[axis] + 1, sizeof *value));
    sweep_axis_value *copy = &sweep->values[axis][sweep->counts[axis]++];
    *copy = *value;
    if (axis == SWEEP_AXIS_LAMBDA) {
        fmpq_init(&copy->lambda);
        fmpq_set(&copy->lambda, &value->lambda);
    } else if (axis == SWEEP_AXIS_SHAPE) {
        size_t bytes = shape_bytes(&value->shape);
        json_t *label = tld_json_text(value->shape.label); /* as it will be stored */
        copy->shape.label = NULL;
        program_set_text(&copy->shape.label, json_string_value(label));
        copy->shape.points.coords = program_allocate(bytes + 1);
        if (bytes > 0)
            memcpy(copy->shape.points.coords, value->shape.points.coords, bytes);
        json_decref(label);
    }
}

bool sweep_axis_equal(sweep_axis axis, const sweep_axis_value *a, const sweep_axis_value *b)
{
    switch (axis) {
    case SWEEP_AXIS_LAMBDA:
        return fmpq_equal(&a->lambda, &b->lambda);
    case SWEEP_AXIS_METHOD:
        return strcmp(a->name, b->name) == 0;
    case SWEEP_AXIS_SIDES:
        return a->sides.count == b->sides.count &&
               memcmp(a->sides.values, b->sides.values, a->sides.count * sizeof(int64_t)) == 0;
    case SWEEP_AXIS_SHAPE:
        return strcmp(a->shape.label, b->shape.label) == 0 && a->shape.is_set == b->shape.is_set &&
               a->shape.designed_distance == b->shape.designed_distance &&
               a->shape.points.m == b->shape.points.m &&
               a->shape.points.count == b->shape.points.count &&
               memcmp(a->shape.points.coords, b->shape.points.coords, shape_bytes(&a->shape)) == 0;
    default:
        return a->integer == b->integer;
    }
}

size_t sweep_grid_size(const size_t counts[SWEEP_AXES])
{
    size_t size = 1;
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++)
        size = FLINT_MIN(size * counts[axis], SWEEP_MAX_POINTS + 1);
    return size;
}

size_t sweep_points_per_code(const sweep_grid *sweep)
{
    return sweep->counts[SWEEP_AXIS_R] * sweep->counts[SWEEP_AXIS_LAMBDA] *
           sweep->counts[SWEEP_AXIS_METHOD];
}

void sweep_places(size_t places[SWEEP_AXES], const sweep_grid *sweep, size_t index)
{
    for (sweep_axis axis = 0; axis < SWEEP_AXES; index /= sweep->counts[axis++])
        places[axis] = index % sweep->counts[axis];
}

sweep_point sweep_point_at(const sweep_grid *sweep, size_t index)
{
    size_t places[SWEEP_AXES];
    const sweep_axis_value *at[SWEEP_AXES];
    sweep_places(places, sweep, index);
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++)
        at[axis] = &sweep->values[axis][places[axis]];
    const fmpq *lambda = &at[SWEEP_AXIS_LAMBDA]->lambda;
    return (sweep_point){.q = at[SWEEP_AXIS_Q]->integer,
                         .shape = &at[SWEEP_AXIS_SHAPE]->shape,
                         .sides = &at[SWEEP_AXIS_SIDES]->sides,
                         .method = at[SWEEP_AXIS_METHOD]->name,
                         .lambda = fmpq_sgn(lambda) < 0 ? NULL : lambda,
                         .r = (int)at[SWEEP_AXIS_R]->integer,
                         .protocol = &sweep->protocol};
}

static uint64_t hash_integers(uint64_t hash, const int64_t *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        hash = tld_seed_derive(hash, values[i]);
    return tld_seed_derive(hash, count);
}

static uint64_t hash_text(uint64_t hash, const char *text)
{
    for (; *text; text++)
        hash = tld_seed_derive(hash, (unsigned char)*text);
    return hash;
}

int64_t sweep_point_key(const sweep_point *point)
{
    const sweep_protocol *p = point->protocol;
    const tld_points *shape = &point->shape->points;
    int64_t numbers[] = {point->r,  p->affine, p->random_solution, p->trials,           p->seed,
                         p->budget, p->reduce, p->distance,        point->shape->is_set};
    uint64_t hash = hash_integers(point->q, numbers, sizeof numbers / sizeof numbers[0]);
    hash = hash_integers(hash, shape->coords, shape->count * shape->m);
    if (point->shape->designed_distance)
        hash = hash_integers(hash, (int64_t[]){shape->m, point->shape->designed_distance}, 2);
    hash = hash_integers(hash, point->sides->values, point->sides->count);
    hash = hash_text(hash, point->method);
    for (size_t c = 0; c < p->channels.count; c++)
        hash = hash_text(hash, p->channels.names[c]);
    for (size_t i = 0; i < p->probabilities.count; i++) {
        char text[32];
        snprintf(text, sizeof text, "%.10g,", p->probabilities.values[i]);
        hash = hash_text(hash, text);
    }
    if (p->worst_case)
        hash = hash_text(hash, "worst case");
    if (point->lambda)
        hash = tld_seed_derive(hash ^ fmpz_fdiv_ui(fmpq_numref(point->lambda), UWORD_MAX),
                               fmpz_fdiv_ui(fmpq_denref(point->lambda), UWORD_MAX));
    return (int64_t)(hash >> 12); /* exact in every reader of JSON */
}

void sweep_point_print(FILE *out, const sweep_point *point)
{
    fprintf(out, "--q %" PRIu64 " --%s ", point->q,
            point->shape->is_set ? "monomials" : "polytope");
    program_print_argument(out, point->shape->label);
    for (size_t j = 0; j < point->sides->count; j++)
        fprintf(out, "%s%" PRId64, j ? "," : " --sides ", point->sides->values[j]);
    fprintf(out, " --method %s --r %d", point->method, point->r);
    if (point->lambda) {
        fputs(" --lambda ", out);
        fmpq_fprint(out, point->lambda);
    }
}

void sweep_family_of(char *family, size_t size, const char *label)
{
    const char *mark = strrchr(label, '#');
    int length = 0;
    size_t digits = strspn(label, "0123456789");
    if (digits > 0 && label[digits] == '*') {
        snprintf(family, size, "D%s", label + digits);
        return;
    }
    if (strncmp(label, "simplex:", 8) == 0 || strncmp(label, "hyperbolic:", 11) == 0)
        length = (int)strcspn(label, ",");
    else if (strncmp(label, "box:", 4) == 0 || strncmp(label, "cyclic:", 7) == 0)
        length = (int)strcspn(label, ":");
    else if (mark && mark[1] && !mark[1 + strspn(mark + 1, "0123456789")])
        length = (int)(mark - label);
    snprintf(family, size, "%.*s%s", length, label, length ? "" : "other");
}
