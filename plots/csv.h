/* Reading back the CSV tables of a folder, a row at a time. */
#ifndef PLOT_CSV_H
#define PLOT_CSV_H

#include <stdbool.h>
#include <stdio.h>

#include <toricld/error.h>

#define PLOT_MAX_COLUMNS 128

typedef struct {
    char *text;
    size_t capacity, count;
    const char *cells[PLOT_MAX_COLUMNS];
} plot_csv_row;

typedef struct {
    FILE *file; /* NULL if the folder has no such table, which then has no rows */
    plot_csv_row header, row;
    size_t line, damaged; /* the second is the first row of a wrong length, or 0 */
    const char *name;
    /* The columns past those that are stored are worked out for a sweep: `side`, which is the first
     * of the sides, and those that an older version did not write. */
    size_t stored;
    char derived[4][256];
} plot_csv;

/* Close it even if this fails. */
tld_status plot_csv_open(plot_csv *csv, const char *folder, const char *name, tld_error *err);
void plot_csv_rewind(plot_csv *csv);
bool plot_csv_next(plot_csv *csv);
/* Passes on a failure, and otherwise fails if a row was damaged. */
tld_status plot_csv_close(plot_csv *csv, tld_status status, tld_error *err);

bool plot_csv_has(const plot_csv *csv, const char *column);
/* A cell of the row, without its guard against spreadsheets. It is empty if there is no such
 * column. */
const char *plot_csv_cell(const plot_csv *csv, const char *column);
bool plot_csv_is(const plot_csv *csv, const char *column, const char *value);

/* A decimal or a fraction, or else NaN. */
double plot_csv_number(const plot_csv *csv, const char *column);
/* For a row of a sweep: whether its box is all of the torus, or of the space. */
bool plot_csv_is_whole(const plot_csv *csv);

#endif
