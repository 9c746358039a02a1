/* What a sweep is: a list of values for each axis, and how every point is measured. */
#ifndef SWEEP_SWEEP_H
#define SWEEP_SWEEP_H

#include <toricld/families.h>
#include <toricld/polytope.h>

#include "formats/read/values.h"
#include "formats/write/output.h"

#define SWEEP_MAX_POINTS 1000000
#define SWEEP_MAX_JOBS 65536

/* The fastest first. The points of one code follow each other. */
typedef enum {
    SWEEP_AXIS_R,
    SWEEP_AXIS_LAMBDA,
    SWEEP_AXIS_METHOD,
    SWEEP_AXIS_SIDES,
    SWEEP_AXIS_SHAPE,
    SWEEP_AXIS_Q,
    SWEEP_AXES
} sweep_axis;

typedef struct {
    size_t count; /* 0 for the whole torus or space */
    int64_t values[TLD_MAX_DIM];
} sweep_sides;

typedef union {
    int64_t integer;
    fmpq lambda; /* negative for the method's own */
    char name[32];
    sweep_sides sides;
    tld_member shape; /* by its points, not by a file */
} sweep_axis_value;

typedef struct {
    tld_names channels;
    tld_probabilities probabilities; /* at which each point gets its failure rate */
    bool affine, reduce, random_solution;
    int64_t distance; /* that the user vouches for, or -1 */
    int64_t trials;   /* with 0, only the bounds are computed */
    int64_t seed;
    int64_t budget;       /* the most estimated seconds for all trials of a point */
    bool worst_case;      /* each variant of the paper's algorithm gets its two sides */
    bool first_estimates; /* those of version 0.1, for a folder that began in format 1 */
} sweep_protocol;

/* A zeroed sweep has no values, and may be cleared. */
typedef struct {
    size_t counts[SWEEP_AXES], capacities[SWEEP_AXES];
    sweep_axis_value *values[SWEEP_AXES];
    sweep_protocol protocol;
} sweep_grid;

typedef struct {
    uint64_t q;
    const tld_member *shape;
    const sweep_sides *sides;
    const char *method; /* or a theorem */
    const fmpq *lambda; /* NULL for the method's own */
    int r;
    const sweep_protocol *protocol;
} sweep_point;

static inline bool sweep_decodes(const sweep_protocol *protocol)
{
    return protocol->trials > 0 || protocol->probabilities.count > 0;
}

void sweep_clear(sweep_grid *sweep);
/* Appends a copy of the value. */
void sweep_add(sweep_grid *sweep, sweep_axis axis, const sweep_axis_value *value);
bool sweep_axis_equal(sweep_axis axis, const sweep_axis_value *a, const sweep_axis_value *b);
const char *sweep_axis_name(sweep_axis axis);

/* The number of points of a grid, or one more than SWEEP_MAX_POINTS. */
size_t sweep_grid_size(const size_t counts[SWEEP_AXES]);
size_t sweep_points_per_code(const sweep_grid *sweep);
/* The place of a point on each axis. */
void sweep_places(size_t places[SWEEP_AXES], const sweep_grid *sweep, size_t index);
sweep_point sweep_point_at(const sweep_grid *sweep, size_t index);
/* A hash of all that a point's result depends on. */
int64_t sweep_point_key(const sweep_point *point);
/* As the options of a sweep that has only this point. */
void sweep_point_print(FILE *out, const sweep_point *point);

/* The family of a label: simplex:M, box, hyperbolic:M, the file of a list, or else other. */
void sweep_family_of(char *family, size_t size, const char *label);

/* The parameters of sweep.json. */
json_t *sweep_to_json(const sweep_grid *sweep);
/* Fills a zeroed sweep. Returns the first parameter that is missing or wrong, or NULL. */
const char *sweep_from_json(sweep_grid *sweep, const json_t *parameters);
/* The first part of the protocol that differs, or NULL. */
const char *sweep_protocol_difference(const sweep_protocol *a, const sweep_protocol *b);

#endif
