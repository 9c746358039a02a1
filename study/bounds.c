/* A table of methods by multiplicities, whose rows share one budget of work. */
#include <stdlib.h>
#include <string.h>

#include <toricld/references.h>

#include "base/memory.h"
#include "calc/methods/planner.h"
#include "study/plan.h"
#include "study/rows.h"

typedef struct {
    const char *name; /* NULL if the table leaves the row out */
    int r;
    size_t row;
    int64_t allowed; /* the steps of its last try, or -1 */
    bool pending;
} cell;

typedef struct {
    tld_bounds *bounds;
    tld_study *study;
    const tld_setting *setting;
    const tld_summary *summary;
    const fmpq *lambda;
    cell *cells; /* r by r, so that the methods share each table of zeros */
    size_t methods, count, pending;
    tld_budget budget;
    int64_t steps; /* that are left */
    tld_stage *stage;
} table;

size_t tld_default_methods(const char *names[TLD_MAX_DEFAULT_METHODS], bool has_lambda,
                           bool theorems)
{
    size_t count = 0;
    if (has_lambda) {
        names[count++] = TLD_PLAIN_LAMBDA_METHOD;
        names[count++] = TLD_LAMBDA_METHOD;
        return count;
    }
    for (int i = 0; i < tld_method_count(); i++)
        if (!tld_method_about(i)->any_radius)
            names[count++] = tld_method_name(i);
    for (int i = 0; theorems && i <= TLD_SECTION_5; i++)
        names[count++] = tld_theorem_name(i);
    return count;
}

static tld_status theorem_row(tld_bounds_row *row, table *T, tld_theorem theorem, int r,
                              tld_error *err)
{
    if (T->lambda && !fmpz_is_one(fmpq_denref(T->lambda)))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the paper's theorems take an integer lambda");
    tld_claim claim;
    tld_claim_init(&claim);
    tld_status status = tld_claim_within(
        &claim, T->setting, theorem, r, T->lambda ? fmpq_numref(T->lambda) : NULL, &T->budget, err);
    if (status == TLD_OK)
        status = tld_row_of_claim(row, &claim, theorem, T->setting, err);
    if (status == TLD_OK && T->budget.ran_out && claim.applies)
        status = tld_text_set(&row->note, err,
                              "the budget of work ran out, so a weaker proved radius or a less "
                              "favourable point may stand in");
    tld_list_bound(row->list_bound, T->summary->n, T->summary->distance_bound, row->radius);
    tld_claim_clear(&claim);
    return status;
}

static void empty(tld_bounds_entry *e)
{
    tld_bounds_row_clear(&e->row);
    tld_bounds_row_init(&e->row);
}

static tld_status describe(tld_bounds_entry *e, const table *T, const cell *c, tld_error *err)
{
    empty(e);
    TLD_TRY(tld_entry_describe(e, T->study, err));
    return tld_text_set(&e->row.method, err, "%s", c->name);
}

/* A second try that runs out again may have spent its steps less well. */
static tld_status method_row(tld_bounds_entry *e, table *T, const cell *c, tld_error *err)
{
    tld_plan plan;
    bool is_first = !e->plan;
    TLD_TRY(tld_entry_make_plan(e, err));
    tld_plan_init(&plan);
    tld_status status = tld_plan_make(&plan, T->setting, tld_method_named(c->name), c->r, T->lambda,
                                      &T->budget, err);
    bool gains = is_first || fmpz_cmp(plan.radius, e->plan->radius) >= 0;
    if (gains)
        tld_plan_swap(e->plan, &plan);
    tld_plan_clear(&plan);
    TLD_TRY(status);
    TLD_TRY(gains ? tld_aim_search(e->plan, T->study, err) : TLD_OK);
    return gains ? describe(e, T, c, err) : TLD_OK;
}

static tld_status answer(table *T, const cell *c, tld_error *err)
{
    tld_bounds_entry *e = &T->bounds->entries[c->row];
    tld_theorem theorem;
    if (!tld_theorem_parse(&theorem, c->name))
        return method_row(e, T, c, err);
    empty(e);
    return theorem_row(&e->row, T, theorem, c->r, err);
}

/* Gives each pending row the steps that are left, divided by `parts` or by the number of rows still
 * to come, whichever is less. A row is tried again only with far more than it had. */
static tld_status try_rows(table *T, int64_t steps, size_t parts, tld_error *err)
{
    size_t to_come = T->pending;
    for (cell *c = T->cells; to_come > 0; c++) {
        if (!c->pending)
            continue;
        int64_t allowed = steps / (int64_t)FLINT_MIN(parts, to_come);
        to_come--;
        if (allowed <= 2 * c->allowed)
            continue;
        T->budget.steps = c->allowed = allowed;
        TLD_TRY(answer(T, c, err));
        steps -= allowed - T->budget.steps;
        T->steps -= allowed - T->budget.steps;
        c->pending = T->budget.ran_out;
        T->pending -= !c->pending;
        tld_advance(T->stage, (double)(T->bounds->count - T->pending), (double)T->bounds->count);
    }
    return TLD_OK;
}

