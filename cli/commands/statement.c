#include <string.h>

#include "cli/args/options.h"
#include "cli/read/code.h"
#include "cli/write/rows.h"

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

static tld_status zero_bound(json_t *result, const tld_setting *setting,
                             tld_zero_statement statement, int r, const cli_args *args,
                             tld_error *err)
{
    const tld_polytope *P = tld_setting_placed(setting);
    cli_integers exponent = {.count = tld_polytope_ambient(P)};
    for (int j = 0; j < tld_polytope_ambient(P); j++)
        exponent.values[j] = tld_polytope_max(P, j) - tld_polytope_min(P, j);
    if (statement != TLD_COROLLARY_2_2)
        TLD_TRY(cli_integer_list(&exponent, args, "monomial", NULL, 0, INT64_MAX, err));
    if (exponent.count != (size_t)tld_polytope_ambient(P))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--monomial needs %d values",
                        tld_polytope_ambient(P));
    tld_conditions list = {0};
    fmpq_t printed, corrected;
    fmpq_init(printed);
    fmpq_init(corrected);
    tld_status status = tld_zero_statement_compute(
        &list, printed, corrected, statement, tld_setting_domain(setting), exponent.values, r, err);
    bool applies = !tld_conditions_failure(&list);
    json_object_set_new(result, "printed", applies ? cli_json_rational(printed) : json_null());
    json_object_set_new(result, "bound", applies ? cli_json_rational(corrected) : json_null());
    set_conditions(result, &list);
    fmpq_clear(printed);
    fmpq_clear(corrected);
    return status;
}

static tld_status pyramid_rows(json_t *rows, const tld_setting *setting, int r, const fmpz *lambda,
                               tld_error *err)
{
    tld_pyramid_bound b;
    tld_status status = tld_pyramid_bound_compute(&b, setting, r, lambda, err);
    const fmpz *used = lambda                         ? lambda
                       : fmpz_sgn(b.paper_lambda) > 0 ? b.paper_lambda
                                                      : b.least_lambda;
    for (int part = 0; status == TLD_OK && part < 3; part++)
        add_conditions(
            rows,
            json_pack("{si so so so so so so si}", "r", r, "lambda", cli_json_integer(used),
                      "pyramid_points", cli_json_integer(b.points), "closed_form",
                      cli_json_integer(b.closed_form), "equations", cli_json_integer(b.equations),
                      "least_lambda", cli_json_integer(b.least_lambda), "paper_lambda",
                      cli_json_natural(b.paper_lambda), "part", part + 1),
            &b.parts[part]);
    tld_pyramid_bound_clear(&b);
    return status;
}

static tld_status theorem(json_t *result, const tld_setting *setting, tld_theorem which, int r,
                          const fmpz *lambda, tld_error *err)
{
    tld_claim claim;
    tld_claim_init(&claim);
    tld_status status = tld_claim_compute(&claim, setting, which, r, lambda, err);
    json_t *point = json_array();
    for (int j = 0; j < tld_setting_domain(setting)->m; j++)
        json_array_append_new(point, json_integer(claim.point[j]));
    json_object_update_new(
        result, json_pack("{si so so so so sb}", "r", r, "lambda", cli_json_integer(claim.lambda),
                          "point", point, "printed", cli_json_natural(claim.radius), "proved",
                          cli_json_natural(claim.proved.radius), "guaranteed", claim.guaranteed));
    set_conditions(result, &claim.hypotheses);
    tld_claim_clear(&claim);
    return status;
}

static tld_status evaluate(json_t *result, const tld_setting *setting, const cli_args *args,
                           tld_error *err)
{
    static const char *const names[] = {"2.1", "2.2", "2.3", "2.4", "3.2",
                                        "3.3", "3.4", "4.2", "5"};
    const char *name = args->operands[0], *dash = strchr(name, '-');
    bool has_lambda = cli_value(args, "lambda");
    cli_integers rs, lambdas;
    name = dash ? dash + 1 : name;
    TLD_TRY(cli_integer_list(&rs, args, "r", "1", 1, TLD_MAX_R, err));
    TLD_TRY(cli_integer_list(&lambdas, args, "lambda", "1", 1, INT64_MAX / 4, err));
    if (strcmp(name, "2.5") == 0) {
        json_t *rows = json_array();
        json_object_set_new(result, "rows", rows);
        for (size_t i = 0; i < rs.count * lambdas.count; i++)
            TLD_TRY(pyramid_rows(rows, setting, (int)rs.values[i / lambdas.count],
                                 has_lambda ? &lambdas.values[i % lambdas.count] : NULL, err));
        return TLD_OK;
    }
    if (rs.count > 1 || lambdas.count > 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "only statement 2.5 takes lists; see bounds and ranges");
    int r = strcmp(name, "5") == 0 && !cli_value(args, "r") ? tld_setting_domain(setting)->m
                                                            : (int)rs.values[0];
    for (int i = 0; i < 9; i++)
        if (strcmp(name, names[i]) == 0)
            return i < 4 ? zero_bound(result, setting, i, r, args, err)
                         : theorem(result, setting, i - 4, r, has_lambda ? lambdas.values : NULL,
                                   err);
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "no statement '%.40s'; there are 2.1 to 2.5, 3.2, 3.3, 3.4, 4.2 and 5", name);
}

static tld_status run(const cli_args *args, tld_error *err)
{
    cli_format format;
    cli_code code = {0};
    TLD_TRY(cli_format_option(&format, args, err));
    json_t *result = json_object();
    tld_status status = cli_setting_option(&code, args, err);
    if (status == TLD_OK)
        status = evaluate(result, cli_setting(&code), args, err);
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
    .details = "NAME is 2.1, 2.2, 2.3, 2.4, 2.5, 3.2, 3.3, 3.4, 4.2 or 5. For 2.5, r and lambda "
               "may be lists,\n"
               "and the last condition of each part is its conclusion.",
    .operands = {"NAME"},
    .example = "toricld statement 3.2 --q 32 --polytope simplex:2,2",
    .options = {cli_polytope_options, cli_code_options, options, cli_format_options},
    .run = run,
};
