#include "study/rows.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/references.h>

#include "base/draft.h"
#include "base/memory.h"
#include "calc/methods/own.h"

#define DEFAULT_MOST 200
#define NAMED_IN_NOTE 12

void tld_bounds_row_init(tld_bounds_row *row)
{
    *row = (tld_bounds_row){.r = -1,
                            .lambda = {{-1, 1}},
                            .t = {-1},
                            .radius = {-1},
                            .unknowns = {-1},
                            .equations = {-1},
                            .typical = {-1},
                            .typical_random = {-1},
                            .list_bound = {-1},
                            .limit = -1,
                            .proved = {-1},
                            .work = -1};
}

void tld_bounds_row_clear(tld_bounds_row *row)
{
    fmpz *numbers[] = {row->t,       row->radius,         row->unknowns,   row->equations,
                       row->typical, row->typical_random, row->list_bound, row->proved};
    for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++)
        fmpz_clear(numbers[i]);
    fmpq_clear(row->lambda);
    free(row->method);
    free(row->source);
    free(row->image);
    free(row->translation);
    free(row->variable_order);
    free(row->note);
    tld_points_clear(&row->limiting);
}

tld_status tld_text_set(char **text, tld_error *err, const char *format, ...)
{
    char *made;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&made, format, arguments);
    va_end(arguments);
    if (length < 0)
        return TLD_FAIL_MEMORY(err);
    free(*text);
    *text = length ? made : NULL;
    if (length == 0)
        free(made);
    return TLD_OK;
}

tld_status tld_row_of_plan(tld_bounds_row *row, const tld_plan *plan, tld_error *err)
{
    row->r = plan->r;
    if (plan->has_lambda)
        fmpq_set(row->lambda, plan->lambda);
    if (plan->guaranteed)
        fmpz_set(row->t, plan->t);
    fmpz_set(row->radius, plan->radius);
    row->guaranteed = plan->guaranteed;
    if (plan->exists)
        fmpz_set(row->unknowns, plan->unknowns);
    fmpz_set(row->equations, plan->equations);
    fmpz_set(row->typical, plan->typical);
    TLD_TRY(tld_text_set(&row->method, err, "%s", tld_method_name(plan->method)));
    TLD_TRY(tld_text_set(&row->source, err, "%s", tld_method_about(plan->method)->source));
    tld_coordinates names;
    tld_plan_coordinates(&names, plan);
    TLD_TRY(tld_text_set(&row->image, err, "%s", names.image));
    TLD_TRY(tld_text_set(&row->translation, err, "%s", names.translation));
    TLD_TRY(tld_text_set(&row->variable_order, err, "%s", names.variable_order));
    if (!plan->box_length)
        return tld_text_set(&row->note, err, "%s", plan->note);
    return tld_text_set(&row->note, err, "decodes a box of %" PRId64 " of the points%s%s",
                        plan->box_length, plan->note[0] ? "; " : "", plan->note);
}

tld_status tld_row_of_claim(tld_bounds_row *row, const tld_claim *claim, tld_theorem theorem,
                            const tld_setting *setting, tld_error *err)
{
    const tld_condition *failed = tld_conditions_failure(&claim->hypotheses);
    TLD_TRY(tld_row_of_plan(row, &claim->proved, err));
    TLD_TRY(tld_text_set(&row->method, err, "%s", tld_theorem_name(theorem)));
    fmpz_set(row->radius, claim->radius);
    fmpz_set(row->proved, claim->proved.radius);
    row->guaranteed = claim->guaranteed;
    fmpz_set_si(row->t, -1);
    if (failed && strcmp(failed->statement, TLD_REED_MULLER_HYPOTHESIS) == 0)
        return tld_text_set(&row->note, err,
                            "does not apply: P is not a simplex, or S is not a cube");
    if (failed)
        return tld_text_set(&row->note, err, "needs %s: %s against %s", failed->statement,
                            failed->left, failed->right);
    row->work = tld_plan_work(&claim->proved, setting);
    fmpz_sub(row->t, setting->domain.n, claim->radius);
    return tld_text_set(&row->note, err, "%s",
                        claim->guaranteed ? "" : "as printed: exceeds the proved radius");
}

tld_bounds_entry *tld_bounds_add(tld_bounds *bounds)
{
    tld_bounds_entry *entries =
        tld_reserve(bounds->entries, &bounds->capacity, bounds->count + 1, sizeof *entries);
    if (!entries)
        return NULL;
    bounds->entries = entries;
    entries[bounds->count].plan = NULL;
    tld_bounds_row_init(&entries[bounds->count].row);
    return &entries[bounds->count++];
}

tld_status tld_entry_make_plan(tld_bounds_entry *entry, tld_error *err)
{
    if (entry->plan)
        return TLD_OK;
    if (!(entry->plan = malloc(sizeof *entry->plan)))
        return TLD_FAIL_MEMORY(err);
    tld_plan_init(entry->plan);
    return TLD_OK;
}

