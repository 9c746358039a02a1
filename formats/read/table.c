/* A point on each line: plain text, CSV, and the tables that pandas and R print. */
#include <stdlib.h>
#include <string.h>

#include "base/monitor.h"
#include "formats/read/reader.h"

#define SEPARATORS ", ; |"
#define QUOTES "\" '"

/* R starts each row with [1,], under a line of [,1] [,2]. */
static bool is_r_label(const tld_token *t)
{
    return tld_token_is(t, "[") && tld_token_is(t + 3, "]") &&
           (t[1].kind == TLD_TOKEN_NUMBER ? tld_token_is(t + 2, ",") : tld_token_is(t + 1, ",")) &&
           !t[4].first;
}

bool tld_is_table(const tld_reader *r)
{
    if (is_r_label(r->at))
        return true;
    for (const tld_token *t = r->at; t->kind != TLD_TOKEN_END; t++)
        if (tld_token_is_any(t, "( [ {") || (tld_token_is(t, "<") && t[1].kind == TLD_TOKEN_NUMBER))
            return false;
    return true;
}

/* The shape of a line. */
typedef struct {
    size_t values; /* quoted texts, and other numbers and words */
    bool separated, starts_empty, starts_quoted;
    bool plain; /* no two values share a cell */
} line_shape;

static line_shape line_shape_of(const tld_token *line)
{
    const tld_token *end = tld_next_line(line);
    bool empty_quotes = tld_token_is_any(line, QUOTES) && tld_token_is(line + 1, line->text);
    line_shape o = {.starts_empty = tld_token_is_any(line + 2 * (size_t)empty_quotes, ", ;"),
                    .starts_quoted = tld_token_is_any(line, QUOTES),
                    .plain = true};
    bool quoted = false, in_cell = false;
    for (const tld_token *t = line; t < end; t++) {
        bool is_quote = tld_token_is_any(t, QUOTES),
             parts = !quoted && tld_token_is_any(t, SEPARATORS);
        bool starts =
            t->kind != TLD_TOKEN_MARK && (quoted ? tld_token_is_any(t - 1, QUOTES) : true);
        o.values += starts;
        o.plain &= !(starts && in_cell);
        o.separated |= parts;
        in_cell = (in_cell || starts) && !parts;
        quoted ^= is_quote;
    }
    return o;
}

static const tld_token *first_value(const tld_token *t)
{
    while (t->kind == TLD_TOKEN_MARK)
        t++;
    return t;
}

/* Whether the rows start with 0, 1, 2, ... or 1, 2, 3, ... */
static bool is_numbered(const tld_token *line)
{
    long next = strtol(first_value(line)->text, NULL, 10);
    bool numbered = next == 0 || next == 1;
    for (; numbered && line->kind != TLD_TOKEN_END; line = tld_next_line(line), next++)
        numbered = first_value(line)->kind == TLD_TOKEN_NUMBER &&
                   strtol(first_value(line)->text, NULL, 10) == next;
    return numbered;
}

/* pandas names its columns 0, 1, ... unless it is told otherwise. */
static bool is_default_header(const tld_token *line)
{
    long next = 0;
    const tld_token *end = tld_next_line(line);
    for (const tld_token *t = line; t < end; t++)
        if (t->kind != TLD_TOKEN_MARK &&
            (t->kind != TLD_TOKEN_NUMBER || strtol(t->text, NULL, 10) != next++))
            return false;
    return (line->spaced || line_shape_of(line).starts_empty) && !line_shape_of(end).starts_empty &&
           line_shape_of(end).values == (size_t)next + 1;
}

/* An index column has no name in the header, or a name that says what it is. */
static bool has_index(const tld_token *header, const tld_token *data)
{
    if (!header || data->kind == TLD_TOKEN_END)
        return false;
    line_shape head = line_shape_of(header), row = line_shape_of(data);
    const tld_token *name = first_value(header);
    if (head.starts_empty)
        return !row.starts_empty;
    if (tld_token_is(name, "Unnamed") && head.separated)
        return true;
    if (head.values == row.values)
        return tld_token_is_any(name, "index Index idx id Id ID row name label") &&
               (head.separated ? head.plain : is_numbered(data));
    return head.values + 1 == row.values && is_numbered(data) &&
           (head.separated ? head.plain : header->spaced || row.starts_quoted);
}

static void skip_index(tld_reader *r)
{
    bool separated = line_shape_of(r->at).separated, quoted = false;
    do
        quoted ^= tld_token_is_any(r->at++, QUOTES);
    while (!r->at->first &&
           (quoted || (separated ? !tld_token_is_any(r->at, SEPARATORS) : !r->at->spaced)));
}

/* A semicolon parts rows on a line that parts its values otherwise, as in "0,0;4,1". */
static bool parts_rows(const tld_token *line)
{
    bool semicolon = false, other = false, after_value = false;
    for (const tld_token *t = line; t == line || !t->first; t++) {
        other |= after_value && t->kind == TLD_TOKEN_NUMBER;
        semicolon |= tld_token_is(t, ";");
        after_value = !tld_token_is(t, ";") && (after_value || t->kind == TLD_TOKEN_NUMBER);
    }
    return semicolon && other;
}

/* `filled` has a bit for each cell of the row with a value, so that an empty cell cannot shift the
 * others unseen. */
static tld_status end_row(tld_read_matrix *matrix, tld_reader *r, uint64_t *pattern,
                          uint64_t filled)
{
    uint32_t line = r->at[-1].line;
    if (filled == 0)
        return TLD_OK;
    TLD_TRY(tld_matrix_end_row(matrix, r, line));
    bool gapless = ((filled + 1) & filled) == 0;
    filled = gapless ? 1 : filled;
    *pattern = matrix->rows == 1 ? filled : *pattern;
    return filled == *pattern
               ? TLD_OK
               : TLD_REFUSE(r, line, "this row and the first have different cells empty");
}

