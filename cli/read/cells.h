/* Text as people save it, cut into rows of cells. Every reader starts here. */
#ifndef CLI_READ_CELLS_H
#define CLI_READ_CELLS_H

#include <flint/fmpq.h>

#include <toricld/code.h>

#include "base/fail.h"

#define CLI_MAX_FILE_BYTES (1 << 27)

/* Converts UTF-8 or UTF-16 to text with plain line ends, spaces, quotes and minus signs. The caller
 * frees it. */
tld_status cli_text_decode(char **text, const void *bytes, size_t length, tld_error *err);
tld_status cli_text_load(char **text, const char *path, tld_error *err);

typedef struct {
    const char *text;
    uint32_t line, row;
    bool label; /* it stands before an opening bracket, as in "P := [" */
} cli_cell;

/* Cells are parted by spaces, commas, semicolons, bars or quotes. Rows are parted by brackets, by
 * line ends outside brackets, and by semicolons on a line that parts its cells otherwise. */
typedef struct {
    cli_cell *cells;
    size_t count, capacity;
    char *storage;
} cli_cells;

/* Clear the cells even if this fails. */
tld_status cli_cells_split(cli_cells *cells, const char *text, tld_error *err);
void cli_cells_clear(cli_cells *cells);
/* Drops labels, and title and header rows at the top. */
tld_status cli_cells_keep_data(cli_cells *cells, tld_error *err);
/* The number of cells from this one to the end of its row. */
size_t cli_row_length(const cli_cells *cells, size_t at);
/* The length of all rows from this cell on, which must be equal. */
tld_status cli_common_length(size_t *length, const cli_cells *cells, size_t at, tld_error *err);

/* An integer or a fraction. A spreadsheet's 3.0, or NumPy's 3.000e+00, is 3. */
bool cli_is_number(const char *text);
tld_status cli_cell_number(fmpq_t x, const cli_cell *cell, tld_error *err);

/* The readers of read.h, on decoded text. */
tld_status cli_parse_polytope(tld_polytope **P, const char *text, const char *format,
                              tld_error *err);
tld_status cli_parse_elements(tld_elem *values, bool *erased, size_t count, const char *text,
                              const tld_field *field, const char *what, tld_error *err);
tld_status cli_parse_points(tld_elem **points, size_t *n, const char *text, const tld_field *field,
                            int m, tld_error *err);

#endif
