#include "cli/sweep/dispatch.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/machine.h"
#include "cli/read/lines.h"
#include "cli/sweep/batch.h"
#include "cli/sweep/machines.h"
#include "cli/sweep/stored.h"
#include "cli/write/files.h"
#include "cli/write/meter.h"
#include "cli/write/process.h"

/* The meter is shown again after this long without a result. */
#define METER_MILLISECONDS 250
/* The cores that another machine is taken to have, to size the batches. */
#define REMOTE_CORES 16
/* After so many dead workers, no further round is begun. */
#define MOST_DEATHS 10

typedef struct {
    const cli_folder *folder;
    const char *program;
    cli_machines machines;
    cli_sharing sharing;
    size_t size, pending, deaths;
    bool *wanted, *short_of_memory;
} job;

static tld_status start_script(pid_t *child, const job *j, FILE *log, const int streams[3],
                               tld_error *err)
{
    char script[PATH_MAX], jobs[32] = "100%", log_path[32];
    TLD_TRY(cli_data_path(script, "scripts/sweep", err));
    if (j->sharing.jobs)
        snprintf(jobs, sizeof jobs, "%d", (int)j->sharing.jobs);
    snprintf(log_path, sizeof log_path, "/dev/fd/%d", fileno(log));
    const char *start[] = {"bash", script, j->program, "--jobs", jobs, "--joblog", log_path};
    const char **argv =
        (const char **)cli_allocate(sizeof start + (2 * j->machines.count + 1) * sizeof *argv);
    memcpy((void *)argv, (const void *)start, sizeof start);
    for (size_t i = 0, next = sizeof start / sizeof *start;
         j->machines.named && i < j->machines.count; i++) {
        argv[next++] = "--sshlogin";
        argv[next++] = j->machines.logins[i];
    }
    tld_status status = cli_spawn(child, argv, NULL, streams, err);
    free((void *)argv);
    return status;
}

/* A line that is cut short is no result, and leaves its point wanted. */
static tld_status store_line(job *j, const char *line, tld_error *err)
{
    json_t *json = json_loads(line, 0, NULL);
    size_t index = json_integer_value(json_object_get(json, "index"));
    tld_status status = TLD_OK;
    if (index < j->size && j->wanted[index]) {
        cli_point point = cli_sweep_point(j->folder->asked, index);
        cli_result result;
        cli_result_init(&result, &point);
        if (cli_result_from_json(&result, json, &point, index, NULL) == TLD_OK) {
            status = cli_stored_add(j->folder, index, &result, err);
            j->short_of_memory[index] = result.short_of_memory;
            j->wanted[index] = false;
            j->pending--;
        }
        cli_result_clear(&result);
    }
    json_decref(json);
    return status;
}

static tld_status receive(job *j, int results, tld_error *err)
{
    size_t all = j->pending;
    cli_lines lines = {.path = "the results", .file = results};
    tld_status status = TLD_OK;
    while (status == TLD_OK && !(lines.ended && lines.start == lines.end)) {
        char *line;
        status = cli_lines_next(&line, &lines, METER_MILLISECONDS, err);
        if (line)
            status = store_line(j, line, err);
        free(line);
        cli_meter_count("points", (double)(all - j->pending) / (double)all);
    }
    free(lines.bytes);
    cli_meter_clear();
    return status;
}

/* GNU parallel fails if any job does, and its log tells more. */
static tld_status run_batches(job *j, FILE *batches, FILE *log, tld_error *err)
{
    int ends[2];
    pid_t child = 0;
    if (fflush(batches) != 0 || ferror(batches) || fseek(batches, 0, SEEK_SET) != 0 ||
        pipe2(ends, O_CLOEXEC) != 0)
        return cli_cannot("list", "the points", err);
    tld_status status = start_script(&child, j, log, (int[]){fileno(batches), ends[1], -1}, err);
    close(ends[1]);
    if (status == TLD_OK)
        status = receive(j, ends[0], err);
    if (status == TLD_OK)
        cli_wait(child, "", NULL);
    else if (child > 0)
        cli_stop(child);
    close(ends[0]);
    return status;
}

/* A worker answers in order, so it died at the first point of its batch that is still wanted. */
static void pass_over(job *j, const cli_failure *failure, size_t first, size_t end)
{
    const bool *found = memchr(j->wanted + first, true, end - first);
    if (!found)
        return;
    cli_point point = cli_sweep_point(j->folder->asked, (size_t)(found - j->wanted));
    j->wanted[found - j->wanted] = false;
    j->pending--;
    j->deaths++;
    fputs("A worker", stderr);
    if (j->machines.named)
        fprintf(stderr, " on '%s'", failure->host);
    if (failure->signal)
        fprintf(stderr, " was killed by signal %d (SIG%s)", failure->signal,
                sigabbrev_np(failure->signal) ? sigabbrev_np(failure->signal) : "RT");
    else
        fprintf(stderr, " ended with status %d", failure->status);
    fputs(" at the point ", stderr);
    cli_point_print(stderr, &point);
    fputc('\n', stderr);
}

