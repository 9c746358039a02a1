#include "cli/write/summary.h"

#include <stdlib.h>

#include <toricld/distance.h>
#include <toricld/references.h>

/* The counted work that may settle the distance: about a tenth of a second. */
#define DISTANCE_STEPS 150000000

const cli_column cli_summary_columns[] = {
    CLI_COLUMN(cli_summary, n, CLI_EXACT, CLI_REQUIRED),
    CLI_COLUMN(cli_summary, k, CLI_EXACT, CLI_REQUIRED),
    CLI_COLUMN(cli_summary, distance_bound, CLI_EXACT, CLI_REQUIRED),
    CLI_COLUMN(cli_summary, half_distance, CLI_EXACT, CLI_REQUIRED),
    CLI_COLUMN(cli_summary, johnson, CLI_EXACT, CLI_REQUIRED),
    CLI_COLUMN(cli_summary, augot_stepanov, CLI_EXACT, CLI_NULLABLE),
    CLI_COLUMN(cli_summary, distance_exact, CLI_FLAG, CLI_NEWER),
    CLI_COLUMN(cli_summary, distance_source, CLI_TEXT, CLI_NEWER),
    {0},
};

const cli_option cli_distance_options[] = {
    {"distance", "D", "a minimum distance that you vouch for, to use for the reference radii"},
    {0},
};

tld_status cli_distance_option(fmpq_t distance, const cli_args *args, tld_error *err)
{
    TLD_TRY(cli_rational(distance, args, "distance", err));
    return fmpz_is_one(fmpq_denref(distance))
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT, "--distance must be an integer");
}

static tld_status bracket(fmpz_t lower, fmpz_t upper, cli_code *code, tld_error *err)
{
    const tld_setting *setting = cli_setting(code);
    tld_distance found;
    tld_distance_bound(lower, setting);
    tld_distance_upper_bound(upper, setting);
    if (fmpz_equal(lower, upper) || tld_distance_setup_steps(setting) > DISTANCE_STEPS)
        return TLD_OK;
    TLD_TRY(cli_code_build(code, err));
    TLD_TRY(tld_minimum_distance(&found, code->code,
                                 &(tld_distance_options){.steps = DISTANCE_STEPS}, err));
    fmpz_set_ui(lower, found.lower);
    fmpz_set_ui(upper, found.upper);
    free(found.message);
    return TLD_OK;
}

static tld_status refuse_distance(const fmpz_t lower, const fmpz_t upper, tld_error *err)
{
    char *low = fmpz_get_str(NULL, 10, lower), *high = fmpz_get_str(NULL, 10, upper);
    tld_error_set(err, TLD_ERROR_INPUT, "--distance cannot be right: the distance is from %s to %s",
                  low, high);
    flint_free(low);
    flint_free(high);
    return TLD_ERROR_INPUT;
}

tld_status cli_summarise(cli_summary *summary, cli_code *code, const fmpz *given, tld_error *err)
{
    const tld_setting *setting = cli_setting(code);
    const fmpz *n = tld_setting_domain(setting)->n;
    fmpz *distance = &summary->distance_bound.num;
    fmpz_t upper;
    fmpz_init(upper);
    tld_status status = bracket(distance, upper, code, err);
    summary->distance_exact = fmpz_equal(distance, upper);
    if (status == TLD_OK && given && (fmpz_cmp(given, distance) < 0 || fmpz_cmp(given, upper) > 0))
        status = refuse_distance(distance, upper, err);
    fmpz_clear(upper);
    TLD_TRY(status);
    if (given)
        fmpz_set(distance, given);
    cli_set_text(&summary->distance_source, summary->distance_exact ? "exact"
                                            : given                 ? "given"
                                                                    : "lower bound");
    cli_set_exact(&summary->n, n);
    cli_set_exact(&summary->k, tld_setting_k(setting));
    tld_half_distance(&summary->half_distance.num, distance);
    tld_johnson_radius(&summary->johnson.num, n, distance);
    tld_augot_stepanov_radius(&summary->augot_stepanov.num, setting);
    return TLD_OK;
}

json_t *cli_summary_result(const cli_summary *summary, json_t *rows)
{
    json_t *fields = cli_record_write(json_object(), summary, cli_summary_columns);
    json_t *result = json_object();
    for (const cli_column *c = cli_summary_columns; c->presence != CLI_NEWER; c++)
        json_object_set_new(result, c->name, json_null());
    json_object_set_new(result, "rows", rows);
    json_object_update_new(result, fields);
    return result;
}

const char *cli_distance_legend(const cli_summary *summary)
{
    if (summary->distance_exact)
        return "distance_bound is the true distance, and half_distance and johnson follow from it.";
    if (summary->distance_source[0] == 'g')
        return "distance_bound is your value, which is not proved; half_distance, johnson and "
               "list_bound rest on it.";
    return "distance_bound is only a lower bound, and so are half_distance and johnson; see "
           "toricld "
           "distance.";
}

tld_status cli_aim_at_johnson(tld_plan *plan, cli_code *code, tld_error *err)
{
    cli_summary summary;
    cli_record_init(&summary, cli_summary_columns);
    tld_status status = cli_summarise(&summary, code, NULL, err);
    if (status == TLD_OK)
        status = tld_plan_set_radius(plan, cli_setting(code), &summary.johnson.num, err);
    cli_record_clear(&summary, cli_summary_columns);
    return status;
}
