#include "cli/sweep/point.h"

#include <inttypes.h>

#include "calc/polytope/polytope.h"
#include "cli/sweep/measure.h"
#include "cli/write/rows.h"

static json_t *identity(uint64_t q, const char *label, const char *method, int r)
{
    return json_pack("{sI so ss si}", "q", (json_int_t)q, "polytope", cli_json_text(label),
                     "method", method, "r", r);
}

static void add_skipped(json_t *rows, json_t *base, const char *reason)
{
    json_t *row = json_copy(base);
    json_object_update_new(
        row, json_pack("{ss so}", "status", "skipped", "reason", cli_json_text(reason)));
    json_array_append_new(rows, row);
}

json_t *cli_point_skipped(uint64_t q, const char *label, const char *method, int r,
                          const char *reason)
{
    json_t *rows = json_array(), *base = identity(q, label, method, r);
    add_skipped(rows, base, reason);
    json_decref(base);
    return json_pack("{so s[]}", "rows", rows, "missed");
}

static json_t *describe(const cli_point *point)
{
    const tld_domain *domain = tld_setting_domain(point->setting);
    char sides[TLD_MAX_DIM * 12];
    for (int j = 0, used = 0; j < domain->m; j++)
        used += snprintf(sides + used, sizeof sides - used, "%s%" PRId64, j ? "x" : "",
                         domain->outer[j]);
    json_t *base = identity(domain->q, point->label, point->method, point->r);
    json_object_update_new(
        base,
        json_pack("{ss sb si sI}", "sides", sides, "affine", domain->has_zero, "m", domain->m,
                  "degree", (json_int_t)tld_polytope_degree(tld_setting_placed(point->setting))));
    json_object_update_new(base, cli_summary(point->setting));
    return base;
}

static tld_status check_budget(json_t *base, const cli_point *point, const tld_code *code,
                               const tld_plan *plan, tld_error *err)
{
    tld_decoder *decoder;
    TLD_TRY(tld_decoder_new(&decoder, code, plan, err));
    double work = tld_decoder_cost(decoder, &point->experiment.solve).work;
    tld_decoder_free(decoder);
    json_object_set_new(base, "work", json_real(work));
    size_t decodes =
        point->channels.count * tld_trial_decodes(tld_code_length(code), point->experiment.trials);
    if (work * (double)decodes <= point->budget)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_LIMIT,
                    "the trials would take about %.3g s; the budget is %.3g s",
                    work * (double)decodes, point->budget);
}

static tld_status add_trials(json_t *rows, json_t *missed, json_t *base, const cli_point *point,
                             tld_method method, tld_error *err)
{
    const tld_domain *box = tld_setting_domain(point->setting);
    tld_experiment experiment = point->experiment;
    tld_code *own = NULL;
    if (!point->code)
        TLD_TRY(tld_code_on_box(&own, box->q, tld_setting_polytope(point->setting), box->outer,
                                box->has_zero, err));
    const tld_code *code = own ? own : point->code;
    tld_plan plan;
    tld_plan_init(&plan);
    tld_status status = tld_plan_compute(&plan, point->setting, method, point->r, NULL, err);
    if (status == TLD_OK)
        status = check_budget(base, point, code, &plan, err);
    json_object_set_new(base, "status", json_string("measured"));
    for (size_t c = 0; status == TLD_OK && c < point->channels.count; c++) {
        status = tld_channel_parse(&experiment.channel, point->channels.names[c], err);
        if (status == TLD_OK)
            status = cli_measure(rows, missed, base, code, &plan, &experiment, NULL, err);
    }
    tld_plan_clear(&plan);
    tld_code_free(own);
    return status;
}

tld_status cli_point_run(json_t **result, const cli_point *point, tld_error *err)
{
    json_t *base = describe(point), *bounds = NULL, *rows = json_array(), *missed = json_array();
    tld_status status = cli_bounds_row(&bounds, point->setting, point->method, point->r, NULL,
                                       &(tld_budget){.steps = TLD_DEFAULT_STEPS}, err);
    if (status == TLD_OK) {
        json_object_set(base, "reason", json_object_get(bounds, "note"));
        json_object_update_new(base, bounds);
        json_object_set_new(base, "status", json_string("bounds"));
        json_array_append_new(rows, json_copy(base));
    }
    tld_method method;
    bool decodes = tld_method_parse(&method, point->method, NULL) == TLD_OK;
    if (status == TLD_OK && decodes && point->experiment.trials > 0)
        status = add_trials(rows, missed, base, point, method, err);
    if (status == TLD_ERROR_INPUT || status == TLD_ERROR_LIMIT) {
        add_skipped(rows, base, err->message);
        status = TLD_OK;
    }
    json_decref(base);
    json_t *made = json_pack("{so so}", "rows", rows, "missed", missed);
    if (status == TLD_OK)
        *result = made;
    else
        json_decref(made);
    return status;
}
