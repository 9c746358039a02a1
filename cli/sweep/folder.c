/* The folder of a sweep: sweep.json, and points/N.json for each finished point. Every file appears
 * whole or not at all, so an interruption loses only the points under way. */
#include <unistd.h>

#include "cli/config.h"
#include "cli/sweep/sweep.h"
#include "cli/write/files.h"

static tld_status write_json(const char *folder, const char *name, json_t *value, tld_error *err)
{
    cli_file file;
    TLD_TRY(cli_file_open(&file, folder, name, err));
    json_dumpf(value, file.out, 0);
    fputc('\n', file.out);
    return cli_file_commit(&file, err);
}

static bool holds(const char *folder, const char *name)
{
    char path[PATH_MAX];
    return cli_join(path, folder, name, NULL) == TLD_OK && access(path, F_OK) == 0;
}

static tld_status compare(const char *folder, json_t *parameters, tld_error *err)
{
    char path[PATH_MAX];
    TLD_TRY(cli_join(path, folder, "sweep.json", err));
    json_t *manifest = json_load_file(path, 0, NULL), *value;
    json_int_t format = json_integer_value(json_object_get(manifest, "format"));
    const char *key, *differs = NULL;
    json_object_foreach (parameters, key, value)
        if (!json_equal(value, json_object_get(json_object_get(manifest, "parameters"), key)))
            differs = key;
    json_decref(manifest);
    if (format != CLI_SWEEP_FORMAT)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "%.300s is not a sweep in format %d, which this version reads", path,
                        CLI_SWEEP_FORMAT);
    if (differs)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.300s holds a different sweep: its %s differs",
                        folder, differs);
    return TLD_OK;
}

static tld_status start(const char *folder, json_t *parameters, tld_error *err)
{
    TLD_TRY(cli_make_folder(folder, err));
    json_t *manifest = json_pack("{si ss sO}", "format", CLI_SWEEP_FORMAT, "version",
                                 TORICLD_VERSION, "parameters", parameters);
    tld_status status = write_json(folder, "sweep.json", manifest, err);
    json_decref(manifest);
    return status;
}

tld_status cli_sweep_open(const char *folder, json_t *parameters, bool claim, tld_error *err)
{
    /* Looked at first, since another shard may be starting the folder at this moment. */
    bool has_results = holds(folder, "sweep.csv") || holds(folder, "points");
    if (claim && !holds(folder, "sweep.json")) {
        if (has_results)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "%.300s holds results that are not of this sweep",
                            folder);
        TLD_TRY(start(folder, parameters, err));
    }
    char points[PATH_MAX];
    TLD_TRY(compare(folder, parameters, err));
    TLD_TRY(cli_join(points, folder, "points", err));
    return claim ? cli_make_folder(points, err) : TLD_OK;
}

static const char *point_name(char name[48], size_t index)
{
    snprintf(name, 48, "points/%07zu.json", index);
    return name;
}

json_t *cli_sweep_load(const char *folder, size_t index)
{
    char name[48], path[PATH_MAX];
    return cli_join(path, folder, point_name(name, index), NULL) == TLD_OK
               ? json_load_file(path, 0, NULL)
               : NULL;
}

tld_status cli_sweep_store(const char *folder, size_t index, json_t *result, tld_error *err)
{
    char name[48];
    return write_json(folder, point_name(name, index), result, err);
}
