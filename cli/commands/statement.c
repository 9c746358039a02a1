#include <toricld/statement.h>

#include "cli/args/code.h"
#include "cli/args/options.h"
#include "cli/args/witness.h"
#include "formats/write/rows.h"

/* A row for each condition, after the members of `base`, which this releases. */
static void add_conditions(json_t *rows, json_t *base, const tld_conditions *list)
{
    for (const tld_condition *c = list->conditions; c < list->conditions + list->count; c++) {
        json_t *row = json_copy(base);
        json_object_update_new(row, json_pack("{ss ss ss sb}", "condition", c->statement, "left",
                                              c->left, "right", c->right, "holds", c->holds));
        json_array_append_new(rows, row);
    }
    json_decref(base);
}

static void set_conditions(json_t *result, const tld_conditions *list)
{
    json_t *rows = json_array();
    add_conditions(rows, json_object(), list);
    json_object_set_new(result, "applies", json_boolean(!tld_conditions_failure(list)));
    json_object_set_new(result, "rows", rows);
}

static void add_count(json_t *rows, const tld_statement *s)
{
    const tld_pyramid_bound *b = &s->count;
    for (int part = 0; part < 3; part++)
        add_conditions(
            rows,
            json_pack("{si so so so so so so si}", "r", s->r, "lambda", tld_json_integer(s->lambda),
                      "pyramid_points", tld_json_integer(b->points), "closed_form",
                      tld_json_integer(b->closed_form), "equations", tld_json_integer(b->equations),
                      "least_lambda", tld_json_integer(b->least_lambda), "paper_lambda",
                      tld_json_natural(b->paper_lambda), "part", part + 1),
            &b->parts[part]);
}

static void add_statement(json_t *result, const tld_statement *s, int m)
{
    const tld_claim *c = &s->claim;
    if (s->kind == TLD_ON_POINTS) {
        json_object_update_missing_new(result, json_pack("{s[]}", "rows"));
        add_count(json_object_get(result, "rows"), s);
    } else if (s->kind == TLD_ON_RADIUS) {
        json_object_update_new(
            result, json_pack("{si so so so so sb}", "r", s->r, "lambda",
                              tld_json_integer(c->lambda), "point", tld_json_integers(c->point, m),
                              "printed", tld_json_natural(c->radius), "proved",
                              tld_json_natural(c->proved.radius), "guaranteed", c->guaranteed));
        set_conditions(result, &c->hypotheses);
    } else {
        bool applies = !tld_conditions_failure(&s->hypotheses);
        json_object_set_new(result, "printed",
                            applies ? tld_json_rational(s->printed) : json_null());
        json_object_set_new(result, "bound",
                            applies ? tld_json_rational(s->corrected) : json_null());
        set_conditions(result, &s->hypotheses);
    }
}

static tld_status add_verdict(json_t *result, tld_statement *s, tld_study *study,
                              const cli_args *args, tld_format format, tld_error *err)
{
    tld_solve_options solve;
    tld_worst_case_request request;
    TLD_TRY(cli_witness_option(&request, &solve, args, err));
    TLD_TRY(tld_statement_judge(s, study, &request, err));
    json_object_set_new(result, "verdict", s->verdict ? json_string(s->verdict) : json_null());
    return cli_add_witness(result,
                           (tld_worst_case_report){.worst = s->worst,
                                                   .setting = tld_study_setting(study),
                                                   .format = format,
                                                   .has_lambda = true},
                           args, err);
}

static tld_status evaluate(json_t *result, tld_study *study, const cli_args *args,
                           tld_format format, tld_error *err)
{
    const char *name = args->operands[0];
    int m = tld_setting_domain(tld_study_setting(study))->m;
    tld_integers rs, lambdas, leading = {.count = m};
    tld_statement_kind kind;
    TLD_TRY(cli_integer_list(&rs, args, "r", "1", 1, TLD_MAX_R, err));
    TLD_TRY(cli_integer_list(&lambdas, args, "lambda", "1", 1, INT64_MAX / 4, err));
    TLD_TRY(tld_statement_parse(&kind, name, err));
    if (kind != TLD_ON_POINTS && rs.count * lambdas.count > 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "only statement 2.5 takes lists; see bounds and ranges");
    if (kind == TLD_ON_ZEROS)
        TLD_TRY(cli_integer_list(&leading, args, "monomial", NULL, 0, INT64_MAX, err));
    if (leading.count != (size_t)m)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--monomial needs %d values", m);
    for (size_t i = 0; i < rs.count * lambdas.count; i++) {
        tld_statement *s;
        int r = cli_value(args, "r") ? (int)rs.values[i / lambdas.count] : 0;
        const fmpz *lambda = cli_value(args, "lambda") ? &lambdas.values[i % lambdas.count] : NULL;
        TLD_TRY(tld_study_statement(&s, study, name, r, lambda, leading.values, err));
        add_statement(result, s, m);
        tld_status status =
            kind == TLD_ON_RADIUS ? add_verdict(result, s, study, args, format, err) : TLD_OK;
        tld_statement_free(s);
        TLD_TRY(status);
    }
    return TLD_OK;
}

static tld_status run(const cli_args *args, tld_error *err)
{
    tld_format format;
    cli_code code = {0};
    TLD_TRY(cli_format_option(&format, args, err));
    json_t *result = json_object();
    tld_status status = cli_study_option(&code, args, err);
    if (status == TLD_OK)
        status = evaluate(result, code.study, args, format, err);
    cli_code_clear(&code);
    return cli_finish(status, result, format);
}

static const cli_option options[] = {
    {"r", "R", "the multiplicity; the default is 1, or m for Section 5"},
    {"lambda", "L", "the dilation; the default is the least that the statement allows"},
    {"monomial", "I1,I2", "the leading exponent, for 2.1, 2.3 and 2.4"},
    {0},
};

const cli_command cli_command_statement = {
    .name = "statement",
    .summary = "Evaluate a statement of the paper, hypothesis by hypothesis",
    .details =
        "NAME is 2.1, 2.2, 2.3, 2.4, 2.5, 3.2, 3.3, 3.4, 4.2 or 5. For 2.5, r and lambda "
        "may be lists,\n"
        "and the last condition of each part is its conclusion. A printed radius gets a verdict:\n"
        "proved, refuted with a witness as in worst-case, or open.",
    .operands = {"NAME"},
    .example = "toricld statement 3.2 --q 32 --polytope simplex:2,2",
    .options = {cli_polytope_options, cli_code_options, options, cli_witness_options,
                cli_format_options},
    .run = run,
};
