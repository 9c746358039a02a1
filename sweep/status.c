#include "sweep/status.h"

#include <stdlib.h>

#include "base/program/files.h"
#include "sweep/queue.h"
#include "sweep/stored.h"

typedef struct {
    size_t points, left, short_of_memory;
    bool busy, has_tables, knows_queue;
    sweep_queue queue;
} report;

static bool is_running(const report *r)
{
    return r->busy || r->queue.array || r->queue.tables;
}

static json_t *count_in_queue(const report *r, size_t count)
{
    return r->knows_queue ? json_integer((json_int_t)count) : json_null();
}

static json_t *describe(const report *r)
{
    return json_pack("{sI sI sI sI sb so so so sb}", "points", (json_int_t)r->points, "done",
                     (json_int_t)(r->points - r->left), "left", (json_int_t)r->left,
                     "short_of_memory", (json_int_t)r->short_of_memory, "running", is_running(r),
                     "job", r->queue.array ? json_integer((json_int_t)r->queue.array) : json_null(),
                     "tasks_running", count_in_queue(r, r->queue.running), "tasks_waiting",
                     count_in_queue(r, r->queue.waiting), "tables", r->has_tables);
}

static void print_sentences(const report *r, const char *path)
{
    bool stalled = !is_running(r) && (r->left || !r->has_tables);
    printf("Points: %zu done and %zu left, of %zu.\n", r->points - r->left, r->left, r->points);
    if (r->short_of_memory)
        printf(
            "For lack of memory, the trials of %zu were skipped. The next run tries them again.\n",
            r->short_of_memory);
    if (r->queue.array)
        printf("Tasks of job %zu: %zu running and %zu waiting.\n", r->queue.array, r->queue.running,
               r->queue.waiting);
    else if (r->busy)
        puts("The sweep is running.");
    else if (!r->knows_queue)
        puts("Slurm could not be asked what is running.");
    else if (stalled)
        puts("Nothing is seen to be running. Run the sweep's command again to finish it.");
    if (stalled && program_holds(path, SWEEP_ARRAY_SCRIPT))
        printf("If jobs have failed, their logs in %s/slurm say why.\n", path);
    if (r->queue.tables)
        printf("Job %zu is to write the tables.\n", r->queue.tables);
    else if (r->has_tables)
        printf("The results are in %s/sweep.csv.\n", path);
}

/* The queue is asked first, lest points be finished between an old count and an empty queue. */
static tld_status gather(report *r, sweep_folder *folder, const char *path, tld_error *err)
{
    sweep_state *states;
    if (!program_holds(path, "sweep.json"))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.300s holds no sweep", path);
    TLD_TRY(sweep_folder_visit(folder, path, NULL, err));
    r->knows_queue = sweep_queue_ask(&r->queue, path, NULL) == TLD_OK;
    r->busy = sweep_folder_is_busy(folder);
    r->has_tables = program_holds(path, "sweep.csv");
    r->points = sweep_grid_size(folder->asked->counts);
    tld_status status = sweep_stored_survey(&states, folder, NULL, "it counts as left", err);
    for (size_t i = 0; i < r->points; i++) {
        r->left += states[i] > SWEEP_SHORT;
        r->short_of_memory += states[i] == SWEEP_SHORT;
    }
    free(states);
    return status;
}

tld_status sweep_status(const char *path, tld_format format, tld_error *err)
{
    report r = {0};
    sweep_folder folder = {0};
    tld_status status = gather(&r, &folder, path, err);
    sweep_folder_close(&folder);
    TLD_TRY(status);
    if (format != TLD_AS_TABLE)
        tld_print_new(stdout, describe(&r), format);
    else
        print_sentences(&r, path);
    return TLD_OK;
}
