#include "cli/write/rows.h"

const cli_column cli_bounds_columns[] = {
    CLI_COLUMN(tld_bounds_row, method, CLI_TEXT, CLI_REQUIRED),
    CLI_COLUMN(tld_bounds_row, r, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(tld_bounds_row, lambda, CLI_EXACT, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, t, CLI_WHOLE, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, radius, CLI_WHOLE, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, guaranteed, CLI_FLAG, CLI_REQUIRED),
    CLI_COLUMN(tld_bounds_row, unknowns, CLI_WHOLE, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, equations, CLI_WHOLE, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, typical, CLI_WHOLE, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, list_bound, CLI_WHOLE, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, limit, CLI_REAL, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, proved, CLI_WHOLE, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, image, CLI_TEXT, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, note, CLI_TEXT, CLI_NULLABLE),
    CLI_COLUMN(tld_bounds_row, typical_random, CLI_WHOLE, CLI_NEWER),
    CLI_COLUMN(tld_bounds_row, source, CLI_TEXT, CLI_NEWER),
    CLI_COLUMN(tld_bounds_row, work, CLI_REAL, CLI_NEWER),
    CLI_COLUMN(tld_bounds_row, translation, CLI_TEXT, CLI_NEWER),
    CLI_COLUMN(tld_bounds_row, variable_order, CLI_TEXT, CLI_NEWER),
    {0},
};

const cli_column cli_summary_columns[] = {
    CLI_COLUMN(tld_summary, n, CLI_WHOLE, CLI_REQUIRED),
    CLI_COLUMN(tld_summary, k, CLI_WHOLE, CLI_REQUIRED),
    CLI_COLUMN(tld_summary, distance_bound, CLI_WHOLE, CLI_REQUIRED),
    CLI_COLUMN(tld_summary, half_distance, CLI_WHOLE, CLI_REQUIRED),
    CLI_COLUMN(tld_summary, johnson, CLI_WHOLE, CLI_REQUIRED),
    CLI_COLUMN(tld_summary, augot_stepanov, CLI_WHOLE, CLI_NULLABLE),
    CLI_COLUMN(tld_summary, distance_exact, CLI_FLAG, CLI_NEWER),
    CLI_COLUMN(tld_summary, distance_source, CLI_TEXT, CLI_NEWER),
    {0},
};

json_t *cli_summary_result(const tld_summary *summary, json_t *rows)
{
    json_t *fields = cli_record_write(json_object(), summary, cli_summary_columns);
    json_t *result = json_object();
    for (const cli_column *c = cli_summary_columns; c->presence != CLI_NEWER; c++)
        json_object_set_new(result, c->name, json_null());
    json_object_set_new(result, "rows", rows);
    json_object_update_new(result, fields);
    return result;
}

const char *cli_distance_legend(const tld_summary *summary)
{
    if (summary->distance_exact)
        return "distance_bound is the true distance, and half_distance and johnson follow from it.";
    if (summary->distance_source[0] == 'g')
        return "distance_bound is your value, which is not proved; half_distance, johnson and "
               "list_bound rest on it.";
    return "distance_bound is only a lower bound, and so are half_distance and johnson; see "
           "toricld distance.";
}
