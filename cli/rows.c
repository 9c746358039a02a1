#include "cli/rows.h"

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

tld_status cli_bounds_row(json_t **row, const tld_setting *setting, const char *name, int r,
                          const fmpq *lambda, tld_error *err)
{
    tld_method method;
    tld_plan plan;
    TLD_TRY(tld_method_parse(&method, name, err));
    tld_plan_init(&plan);
    tld_status status = tld_plan_compute(&plan, setting, method, r, lambda, err);
    if (status == TLD_OK)
        *row = cli_plan_row(&plan);
    tld_plan_clear(&plan);
    return status;
}
