#include "cli/write/rows.h"

#include <inttypes.h>
#include <string.h>

#include <toricld/references.h>

const cli_column cli_bounds_columns[] = {
    CLI_COLUMN(cli_bounds, method, CLI_TEXT, CLI_REQUIRED),
    CLI_COLUMN(cli_bounds, r, CLI_INTEGER, CLI_REQUIRED),
    CLI_COLUMN(cli_bounds, lambda, CLI_EXACT, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, t, CLI_EXACT, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, radius, CLI_EXACT, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, guaranteed, CLI_FLAG, CLI_REQUIRED),
    CLI_COLUMN(cli_bounds, unknowns, CLI_EXACT, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, equations, CLI_EXACT, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, typical, CLI_EXACT, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, list_bound, CLI_EXACT, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, limit, CLI_REAL, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, proved, CLI_EXACT, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, image, CLI_TEXT, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, note, CLI_TEXT, CLI_NULLABLE),
    CLI_COLUMN(cli_bounds, typical_random, CLI_EXACT, CLI_NEWER),
    {0},
};

/* The rows of the matrix, as "1,-5;0,1", or nothing for a mere translation. */
static void set_image(char **member, const tld_image *image)
{
    char text[TLD_MAX_DIM * TLD_MAX_DIM * 24] = "";
    int m = image->m;
    for (int i = 0, used = 0; i < m * m && !tld_image_is_translation(image); i++)
        used += snprintf(text + used, sizeof text - used, "%s%" PRId64,
                         i % m ? ","
                         : i   ? ";"
                               : "",
                         image->matrix[i / m][i % m]);
    cli_set_text(member, text);
}

void cli_bounds_of_plan(cli_bounds *row, const tld_plan *plan)
{
    cli_set_text(&row->method, tld_method_name(plan->method));
    row->r = plan->r;
    if (plan->has_lambda)
        fmpq_set(&row->lambda, plan->lambda);
    if (plan->guaranteed)
        cli_set_exact(&row->t, plan->t);
    cli_set_exact(&row->radius, plan->radius);
    row->guaranteed = plan->guaranteed;
    if (plan->exists)
        cli_set_exact(&row->unknowns, plan->unknowns);
    cli_set_exact(&row->equations, plan->equations);
    cli_set_exact(&row->typical, plan->typical);
    set_image(&row->image, &plan->image);
    cli_set_text(&row->note, plan->note);
}

void cli_bounds_of_claim(cli_bounds *row, const tld_claim *claim, tld_theorem theorem,
                         const tld_setting *setting)
{
    const tld_condition *failed = tld_conditions_failure(&claim->hypotheses);
    char note[320] = "";
    cli_bounds_of_plan(row, &claim->proved);
    cli_set_text(&row->method, tld_theorem_name(theorem));
    cli_set_exact(&row->radius, claim->radius);
    cli_set_exact(&row->proved, claim->proved.radius);
    row->guaranteed = claim->guaranteed;
    fmpq_set_si(&row->t, -1, 1);
    if (failed)
        snprintf(note, sizeof note, "needs %s: %s against %s", failed->statement, failed->left,
                 failed->right);
    else
        fmpz_sub(&row->t.num, tld_setting_domain(setting)->n, claim->radius);
    cli_set_text(&row->note,
                 failed || claim->guaranteed ? note : "as printed: exceeds the proved radius");
}

static tld_status theorem_row(cli_bounds *row, tld_theorem theorem, const cli_question *q,
                              tld_error *err)
{
    if (q->lambda && !fmpz_is_one(fmpq_denref(q->lambda)))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the paper's theorems take an integer lambda");
    tld_claim claim;
    tld_claim_init(&claim);
    tld_status status = tld_claim_within(&claim, q->setting, theorem, q->r,
                                         q->lambda ? fmpq_numref(q->lambda) : NULL, q->budget, err);
    if (status == TLD_OK)
        cli_bounds_of_claim(row, &claim, theorem, q->setting);
    if (status == TLD_OK && q->budget->ran_out && claim.applies)
        cli_set_text(&row->note, "the budget of work ran out, so a weaker proved radius or a less "
                                 "favourable point may stand in");
    tld_claim_clear(&claim);
    return status;
}

tld_status cli_bounds_compute(cli_bounds *row, tld_plan *plan, const cli_question *question,
                              tld_error *err)
{
    const cli_question *q = question;
    tld_theorem theorem;
    tld_method method;
    if (tld_theorem_parse(&theorem, q->name)) {
        TLD_TRY(theorem_row(row, theorem, q, err));
    } else {
        TLD_TRY(tld_method_parse(&method, q->name, err));
        TLD_TRY(tld_plan_within(plan, q->setting, method, q->r, q->lambda, q->budget, err));
        if (tld_method_about(method)->any_radius)
            TLD_TRY(tld_plan_set_radius(plan, q->setting, &q->summary->johnson.num, err));
        cli_bounds_of_plan(row, plan);
        TLD_TRY(
            tld_plan_typical(&row->typical.num, &row->typical_random.num, plan, q->setting, err));
        row->limit = tld_limit_radius(q->setting, method);
    }
    tld_list_bound(&row->list_bound.num, &q->summary->n.num, &q->summary->distance_bound.num,
                   &row->radius.num);
    return TLD_OK;
}

tld_status cli_methods_option(cli_names *names, const cli_args *args, bool theorems, tld_error *err)
{
    char all[512] = "";
    int used = 0;
    for (int i = 0; i < tld_method_count(); i++)
        if (!tld_method_about(i)->any_radius)
            used += snprintf(all + used, sizeof all - used, ",%s", tld_method_name(i));
    snprintf(all + used, sizeof all - used, "%s", theorems ? "," CLI_THEOREMS : "");
    TLD_TRY(cli_name_list(names, args, "method",
                          cli_value(args, "lambda") ? "fine,layered" : all + 1, err));
    for (size_t i = 0; i < names->count; i++) {
        tld_theorem theorem;
        tld_method method;
        if (!tld_theorem_parse(&theorem, names->names[i]))
            TLD_TRY(tld_method_parse(&method, names->names[i], err));
    }
    return TLD_OK;
}

bool cli_concerns(const char *name, int r, const tld_setting *setting)
{
    tld_theorem theorem;
    if (!tld_theorem_parse(&theorem, name) || theorem == TLD_THEOREM_4_2)
        return true;
    return r == (theorem == TLD_SECTION_5 ? tld_setting_domain(setting)->m : 1);
}
