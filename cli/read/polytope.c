/* A file of polytopes: telling the formats apart. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "cli/read/reader.h"

static bool is_format(const cli_reader *r, const char *name)
{
    return r->format && strcmp(r->format, name) == 0;
}

/* One matrix under two sizes, with nothing to say whose it is. */
static tld_status read_sized(cli_reader *r)
{
    const cli_token *row = cli_next_line(r->at);
    size_t rows = strtoul(r->at[0].text, NULL, 10), columns = strtoul(r->at[1].text, NULL, 10);
    bool remarks = !r->at[2].first, ones = true;
    for (size_t i = 0; i < rows; i++, row = cli_next_line(row))
        ones &= cli_is(row, "1");
    if (row->kind != CLI_END)
        return cli_read_latte(r, false);
    if (remarks || (rows < columns && !ones && columns > 2))
        return cli_read_palp(r);
    return cli_ask_format(r, columns == 2 ? "rows, palp, latte-v or latte-h"
                                          : "latte-v, latte-h or palp");
}

/* Points with no frame of their own, under any titles. */
static tld_status read_bare(cli_reader *r)
{
    const cli_token *top = r->at, *header = cli_skip_titles(r);
    if (r->at->kind == CLI_END)
        return CLI_REFUSE(r, 0, "the polytope has no points");
    if (cli_is_sage(r))
        return cli_read_sage(r);
    if (cli_is_macaulay2(r))
        return cli_read_macaulay2(r, top);
    size_t sized = r->format ? 0 : cli_count_palp(r);
    bool remarks = !r->format && r->at[1].kind == CLI_NUMBER && r->at[2].kind == CLI_WORD &&
                   !r->at[2].first && r->at[2].spaced && r->at->kind == CLI_NUMBER;
    bool is_table = sized || remarks || cli_is_table(r);
    /* A call that follows says for itself what its numbers are. */
    if (is_table || r->at->kind != CLI_WORD || cli_is_any(r->at, "M N array"))
        TLD_TRY(cli_check_titles(r, top));
    if (sized || remarks)
        return sized == 1 ? read_sized(r) : cli_read_palp(r);
    return is_table ? cli_read_table(r, header) : cli_read_expression(r);
}

static tld_status read_tokens(cli_reader *r)
{
    if (is_format(r, "palp"))
        return cli_read_palp(r);
    if (is_format(r, "latte-v") || is_format(r, "latte-h"))
        return cli_read_latte(r, is_format(r, "latte-v"));
    if (r->format ? is_format(r, "cdd") : cli_is_cdd(r))
        return cli_read_cdd(r);
    if (r->format ? is_format(r, "normaliz") : cli_is_normaliz(r))
        return cli_read_normaliz(r);
    if ((!r->format || is_format(r, "polymake")) && cli_is_polymake(r))
        return cli_read_polymake(r);
    return read_bare(r);
}

static tld_status read_text(cli_figures *figures, const char *text, const char *format,
                            tld_error *err)
{
    cli_token named = {.text = format ? format : "rows"};
    if (!cli_is_any(&named, "rows columns normaliz cdd latte-v latte-h palp polymake"))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "no polytope format '%.40s'; there are " CLI_POLYTOPE_FORMATS, format);
    cli_tokens tokens = {0};
    cli_reader r = {.format = format, .remark = tokens.remark, .figures = figures, .err = err};
    const char *start = text + strspn(text, " \t\n");
    bool done = strncmp(start, "<?xml", 5) == 0 || strncmp(start, "<object", 7) == 0;
    tld_status status = done ? cli_read_polymake_xml(&r, start) : cli_read_json(&done, &r, text);
    if (!done) {
        status = cli_tokens_split(&tokens, text, err);
        r.at = tokens.items;
        status = status == TLD_OK ? read_tokens(&r) : status;
    }
    cli_reader_clear(&r);
    cli_tokens_clear(&tokens);
    return status;
}

/* A line with a single row of numbers has the exponents of one variable. */
static tld_status read_line(cli_figures *figures, const char *start, size_t length, tld_error *err)
{
    char *line = cli_or_exit(strndup(start, length));
    const char *opener = strpbrk(line, "([{<");
    bool flat = !strchr(line, ';') && (!opener || !strpbrk(opener + 1, "([{<"));
    for (char *c = line; flat && *c && *c != '#'; c++)
        *c = (char)(strchr("([{<>}])", *c) ? ' ' : *c == ',' || *c == ' ' ? '\n' : *c);
    tld_status status = read_text(figures, line, "rows", err);
    free(line);
    return status;
}

/* Magma's sequence of matrices has its own brackets on lines of their own. */
static bool parts_blocks(const char *line)
{
    size_t length = strcspn(line, "\n");
    return cli_skip_comments(line) >= line + length || strspn(line, " \t[]") == length;
}

static const char *after_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line != '\0');
}

static const char *next_block(const char *at)
{
    for (at = cli_skip_comments(at); *at && parts_blocks(at);)
        at = cli_skip_comments(after_line(at));
    return at;
}

/* Titles belong to the block that follows them. */
static size_t block_length(const char *start)
{
    const char *at = start;
    while (isalpha((unsigned char)*at) && !memchr(at, '[', strcspn(at, "\n")))
        at = cli_skip_comments(after_line(at));
    while (*at && !parts_blocks(at))
        at = after_line(at);
    return (size_t)(at - start);
}

static tld_status read_block(cli_figures *figures, const char *start, size_t length, tld_error *err)
{
    char *block = cli_or_exit(strndup(start, length));
    tld_status status = read_text(figures, block, "rows", err);
    free(block);
    return status;
}

tld_status cli_parse_figures(cli_figures *figures, const char *text, const char *format,
                             tld_error *err)
{
    bool by_blocks = format && strcmp(format, "blocks") == 0;
    if (!by_blocks && (!format || strcmp(format, "list") != 0))
        return read_text(figures, text, format, err);
    const char *(*skip)(const char *) = by_blocks ? next_block : cli_skip_comments;
    size_t number = 1;
    for (const char *at = skip(text); *at || number == 1; number++) {
        tld_error cause;
        size_t length = by_blocks ? block_length(at) : strcspn(at, "\n");
        tld_status status = (by_blocks ? read_block : read_line)(figures, at, length, &cause);
        if (status != TLD_OK)
            return TLD_FAIL(err, status, "number %zu of the list: %.200s", number,
                            cli_without_line(cause.message));
        at = skip(at + length);
    }
    return TLD_OK;
}
