#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/machine.h"
#include "cli/args/options.h"
#include "cli/sweep/point.h"
#include "cli/sweep/sweep.h"
#include "cli/write/files.h"
#include "cli/write/meter.h"
#include "cli/write/process.h"

typedef struct {
    const cli_args *args;
    const char *folder;
    json_t *parameters;
    size_t size, pending;
    int64_t shard, shards;
} sweep;

static tld_status read_shard(sweep *s, tld_error *err)
{
    const char *text = cli_value(s->args, "shard"), *slash = text ? strchr(text, '/') : NULL;
    char first[32];
    s->shard = s->shards = 1;
    if (!text)
        return TLD_OK;
    if (!slash)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--shard is I/N, such as 1/4");
    snprintf(first, sizeof first, "%.*s", (int)(slash - text), text);
    TLD_TRY(cli_parse_integer(&s->shards, slash + 1, 1, INT32_MAX, "--shard", err));
    return cli_parse_integer(&s->shard, first, 1, s->shards, "--shard", err);
}

static bool is_stored(const char *folder, size_t index)
{
    json_t *result = cli_sweep_load(folder, index);
    bool stored = result != NULL;
    json_decref(result);
    return stored;
}

static tld_status merge(const sweep *s, const char *other, tld_error *err)
{
    tld_status status = cli_sweep_open(other, s->parameters, false, err);
    for (size_t i = 0; status == TLD_OK && i < s->size; i++) {
        json_t *result = is_stored(s->folder, i) ? NULL : cli_sweep_load(other, i);
        if (result)
            status = cli_sweep_store(s->folder, i, result, err);
        json_decref(result);
    }
    return status;
}

static tld_status start_script(pid_t *child, const sweep *s, int input, int output, tld_error *err)
{
    char script[PATH_MAX], self[PATH_MAX], jobs_text[32] = "100%";
    int64_t jobs = 0;
    TLD_TRY(cli_data_path(script, "scripts/sweep", err));
    TLD_TRY(cli_program_path(self, err));
    TLD_TRY(cli_integer(&jobs, s->args, "jobs", 1, 65536, err));
    if (!jobs && !cli_value(s->args, "sshlogin"))
        jobs = tld_machine_cores();
    if (jobs)
        snprintf(jobs_text, sizeof jobs_text, "%d", (int)jobs);
    const char *program = cli_value(s->args, "program");
    const char *argv[2 * CLI_MAX_GIVEN + 6] = {"bash", script, program ? program : self, "--jobs",
                                               jobs_text};
    for (size_t i = 0, next = 5; i < s->args->count; i++)
        if (strcmp(s->args->given[i].name, "sshlogin") == 0) {
            argv[next++] = "--sshlogin";
            argv[next++] = s->args->given[i].value;
        }
    return cli_spawn(child, argv, NULL, (int[]){input, output, -1}, err);
}

/* Stores each result as it arrives. A line that is cut short is no result. */
static tld_status receive(const sweep *s, FILE *results, tld_error *err)
{
    cli_meter meter;
    tld_progress progress = cli_meter_start(&meter, "sweep");
    char *line = NULL;
    tld_status status = TLD_OK;
    for (size_t room = 0, done = 0; status == TLD_OK && getline(&line, &room, results) > 0;) {
        json_t *result = json_loads(line, 0, NULL), *index = json_object_get(result, "index");
        if (index)
            status = cli_sweep_store(s->folder, json_integer_value(index), result, err);
        json_decref(result);
        if (progress.report)
            progress.report(progress.context, "points", (double)++done / (double)s->pending);
    }
    free(line);
    cli_meter_stop(&meter);
    return status;
}

static tld_status dispatch(const sweep *s, FILE *jobs, tld_error *err)
{
    int ends[2];
    pid_t child = 0;
    if (fflush(jobs) != 0 || ferror(jobs) || fseek(jobs, 0, SEEK_SET) != 0 || pipe(ends) != 0)
        return TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot list the points: %s", strerror(errno));
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    FILE *results = fdopen(ends[0], "r");
    tld_status status =
        results ? start_script(&child, s, fileno(jobs), ends[1], err) : TLD_FAIL_MEMORY(err);
    close(ends[1]);
    if (status == TLD_OK)
        status = receive(s, results, err);
    if (results)
        fclose(results);
    if (status == TLD_OK)
        return cli_wait(child, "a point of the sweep, or GNU parallel,", err);
    if (child > 0)
        kill(child, SIGTERM);
    return status;
}

