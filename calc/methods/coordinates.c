/* The coordinates in which a plan has its index set. */
#include <inttypes.h>
#include <stdio.h>

#include "base/fail.h"
#include "calc/methods/planner.h"

/* Appends numbers that are separated by commas, after a semicolon if the text has some. */
static size_t append(char *text, size_t used, size_t size, const int64_t *numbers, int count)
{
    for (int j = 0; j < count; j++)
        used += snprintf(text + used, size - used, "%s%" PRId64,
                         j      ? ","
                         : used ? ";"
                                : "",
                         numbers[j]);
    return used;
}

void tld_plan_coordinates(tld_coordinates *names, const tld_plan *plan)
{
    const tld_image *image = &plan->image;
    int64_t order[TLD_MAX_DIM];
    *names = (tld_coordinates){0};
    bool is_written = plan->own_unreduced || !tld_image_is_translation(image);
    for (size_t i = 0, used = 0; i < (size_t)image->m && is_written; i++)
        used = append(names->image, used, sizeof names->image, image->matrix[i], image->m);
    if (!(plan->guaranteed || plan->exists) || tld_method_about(plan->method)->any_radius)
        return;
    for (int j = 0; j < image->m; j++)
        order[j] = plan->order[j] + 1;
    append(names->translation, 0, sizeof names->translation, image->shift, image->m);
    if (plan->guaranteed && !tld_planner_of(plan->method)->in_one_variable)
        append(names->variable_order, 0, sizeof names->variable_order, order, image->m);
}

tld_status tld_plan_vertices(tld_points *vertices, const tld_plan *plan, const tld_setting *setting,
                             tld_error *err)
{
    TLD_TRY(tld_plan_check(plan, setting, err));
    const tld_points *mapped = &tld_plan_view(plan, setting)->P->vertices;
    int m = mapped->m;
    if (tld_planner_of(plan->method)->in_one_variable) {
        if (!fmpz_fits_si(plan->embedded_degree))
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "the degree in one variable is past 2^63");
        TLD_TRY(tld_points_init(vertices, m, 2, err));
        vertices->coords[m] = fmpz_get_si(plan->embedded_degree);
        return TLD_OK;
    }
    TLD_TRY(tld_points_copy(vertices, mapped, err));
    bool reorders = plan->guaranteed && tld_planner_of(plan->method)->reorders;
    for (size_t i = 0; reorders && i < mapped->count * m; i++)
        vertices->coords[i] = mapped->coords[i - i % m + plan->order[i % m]];
    return TLD_OK;
}
