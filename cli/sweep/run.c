#include "cli/sweep/run.h"

#include <stdlib.h>
#include <string.h>

#include "cli/config.h"
#include "cli/sweep/dispatch.h"
#include "cli/sweep/stored.h"
#include "cli/sweep/tables.h"
#include "cli/write/meter.h"

static tld_status merge_point(const cli_folder *folder, const cli_folder *source, size_t index,
                              tld_error *err)
{
    cli_state here, there;
    cli_result result;
    TLD_TRY(cli_stored_load(&here, NULL, folder, index, err));
    if (here == CLI_STORED)
        return TLD_OK;
    tld_status status = cli_stored_load(&there, &result, source, index, err);
    if (status == TLD_OK && there == CLI_DAMAGED)
        fprintf(stderr, "%s, so it is not merged\n", err->message);
    else if (status == TLD_OK && there < here)
        status = cli_stored_add(folder, index, &result, err);
    cli_result_clear(&result);
    return status;
}

tld_status cli_sweep_merge(const cli_folder *folder, const char *other, tld_error *err)
{
    cli_folder source;
    tld_status status = cli_folder_visit(&source, other, folder->asked, err);
    if (status == TLD_OK)
        status = cli_blocks_list(source.blocks, err);
    if (status == TLD_OK)
        status = cli_blocks_list(folder->blocks, err);
    for (size_t i = 0; status == TLD_OK && i < cli_grid_size(folder->asked->counts); i++)
        if (cli_folder_number(&source, i) != SIZE_MAX)
            status = merge_point(folder, &source, i, err);
    cli_folder_close(&source);
    return status;
}

tld_status cli_sweep_compute(const cli_folder *folder, const bool *own, const cli_args *args,
                             tld_error *err)
{
    size_t size = cli_grid_size(folder->asked->counts), pending = 0;
    bool *wanted = cli_allocate(size * sizeof *wanted);
    cli_state *states;
    tld_status status = cli_stored_survey(&states, folder, own, "it is recomputed", err);
    bool may_change = false;
    for (size_t i = 0; i < size; i++) {
        pending += wanted[i] = states[i] != CLI_STORED;
        may_change |= states[i] == CLI_SHORT;
    }
    if (may_change) /* the tables say that these were skipped */
        cli_tables_remove(folder->path);
    free(states);
    if (status == TLD_OK) {
        fprintf(stderr, "%zu of %zu points to run\n", pending, size);
        status = cli_dispatch(folder, wanted, args, err);
    }
    free(wanted);
    return status;
}

typedef struct {
    size_t missing, older;
    char version[24]; /* of the first older point */
    tld_error missed;
} census;

static tld_status take_point(census *c, cli_tables *tables, const cli_folder *folder, size_t index,
                             tld_error *err)
{
    cli_result result;
    cli_state state;
    tld_status status = cli_stored_load(&state, &result, folder, index, err);
    if (state > CLI_SHORT) {
        c->missing++;
    } else {
        if (tables && c->missing == 0)
            cli_tables_add(tables, &result);
        if (strcmp(result.version, TORICLD_VERSION) != 0 && c->older++ == 0)
            snprintf(c->version, sizeof c->version, "%s", result.version);
        if (c->missed.status == TLD_OK)
            cli_report_missed(&result.trials.missed, folder->path, &c->missed);
    }
    cli_result_clear(&result);
    return status;
}

static tld_status take_points(census *c, cli_tables *tables, const cli_folder *folder,
                              const bool *own, tld_error *err)
{
    size_t size = cli_grid_size(folder->asked->counts);
    TLD_TRY(cli_blocks_list(folder->blocks, err));
    for (size_t i = 0; i < size; i++) {
        TLD_TRY(!own || own[i] ? take_point(c, tables, folder, i, err) : TLD_OK);
        cli_meter_count(tables ? "tables" : "checking", (double)i / (double)size);
    }
    cli_meter_clear();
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

tld_status cli_sweep_collect(const cli_folder *folder, tld_error *err)
{
    cli_tables tables = {.shows_sides = folder->asked->counts[CLI_AXIS_SIDES] > 1};
    census c = {0};
    tld_status status = cli_tables_open(&tables, folder->path, err);
    /* From here on, an extension takes these tables away. */
    if (status == TLD_OK)
        status = cli_folder_check(folder, err);
    if (status == TLD_OK)
        status = take_points(&c, &tables, folder, NULL, err);
    if (status == TLD_OK)
        status = cli_folder_check(folder, err);
    TLD_TRY(unless_missed(&c, cli_tables_close(&tables, status, err), err));
    if (c.older > 0)
        fprintf(stderr,
                "%zu of %zu points were computed by an older version, such as %s; the column "
                "version names their rows\n",
                c.older, cli_grid_size(folder->asked->counts), c.version);
    fprintf(stderr, "Wrote %s/sweep.csv\n", folder->path);
    return TLD_OK;
}

/* Shards work upwards, so from the end a missing point is soon found. */
static tld_status find_missing(bool *found, const cli_folder *folder, const bool *own,
                               tld_error *err)
{
    cli_state state = CLI_STORED;
    for (size_t i = cli_grid_size(folder->asked->counts); state <= CLI_SHORT && i-- > 0;)
        TLD_TRY(own[i] ? TLD_OK : cli_stored_load(&state, NULL, folder, i, err));
    *found = state > CLI_SHORT;
    return TLD_OK;
}

tld_status cli_sweep_end_shard(const cli_folder *folder, const bool *own, bool tables,
                               tld_error *err)
{
    census c = {0};
    bool unfinished = false;
    TLD_TRY(unless_missed(&c, take_points(&c, NULL, folder, own, err), err));
    TLD_TRY(tables ? find_missing(&unfinished, folder, own, err) : TLD_OK);
    if (tables && !unfinished)
        return cli_sweep_collect(folder, err);
    fputs(tables ? "Some points are left to other shards\n" : "The points are stored\n", stderr);
    return TLD_OK;
}
