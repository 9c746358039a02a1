/* SageMath's polyhedra: the call that makes one, and the representations that it prints. */
#include "formats/read/syntax.h"

tld_status tld_read_sage_call(tld_reader *r, const tld_node *call)
{
    tld_read_matrix *points = NULL, *inequalities = NULL, *equations = NULL, *directions = NULL;
    for (const tld_node *argument = call->child; argument; argument = argument->next) {
        const tld_token *key = argument->key;
        tld_read_matrix **target = !key || tld_token_is_any(key, "vertices data") ? &points
                                   : tld_token_is(key, "ieqs")                    ? &inequalities
                                   : tld_token_is(key, "eqns")                    ? &equations
                                   : tld_token_is_any(key, "rays lines")          ? &directions
                                                                                  : NULL;
        if (tld_token_is(argument->token, "None") ||
            (key &&
             tld_token_is_any(key, "base_ring backend minimize verbose mutable compute_vertices")))
            continue;
        if (!target)
            return tld_refuse_keyword(r, key->line, key->text);
        if (*target && target != &directions)
            return TLD_REFUSE(r, argument->token->line, "name each list after the first, once");
        TLD_TRY(tld_node_matrix(target, r, argument));
        if (key && tld_has_rows(directions))
            return TLD_REFUSE(r, key->line, "with %s the polyhedron is unbounded", key->text);
    }
    if (points && (inequalities || equations))
        return TLD_REFUSE(r, call->token->line, "give vertices, or ieqs and eqns, but not both");
    return points ? tld_add_points(r, points, false) : tld_add_system(r, inequalities, equations);
}

static bool starts_phrase(const tld_token *t)
{
    return tld_token_is_any(t, "A An") &&
           tld_token_is_any(t + 1, "vertex ray line inequality equation") &&
           tld_token_is_any(t + 2, "at in (");
}

bool tld_is_sage(const tld_reader *r)
{
    return starts_phrase(r->at + tld_token_is_any(r->at, "( ["));
}

static tld_status take_tuple(tld_read_matrix *matrix, tld_reader *r)
{
    if (!tld_accept(r, "("))
        return TLD_EXPECTED(r, "a bracket");
    do
        TLD_TRY(tld_take_entry(matrix, r));
    while (tld_accept(r, ",") && !tld_token_is(r->at, ")"));
    return tld_accept(r, ")") ? TLD_OK : TLD_EXPECTED(r, "a closing bracket");
}

/* (1, 0) x - 2 >= 0 */
static tld_status take_relation(tld_read_matrix *matrix, tld_reader *r, const char *relation)
{
    size_t start = matrix->count;
    tld_matrix_push(matrix);
    TLD_TRY(take_tuple(matrix, r));
    if (!tld_accept(r, "x") || !tld_token_is_any(r->at, "+ -") || r->at[1].kind != TLD_TOKEN_NUMBER)
        return TLD_EXPECTED(r, "x and a constant");
    TLD_TRY(tld_number(matrix->entries + start, r->at[1].text, r->at->line, r->err));
    if (tld_token_is(r->at, "-"))
        fmpq_neg(matrix->entries + start, matrix->entries + start);
    r->at += 2;
    return tld_accept(r, relation) && tld_accept(r, "0") ? TLD_OK : TLD_EXPECTED(r, relation);
}

tld_status tld_read_sage(tld_reader *r)
{
    tld_read_matrix *points = tld_matrix_new(r), *inequalities = tld_matrix_new(r),
                    *equations = tld_matrix_new(r);
    const char *closer = tld_accept(r, "(") ? ")" : tld_accept(r, "[") ? "]" : NULL;
    for (; starts_phrase(r->at); tld_accept(r, ",")) {
        const tld_token *kind = r->at + 1;
        tld_read_matrix *target = tld_token_is(kind, "vertex")     ? points
                                  : tld_token_is(kind, "equation") ? equations
                                                                   : inequalities;
        if (tld_token_is_any(kind, "ray line"))
            return TLD_REFUSE(r, kind->line, "with a %s the polyhedron is unbounded", kind->text);
        r->at += 2;
        if (target == points)
            TLD_TRY(tld_accept(r, "at") ? take_tuple(points, r) : TLD_EXPECTED(r, "at"));
        else
            TLD_TRY(take_relation(target, r, target == equations ? "==" : ">="));
        TLD_TRY(tld_matrix_end_row(target, r, kind->line));
    }
    if ((closer && !tld_accept(r, closer)) || r->at->kind != TLD_TOKEN_END)
        return TLD_EXPECTED(r, "a vertex, an inequality or the end of the list");
    if (points->rows > 0 && inequalities->rows + equations->rows > 0)
        return TLD_REFUSE(r, 0, "give vertices or inequalities, but not both");
    return points->rows ? tld_add_points(r, points, false)
                        : tld_add_system(r, inequalities, equations);
}
