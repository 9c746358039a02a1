/* A file of polytopes: telling the formats apart. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "formats/read/reader.h"

static bool is_format(const tld_reader *r, const char *name)
{
    return r->format && strcmp(r->format, name) == 0;
}

/* One matrix under two sizes, with nothing to say whose it is. */
static tld_status read_sized(tld_reader *r)
{
    const tld_token *row = tld_next_line(r->at);
    size_t rows = strtoul(r->at[0].text, NULL, 10), columns = strtoul(r->at[1].text, NULL, 10);
    bool remarks = !r->at[2].first, ones = true;
    for (size_t i = 0; i < rows; i++, row = tld_next_line(row))
        ones &= tld_token_is(row, "1");
    if (row->kind != TLD_TOKEN_END)
        return tld_read_latte(r, false);
    if (remarks || (rows < columns && !ones && columns > 2))
        return tld_read_palp(r);
    return tld_ask_format(r, columns == 2 ? "rows, palp, latte-v or latte-h"
                                          : "latte-v, latte-h or palp");
}

/* Points with no frame of their own, under any titles. */
static tld_status read_bare(tld_reader *r)
{
    const tld_token *top = r->at, *header = tld_skip_titles(r);
    if (r->at->kind == TLD_TOKEN_END)
        return TLD_REFUSE(r, 0, "the polytope has no points");
    if (tld_is_sage(r))
        return tld_read_sage(r);
    if (tld_is_macaulay2(r))
        return tld_read_macaulay2(r, top);
    size_t sized = r->format ? 0 : tld_count_palp(r);
    bool remarks = !r->format && r->at[1].kind == TLD_TOKEN_NUMBER &&
                   r->at[2].kind == TLD_TOKEN_WORD && !r->at[2].first && r->at[2].spaced &&
                   r->at->kind == TLD_TOKEN_NUMBER;
    bool is_table = sized || remarks || tld_is_table(r);
    /* A call that follows says for itself what its numbers are. */
    if (is_table || r->at->kind != TLD_TOKEN_WORD || tld_token_is_any(r->at, "M N array"))
        TLD_TRY(tld_check_titles(r, top));
    if (sized || remarks)
        return sized == 1 ? read_sized(r) : tld_read_palp(r);
    return is_table ? tld_read_table(r, header) : tld_read_expression(r);
}

static tld_status read_tokens(tld_reader *r)
{
    if (is_format(r, "palp"))
        return tld_read_palp(r);
    if (is_format(r, "latte-v") || is_format(r, "latte-h"))
        return tld_read_latte(r, is_format(r, "latte-v"));
    if (r->format ? is_format(r, "cdd") : tld_is_cdd(r))
        return tld_read_cdd(r);
    if (r->format ? is_format(r, "normaliz") : tld_is_normaliz(r))
        return tld_read_normaliz(r);
    if ((!r->format || is_format(r, "polymake")) && tld_is_polymake(r))
        return tld_read_polymake(r);
    return read_bare(r);
}

static tld_status read_any(tld_reader *r, tld_tokens *tokens, const char *text)
{
    if (setjmp(r->escape))
        return TLD_FAIL_MEMORY(r->err);
    const char *start = text + strspn(text, " \t\n");
    bool is_json;
    if (strncmp(start, "<?xml", 5) == 0 || strncmp(start, "<object", 7) == 0)
        return tld_read_polymake_xml(r, start);
    TLD_TRY(tld_read_json(&is_json, r, text));
    if (is_json)
        return TLD_OK;
    TLD_TRY(tld_tokens_split(tokens, text, r->err));
    r->at = tokens->items;
    return read_tokens(r);
}

static tld_status read_text(tld_family *family, const char *text, const char *format,
                            bool takes_lists, tld_error *err)
{
    tld_token named = {.text = format ? format : "rows"};
    if (!tld_token_is_any(&named, "rows columns normaliz cdd latte-v latte-h palp polymake"))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "no polytope format '%.40s'; there are " TLD_POLYTOPE_FORMATS, format);
    tld_tokens tokens = {0};
    tld_reader r = {.format = format,
                    .remark = tokens.remark,
                    .family = family,
                    .takes_lists = takes_lists,
                    .err = err};
    tld_status status = read_any(&r, &tokens, text);
    tld_reader_clear(&r);
    tld_tokens_clear(&tokens);
    return status;
}

/* A line with a single row of numbers has the exponents of one variable. */
static tld_status read_line(tld_family *family, const char *start, size_t length, tld_error *err)
{
    char *line = strndup(start, length);
    if (!line)
        return TLD_FAIL_MEMORY(err);
    const char *opener = strpbrk(line, "([{<");
    bool flat = !strchr(line, ';') && (!opener || !strpbrk(opener + 1, "([{<"));
    for (char *c = line; flat && *c && *c != '#'; c++)
        *c = (char)(strchr("([{<>}])", *c) ? ' ' : *c == ',' || *c == ' ' ? '\n' : *c);
    tld_status status = read_text(family, line, "rows", false, err);
    free(line);
    return status;
}

/* Magma's sequence of matrices has its own brackets on lines of their own. */
static bool parts_blocks(const char *line)
{
    size_t length = strcspn(line, "\n");
    return tld_skip_comments(line) >= line + length || strspn(line, " \t[],;") == length;
}

static const char *after_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line != '\0');
}

static const char *next_block(const char *at)
{
    for (at = tld_skip_comments(at); *at && parts_blocks(at);)
        at = tld_skip_comments(after_line(at));
    return at;
}

static bool ends_in_semicolon(const char *line)
{
    size_t length = strcspn(line, "\n");
    while (length > 0 && isspace((unsigned char)line[length - 1]))
        length--;
    return length > 0 && line[length - 1] == ';';
}

/* Titles belong to the block that follows them. A semicolon ends a block whose other lines have
 * none. */
static size_t block_length(const char *start)
{
    const char *at = start;
    while (isalpha((unsigned char)*at) && !memchr(at, '[', strcspn(at, "\n")))
        at = tld_skip_comments(after_line(at));
    for (bool has_open_line = false; *at && !parts_blocks(at);) {
        bool is_closed = ends_in_semicolon(at);
        at = after_line(at);
        if (is_closed && has_open_line)
            break;
        has_open_line |= !is_closed;
    }
    return (size_t)(at - start);
}

static tld_status read_block(tld_family *family, const char *start, size_t length, tld_error *err)
{
    char *block = strndup(start, length);
    if (!block)
        return TLD_FAIL_MEMORY(err);
    tld_status status = read_text(family, block, "rows", false, err);
    free(block);
    return status;
}

tld_status tld_parse_members(tld_family *family, const char *text, const char *format,
                             bool takes_lists, tld_error *err)
{
    bool by_blocks = format && strcmp(format, "blocks") == 0;
    if (!by_blocks && (!format || strcmp(format, "list") != 0))
        return read_text(family, text, format, takes_lists, err);
    const char *(*skip)(const char *) = by_blocks ? next_block : tld_skip_comments;
    size_t number = 1;
    for (const char *at = skip(text); *at || number == 1; number++) {
        tld_error cause;
        size_t length = by_blocks ? block_length(at) : strcspn(at, "\n");
        tld_status status = (by_blocks ? read_block : read_line)(family, at, length, &cause);
        if (status != TLD_OK)
            return TLD_FAIL(err, status, "number %zu of the list: %.200s", number,
                            tld_without_line(cause.message));
        at = skip(at + length);
    }
    return TLD_OK;
}
