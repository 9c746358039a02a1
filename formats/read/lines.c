#include "formats/read/lines.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/memory.h"

#define BLOCK 65536

static tld_status cannot_read(const tld_lines *lines, tld_error *err)
{
    return TLD_FAIL(err, TLD_ERROR_INPUT, "cannot read %.200s: %s", lines->path, strerror(errno));
}

static tld_status read_more(tld_lines *lines, tld_error *err)
{
    size_t left = lines->end - lines->start;
    if (left > TLD_MAX_FILE_BYTES)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "%.200s is past the limit of 128 MiB on a file",
                        lines->path);
    if (lines->start > 0)
        memmove(lines->bytes, lines->bytes + lines->start, left);
    char *bytes = tld_reserve(lines->bytes, &lines->capacity, left + BLOCK, 1);
    if (!bytes)
        return TLD_FAIL_MEMORY(err);
    lines->bytes = bytes;
    ssize_t got = read(lines->file, lines->bytes + left, lines->capacity - left);
    lines->start = 0;
    lines->end = left + (size_t)FLINT_MAX(0, got);
    lines->ended = got == 0;
    return got < 0 && errno != EINTR ? cannot_read(lines, err) : TLD_OK;
}

/* UTF-16 cannot be cut into lines byte by byte, so it is read whole. */
static tld_status convert(tld_lines *lines, tld_error *err)
{
    char *text;
    while (!lines->ended)
        TLD_TRY(read_more(lines, err));
    TLD_TRY(tld_text_decode(&text, lines->bytes, lines->end, err));
    free(lines->bytes);
    lines->bytes = text;
    lines->converted = true;
    lines->capacity = lines->end = strlen(text);
    return TLD_OK;
}

tld_status tld_lines_open(tld_lines *lines, const char *path, tld_error *err)
{
    *lines = (tld_lines){.path = path};
    lines->file = strcmp(path, "-") == 0 ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    if (lines->file < 0)
        return cannot_read(lines, err);
    struct stat file;
    bool is_regular = fstat(lines->file, &file) == 0 && S_ISREG(file.st_mode);
    lines->origin = is_regular ? lseek(lines->file, 0, SEEK_CUR) : -1;
    while (lines->end < 2 && !lines->ended)
        TLD_TRY(read_more(lines, err));
    bool wide = lines->end >= 2 && ((uint8_t)lines->bytes[0] >= 0xfe || memchr(lines->bytes, 0, 2));
    return wide ? convert(lines, err) : TLD_OK;
}

void tld_lines_close(tld_lines *lines)
{
    if (lines->file > STDIN_FILENO)
        close(lines->file);
    free(lines->bytes);
}

static bool arrives(const tld_lines *lines, int wait)
{
    return poll(&(struct pollfd){.fd = lines->file, .events = POLLIN}, 1, wait) > 0;
}

static size_t longest(const tld_lines *lines)
{
    return lines->longest ? FLINT_MIN(lines->longest, TLD_MAX_FILE_BYTES) : TLD_MAX_FILE_BYTES;
}

/* The length of the next line, or SIZE_MAX if there is none yet. */
static tld_status measure(size_t *length, tld_lines *lines, int wait, tld_error *err)
{
    for (*length = 0;;) {
        const char *at = lines->bytes + lines->start;
        size_t left = lines->end - lines->start;
        while (*length < left && at[*length] != '\n' && at[*length] != '\r')
            ++*length;
        if (*length < left || (lines->ended && (left > 0 || lines->overlong)))
            return TLD_OK;
        if (left > longest(lines)) { /* it is not kept */
            lines->overlong = true;
            lines->start = lines->end;
            *length = 0;
        }
        if (lines->ended || (wait >= 0 && !arrives(lines, wait)))
            break;
        TLD_TRY(read_more(lines, err));
    }
    *length = SIZE_MAX;
    return TLD_OK;
}

tld_status tld_lines_next(char **line, tld_lines *lines, int wait, tld_error *err)
{
    size_t length;
    *line = NULL;
    TLD_TRY(measure(&length, lines, wait, err));
    if (length == SIZE_MAX)
        return TLD_OK;
    const char *at = lines->bytes + lines->start;
    bool has_end = lines->start + length < lines->end,
         overlong = lines->overlong || length > longest(lines);
    lines->number += !(lines->after_return && length == 0 && !overlong && has_end && *at == '\n');
    lines->after_return = has_end && at[length] == '\r';
    lines->start += length + has_end;
    lines->overlong = false;
    if (overlong)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "it is past the limit of %zu bytes on a line",
                        longest(lines));
    if (!(*line = tld_allocate(length + 1, 1)))
        return TLD_FAIL_MEMORY(err);
    memcpy(*line, at, length);
    for (char *zero = *line; (zero = memchr(zero, 0, length - (size_t)(zero - *line))) != NULL;)
        *zero = '~'; /* which no value has */
    return TLD_OK;
}

bool tld_lines_rewind(tld_lines *lines)
{
    if (!lines->converted && (lines->origin < 0 || lseek(lines->file, lines->origin, SEEK_SET) < 0))
        return false;
    lines->start = lines->number = 0;
    lines->end = lines->converted ? lines->end : 0;
    lines->ended = lines->converted;
    lines->after_return = false;
    return true;
}

double tld_lines_share(const tld_lines *lines)
{
    struct stat file;
    if (fstat(lines->file, &file) != 0 || !S_ISREG(file.st_mode) || file.st_size == 0)
        return 0;
    return ((double)lseek(lines->file, 0, SEEK_CUR) - (double)(lines->end - lines->start)) /
           (double)file.st_size;
}
