/* LattE's files: two sizes, then vertices or inequalities that start with their homogenising entry.
 */
#include "cli/read/reader.h"

static tld_status take_signs(cli_matrix *rows, cli_reader *r)
{
    size_t count = 0, variable = 0;
    TLD_TRY(cli_take_count(&count, r));
    while (count-- > 0) {
        TLD_TRY(cli_take_count(&variable, r));
        if (variable < 1 || variable >= rows->columns)
            return CLI_REFUSE(r, r->at[-1].line, "nonnegative names a variable that is not there");
        TLD_TRY(cli_matrix_add_unit(rows, r, rows->columns, variable, 1));
    }
    return TLD_OK;
}

tld_status cli_read_latte(cli_reader *r, bool vertices)
{
    size_t count = 0, columns = 0;
    cli_matrix *rows = cli_matrix_new(r), *equations = cli_matrix_new(r);
    cli_skip_titles(r);
    TLD_TRY(cli_take_count(&count, r));
    TLD_TRY(cli_take_count(&columns, r));
    TLD_TRY(cli_take_rows(rows, r, count, columns));
    while (r->at->kind != CLI_END) {
        cli_matrix stated = *rows;
        stated.rows = count; /* without the signs */
        if (r->at->kind == CLI_NUMBER)
            return CLI_REFUSE(r, r->at->line, "there are more than the %zu stated rows", count);
        if (!vertices && cli_accept(r, "linearity"))
            TLD_TRY(cli_take_linearity(equations, &stated, r));
        else if (!vertices && cli_accept(r, "nonnegative"))
            TLD_TRY(take_signs(rows, r));
        else
            return cli_refuse_keyword(r, r->at->line, r->at->text);
    }
    return vertices ? cli_add_points(r, rows, true) : cli_add_system(r, rows, equations);
}
