#include "cli/read/cells.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

#define DIGITS "0123456789"
#define GAPS " \t\f\v,;|\"'"
#define BRACKETS "[](){}<>"
#define MAX_DIGITS 200

typedef struct {
    cli_cells *out;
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

/* A spreadsheet writes a failed cell as #REF!, #NAME? or #N/A. As a comment, it would drop a row.
 */
static bool at_failed_cell(const char *at)
{
    size_t name = *at == '#' ? strspn(at + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0") : 0;
    return name >= 3 && (at[1 + name] == '!' || at[1 + name] == '?' || strncmp(at, "#N/A", 4) == 0);
}

static bool at_comment(const char *at)
{
    return strchr("#%*`", *at) || strncmp(at, "//", 2) == 0 || strncmp(at, "/*", 2) == 0 ||
           strncmp(at, "--", 2) == 0;
}

/* A cell runs on through "a^2 + 1" and "Z(2^4)^3". */
static tld_status take_cell(scanner *s, tld_error *err)
{
    cli_cells *out = s->out;
    cli_cell *cells = tld_reserve(out->cells, &out->capacity, out->count + 1, sizeof *cells);
    if (!cells)
        return TLD_FAIL_MEMORY(err);
    out->cells = cells;
    cells[out->count++] = (cli_cell){s->stored, s->line, s->row, false};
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

tld_status cli_cells_split(cli_cells *cells, const char *text, tld_error *err)
{
    *cells = (cli_cells){.storage = malloc(strlen(text) + 2)};
    if (!cells->storage)
        return TLD_FAIL_MEMORY(err);
    scanner s = {cells, text, cells->storage, 1, 0, 0, has_two_separators(text)};
    while (*s.at) {
        if (at_failed_cell(s.at))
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

void cli_cells_clear(cli_cells *cells)
{
    free(cells->cells);
    free(cells->storage);
}

size_t cli_row_length(const cli_cells *cells, size_t at)
{
    size_t end = at;
    while (end < cells->count && cells->cells[end].row == cells->cells[at].row)
        end++;
    return end - at;
}

tld_status cli_common_length(size_t *length, const cli_cells *cells, size_t at, tld_error *err)
{
    *length = cli_row_length(cells, at);
    if (*length == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "there are no points");
    for (; at < cells->count; at += *length)
        if (cli_row_length(cells, at) != *length)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "line %u: a row has %zu values, but the first has %zu",
                            cells->cells[at].line, cli_row_length(cells, at), *length);
    return TLD_OK;
}

/* A title has words, and few numbers. A mistyped row of data has mostly numbers, and is an error.
 */
static bool is_title(const cli_cell *row, size_t length)
{
    size_t numbers = 0, words = 0;
    for (size_t i = 0; i < length; i++) {
        const char *text = row[i].text;
        numbers += cli_is_number(text);
        words +=
            !isdigit((unsigned char)text[0]) && text[strspn(text, DIGITS "+-*^()/.?azZ")] != '\0';
    }
    return words > numbers && !cli_is_number(row[0].text);
}

tld_status cli_cells_keep_data(cli_cells *cells, tld_error *err)
{
    size_t kept = 0;
    for (size_t at = 0, length; at < cells->count; at += length) {
        cli_cell *row = cells->cells + at;
        length = cli_row_length(cells, at);
        if (kept == 0 && is_title(row, length))
            continue;
        for (size_t i = 0; row->label && i < length; i++)
            if (cli_is_number(row[i].text))
                return TLD_FAIL(err, TLD_ERROR_INPUT,
                                "line %u: the number %.20s stands outside the rows", row[i].line,
                                row[i].text);
        if (row->label)
            continue;
        memmove(cells->cells + kept, row, length * sizeof *row);
        kept += length;
    }
    cells->count = kept;
    return TLD_OK;
}

/* The exponent of a number such as 1.5e+01, or NULL if the text after its first digits is not that.
 */
static const char *exponent_part(const char *rest)
{
    rest += *rest == '.' ? 1 + strspn(rest + 1, DIGITS) : 0;
    if (*rest != 'e' && *rest != 'E')
        return NULL;
    const char *digits = rest + 1 + (rest[1] == '+' || rest[1] == '-');
    size_t length = strspn(digits, DIGITS);
    return length >= 1 && length <= 2 && !digits[length] ? rest + 1 : NULL;
}

bool cli_is_number(const char *text)
{
    text += *text == '-' || *text == '+';
    size_t digits = strspn(text, DIGITS);
    const char *rest = text + digits;
    if (*rest == '/')
        return digits > 0 && !rest[1 + strspn(rest + 1, DIGITS)] && rest[1 + strspn(rest + 1, "0")];
    /* 1.000 could be a thousand. */
    return digits > 0 &&
           (!*rest || strcmp(rest, ".0") == 0 || strcmp(rest, ".00") == 0 || exponent_part(rest));
}

tld_status cli_cell_number(fmpq_t x, const cli_cell *cell, tld_error *err)
{
    if (!cli_is_number(cell->text))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "line %u: '%.40s' is not an integer or a fraction",
                        cell->line, cell->text);
    if (strlen(cell->text) > MAX_DIGITS)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "line %u: a number is past the limit of %d digits",
                        cell->line, MAX_DIGITS);
    const char *text = cell->text + (cell->text[0] == '+'), *rest = text + strcspn(text, ".eE");
    const char *exponent = exponent_part(rest), *decimals = rest + (*rest == '.');
    int places = (int)strspn(decimals, DIGITS);
    char digits[MAX_DIGITS + 1];
    snprintf(digits, sizeof digits, "%.*s%.*s", (int)(rest - text), text, places, decimals);
    fmpq_set_str(x, digits, 10);
    long shift = (exponent ? strtol(exponent, NULL, 10) : 0) - places;
    fmpz *scaled = shift > 0 ? fmpq_numref(x) : fmpq_denref(x);
    for (long i = 0; i < labs(shift); i++)
        fmpz_mul_ui(scaled, scaled, 10);
    fmpq_canonicalise(x);
    return TLD_OK;
}
