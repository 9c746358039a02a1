/* SageMath's polyhedra: the call that makes one, and the representations that it prints. */
#include "cli/read/syntax.h"

tld_status cli_read_sage_call(cli_reader *r, const cli_node *call)
{
    cli_matrix *points = NULL, *inequalities = NULL, *equations = NULL, *directions = NULL;
    for (const cli_node *argument = call->child; argument; argument = argument->next) {
        const cli_token *key = argument->key;
        cli_matrix **target = !key || cli_is_any(key, "vertices data") ? &points
                              : cli_is(key, "ieqs")                    ? &inequalities
                              : cli_is(key, "eqns")                    ? &equations
                              : cli_is_any(key, "rays lines")          ? &directions
                                                                       : NULL;
        if (cli_is(argument->token, "None") ||
            (key && cli_is_any(key, "base_ring backend minimize verbose mutable compute_vertices")))
            continue;
        if (!target)
            return cli_refuse_keyword(r, key->line, key->text);
        if (*target && target != &directions)
            return CLI_REFUSE(r, argument->token->line, "name each list after the first, once");
        TLD_TRY(cli_node_matrix(target, r, argument));
        if (key && cli_has_rows(directions))
            return CLI_REFUSE(r, key->line, "with %s the polyhedron is unbounded", key->text);
    }
    if (points && (inequalities || equations))
        return CLI_REFUSE(r, call->token->line, "give vertices, or ieqs and eqns, but not both");
    return points ? cli_add_points(r, points, false) : cli_add_system(r, inequalities, equations);
}

static bool starts_phrase(const cli_token *t)
{
    return cli_is_any(t, "A An") && cli_is_any(t + 1, "vertex ray line inequality equation") &&
           cli_is_any(t + 2, "at in (");
}

bool cli_is_sage(const cli_reader *r)
{
    return starts_phrase(r->at + cli_is_any(r->at, "( ["));
}

static tld_status take_tuple(cli_matrix *matrix, cli_reader *r)
{
    if (!cli_accept(r, "("))
        return CLI_EXPECTED(r, "a bracket");
    do
        TLD_TRY(cli_take_entry(matrix, r));
    while (cli_accept(r, ",") && !cli_is(r->at, ")"));
    return cli_accept(r, ")") ? TLD_OK : CLI_EXPECTED(r, "a closing bracket");
}

/* (1, 0) x - 2 >= 0 */
static tld_status take_relation(cli_matrix *matrix, cli_reader *r, const char *relation)
{
    size_t start = matrix->count;
    cli_matrix_push(matrix);
    TLD_TRY(take_tuple(matrix, r));
    if (!cli_accept(r, "x") || !cli_is_any(r->at, "+ -") || r->at[1].kind != CLI_NUMBER)
        return CLI_EXPECTED(r, "x and a constant");
    TLD_TRY(cli_number(matrix->entries + start, r->at[1].text, r->at->line, r->err));
    if (cli_is(r->at, "-"))
        fmpq_neg(matrix->entries + start, matrix->entries + start);
    r->at += 2;
    return cli_accept(r, relation) && cli_accept(r, "0") ? TLD_OK : CLI_EXPECTED(r, relation);
}

tld_status cli_read_sage(cli_reader *r)
{
    cli_matrix *points = cli_matrix_new(r), *inequalities = cli_matrix_new(r),
               *equations = cli_matrix_new(r);
    const char *closer = cli_accept(r, "(") ? ")" : cli_accept(r, "[") ? "]" : NULL;
    for (; starts_phrase(r->at); cli_accept(r, ",")) {
        const cli_token *kind = r->at + 1;
        cli_matrix *target = cli_is(kind, "vertex")     ? points
                             : cli_is(kind, "equation") ? equations
                                                        : inequalities;
        if (cli_is_any(kind, "ray line"))
            return CLI_REFUSE(r, kind->line, "with a %s the polyhedron is unbounded", kind->text);
        r->at += 2;
        if (target == points)
            TLD_TRY(cli_accept(r, "at") ? take_tuple(points, r) : CLI_EXPECTED(r, "at"));
        else
            TLD_TRY(take_relation(target, r, target == equations ? "==" : ">="));
        TLD_TRY(cli_matrix_end_row(target, r, kind->line));
    }
    if ((closer && !cli_accept(r, closer)) || r->at->kind != CLI_END)
        return CLI_EXPECTED(r, "a vertex, an inequality or the end of the list");
    if (points->rows > 0 && inequalities->rows + equations->rows > 0)
        return CLI_REFUSE(r, 0, "give vertices or inequalities, but not both");
    return points->rows ? cli_add_points(r, points, false)
                        : cli_add_system(r, inequalities, equations);
}
