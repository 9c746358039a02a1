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

#include "base/monitor.h"
#include "formats/read/reader.h"

static bool is_label(const tld_token *t)
{
    return t->first && t->text[0] == 'o' && t->text[1] &&
           !t->text[1 + strspn(t->text + 1, "0123456789")];
}

bool tld_is_type_line(const tld_token *t)
{
    return is_label(t) && tld_token_is(t + 1, ":");
}

static const tld_token *after_label(const tld_token *t)
{
    return t + (t->kind == TLD_TOKEN_WORD && tld_token_is(t + 1, "=") ? 2 : 0);
}

/* A row may start with its degree, as {0}. */
static const tld_token *after_degree(const tld_token *t)
{
    return t + (tld_token_is(t, "{") && t[1].kind == TLD_TOKEN_NUMBER && tld_token_is(t + 2, "}")
                    ? 3
                    : 0);
}

/* A table drawn with bars has one between every two numbers. */
bool tld_is_macaulay2(const tld_reader *r)
{
    const tld_token *t = after_degree(after_label(r->at));
    t += tld_token_is_any(t, "{ (");
    if (!tld_token_is(t++, "|"))
        return false;
    while (t->kind == TLD_TOKEN_NUMBER && !t->first)
        t++;
    return t->first || (tld_token_is(t, "|") && (t[1].first || t[1].kind != TLD_TOKEN_NUMBER));
}

tld_status tld_add_columns(tld_reader *r, const tld_read_matrix *matrix, bool certain)
{
    if (r->format)
        return tld_add_bare(r, matrix);
    if (!certain && matrix->rows >= matrix->columns)
        return tld_ask_format(r, TLD_ROWS_OR_COLUMNS);
    if (!certain)
        TLD_NOTICE("the columns are read as points, as Macaulay2 prints vertices");
    return tld_add_points(r, tld_matrix_transpose(r, matrix), false);
}

/* The line of the two sizes above the type is not a row. */
static bool ends_part(const tld_token *line)
{
    bool sizes = line->kind == TLD_TOKEN_NUMBER && line[1].kind == TLD_TOKEN_NUMBER &&
                 tld_is_type_line(line + 2) && line[2].line == line->line + 1;
    return line->kind == TLD_TOKEN_END || tld_token_is(line, "---") || tld_is_type_line(line) ||
           sizes;
}

/* `open` says whether a bar is open at the start of the lines, and then at their end. */
static tld_status read_part(tld_read_matrix *part, bool *open, tld_reader *r)
{
    bool inside = *open;
    while (!ends_part(r->at)) {
        const tld_token *end = tld_next_line(r->at);
        inside = *open;
        for (r->at = after_degree(r->at); r->at < end;) {
            inside ^= tld_token_is(r->at, "|");
            if (tld_token_is(r->at, "|") || (!inside && tld_token_is_any(r->at, "{ } ,")))
                r->at++;
            else
                TLD_TRY(inside ? tld_take_entry(part, r) : TLD_EXPECTED(r, "a bar"));
        }
        TLD_TRY(tld_matrix_end_row(part, r, end[-1].line));
    }
    *open = inside;
    return TLD_OK;
}

static tld_status check_type(tld_reader *r, const tld_read_matrix *columns)
{
    size_t rows = columns->columns, count = columns->rows;
    if (r->at->kind == TLD_TOKEN_NUMBER) {
        TLD_TRY(tld_take_count(&rows, r));
        TLD_TRY(tld_take_count(&count, r));
    }
    if (rows != columns->columns || count != columns->rows)
        return TLD_REFUSE(r, r->at->line, "the matrix does not have its stated size");
    r->at = tld_is_type_line(r->at) ? tld_next_line(r->at) : r->at;
    return r->at->kind == TLD_TOKEN_END ? TLD_OK : TLD_EXPECTED(r, "the end of the file");
}

tld_status tld_read_macaulay2(tld_reader *r, const tld_token *titles)
{
    r->at = after_label(r->at);
    TLD_TRY(tld_check_titles(r, titles));
    if (tld_token_is(r->at, "("))
        return TLD_REFUSE(r, r->at->line,
                          "a pair of matrices, as facets or halfspaces prints, is not "
                          "read; give the vertices");
    bool certain = tld_token_is(r->at, "{") && tld_token_is(r->at + 1, "|"), open = false;
    for (; titles < r->at; titles++)
        certain |= tld_token_is(titles, "vertices");
    tld_read_matrix *columns = tld_matrix_new(r);
    do {
        tld_read_matrix *part = tld_matrix_new(r);
        TLD_TRY(read_part(part, &open, r));
        part = tld_matrix_transpose(r, part);
        for (size_t i = 0; i < part->rows; i++)
            TLD_TRY(tld_matrix_add_row(columns, r, part, i));
    } while (tld_accept(r, "---"));
    if (open)
        return TLD_REFUSE(r, r->at[-1].line, "a row has no closing bar; is the file cut short?");
    TLD_TRY(check_type(r, columns));
    return tld_add_columns(r, tld_matrix_transpose(r, columns), certain);
}
