#include "cli/plot/csv.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "cli/args/command.h"
#include "cli/write/files.h"

static bool read_row(cli_csv_row *row, FILE *file)
{
    size_t length = 0, starts[CLI_MAX_COLUMNS] = {0};
    bool quoted = false;
    int c, previous = 0;
    for (row->count = 1;; previous = c) {
        c = getc(file);
        row->text = cli_or_exit(tld_reserve(row->text, &row->capacity, length + 1, 1));
        if (c == EOF || (c == '\n' && !quoted))
            break;
        quoted ^= c == '"';
        if (c == ',' && !quoted && row->count < CLI_MAX_COLUMNS) {
            row->text[length++] = '\0';
            starts[row->count++] = length;
        } else if (c == '"' ? quoted && previous == '"' : c != '\r') {
            row->text[length++] = (char)(c < ' ' || c == '"' ? ' ' : c);
        }
    }
    row->text[length] = '\0';
    for (size_t i = 0; i < row->count; i++)
        row->cells[i] = row->text + starts[i];
    return c != EOF || length > 0;
}

tld_status cli_csv_open(cli_csv *csv, const char *folder, const char *name, tld_error *err)
{
    char path[PATH_MAX];
    *csv = (cli_csv){.name = name};
    TLD_TRY(cli_join(path, folder, name, err));
    csv->file = fopen(path, "re");
    cli_csv_rewind(csv);
    return TLD_OK;
}

void cli_csv_rewind(cli_csv *csv)
{
    csv->line = 1;
    if (csv->file && fseek(csv->file, 0, SEEK_SET) == 0)
        read_row(&csv->header, csv->file);
}

bool cli_csv_next(cli_csv *csv)
{
    while (csv->file && !csv->damaged && read_row(&csv->row, csv->file)) {
        csv->line++;
        if (csv->row.count == csv->header.count)
            return true;
        if (csv->row.count > 1 || csv->row.text[0])
            csv->damaged = csv->line;
    }
    return false;
}

tld_status cli_csv_close(cli_csv *csv, tld_status status, tld_error *err)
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

static size_t place(const cli_csv *csv, const char *column)
{
    size_t i = 0;
    while (i < csv->header.count && strcmp(csv->header.cells[i], column) != 0)
        i++;
    return i;
}

bool cli_csv_has(const cli_csv *csv, const char *column)
{
    return place(csv, column) < csv->header.count;
}

const char *cli_csv_cell(const cli_csv *csv, const char *column)
{
    size_t i = place(csv, column);
    return i < csv->header.count ? csv->row.cells[i] : "";
}

bool cli_csv_is(const cli_csv *csv, const char *column, const char *value)
{
    return strcmp(cli_csv_cell(csv, column), value) == 0;
}
