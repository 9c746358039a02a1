#include "cli/sweep/result.h"

#include <stdlib.h>
#include <string.h>

#include "cli/config.h"

static const cli_column named_columns[] = {
    CLI_COLUMN(cli_result, q, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(cli_result, polytope, CLI_TEXT, CLI_REQUIRED),
    {"method", offsetof(cli_result, bounds.method), CLI_TEXT, CLI_REQUIRED},
    {"r", offsetof(cli_result, bounds.r), CLI_INTEGER, CLI_REQUIRED},
    {"lambda", offsetof(cli_result, bounds.lambda), CLI_EXACT, CLI_NEWER},
    {0},
};

static const cli_column built_columns[] = {
    CLI_COLUMN(cli_result, sides, CLI_TEXT, CLI_REQUIRED),
    CLI_COLUMN(cli_result, affine, CLI_FLAG, CLI_REQUIRED),
    CLI_COLUMN(cli_result, m, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(cli_result, degree, CLI_INTEGER, CLI_REQUIRED),
    {0},
};

static const cli_column work_column[] = {CLI_COLUMN(cli_result, work, CLI_REAL, CLI_NEWER), {0}};

static const cli_column search_column[] = {CLI_COLUMN(cli_result, search_work, CLI_REAL, CLI_NEWER),
                                           {0}};

void cli_result_init(cli_result *result, const cli_point *point)
{
    *result = (cli_result){.q = (int64_t)point->q, .work = -1, .search_work = -1};
    cli_record_init(result, built_columns);
    cli_record_init(&result->summary, cli_summary_columns);
    cli_record_init(&result->bounds, cli_bounds_columns);
    cli_set_text(&result->version, TORICLD_VERSION);
    cli_set_text(&result->polytope, point->shape->label);
    char family[256];
    cli_family_of(family, sizeof family, point->shape->label);
    cli_set_text(&result->family, point->shape->family[0] ? point->shape->family : family);
    cli_set_text(&result->bounds.method, point->method);
    result->bounds.r = point->r;
    if (point->lambda)
        fmpq_set(result->bounds.lambda, point->lambda);
}

void cli_result_clear(cli_result *result)
{
    cli_record_clear(result, built_columns);
    cli_record_clear(&result->summary, cli_summary_columns);
    cli_record_clear(&result->bounds, cli_bounds_columns);
    cli_trials_clear(&result->trials);
    free(result->version);
    free(result->polytope);
    free(result->family);
    free(result->skipped);
}

static json_t *share_of(const fmpz_t part, const fmpz_t n)
{
    return fmpz_sgn(part) < 0 ? json_null() : json_real(fmpz_get_d(part) / fmpz_get_d(n));
}

static json_t *new_row(json_t *rows, const cli_result *result, const char *status,
                       const char *reason)
{
    json_t *row = cli_record_write(json_object(), result, named_columns);
    if (result->stage >= CLI_BUILT)
        cli_record_write(cli_record_write(row, result, built_columns), &result->summary,
                         cli_summary_columns);
    if (result->stage >= CLI_PLANNED)
        cli_record_write(cli_record_write(row, &result->bounds, cli_bounds_columns), result,
                         search_column);
    if (strcmp(status, "bounds") != 0)
        cli_record_write(row, result, work_column);
    json_object_set_new(row, "family", cli_json_text(result->family));
    json_object_set_new(row, "code_rate", share_of(result->summary.k, result->summary.n));
    json_object_set_new(row, "relative_radius", share_of(result->bounds.radius, result->summary.n));
    json_object_set_new(row, "status", json_string(status));
    json_object_set_new(row, "reason", cli_json_text(reason ? reason : ""));
    json_object_set_new(row, "version", json_string(result->version));
    json_array_append_new(rows, row);
    return row;
}

json_t *cli_result_rows(const cli_result *result)
{
    json_t *rows = json_array();
    if (result->stage == CLI_PLANNED)
        new_row(rows, result, "bounds", result->bounds.note);
    for (size_t i = 0; i < result->trials.count; i++)
        cli_record_write(new_row(rows, result, "measured", result->bounds.note),
                         &result->trials.rows[i], cli_trial_columns);
    if (result->skipped)
        new_row(rows, result, "skipped", result->skipped);
    return rows;
}

json_t *cli_result_digest(const cli_result *result)
{
    static const char *const shown[] = {"equations", "radius", "guaranteed", "typical"};
    json_t *line = cli_record_write(json_object(), result, named_columns);
    json_t *bounds = cli_record_write(json_object(), &result->bounds, cli_bounds_columns);
    for (size_t i = 0; i < sizeof shown / sizeof shown[0]; i++)
        json_object_set(line, shown[i],
                        result->stage == CLI_PLANNED ? json_object_get(bounds, shown[i])
                                                     : json_null());
    json_decref(bounds);
    int64_t failure = -1;
    for (size_t i = 0; i < result->trials.count; i++) {
        const cli_trial *t = &result->trials.rows[i];
        json_object_set_new(line, t->channel,
                            t->threshold < 0 ? json_null() : json_integer(t->threshold));
        if (t->first_failure >= 0 && (failure < 0 || t->first_failure < failure))
            failure = t->first_failure;
    }
    if (failure >= 0)
        json_object_set_new(line, "first_failure", json_integer(failure));
    if (result->skipped)
        json_object_set_new(line, "skipped", cli_json_text(result->skipped));
    return line;
}

json_t *cli_result_to_json(const cli_result *result, const cli_point *point, size_t number)
{
    const cli_witness *w = &result->trials.missed;
    json_t *missed = json_array();
    if (w->options)
        json_array_append_new(missed, json_pack("{ss so so}", "options", w->options, "word",
                                                cli_json_elements(w->word, w->n), "points",
                                                cli_json_elements(w->points, w->n * w->m)));
    return json_pack("{sI so so ss sI sb}", "index", (json_int_t)number, "rows",
                     cli_result_rows(result), "missed", missed, "version", result->version, "key",
                     (json_int_t)cli_point_key(point), "short_of_memory", result->short_of_memory);
}

static bool has_status(const json_t *row, const char *status)
{
    const char *own = json_string_value(json_object_get(row, "status"));
    return own && strcmp(own, status) == 0;
}

/* The first row says how far the point came. These return the first column that is wrong. */
static const char *read_head(cli_result *result, const json_t *row)
{
    const char *wrong = cli_record_read(result, row, named_columns);
    result->stage = has_status(row, "bounds")   ? CLI_PLANNED
                    : json_object_get(row, "n") ? CLI_BUILT
                                                : CLI_NAMED;
    if (!wrong && result->stage >= CLI_BUILT)
        wrong = cli_record_read(result, row, built_columns);
    if (!wrong && result->stage >= CLI_BUILT)
        wrong = cli_record_read(&result->summary, row, cli_summary_columns);
    if (result->stage >= CLI_BUILT && !result->summary.distance_source)
        cli_set_text(&result->summary.distance_source, "lower bound");
    if (!wrong && result->stage >= CLI_PLANNED)
        wrong = cli_record_read(&result->bounds, row, cli_bounds_columns);
    if (!wrong && result->stage >= CLI_PLANNED && !result->bounds.source)
        cli_set_text(&result->bounds.source, tld_row_source(result->bounds.method));
    if (!wrong)
        wrong = cli_record_read(result, row, search_column);
    return wrong;
}

static const char *read_rows(cli_result *result, const json_t *rows)
{
    const char *wrong = json_array_size(rows) ? read_head(result, json_array_get(rows, 0)) : "rows";
    for (size_t i = result->stage == CLI_PLANNED; !wrong && i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        if (has_status(row, "skipped") && i + 1 == json_array_size(rows)) {
            cli_set_text(&result->skipped, json_string_value(json_object_get(row, "reason")));
            wrong = result->skipped ? NULL : "reason";
        } else if (has_status(row, "measured") && result->stage == CLI_PLANNED) {
            wrong = cli_record_read(cli_trials_add(&result->trials), row, cli_trial_columns);
        } else {
            wrong = "status";
        }
        wrong = wrong ? wrong : cli_record_read(result, row, work_column);
    }
    return wrong;
}

static tld_elem *read_elements(const json_t *array)
{
    tld_elem *values = cli_allocate(json_array_size(array) * sizeof *values);
    for (size_t i = 0; i < json_array_size(array); i++)
        values[i] = (tld_elem)json_integer_value(json_array_get(array, i));
    return values;
}

static const char *read_missed(cli_witness *w, const json_t *list)
{
    const json_t *first = json_array_get(list, 0), *word = json_object_get(first, "word"),
                 *points = json_object_get(first, "points");
    if (!first)
        return json_is_array(list) ? NULL : "missed";
    w->n = json_array_size(word);
    w->m = w->n ? json_array_size(points) / w->n : 0;
    w->word = read_elements(word);
    w->points = read_elements(points);
    cli_set_text(&w->options, json_string_value(json_object_get(first, "options")));
    return w->m && w->options ? NULL : "missed";
}

static bool has_all_channels(const cli_result *result, const cli_point *point)
{
    const cli_protocol *p = point->protocol;
    tld_method method;
    if (result->skipped || p->trials == 0 || tld_method_parse(&method, point->method, NULL))
        return result->skipped || result->trials.count == 0;
    for (size_t c = 0; c < p->channels.count; c++) {
        size_t i = 0;
        while (i < result->trials.count &&
               (strcmp(result->trials.rows[i].channel, p->channels.names[c]) != 0 ||
                result->trials.rows[i].trials != p->trials))
            i++;
        if (i == result->trials.count)
            return false;
    }
    return true;
}

tld_status cli_result_from_json(cli_result *result, const json_t *stored, const cli_point *point,
                                size_t number, tld_error *err)
{
    const json_t *index = json_object_get(stored, "index"), *key = json_object_get(stored, "key");
    const char *wrong = read_rows(result, json_object_get(stored, "rows"));
    cli_set_text(&result->version, json_string_value(json_object_get(stored, "version")));
    result->short_of_memory = json_is_true(json_object_get(stored, "short_of_memory"));
    wrong = wrong ? wrong : read_missed(&result->trials.missed, json_object_get(stored, "missed"));
    if (wrong || !result->version || !json_is_integer(index))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "has no valid %s",
                        wrong             ? wrong
                        : result->version ? "index"
                                          : "version");
    /* The first release stored no key. */
    if (json_integer_value(index) != (json_int_t)number ||
        (key && json_integer_value(key) != cli_point_key(point)) ||
        result->q != (int64_t)point->q || result->bounds.r != point->r ||
        strcmp(result->bounds.method, point->method) != 0 ||
        strcmp(result->polytope, point->shape->label) != 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "holds another point");
    return has_all_channels(result, point)
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT, "does not hold this sweep's trials");
}
