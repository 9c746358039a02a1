#include "sweep/run.h"

#include <stdlib.h>
#include <string.h>

#include "base/config.h"
#include "base/program/memory.h"
#include "base/program/meter.h"
#include "sweep/dispatch.h"
#include "sweep/stored.h"
#include "sweep/tables.h"

static tld_status merge_point(const sweep_folder *folder, const sweep_folder *source, size_t index,
                              tld_error *err)
{
    sweep_state here, there;
    sweep_result result;
    TLD_TRY(sweep_stored_load(&here, NULL, folder, index, err));
    if (here == SWEEP_STORED)
        return TLD_OK;
    tld_status status = sweep_stored_load(&there, &result, source, index, err);
    if (status == TLD_OK && there == SWEEP_DAMAGED)
        fprintf(stderr, "%s, so it is not merged\n", err->message);
    else if (status == TLD_OK && there < here)
        status = sweep_stored_add(folder, index, &result, err);
    sweep_result_clear(&result);
    return status;
}

tld_status sweep_merge(const sweep_folder *folder, const char *other, tld_error *err)
{
    sweep_folder source;
    tld_status status = sweep_folder_visit(&source, other, folder->asked, err);
    if (status == TLD_OK)
        status = sweep_blocks_list(source.blocks, err);
    if (status == TLD_OK)
        status = sweep_blocks_list(folder->blocks, err);
    for (size_t i = 0; status == TLD_OK && i < sweep_grid_size(folder->asked->counts); i++)
        if (sweep_folder_number(&source, i) != SIZE_MAX)
            status = merge_point(folder, &source, i, err);
    sweep_folder_close(&source);
    return status;
}

tld_status sweep_compute(const sweep_folder *folder, const bool *own,
                         const sweep_settings *settings, tld_error *err)
{
    size_t size = sweep_grid_size(folder->asked->counts), pending = 0;
    bool *wanted = program_allocate(size * sizeof *wanted);
    sweep_state *states;
    tld_status status = sweep_stored_survey(&states, folder, own, "it is recomputed", err);
    bool may_change = false;
    for (size_t i = 0; i < size; i++) {
        pending += wanted[i] = states[i] != SWEEP_STORED;
        may_change |= states[i] == SWEEP_SHORT;
    }
    if (may_change) /* the tables say that these were skipped */
        sweep_tables_remove(folder->path);
    free(states);
    if (status == TLD_OK) {
        fprintf(stderr, "%zu of %zu points to run\n", pending, size);
        status = sweep_dispatch(folder, wanted, settings, err);
    }
    free(wanted);
    return status;
}

typedef struct {
    size_t missing, older;
    char version[24]; /* of the first older point */
    tld_error missed;
} census;

static tld_status take_point(census *c, sweep_tables *tables, const sweep_folder *folder,
                             size_t index, tld_error *err)
{
    sweep_result result;
    sweep_state state;
    tld_status status = sweep_stored_load(&state, &result, folder, index, err);
    if (state > SWEEP_SHORT) {
        c->missing++;
    } else {
        if (tables && c->missing == 0)
            sweep_tables_add(tables, &result);
        if (strcmp(result.version, TORICLD_VERSION) != 0 && c->older++ == 0)
            snprintf(c->version, sizeof c->version, "%s", result.version);
        if (c->missed.status == TLD_OK)
            sweep_report_missed(&result.missed, folder->path, &c->missed);
    }
    sweep_result_clear(&result);
    return status;
}

static tld_status take_points(census *c, sweep_tables *tables, const sweep_folder *folder,
                              const bool *own, tld_error *err)
{
    size_t size = sweep_grid_size(folder->asked->counts);
    TLD_TRY(sweep_blocks_list(folder->blocks, err));
    for (size_t i = 0; i < size; i++) {
        TLD_TRY(!own || own[i] ? take_point(c, tables, folder, i, err) : TLD_OK);
        program_meter_count(tables ? "tables" : "checking", (double)i / (double)size);
    }
    program_meter_clear();
    if (c->missing > 0)
        return TLD_FAIL(
            err, TLD_ERROR_SYSTEM,
            "%zu of %zu points have no result, so there are no tables; run the sweep again",
            c->missing, size);
    return TLD_OK;
}

static tld_status unless_missed(const census *c, tld_status status, tld_error *err)
{
    return c->missed.status == TLD_OK ? status
                                      : TLD_FAIL(err, c->missed.status, "%s", c->missed.message);
}

tld_status sweep_collect(const sweep_folder *folder, tld_error *err)
{
    sweep_tables tables = {.shows_sides = folder->asked->counts[SWEEP_AXIS_SIDES] > 1};
    census c = {0};
    tld_status status = sweep_tables_open(&tables, folder->path, err);
    /* From here on, an extension takes these tables away. */
    if (status == TLD_OK)
        status = sweep_folder_check(folder, err);
    if (status == TLD_OK)
        status = take_points(&c, &tables, folder, NULL, err);
    if (status == TLD_OK)
        status = sweep_folder_check(folder, err);
    TLD_TRY(unless_missed(&c, sweep_tables_close(&tables, status, err), err));
    if (c.older > 0)
        fprintf(stderr,
                "%zu of %zu points were computed by an older version, such as %s; the column "
                "version names their rows\n",
                c.older, sweep_grid_size(folder->asked->counts), c.version);
    fprintf(stderr, "Wrote %s/sweep.csv\n", folder->path);
    return TLD_OK;
}

/* Shards work upwards, so from the end a missing point is soon found. */
static tld_status find_missing(bool *found, const sweep_folder *folder, const bool *own,
                               tld_error *err)
{
    sweep_state state = SWEEP_STORED;
    for (size_t i = sweep_grid_size(folder->asked->counts); state <= SWEEP_SHORT && i-- > 0;)
        TLD_TRY(own[i] ? TLD_OK : sweep_stored_load(&state, NULL, folder, i, err));
    *found = state > SWEEP_SHORT;
    return TLD_OK;
}

tld_status sweep_end_shard(const sweep_folder *folder, const bool *own, bool tables, tld_error *err)
{
    census c = {0};
    bool unfinished = false;
    TLD_TRY(unless_missed(&c, take_points(&c, NULL, folder, own, err), err));
    TLD_TRY(tables ? find_missing(&unfinished, folder, own, err) : TLD_OK);
    if (tables && !unfinished)
        return sweep_collect(folder, err);
    fputs(tables ? "Some points are left to other shards\n" : "The points are stored\n", stderr);
    return TLD_OK;
}
