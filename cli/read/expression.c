/* One statement of a programming language, or the value that it prints. */
#include "cli/read/syntax.h"

/* A prompt, and the name that the value is given. */
static void skip_preamble(cli_reader *r)
{
    const cli_token *t = r->at;
    if (cli_is_any(t, "In Out") && cli_is(t + 1, "[") && cli_is(t + 4, ":"))
        t += 5;
    else if (t->kind == CLI_WORD && cli_is_any(t + 1, ": >"))
        t += 2;
    else if (cli_is_any(t, "> >> >>>"))
        t++;
    t += cli_is_any(t, "my our const") && t[1].kind == CLI_WORD;
    r->at = t + (t->kind == CLI_WORD && cli_is_any(t + 1, "= := <-") ? 2 : 0);
}

/* SageMath's "in 2-d lattice M", Macaulay2's "o3 : List", and statements that only print. */
static tld_status skip_trailer(cli_reader *r, size_t dimension)
{
    size_t stated = 0;
    if (cli_accept(r, "in")) {
        TLD_TRY(cli_take_count(&stated, r));
        if (!cli_accept(r, "-") || !cli_accept(r, "d") || !cli_accept(r, "lattice") ||
            r->at->kind != CLI_WORD)
            return CLI_EXPECTED(r, "the name of a lattice");
        if (stated != dimension)
            return CLI_REFUSE(r, r->at->line, "the points have %zu coordinates, not %zu", dimension,
                              stated);
        r->at++;
    }
    while (cli_accept(r, ";"))
        continue;
    while (cli_is_any(r->at, "print Print") || cli_is_type_line(r->at))
        r->at = cli_next_line(r->at);
    return r->at->kind == CLI_END ? TLD_OK : CLI_EXPECTED(r, "the end of the file");
}

static bool has_named_arguments(const cli_node *call)
{
    return call->child && call->child->key;
}

/* Magma's Polytope, OSCAR's convex_hull and Macaulay2's convexHull take rays after the points. */
static tld_status read_hull(cli_reader *r, const cli_node *call)
{
    cli_matrix *matrix = NULL;
    if (!call->child || call->child->next || call->child->key)
        return CLI_REFUSE(r, call->token->line, "%s is read only with points, and no rays or lines",
                          call->token->text);
    TLD_TRY(cli_node_matrix(&matrix, r, call->child));
    return cli_is(call->token, "convexHull") ? cli_add_columns(r, matrix, true)
                                             : cli_add_points(r, matrix, false);
}

static tld_status read_value(cli_reader *r, const cli_node *value)
{
    if (cli_is_any(value->token, "Polyhedron LatticePolytope") && !value->is_list)
        return cli_read_sage_call(r, value);
    if (cli_is(value->token, "Polytope") && has_named_arguments(value) && !value->is_list)
        return cli_read_polymake_call(r, value);
    if (cli_is_any(value->token, "Polytope convex_hull convexHull") && !value->is_list)
        return read_hull(r, value);
    cli_matrix *matrix = NULL;
    TLD_TRY(cli_node_matrix(&matrix, r, value));
    const cli_node *inner = value;
    while (!inner->is_list && inner->child)
        inner = inner->child;
    bool of_macaulay2 =
        inner != value && cli_is(inner->token, "{") && !cli_is_any(value->token, "set frozenset");
    return of_macaulay2 && !r->format ? cli_ask_format(r, CLI_ROWS_OR_COLUMNS)
                                      : cli_add_bare(r, matrix);
}

/* 0 for a number, 1 for a point, 2 for a polytope, and 3 for a list of those. */
static int depth_of(const cli_node *node)
{
    int deepest = 0;
    if (!node->is_list &&
        cli_is_any(node->token, "Polyhedron LatticePolytope Polytope convex_hull convexHull"))
        return 2;
    for (const cli_node *child = node->child; child; child = node->is_list ? NULL : child->next) {
        int depth = depth_of(child);
        deepest = FLINT_MAX(deepest, depth);
    }
    return deepest + (node->is_list || cli_is_any(node->token, "M N"));
}

static tld_status read_list(cli_reader *r, const cli_node *node)
{
    if (depth_of(node) != 3 || node->transposed)
        return read_value(r, node);
    if (!node->is_list &&
        !cli_is_any(node->token, "array list List set Set frozenset tuple Vector Any"))
        return cli_refuse_keyword(r, node->token->line, node->token->text);
    for (const cli_node *child = node->child; child; child = child->next) {
        if (child->key && !node->is_list && cli_is(child->key, "dtype"))
            continue;
        if (child->key)
            return cli_refuse_keyword(r, child->key->line, child->key->text);
        TLD_TRY(node->is_list ? read_value(r, child) : read_list(r, child));
    }
    return TLD_OK;
}

/* Magma parts the matrices of a sequence by commas, and their rows by line ends alone. */
static bool has_rows_without_commas(const cli_token *t, const cli_token *end)
{
    while (t + 1 < end && !(cli_is(t, "]") && cli_is(t + 1, "[")))
        t++;
    return t + 1 < end;
}

static tld_status read_statement(cli_reader *r)
{
    const cli_token *first = r->at;
    cli_node *values;
    TLD_TRY(cli_parse_values(&values, r));
    for (const cli_node *v = values->child; v; v = v->next)
        if (v->key)
            return CLI_REFUSE(
                r, v->key->line,
                "'%.40s' is a second value; a file gives one polytope, or one list of them",
                v->key->text);
    bool single = values->child && !values->child->next, several = false;
    for (const cli_node *v = values->child; v; v = v->next)
        several |= v != values->child && !v->token->first;
    const cli_node *whole = single ? values->child : values;
    if (depth_of(whole) == 2 && (!single || has_rows_without_commas(first, r->at)))
        TLD_TRY(cli_check_merging(r, first, several));
    return read_list(r, whole);
}

/* In a list with a polytope on each line, the lines may end in semicolons. */
tld_status cli_read_expression(cli_reader *r)
{
    const cli_token *start = r->at;
    skip_preamble(r);
    TLD_TRY(cli_check_titles(r, start));
    bool nested = cli_is_any(r->at, "( [ {") && cli_is_any(r->at + 1, "( [ { <");
    TLD_TRY(read_statement(r));
    while (nested && cli_is(r->at, ";") && r->at[1].first && cli_is(r->at + 1, start->text) &&
           cli_is_any(r->at + 2, "( [ { <")) {
        r->at++;
        TLD_TRY(read_statement(r));
    }
    return skip_trailer(r, r->figures->items[r->figures->count - 1].points.m);
}
