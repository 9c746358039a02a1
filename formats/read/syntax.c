#include "formats/read/syntax.h"

#include <string.h>

#define MAX_NESTING 32
#define OPENERS "([{<"
#define CLOSERS ")]}>"

static tld_status parse_value(tld_node **made, tld_reader *r, int depth);

static tld_node *new_node(tld_reader *r, const tld_token *token, bool is_list)
{
    tld_node *node = tld_reader_allocate(r, sizeof *node);
    *node = (tld_node){.token = token, .is_list = is_list};
    return node;
}

static bool ends_items(const tld_reader *r, const char *closer)
{
    if (closer[0] || r->at->kind == TLD_TOKEN_END)
        return tld_token_is(r->at, closer);
    return tld_token_is_any(r->at, "; in") ||
           (r->at->first && tld_token_is_any(r->at, "print Print")) || tld_is_type_line(r->at);
}

/* Reads items up to the closer, which is "" at the top. A line end parts rows only between two bare
 * numbers. */
static tld_status parse_items(tld_node *list, tld_reader *r, const char *closer, int depth)
{
    tld_node *rows = NULL, **next_row = &rows, *row = NULL, **next = NULL, *item = NULL;
    bool broken = false;
    for (bool parted = true; !ends_items(r, closer);) {
        if (r->at->kind == TLD_TOKEN_END)
            return TLD_REFUSE(r, list->token->line,
                              "a bracket is not closed; is the file cut short?");
        bool new_line = item && r->at->first && r->at->kind == TLD_TOKEN_NUMBER &&
                        r->at[-1].kind == TLD_TOKEN_NUMBER;
        if (new_line || tld_token_is(r->at, ";"))
            row = NULL;
        if (tld_accept(r, ";") || tld_accept(r, "...") ||
            (closer[0] == '}' && tld_accept(r, "@")) || (!parted && tld_accept(r, ","))) {
            if (tld_token_is(r->at - 1, "...") && !r->at->first)
                return TLD_REFUSE(r, r->at->line, "'...' stands for values that were left out");
            parted = true;
            continue;
        }
        if (!row) {
            broken = rows != NULL;
            row = *next_row = new_node(r, r->at, true);
            next_row = &row->next;
            next = &row->child;
        }
        const tld_token *key =
            r->at->kind == TLD_TOKEN_WORD && tld_token_is_any(r->at + 1, "= => :=") ? r->at : NULL;
        r->at += key ? 2 : 0;
        TLD_TRY(parse_value(&item, r, depth + 1));
        item->key = key;
        *next = item;
        next = &item->next;
        parted = false;
    }
    r->at += closer[0] != '\0';
    list->child = broken || !rows ? rows : rows->child;
    return TLD_OK;
}

static tld_status parse_list(tld_node *list, tld_reader *r, int depth)
{
    char closer[] = {CLOSERS[strchr(OPENERS, r->at++->text[0]) - OPENERS], '\0'};
    return parse_items(list, r, closer, depth);
}

/* The type in Polytope<Rational>, or in Vector{Int}. */
static void skip_type(tld_reader *r)
{
    if (!tld_token_is_any(r->at, "< {") || r->at->spaced || r->at[1].kind != TLD_TOKEN_WORD)
        return;
    int depth = 0;
    do {
        depth += tld_token_is_any(r->at, "< {") - tld_token_is_any(r->at, "> }") -
                 2 * tld_token_is(r->at, ">>");
        r->at++;
    } while (depth > 0 && r->at->kind != TLD_TOKEN_END);
}

/* Of a qualified name, the last part counts. Macaulay2 applies a function with no brackets. */
static tld_status parse_word(tld_node *node, tld_reader *r, int depth)
{
    r->at += tld_token_is(r->at, "new") && r->at[1].kind == TLD_TOKEN_WORD;
    while (tld_token_is_any(r->at + 1, ". ::") && r->at[2].kind == TLD_TOKEN_WORD)
        r->at += 2;
    node->token = r->at++;
    skip_type(r);
    if (r->at->first)
        return TLD_OK;
    if (tld_token_is(r->at, "("))
        return parse_list(node, r, depth);
    return r->at->kind == TLD_TOKEN_WORD || tld_token_is_any(r->at, "[ {")
               ? parse_value(&node->child, r, depth + 1)
               : TLD_OK;
}