/* The note names the first few. */
static tld_status add_limiting(tld_bounds_row *row, const tld_plan *plan,
                               const tld_setting *setting, tld_error *err)
{
    const tld_points *L = &row->limiting;
    tld_draft d;
    TLD_TRY(tld_own_limiting(&row->limiting, plan, setting, err));
    if (L->count == 0)
        return TLD_OK;
    TLD_TRY(tld_draft_begin(&d, err));
    fprintf(d.out, "%s%sthe zero bound falls without ", row->note ? row->note : "",
            row->note ? "; " : "");
    for (size_t i = 0; i < FLINT_MIN(L->count, NAMED_IN_NOTE) * L->m; i++)
        fprintf(d.out, "%s%" PRId64 "%s",
                i == 0     ? "("
                : i % L->m ? ","
                           : " (",
                L->coords[i], (i + 1) % L->m ? "" : ")");
    if (L->count > NAMED_IN_NOTE)
        fprintf(d.out, " and the %zu others in the column limiting", L->count - NAMED_IN_NOTE);
    free(row->note);
    row->note = NULL;
    return tld_draft_finish(&row->note, &d, err);
}

tld_status tld_entry_describe(tld_bounds_entry *entry, tld_study *study, tld_error *err)
{
    tld_bounds_row *row = &entry->row;
    const tld_summary *summary;
    TLD_TRY(tld_study_summary(&summary, study, err));
    TLD_TRY(tld_row_of_plan(row, entry->plan, err));
    tld_list_bound(row->list_bound, summary->n, summary->distance_bound, row->radius);
    if ((row->limit = study->limits[entry->plan->method]) == 0) {
        row->limit = tld_limit_radius(study->setting, entry->plan->method);
        TLD_TRY(tld_poll(err));
        study->limits[entry->plan->method] = row->limit;
    }
    if (row->guaranteed && tld_planner_of(entry->plan->method)->never_falls)
        row->limit = fmax(row->limit, fmpz_get_d(row->radius));
    row->work = tld_plan_work(entry->plan, study->setting);
    if (tld_plan_own(entry->plan, study->setting))
        TLD_TRY(add_limiting(row, entry->plan, study->setting, err));
    return tld_plan_typical(row->typical, row->typical_random, entry->plan, study->setting, err);
}

tld_status tld_check_row_name(const char *name, tld_error *err)
{
    tld_theorem theorem;
    tld_method method;
    return tld_theorem_parse(&theorem, name) ? TLD_OK : tld_method_parse(&method, name, err);
}

const char *tld_row_source(const char *name)
{
    tld_theorem theorem;
    tld_method method = tld_method_named(TLD_PAPER_METHOD);
    bool known =
        tld_theorem_parse(&theorem, name) || tld_method_parse(&method, name, NULL) == TLD_OK;
    return known ? tld_method_about(method)->source : NULL;
}

tld_status tld_bounds_complete(tld_bounds_request *q, tld_error *err)
{
    static const int64_t first_four[TLD_DEFAULT_RS] = {1, 2, 3, 4};
    if (q->r_count == 0) {
        q->rs = first_four;
        q->r_count = TLD_DEFAULT_RS;
    }
    q->most = q->most ? q->most : DEFAULT_MOST;
    TLD_TRY(tld_effort_complete(&q->effort, err));
    for (size_t i = 0; i < q->r_count; i++)
        TLD_TRY(tld_check_r((int)FLINT_MAX(0, FLINT_MIN(q->rs[i], INT32_MAX)), err));
    int64_t least = TLD_MAX_R;
    for (size_t i = 0; i < q->r_count; i++)
        least = FLINT_MIN(least, q->rs[i]);
    for (size_t i = 0; i < q->method_count; i++) {
        TLD_TRY(tld_check_row_name(q->methods[i], err));
        TLD_TRY(tld_check_method_r(q->methods[i], least, err));
    }
    return TLD_OK;
}

tld_status tld_bounds_make(tld_bounds **bounds, tld_table_filler fill, tld_study *study,
                           const tld_bounds_request *request, tld_error *err)
{
    tld_bounds_request own;
    TLD_TRY(tld_request_copy(&own, sizeof own, request, err));
    TLD_TRY(tld_bounds_complete(&own, err));
    tld_bounds *made = tld_allocate(1, sizeof *made);
    tld_status status = made ? fill(made, study, &own, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        *bounds = made;
    else
        tld_bounds_free(made);
    return status;
}

void tld_bounds_free(tld_bounds *bounds)
{
    if (!bounds)
        return;
    for (tld_bounds_entry *e = bounds->entries; e && e < bounds->entries + bounds->count; e++) {
        tld_bounds_row_clear(&e->row);
        if (e->plan)
            tld_plan_clear(e->plan);
        free(e->plan);
    }
    free(bounds->entries);
    free(bounds);
}

size_t tld_bounds_count(const tld_bounds *bounds)
{
    return bounds->count;
}

const tld_bounds_row *tld_bounds_at(const tld_bounds *bounds, size_t i)
{
    return &bounds->entries[i].row;
}

const tld_plan *tld_bounds_plan(const tld_bounds *bounds, size_t i)
{
    return bounds->entries[i].plan;
}
