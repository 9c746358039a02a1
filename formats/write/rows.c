#include "formats/write/rows.h"

#include <string.h>

const tld_record_column tld_bounds_columns[] = {
    TLD_COLUMN(tld_bounds_row, method, TLD_TEXT, TLD_REQUIRED),
    TLD_COLUMN(tld_bounds_row, r, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(tld_bounds_row, lambda, TLD_EXACT, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, t, TLD_WHOLE, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, radius, TLD_WHOLE, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, guaranteed, TLD_FLAG, TLD_REQUIRED),
    TLD_COLUMN(tld_bounds_row, unknowns, TLD_WHOLE, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, equations, TLD_WHOLE, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, typical, TLD_WHOLE, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, list_bound, TLD_WHOLE, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, limit, TLD_REAL, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, proved, TLD_WHOLE, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, image, TLD_TEXT, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, note, TLD_TEXT, TLD_NULLABLE),
    TLD_COLUMN(tld_bounds_row, typical_random, TLD_WHOLE, TLD_NEWER),
    TLD_COLUMN(tld_bounds_row, source, TLD_TEXT, TLD_NEWER),
    TLD_COLUMN(tld_bounds_row, work, TLD_REAL, TLD_NEWER),
    TLD_COLUMN(tld_bounds_row, translation, TLD_TEXT, TLD_NEWER),
    TLD_COLUMN(tld_bounds_row, variable_order, TLD_TEXT, TLD_NEWER),
    {0},
};

const tld_record_column tld_summary_columns[] = {
    TLD_COLUMN(tld_summary, n, TLD_WHOLE, TLD_REQUIRED),
    TLD_COLUMN(tld_summary, k, TLD_WHOLE, TLD_REQUIRED),
    TLD_COLUMN(tld_summary, distance_bound, TLD_WHOLE, TLD_REQUIRED),
    TLD_COLUMN(tld_summary, half_distance, TLD_WHOLE, TLD_REQUIRED),
    TLD_COLUMN(tld_summary, johnson, TLD_WHOLE, TLD_REQUIRED),
    TLD_COLUMN(tld_summary, augot_stepanov, TLD_WHOLE, TLD_NULLABLE),
    TLD_COLUMN(tld_summary, distance_exact, TLD_FLAG, TLD_NEWER),
    TLD_COLUMN(tld_summary, distance_source, TLD_TEXT, TLD_NEWER),
    {0},
};

const tld_record_column tld_trial_columns[] = {
    TLD_COLUMN(tld_trial_row, channel, TLD_TEXT, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, solution, TLD_TEXT, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, threshold, TLD_INTEGER, TLD_NULLABLE),
    TLD_COLUMN(tld_trial_row, errors, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, trials, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, recovered, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, rate, TLD_REAL, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, rate_low, TLD_REAL, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, rate_high, TLD_REAL, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, mean_list, TLD_REAL, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, max_list, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, seconds, TLD_REAL, TLD_REQUIRED),
    TLD_COLUMN(tld_trial_row, whole_lists, TLD_INTEGER, TLD_NEWER),
    TLD_COLUMN(tld_trial_row, first_failure, TLD_INTEGER, TLD_NEWER),
    {0},
};

const tld_record_column tld_error_rate_columns[] = {
    TLD_COLUMN(tld_error_rate_row, solution, TLD_TEXT, TLD_REQUIRED),
    TLD_COLUMN(tld_error_rate_row, probability, TLD_REAL, TLD_REQUIRED),
    TLD_COLUMN(tld_error_rate_row, failure_rate, TLD_REAL, TLD_NULLABLE),
    TLD_COLUMN(tld_error_rate_row, failure_low, TLD_REAL, TLD_REQUIRED),
    TLD_COLUMN(tld_error_rate_row, failure_high, TLD_REAL, TLD_REQUIRED),
    TLD_COLUMN(tld_error_rate_row, failure_bound, TLD_REAL, TLD_REQUIRED),
    TLD_COLUMN(tld_error_rate_row, decodes, TLD_INTEGER, TLD_REQUIRED),
    {0},
};

json_t *tld_summary_result(const tld_summary *summary, json_t *rows)
{
    json_t *fields = tld_record_write(json_object(), summary, tld_summary_columns);
    json_t *result = json_object();
    for (const tld_record_column *c = tld_summary_columns; c->presence != TLD_NEWER; c++)
        json_object_set_new(result, c->name, json_null());
    json_object_set_new(result, "rows", rows);
    json_object_update_new(result, fields);
    return result;
}

const char *tld_distance_legend(const tld_summary *summary)
{
    if (summary->distance_exact)
        return "distance_bound is the true distance, and half_distance and johnson follow from it.";
    if (strcmp(summary->distance_source, TLD_DISTANCE_GIVEN) == 0)
        return "distance_bound is your value, which is not proved; half_distance, johnson and "
               "list_bound rest on it.";
    return "distance_bound is only a lower bound, and so are half_distance and johnson; see "
           "toricld distance.";
}
