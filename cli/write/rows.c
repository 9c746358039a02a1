#include "cli/write/rows.h"

#include <inttypes.h>

#include <toricld/references.h>

json_t *cli_summary(const tld_setting *setting)
{
    const fmpz *n = tld_setting_domain(setting)->n;
    fmpz_t distance, half, johnson;
    fmpz_init(distance);
    fmpz_init(half);
    fmpz_init(johnson);
    tld_distance_bound(distance, setting);
    tld_half_distance(half, distance);
    tld_johnson_radius(johnson, n, distance);
    json_t *summary = json_pack("{so so so so so}", "n", cli_json_integer(n), "k",
                                cli_json_integer(tld_setting_k(setting)), "distance_bound",
                                cli_json_integer(distance), "half_distance", cli_json_integer(half),
                                "johnson", cli_json_integer(johnson));
    tld_augot_stepanov_radius(johnson, setting);
    json_object_set_new(summary, "augot_stepanov", cli_json_natural(johnson));
    fmpz_clear(distance);
    fmpz_clear(half);
    fmpz_clear(johnson);
    return summary;
}

/* The rows of the matrix, as "1,-5;0,1", or null for a mere translation. */
static json_t *image_text(const tld_image *image)
{
    char text[TLD_MAX_DIM * TLD_MAX_DIM * 24] = "";
    int used = 0;
    for (int i = 0; i < image->m && !tld_image_is_translation(image); i++)
        for (int j = 0; j < image->m; j++)
            used += snprintf(text + used, sizeof text - used, "%s%" PRId64,
                             j   ? ","
                             : i ? ";"
                                 : "",
                             image->matrix[i][j]);
    return cli_json_text(text);
}

json_t *cli_plan_row(const tld_plan *plan)
{
    json_t *row = json_pack("{ss si}", "method", tld_method_name(plan->method), "r", plan->r);
    json_object_set_new(row, "lambda",
                        plan->has_lambda ? cli_json_rational(plan->lambda) : json_null());
    json_object_set_new(row, "t", plan->guaranteed ? cli_json_integer(plan->t) : json_null());
    json_object_set_new(row, "radius", cli_json_natural(plan->radius));
    json_object_set_new(row, "guaranteed", json_boolean(plan->guaranteed));
    json_object_set_new(row, "unknowns",
                        plan->exists ? cli_json_integer(plan->unknowns) : json_null());
    json_object_set_new(row, "equations", cli_json_integer(plan->equations));
    json_object_set_new(row, "typical", cli_json_natural(plan->typical));
    json_object_set_new(row, "image", image_text(&plan->image));
    json_object_set_new(row, "note", cli_json_text(plan->note));
    return row;
}

/* Puts the list bound, the limit and the printed theorems' proved radius before the remarks. */
static json_t *full_row(const tld_plan *plan, const tld_setting *setting, const fmpz_t radius,
                        double limit)
{
    json_t *row = cli_plan_row(plan), *remarks = json_copy(row);
    fmpz_t distance, size;
    fmpz_init(distance);
    fmpz_init(size);
    tld_distance_bound(distance, setting);
    tld_list_bound(size, tld_setting_domain(setting)->n, distance, radius);
    json_object_del(row, "image");
    json_object_del(row, "note");
    json_object_set_new(row, "list_bound", cli_json_natural(size));
    json_object_set_new(row, "limit", limit < 0 ? json_null() : json_real(limit));
    json_object_set_new(row, "proved", json_null());
    json_object_update_new(row, remarks);
    fmpz_clear(distance);
    fmpz_clear(size);
    return row;
}

json_t *cli_claim_row(const tld_claim *claim, tld_theorem theorem, const tld_setting *setting)
{
    const tld_condition *failed = tld_conditions_failure(&claim->hypotheses);
    char note[320] = "";
    if (failed)
        snprintf(note, sizeof note, "needs %s: %s against %s", failed->statement, failed->left,
                 failed->right);
    else if (!claim->guaranteed)
        snprintf(note, sizeof note, "as printed: exceeds the proved radius");
    fmpz_t t;
    fmpz_init(t);
    fmpz_sub(t, tld_setting_domain(setting)->n, claim->radius);
    json_t *row = full_row(&claim->proved, setting, claim->radius, -1);
    json_object_update_new(
        row, json_pack("{ss so so sb so so}", "method", tld_theorem_name(theorem), "t",
                       failed ? json_null() : cli_json_integer(t), "radius",
                       cli_json_natural(claim->radius), "guaranteed", claim->guaranteed, "proved",
                       cli_json_natural(claim->proved.radius), "note", cli_json_text(note)));
    fmpz_clear(t);
    return row;
}

static tld_status theorem_row(json_t **row, const tld_setting *setting, tld_theorem theorem, int r,
                              const fmpq *lambda, tld_budget *budget, tld_error *err)
{
    if (lambda && !fmpz_is_one(fmpq_denref(lambda)))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the paper's theorems take an integer lambda");
    tld_claim claim;
    tld_claim_init(&claim);
    tld_status status = tld_claim_within(&claim, setting, theorem, r,
                                         lambda ? fmpq_numref(lambda) : NULL, budget, err);
    if (status == TLD_OK)
        *row = cli_claim_row(&claim, theorem, setting);
    if (status == TLD_OK && budget->ran_out && claim.applies)
        json_object_set_new(*row, "note",
                            json_string("the budget of work ran out, so a weaker proved radius or "
                                        "a less favourable point may stand in"));
    tld_claim_clear(&claim);
    return status;
}

tld_status cli_bounds_row(json_t **row, const tld_setting *setting, const char *name, int r,
                          const fmpq *lambda, tld_budget *budget, tld_error *err)
{
    tld_theorem theorem;
    if (tld_theorem_parse(&theorem, name))
        return theorem_row(row, setting, theorem, r, lambda, budget, err);
    tld_method method;
    tld_plan plan;
    TLD_TRY(tld_method_parse(&method, name, err));
    tld_plan_init(&plan);
    tld_status status = tld_plan_within(&plan, setting, method, r, lambda, budget, err);
    if (status == TLD_OK)
        *row = full_row(&plan, setting, plan.radius, tld_limit_radius(setting, method));
    tld_plan_clear(&plan);
    return status;
}

bool cli_concerns(const char *name, int r, const tld_setting *setting)
{
    tld_theorem theorem;
    if (!tld_theorem_parse(&theorem, name) || theorem == TLD_THEOREM_4_2)
        return true;
    return r == (theorem == TLD_SECTION_5 ? tld_setting_domain(setting)->m : 1);
}