static tld_status read_line(tld_read_matrix *matrix, tld_reader *r, uint64_t *pattern, bool indexed)
{
    const tld_token *end = tld_next_line(r->at);
    bool several = parts_rows(r->at);
    uint64_t filled = 0;
    if (is_r_label(r->at))
        r->at = tld_token_is(r->at + 1, ",") ? end : r->at + 4;
    else if (indexed)
        skip_index(r);
    for (int cell = 0; r->at < end;) {
        if (several && tld_accept(r, ";")) {
            TLD_TRY(end_row(matrix, r, pattern, filled));
            filled = cell = 0;
        } else if (tld_token_is_any(r->at, SEPARATORS)) {
            cell += !tld_token_is(r->at++, "|") && cell < 62;
        } else if (tld_token_is_any(r->at, QUOTES " ---")) {
            r->at++;
        } else if (tld_token_is(r->at, "*") && r->at[1].kind == TLD_TOKEN_WORD) { /* a remark */
            r->at = end;
        } else {
            TLD_TRY(tld_take_entry(matrix, r));
            filled |= UINT64_C(1) << cell;
        }
    }
    return end_row(matrix, r, pattern, filled);
}

/* The number of cells up to the last with a value, and whether an earlier one but the first is
 * empty. */
static size_t count_cells(bool *gap, const tld_token *line)
{
    size_t cell = 1, last = 0;
    bool quoted = false;
    *gap = false;
    for (const tld_token *t = line, *end = tld_next_line(line); t < end; t++) {
        quoted ^= tld_token_is(t, "\"");
        cell += !quoted && tld_token_is_any(t, ", ;");
        *gap |= t->kind != TLD_TOKEN_MARK && cell > last + 1 && cell > 2;
        last = t->kind != TLD_TOKEN_MARK ? cell : last;
    }
    return last;
}

/* A header of two or more names must name every column that has values, but for an index. */
static tld_status check_header(tld_reader *r, const tld_token *header)
{
    bool gap, ignored;
    size_t named = count_cells(&gap, header), filled = count_cells(&ignored, r->at);
    bool ends_empty = tld_token_is_any(tld_next_line(header) - 1, ", ;");
    if (named >= 2 && (gap || (ends_empty && filled > named)) && !ignored &&
        line_shape_of(header).plain)
        return TLD_REFUSE(r, header->line, "a column has no name; if it is an index, put it first");
    return TLD_OK;
}

/* The names in a header, if all are as short as x or e1. */
static size_t count_coordinates(const tld_token *header)
{
    size_t names = 0;
    for (const tld_token *t = header, *end = header ? tld_next_line(header) : NULL; t != end; t++) {
        if (t->kind == TLD_TOKEN_NUMBER ||
            (t->kind == TLD_TOKEN_WORD && (strlen(t->text) > 2 || strcasecmp(t->text, "id") == 0)))
            return 0;
        names += t->kind == TLD_TOKEN_WORD;
    }
    return names;
}

/* A column that is empty in every row may be a coordinate that was lost. One in front is where a
 * spreadsheet's table starts, or what follows an index. */
static tld_status check_columns(tld_reader *r, const tld_read_matrix *matrix, uint64_t pattern,
                                const tld_token *header)
{
    size_t names = count_coordinates(header);
    int column = 1;
    for (; pattern > 0 && pattern % 2 == 0; pattern /= 2)
        column++;
    for (; pattern % 2 == 1; pattern /= 2)
        column++;
    if (pattern == 0 && (matrix->rows == 0 || names <= matrix->columns))
        return TLD_OK;
    return TLD_REFUSE(
        r, 0,
        "column %d is empty; fill it or delete it, or give --polytope-format rows to leave it out",
        pattern ? column : (int)matrix->columns + 1);
}

tld_status tld_read_table(tld_reader *r, const tld_token *header)
{
    bool indexed = !is_r_label(r->at) && has_index(header, r->at);
    bool named = header && line_shape_of(header).separated && line_shape_of(header).plain &&
                 line_shape_of(header).values > 1;
    if (named && r->at->kind != TLD_TOKEN_END)
        TLD_TRY(check_header(r, header));
    if (r->at->kind != TLD_TOKEN_END && !named && is_default_header(r->at)) {
        r->at = tld_next_line(r->at);
        indexed = true;
    }
    if (indexed)
        TLD_NOTICE("the first column is taken for an index, and not for a coordinate");
    tld_read_matrix *matrix = tld_matrix_new(r);
    uint64_t pattern = 0;
    const tld_token *first = r->at;
    bool several = false;
    while (r->at->kind != TLD_TOKEN_END) {
        size_t before = matrix->rows;
        const tld_token *line = r->at;
        TLD_TRY(read_line(matrix, r, &pattern, indexed));
        several |= matrix->rows > before + 1;
        const tld_token *next = first_value(r->at);
        if (indexed && !r->format && r->takes_lists &&
            (tld_token_is(next, first_value(line)->text) ||
             tld_token_is(next, first_value(first)->text)))
            return TLD_REFUSE(
                r, r->at->line,
                "the first column repeats, as if it numbered the codes of a list; put each code on "
                "a line of its own, or give --polytope-format rows if all are one");
    }
    TLD_TRY(r->format ? TLD_OK : check_columns(r, matrix, pattern, header));
    TLD_TRY(tld_check_merging(r, first, several));
    return tld_add_bare(r, matrix);
}
