/* Reading back the CSV tables of a folder, a row at a time. */
#ifndef CLI_PLOT_CSV_H
#define CLI_PLOT_CSV_H

#include <stdbool.h>
#include <stdio.h>

#include <toricld/error.h>

#define CLI_MAX_COLUMNS 128

typedef struct {
    char *text;
    size_t capacity, count;
    const char *cells[CLI_MAX_COLUMNS];
} cli_csv_row;

typedef struct {
    FILE *file; /* NULL if the folder has no such table, which then has no rows */
    cli_csv_row header, row;
    size_t line, damaged; /* the second is the first row of a wrong length, or 0 */
    const char *name;
    /* The columns past those that are stored are worked out for a sweep: `side`, which is the first
     * of the sides, and those that an older version did not write. */
    size_t stored;
    char derived[4][256];
} cli_csv;

/* Close it even if this fails. */
tld_status cli_csv_open(cli_csv *csv, const char *folder, const char *name, tld_error *err);
void cli_csv_rewind(cli_csv *csv);
bool cli_csv_next(cli_csv *csv);
/* Passes on a failure, and otherwise fails if a row was damaged. */
tld_status cli_csv_close(cli_csv *csv, tld_status status, tld_error *err);

bool cli_csv_has(const cli_csv *csv, const char *column);
/* A cell of the row, without its guard against spreadsheets. It is empty if there is no such
 * column. */
const char *cli_csv_cell(const cli_csv *csv, const char *column);
bool cli_csv_is(const cli_csv *csv, const char *column, const char *value);

/* A decimal or a fraction, or else NaN. */
double cli_csv_number(const cli_csv *csv, const char *column);
/* For a row of a sweep: whether its box is all of the torus, or of the space. */
bool cli_csv_is_whole(const cli_csv *csv);

#endif
