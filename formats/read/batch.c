#include "formats/read/batch.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "formats/read/packed.h"
#include "formats/read/tokens.h"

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

/* Sets *clashes if the line tells another base than an earlier one. */
static tld_status read_word(const tld_room *room, bool *clashes, tld_batch *b, const char *text,
                            tld_error *err)
{
    int base = b->given;
    bool ambiguous;
    tld_status status = tld_parse_elements(room, text, &base, &ambiguous, err);
    bool letters = tld_has_letters(text) && !strcasestr(text, "0x");
    b->has_generator |= status == TLD_OK && letters && base != 16;
    /* Plain numbers look decimal in any case, so they do not tell what a letter is. */
    int known = b->told;
    if (letters && known != 16)
        known = b->has_generator ? 10 : 0;
    if (ambiguous && known)
        return tld_parse_elements(room, text, &known, NULL, err);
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
static tld_status take_text(tld_batch_word *word, bool *clashes, tld_batch *b, char *text,
                            tld_error *err)
{
    const tld_field *field = tld_code_field(b->code);
    size_t n = tld_code_length(b->code);
    blank_comments(text, &b->in_comment);
    if (!*tld_skip_comments(text))
        return TLD_OK;
    word->values = tld_allocate(n, sizeof *word->values + sizeof(bool));
    if (!word->values)
        return TLD_FAIL_MEMORY(err);
    word->erased = b->takes_erasures ? (bool *)(word->values + n) : NULL;
    tld_room room = {word->values, word->erased, n, field, "word"};
    bool fits = tld_check_stated_field(text, field, &word->refusal) == TLD_OK;
    if (fits && read_word(&room, clashes, b, text, &word->refusal) == TLD_OK) {
        word->refusal.status = TLD_OK;
    } else if (fits && !b->has_begun && tld_is_title_line(text, b->given)) {
        TLD_NOTICE("line %zu is taken for a title", b->lines.number);
        free(word->values);
        *word = (tld_batch_word){0};
        return TLD_OK;
    }
    word->line = b->lines.number;
    b->has_begun = true;
    return TLD_OK;
}

static tld_status next_word(tld_batch_word *word, bool *clashes, tld_batch *b, int wait,
                            tld_error *err)
{
    for (*word = (tld_batch_word){0}; word->line == 0;) {
        char *line, *text = NULL;
        tld_status status = tld_lines_next(&line, &b->lines, wait, &word->refusal);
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
            status = tld_text_decode(&text, line, strlen(line), err);
        if (status == TLD_OK)
            status = take_text(word, clashes, b, text ? text : line, err);
        free(text);
        free(line);
        TLD_TRY(status);
    }
    return TLD_OK;
}

tld_status tld_batch_next(tld_batch_word *word, tld_batch *batch, int wait, tld_error *err)
{
    return next_word(word, &(bool){false}, batch, wait, err);
}

static tld_status read_ahead(tld_batch *b, tld_error *err)
{
    for (tld_batch_word word = {.line = 1}; word.line > 0;) {
        bool clashes = false;
        TLD_TRY(next_word(&word, &clashes, b, -1, err));
        free(word.values);
        if (clashes)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "%s", word.refusal.message);
    }
    b->in_comment = b->has_begun = false;
    tld_lines_rewind(&b->lines);
    return TLD_OK;
}

tld_status tld_batch_open(tld_batch *batch, const char *path, const tld_code *code, int base,
                          bool takes_erasures, tld_error *err)
{
    *batch = (tld_batch){.code = code, .takes_erasures = takes_erasures, .given = base};
    TLD_TRY(tld_lines_open(&batch->lines, path, err));
    batch->lines.longest = SPARE_BYTES + ELEMENT_BYTES * tld_code_length(code);
    return base == 0 && tld_lines_rewind(&batch->lines) ? read_ahead(batch, err) : TLD_OK;
}

void tld_batch_close(tld_batch *batch)
{
    tld_lines_close(&batch->lines);
}