static tld_status parse_value(tld_node **made, tld_reader *r, int depth)
{
    if (depth > MAX_NESTING)
        return TLD_REFUSE(r, r->at->line, "brackets are nested too deeply");
    const tld_token *quote = tld_token_is_any(r->at, "\" '") ? r->at++ : NULL;
    tld_node *node = *made = new_node(r, r->at, tld_token_is_any(r->at, "( [ { <"));
    if (node->is_list)
        TLD_TRY(parse_list(node, r, depth));
    else if (r->at->kind == TLD_TOKEN_WORD)
        TLD_TRY(parse_word(node, r, depth));
    else if (r->at->kind == TLD_TOKEN_NUMBER)
        r->at++;
    else
        return TLD_EXPECTED(r, "a value");
    if (quote)
        return tld_accept(r, quote->text) ? TLD_OK : TLD_EXPECTED(r, "a closing quote");
    for (; node->child && !r->at->spaced && !r->at->first && tld_token_is_any(r->at, "' .");
         r->at++) {
        if (tld_accept(r, ".") && !tld_token_is_any(r->at, "T '"))
            return tld_refuse_keyword(r, r->at->line, r->at->text);
        node->transposed = !node->transposed;
    }
    return TLD_OK;
}

tld_status tld_parse_values(tld_node **list, tld_reader *r)
{
    *list = new_node(r, r->at, true);
    return parse_items(*list, r, "", 0);
}

/* The one argument of a call that changes nothing, beside a ring or a type. */
static tld_status unwrap(const tld_node **inner, tld_reader *r, const tld_node *call)
{
    *inner = NULL;
    if (!call->child)
        return TLD_REFUSE(r, call->token->line, "'%.40s' stands where numbers should be",
                          call->token->text);
    if (!tld_token_is_any(
            call->token,
            "array asarray matrix Matrix vector Vector list List set Set frozenset tuple transpose "
            "Any Transpose TransposedMat Int Int32 Int64 BigInt Rational"))
        return tld_refuse_keyword(r, call->token->line, call->token->text);
    for (const tld_node *argument = call->child; argument; argument = argument->next) {
        if (argument->key ? tld_token_is(argument->key, "dtype")
                          : tld_token_is_any(argument->token, "ZZ QQ int"))
            continue;
        if (argument->key)
            return tld_refuse_keyword(r, argument->key->line, argument->key->text);
        if (*inner || argument->token->kind == TLD_TOKEN_NUMBER)
            return TLD_REFUSE(r, call->token->line, "%.40s is read only with one list of rows",
                              call->token->text);
        *inner = argument;
    }
    return *inner ? TLD_OK : TLD_REFUSE(r, call->token->line, "%.40s is empty", call->token->text);
}

static bool is_number(const tld_node *node)
{
    return !node->is_list && node->token->kind == TLD_TOKEN_NUMBER;
}

/* SageMath writes a point of a lattice as M(0, 0) or N(0, 0). */
static tld_status add_row(tld_read_matrix *matrix, tld_reader *r, const tld_node *row)
{
    while (!row->is_list && !is_number(row) && !tld_token_is_any(row->token, "M N"))
        TLD_TRY(unwrap(&row, r, row));
    if (!row->child)
        return TLD_REFUSE(r, row->token->line, "'%.40s' stands where a row should be",
                          row->token->text);
    for (const tld_node *entry = row->child; entry; entry = entry->next) {
        const tld_token *t = entry->key ? entry->key : entry->token;
        if (entry->is_list)
            return TLD_REFUSE(r, t->line, "a list stands where a coordinate should be");
        if (t->kind != TLD_TOKEN_NUMBER)
            return TLD_REFUSE(r, t->line, "'%.40s' stands where a number should be", t->text);
        tld_reader there = *r;
        there.at = t;
        TLD_TRY(tld_take_entry(matrix, &there));
    }
    return tld_matrix_end_row(matrix, r, row->token->line);
}

tld_status tld_node_matrix(tld_read_matrix **matrix, tld_reader *r, const tld_node *node)
{
    bool transposed = node->transposed;
    while (!node->is_list && !tld_token_is_any(node->token, "M N")) {
        transposed ^= tld_token_is_any(node->token, "transpose Transpose TransposedMat");
        TLD_TRY(unwrap(&node, r, node));
        transposed ^= node->transposed;
    }
    *matrix = tld_matrix_new(r);
    if (node->child && is_number(node->child))
        TLD_TRY(add_row(*matrix, r, node));
    else
        for (const tld_node *row = node->child; row; row = row->next)
            TLD_TRY(row->key ? tld_refuse_keyword(r, row->key->line, row->key->text)
                             : add_row(*matrix, r, row));
    *matrix = transposed ? tld_matrix_transpose(r, *matrix) : *matrix;
    return TLD_OK;
}
