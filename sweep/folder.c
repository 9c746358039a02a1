#include "sweep/folder.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/config.h"
#include "base/program/memory.h"
#include "sweep/queue.h"
#include "sweep/tables.h"

/* A folder has the oldest format that holds it. A version that reads only up to 3 would pass over
 * the options that came with 4. */
#define FORMAT 4
#define PLAIN_FORMAT 3
#define ABSENT SIZE_MAX

/* The bytes of the lock file. The gate is held while the manifest is read and changed. Every sweep
 * that is running shares the second, and an extension needs it alone. The last is for submitting
 * jobs. */
enum {
    GATE,
    RUNNING,
    QUEUE
};

/* Returns false only if another process is in the way: some file systems have no locks. */
static bool lock(const sweep_folder *folder, int byte, short kind, bool wait)
{
    struct flock region = {.l_type = kind, .l_whence = SEEK_SET, .l_start = byte, .l_len = 1};
    return fcntl(fileno(folder->lock), wait ? F_SETLKW : F_SETLK, &region) == 0 ||
           (errno != EAGAIN && errno != EACCES);
}

static void add_stage(sweep_folder *folder, const size_t *counts)
{
    folder->stages = program_or_exit(
        realloc(folder->stages, (folder->stage_count + 1) * sizeof *folder->stages));
    memcpy(folder->stages[folder->stage_count++], counts, sizeof *folder->stages);
}

static bool read_stages(sweep_folder *folder, const json_t *stages)
{
    size_t counts[SWEEP_AXES] = {0};
    for (size_t i = 0; i < json_array_size(stages); i++) {
        for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++) {
            json_int_t count = json_integer_value(
                json_object_get(json_array_get(stages, i), sweep_axis_name(axis)));
            if (count < (json_int_t)FLINT_MAX(1, counts[axis]))
                return false;
            counts[axis] = count;
        }
        add_stage(folder, counts);
    }
    return memcmp(counts, folder->held.counts, sizeof counts) == 0 &&
           sweep_grid_size(counts) <= SWEEP_MAX_POINTS;
}

/* Format 1 had one box, no lambda, one stage, and its own estimates. */
static void migrate(json_t *manifest)
{
    json_t *parameters = json_object_get(manifest, "parameters"), *stage = json_object();
    json_object_set_new(parameters, "sides",
                        json_pack("[O]", json_object_get(parameters, "sides")));
    json_object_set_new(parameters, "first_estimates", json_true());
    json_object_set_new(parameters, "lambda", json_pack("[n]"));
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++) {
        size_t count = json_array_size(json_object_get(parameters, sweep_axis_name(axis)));
        json_object_set_new(stage, sweep_axis_name(axis), json_integer((json_int_t)count));
    }
    json_object_set_new(manifest, "stages", json_pack("[o]", stage));
}

static tld_status read_manifest(sweep_folder *folder, tld_error *err)
{
    char path[PATH_MAX];
    TLD_TRY(program_join(path, folder->path, "sweep.json", err));
    folder->manifest = json_load_file(path, 0, NULL);
    json_t *manifest = json_deep_copy(folder->manifest);
    json_int_t format = json_integer_value(json_object_get(manifest, "format"));
    if (format == 1)
        migrate(manifest);
    const char *wrong = sweep_from_json(&folder->held, json_object_get(manifest, "parameters"));
    if (!wrong && !read_stages(folder, json_object_get(manifest, "stages")))
        wrong = "stages";
    json_decref(manifest);
    if (format < 1 || format > FORMAT)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "%.300s is not a sweep in a format that this version reads, 1 to %d", path,
                        FORMAT);
    return wrong ? TLD_FAIL(err, TLD_ERROR_INPUT, "%.300s has no valid %s", path, wrong) : TLD_OK;
}

/* The first manifest is linked into place, which only one of several sweeps can do, locks or no. */
static tld_status write_manifest(sweep_folder *folder, const sweep_grid *sweep, bool first,
                                 tld_error *err)
{
    program_file file;
    TLD_TRY(program_file_open(&file, folder->path, "sweep.json", err));
    json_t *stages = json_array();
    for (size_t i = 0; i <= folder->stage_count; i++) {
        const size_t *counts = i < folder->stage_count ? folder->stages[i] : sweep->counts;
        json_t *stage = json_object();
        for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++)
            json_object_set_new(stage, sweep_axis_name(axis),
                                json_integer((json_int_t)counts[axis]));
        json_array_append_new(stages, stage);
    }
    json_t *manifest = json_pack(
        "{si ss so so}", "format",
        sweep->protocol.worst_case || sweep->protocol.probabilities.count ? FORMAT : PLAIN_FORMAT,
        "version", TORICLD_VERSION, "parameters", sweep_to_json(sweep), "stages", stages);
    tld_print(file.out, manifest, TLD_AS_JSON);
    json_decref(first ? manifest : folder->manifest);
    folder->manifest = first ? NULL : manifest;
    file.yields = first;
    return program_file_commit(&file, err);
}

