/* PALP's matrices, one or many: a line of two sizes, perhaps with remarks, and then the rows. The
 * shorter side is the dimension. */
#include <stdlib.h>
#include <string.h>

#include "formats/read/reader.h"

static bool is_row(const tld_token *line, size_t length)
{
    const tld_token *t = line;
    while (t->kind == TLD_TOKEN_NUMBER && (t == line || !t->first))
        t++;
    return t->first && (size_t)(t - line) == length;
}

size_t tld_count_palp(const tld_reader *r)
{
    tld_reader there = *r;
    size_t count = 0;
    there.err = NULL;
    for (size_t rows = 0, columns = 0; there.at->kind != TLD_TOKEN_END; count++) {
        const tld_token *line = there.at;
        if (tld_take_count(&rows, &there) != TLD_OK || there.at->first ||
            tld_take_count(&columns, &there) != TLD_OK || rows == 0 ||
            (!there.at->first && there.at->kind != TLD_TOKEN_WORD))
            return 0;
        for (there.at = tld_next_line(line); rows > 0; rows--, there.at = tld_next_line(there.at))
            if (there.at->kind == TLD_TOKEN_END || !is_row(there.at, columns))
                return 0;
        if (tld_token_is_any(there.at, "linearity nonnegative"))
            return count == 0;
    }
    return count;
}

static tld_status read_one(tld_reader *r)
{
    size_t rows = 0, columns = 0;
    uint32_t line = r->at->line;
    tld_read_matrix *matrix = tld_matrix_new(r);
    TLD_TRY(tld_take_count(&rows, r));
    TLD_TRY(tld_take_count(&columns, r));
    for (; !r->at->first; r->at++)
        if (tld_changes_meaning(r->at->text, strlen(r->at->text)))
            return tld_refuse_keyword(r, line, r->at->text);
    for (size_t i = 0; i < rows; i++) {
        if (!is_row(r->at, columns))
            return TLD_REFUSE(r, r->at->line, "the matrix is not %zu rows of %zu values", rows,
                              columns);
        TLD_TRY(tld_take_rows(matrix, r, 1, columns));
    }
    if (rows == columns)
        return TLD_REFUSE(r, line,
                          "a square PALP matrix has no orientation; drop its first line and "
                          "give --polytope-format rows or columns");
    return tld_add_points(r, rows < columns ? tld_matrix_transpose(r, matrix) : matrix, false);
}

tld_status tld_read_palp(tld_reader *r)
{
    const tld_token *top = r->at;
    tld_skip_titles(r);
    TLD_TRY(tld_check_titles(r, top));
    do
        TLD_TRY(read_one(r));
    while (r->at->kind != TLD_TOKEN_END);
    return TLD_OK;
}
