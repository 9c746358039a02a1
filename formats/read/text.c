/* From bytes to text. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "formats/read/read.h"

/* The ASCII that a character stands for, or 0 to drop it. Any other matters only in a comment or a
 * title, and becomes a character that no value has. */
static char fold(uint32_t c)
{
    if (c == 0xfeff || c == 0x200b || c == 0x1a)
        return 0;
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2013))
        return '-';
    if (c >= 0xff01 && c <= 0xff5e) /* full width */
        return (char)(c - 0xfee0);
    if (c == 0x3b1 || c == 0xd7) /* the alpha of galois, and the times in Julia's sizes */
        return c == 0xd7 ? 'x' : 'a';
    if (c == 0xa0 || c == 0x3000)
        return ' ';
    if (c >= 0x2018 && c <= 0x201e)
        return '"';
    return (char)(c < 128 ? c : '~');
}

/* A byte that is not UTF-8 is read as Latin-1. */
static uint32_t next_utf8(const uint8_t **at, const uint8_t *end)
{
    const uint8_t *s = (*at)++;
    int more = *s >> 4 == 0xe ? 2 : *s >> 5 == 6 ? 1 : 0;
    uint32_t c = *s & (0x3fU >> more);
    for (int i = 1; i <= more; i++) {
        if (i >= end - s || s[i] >> 6 != 2)
            return *s;
        c = c << 6 | (s[i] & 0x3f);
    }
    *at += more;
    return more ? c : *s;
}

/* A comment that ends in a backslash must not swallow the next line. */
static void join_lines(char *text)
{
    char *out = text;
    bool comment = false;
    for (const char *at = text; *at; at++) {
        comment = *at != '\n' && (comment || *at == '#' || *at == '%');
        if (at[0] == '\\' && at[1] == '\n' && !comment)
            at++;
        else
            *out++ = *at;
    }
    *out = '\0';
}

tld_status tld_text_decode(char **text, const void *bytes, size_t length, tld_error *err)
{
    const uint8_t *at = bytes, *end = at + length;
    bool wide = length >= 2 && length % 2 == 0;
    bool little = wide && ((at[0] == 0xff && at[1] == 0xfe) || at[1] == 0);
    bool big = wide && ((at[0] == 0xfe && at[1] == 0xff) || at[0] == 0);
    char *out = malloc(length + 1);
    if (!out)
        return TLD_FAIL_MEMORY(err);
    size_t used = 0;
    for (uint32_t c, previous = 0; at < end; previous = c) {
        c = little || big ? at[big] | (uint32_t)at[little] << 8 : next_utf8(&at, end);
        at += little || big ? 2 : 0;
        if (c == 0) {
            free(out);
            return TLD_FAIL(err, TLD_ERROR_INPUT, "the file is not text in UTF-8 or UTF-16");
        }
        if (fold(c) && !(c == '\n' && previous == '\r'))
            out[used++] = fold(c == '\r' ? '\n' : c);
    }
    out[used] = '\0';
    join_lines(out);
    *text = out;
    return TLD_OK;
}

static tld_status read_all(char **bytes, size_t *length, FILE *file, const char *path,
                           tld_error *err)
{
    for (size_t capacity = 0; !feof(file);) {
        char *larger = tld_reserve(*bytes, &capacity, *length + 65537, 1);
        if (!larger)
            return TLD_FAIL_MEMORY(err);
        *bytes = larger;
        *length += fread(larger + *length, 1, 65536, file);
        if (ferror(file))
            return TLD_FAIL(err, TLD_ERROR_INPUT, "cannot read %.200s: %s", path, strerror(errno));
        if (*length > TLD_MAX_FILE_BYTES)
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "%.200s is past the limit of 128 MiB on a file",
                            path);
    }
    return TLD_OK;
}

/* Such text needs no decoding, and so no copy. */
static bool is_plain(const char *bytes, size_t length)
{
    if (!bytes)
        return false;
    bool plain = true;
    for (size_t i = 0; i < length; i++)
        plain &= (bytes[i] >= ' ' && bytes[i] <= '~' && bytes[i] != '\\') | (bytes[i] == '\n') |
                 (bytes[i] == '\t');
    return plain;
}

tld_status tld_text_load(char **text, const char *path, tld_error *err)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "cannot read %.200s: %s", path, strerror(errno));
    char *bytes = NULL;
    size_t length = 0;
    tld_status status = read_all(&bytes, &length, file, path, err);
    if (status == TLD_OK && is_plain(bytes, length)) {
        bytes[length] = '\0';
        *text = bytes;
    } else {
        status = status == TLD_OK ? tld_text_decode(text, bytes ? bytes : "", length, err) : status;
        free(bytes);
    }
    if (file != stdin)
        fclose(file);
    return status;
}

const char *tld_without_line(const char *message)
{
    int length = 0;
    sscanf(message, "line %*[0-9]%*1[:] %n", &length);
    return message + length;
}