/* Fails unless all points are done, or the log gives a reason that the next round avoids. */
static tld_status read_log(job *j, FILE *log, const size_t *starts, tld_error *err)
{
    size_t deaths = j->deaths, machines = j->machines.count;
    cli_failure failure;
    char unknown[sizeof failure.host + 32] = "GNU parallel";
    rewind(log);
    while (cli_next_failure(&failure, log)) {
        if (cli_blames_machine(&failure) && !cli_machines_drop(&j->machines, &failure))
            snprintf(unknown, sizeof unknown, "the machine '%s'", failure.host);
        else if (!cli_blames_machine(&failure) && failure.batch < j->size &&
                 starts[failure.batch] < starts[failure.batch + 1])
            pass_over(j, &failure, starts[failure.batch], starts[failure.batch + 1]);
    }
    bool explained = j->deaths > deaths || j->machines.count < machines;
    if (j->pending > 0 && (!explained || j->machines.count == 0))
        return TLD_FAIL(err, TLD_ERROR_SYSTEM,
                        "%s failed, and %zu points are left; the same command goes on with them",
                        explained ? "every machine" : unknown, j->pending + j->deaths);
    if (j->pending > 0 && j->machines.count < machines)
        fprintf(stderr, "%zu points go to the other machines\n", j->pending);
    return TLD_OK;
}

static tld_status run_round(job *j, tld_error *err)
{
    FILE *batches = tmpfile(), *log = tmpfile();
    tld_status status = batches && log ? TLD_OK : cli_cannot("list", "the points", err);
    size_t *starts = NULL;
    if (status == TLD_OK) {
        size_t jobs = j->machines.count * (j->sharing.jobs ? j->sharing.jobs : REMOTE_CORES);
        starts = cli_batches_write(batches, j->folder->asked, j->wanted, jobs, j->sharing);
        status = run_batches(j, batches, log, err);
    }
    if (status == TLD_OK)
        status = read_log(j, log, starts, err);
    free(starts);
    if (batches)
        fclose(batches);
    if (log)
        fclose(log);
    return status;
}

static tld_status run_rounds(job *j, tld_error *err)
{
    j->pending = 0;
    for (size_t i = 0; i < j->size; i++)
        j->pending += j->wanted[i];
    while (j->pending > 0 && j->machines.count > 0 && j->deaths < MOST_DEATHS)
        TLD_TRY(run_round(j, err));
    return TLD_OK;
}

static tld_status run_all(job *j, const cli_args *args, tld_error *err)
{
    j->sharing.jobs = j->machines.named ? 0 : tld_machine_cores();
    TLD_TRY(cli_integer(&j->sharing.jobs, args, "jobs", 1, CLI_MAX_JOBS, err));
    TLD_TRY(cli_integer(&j->sharing.mebibytes, args, "memory", 1, INT32_MAX, err));
    TLD_TRY(run_rounds(j, err));
    /* So that the number of jobs changes no result, what was short of memory runs alone. */
    if (j->sharing.jobs != 1 && j->pending == 0) {
        j->sharing.jobs = 1;
        memcpy(j->wanted, j->short_of_memory, j->size);
        TLD_TRY(run_rounds(j, err));
    }
    if (j->deaths == 0)
        return TLD_OK;
    return TLD_FAIL(
        err, TLD_ERROR_SYSTEM,
        "%zu of the points gave no result, and the finished ones are stored. Run the same "
        "command to go on. SIGKILL often means that memory ran out; then add fewer --jobs or "
        "a lower --memory",
        j->deaths + j->pending);
}

tld_status cli_dispatch(const cli_folder *folder, bool *wanted, const cli_args *args,
                        tld_error *err)
{
    char self[PATH_MAX];
    TLD_TRY(cli_program_path(self, err));
    job j = {.folder = folder,
             .program = cli_value(args, "program") ? cli_value(args, "program") : self,
             .size = cli_grid_size(folder->asked->counts)};
    j.wanted = wanted;
    j.short_of_memory = cli_allocate(j.size);
    cli_machines_init(&j.machines, args);
    tld_status status = run_all(&j, args, err);
    cli_machines_clear(&j.machines);
    free(j.short_of_memory);
    return status;
}
