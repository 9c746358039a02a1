/* What a sweep is: a list of values for each axis, and how every point is measured. */
#ifndef CLI_SWEEP_H
#define CLI_SWEEP_H

#include <toricld/polytope.h>

#include "cli/write/output.h"

#define CLI_MAX_POINTS 1000000
#define CLI_MAX_JOBS 65536

/* The fastest first. The points of one code follow each other. */
typedef enum {
    CLI_AXIS_R,
    CLI_AXIS_LAMBDA,
    CLI_AXIS_METHOD,
    CLI_AXIS_SIDES,
    CLI_AXIS_SHAPE,
    CLI_AXIS_Q,
    CLI_AXES
} cli_axis;

typedef struct {
    size_t count; /* 0 for the whole torus or space */
    int64_t values[TLD_MAX_DIM];
} cli_sides;

/* A polytope is held by its vertices, and a set of monomials by all of them, not by a file. */
typedef struct {
    char *label;
    tld_points points;
    bool is_set;
    int64_t designed_distance; /* of a hyperbolic code, whose points depend on its box; or 0 */
    char family[16];           /* empty if the label tells it */
} cli_shape;

typedef union {
    int64_t integer;
    fmpq lambda; /* negative for the method's own */
    char name[32];
    cli_sides sides;
    cli_shape shape;
} cli_axis_value;

typedef struct {
    cli_names channels;
    bool affine, reduce, random_solution;
    int64_t distance; /* that the user vouches for, or -1 */
    int64_t trials;   /* with 0, only the bounds are computed */
    int64_t seed;
    int64_t budget;       /* the most estimated seconds for all trials of a point */
    bool first_estimates; /* those of version 0.1, for a folder that began in format 1 */
} cli_protocol;

/* A zeroed sweep has no values, and may be cleared. */
typedef struct {
    size_t counts[CLI_AXES], capacities[CLI_AXES];
    cli_axis_value *values[CLI_AXES];
    cli_protocol protocol;
} cli_sweep;

typedef struct {
    uint64_t q;
    const cli_shape *shape;
    const cli_sides *sides;
    const char *method; /* or a theorem */
    const fmpq *lambda; /* NULL for the method's own */
    int r;
    const cli_protocol *protocol;
} cli_point;

void cli_sweep_clear(cli_sweep *sweep);
/* Appends a copy of the value. */
void cli_sweep_add(cli_sweep *sweep, cli_axis axis, const cli_axis_value *value);
bool cli_axis_equal(cli_axis axis, const cli_axis_value *a, const cli_axis_value *b);
const char *cli_axis_name(cli_axis axis);

/* The number of points of a grid, or one more than CLI_MAX_POINTS. */
size_t cli_grid_size(const size_t counts[CLI_AXES]);
size_t cli_points_per_code(const cli_sweep *sweep);
/* The place of a point on each axis. */
void cli_sweep_places(size_t places[CLI_AXES], const cli_sweep *sweep, size_t index);
cli_point cli_sweep_point(const cli_sweep *sweep, size_t index);
/* A hash of all that a point's result depends on. */
int64_t cli_point_key(const cli_point *point);
/* As the options of a sweep that has only this point. */
void cli_point_print(FILE *out, const cli_point *point);

/* The family of a label: simplex:M, box, hyperbolic:M, the file of a list, or else other. */
void cli_family_of(char *family, size_t size, const char *label);

/* The parameters of sweep.json. */
json_t *cli_sweep_to_json(const cli_sweep *sweep);
/* Fills a zeroed sweep. Returns the first parameter that is missing or wrong, or NULL. */
const char *cli_sweep_from_json(cli_sweep *sweep, const json_t *parameters);
/* The first part of the protocol that differs, or NULL. */
const char *cli_protocol_difference(const cli_protocol *a, const cli_protocol *b);

/* Fills a zeroed sweep from the command line. */
tld_status cli_sweep_from_args(cli_sweep *sweep, const cli_args *args, tld_error *err);
/* The list of --channel, by default random and lines, with each name checked. */
tld_status cli_channels_option(cli_names *names, const cli_args *args, const char *fallback,
                               tld_error *err);

#endif
