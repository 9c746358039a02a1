/* The files of cdd and lrs, and LattE's inequalities. Rows start with their homogenising entry. */
#include "cli/read/matrix.h"

/* Applies a line such as "linearity 2 1 4" or "nonnegative 1 3". */
static tld_status apply_list(fmpz_mat_t system, const cli_cells *cells, cli_matrix matrix,
                             bool equations, tld_error *err)
{
    const char *keyword = equations ? "linearity" : "nonnegative";
    size_t at = cli_cell_find(cells, keyword) + 1, count = 0, index = 0;
    if (at > cells->count)
        return TLD_OK;
    TLD_TRY(cli_take_count(&count, cells, &at, err));
    for (size_t i = 0, most = equations ? matrix.rows : matrix.columns - 1; i < count; i++) {
        TLD_TRY(cli_take_count(&index, cells, &at, err));
        if (index < 1 || index > most || count > most)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "the line of %s is out of range", keyword);
        cli_matrix row = {matrix.first + (equations ? index - 1 : 0) * matrix.columns, 1,
                          matrix.columns};
        if (equations)
            TLD_TRY(cli_system_add(system, row, CLI_FIRST, true, err));
        else
            cli_system_add_sign(system, index);
    }
    return TLD_OK;
}

static tld_status inequalities(tld_polytope **P, const cli_cells *cells, cli_matrix matrix,
                               tld_error *err)
{
    fmpz_mat_t system;
    fmpz_mat_init(system, 0, 0);
    tld_status status = cli_system_add(system, matrix, CLI_FIRST, false, err);
    if (status == TLD_OK)
        status = apply_list(system, cells, matrix, true, err);
    if (status == TLD_OK)
        status = apply_list(system, cells, matrix, false, err);
    if (status == TLD_OK)
        status = tld_polytope_from_inequalities(P, system, err);
    fmpz_mat_clear(system);
    return status;
}

tld_status cli_parse_cdd(tld_polytope **P, const cli_cells *cells, tld_error *err)
{
    size_t at = cli_cell_find(cells, "begin") + 1, end = cli_cell_find(cells, "end"), declared = 0,
           columns = 0;
    if (end == cells->count || end <= at)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the file needs begin, a matrix and end");
    /* lrs writes stars for the number of rows, which makes the whole size line a comment. */
    bool sized = cli_cell_is(cells, at + 2, "integer") || cli_cell_is(cells, at + 2, "rational") ||
                 cli_cell_is(cells, at + 2, "real");
    if (sized) {
        TLD_TRY(cli_take_count(&declared, cells, &at, err));
        TLD_TRY(cli_take_count(&columns, cells, &at, err));
        at++;
    } else {
        columns = cli_row_length(cells, at);
    }
    if (columns == 0 || end < at ||
        (sized ? end - at != declared * columns : (end - at) % columns != 0))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the matrix between begin and end does not have its stated size");
    cli_matrix matrix = {cells->cells + at, (end - at) / columns, columns};
    if (cli_cell_find(cells, "V-representation") > end)
        return inequalities(P, cells, matrix, err);
    if (cli_cell_find(cells, "linearity") < end)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the polyhedron holds a line, so it is unbounded");
    return cli_matrix_points(P, matrix, CLI_FIRST, err);
}

tld_status cli_parse_latte(tld_polytope **P, const cli_cells *cells, tld_error *err)
{
    size_t at = 0, rows = 0, columns = 0;
    cli_matrix matrix;
    TLD_TRY(cli_take_count(&rows, cells, &at, err));
    TLD_TRY(cli_take_count(&columns, cells, &at, err));
    TLD_TRY(cli_take_matrix(&matrix, cells, &at, rows, columns, err));
    if (at < cells->count && !cli_cell_is(cells, at, "linearity") &&
        !cli_cell_is(cells, at, "nonnegative"))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "line %u: there are more than the %zu stated rows",
                        cells->cells[at].line, rows);
    return inequalities(P, cells, matrix, err);
}
