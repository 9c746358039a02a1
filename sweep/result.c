#include "sweep/result.h"

#include <stdlib.h>
#include <string.h>

#include "base/config.h"
#include "base/memory.h"
#include "base/program/memory.h"
#include "sweep/record.h"

static const tld_record_column named_columns[] = {
    TLD_COLUMN(sweep_result, q, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(sweep_result, polytope, TLD_TEXT, TLD_REQUIRED),
    {"method", offsetof(sweep_result, bounds.method), TLD_TEXT, TLD_REQUIRED},
    {"r", offsetof(sweep_result, bounds.r), TLD_INTEGER, TLD_REQUIRED},
    {"lambda", offsetof(sweep_result, bounds.lambda), TLD_EXACT, TLD_NEWER},
    {0},
};

static const tld_record_column built_columns[] = {
    TLD_COLUMN(sweep_result, sides, TLD_TEXT, TLD_REQUIRED),
    TLD_COLUMN(sweep_result, affine, TLD_FLAG, TLD_REQUIRED),
    TLD_COLUMN(sweep_result, m, TLD_INTEGER, TLD_REQUIRED),
    TLD_COLUMN(sweep_result, degree, TLD_INTEGER, TLD_REQUIRED),
    {0},
};

static const tld_record_column work_column[] = {TLD_COLUMN(sweep_result, work, TLD_REAL, TLD_NEWER),
                                                {0}};

static const tld_record_column search_column[] = {
    TLD_COLUMN(sweep_result, search_work, TLD_REAL, TLD_NEWER), {0}};

static const char *const worst_columns[] = {"worst_lower", "worst_upper"};

static void write_worst_case(json_t *row, const sweep_result *result)
{
    for (int i = 0; i < 2 && result->has_worst_case; i++)
        json_object_set_new(row, worst_columns[i], tld_json_integer(result->worst_case + i));
}

static const char *read_worst_case(sweep_result *result, const json_t *row)
{
    result->has_worst_case =
        json_object_get(row, worst_columns[0]) || json_object_get(row, worst_columns[1]);
    for (int i = 0; i < 2 && result->has_worst_case; i++) {
        const tld_record_column column[] = {{worst_columns[i], 0, TLD_WHOLE, TLD_REQUIRED}, {0}};
        fmpz_set_si(result->worst_case + i, -1);
        if (json_integer_value(json_object_get(row, worst_columns[i])) != -1 &&
            sweep_record_read(result->worst_case + i, row, column))
            return worst_columns[i];
    }
    return NULL;
}

void sweep_result_init(sweep_result *result, const sweep_point *point)
{
    *result = (sweep_result){.q = (int64_t)point->q, .work = -1, .search_work = -1};
    sweep_record_init(result, built_columns);
    sweep_record_init(&result->summary, tld_summary_columns);
    sweep_record_init(&result->bounds, tld_bounds_columns);
    program_set_text(&result->version, TORICLD_VERSION);
    program_set_text(&result->polytope, point->shape->label);
    char family[256];
    sweep_family_of(family, sizeof family, point->shape->label);
    program_set_text(&result->family, point->shape->family ? point->shape->family : family);
    program_set_text(&result->bounds.method, point->method);
    result->bounds.r = point->r;
    if (point->lambda)
        fmpq_set(result->bounds.lambda, point->lambda);
}

void sweep_result_clear(sweep_result *result)
{
    sweep_record_clear(result, built_columns);
    sweep_record_clear(&result->summary, tld_summary_columns);
    sweep_record_clear(&result->bounds, tld_bounds_columns);
    for (size_t i = 0; i < result->trial_count; i++)
        sweep_record_clear(&result->trials[i], tld_trial_columns);
    for (size_t i = 0; i < result->rate_count; i++)
        sweep_record_clear(&result->rates[i], tld_error_rate_columns);
    free(result->rates);
    fmpz_clear(result->worst_case);
    fmpz_clear(result->worst_case + 1);
    free(result->trials);
    sweep_witness_clear(&result->missed);
    free(result->version);
    free(result->polytope);
    free(result->family);
    free(result->skipped);
}

tld_trial_row *sweep_result_add_trial(sweep_result *result)
{
    result->trials = program_or_exit(tld_reserve(result->trials, &result->trial_capacity,
                                                 result->trial_count + 1, sizeof *result->trials));
    tld_trial_row *row = &result->trials[result->trial_count++];
    sweep_record_init(row, tld_trial_columns);
    return row;
}

tld_error_rate_row *sweep_result_add_rate(sweep_result *result)
{
    result->rates = program_or_exit(tld_reserve(result->rates, &result->rate_capacity,
                                                result->rate_count + 1, sizeof *result->rates));
    tld_error_rate_row *row = &result->rates[result->rate_count++];
    sweep_record_init(row, tld_error_rate_columns);
    return row;
}

static json_t *share_of(const fmpz_t part, const fmpz_t n)
{
    return fmpz_sgn(part) < 0 ? json_null() : json_real(fmpz_get_d(part) / fmpz_get_d(n));
}

static json_t *new_row(json_t *rows, const sweep_result *result, const char *status,
                       const char *reason)
{
    json_t *row = tld_record_write(json_object(), result, named_columns);
    if (result->stage >= SWEEP_BUILT)
        tld_record_write(tld_record_write(row, result, built_columns), &result->summary,
                         tld_summary_columns);
    if (result->stage >= SWEEP_PLANNED)
        tld_record_write(tld_record_write(row, &result->bounds, tld_bounds_columns), result,
                         search_column);
    write_worst_case(row, result);
    if (strcmp(status, "bounds") != 0)
        tld_record_write(row, result, work_column);
    json_object_set_new(row, "family", tld_json_text(result->family));
    json_object_set_new(row, "code_rate", share_of(result->summary.k, result->summary.n));
    json_object_set_new(row, "relative_radius", share_of(result->bounds.radius, result->summary.n));
    json_object_set_new(row, "status", json_string(status));
    json_object_set_new(row, "reason", tld_json_text(reason ? reason : ""));
    json_object_set_new(row, "version", json_string(result->version));
    json_array_append_new(rows, row);
    return row;
}

json_t *sweep_result_rows(const sweep_result *result)
{
    json_t *rows = json_array();
    if (result->stage == SWEEP_PLANNED)
        new_row(rows, result, "bounds", result->bounds.note);
    for (size_t i = 0; i < result->rate_count; i++)
        tld_record_write(
            new_row(rows, result, "error-rate",
                    result->rates[i].failure_rate < 0
                        ? "no decodes fit the budget and the limits, so there is only the bound"
                        : result->bounds.note),
            &result->rates[i], tld_error_rate_columns);
    for (size_t i = 0; i < result->trial_count; i++)
        tld_record_write(new_row(rows, result, "measured", result->bounds.note), &result->trials[i],
                         tld_trial_columns);
    if (result->skipped)
        new_row(rows, result, "skipped", result->skipped);
    return rows;
}

json_t *sweep_result_digest(const sweep_result *result)
{
    static const char *const shown[] = {"equations", "radius", "guaranteed", "typical"};
    json_t *line = tld_record_write(json_object(), result, named_columns);
    json_t *bounds = tld_record_write(json_object(), &result->bounds, tld_bounds_columns);
    for (size_t i = 0; i < sizeof shown / sizeof shown[0]; i++)
        json_object_set(line, shown[i],
                        result->stage == SWEEP_PLANNED ? json_object_get(bounds, shown[i])
                                                       : json_null());
    json_decref(bounds);
    write_worst_case(line, result);
    int64_t failure = -1;
    for (size_t i = 0; i < result->trial_count; i++) {
        const tld_trial_row *t = &result->trials[i];
        json_object_set_new(line, t->channel,
                            t->threshold < 0 ? json_null() : json_integer(t->threshold));
        if (t->first_failure >= 0 && (failure < 0 || t->first_failure < failure))
            failure = t->first_failure;
    }
    if (failure >= 0)
        json_object_set_new(line, "first_failure", json_integer(failure));
    if (result->skipped)
        json_object_set_new(line, "skipped", tld_json_text(result->skipped));
    return line;
}

json_t *sweep_result_to_json(const sweep_result *result, const sweep_point *point, size_t number)
{
    const sweep_witness *w = &result->missed;
    json_t *missed = json_array();
    if (w->options)
        json_array_append_new(missed, json_pack("{ss so so}", "options", w->options, "word",
                                                tld_json_elements(w->word, w->n), "points",
                                                tld_json_elements(w->points, w->n * w->m)));
    return json_pack("{sI so so ss sI sb}", "index", (json_int_t)number, "rows",
                     sweep_result_rows(result), "missed", missed, "version", result->version, "key",
                     (json_int_t)sweep_point_key(point), "short_of_memory",
                     result->short_of_memory);
}

static bool has_status(const json_t *row, const char *status)
{
    const char *own = json_string_value(json_object_get(row, "status"));
    return own && strcmp(own, status) == 0;
}

/* The first row says how far the point came. These return the first column that is wrong. */
static const char *read_head(sweep_result *result, const json_t *row)
{
    const char *wrong = sweep_record_read(result, row, named_columns);
    result->stage = has_status(row, "bounds")   ? SWEEP_PLANNED
                    : json_object_get(row, "n") ? SWEEP_BUILT
                                                : SWEEP_NAMED;
    if (!wrong && result->stage >= SWEEP_BUILT)
        wrong = sweep_record_read(result, row, built_columns);
    if (!wrong && result->stage >= SWEEP_BUILT)
        wrong = sweep_record_read(&result->summary, row, tld_summary_columns);
    if (result->stage >= SWEEP_BUILT && !result->summary.distance_source)
        program_set_text(&result->summary.distance_source, TLD_DISTANCE_BOUND);
    if (!wrong && result->stage >= SWEEP_PLANNED)
        wrong = sweep_record_read(&result->bounds, row, tld_bounds_columns);
    if (!wrong && result->stage >= SWEEP_PLANNED && !result->bounds.source)
        program_set_text(&result->bounds.source, tld_row_source(result->bounds.method));
    if (!wrong)
        wrong = sweep_record_read(result, row, search_column);
    return wrong ? wrong : read_worst_case(result, row);
}

static const char *read_rows(sweep_result *result, const json_t *rows)
{
    const char *wrong = json_array_size(rows) ? read_head(result, json_array_get(rows, 0)) : "rows";
    for (size_t i = result->stage == SWEEP_PLANNED; !wrong && i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        if (has_status(row, "skipped") && i + 1 == json_array_size(rows)) {
            program_set_text(&result->skipped, json_string_value(json_object_get(row, "reason")));
            wrong = result->skipped ? NULL : "reason";
        } else if (has_status(row, "measured") && result->stage == SWEEP_PLANNED) {
            wrong = sweep_record_read(sweep_result_add_trial(result), row, tld_trial_columns);
        } else if (has_status(row, "error-rate") && result->stage == SWEEP_PLANNED) {
            wrong = sweep_record_read(sweep_result_add_rate(result), row, tld_error_rate_columns);
        } else {
            wrong = "status";
        }
        wrong = wrong ? wrong : sweep_record_read(result, row, work_column);
    }
    return wrong;
}

static tld_elem *read_elements(const json_t *array)
{
    tld_elem *values = program_allocate(json_array_size(array) * sizeof *values);
    for (size_t i = 0; i < json_array_size(array); i++)
        values[i] = (tld_elem)json_integer_value(json_array_get(array, i));
    return values;
}

static const char *read_missed(sweep_witness *w, const json_t *list)
{
    const json_t *first = json_array_get(list, 0), *word = json_object_get(first, "word"),
                 *points = json_object_get(first, "points");
    if (!first)
        return json_is_array(list) ? NULL : "missed";
    w->n = json_array_size(word);
    w->m = w->n ? json_array_size(points) / w->n : 0;
    w->word = read_elements(word);
    w->points = read_elements(points);
    program_set_text(&w->options, json_string_value(json_object_get(first, "options")));
    return w->m && w->options ? NULL : "missed";
}

static bool has_all_trials(const sweep_result *result, const sweep_point *point)
{
    const sweep_protocol *p = point->protocol;
    tld_method method;
    bool decodes = tld_method_parse(&method, point->method, NULL) == TLD_OK;
    if (!result->skipped && result->rate_count != (decodes ? p->probabilities.count : 0))
        return false;
    if (result->skipped || p->trials == 0 || !decodes)
        return result->skipped || result->trial_count == 0;
    for (size_t c = 0; c < p->channels.count; c++) {
        size_t i = 0;
        while (i < result->trial_count &&
               (strcmp(result->trials[i].channel, p->channels.names[c]) != 0 ||
                result->trials[i].trials != p->trials))
            i++;
        if (i == result->trial_count)
            return false;
    }
    return true;
}

tld_status sweep_result_from_json(sweep_result *result, const json_t *stored,
                                  const sweep_point *point, size_t number, tld_error *err)
{
    const json_t *index = json_object_get(stored, "index"), *key = json_object_get(stored, "key");
    const char *wrong = read_rows(result, json_object_get(stored, "rows"));
    program_set_text(&result->version, json_string_value(json_object_get(stored, "version")));
    result->short_of_memory = json_is_true(json_object_get(stored, "short_of_memory"));
    wrong = wrong ? wrong : read_missed(&result->missed, json_object_get(stored, "missed"));
    if (wrong || !result->version || !json_is_integer(index))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "has no valid %s",
                        wrong             ? wrong
                        : result->version ? "index"
                                          : "version");
    /* The first release stored no key. */
    if (json_integer_value(index) != (json_int_t)number ||
        (key && json_integer_value(key) != sweep_point_key(point)) ||
        result->q != (int64_t)point->q || result->bounds.r != point->r ||
        strcmp(result->bounds.method, point->method) != 0 ||
        strcmp(result->polytope, point->shape->label) != 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "holds another point");
    return has_all_trials(result, point)
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT, "does not hold this sweep's trials");
}
