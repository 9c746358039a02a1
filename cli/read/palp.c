/* PALP's matrices, one or many: a line of two sizes, perhaps with remarks, and then the rows. The
 * shorter side is the dimension. */
#include <stdlib.h>
#include <string.h>

#include "cli/read/reader.h"

static bool is_row(const cli_token *line, size_t length)
{
    const cli_token *t = line;
    while (t->kind == CLI_NUMBER && (t == line || !t->first))
        t++;
    return t->first && (size_t)(t - line) == length;
}

size_t cli_count_palp(const cli_reader *r)
{
    cli_reader there = *r;
    size_t count = 0;
    there.err = NULL;
    for (size_t rows = 0, columns = 0; there.at->kind != CLI_END; count++) {
        const cli_token *line = there.at;
        if (cli_take_count(&rows, &there) != TLD_OK || there.at->first ||
            cli_take_count(&columns, &there) != TLD_OK || rows == 0 ||
            (!there.at->first && there.at->kind != CLI_WORD))
            return 0;
        for (there.at = cli_next_line(line); rows > 0; rows--, there.at = cli_next_line(there.at))
            if (there.at->kind == CLI_END || !is_row(there.at, columns))
                return 0;
        if (cli_is_any(there.at, "linearity nonnegative"))
            return count == 0;
    }
    return count;
}

static tld_status read_one(cli_reader *r)
{
    size_t rows = 0, columns = 0;
    uint32_t line = r->at->line;
    cli_matrix *matrix = cli_matrix_new(r);
    TLD_TRY(cli_take_count(&rows, r));
    TLD_TRY(cli_take_count(&columns, r));
    for (; !r->at->first; r->at++)
        if (cli_changes_meaning(r->at->text, strlen(r->at->text)))
            return cli_refuse_keyword(r, line, r->at->text);
    for (size_t i = 0; i < rows; i++) {
        if (!is_row(r->at, columns))
            return CLI_REFUSE(r, r->at->line, "the matrix is not %zu rows of %zu values", rows,
                              columns);
        TLD_TRY(cli_take_rows(matrix, r, 1, columns));
    }
    if (rows == columns)
        return CLI_REFUSE(r, line,
                          "a square PALP matrix has no orientation; drop its first line and "
                          "give --polytope-format rows or columns");
    return cli_add_points(r, rows < columns ? cli_matrix_transpose(r, matrix) : matrix, false);
}

tld_status cli_read_palp(cli_reader *r)
{
    const cli_token *top = r->at;
    cli_skip_titles(r);
    TLD_TRY(cli_check_titles(r, top));
    do
        TLD_TRY(read_one(r));
    while (r->at->kind != CLI_END);
    return TLD_OK;
}