static tld_status run_pending(sweep *s, tld_error *err)
{
    FILE *jobs = tmpfile();
    if (!jobs)
        return TLD_FAIL(err, TLD_ERROR_SYSTEM, "cannot list the points: %s", strerror(errno));
    for (size_t i = s->shard - 1; i < s->size; i += s->shards) {
        if (is_stored(s->folder, i))
            continue;
        json_t *job = cli_sweep_job(s->parameters, i);
        cli_print(jobs, job, CLI_JSON);
        json_decref(job);
        s->pending++;
    }
    fprintf(stderr, "%zu of %zu points to run\n", s->pending, s->size);
    tld_status status = s->pending ? dispatch(s, jobs, err) : TLD_OK;
    fclose(jobs);
    return status;
}

static tld_status collect(const sweep *s, tld_error *err)
{
    json_t *results = json_array();
    for (size_t i = 0; i < s->size; i++)
        json_array_append_new(results, cli_sweep_load(s->folder, i)); /* NULL adds nothing */
    size_t missing = s->size - json_array_size(results);
    tld_status status = TLD_OK;
    if (missing == 0)
        status = cli_points_write(s->folder, results, err);
    else if (s->shards == 1)
        status = TLD_FAIL(err, TLD_ERROR_SYSTEM, "%zu points gave no result; run the sweep again",
                          missing);
    if (status == TLD_OK && missing > 0)
        status = cli_points_report_missed(s->folder, results, err);
    if (status == TLD_OK && missing == 0)
        fprintf(stderr, "Wrote %s/sweep.csv\n", s->folder);
    else if (status == TLD_OK)
        fprintf(stderr, "%zu points are left to other shards\n", missing);
    json_decref(results);
    return status;
}

static tld_status perform(sweep *s, tld_error *err)
{
    TLD_TRY(cli_sweep_open(s->folder, s->parameters, true, err));
    for (size_t i = 0; i < s->args->count; i++)
        if (strcmp(s->args->given[i].name, "merge") == 0)
            TLD_TRY(merge(s, s->args->given[i].value, err));
    TLD_TRY(run_pending(s, err));
    return collect(s, err);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    sweep s = {.args = args};
    TLD_TRY(cli_require(&s.folder, args, "out", err));
    TLD_TRY(read_shard(&s, err));
    TLD_TRY(cli_sweep_parameters(&s.parameters, args, err));
    s.size = cli_sweep_size(s.parameters);
    tld_status status = perform(&s, err);
    json_decref(s.parameters);
    return status;
}

static const cli_option options[] = {
    {"q", "LIST", "the field sizes; a range such as 8..32 stands for its prime powers"},
    {"polytope", "P...", "a polytope, or degrees such as simplex:2,1..6; may be repeated"},
    {"polytope-format", "F", "the format of the polytopes' files"},
    {"sides", "S1,S2", "evaluate on this box; the default is the whole torus"},
    {"affine", NULL, "let the box start at the element 0"},
    {"r", "LIST", "the multiplicities; the default is 1..3"},
    {"method", "LIST", "methods and theorems, as for bounds; the default is the six methods"},
    {"channel", "LIST", "the error patterns; the default is random,lines"},
    {"trials", "N", "words at each number of errors; the default is 5, and 0 is bounds only"},
    {"solution", "S", "which solution of the system: default or random"},
    {"seed", "N", "the seed of all random choices; the default is 1"},
    {"budget", "SECONDS",
     "skip a point's trials if they are estimated to take longer than this (60)"},
    {"jobs", "N", "points at a time on each machine; the default is one for each core"},
    {"sshlogin", "L...",
     "a machine to run on, as GNU parallel names it (: is this one); may be repeated"},
    {"program", "PATH", "toricld on those machines; the default is the same path as here"},
    {"shard", "I/N", "run only part I of N, counted from 1"},
    {"merge", "DIR...", "first take the points that this folder has finished; may be repeated"},
    {"out", "DIR", "the sweep's folder; run the same command again to resume"},
    {0},
};

const cli_command cli_command_sweep = {
    .name = "sweep",
    .summary = "Compute bounds and trials over fields, polytopes, methods and r, in parallel",
    .example = "toricld sweep --q 8..16 --polytope simplex:2,1..2 --r 1,2 --out my-sweep",
    .options = {options},
    .run = run,
};
