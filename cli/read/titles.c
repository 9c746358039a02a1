/* The lines above the data of a polytope. */
#include <string.h>

#include "cli/read/reader.h"
#include "cli/read/title_rule.h"

/* An opening bracket with data in it, and not as in "Table (1)", "In [1]:" or "Polytope (2D)". */
static bool opens_data(const cli_token *t, const cli_token *line)
{
    const cli_token *inside = t + 1 + cli_is_any(t + 1, "\" '");
    if (!cli_is_any(t, "( [ {") || inside->kind != CLI_NUMBER || inside[1].kind == CLI_WORD)
        return false;
    bool alone = cli_is_any(inside + 1, ") ] }");
    if (!alone || t == line)
        return true;
    return !cli_is(inside + 2, ":") &&
           (!t->spaced || t[-1].kind == CLI_MARK || cli_is(t - 1, "at"));
}

/* Among the cells of a line of CSV, one that is just a number. */
static bool has_number_cell(const cli_token *line, const cli_token *end)
{
    for (const cli_token *t = line; t < end && end - line > 1; t++)
        if (t->kind == CLI_NUMBER && (t == line || cli_is_any(t - 1, ", ;")) &&
            (t + 1 == end || cli_is_any(t + 1, ", ;")) && !t->spaced)
            return true;
    return false;
}

/* Whether the line opens a matrix or a list, or leaves a bracket open. */
static bool starts_data(const cli_token *line, const cli_token *end)
{
    int depth = 0;
    for (const cli_token *t = line; t < end; t++) {
        if (opens_data(t, line) || (cli_is(t, "|") && t[1].kind == CLI_NUMBER))
            return true;
        depth += cli_is_any(t, "( [ {") - cli_is_any(t, ") ] }");
    }
    return depth != 0;
}

/* The 2 of "2D" is part of a word. */
static bool is_whole_number(const cli_token *t)
{
    return t->kind == CLI_NUMBER && !(t[1].kind == CLI_WORD && !t[1].spaced && !t[1].first);
}

static bool is_title(const cli_token *line)
{
    const cli_token *end = cli_next_line(line);
    if (line == end || starts_data(line, end))
        return false;
    cli_line counts = {.introduces = cli_is_any(end - 1, ": ="),
                       .like_data = has_number_cell(line, end)};
    for (const cli_token *t = line; t < end; t++) {
        if (t->kind == CLI_WORD && counts.words++ == 0 && counts.numbers == 0)
            counts.lead = t->text;
        counts.numbers += is_whole_number(t);
        counts.missing += cli_is_missing_value(t->text);
    }
    if (counts.words + counts.numbers == 0) /* a rule, or empty cells */
        return !cli_is_any(line, "( [ {");
    return cli_is_title(&counts);
}

const cli_token *cli_skip_titles(cli_reader *r)
{
    const cli_token *last = NULL;
    for (; is_title(r->at); r->at = cli_next_line(r->at))
        for (const cli_token *t = r->at; t == r->at || !t->first; t++)
            last = t->kind == CLI_WORD ? r->at : last;
    return last;
}

tld_status cli_check_titles(cli_reader *r, const cli_token *first)
{
    for (const cli_token *t = first; t < r->at && !r->format; t++)
        if (t->kind == CLI_WORD && cli_changes_meaning(t->text, strlen(t->text)))
            return CLI_REFUSE(
                r, t->line,
                "'%.40s' says that these numbers may not be points; if they are, give "
                "--polytope-format rows or columns",
                t->text);
    return TLD_OK;
}
