/* Field elements as people save them, cut into rows of cells. */
#ifndef TLD_FORMATS_READ_CELLS_H
#define TLD_FORMATS_READ_CELLS_H

#include "formats/read/read.h"
#include "formats/read/tokens.h"

/* Blanks what other systems print around a vector. */
tld_status tld_unwrap(char *text, tld_error *err);

typedef struct {
    const char *text;
    uint32_t line, row;
    bool label; /* it stands before an opening bracket, as in "P := [" */

} tld_cell;

/* Cells are parted by spaces, commas, semicolons, bars or quotes. Rows are parted by brackets, by
 * line ends outside brackets, and by semicolons on a line that parts its cells otherwise. */
typedef struct {
    tld_cell *cells;
    size_t count, capacity;
    char *storage;
    int base;      /* of plain digits; set it before the data is sought */
    char root[16]; /* what the file calls the root of the field's polynomial, once the data is found
                    */
} tld_cells;

/* Clear the cells even if this fails. */
tld_status tld_cells_split(tld_cells *cells, const char *text, tld_error *err);
void tld_cells_clear(tld_cells *cells);
/* Drops labels, and title and header rows at the top. */
tld_status tld_cells_keep_data(tld_cells *cells, tld_error *err);
/* All three steps, for a text that should have at most so many elements. Clear the cells even if
 * this fails. */
tld_status tld_cells_of_text(tld_cells *cells, const char *text, int base, size_t most,
                             tld_error *err);

/* The number of cells from this one to the end of its row. */
size_t tld_row_length(const tld_cells *cells, size_t at);
/* The length of all rows from this cell on, which must be equal. */
tld_status tld_common_length(size_t *length, const tld_cells *cells, size_t at, tld_error *err);

/* The length of a name such as w, alpha, F.1 or $.1 at the start of the text, or 0. */
size_t tld_root_name_length(const char *text);
/* Whether the text has the form of an element, in any field. */
bool tld_is_element(const char *text, const char *name);
/* Whether it is only digits of base 16 or 2, perhaps after 0x or 0b. */
bool tld_is_digits(const char *text, int base);
tld_status tld_element(tld_elem *x, const tld_cells *cells, size_t at, const tld_field *F,
                       tld_error *err);

#endif