/* Finds the place of each value that is asked for, and tells whether all of the folder's are. */
static bool match_axis(sweep_folder *folder, sweep_axis axis)
{
    size_t held = folder->held.counts[axis], asked = folder->asked->counts[axis], matched = 0;
    bool *taken = program_allocate(held * sizeof *taken);
    size_t *places = folder->places[axis] = program_allocate(asked * sizeof *places);
    for (size_t i = 0, next = 0; i < asked; i++) {
        places[i] = ABSENT;
        for (size_t tried = 0; tried < held && matched < held; tried++, next = (next + 1) % held)
            if (!taken[next] && sweep_axis_equal(axis, &folder->held.values[axis][next],
                                                 &folder->asked->values[axis][i])) {
                taken[places[i] = next] = true;
                matched++;
                break;
            }
    }
    free(taken);
    return matched == held;
}

static tld_status match(sweep_folder *folder, tld_error *err)
{
    const char *differs =
        sweep_protocol_difference(&folder->held.protocol, &folder->asked->protocol);
    if (differs)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.300s holds a different sweep: its %s differs",
                        folder->path, differs);
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++)
        if (!match_axis(folder, axis))
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "%.300s holds a different sweep: its %s differs; to extend it, keep "
                            "all of its values and add more",
                            folder->path, sweep_axis_name(axis));
    return TLD_OK;
}

static bool would_grow(const sweep_folder *folder)
{
    return memcmp(folder->held.counts, folder->asked->counts, sizeof folder->held.counts) != 0;
}

/* Tasks that are still queued hold no lock. A Slurm that cannot be asked is in nobody's way. */
static bool is_queued(const char *path)
{
    sweep_queue queue;
    return sweep_queue_ask(&queue, path, NULL) == TLD_OK && queue.running + queue.waiting > 0;
}

static tld_status refuse_running(const sweep_folder *folder, tld_error *err)
{
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "%.300s holds a different sweep, which is running; extend it afterwards",
                    folder->path);
}

/* Without locks, an older run may be writing its tables. It begins them before it last checks
 * sweep.json, so either it sees the change, or the second removal takes them. */
static tld_status extend(sweep_folder *folder, tld_error *err)
{
    sweep_grid *held = &folder->held;
    if (!lock(folder, RUNNING, F_WRLCK, false) || is_queued(folder->path))
        return refuse_running(folder, err);
    sweep_tables_remove(folder->path);
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++)
        for (size_t i = 0; i < folder->asked->counts[axis]; i++)
            if (folder->places[axis][i] == ABSENT) {
                folder->places[axis][i] = held->counts[axis];
                sweep_add(held, axis, &folder->asked->values[axis][i]);
            }
    TLD_TRY(write_manifest(folder, held, false, err));
    add_stage(folder, held->counts);
    sweep_tables_remove(folder->path);
    fprintf(stderr, "Extending the sweep in %s\n", folder->path);
    return TLD_OK;
}

static void inherit_defaults(sweep_grid *sweep, const sweep_grid *held,
                             const sweep_settings *settings)
{
    if (!settings->names_channels)
        sweep->protocol.channels = held->protocol.channels;
    if (!settings->names_methods)
        sweep->counts[SWEEP_AXIS_METHOD] = 0;
    for (size_t i = 0; !settings->names_methods && i < held->counts[SWEEP_AXIS_METHOD]; i++)
        sweep_add(sweep, SWEEP_AXIS_METHOD, &held->values[SWEEP_AXIS_METHOD][i]);
}

static tld_status check_size(const sweep_grid *sweep, tld_error *err)
{
    if (sweep_grid_size(sweep->counts) <= SWEEP_MAX_POINTS)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_LIMIT, "the sweep is past the limit of %d points",
                    SWEEP_MAX_POINTS);
}

static void open_blocks(sweep_folder *folder)
{
    size_t size = 0;
    for (size_t s = 0; s < folder->stage_count; s++)
        size += sweep_grid_size(folder->stages[s]);
    folder->blocks = sweep_blocks_new(folder->path, size);
}

static tld_status begin(bool *is_new, sweep_folder *folder, const char *path,
                        const sweep_grid *sweep, tld_error *err)
{
    *folder = (sweep_folder){.path = path, .asked = sweep};
    /* Looked at first, since another shard may be starting the folder at this moment. */
    bool has_results = program_holds(path, "sweep.csv") || program_holds(path, "points");
    *is_new = !program_holds(path, "sweep.json");
    if (*is_new && has_results)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.300s holds results that are not of this sweep",
                        path);
    return *is_new ? check_size(sweep, err) : TLD_OK;
}

