#include "plots/csv.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/program/files.h"
#include "base/program/memory.h"
#include "formats/write/output.h"
#include "sweep/sweep.h"

static const char *const derived[] = {"side", "family", "code_rate", "relative_radius"};
#define DERIVED (sizeof derived / sizeof *derived)

static bool read_row(plot_csv_row *row, FILE *file)
{
    size_t length = 0, starts[PLOT_MAX_COLUMNS] = {0};
    bool quoted = false;
    int c, previous = 0;
    for (row->count = 1;; previous = c) {
        c = getc(file);
        row->text = program_or_exit(tld_reserve(row->text, &row->capacity, length + 1, 1));
        if (c == EOF || (c == '\n' && !quoted))
            break;
        quoted ^= c == '"';
        if (c == ',' && !quoted && row->count < PLOT_MAX_COLUMNS - DERIVED) {
            row->text[length++] = '\0';
            starts[row->count++] = length;
        } else if (c == '"' ? quoted && previous == '"' : quoted || c != '\r') {
            row->text[length++] = (char)(c == '\0' || c == '\1' ? ' ' : c);
        }
    }
    row->text[length] = '\0';
    for (size_t i = 0; i < row->count; i++) {
        const char *cell = row->text + starts[i];
        row->cells[i] = cell + (*cell == '\'' && tld_needs_guard(cell));
    }
    return c != EOF || length > 0;
}

tld_status plot_csv_open(plot_csv *csv, const char *folder, const char *name, tld_error *err)
{
    char path[PATH_MAX];
    *csv = (plot_csv){.name = name};
    TLD_TRY(program_join(path, folder, name, err));
    csv->file = fopen(path, "re");
    plot_csv_rewind(csv);
    return TLD_OK;
}

void plot_csv_rewind(plot_csv *csv)
{
    csv->line = 1;
    if (!csv->file || fseek(csv->file, 0, SEEK_SET) != 0)
        return;
    read_row(&csv->header, csv->file);
    csv->stored = csv->header.count;
    for (size_t i = 0; i < DERIVED && plot_csv_has(csv, "status"); i++)
        if (!plot_csv_has(csv, derived[i]))
            csv->header.cells[csv->header.count++] = derived[i];
}

static void derive(plot_csv *csv)
{
    for (size_t i = csv->stored; i < csv->header.count; i++) {
        const char *name = csv->header.cells[i];
        char *cell = csv->derived[i - csv->stored];
        double value = strcmp(name, "side") == 0
                           ? strtod(plot_csv_cell(csv, "sides"), NULL)
                           : plot_csv_number(csv, strcmp(name, "code_rate") == 0 ? "k" : "radius") /
                                 plot_csv_number(csv, "n");
        csv->row.cells[i] = cell;
        if (strcmp(name, "family") == 0)
            sweep_family_of(cell, sizeof csv->derived[0], plot_csv_cell(csv, "polytope"));
        else if (isnan(value) || !*plot_csv_cell(csv, "sides"))
            *cell = '\0';
        else
            snprintf(cell, sizeof csv->derived[0], "%.10g", value);
    }
}

bool plot_csv_next(plot_csv *csv)
{
    while (csv->file && !csv->damaged && read_row(&csv->row, csv->file)) {
        csv->line++;
        if (csv->row.count == csv->stored) {
            derive(csv);
            return true;
        }
        if (csv->row.count > 1 || csv->row.text[0])
            csv->damaged = csv->line;
    }
    return false;
}

tld_status plot_csv_close(plot_csv *csv, tld_status status, tld_error *err)
{
    if (csv->file)
        fclose(csv->file);
    free(csv->header.text);
    free(csv->row.text);
    if (status != TLD_OK || !csv->damaged)
        return status;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "row %zu of %s does not fit its header", csv->damaged,
                    csv->name);
}

static size_t place(const plot_csv *csv, const char *column)
{
    size_t i = 0;
    while (i < csv->header.count && strcmp(csv->header.cells[i], column) != 0)
        i++;
    return i;
}

bool plot_csv_has(const plot_csv *csv, const char *column)
{
    return place(csv, column) < csv->header.count;
}

const char *plot_csv_cell(const plot_csv *csv, const char *column)
{
    size_t i = place(csv, column);
    return i < csv->header.count ? csv->row.cells[i] : "";
}

bool plot_csv_is(const plot_csv *csv, const char *column, const char *value)
{
    return strcmp(plot_csv_cell(csv, column), value) == 0;
}

double plot_csv_number(const plot_csv *csv, const char *column)
{
    const char *text = plot_csv_cell(csv, column);
    char *end;
    double value = strtod(text, &end);
    if (*end == '/')
        value /= strtod(end + 1, &end);
    return *text && !*end ? value : NAN;
}

bool plot_csv_is_whole(const plot_csv *csv)
{
    long side = strtol(plot_csv_cell(csv, "q"), NULL, 10) - !plot_csv_is(csv, "affine", "true");
    bool whole = true;
    for (const char *at = plot_csv_cell(csv, "sides"); at;
         at = strchr(at, 'x') ? strchr(at, 'x') + 1 : NULL)
        whole &= strtol(at, NULL, 10) == side;
    return whole;
}
