/* LattE's files: two sizes, then vertices or inequalities that start with their homogenising entry.
 */
#include "formats/read/reader.h"

static tld_status take_signs(tld_read_matrix *rows, tld_reader *r)
{
    size_t count = 0, variable = 0;
    TLD_TRY(tld_take_count(&count, r));
    while (count-- > 0) {
        TLD_TRY(tld_take_count(&variable, r));
        if (variable < 1 || variable >= rows->columns)
            return TLD_REFUSE(r, r->at[-1].line, "nonnegative names a variable that is not there");
        TLD_TRY(tld_matrix_add_unit(rows, r, rows->columns, variable, 1));
    }
    return TLD_OK;
}

tld_status tld_read_latte(tld_reader *r, bool vertices)
{
    size_t count = 0, columns = 0;
    tld_read_matrix *rows = tld_matrix_new(r), *equations = tld_matrix_new(r);
    tld_skip_titles(r);
    TLD_TRY(tld_take_count(&count, r));
    TLD_TRY(tld_take_count(&columns, r));
    TLD_TRY(tld_take_rows(rows, r, count, columns));
    while (r->at->kind != TLD_TOKEN_END) {
        tld_read_matrix stated = *rows;
        stated.rows = count; /* without the signs */
        if (r->at->kind == TLD_TOKEN_NUMBER)
            return TLD_REFUSE(r, r->at->line, "there are more than the %zu stated rows", count);
        if (!vertices && tld_accept(r, "linearity"))
            TLD_TRY(tld_take_linearity(equations, &stated, r));
        else if (!vertices && tld_accept(r, "nonnegative"))
            TLD_TRY(take_signs(rows, r));
        else
            return tld_refuse_keyword(r, r->at->line, r->at->text);
    }
    return vertices ? tld_add_points(r, rows, true) : tld_add_system(r, rows, equations);
}
