#include "sweep/tables.h"

#include <string.h>

/* Users' scripts may count columns, so new ones go at the end. */
static const char sweep_columns[] =
    "q polytope sides affine m n k degree distance_bound half_distance johnson augot_stepanov "
    "method r lambda t radius guaranteed unknowns equations typical limit image work channel "
    "solution threshold errors trials recovered rate rate_low rate_high mean_list max_list status "
    "reason version distance_exact distance_source list_bound search_work typical_random "
    "first_failure source family code_rate relative_radius worst_lower worst_upper "
    "probability failure_rate failure_low failure_high failure_bound decodes";
static const char timing_columns[] =
    "q polytope method r channel errors trials seconds radius sides lambda";

static json_t *begin_csv(FILE *out, const char *names)
{
    json_t *columns = json_object();
    for (size_t length; *names; names += length + (names[length] == ' ')) {
        length = strcspn(names, " ");
        json_object_setn_new(columns, names, length, json_integer(1));
    }
    tld_table_begin(out, columns, TLD_AS_CSV);
    return columns;
}

tld_status sweep_tables_open(sweep_tables *tables, const char *folder, tld_error *err)
{
    TLD_TRY(program_file_open(&tables->sweep, folder, "sweep.csv", err));
    TLD_TRY(program_file_open(&tables->timings, folder, "timings.csv", err));
    TLD_TRY(program_file_open(&tables->latex, folder, "sweep.tex", err));
    tables->digests = tmpfile();
    if (!tables->digests)
        return program_cannot("write", "a temporary file", err);
    tables->sweep_columns = begin_csv(tables->sweep.out, sweep_columns);
    tables->timing_columns = begin_csv(tables->timings.out, timing_columns);
    tables->digest_columns = json_object();
    return TLD_OK;
}

void sweep_tables_add(sweep_tables *tables, const sweep_result *result)
{
    json_t *rows = sweep_result_rows(result), *row;
    size_t i;
    json_array_foreach (rows, i, row) {
        tld_table_row(tables->sweep.out, tables->sweep_columns, row, TLD_AS_CSV);
        if (json_object_get(row, "seconds"))
            tld_table_row(tables->timings.out, tables->timing_columns, row, TLD_AS_CSV);
    }
    json_decref(rows);
    tables->timed |= result->trial_count > 0;

    json_t *digest =
        json_pack("{sn sn so}", "q", "polytope", "sides",
                  tld_json_text(tables->shows_sides && result->sides ? result->sides : ""));
    json_object_update_new(digest, sweep_result_digest(result));
    tld_table_measure(tables->digest_columns, digest);
    tld_print(tables->digests, digest, TLD_AS_JSON);
    json_decref(digest);
}

static tld_status write_digests(const sweep_tables *tables, tld_error *err)
{
    FILE *out = tables->latex.out;
    if (fflush(tables->digests) != 0 || ferror(tables->digests))
        return program_cannot("write", "a temporary file", err);
    rewind(tables->digests);
    tld_table_begin(out, tables->digest_columns, TLD_AS_LATEX);
    for (json_t *row; (row = json_loadf(tables->digests, JSON_DISABLE_EOF_CHECK, NULL)) != NULL;) {
        tld_table_row(out, tables->digest_columns, row, TLD_AS_LATEX);
        json_decref(row);
    }
    tld_table_end(out, TLD_AS_LATEX);
    return TLD_OK;
}

/* sweep.csv comes last, so that it marks a finished folder. */
tld_status sweep_tables_close(sweep_tables *tables, tld_status status, tld_error *err)
{
    if (status == TLD_OK)
        status = write_digests(tables, err);
    if (status == TLD_OK && !tables->timed)
        remove(tables->timings.path);
    program_file *files[] = {&tables->timings, &tables->latex, &tables->sweep};
    for (int i = 0; i < 3; i++) {
        if (status == TLD_OK && (i > 0 || tables->timed))
            status = program_file_commit(files[i], err);
        else
            program_file_drop(files[i]);
    }
    if (tables->digests)
        fclose(tables->digests);
    json_decref(tables->sweep_columns);
    json_decref(tables->timing_columns);
    json_decref(tables->digest_columns);
    return status;
}

void sweep_tables_remove(const char *folder)
{
    static const char *const names[] = {"sweep.csv", "sweep.tex", "timings.csv"};
    for (int i = 0; i < 3; i++)
        program_file_revoke(folder, names[i]);
}
