#include "cli/sweep/batch.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/machine.h"
#include "base/memory.h"
#include "cli/config.h"
#include "cli/sweep/estimate.h"
#include "cli/sweep/point.h"

/* In estimated seconds. Starting a batch takes a twentieth of the least. */
#define LEAST_BATCH 0.25
#define MOST_BATCH 30
#define BATCHES_PER_JOB 8
#define MOST_POINTS 5000

/* The line holds the sweep of one code, and the indices of its points in the whole sweep. */
static void write_line(FILE *out, const cli_sweep *sweep, json_t *indices, cli_sharing sharing)
{
    size_t places[CLI_AXES];
    cli_sweep part = *sweep;
    cli_sweep_places(places, sweep, json_integer_value(json_array_get(indices, 0)));
    for (cli_axis axis = CLI_AXIS_SIDES; axis < CLI_AXES; axis++) {
        part.values[axis] += places[axis];
        part.counts[axis] = 1;
    }
    json_t *line = json_pack("{ss sI sI so sO}", "version", TORICLD_VERSION, "mebibytes",
                             (json_int_t)sharing.mebibytes, "jobs", (json_int_t)sharing.jobs,
                             "parameters", cli_sweep_to_json(&part), "points", indices);
    cli_print(out, line, CLI_JSON);
    json_decref(line);
    json_array_clear(indices);
}

size_t *cli_batches_write(FILE *out, const cli_sweep *sweep, const bool *wanted, size_t jobs,
                          cli_sharing sharing)
{
    size_t size = cli_grid_size(sweep->counts), per_code = cli_points_per_code(sweep), points = 0;
    double *seconds = cli_allocate(size * sizeof *seconds), total = 0, load = 0;
    for (size_t i = 0; i < size; i++) {
        cli_point point = cli_sweep_point(sweep, i);
        total += seconds[i] = wanted[i] ? cli_rough_seconds(&point) : 0;
    }
    double target = fmin(fmax(total / (double)(BATCHES_PER_JOB * jobs), LEAST_BATCH), MOST_BATCH);
    json_t *indices = json_array();
    size_t *starts = cli_allocate((size + 1) * sizeof *starts), batches = 0;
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

static tld_status run_points(FILE *out, const cli_sweep *sweep, const json_t *line, tld_error *err)
{
    const json_t *indices = json_object_get(line, "points");
    cli_subject subject = {0};
    tld_status status = TLD_OK;
    if (sweep->protocol.trials > 0)
        subject.solve.memory_limit = share_of_memory(line);
    for (size_t i = 0; status == TLD_OK && i < json_array_size(indices); i++) {
        size_t index = json_integer_value(json_array_get(indices, i));
        cli_point point = cli_sweep_point(sweep, index % cli_points_per_code(sweep));
        cli_result result;
        cli_result_init(&result, &point);
        status = cli_point_run(&result, &subject, &point, err);
        json_t *json = cli_result_to_json(&result, &point, index);
        if (status == TLD_OK)
            cli_print(out, json, CLI_JSON);
        if (status == TLD_OK && fflush(out) != 0)
            status = TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot hand back a result");
        json_decref(json);
        cli_result_clear(&result);
    }
    cli_code_clear(&subject.named);
    return status;
}

static tld_status run_line(FILE *out, const char *text, tld_error *err)
{
    json_t *line = json_loads(text, 0, NULL);
    const char *version = json_string_value(json_object_get(line, "version"));
    cli_sweep sweep = {0};
    tld_status status;
    if (version && strcmp(version, TORICLD_VERSION) != 0)
        status = TLD_FAIL(err, TLD_ERROR_INPUT,
                          "the sweep runs version %.20s, but this is " TORICLD_VERSION, version);
    else if (!version || cli_sweep_from_json(&sweep, json_object_get(line, "parameters")))
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "these are not points of a sweep");
    else
        status = run_points(out, &sweep, line, err);
    cli_sweep_clear(&sweep);
    json_decref(line);
    return status;
}

tld_status cli_batch_run(FILE *in, FILE *out, tld_error *err)
{
    char *text = NULL;
    tld_status status = TLD_OK;
    for (size_t room = 0; status == TLD_OK && getline(&text, &room, in) > 0;)
        if (text[0] != '\n')
            status = run_line(out, text, err);
    free(text);
    return status;
}
