#include "sweep/slurm.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/program/files.h"
#include "base/program/memory.h"
#include "base/program/process.h"
#include "sweep/deal.h"
#include "sweep/estimate.h"
#include "sweep/jobs.h"
#include "sweep/queue.h"
#include "sweep/run.h"
#include "sweep/stored.h"

/* The margins. A node may be slower than the core of the estimates, and so may its disk. */
#define TIME_FACTOR 4
#define SPARE_MINUTES 10
#define MEMORY_FACTOR 2
#define SPARE_MEBIBYTES 512
/* Of each polytope in sweep.json, once that is read. */
#define SHAPE_BYTES 4096
/* For a point's rows in the tables, without trials and with them. */
#define ROW_SECONDS 2e-4
#define TRIAL_ROW_SECONDS 4e-3
/* So many points that were short of memory are planned on their own. */
#define MOST_REPLANNED 200
/* The largest task that Slurm allows by default. */
#define USUAL_ARRAY 1000

/* What is left to do. */
typedef struct {
    size_t points, tasks;
    bool *flags;
    double seconds, bytes; /* of the longest task, and of the largest point */
} load;

/* A task gets the time of its whole shard even if little is left, as that may be the point which
 * took longer than its estimate. */
static void weigh(load *l, const sweep_grid *sweep, const sweep_state *states,
                  const sweep_job *array)
{
    size_t size = sweep_grid_size(sweep->counts), replanned = 0;
    tld_cost *costs = sweep_costs(sweep);
    uint32_t *owners = sweep_deal(costs, sweep->counts, array->shards);
    double *sums = program_allocate(array->listed * sizeof *sums), longest = 0;
    for (size_t i = size; i-- > 0;) {
        sums[owners[i]] += costs[i].work;
        if (states[i] == SWEEP_STORED)
            continue;
        l->points++;
        l->flags[owners[i]] = true;
        longest = fmax(longest, costs[i].work);
        l->bytes = fmax(l->bytes, costs[i].bytes);
        if (states[i] == SWEEP_SHORT && replanned++ < MOST_REPLANNED) {
            sweep_point point = sweep_point_at(sweep, i);
            l->bytes = fmax(l->bytes, sweep_point_bytes(&point));
        }
    }
    for (size_t s = 0; s < array->listed; s++) {
        l->tasks += l->flags[s];
        if (l->flags[s])
            l->seconds = fmax(l->seconds, fmax(sums[s] / (double)array->cores, longest));
    }
    free(sums);
    free(owners);
    free(costs);
}

static void request(sweep_job *job, const sweep_grid *sweep, double seconds, double mebibytes)
{
    double shapes = (double)sweep->counts[SWEEP_AXIS_SHAPE] * SHAPE_BYTES / (1 << 20);
    job->minutes = SPARE_MINUTES + llround(TIME_FACTOR * seconds / 60);
    job->mebibytes = SPARE_MEBIBYTES + llround(mebibytes + shapes);
}

static tld_status save_script(char script[PATH_MAX], const sweep_folder *folder,
                              const sweep_job *job, const sweep_settings *settings, tld_error *err)
{
    char whole[PATH_MAX], place[PATH_MAX];
    program_file file;
    if (!realpath(folder->path, whole))
        return program_cannot("find", folder->path, err);
    TLD_TRY(program_join(place, whole, "slurm", err));
    TLD_TRY(
        program_join(script, whole, job->tasks ? SWEEP_ARRAY_SCRIPT : SWEEP_TABLES_SCRIPT, err));
    TLD_TRY(program_make_folder(place, err));
    TLD_TRY(program_file_open(&file, place, strrchr(script, '/') + 1, err));
    tld_status status = sweep_job_print(file.out, job, settings, err);
    if (status == TLD_OK)
        return program_file_commit(&file, err);
    program_file_drop(&file);
    return status;
}

/* The logs go beside the script. To Slurm, a % in their name starts a pattern, unless the name has
 * a backslash. That one must be doubled, and the tasks then share one log. */
static char *log_option(const char *script, const sweep_job *job)
{
    program_text option;
    fputs("--output=", program_text_open(&option));
    bool is_literal = strchr(script, '\\');
    for (const char *at = script; at <= strrchr(script, '/'); at++) {
        if (*at == (is_literal ? '\\' : '%'))
            fputc(*at, option.out);
        fputc(*at, option.out);
    }
    fputs(!job->tasks ? "tables.log" : is_literal ? "tasks.log" : "task-%a.log", option.out);
    return program_text_close(&option);
}

/* `after` is the job that must end first, or 0. The user's options are given again here, as
 * variables such as SBATCH_PARTITION would override those in the script. */
