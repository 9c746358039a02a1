/* Lines above the data. A title has words and few numbers; a mistyped row has mostly numbers, and
 * is an error. */
#include <string.h>

#include "cli/read/reader.h"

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

static bool is_title(const cli_token *line)
{
    const cli_token *end = cli_next_line(line), *lead = NULL;
    int words = 0, numbers = 0, depth = 0;
    for (const cli_token *t = line; t < end; t++) {
        bool glued = t[1].kind == CLI_WORD && !t[1].spaced && !t[1].first; /* as in 2D */
        if (opens_data(t, line) || (cli_is(t, "|") && t[1].kind == CLI_NUMBER))
            return false;
        depth += cli_is_any(t, "( [ {") - cli_is_any(t, ") ] }");
        words += t->kind == CLI_WORD;
        numbers += t->kind == CLI_NUMBER && !glued;
        lead = lead || t->kind == CLI_MARK || (t->kind == CLI_NUMBER && glued) ? lead : t;
    }
    if (line == end || depth != 0 || !lead)
        return line != end && depth == 0 && !cli_is_any(line, "( [ {"); /* a rule, or empty cells */
    if (words > 0 && cli_is_any(end - 1, ": ="))
        return true;
    bool long_word = strlen(lead->text) >= 4 && !cli_is_any(lead, "None null NULL true false");
    return lead->kind == CLI_WORD && words + long_word > numbers && !has_number_cell(line, end);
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
