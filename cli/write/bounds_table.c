#include "cli/write/bounds_table.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

typedef struct {
    json_t *row;
    int64_t allowed; /* the steps of its last try */
    bool pending;
} cell;

/* A table of methods by multiplicities, which shares one budget. */
typedef struct {
    cli_question question;
    cli_names methods;
    cli_integers rs;
    cell *cells; /* r by r, so that the methods share each table of zeros */
    size_t pending;
    int64_t steps;
} request;

static tld_status answer(cell *c, const cli_question *question, tld_error *err)
{
    cli_bounds row;
    tld_plan plan;
    cli_record_init(&row, cli_bounds_columns);
    tld_plan_init(&plan);
    tld_status status = cli_bounds_compute(&row, &plan, question, err);
    json_decref(c->row);
    c->row = cli_record_write(json_object(), &row, cli_bounds_columns);
    tld_plan_clear(&plan);
    cli_record_clear(&row, cli_bounds_columns);
    return status;
}

/* Gives each pending row the steps that are left, divided by `parts` or by the number of rows still
 * to come, whichever is less. A row is tried again only with far more than it had. */
static tld_status try_rows(request *q, int64_t steps, size_t parts, tld_error *err)
{
    tld_budget *budget = q->question.budget;
    for (size_t i = 0, to_come = q->pending; to_come > 0; i++) {
        cell *c = &q->cells[i];
        if (!c->pending)
            continue;
        int64_t allowed = steps / (int64_t)FLINT_MIN(parts, to_come);
        to_come--;
        if (c->row && allowed <= 2 * c->allowed)
            continue;
        budget->steps = c->allowed = allowed;
        q->question.name = q->methods.names[i % q->methods.count];
        q->question.r = (int)q->rs.values[i / q->methods.count];
        TLD_TRY(answer(c, &q->question, err));
        steps -= allowed - budget->steps;
        q->steps -= allowed - budget->steps;
        c->pending = budget->ran_out;
        q->pending -= !c->pending;
    }
    return TLD_OK;
}

/* First every row has a fair share of a quarter of the budget. The rest goes to those that ran out,
 * from the first r on. */
static tld_status fill_cells(request *q, bool all, tld_error *err)
{
    for (size_t i = 0; i < q->methods.count * q->rs.count; i++) {
        q->cells[i].pending =
            all || cli_concerns(q->methods.names[i % q->methods.count],
                                (int)q->rs.values[i / q->methods.count], q->question.setting);
        q->pending += q->cells[i].pending;
    }
    TLD_TRY(try_rows(q, q->pending > 1 ? q->steps / 4 : q->steps, SIZE_MAX, err));
    return try_rows(q, q->steps, 3, err);
}

static const char *why_it_falls(const json_t *row)
{
    if (json_string_length(json_object_get(row, "note")) > 0)
        return "of the weaker bound";
    if (strcmp(json_string_value(json_object_get(row, "method")), "pyramid") == 0)
        return "lambda is rounded up to an integer, and the zero bound is less sharp for larger r";
    return "the zero bound is less sharp for larger r, and layers come in whole steps";
}

/* Notes where a method guarantees less than it does at a smaller r of the table. */
static void explain_fall(const request *q, size_t at)
{
    json_t *row = q->cells[at].row, *best = row;
    fmpq radius = {0, 1}, most = {0, 1};
    tld_method method;
    if (!row ||
        tld_method_parse(&method, q->methods.names[at % q->methods.count], NULL) != TLD_OK ||
        !cli_exact_from_json(&most, json_object_get(row, "radius")))
        return;
    for (size_t i = at % q->methods.count; i < q->methods.count * q->rs.count;
         i += q->methods.count)
        if (q->rs.values[i / q->methods.count] < q->rs.values[at / q->methods.count] &&
            cli_exact_from_json(&radius, json_object_get(q->cells[i].row, "radius")) &&
            fmpq_cmp(&radius, &most) > 0) {
            fmpq_swap(&radius, &most);
            best = q->cells[i].row;
        }
    const char *note = json_string_value(json_object_get(row, "note"));
    if (best != row)
        json_object_set_new(
            row, "note",
            json_sprintf("%s%sless than at r = %d, because %s", note ? note : "", note ? "; " : "",
                         (int)json_integer_value(json_object_get(best, "r")), why_it_falls(row)));
    fmpq_clear(&radius);
    fmpq_clear(&most);
}

tld_status cli_bounds_table(json_t *rows, const tld_setting *setting, const cli_summary *summary,
                            const fmpq *lambda, const cli_args *args, tld_error *err)
{
    request q = {
        .question = {
            .setting = setting, .summary = summary, .lambda = lambda, .budget = &(tld_budget){0}}};
    int64_t effort = 1;
    TLD_TRY(cli_integer(&effort, args, "effort", 1, 1000000, err));
    TLD_TRY(cli_integer_list(&q.rs, args, "r", "1..4", 1, TLD_MAX_R, err));
    TLD_TRY(cli_methods_option(&q.methods, args, true, err));
    size_t count = q.methods.count * q.rs.count;
    q.steps = effort * TLD_DEFAULT_STEPS;
    q.cells = tld_allocate(count, sizeof *q.cells);
    if (!q.cells)
        return TLD_FAIL_MEMORY(err);
    tld_status status = fill_cells(&q, cli_value(args, "method"), err);
    for (size_t i = 0; status == TLD_OK && i < count; i++)
        explain_fall(&q, i);
    for (size_t i = 0; i < count; i++) /* NULL adds nothing */
        json_array_append_new(rows, q.cells[i % q.rs.count * q.methods.count + i / q.rs.count].row);
    free(q.cells);
    return status;
}
