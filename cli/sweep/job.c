/* The points of a sweep as jobs for other processes. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "cli/config.h"
#include "cli/sweep/point.h"
#include "cli/sweep/sweep.h"

/* The fastest first. */
static const char *const axes[] = {"r", "method", "polytope", "q", NULL};

size_t cli_sweep_size(json_t *parameters)
{
    size_t size = 1;
    for (const char *const *axis = axes; *axis; axis++)
        size *= json_array_size(json_object_get(parameters, *axis));
    return size;
}

json_t *cli_sweep_job(json_t *parameters, size_t index)
{
    json_t *job = json_copy(parameters);
    json_object_update_new(
        job, json_pack("{sI ss}", "index", (json_int_t)index, "version", TORICLD_VERSION));
    for (const char *const *axis = axes; *axis; axis++) {
        json_t *values = json_object_get(parameters, *axis);
        json_object_set(job, *axis, json_array_get(values, index % json_array_size(values)));
        index /= json_array_size(values);
    }
    return job;
}

static json_int_t integer(json_t *object, const char *key)
{
    return json_integer_value(json_object_get(object, key));
}

static tld_status make_polytope(tld_polytope **P, json_t *description, tld_error *err)
{
    json_t *vertices = json_object_get(description, "vertices");
    int m = (int)FLINT_MAX(1, integer(description, "m"));
    int64_t *coords = tld_allocate(json_array_size(vertices), sizeof *coords);
    if (!coords)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < json_array_size(vertices); i++)
        coords[i] = json_integer_value(json_array_get(vertices, i));
    tld_status status =
        tld_polytope_from_points(P, &(tld_points){m, json_array_size(vertices) / m, coords}, err);
    free(coords);
    return status;
}

static tld_status make_setting(tld_setting **setting, json_t *job, tld_error *err)
{
    tld_polytope *P = NULL;
    TLD_TRY(make_polytope(&P, json_object_get(job, "polytope"), err));
    json_t *given = json_object_get(job, "sides");
    size_t m = tld_polytope_ambient(P), count = json_array_size(given);
    int64_t sides[TLD_MAX_DIM];
    for (size_t j = 0; j < m; j++)
        sides[j] = json_integer_value(json_array_get(given, j));
    tld_domain box;
    tld_domain_init(&box);
    tld_status status =
        count && count != m
            ? TLD_FAIL(err, TLD_ERROR_INPUT, "--sides does not have one value for each coordinate")
            : tld_domain_box(&box, integer(job, "q"), (int)m, count ? sides : NULL,
                             json_is_true(json_object_get(job, "affine")), err);
    if (status == TLD_OK)
        status = tld_setting_new(setting, P, &box, err);
    tld_domain_clear(&box);
    tld_polytope_free(P);
    return status;
}

tld_status cli_sweep_run_job(json_t **result, json_t *job, tld_error *err)
{
    cli_point point = {.budget = (double)integer(job, "budget")};
    const char *version;
    json_t *channels;
    if (json_unpack(job, "{ss ss si so s{ss}}", "version", &version, "method", &point.method, "r",
                    &point.r, "channel", &channels, "polytope", "label", &point.label) != 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "this is not a point of a sweep");
    if (strcmp(version, TORICLD_VERSION) != 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the sweep runs version %.20s, but this is " TORICLD_VERSION, version);
    cli_names *names = &point.channels;
    for (const char *name; names->count < sizeof names->names / sizeof names->names[0] &&
                           (name = json_string_value(json_array_get(channels, names->count)));)
        snprintf(names->names[names->count++], sizeof names->names[0], "%s", name);
    point.experiment.trials = integer(job, "trials");
    point.experiment.seed = integer(job, "seed");
    point.experiment.solve.random_solution = json_is_true(json_object_get(job, "random_solution"));

    tld_setting *setting = NULL;
    tld_status status = make_setting(&setting, job, err);
    point.setting = setting;
    if (status == TLD_OK) {
        status = cli_point_run(result, &point, err);
    } else if (status == TLD_ERROR_INPUT || status == TLD_ERROR_LIMIT) {
        *result =
            cli_point_skipped(integer(job, "q"), point.label, point.method, point.r, err->message);
        status = TLD_OK;
    }
    if (status == TLD_OK)
        json_object_update_new(*result, json_pack("{sI ss}", "index", integer(job, "index"),
                                                  "version", TORICLD_VERSION));
    tld_setting_free(setting);
    return status;
}
