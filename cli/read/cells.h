/* Field elements as people save them, cut into rows of cells. */
#ifndef CLI_READ_CELLS_H
#define CLI_READ_CELLS_H

#include "cli/read/read.h"
#include "cli/read/tokens.h"

/* Blanks what other systems print around a vector. */
tld_status cli_unwrap(char *text, tld_error *err);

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
    int base;      /* of plain digits; set it before the data is sought */
    char root[16]; /* what the file calls the root of the field's polynomial, once the data is found
                    */
} cli_cells;

/* Clear the cells even if this fails. */
tld_status cli_cells_split(cli_cells *cells, const char *text, tld_error *err);
void cli_cells_clear(cli_cells *cells);
/* Drops labels, and title and header rows at the top. */
tld_status cli_cells_keep_data(cli_cells *cells, tld_error *err);
/* All three steps, for a text that should have at most so many elements. Clear the cells even if
 * this fails. */
tld_status cli_cells_of_text(cli_cells *cells, const char *text, int base, size_t most,
                             tld_error *err);

/* The number of cells from this one to the end of its row. */
size_t cli_row_length(const cli_cells *cells, size_t at);
/* The length of all rows from this cell on, which must be equal. */
tld_status cli_common_length(size_t *length, const cli_cells *cells, size_t at, tld_error *err);

/* The length of a name such as w, alpha, F.1 or $.1 at the start of the text, or 0. */
size_t cli_root_name_length(const char *text);
/* Whether the text has the form of an element, in any field. */
bool cli_is_element(const char *text, const char *name);
/* Whether it is only digits of base 16 or 2, perhaps after 0x or 0b. */
bool cli_is_digits(const char *text, int base);
tld_status cli_element(tld_elem *x, const cli_cells *cells, size_t at, const tld_field *F,
                       tld_error *err);

#endif
