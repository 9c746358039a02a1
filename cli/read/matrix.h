/* The matrices in polytope files, and the formats that hold them. */
#ifndef CLI_READ_MATRIX_H
#define CLI_READ_MATRIX_H

#include "cli/read/cells.h"

typedef struct {
    const cli_cell *first;
    size_t rows, columns;
} cli_matrix;

/* Where the homogenising entry of a row is. */
typedef enum {
    CLI_PLAIN,
    CLI_TRANSPOSED,
    CLI_FIRST,
    CLI_LAST
} cli_layout;

/* Whether there is a cell `at`, with this text. */
bool cli_cell_is(const cli_cells *cells, size_t at, const char *word);
/* The first cell with this text, or the number of cells. */
size_t cli_cell_find(const cli_cells *cells, const char *word);
/* Reads a count at *at, and moves past it. */
tld_status cli_take_count(size_t *count, const cli_cells *cells, size_t *at, tld_error *err);
/* Takes the cells of a matrix of known shape at *at, and moves past them. */
tld_status cli_take_matrix(cli_matrix *matrix, const cli_cells *cells, size_t *at, size_t rows,
                           size_t columns, tld_error *err);

/* The hull of the rows, each divided by its homogenising entry. */
tld_status cli_matrix_points(tld_polytope **P, cli_matrix matrix, cli_layout layout,
                             tld_error *err);

/* Appends b + a.x >= 0 for each row, or with `equation` b + a.x = 0, to a system in the layout of
 * tld_polytope_from_inequalities. A system starts with no rows. */
tld_status cli_system_add(fmpz_mat_t system, cli_matrix matrix, cli_layout layout, bool equation,
                          tld_error *err);
/* Appends x_j >= 0, for j from 1. */
void cli_system_add_sign(fmpz_mat_t system, size_t j);

tld_status cli_parse_normaliz(tld_polytope **P, const cli_cells *cells, tld_error *err);
bool cli_is_normaliz(const cli_cells *cells);
tld_status cli_parse_cdd(tld_polytope **P, const cli_cells *cells, tld_error *err);
/* LattE's inequalities, which cdd's follow but for the frame. */
tld_status cli_parse_latte(tld_polytope **P, const cli_cells *cells, tld_error *err);

#endif
