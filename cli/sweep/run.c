#include "cli/sweep/run.h"

#include <stdlib.h>
#include <string.h>

#include "cli/config.h"
#include "cli/sweep/batch.h"
#include "cli/sweep/tables.h"
#include "cli/write/meter.h"

#define MOST_NOTICES 10

/* A point that was short of memory is tried again, as this run may have more. */
static cli_state state_of(const cli_folder *folder, size_t index, tld_error *damage)
{
    cli_result result;
    cli_state state = cli_folder_load(&result, folder, index, damage);
    bool again = state == CLI_STORED && result.short_of_memory;
    cli_result_clear(&result);
    return again ? CLI_MISSING : state;
}

tld_status cli_sweep_merge(const cli_folder *folder, const char *other, tld_error *err)
{
    cli_folder source;
    tld_status status = cli_folder_visit(&source, other, folder->asked, err);
    for (size_t i = 0; status == TLD_OK && i < cli_grid_size(folder->asked->counts); i++) {
        cli_result result;
        tld_error damage;
        if (state_of(folder, i, &damage) == CLI_STORED)
            continue;
        cli_state state = cli_folder_load(&result, &source, i, &damage);
        if (state == CLI_STORED)
            status = cli_folder_store(folder, i, &result, err);
        else if (state == CLI_DAMAGED)
            fprintf(stderr, "%s, so it is not merged\n", damage.message);
        cli_result_clear(&result);
    }
    cli_folder_close(&source);
    return status;
}

tld_status cli_sweep_compute(const cli_folder *folder, cli_shard shard, const cli_args *args,
                             tld_error *err)
{
    size_t size = cli_grid_size(folder->asked->counts), pending = 0, damaged = 0;
    bool *wanted = cli_allocate(size * sizeof *wanted);
    for (size_t i = shard.own - 1; i < size; i += shard.count) {
        tld_error damage;
        cli_state state = state_of(folder, i, &damage);
        pending += wanted[i] = state != CLI_STORED;
        if (state == CLI_DAMAGED && ++damaged <= MOST_NOTICES)
            fprintf(stderr, "%s, so it is recomputed\n", damage.message);
        cli_meter_count("checking", (double)i / (double)size);
    }
    cli_meter_clear();
    if (damaged > MOST_NOTICES)
        fprintf(stderr, "In all, %zu damaged points are recomputed\n", damaged);
    fprintf(stderr, "%zu of %zu points to run\n", pending, size);
    tld_status status = pending ? cli_dispatch(folder, wanted, false, args, err) : TLD_OK;
    /* So that the number of jobs changes no result. */
    if (status == TLD_OK && pending && memchr(wanted, true, size))
        status = cli_dispatch(folder, wanted, true, args, err);
    free(wanted);
    return status;
}

typedef struct {
    size_t missing, older;
    char version[24]; /* of the first older point */
    tld_error missed;
} census;

static void take_point(census *c, cli_tables *tables, const cli_folder *folder, size_t index)
{
    cli_result result;
    tld_error damage;
    if (cli_folder_load(&result, folder, index, &damage) != CLI_STORED) {
        c->missing++;
    } else {
        if (c->missing == 0)
            cli_tables_add(tables, &result);
        if (strcmp(result.version, TORICLD_VERSION) != 0 && c->older++ == 0)
            snprintf(c->version, sizeof c->version, "%s", result.version);
        if (c->missed.status == TLD_OK)
            cli_report_missed(&result.trials.missed, folder->path, &c->missed);
    }
    cli_result_clear(&result);
}

tld_status cli_sweep_collect(const cli_folder *folder, cli_shard shard, tld_error *err)
{
    size_t size = cli_grid_size(folder->asked->counts);
    cli_tables tables = {.shows_sides = folder->asked->counts[CLI_AXIS_SIDES] > 1};
    census c = {0};
    tld_status status = cli_tables_open(&tables, folder->path, err);
    for (size_t i = 0; status == TLD_OK && i < size; i++) {
        take_point(&c, &tables, folder, i);
        cli_meter_count("tables", (double)i / (double)size);
    }
    cli_meter_clear();
    if (c.missing > 0)
        status = TLD_FAIL(err, TLD_ERROR_SYSTEM, "%zu points gave no result; run the sweep again",
                          c.missing);
    status = cli_tables_close(&tables, status, err);
    if (c.missed.status != TLD_OK)
        return TLD_FAIL(err, c.missed.status, "%s", c.missed.message);
    if (c.missing > 0 && shard.count > 1) {
        fprintf(stderr, "%zu points are left to other shards\n", c.missing);
        return TLD_OK;
    }
    TLD_TRY(status);
    if (c.older > 0)
        fprintf(stderr,
                "%zu of %zu points were computed by an older version, such as %s; the column "
                "version names their rows\n",
                c.older, size, c.version);
    fprintf(stderr, "Wrote %s/sweep.csv\n", folder->path);
    return TLD_OK;
}
