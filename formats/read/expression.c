/* One statement of a programming language, or the value that it prints. */
#include "formats/read/syntax.h"

/* A prompt, and the name that the value is given. */
static void skip_preamble(tld_reader *r)
{
    const tld_token *t = r->at;
    if (tld_token_is_any(t, "In Out") && tld_token_is(t + 1, "[") && tld_token_is(t + 4, ":"))
        t += 5;
    else if (t->kind == TLD_TOKEN_WORD && tld_token_is_any(t + 1, ": >"))
        t += 2;
    else if (tld_token_is_any(t, "> >> >>>"))
        t++;
    t += tld_token_is_any(t, "my our const") && t[1].kind == TLD_TOKEN_WORD;
    r->at = t + (t->kind == TLD_TOKEN_WORD && tld_token_is_any(t + 1, "= := <-") ? 2 : 0);
}

/* SageMath's "in 2-d lattice M", Macaulay2's "o3 : List", and statements that only print. */
static tld_status skip_trailer(tld_reader *r, size_t dimension)
{
    size_t stated = 0;
    if (tld_accept(r, "in")) {
        TLD_TRY(tld_take_count(&stated, r));
        if (!tld_accept(r, "-") || !tld_accept(r, "d") || !tld_accept(r, "lattice") ||
            r->at->kind != TLD_TOKEN_WORD)
            return TLD_EXPECTED(r, "the name of a lattice");
        if (stated != dimension)
            return TLD_REFUSE(r, r->at->line, "the points have %zu coordinates, not %zu", dimension,
                              stated);
        r->at++;
    }
    while (tld_accept(r, ";"))
        continue;
    while (tld_token_is_any(r->at, "print Print") || tld_is_type_line(r->at))
        r->at = tld_next_line(r->at);
    return r->at->kind == TLD_TOKEN_END ? TLD_OK : TLD_EXPECTED(r, "the end of the file");
}

static bool has_named_arguments(const tld_node *call)
{
    return call->child && call->child->key;
}

/* Magma's Polytope, OSCAR's convex_hull and Macaulay2's convexHull take rays after the points. */
static tld_status read_hull(tld_reader *r, const tld_node *call)
{
    tld_read_matrix *matrix = NULL;
    if (!call->child || call->child->next || call->child->key)
        return TLD_REFUSE(r, call->token->line, "%s is read only with points, and no rays or lines",
                          call->token->text);
    TLD_TRY(tld_node_matrix(&matrix, r, call->child));
    return tld_token_is(call->token, "convexHull") ? tld_add_columns(r, matrix, true)
                                                   : tld_add_points(r, matrix, false);
}

static tld_status read_value(tld_reader *r, const tld_node *value)
{
    if (tld_token_is_any(value->token, "Polyhedron LatticePolytope") && !value->is_list)
        return tld_read_sage_call(r, value);
    if (tld_token_is(value->token, "Polytope") && has_named_arguments(value) && !value->is_list)
        return tld_read_polymake_call(r, value);
    if (tld_token_is_any(value->token, "Polytope convex_hull convexHull") && !value->is_list)
        return read_hull(r, value);
    tld_read_matrix *matrix = NULL;
    TLD_TRY(tld_node_matrix(&matrix, r, value));
    const tld_node *inner = value;
    while (!inner->is_list && inner->child)
        inner = inner->child;
    bool of_macaulay2 = inner != value && tld_token_is(inner->token, "{") &&
                        !tld_token_is_any(value->token, "set frozenset");
    return of_macaulay2 && !r->format ? tld_ask_format(r, TLD_ROWS_OR_COLUMNS)
                                      : tld_add_bare(r, matrix);
}

/* 0 for a number, 1 for a point, 2 for a polytope, and 3 for a list of those. */
static int depth_of(const tld_node *node)
{
    int deepest = 0;
    if (!node->is_list &&
        tld_token_is_any(node->token, "Polyhedron LatticePolytope Polytope convex_hull convexHull"))
        return 2;
    for (const tld_node *child = node->child; child; child = node->is_list ? NULL : child->next) {
        int depth = depth_of(child);
        deepest = FLINT_MAX(deepest, depth);
    }
    return deepest + (node->is_list || tld_token_is_any(node->token, "M N"));
}

static tld_status read_list(tld_reader *r, const tld_node *node)
{
    if (depth_of(node) != 3 || node->transposed)
        return read_value(r, node);
    if (!node->is_list &&
        !tld_token_is_any(node->token, "array list List set Set frozenset tuple Vector Any"))
        return tld_refuse_keyword(r, node->token->line, node->token->text);
    for (const tld_node *child = node->child; child; child = child->next) {
        if (child->key && !node->is_list && tld_token_is(child->key, "dtype"))
            continue;
        if (child->key)
            return tld_refuse_keyword(r, child->key->line, child->key->text);
        TLD_TRY(node->is_list ? read_value(r, child) : read_list(r, child));
    }
    return TLD_OK;
}

/* Magma parts the matrices of a sequence by commas, and their rows by line ends alone. */
static bool has_rows_without_commas(const tld_token *t, const tld_token *end)
{
    while (t + 1 < end && !(tld_token_is(t, "]") && tld_token_is(t + 1, "[")))
        t++;
    return t + 1 < end;
}

static tld_status read_statement(tld_reader *r)
{
    const tld_token *first = r->at;
    tld_node *values;
    TLD_TRY(tld_parse_values(&values, r));
    for (const tld_node *v = values->child; v; v = v->next)
        if (v->key)
            return TLD_REFUSE(
                r, v->key->line,
                "'%.40s' is a second value; a file gives one polytope, or one list of them",
                v->key->text);
    bool single = values->child && !values->child->next, several = false;
    for (const tld_node *v = values->child; v; v = v->next)
        several |= v != values->child && !v->token->first;
    const tld_node *whole = single ? values->child : values;
    if (depth_of(whole) == 2 && (!single || has_rows_without_commas(first, r->at)))
        TLD_TRY(tld_check_merging(r, first, several));
    return read_list(r, whole);
}

/* In a list with a polytope on each line, the lines may end in semicolons. */
tld_status tld_read_expression(tld_reader *r)
{
    const tld_token *start = r->at;
    skip_preamble(r);
    TLD_TRY(tld_check_titles(r, start));
    bool nested = tld_token_is_any(r->at, "( [ {") && tld_token_is_any(r->at + 1, "( [ { <");
    TLD_TRY(read_statement(r));
    while (nested && tld_token_is(r->at, ";") && r->at[1].first &&
           tld_token_is(r->at + 1, start->text) && tld_token_is_any(r->at + 2, "( [ { <")) {
        r->at++;
        TLD_TRY(read_statement(r));
    }
    return skip_trailer(r, r->family->members[r->family->count - 1].points.m);
}
