/* polymake as text: sections under their names, what `print` shows, and the constructor. */
#include "cli/read/polymake.h"

#include <string.h>

#include "cli/read/syntax.h"

/* The property that a line names: alone, or at the end of "print $p->NAME;". */
static const cli_token *heading(const cli_token *line)
{
    const cli_token *last = cli_next_line(line) - 1;
    if (line->kind == CLI_END)
        return NULL;
    last -= last > line && cli_is(last, ";");
    bool capitals = last->kind == CLI_WORD &&
                    !last->text[strspn(last->text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_")];
    return capitals && (last == line || cli_is_any(last - 1, "-> .")) ? last : NULL;
}

static bool is_sparse(const cli_token *t)
{
    return cli_is(t, "(") && t[1].kind == CLI_NUMBER && cli_is(t + 2, ")") && cli_is(t + 3, "(") &&
           t[5].kind == CLI_NUMBER;
}

bool cli_is_polymake(const cli_reader *r)
{
    for (const cli_token *line = r->at; line->kind != CLI_END; line = cli_next_line(line))
        if (is_sparse(line) || (heading(line) && cli_polymake_defines(heading(line)->text)))
            return true;
    return false;
}

/* (3) (0 1) (2 4) */
static tld_status take_sparse(cli_matrix *matrix, cli_reader *r)
{
    uint32_t line = r->at->line;
    bool sized = cli_is(r->at + 2, ")");
    TLD_TRY(cli_polymake_sparse_row(matrix, r, sized ? r->at[1].text : NULL, line));
    for (r->at += sized ? 3 : 0; cli_is(r->at, "(") && r->at->line == line; r->at += 4) {
        if (!cli_is(r->at + 3, ")"))
            return CLI_REFUSE(r, line, "a sparse entry is (PLACE VALUE)");
        TLD_TRY(cli_polymake_set(matrix, r, r->at[1].text, r->at[2].text, line));
    }
    return TLD_OK;
}

static tld_status take_section(cli_matrix *matrix, cli_reader *r)
{
    while (r->at->kind != CLI_END && !(r->at->first && heading(r->at))) {
        const cli_token *end = r->at;
        while (end->kind == CLI_NUMBER && end->line == r->at->line)
            end++;
        if (cli_is_any(r->at, "< >"))
            r->at++;
        else if (cli_is(r->at, "("))
            TLD_TRY(take_sparse(matrix, r));
        else
            TLD_TRY(end > r->at ? cli_take_rows(matrix, r, 1, end - r->at)
                                : CLI_EXPECTED(r, "a row"));
    }
    return TLD_OK;
}

/* Before the first heading come titles, or with the user's word for it, bare points. */
static tld_status read_top(cli_polymake *object, cli_reader *r)
{
    cli_matrix *points = NULL;
    for (; r->at->kind == CLI_WORD && !heading(r->at); r->at = cli_next_line(r->at))
        if (cli_is(r->at, "_type"))
            TLD_TRY(cli_polymake_check_type(r, r->at[cli_is(r->at + 2, "::") ? 3 : 1].text));
    if (r->at->kind == CLI_END || heading(r->at))
        return TLD_OK;
    if (!r->format)
        return CLI_REFUSE(r, r->at->line,
                          "these rows have no name; put POINTS or INEQUALITIES above "
                          "them, or give --polytope-format polymake for points");
    TLD_TRY(cli_polymake_property(&points, object, r, "POINTS", r->at->line));
    return take_section(points, r);
}

tld_status cli_read_polymake(cli_reader *r)
{
    cli_polymake object = {0};
    TLD_TRY(read_top(&object, r));
    for (const cli_token *name; (name = heading(r->at)) != NULL;) {
        cli_matrix *matrix;
        TLD_TRY(cli_polymake_property(&matrix, &object, r, name->text, name->line));
        r->at = cli_next_line(r->at);
        if (matrix)
            TLD_TRY(take_section(matrix, r));
        else
            cli_notice("the section %s is passed over", name->text);
        while (r->at->kind != CLI_END && !heading(r->at))
            r->at = cli_next_line(r->at);
    }
    return cli_add_polymake(r, &object);
}

tld_status cli_read_polymake_call(cli_reader *r, const cli_node *call)
{
    cli_polymake object = {0};
    for (const cli_node *argument = call->child; argument; argument = argument->next) {
        const cli_token *key = argument->key ? argument->key : argument->token;
        cli_matrix *own, *given = NULL;
        if (!argument->key || !cli_polymake_defines(key->text))
            return cli_refuse_keyword(r, key->line, key->text);
        TLD_TRY(cli_polymake_property(&own, &object, r, key->text, key->line));
        TLD_TRY(cli_node_matrix(&given, r, argument));
        for (size_t i = 0; i < given->rows; i++)
            TLD_TRY(cli_matrix_add_row(own, r, given, i));
    }
    return cli_add_polymake(r, &object);
}
