#include "plots/filter.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "formats/write/rows.h"

tld_status plot_check_column(const plot_csv *table, const char *name, tld_error *err)
{
    if (!table->file || plot_csv_has(table, name))
        return TLD_OK;
    const char *nearest = table->header.cells[0];
    for (size_t i = 1; i < table->header.count; i++)
        if (tld_edit_distance(name, table->header.cells[i]) < tld_edit_distance(name, nearest))
            nearest = table->header.cells[i];
    return TLD_FAIL(err, TLD_ERROR_INPUT, "%s has no column '%.40s'; the nearest is '%.40s'",
                    table->name, name, nearest);
}

/* Returns the value. */
static const char *split(char name[64], const char *filter)
{
    size_t length = strcspn(filter, "="), kept = length < 63 ? length : 63;
    memcpy(name, filter, kept);
    name[kept] = '\0';
    return filter[length] ? filter + length + 1 : NULL;
}

tld_status plot_check_filters(const plot_csv *table, const plot_drawing *drawing, tld_error *err)
{
    for (int i = 0; i < PLOT_MAX_FILTERS && drawing->filters[i]; i++) {
        char name[64];
        if (!split(name, drawing->filters[i]))
            return TLD_FAIL(err, TLD_ERROR_INPUT, "--where takes COLUMN=VALUE");
        TLD_TRY(plot_check_column(table, name, err));
    }
    return TLD_OK;
}

bool plot_is_trial_column(const char *name)
{
    const tld_record_column *tables[] = {tld_trial_columns, tld_error_rate_columns};
    for (int i = 0; i < 2; i++)
        for (const tld_record_column *c = tables[i]; c->name; c++)
            if (strcmp(c->name, name) == 0)
                return true;
    return false;
}

/* The table has sides as 9x9, and users may write 9,9. */
static bool has_value(const plot_csv *table, const char *name, const char *value)
{
    const char *cell = plot_csv_cell(table, name);
    bool sides = strcmp(name, "sides") == 0;
    for (; *cell && (*cell == *value || (sides && *cell == 'x' && *value == ',')); cell++)
        value++;
    return *cell == *value;
}

bool plot_chooses_method(const plot_drawing *drawing, const char *method)
{
    bool chosen = drawing->methods.count == 0;
    for (size_t i = 0; i < drawing->methods.count; i++)
        chosen |= strcmp(drawing->methods.names[i], method) == 0;
    return chosen;
}

bool plot_is_chosen(const plot_csv *table, const plot_drawing *drawing, bool spare_bounds)
{
    const char *const named[][2] = {
        {"q", drawing->q}, {"polytope", drawing->polytope}, {"sides", drawing->sides}};
    bool all = !plot_csv_has(table, "method") ||
               plot_chooses_method(drawing, plot_csv_cell(table, "method"));
    for (int i = 0; i < 3; i++)
        all &= !named[i][1] || !plot_csv_has(table, named[i][0]) ||
               has_value(table, named[i][0], named[i][1]);
    for (int i = 0; all && i < PLOT_MAX_FILTERS && drawing->filters[i]; i++) {
        char name[64], other[64];
        split(name, drawing->filters[i]);
        all = spare_bounds && (plot_is_trial_column(name) || strcmp(name, "status") == 0);
        for (int j = 0; j < PLOT_MAX_FILTERS && drawing->filters[j]; j++) {
            const char *value = split(other, drawing->filters[j]);
            all |= strcmp(name, other) == 0 && has_value(table, name, value);
        }
    }
    return all;
}
