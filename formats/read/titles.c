/* The lines above the data of a polytope. */
#include <string.h>

#include "formats/read/reader.h"
#include "formats/read/title_rule.h"

/* An opening bracket with data in it, and not as in "Table (1)", "In [1]:" or "Polytope (2D)". */
static bool opens_data(const tld_token *t, const tld_token *line)
{
    const tld_token *inside = t + 1 + tld_token_is_any(t + 1, "\" '");
    if (!tld_token_is_any(t, "( [ {") || inside->kind != TLD_TOKEN_NUMBER ||
        inside[1].kind == TLD_TOKEN_WORD)
        return false;
    bool alone = tld_token_is_any(inside + 1, ") ] }");
    if (!alone || t == line)
        return true;
    return !tld_token_is(inside + 2, ":") &&
           (!t->spaced || t[-1].kind == TLD_TOKEN_MARK || tld_token_is(t - 1, "at"));
}

/* Among the cells of a line of CSV, one that is just a number. */
static bool has_number_cell(const tld_token *line, const tld_token *end)
{
    for (const tld_token *t = line; t < end && end - line > 1; t++)
        if (t->kind == TLD_TOKEN_NUMBER && (t == line || tld_token_is_any(t - 1, ", ;")) &&
            (t + 1 == end || tld_token_is_any(t + 1, ", ;")) && !t->spaced)
            return true;
    return false;
}

/* Whether the line opens a matrix or a list, or leaves a bracket open. */
static bool starts_data(const tld_token *line, const tld_token *end)
{
    int depth = 0;
    for (const tld_token *t = line; t < end; t++) {
        if (opens_data(t, line) || (tld_token_is(t, "|") && t[1].kind == TLD_TOKEN_NUMBER))
            return true;
        depth += tld_token_is_any(t, "( [ {") - tld_token_is_any(t, ") ] }");
    }
    return depth != 0;
}

/* The 2 of "2D" is part of a word. */
static bool is_whole_number(const tld_token *t)
{
    return t->kind == TLD_TOKEN_NUMBER &&
           !(t[1].kind == TLD_TOKEN_WORD && !t[1].spaced && !t[1].first);
}

static bool is_title(const tld_token *line)
{
    const tld_token *end = tld_next_line(line);
    if (line == end || starts_data(line, end))
        return false;
    tld_line_counts counts = {.introduces = tld_token_is_any(end - 1, ": ="),
                              .like_data = has_number_cell(line, end)};
    for (const tld_token *t = line; t < end; t++) {
        if (t->kind == TLD_TOKEN_WORD && counts.words++ == 0 && counts.numbers == 0)
            counts.lead = t->text;
        counts.numbers += is_whole_number(t);
        counts.missing += tld_is_missing_value(t->text);
    }
    if (counts.words + counts.numbers == 0) /* a rule, or empty cells */
        return !tld_token_is_any(line, "( [ {");
    return tld_is_title(&counts);
}

const tld_token *tld_skip_titles(tld_reader *r)
{
    const tld_token *last = NULL;
    for (; is_title(r->at); r->at = tld_next_line(r->at))
        for (const tld_token *t = r->at; t == r->at || !t->first; t++)
            last = t->kind == TLD_TOKEN_WORD ? r->at : last;
    return last;
}

tld_status tld_check_titles(tld_reader *r, const tld_token *first)
{
    for (const tld_token *t = first; t < r->at && !r->format; t++)
        if (t->kind == TLD_TOKEN_WORD && tld_changes_meaning(t->text, strlen(t->text)))
            return TLD_REFUSE(
                r, t->line,
                "'%.40s' says that these numbers may not be points; if they are, give "
                "--polytope-format rows or columns",
                t->text);
    return TLD_OK;
}
