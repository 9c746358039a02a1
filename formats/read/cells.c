#include "formats/read/cells.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "formats/read/title_rule.h"

#define DIGITS "0123456789"
#define GAPS " \t\f\v,;|\"'"
#define BRACKETS "[](){}<>"

typedef struct {
    tld_cells *out;
    const char *at;
    char *stored;
    uint32_t line, row;
    int depth;
    bool rows_by_semicolon;
} scanner;

/* Whether the line reads like "0,0;4,1" and not like "0;0". */
static bool has_two_separators(const char *line)
{
    size_t length = strcspn(line, "\n#%");
    bool in_value = false, parted = false;
    for (size_t i = 0; i < length; i++) {
        if (parted && isdigit((unsigned char)line[i]))
            return memchr(line, ';', length) != NULL;
        parted = line[i] != ';' && (parted || (in_value && strchr(", \t", line[i])));
        in_value = isdigit((unsigned char)line[i]);
    }
    return false;
}

static void skip_comment(scanner *s)
{
    if (strncmp(s->at, "/*", 2) == 0) {
        for (s->at += 2; *s->at && strncmp(s->at, "*/", 2) != 0; s->at++)
            s->line += *s->at == '\n';
        s->at += *s->at ? 2 : 0;
    } else {
        s->at += strcspn(s->at, "\n");
    }
}

static bool at_comment(const char *at)
{
    return strchr("#%*`", *at) || strncmp(at, "//", 2) == 0 || strncmp(at, "/*", 2) == 0 ||
           strncmp(at, "--", 2) == 0;
}

/* A cell runs on through "a^2 + 1" and "Z(2^4)^3". */
static tld_status take_cell(scanner *s, tld_error *err)
{
    tld_cells *out = s->out;
    tld_cell *cells = tld_reserve(out->cells, &out->capacity, out->count + 1, sizeof *cells);
    if (!cells)
        return TLD_FAIL_MEMORY(err);
    out->cells = cells;
    cells[out->count++] = (tld_cell){s->stored, s->line, s->row, false};
    for (bool more = true; more;) {
        size_t length = strcspn(s->at, GAPS BRACKETS "\n#%");
        const char *end = s->at + length;
        if (length > 0 && *end == '(' && strchr("ZF", end[-1]) &&
            end[1 + strspn(end + 1, DIGITS "^")] == ')') {
            length += 2 + strspn(end + 1, DIGITS "^");
            end = s->at + length;
        } else {
            const char *plus = end + strspn(end, " ");
            more = plus > end && plus[0] == '+' && isspace((unsigned char)plus[1]);
            end = more ? plus + 1 + strspn(plus + 1, " \n") : end;
        }
        memcpy(s->stored, s->at, length);
        s->stored += length;
        if (more && end > s->at + length)
            *s->stored++ = '+';
        for (; s->at < end; s->at++)
            s->line += *s->at == '\n';
    }
    *s->stored++ = '\0';
    return TLD_OK;
}

static void take_mark(scanner *s)
{
    char c = *s->at++;
    if (strchr("[({<", c)) {
        for (size_t i = s->out->count; i > 0 && s->out->cells[i - 1].row == s->row; i--)
            s->out->cells[i - 1].label = true;
        s->depth++;
    } else if (strchr(BRACKETS, c) && s->depth > 0) {
        s->depth--;
    } else if (c == '\n') {
        s->line++;
        s->rows_by_semicolon = has_two_separators(s->at);
    }
    s->row +=
        strchr(BRACKETS, c) || (c == '\n' && s->depth == 0) || (c == ';' && s->rows_by_semicolon);
}

tld_status tld_cells_split(tld_cells *cells, const char *text, tld_error *err)
{
    *cells = (tld_cells){.storage = malloc(strlen(text) + 2)};
    if (!cells->storage)
        return TLD_FAIL_MEMORY(err);
    scanner s = {cells, text, cells->storage, 1, 0, 0, has_two_separators(text)};
    while (*s.at) {
        if (tld_is_failed_cell(s.at))
            return TLD_FAIL(err, TLD_ERROR_INPUT, "line %u: a cell holds a spreadsheet's error",
                            s.line);
        if (at_comment(s.at))
            skip_comment(&s);
        else if (s.at[0] == '=' && s.at[1] == '>')
            s.at += 2;
        else if (strchr(GAPS BRACKETS "\n", *s.at))
            take_mark(&s);
        else
            TLD_TRY(take_cell(&s, err));
    }
    return s.depth == 0
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT, "a bracket is not closed; is the file cut short?");
}