/* With no settings, the sweep takes no defaults from the folder. */
static tld_status compare(sweep_folder *folder, sweep_grid *sweep, const sweep_settings *settings,
                          tld_error *err)
{
    TLD_TRY(read_manifest(folder, err));
    sweep->protocol.first_estimates = folder->held.protocol.first_estimates;
    if (settings)
        inherit_defaults(sweep, &folder->held, settings);
    TLD_TRY(check_size(sweep, err));
    return match(folder, err);
}

tld_status sweep_folder_claim(sweep_folder *folder, const char *path, sweep_grid *sweep,
                              const sweep_settings *settings, tld_error *err)
{
    char name[PATH_MAX];
    bool is_new;
    TLD_TRY(begin(&is_new, folder, path, sweep, err));
    TLD_TRY(program_make_folder(path, err));
    TLD_TRY(program_join(name, path, ".lock", err));
    folder->lock = fopen(name, "a+e");
    if (!folder->lock)
        return program_cannot("write", name, err);

    lock(folder, GATE, F_WRLCK, true);
    TLD_TRY(is_new ? write_manifest(folder, sweep, true, err) : TLD_OK);
    /* A sweep that lost the race for a new folder must be the very same, or it would mix in. */
    TLD_TRY(compare(folder, sweep, is_new ? NULL : settings, err));
    if (is_new && would_grow(folder))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.300s holds a different sweep, just started", path);
    if (would_grow(folder) && settings->only_collects)
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "the command names more points than %.200s has, as if an input file had grown; to "
            "extend the sweep, run it without --tables only",
            path);
    TLD_TRY(would_grow(folder) ? extend(folder, err) : TLD_OK);
    lock(folder, RUNNING, F_RDLCK, true);
    lock(folder, GATE, F_UNLCK, true);
    open_blocks(folder);
    return TLD_OK;
}

tld_status sweep_folder_preview(sweep_folder *folder, const char *path, sweep_grid *sweep,
                                const sweep_settings *settings, tld_error *err)
{
    bool is_new;
    TLD_TRY(begin(&is_new, folder, path, sweep, err));
    TLD_TRY(is_new ? TLD_OK : compare(folder, sweep, settings, err));
    if (!is_new && would_grow(folder) && (sweep_folder_is_busy(folder) || is_queued(path)))
        return refuse_running(folder, err);
    open_blocks(folder);
    return TLD_OK;
}

tld_status sweep_folder_visit(sweep_folder *folder, const char *path, const sweep_grid *sweep,
                              tld_error *err)
{
    *folder = (sweep_folder){.path = path, .asked = sweep ? sweep : &folder->held};
    TLD_TRY(read_manifest(folder, err));
    /* Its points stand. */
    folder->held.protocol.first_estimates = folder->asked->protocol.first_estimates;
    TLD_TRY(match(folder, err));
    open_blocks(folder);
    return TLD_OK;
}

void sweep_folder_close(sweep_folder *folder)
{
    sweep_blocks_free(folder->blocks);
    if (folder->lock)
        fclose(folder->lock);
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++)
        free(folder->places[axis]);
    free(folder->stages);
    json_decref(folder->manifest);
    sweep_clear(&folder->held);
}

void sweep_folder_reserve(const sweep_folder *folder)
{
    lock(folder, QUEUE, F_WRLCK, true);
}

bool sweep_folder_is_busy(const sweep_folder *folder)
{
    char path[PATH_MAX];
    struct flock region = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = RUNNING, .l_len = 1};
    int file = program_join(path, folder->path, ".lock", NULL) == TLD_OK
                   ? open(path, O_RDONLY | O_CLOEXEC)
                   : -1;
    if (file < 0)
        return false;
    bool busy = fcntl(file, F_GETLK, &region) == 0 && region.l_type != F_UNLCK;
    close(file);
    return busy;
}

tld_status sweep_folder_check(const sweep_folder *folder, tld_error *err)
{
    char path[PATH_MAX];
    TLD_TRY(program_join(path, folder->path, "sweep.json", err));
    json_t *now = json_load_file(path, 0, NULL);
    bool same = json_equal(now, folder->manifest);
    json_decref(now);
    if (same)
        return TLD_OK;
    return TLD_FAIL(
        err, TLD_ERROR_SYSTEM,
        "%.300s was extended or changed during this run; the points are stored, and the "
        "command of the extended sweep writes the tables",
        path);
}

size_t sweep_folder_number(const sweep_folder *folder, size_t index)
{
    size_t asked[SWEEP_AXES], before = 0;
    sweep_places(asked, folder->asked, index);
    for (size_t s = 0; s < folder->stage_count; before += sweep_grid_size(folder->stages[s++])) {
        size_t number = 0;
        bool inside = true;
        for (int axis = SWEEP_AXES - 1; axis >= 0; axis--) {
            size_t place = folder->places[axis][asked[axis]];
            inside &= place < folder->stages[s][axis];
            number = inside ? number * folder->stages[s][axis] + place : 0;
        }
        if (inside)
            return before + number;
    }
    return ABSENT;
}
