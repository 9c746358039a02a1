#include "sweep/dispatch.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/machine.h"
#include "base/program/files.h"
#include "base/program/memory.h"
#include "base/program/meter.h"
#include "base/program/process.h"
#include "formats/read/lines.h"
#include "sweep/batch.h"
#include "sweep/machines.h"
#include "sweep/stored.h"

/* The meter is shown again after this long without a result. */
#define METER_MILLISECONDS 250
/* The cores that another machine is taken to have, to size the batches. */
#define REMOTE_CORES 16
/* After so many dead workers, no further round is begun. */
#define MOST_DEATHS 10

typedef struct {
    const sweep_folder *folder;
    const char *program;
    sweep_machines machines;
    sweep_sharing sharing;
    size_t size, pending, deaths;
    bool *wanted, *short_of_memory;
    bool *answered; /* in this round */
} job;

static tld_status start_script(pid_t *child, const job *j, FILE *log, const int streams[3],
                               tld_error *err)
{
    char script[PATH_MAX], jobs[32] = "100%", log_path[32];
    TLD_TRY(program_data_path(script, "scripts/sweep", err));
    if (j->sharing.jobs)
        snprintf(jobs, sizeof jobs, "%d", (int)j->sharing.jobs);
    snprintf(log_path, sizeof log_path, "/dev/fd/%d", fileno(log));
    const char *start[] = {"bash", script, j->program, "--jobs", jobs, "--joblog", log_path};
    const char **argv =
        (const char **)program_allocate(sizeof start + (2 * j->machines.count + 1) * sizeof *argv);
    memcpy((void *)argv, (const void *)start, sizeof start);
    for (size_t i = 0, next = sizeof start / sizeof *start;
         j->machines.named && i < j->machines.count; i++) {
        if (j->machines.items[i].has_failed)
            continue;
        argv[next++] = "--sshlogin";
        argv[next++] = j->machines.items[i].login;
    }
    tld_status status = program_spawn(child, argv, NULL, streams, err);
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
        sweep_point point = sweep_point_at(j->folder->asked, index);
        sweep_result result;
        sweep_result_init(&result, &point);
        if (sweep_result_from_json(&result, json, &point, index, NULL) == TLD_OK) {
            status = sweep_stored_add(j->folder, index, &result, err);
            j->short_of_memory[index] = result.short_of_memory;
            j->wanted[index] = false;
            j->answered[index] = true;
            j->pending--;
        }
        sweep_result_clear(&result);
    }
    json_decref(json);
    return status;
}

static tld_status receive(job *j, int results, tld_error *err)
{
    size_t all = j->pending;
    tld_lines lines = {.path = "the results", .file = results};
    tld_status status = TLD_OK;
    while (status == TLD_OK && !(lines.ended && lines.start == lines.end)) {
        char *line;
        status = tld_lines_next(&line, &lines, METER_MILLISECONDS, err);
        if (line)
            status = store_line(j, line, err);
        free(line);
        program_meter_count("points", (double)(all - j->pending) / (double)all);
    }
    free(lines.bytes);
    program_meter_clear();
    return status;
}

/* GNU parallel fails if any job does, and its log tells more. */
static tld_status run_batches(job *j, FILE *batches, FILE *log, tld_error *err)
{
    int ends[2];
    pid_t child = 0;
    if (fflush(batches) != 0 || ferror(batches) || fseek(batches, 0, SEEK_SET) != 0 ||
        pipe2(ends, O_CLOEXEC) != 0)
        return program_cannot("list", "the points", err);
    tld_status status = start_script(&child, j, log, (int[]){fileno(batches), ends[1], -1}, err);
    close(ends[1]);
    if (status == TLD_OK)
        status = receive(j, ends[0], err);
    if (status == TLD_OK)
        program_wait(child, "", NULL);
    else if (child > 0)
        program_stop(child);
    close(ends[0]);
    return status;
}

/* The first point of the job's batch that has this flag, or NULL. */
static bool *first_of(bool *flags, const job *j, const size_t *starts, const sweep_ending *ending)
{
    size_t b = ending->batch;
    return b < j->size && starts[b] < starts[b + 1]
               ? memchr(flags + starts[b], true, starts[b + 1] - starts[b])
               : NULL;
}

static void pass_over(job *j, size_t index, const sweep_ending *ending)
{
    sweep_point point = sweep_point_at(j->folder->asked, index);
    j->wanted[index] = false;
    j->pending--;
    j->deaths++;
    fputs("A worker ", stderr);
    if (j->machines.named)
        fprintf(stderr, "on '%s' ", ending->host);
    sweep_print_ending(stderr, ending);
    fputs(" at the point ", stderr);
    sweep_point_print(stderr, &point);
    fputc('\n', stderr);
}

/* Fails unless all points are done, or the log gives a reason that the next round avoids. */
static tld_status read_log(job *j, FILE *log, const size_t *starts, tld_error *err)
{
    size_t deaths = j->deaths, working = j->machines.working;
    sweep_ending ending;
    for (rewind(log); sweep_next_ending(&ending, log);)
        if (first_of(j->answered, j, starts, &ending))
            sweep_machines_trust(&j->machines, &ending);
    for (rewind(log); sweep_next_ending(&ending, log);) {
        /* A worker answers in order, so this is where it died. */
        const bool *left = first_of(j->wanted, j, starts, &ending);
        if (left && !sweep_machines_blame(&j->machines, &ending))
            pass_over(j, (size_t)(left - j->wanted), &ending);
    }
    bool explained = j->deaths > deaths || j->machines.working < working;
    if (j->pending > 0 && (!explained || j->machines.working == 0))
        return TLD_FAIL(err, TLD_ERROR_SYSTEM,
                        "%s failed, and %zu points are left; the same command goes on with them",
                        explained ? "every machine" : "GNU parallel", j->pending + j->deaths);
    if (j->pending > 0 && j->machines.working < working)
        fprintf(stderr, "%zu points go to the other machines\n", j->pending);
    return TLD_OK;
}

static tld_status run_round(job *j, tld_error *err)
{
    FILE *batches = tmpfile(), *log = tmpfile();
    tld_status status = batches && log ? TLD_OK : program_cannot("list", "the points", err);
    size_t *starts = NULL;
    if (status == TLD_OK) {
        memset(j->answered, false, j->size);
        size_t jobs = j->machines.working * (j->sharing.jobs ? j->sharing.jobs : REMOTE_CORES);
        starts = sweep_batches_write(batches, j->folder->asked, j->wanted, jobs, j->sharing);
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
    while (j->pending > 0 && j->deaths < MOST_DEATHS)
        TLD_TRY(run_round(j, err));
    return TLD_OK;
}

static tld_status run_all(job *j, const sweep_settings *settings, tld_error *err)
{
    j->sharing = (sweep_sharing){settings->mebibytes, settings->jobs};
    if (!settings->jobs && !j->machines.named)
        j->sharing.jobs = tld_machine_cores();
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

tld_status sweep_dispatch(const sweep_folder *folder, bool *wanted, const sweep_settings *settings,
                          tld_error *err)
{
    char self[PATH_MAX];
    TLD_TRY(program_path(self, err));
    job j = {.folder = folder,
             .program = settings->program ? settings->program : self,
             .size = sweep_grid_size(folder->asked->counts)};
    j.wanted = wanted;
    j.short_of_memory = program_allocate(j.size);
    j.answered = program_allocate(j.size);
    sweep_machines_init(&j.machines, settings);
    tld_status status = run_all(&j, settings, err);
    sweep_machines_clear(&j.machines);
    free(j.short_of_memory);
    free(j.answered);
    return status;
}