static tld_status submit(size_t *number, const sweep_folder *folder, const sweep_job *job,
                         size_t after, const sweep_settings *settings, tld_error *err)
{
    char script[PATH_MAX] = "", dependency[64], answer[64];
    TLD_TRY(save_script(script, folder, job, settings, err));
    snprintf(dependency, sizeof dependency, "--dependency=afterany:%zu", after);
    sweep_sbatch words = sweep_sbatch_words(settings);
    char *log = log_option(script, job);
    const char *start[] = {"sbatch", "--parsable", "--open-mode=append", log};
    const char **argv =
        (const char **)program_allocate(sizeof start + (words.count + 3) * sizeof *argv);
    const char **next = (const char **)mempcpy((void *)argv, (const void *)start, sizeof start),
               *word = words.text;
    for (size_t i = 0; i < words.count; i++, word += strlen(word) + 1)
        *next++ = word;
    if (after)
        *next++ = dependency;
    *next = script;
    FILE *output;
    unsetenv("SBATCH_ARRAY_INX");
    tld_status status = program_capture(&output, argv, err);
    free((void *)argv);
    free(log);
    free(words.text);
    TLD_TRY(status);
    while (*number == 0 && fgets(answer, sizeof answer, output))
        *number = strtoull(answer, NULL, 10);
    fclose(output);
    sweep_queue queue; /* with --quiet, sbatch prints nothing */
    if (*number == 0 && sweep_queue_ask(&queue, folder->path, NULL) == TLD_OK)
        *number = job->tasks ? queue.array : queue.tables;
    return TLD_OK;
}

static tld_status submit_both(const sweep_folder *folder, const sweep_job *array, const load *l,
                              const sweep_settings *settings, tld_error *err)
{
    size_t size = sweep_grid_size(folder->asked->counts), first = 0, second = 0;
    sweep_job tables = {.cores = 1};
    request(&tables, folder->asked,
            (double)size *
                (sweep_decodes(&folder->asked->protocol) ? TRIAL_ROW_SECONDS : ROW_SECONDS),
            0);
    tld_error cause;
    if (submit(&first, folder, array, 0, settings, &cause) != TLD_OK)
        return TLD_FAIL(
            err, cause.status, "%.300s%s", cause.message,
            array->listed > USUAL_ARRAY ? "; --slurm may be past the cluster's MaxArraySize" : "");
    if (first == 0) { /* a quiet sbatch, and the array has left the queue */
        fputs("The tasks have ended already\n", stderr);
        return sweep_collect(folder, err);
    }
    fprintf(stderr, "Submitted job %zu: %zu of %zu points, in %zu task%s of up to about %.2g s\n",
            first, l->points, size, l->tasks, l->tasks == 1 ? "" : "s", l->seconds);
    if (submit(&second, folder, &tables, first, settings, err) != TLD_OK)
        return TLD_FAIL(
            err, TLD_ERROR_SYSTEM,
            "the job for the tables could not be submitted; when job %zu has ended, the same "
            "command writes them",
            first);
    if (second)
        fprintf(stderr, "Job %zu then writes the tables. ", second);
    fputs("To follow them: toricld sweep --status --out ", stderr);
    program_print_argument(stderr, folder->path);
    fputc('\n', stderr);
    return TLD_OK;
}

static tld_status hand_in(const sweep_folder *folder, const sweep_job *array, const load *l,
                          const sweep_settings *settings, tld_error *err)
{
    bool dry = settings->dry_run;
    if (l->points > 0)
        return dry ? sweep_job_print(stdout, array, settings, err)
                   : submit_both(folder, array, l, settings, err);
    fputs("All points are done, so nothing is submitted\n", stderr);
    return dry ? TLD_OK : sweep_collect(folder, err);
}

tld_status sweep_slurm_submit(const sweep_folder *folder, size_t shards,
                              const sweep_settings *settings, tld_error *err)
{
    int64_t memory = settings->mebibytes;
    sweep_job array = {.cores = FLINT_MAX(1, settings->jobs),
                       .shards = shards,
                       .listed = FLINT_MIN(shards, sweep_grid_size(folder->asked->counts))};
    sweep_queue queue;
    if (!settings->dry_run)
        sweep_folder_reserve(folder); /* or two commands might both find the queue empty */
    TLD_TRY(sweep_queue_ask(&queue, folder->path, err));
    if (queue.array) {
        fprintf(stderr,
                "Job %zu is still in the queue, with %zu of its tasks running and %zu waiting, so "
                "nothing is submitted\n",
                queue.array, queue.running, queue.waiting);
        return TLD_OK;
    }
    sweep_state *states;
    load l = {.flags = program_allocate(array.listed)};
    array.tasks = l.flags;
    tld_status status = sweep_stored_survey(&states, folder, NULL, "it is recomputed", err);
    if (status == TLD_OK) {
        weigh(&l, folder->asked, states, &array);
        double needed = MEMORY_FACTOR * l.bytes / (1 << 20);
        request(&array, folder->asked, l.seconds,
                memory ? (double)memory / (double)array.cores : needed);
        status = hand_in(folder, &array, &l, settings, err);
    }
    free(states);
    free(l.flags);
    return status;
}