void tld_cells_clear(tld_cells *cells)
{
    free(cells->cells);
    free(cells->storage);
}

size_t tld_row_length(const tld_cells *cells, size_t at)
{
    size_t end = at;
    while (end < cells->count && cells->cells[end].row == cells->cells[at].row)
        end++;
    return end - at;
}

tld_status tld_common_length(size_t *length, const tld_cells *cells, size_t at, tld_error *err)
{
    *length = tld_row_length(cells, at);
    if (*length == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "there are no points");
    for (; at < cells->count; at += *length)
        if (tld_row_length(cells, at) != *length)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "line %u: a row has %zu values, but the first has %zu",
                            cells->cells[at].line, tld_row_length(cells, at), *length);
    return TLD_OK;
}

/* What may be an element, even a mistyped one, is no word. */
static bool is_word(const char *text, const char *root)
{
    return !isdigit((unsigned char)text[0]) && text[strspn(text, DIGITS "+-*^()/.?azZ")] &&
           !(root[0] && tld_is_element(text, root));
}

static bool is_number(const tld_cells *cells, const char *text)
{
    return tld_is_number(text) || (cells->base == 16 && tld_is_digits(text, 16));
}

static bool is_title(const tld_cells *cells, size_t at, size_t length)
{
    const tld_cell *row = cells->cells + at;
    const char *last = row[length - 1].text;
    tld_line_counts counts = {.introduces = last[0] && strchr(":=", last[strlen(last) - 1])};
    for (const tld_cell *c = row; c < row + length; c++) {
        counts.numbers += is_number(cells, c->text);
        counts.missing += tld_is_missing_value(c->text);
        counts.words += !is_number(cells, c->text) && is_word(c->text, cells->root);
    }
    counts.like_data =
        counts.words <= counts.numbers && tld_row_length(cells, at + length) == length;
    if (!is_number(cells, row->text))
        counts.lead = is_word(row->text, cells->root) ? row->text : "";
    return tld_is_title(&counts);
}

/* A header such as x,y or c1,c2 looks like elements too. So a name counts only with a power, or
 * among or after numbers, which is where no header is. */
static void find_root_name(tld_cells *cells)
{
    bool numbers = false;
    for (size_t at = 0, length; at < cells->count; at += length) {
        const tld_cell *row = cells->cells + at;
        length = tld_row_length(cells, at);
        bool all_elements = !row->label, sure = numbers;
        char name[sizeof cells->root] = "";
        for (size_t i = 0; all_elements && i < length; i++) {
            const char *text = row[i].text, *letter = text + strspn(text, DIGITS "+-*");
            if (!name[0] && !tld_is_element(text, "a"))
                snprintf(name, sizeof name, "%.*s", (int)tld_root_name_length(letter), letter);
            all_elements = tld_is_element(text, name[0] ? name : "a");
            sure |= tld_is_number(text) || strpbrk(text, "^.") != NULL;
        }
        numbers |= all_elements && sure;
        if (all_elements && sure && (name[0] || !cells->root[0]))
            snprintf(cells->root, sizeof cells->root, "%s", name[0] ? name : "a");
        if (all_elements && sure && name[0])
            return;
    }
}

tld_status tld_cells_keep_data(tld_cells *cells, tld_error *err)
{
    size_t kept = 0;
    if (cells->base == 10)
        find_root_name(cells);
    for (size_t at = 0, length; at < cells->count; at += length) {
        tld_cell *row = cells->cells + at;
        length = tld_row_length(cells, at);
        if (kept == 0 && is_title(cells, at, length))
            continue;
        for (size_t i = 0; row->label && i < length; i++)
            if (tld_is_number(row[i].text))
                return TLD_FAIL(err, TLD_ERROR_INPUT,
                                "line %u: the number %.20s stands outside the rows", row[i].line,
                                row[i].text);
        if (row->label)
            continue;
        memmove(cells->cells + kept, row, length * sizeof *row);
        kept += length;
    }
    cells->count = kept;
    if (!cells->root[0])
        cells->root[0] = 'a';
    return TLD_OK;
}
