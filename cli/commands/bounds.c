#include <stdlib.h>

#include "base/memory.h"
#include "cli/args/options.h"
#include "cli/write/rows.h"

typedef struct {
    json_t *row;
    int64_t allowed; /* the steps of its last try */
    bool pending;
} cell;

/* A table of methods by multiplicities, which shares one budget. */
typedef struct {
    const tld_setting *setting;
    const fmpq *lambda;
    cli_names methods;
    cli_integers rs;
    cell *cells; /* r by r, so that the methods share each table of zeros */
    size_t pending;
    int64_t steps;
} request;

/* Gives each pending row the steps that are left, divided by `parts` or by the number of rows still
 * to come, whichever is less. A row is tried again only with far more than it had. */
static tld_status try_rows(request *q, int64_t steps, size_t parts, tld_error *err)
{
    tld_budget budget = {0};
    for (size_t i = 0, to_come = q->pending; to_come > 0; i++) {
        cell *c = &q->cells[i];
        if (!c->pending)
            continue;
        int64_t allowed = steps / (int64_t)FLINT_MIN(parts, to_come);
        to_come--;
        if (c->row && allowed <= 2 * c->allowed)
            continue;
        json_decref(c->row);
        c->row = NULL;
        budget.steps = c->allowed = allowed;
        TLD_TRY(cli_bounds_row(&c->row, q->setting, q->methods.names[i % q->methods.count],
                               (int)q->rs.values[i / q->methods.count], q->lambda, &budget, err));
        steps -= allowed - budget.steps;
        q->steps -= allowed - budget.steps;
        c->pending = budget.ran_out;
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
                                (int)q->rs.values[i / q->methods.count], q->setting);
        q->pending += q->cells[i].pending;
    }
    TLD_TRY(try_rows(q, q->pending > 1 ? q->steps / 4 : q->steps, SIZE_MAX, err));
    return try_rows(q, q->steps, 3, err);
}

static tld_status add_rows(json_t *rows, const tld_setting *setting, const fmpq *lambda,
                           const cli_args *args, tld_error *err)
{
    request q = {.setting = setting, .lambda = lambda};
    int64_t effort = 1;
    TLD_TRY(cli_integer(&effort, args, "effort", 1, 1000000, err));
    TLD_TRY(cli_integer_list(&q.rs, args, "r", "1..4", 1, TLD_MAX_R, err));
    TLD_TRY(cli_name_list(&q.methods, args, "method",
                          lambda ? "fine,layered" : CLI_METHODS "," CLI_THEOREMS, err));
    size_t count = q.methods.count * q.rs.count;
    q.steps = effort * TLD_DEFAULT_STEPS;
    q.cells = tld_allocate(count, sizeof *q.cells);
    if (!q.cells)
        return TLD_FAIL_MEMORY(err);
    tld_status status = fill_cells(&q, cli_value(args, "method"), err);
    for (size_t i = 0; i < count; i++) /* NULL adds nothing */
        json_array_append_new(rows, q.cells[i % q.rs.count * q.methods.count + i / q.rs.count].row);
    free(q.cells);
    return status;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_format format;
    tld_setting *setting = NULL;
    fmpq_t lambda;
    TLD_TRY(cli_format_option(&format, args, err));
    TLD_TRY(cli_setting_option(&setting, args, err));
    fmpq_init(lambda);
    json_t *result = cli_summary(setting), *rows = json_array();
    json_object_set_new(result, "rows", rows);
    tld_status status = cli_rational(lambda, args, "lambda", err);
    if (status == TLD_OK)
        status = add_rows(rows, setting, cli_value(args, "lambda") ? lambda : NULL, args, err);
    fmpq_clear(lambda);
    tld_setting_free(setting);
    status = cli_finish(status, result, format);
    if (status == TLD_OK && format == CLI_TABLE)
        puts("\ndistance_bound is a lower bound. typical (for random errors) and limit (as r "
             "grows) are estimates.");
    return status;
}

static const cli_option options[] = {
    {"r", "LIST", "the multiplicities; the default is 1..4"},
    {"method", "LIST", "the default is all methods and theorems"},
    {"lambda", "L", "use this dilation in place of the method's own"},
    {"effort", "N", "N times the default budget of work, which is about a second in all"},
    {0},
};

const cli_command cli_command_bounds = {
    .name = "bounds",
    .summary = "Compute the radius that each method guarantees",
    .details = "Methods: " CLI_METHODS ".\nTheorems, as printed: " CLI_THEOREMS ".",
    .example = "toricld bounds --q 32 --polytope simplex:2,2 --r 1..4",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
