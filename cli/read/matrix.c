#include "cli/read/matrix.h"

#include <stdlib.h>
#include <string.h>

#include <flint/fmpq_mat.h>

#include "base/memory.h"

#define MAX_INEQUALITIES 4096

bool cli_cell_is(const cli_cells *cells, size_t at, const char *word)
{
    return at < cells->count && strcmp(cells->cells[at].text, word) == 0;
}

size_t cli_cell_find(const cli_cells *cells, const char *word)
{
    size_t at = 0;
    while (at < cells->count && !cli_cell_is(cells, at, word))
        at++;
    return at;
}

tld_status cli_take_count(size_t *count, const cli_cells *cells, size_t *at, tld_error *err)
{
    if (*at >= cells->count)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the file ends where a count should be");
    const cli_cell *cell = &cells->cells[(*at)++];
    if (cell->text[strspn(cell->text, "0123456789")] || strlen(cell->text) > 9)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "line %u: '%.40s' is not a count", cell->line,
                        cell->text);
    *count = strtoul(cell->text, NULL, 10);
    return TLD_OK;
}

tld_status cli_take_matrix(cli_matrix *matrix, const cli_cells *cells, size_t *at, size_t rows,
                           size_t columns, tld_error *err)
{
    if (columns == 0 || *at > cells->count || rows > (cells->count - *at) / columns)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the file ends before its %zu rows of %zu values do",
                        rows, columns);
    *matrix = (cli_matrix){cells->cells + *at, rows, columns};
    *at += rows * columns;
    return TLD_OK;
}

static tld_status check_width(size_t m, tld_error *err)
{
    if (m == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the rows have no coordinates");
    return m <= TLD_MAX_DIM ? TLD_OK
                            : TLD_FAIL(err, TLD_ERROR_LIMIT,
                                       "dimension %zu is past the limit of %d", m, TLD_MAX_DIM);
}

/* A cell that is its own `scale` has none. x and y are scratch. */
static tld_status coordinate(int64_t *value, const cli_cell *cell, const cli_cell *scale, fmpq_t x,
                             fmpq_t y, tld_error *err)
{
    const fmpz limit = TLD_MAX_COORDINATE;
    TLD_TRY(cli_cell_number(x, cell, err));
    if (scale != cell) {
        TLD_TRY(cli_cell_number(y, scale, err));
        if (fmpq_sgn(y) <= 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "line %u: this is a ray, so the polyhedron is unbounded", cell->line);
        fmpq_div(x, x, y);
    }
    if (!fmpz_is_one(fmpq_denref(x)))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "line %u: the vertex is not integral", cell->line);
    if (fmpz_cmpabs(fmpq_numref(x), &limit) > 0)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "line %u: a coordinate is past the limit of 2^31",
                        cell->line);
    *value = fmpz_get_si(fmpq_numref(x));
    return TLD_OK;
}

tld_status cli_matrix_points(tld_polytope **P, cli_matrix matrix, cli_layout layout, tld_error *err)
{
    bool transposed = layout == CLI_TRANSPOSED;
    size_t count = transposed ? matrix.columns : matrix.rows;
    size_t m = transposed ? matrix.rows : matrix.columns - (layout != CLI_PLAIN);
    TLD_TRY(check_width(m, err));
    tld_points points = {(int)m, count, tld_allocate(count, m * sizeof(int64_t))};
    fmpq_t x, y;
    fmpq_init(x);
    fmpq_init(y);
    tld_status status = points.coords ? TLD_OK : TLD_FAIL_MEMORY(err);
    for (size_t i = 0; status == TLD_OK && i < count * m; i++) {
        const cli_cell *row = matrix.first + (transposed ? i % m : i / m) * matrix.columns;
        const cli_cell *cell = row + (transposed ? i / m : i % m + (layout == CLI_FIRST));
        const cli_cell *scale = layout == CLI_FIRST ? row : layout == CLI_LAST ? row + m : cell;
        status = coordinate(&points.coords[i], cell, scale, x, y, err);
    }
    if (status == TLD_OK)
        status = tld_polytope_from_points(P, &points, err);
    fmpq_clear(x);
    fmpq_clear(y);
    tld_points_clear(&points);
    return status;
}

static void append(fmpz_mat_t system, const fmpz_mat_t rows)
{
    fmpz_mat_t longer;
    fmpz_mat_init(longer, fmpz_mat_nrows(system) + fmpz_mat_nrows(rows), fmpz_mat_ncols(rows));
    fmpz_mat_concat_vertical(longer, system, rows);
    fmpz_mat_swap(system, longer);
    fmpz_mat_clear(longer);
}

tld_status cli_system_add(fmpz_mat_t system, cli_matrix matrix, cli_layout layout, bool equation,
                          tld_error *err)
{
    slong rows = (slong)matrix.rows, columns = (slong)matrix.columns;
    TLD_TRY(check_width(matrix.columns - 1, err));
    if (fmpz_mat_nrows(system) + rows > MAX_INEQUALITIES)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "past the limit of %d inequalities",
                        MAX_INEQUALITIES);
    if (fmpz_mat_nrows(system) > 0 && fmpz_mat_ncols(system) != columns)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the inequalities differ in length");
    fmpq_mat_t exact;
    fmpz_mat_t whole;
    fmpq_mat_init(exact, rows, columns);
    fmpz_mat_init(whole, rows, columns);
    tld_status status = TLD_OK;
    for (slong i = 0; status == TLD_OK && i < rows * columns; i++) {
        slong j = (i + (layout == CLI_LAST)) % columns;
        fmpq *entry = fmpq_mat_entry(exact, i / columns, j);
        status = cli_cell_number(entry, matrix.first + i, err);
        if (j > 0)
            fmpq_neg(entry, entry);
    }
    fmpq_mat_get_fmpz_mat_rowwise(whole, NULL, exact);
    append(system, whole);
    fmpz_mat_neg(whole, whole);
    if (equation)
        append(system, whole);
    fmpz_mat_clear(whole);
    fmpq_mat_clear(exact);
    return status;
}

void cli_system_add_sign(fmpz_mat_t system, size_t j)
{
    fmpz_mat_t row;
    fmpz_mat_init(row, 1, fmpz_mat_ncols(system));
    fmpz_set_si(fmpz_mat_entry(row, 0, (slong)j), -1);
    append(system, row);
    fmpz_mat_clear(row);
}
