/* polymake as text: sections under their names, what `print` shows, and the constructor. */
#include "formats/read/polymake.h"

#include <string.h>

#include "base/monitor.h"
#include "formats/read/syntax.h"

/* The property that a line names: alone, or at the end of "print $p->NAME;". */
static const tld_token *heading(const tld_token *line)
{
    const tld_token *last = tld_next_line(line) - 1;
    if (line->kind == TLD_TOKEN_END)
        return NULL;
    last -= last > line && tld_token_is(last, ";");
    bool capitals = last->kind == TLD_TOKEN_WORD &&
                    !last->text[strspn(last->text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_")];
    return capitals && (last == line || tld_token_is_any(last - 1, "-> .")) ? last : NULL;
}

static bool is_sparse(const tld_token *t)
{
    return tld_token_is(t, "(") && t[1].kind == TLD_TOKEN_NUMBER && tld_token_is(t + 2, ")") &&
           tld_token_is(t + 3, "(") && t[5].kind == TLD_TOKEN_NUMBER;
}

bool tld_is_polymake(const tld_reader *r)
{
    for (const tld_token *line = r->at; line->kind != TLD_TOKEN_END; line = tld_next_line(line))
        if (is_sparse(line) || (heading(line) && tld_polymake_defines(heading(line)->text)))
            return true;
    return false;
}

/* (3) (0 1) (2 4) */
static tld_status take_sparse(tld_read_matrix *matrix, tld_reader *r)
{
    uint32_t line = r->at->line;
    bool sized = tld_token_is(r->at + 2, ")");
    TLD_TRY(tld_polymake_sparse_row(matrix, r, sized ? r->at[1].text : NULL, line));
    for (r->at += sized ? 3 : 0; tld_token_is(r->at, "(") && r->at->line == line; r->at += 4) {
        if (!tld_token_is(r->at + 3, ")"))
            return TLD_REFUSE(r, line, "a sparse entry is (PLACE VALUE)");
        TLD_TRY(tld_polymake_set(matrix, r, r->at[1].text, r->at[2].text, line));
    }
    return TLD_OK;
}

static tld_status take_section(tld_read_matrix *matrix, tld_reader *r)
{
    while (r->at->kind != TLD_TOKEN_END && !(r->at->first && heading(r->at))) {
        const tld_token *end = r->at;
        while (end->kind == TLD_TOKEN_NUMBER && end->line == r->at->line)
            end++;
        if (tld_token_is_any(r->at, "< >"))
            r->at++;
        else if (tld_token_is(r->at, "("))
            TLD_TRY(take_sparse(matrix, r));
        else
            TLD_TRY(end > r->at ? tld_take_rows(matrix, r, 1, end - r->at)
                                : TLD_EXPECTED(r, "a row"));
    }
    return TLD_OK;
}

/* Before the first heading come titles, or with the user's word for it, bare points. */
static tld_status read_top(tld_polymake *object, tld_reader *r)
{
    tld_read_matrix *points = NULL;
    for (; r->at->kind == TLD_TOKEN_WORD && !heading(r->at); r->at = tld_next_line(r->at))
        if (tld_token_is(r->at, "_type"))
            TLD_TRY(tld_polymake_check_type(r, r->at[tld_token_is(r->at + 2, "::") ? 3 : 1].text));
    if (r->at->kind == TLD_TOKEN_END || heading(r->at))
        return TLD_OK;
    if (!r->format)
        return TLD_REFUSE(r, r->at->line,
                          "these rows have no name; put POINTS or INEQUALITIES above "
                          "them, or give --polytope-format polymake for points");
    TLD_TRY(tld_polymake_property(&points, object, r, "POINTS", r->at->line));
    return take_section(points, r);
}

tld_status tld_read_polymake(tld_reader *r)
{
    tld_polymake object = {0};
    TLD_TRY(read_top(&object, r));
    for (const tld_token *name; (name = heading(r->at)) != NULL;) {
        tld_read_matrix *matrix;
        TLD_TRY(tld_polymake_property(&matrix, &object, r, name->text, name->line));
        r->at = tld_next_line(r->at);
        if (matrix)
            TLD_TRY(take_section(matrix, r));
        else
            TLD_NOTICE("the section %s is passed over", name->text);
        while (r->at->kind != TLD_TOKEN_END && !heading(r->at))
            r->at = tld_next_line(r->at);
    }
    return tld_add_polymake(r, &object);
}

tld_status tld_read_polymake_call(tld_reader *r, const tld_node *call)
{
    tld_polymake object = {0};
    for (const tld_node *argument = call->child; argument; argument = argument->next) {
        const tld_token *key = argument->key ? argument->key : argument->token;
        tld_read_matrix *own, *given = NULL;
        if (!argument->key || !tld_polymake_defines(key->text))
            return tld_refuse_keyword(r, key->line, key->text);
        TLD_TRY(tld_polymake_property(&own, &object, r, key->text, key->line));
        TLD_TRY(tld_node_matrix(&given, r, argument));
        for (size_t i = 0; i < given->rows; i++)
            TLD_TRY(tld_matrix_add_row(own, r, given, i));
    }
    return tld_add_polymake(r, &object);
}
