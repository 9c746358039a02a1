/* The matrices that Macaulay2 prints, and its lists of column vectors. A long one comes in parts,
 * with a rule between them.
 *
 *     o3 = | 0 4 1 |
 *          | 0 1 4 |
 *
 *                   2       3
 *     o3 : Matrix QQ  <-- QQ
 */
#include <stdlib.h>
#include <string.h>

#include "cli/read/reader.h"

static bool is_label(const cli_token *t)
{
    return t->first && t->text[0] == 'o' && t->text[1] &&
           !t->text[1 + strspn(t->text + 1, "0123456789")];
}

bool cli_is_type_line(const cli_token *t)
{
    return is_label(t) && cli_is(t + 1, ":");
}

static const cli_token *after_label(const cli_token *t)
{
    return t + (t->kind == CLI_WORD && cli_is(t + 1, "=") ? 2 : 0);
}

/* A row may start with its degree, as {0}. */
static const cli_token *after_degree(const cli_token *t)
{
    return t + (cli_is(t, "{") && t[1].kind == CLI_NUMBER && cli_is(t + 2, "}") ? 3 : 0);
}

/* A table drawn with bars has one between every two numbers. */
bool cli_is_macaulay2(const cli_reader *r)
{
    const cli_token *t = after_degree(after_label(r->at));
    t += cli_is_any(t, "{ (");
    if (!cli_is(t++, "|"))
        return false;
    while (t->kind == CLI_NUMBER && !t->first)
        t++;
    return t->first || (cli_is(t, "|") && (t[1].first || t[1].kind != CLI_NUMBER));
}

tld_status cli_add_columns(cli_reader *r, const cli_matrix *matrix, bool certain)
{
    if (r->format)
        return cli_add_bare(r, matrix);
    if (!certain && matrix->rows >= matrix->columns)
        return cli_ask_format(r, CLI_ROWS_OR_COLUMNS);
    if (!certain)
        cli_notice("the columns are read as points, as Macaulay2 prints vertices");
    return cli_add_points(r, cli_matrix_transpose(r, matrix), false);
}

/* The line of the two sizes above the type is not a row. */
static bool ends_part(const cli_token *line)
{
    bool sizes = line->kind == CLI_NUMBER && line[1].kind == CLI_NUMBER &&
                 cli_is_type_line(line + 2) && line[2].line == line->line + 1;
    return line->kind == CLI_END || cli_is(line, "---") || cli_is_type_line(line) || sizes;
}

/* `open` says whether a bar is open at the start of the lines, and then at their end. */
static tld_status read_part(cli_matrix *part, bool *open, cli_reader *r)
{
    bool inside = *open;
    while (!ends_part(r->at)) {
        const cli_token *end = cli_next_line(r->at);
        inside = *open;
        for (r->at = after_degree(r->at); r->at < end;) {
            inside ^= cli_is(r->at, "|");
            if (cli_is(r->at, "|") || (!inside && cli_is_any(r->at, "{ } ,")))
                r->at++;
            else
                TLD_TRY(inside ? cli_take_entry(part, r) : CLI_EXPECTED(r, "a bar"));
        }
        TLD_TRY(cli_matrix_end_row(part, r, end[-1].line));
    }
    *open = inside;
    return TLD_OK;
}

static tld_status check_type(cli_reader *r, const cli_matrix *columns)
{
    size_t rows = columns->columns, count = columns->rows;
    if (r->at->kind == CLI_NUMBER) {
        TLD_TRY(cli_take_count(&rows, r));
        TLD_TRY(cli_take_count(&count, r));
    }
    if (rows != columns->columns || count != columns->rows)
        return CLI_REFUSE(r, r->at->line, "the matrix does not have its stated size");
    r->at = cli_is_type_line(r->at) ? cli_next_line(r->at) : r->at;
    return r->at->kind == CLI_END ? TLD_OK : CLI_EXPECTED(r, "the end of the file");
}

tld_status cli_read_macaulay2(cli_reader *r, const cli_token *titles)
{
    r->at = after_label(r->at);
    TLD_TRY(cli_check_titles(r, titles));
    if (cli_is(r->at, "("))
        return CLI_REFUSE(r, r->at->line,
                          "a pair of matrices, as facets or halfspaces prints, is not "
                          "read; give the vertices");
    bool certain = cli_is(r->at, "{") && cli_is(r->at + 1, "|"), open = false;
    for (; titles < r->at; titles++)
        certain |= cli_is(titles, "vertices");
    cli_matrix *columns = cli_matrix_new(r);
    do {
        cli_matrix *part = cli_matrix_new(r);
        TLD_TRY(read_part(part, &open, r));
        part = cli_matrix_transpose(r, part);
        for (size_t i = 0; i < part->rows; i++)
            TLD_TRY(cli_matrix_add_row(columns, r, part, i));
    } while (cli_accept(r, "---"));
    if (open)
        return CLI_REFUSE(r, r->at[-1].line, "a row has no closing bar; is the file cut short?");
    TLD_TRY(check_type(r, columns));
    return cli_add_columns(r, cli_matrix_transpose(r, columns), certain);
}
