#include "cli/read/batch.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "cli/read/tokens.h"

/* A line may have so many bytes for each position, as an element can be a long polynomial, and so
 * many more. */
#define ELEMENT_BYTES 512
#define SPARE_BYTES 65536

/* Blanks the block comments, which may go on over lines. */
static void blank_comments(char *line, bool *in_comment)
{
    for (char *at = line; *at;) {
        if (!*in_comment) {
            at += strcspn(at, "#%/");
            if (*at != '/' || at[1] == '/')
                return;
            *in_comment = at[1] == '*';
            at = *in_comment ? (char *)memset(at, ' ', 2) + 2 : at + 1;
            continue;
        }
        char *end = strstr(at, "*/");
        size_t length = end ? (size_t)(end + 2 - at) : strlen(at);
        at = (char *)memset(at, ' ', length) + length;
        *in_comment = !end;
    }
}

static const char *base_name(int base)
{
    return base == 16 ? "hexadecimal" : base == 2 ? "binary" : "decimal";
}

static tld_status check_field(const char *text, const tld_field *field, tld_error *err)
{
    cli_stated_field stated;
    TLD_TRY(cli_parse_stated_field(&stated, text, err));
    if ((stated.q && stated.q != tld_field_size(field)) ||
        (stated.modulus && stated.modulus != tld_field_modulus(field)))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "it states another field than --q and --modulus");
    return TLD_OK;
}

/* Sets *clashes if the line tells another base than an earlier one. */
static tld_status read_word(const cli_room *room, bool *clashes, cli_batch *b, const char *text,
                            tld_error *err)
{
    int base = b->given;
    bool ambiguous;
    tld_status status = cli_parse_elements(room, text, &base, &ambiguous, err);
    if (ambiguous && b->told)
        return cli_parse_elements(room, text, &(int){b->told}, NULL, err);
    if (status != TLD_OK || base == 0 || base == b->told)
        return status;
    *clashes = b->told != 0;
    if (*clashes)
        return TLD_FAIL(
            err, TLD_ERROR_INPUT, "line %zu looks %s, and line %zu %s; give --base %d or --base %d",
            b->told_by, base_name(b->told), b->lines.number, base_name(base), b->told, base);
    b->told = base;
    b->told_by = b->lines.number;
    return TLD_OK;
}

/* Leaves the word without a line if the text is a comment, or a title above the first word. */
static tld_status take_text(cli_batch_word *word, bool *clashes, cli_batch *b, char *text,
                            tld_error *err)
{
    const tld_field *field = tld_code_field(b->code);
    size_t n = tld_code_length(b->code);
    blank_comments(text, &b->in_comment);
    if (!*cli_skip_comments(text))
        return TLD_OK;
    word->values = tld_allocate(n, sizeof *word->values + sizeof(bool));
    if (!word->values)
        return TLD_FAIL_MEMORY(err);
    word->erased = b->takes_erasures ? (bool *)(word->values + n) : NULL;
    cli_room room = {word->values, word->erased, n, field, "word"};
    bool fits = check_field(text, field, &word->refusal) == TLD_OK;
    if (fits && read_word(&room, clashes, b, text, &word->refusal) == TLD_OK) {
        word->refusal.status = TLD_OK;
    } else if (fits && !b->has_begun && cli_is_title_line(text, b->given)) {
        cli_notice("line %zu is taken for a title", b->lines.number);
        free(word->values);
        *word = (cli_batch_word){0};
        return TLD_OK;
    }
    word->line = b->lines.number;
    b->has_begun = true;
    return TLD_OK;
}

static tld_status next_word(cli_batch_word *word, bool *clashes, cli_batch *b, int wait,
                            tld_error *err)
{
    for (*word = (cli_batch_word){0}; word->line == 0;) {
        char *line, *text = NULL;
        tld_status status = cli_lines_next(&line, &b->lines, wait, &word->refusal);
        if (status == TLD_ERROR_LIMIT) {
            word->line = b->lines.number;
            return TLD_OK;
        }
        if (status != TLD_OK)
            return TLD_FAIL(err, status, "%s", word->refusal.message);
        if (!line && b->in_comment && b->lines.ended)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "a comment is not closed; is the file cut short?");
        if (!line)
            return TLD_OK;
        if (line[strspn(line, "0123456789?, \t")])
            status = cli_text_decode(&text, line, strlen(line), err);
        if (status == TLD_OK)
            status = take_text(word, clashes, b, text ? text : line, err);
        free(text);
        free(line);
        TLD_TRY(status);
    }
    return TLD_OK;
}

tld_status cli_batch_next(cli_batch_word *word, cli_batch *batch, int wait, tld_error *err)
{
    return next_word(word, &(bool){false}, batch, wait, err);
}

static tld_status read_ahead(cli_batch *b, tld_error *err)
{
    for (cli_batch_word word = {.line = 1}; word.line > 0;) {
        bool clashes = false;
        TLD_TRY(next_word(&word, &clashes, b, -1, err));
        free(word.values);
        if (clashes)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "%s", word.refusal.message);
    }
    b->in_comment = b->has_begun = false;
    cli_lines_rewind(&b->lines);
    return TLD_OK;
}

tld_status cli_batch_open(cli_batch *batch, const char *path, const tld_code *code, int base,
                          bool takes_erasures, tld_error *err)
{
    *batch = (cli_batch){.code = code, .takes_erasures = takes_erasures, .given = base};
    TLD_TRY(cli_lines_open(&batch->lines, path, err));
    batch->lines.longest = SPARE_BYTES + ELEMENT_BYTES * tld_code_length(code);
    return base == 0 && cli_lines_rewind(&batch->lines) ? read_ahead(batch, err) : TLD_OK;
}

void cli_batch_close(cli_batch *batch)
{
    cli_lines_close(&batch->lines);
}