/* False for a theorem that speaks of another r. */
static bool concerns(const char *name, int r, const tld_setting *setting)
{
    tld_theorem theorem;
    if (!tld_theorem_parse(&theorem, name) || theorem == TLD_THEOREM_4_2)
        return true;
    return r == (theorem == TLD_SECTION_5 ? setting->domain.m : 1);
}

static tld_status lay_out(table *T, const tld_bounds_request *q, bool all, tld_error *err)
{
    for (size_t i = 0; i < T->count; i++) {
        const char *name = q->methods[i / q->r_count];
        int r = (int)q->rs[i % q->r_count];
        if ((!all && !concerns(name, r, T->setting)) || tld_check_method_r(name, r, NULL) != TLD_OK)
            continue;
        T->cells[i % q->r_count * T->methods + i / q->r_count] =
            (cell){name, r, T->pending++, -1, true};
        if (!tld_bounds_add(T->bounds))
            return TLD_FAIL_MEMORY(err);
    }
    return TLD_OK;
}

static const char *why_it_falls(const tld_bounds_entry *e, const tld_setting *setting)
{
    const tld_polytope *P = tld_plan_view(e->plan, setting)->P;
    if (tld_method_about(e->plan->method)->of_paper && e->plan->has_lambda && P->dimension < P->m)
        return "P is flat, so its pyramid grows more slowly than the equations";
    if (e->plan->note[0])
        return "of the weaker bound";
    const char *own = tld_planner_of(e->plan->method)->why_it_falls;
    return own ? own : "the zero bound is less sharp for larger r, and layers come in whole steps";
}

/* Notes where a method guarantees less than it does at a smaller r of the table, unless that plan
 * serves here too. */
static tld_status explain_fall(const table *T, size_t at, tld_error *err)
{
    tld_bounds_entry *e = &T->bounds->entries[T->cells[at].row];
    if (!T->cells[at].name || !e->plan || !e->row.guaranteed ||
        tld_method_about(e->plan->method)->is_own)
        return TLD_OK;
    const tld_bounds_entry *best = e;
    for (size_t i = at % T->methods; i < T->count; i += T->methods) {
        const tld_bounds_entry *other = &T->bounds->entries[T->cells[i].row];
        if (T->cells[i].name && other->row.r < e->row.r &&
            fmpz_cmp(other->row.radius, best->row.radius) > 0)
            best = other;
    }
    if (best == e)
        return TLD_OK;
    if (tld_planner_of(e->plan->method)->never_falls) {
        tld_plan own = *e->plan; /* for its r and its note */
        tld_plan_set(e->plan, best->plan);
        e->plan->r = own.r;
        memcpy(e->plan->note, own.note, sizeof own.note);
        return describe(e, T, &T->cells[at], err);
    }
    const char *note = e->row.note;
    return tld_text_set(&e->row.note, err, "%s%sless than at r = %d, because %s", note ? note : "",
                        note ? "; " : "", (int)best->row.r, why_it_falls(e, T->setting));
}

/* First every row has a fair share of a quarter of the budget. The rest goes to those that ran out,
 * from the first r on. */
static tld_status fill_cells(table *T, const tld_bounds_request *q, bool all, tld_error *err)
{
    TLD_TRY(lay_out(T, q, all, err));
    TLD_TRY(try_rows(T, T->pending > 1 ? T->steps / 4 : T->steps, SIZE_MAX, err));
    TLD_TRY(try_rows(T, T->steps, 3, err));
    for (size_t i = 0; i < T->count; i++)
        TLD_TRY(explain_fall(T, i, err));
    return TLD_OK;
}

static tld_status fill(tld_bounds *bounds, tld_study *study, const tld_bounds_request *request,
                       tld_error *err)
{
    const char *defaults[TLD_MAX_DEFAULT_METHODS] = {0};
    tld_bounds_request q = *request;
    if (q.method_count == 0 && study->setting->own) {
        defaults[q.method_count++] = TLD_OWN_METHOD;
        q.methods = defaults;
    } else if (q.method_count == 0) {
        q.method_count = tld_default_methods(defaults, q.lambda, true);
        q.methods = defaults;
    }
    TLD_STAGE(stage, "bounds");
    table T = {.bounds = bounds,
               .study = study,
               .setting = study->setting,
               .lambda = q.lambda,
               .methods = q.method_count,
               .count = q.method_count * q.r_count,
               .steps = q.effort * TLD_DEFAULT_STEPS,
               .stage = &stage};
    TLD_TRY(tld_study_summary(&T.summary, study, err));
    T.cells = tld_allocate(T.count, sizeof *T.cells);
    tld_status status =
        T.cells ? fill_cells(&T, &q, request->method_count > 0, err) : TLD_FAIL_MEMORY(err);
    free(T.cells);
    return status;
}

tld_status tld_study_bounds(tld_bounds **bounds, tld_study *study,
                            const tld_bounds_request *request, tld_error *err)
{
    return tld_bounds_make(bounds, fill, study, request, err);
}
