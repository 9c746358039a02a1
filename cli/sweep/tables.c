/* The tables that the results of points are written as. */
#include <string.h>

#include "cli/sweep/measure.h"
#include "cli/sweep/point.h"
#include "cli/write/files.h"

static const char *const sweep_columns[] = {"q",
                                            "polytope",
                                            "sides",
                                            "affine",
                                            "m",
                                            "n",
                                            "k",
                                            "degree",
                                            "distance_bound",
                                            "half_distance",
                                            "johnson",
                                            "augot_stepanov",
                                            "method",
                                            "r",
                                            "lambda",
                                            "t",
                                            "radius",
                                            "guaranteed",
                                            "unknowns",
                                            "equations",
                                            "typical",
                                            "limit",
                                            "image",
                                            "work",
                                            "channel",
                                            "solution",
                                            "threshold",
                                            "errors",
                                            "trials",
                                            "recovered",
                                            "rate",
                                            "rate_low",
                                            "rate_high",
                                            "mean_list",
                                            "max_list",
                                            "status",
                                            "reason",
                                            NULL};
static const char *const timing_columns[] = {"q",      "polytope", "method",  "r",      "channel",
                                             "errors", "trials",   "seconds", "radius", NULL};
static const char *const digest_columns[] = {
    "q", "polytope", "method", "r", "lambda", "equations", "radius", "guaranteed", "typical", NULL};

static json_t *project(json_t *row, const char *const *columns)
{
    json_t *part = json_object();
    for (; *columns; columns++) {
        json_t *value = json_object_get(row, *columns);
        json_object_set(part, *columns, value ? value : json_null());
    }
    return part;
}

/* The rows that have the key `needed`. */
static json_t *table(json_t *results, const char *const *columns, const char *needed)
{
    json_t *rows = json_array(), *result, *row;
    size_t i, j;
    json_array_foreach (results, i, result)
        json_array_foreach (json_object_get(result, "rows"), j, row)
            if (json_object_get(row, needed))
                json_array_append_new(rows, project(row, columns));
    return rows;
}

json_t *cli_points_digest(json_t *results)
{
    json_t *lines = json_array(), *blank = json_object(), *result, *row, *line;
    size_t i, j;
    json_array_foreach (results, i, result) {
        json_t *rows = json_object_get(result, "rows");
        line = project(json_array_get(rows, 0), digest_columns);
        json_array_foreach (rows, j, row) {
            const char *channel = json_string_value(json_object_get(row, "channel"));
            const char *status = json_string_value(json_object_get(row, "status"));
            const char *key = status && strcmp(status, "skipped") == 0 ? "skipped" : channel;
            if (key) {
                json_object_set(line, key,
                                json_object_get(row, key == channel ? "threshold" : "reason"));
                json_object_set(blank, key, json_null());
            }
        }
        json_array_append_new(lines, line);
    }
    json_array_foreach (lines, i, line)
        json_object_update_missing(line, blank);
    json_decref(blank);
    return lines;
}

/* Takes over the rows. With none, the file is left out. */
static tld_status write_table(const char *folder, const char *name, json_t *rows, cli_format format,
                              tld_error *err)
{
    cli_file file;
    json_t *result = json_pack("{so}", "rows", rows);
    bool empty = json_array_size(rows) == 0;
    tld_status status =
        empty ? cli_join(file.path, folder, name, err) : cli_file_open(&file, folder, name, err);
    if (status == TLD_OK && empty) {
        remove(file.path);
    } else if (status == TLD_OK) {
        cli_print(file.out, result, format);
        status = cli_file_commit(&file, err);
    }
    json_decref(result);
    return status;
}

tld_status cli_points_write(const char *folder, json_t *results, tld_error *err)
{
    TLD_TRY(write_table(folder, "timings.csv", table(results, timing_columns, "seconds"), CLI_CSV,
                        err));
    TLD_TRY(write_table(folder, "sweep.tex", cli_points_digest(results), CLI_LATEX, err));
    TLD_TRY(write_table(folder, "sweep.csv", table(results, sweep_columns, "q"), CLI_CSV, err));
    return cli_points_report_missed(folder, results, err);
}

tld_status cli_points_report_missed(const char *folder, json_t *results, tld_error *err)
{
    for (size_t i = 0; i < json_array_size(results); i++)
        TLD_TRY(
            cli_report_missed(json_object_get(json_array_get(results, i), "missed"), folder, err));
    return TLD_OK;
}
