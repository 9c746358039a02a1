#include "sweep/batch.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/config.h"
#include "base/machine.h"
#include "base/memory.h"
#include "base/program/memory.h"
#include "sweep/estimate.h"
#include "sweep/point.h"

/* In estimated seconds. Starting a batch takes a twentieth of the least. */
#define LEAST_BATCH 0.25
#define MOST_BATCH 30
#define BATCHES_PER_JOB 8
#define MOST_POINTS 5000

/* The line holds the sweep of one code, and the indices of its points in the whole sweep. */
static void write_line(FILE *out, const sweep_grid *sweep, json_t *indices, sweep_sharing sharing)
{
    size_t places[SWEEP_AXES];
    sweep_grid part = *sweep;
    sweep_places(places, sweep, json_integer_value(json_array_get(indices, 0)));
    for (sweep_axis axis = SWEEP_AXIS_SIDES; axis < SWEEP_AXES; axis++) {
        part.values[axis] += places[axis];
        part.counts[axis] = 1;
    }
    json_t *line = json_pack("{ss sI sI so sO}", "version", TORICLD_VERSION, "mebibytes",
                             (json_int_t)sharing.mebibytes, "jobs", (json_int_t)sharing.jobs,
                             "parameters", sweep_to_json(&part), "points", indices);
    tld_print(out, line, TLD_AS_JSON);
    json_decref(line);
    json_array_clear(indices);
}

size_t *sweep_batches_write(FILE *out, const sweep_grid *sweep, const bool *wanted, size_t jobs,
                            sweep_sharing sharing)
{
    size_t size = sweep_grid_size(sweep->counts), per_code = sweep_points_per_code(sweep),
           points = 0;
    double *seconds = program_allocate(size * sizeof *seconds), total = 0, load = 0;
    for (size_t i = 0; i < size; i++) {
        sweep_point point = sweep_point_at(sweep, i);
        total += seconds[i] = wanted[i] ? sweep_rough_seconds(&point) : 0;
    }
    double target = fmin(fmax(total / (double)(BATCHES_PER_JOB * jobs), LEAST_BATCH), MOST_BATCH);
    json_t *indices = json_array();
    size_t *starts = program_allocate((size + 1) * sizeof *starts), batches = 0;
    for (size_t i = 0; i < size; i++) {
        if (wanted[i])
            json_array_append_new(indices, json_integer((json_int_t)i));
        points += wanted[i];
        load += seconds[i];
        bool full = i + 1 == size || load + seconds[i + 1] > target || points == MOST_POINTS;
        if ((full || (i + 1) % per_code == 0) && json_array_size(indices) > 0)
            write_line(out, sweep, indices, sharing);
        if (full && points > 0) {
            fputc('\n', out);
            starts[++batches] = i + 1;
            points = 0;
            load = 0;
        }
    }
    json_decref(indices);
    free(seconds);
    return starts;
}

static size_t share_of_memory(const json_t *line)
{
    double mebibytes = json_number_value(json_object_get(line, "mebibytes")),
           jobs = json_number_value(json_object_get(line, "jobs"));
    return (size_t)((mebibytes > 0 ? mebibytes * 1024 * 1024 : tld_usable_bytes()) /
                    (jobs > 0 ? jobs : tld_machine_cores()));
}

static tld_status run_points(FILE *out, const sweep_grid *sweep, const json_t *line, tld_error *err)
{
    const json_t *indices = json_object_get(line, "points");
    sweep_subject subject = {0};
    tld_status status = TLD_OK;
    if (sweep_decodes(&sweep->protocol))
        subject.solve.memory_limit = share_of_memory(line);
    for (size_t i = 0; status == TLD_OK && i < json_array_size(indices); i++) {
        size_t index = json_integer_value(json_array_get(indices, i));
        sweep_point point = sweep_point_at(sweep, index % sweep_points_per_code(sweep));
        sweep_result result;
        sweep_result_init(&result, &point);
        status = sweep_point_run(&result, &subject, &point, err);
        json_t *json = sweep_result_to_json(&result, &point, index);
        if (status == TLD_OK)
            tld_print(out, json, TLD_AS_JSON);
        if (status == TLD_OK && fflush(out) != 0)
            status = TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot hand back a result");
        json_decref(json);
        sweep_result_clear(&result);
    }
    tld_study_free(subject.study);
    return status;
}

static tld_status run_line(FILE *out, const char *text, tld_error *err)
{
    json_t *line = json_loads(text, 0, NULL);
    const char *version = json_string_value(json_object_get(line, "version"));
    sweep_grid sweep = {0};
    tld_status status;
    if (version && strcmp(version, TORICLD_VERSION) != 0)
        status = TLD_FAIL(err, TLD_ERROR_INPUT,
                          "the sweep runs version %.20s, but this is " TORICLD_VERSION, version);
    else if (!version || sweep_from_json(&sweep, json_object_get(line, "parameters")))
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "these are not points of a sweep");
    else
        status = run_points(out, &sweep, line, err);
    sweep_clear(&sweep);
    json_decref(line);
    return status;
}

tld_status sweep_batch_run(FILE *in, FILE *out, tld_error *err)
{
    char *text = NULL;
    tld_status status = TLD_OK;
    for (size_t room = 0; status == TLD_OK && getline(&text, &room, in) > 0;)
        if (text[0] != '\n')
            status = run_line(out, text, err);
    free(text);
    return status;
}
