/* Handing batches to GNU parallel, and storing what comes back. */
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/machine.h"
#include "cli/read/lines.h"
#include "cli/sweep/batch.h"
#include "cli/write/files.h"
#include "cli/write/meter.h"
#include "cli/write/process.h"

/* The meter is shown again after this long without a result. */
#define METER_MILLISECONDS 250

/* The cores that another machine is taken to have, to size the batches. */
#define REMOTE_CORES 16

static tld_status start_script(pid_t *child, const cli_args *args, int64_t jobs,
                               const int streams[3], tld_error *err)
{
    char script[PATH_MAX], self[PATH_MAX], jobs_text[32] = "100%";
    TLD_TRY(cli_data_path(script, "scripts/sweep", err));
    TLD_TRY(cli_program_path(self, err));
    if (jobs)
        snprintf(jobs_text, sizeof jobs_text, "%d", (int)jobs);
    const char *program = cli_value(args, "program");
    const char *argv[2 * CLI_MAX_GIVEN + 6] = {"bash", script, program ? program : self, "--jobs",
                                               jobs_text};
    for (size_t i = 0, next = 5; i < args->count; i++)
        if (strcmp(args->given[i].name, "sshlogin") == 0) {
            argv[next++] = "--sshlogin";
            argv[next++] = args->given[i].value;
        }
    return cli_spawn(child, argv, NULL, streams, err);
}

/* A line that is cut short is no result, and leaves its point missing. */
static tld_status store_line(const cli_folder *folder, bool *short_of_memory, const char *line,
                             tld_error *err)
{
    json_t *json = json_loads(line, 0, NULL);
    size_t index = json_integer_value(json_object_get(json, "index"));
    tld_status status = TLD_OK;
    if (index < cli_grid_size(folder->asked->counts)) {
        cli_point point = cli_sweep_point(folder->asked, index);
        cli_result result;
        cli_result_init(&result, &point);
        if (cli_result_from_json(&result, json, &point, index, NULL) == TLD_OK) {
            status = cli_folder_store(folder, index, &result, err);
            short_of_memory[index] = result.short_of_memory;
        }
        cli_result_clear(&result);
    }
    json_decref(json);
    return status;
}

static tld_status receive(const cli_folder *folder, bool *wanted, FILE *results, tld_error *err)
{
    size_t pending = 0, size = cli_grid_size(folder->asked->counts);
    for (size_t i = 0; i < size; i++) {
        pending += wanted[i];
        wanted[i] = false;
    }
    cli_lines lines = {.path = "the results", .file = fileno(results)};
    tld_status status = TLD_OK;
    for (size_t done = 0; status == TLD_OK && !(lines.ended && lines.start == lines.end);) {
        char *line;
        status = cli_lines_next(&line, &lines, METER_MILLISECONDS, err);
        if (line)
            status = store_line(folder, wanted, line, err);
        done += line != NULL;
        free(line);
        cli_meter_count("points", (double)done / (double)pending);
    }
    free(lines.bytes);
    cli_meter_clear();
    return status;
}

static tld_status run_batches(const cli_folder *folder, bool *wanted, FILE *batches, int64_t jobs,
                              const cli_args *args, tld_error *err)
{
    int ends[2];
    pid_t child = 0;
    if (fflush(batches) != 0 || ferror(batches) || fseek(batches, 0, SEEK_SET) != 0 ||
        pipe2(ends, O_CLOEXEC) != 0)
        return cli_cannot("list", "the points", err);
    FILE *results = cli_or_exit(fdopen(ends[0], "r"));
    tld_status status =
        start_script(&child, args, jobs, (int[]){fileno(batches), ends[1], -1}, err);
    close(ends[1]);
    if (status == TLD_OK)
        status = receive(folder, wanted, results, err);
    if (status == TLD_OK)
        status = cli_wait(child, "a point of the sweep, or GNU parallel,", err);
    else if (child > 0)
        cli_stop(child);
    fclose(results);
    return status;
}

tld_status cli_dispatch(const cli_folder *folder, bool *wanted, bool alone, const cli_args *args,
                        tld_error *err)
{
    size_t machines = 0;
    for (size_t i = 0; i < args->count; i++)
        machines += strcmp(args->given[i].name, "sshlogin") == 0;
    cli_sharing sharing = {.jobs = machines ? 0 : tld_machine_cores()};
    TLD_TRY(cli_integer(&sharing.jobs, args, "jobs", 1, 65536, err));
    TLD_TRY(cli_integer(&sharing.mebibytes, args, "memory", 1, INT32_MAX, err));
    if (alone && sharing.jobs == 1)
        return TLD_OK; /* they were alone already */
    sharing.jobs = alone ? 1 : sharing.jobs;

    FILE *batches = tmpfile();
    if (!batches)
        return cli_cannot("list", "the points", err);
    cli_batches_write(batches, folder->asked, wanted,
                      FLINT_MAX(1, machines) * (sharing.jobs ? sharing.jobs : REMOTE_CORES),
                      sharing);
    tld_status status = run_batches(folder, wanted, batches, sharing.jobs, args, err);
    fclose(batches);
    return status;
}
