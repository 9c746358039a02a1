#include "formats/read/packed.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "formats/read/tokens.h"

#define HEX "0123456789abcdefABCDEF"
/* Shorter groups of digits are more likely numbers, of which some are missing. */
#define LEAST_GROUP 4
#define GAPS " \t\n,;:|[](){}\"'"

static int digit_value(char c)
{
    if (!isxdigit((unsigned char)c))
        return 16;
    return isdigit((unsigned char)c) ? c - '0' : tolower((unsigned char)c) - 'a' + 10;
}

/* Moves past one byte, and gives it or -1. */
static int take_byte(const char **at)
{
    static const char letters[] = "\\'\"nrtabfv", meanings[] = "\\'\"\n\r\t\a\b\f\v";
    const char *c = (*at)++;
    if (*c != '\\')
        return *c;
    if (c[1] == 'x' && digit_value(c[2]) < 16 && digit_value(c[3]) < 16) {
        *at += 3;
        return 16 * digit_value(c[2]) + digit_value(c[3]);
    }
    if (c[1] && strchr(letters, c[1]))
        return meanings[strchr(letters, *(*at)++) - letters];
    int octal = -1;
    for (; *at < c + 4 && digit_value(**at) < 8; ++*at)
        octal = 8 * FLINT_MAX(0, octal) + digit_value(**at);
    return octal;
}

static bool opens_bytes(const char *at)
{
    return at[0] == 'b' && (at[1] == '\'' || at[1] == '"');
}

/* A name, its equals sign and bytearray( may come first. A long literal may be cut into several. */
tld_status tld_read_bytes(bool *done, const tld_room *room, const char *text, tld_error *err)
{
    const char *at = tld_skip_comments(text);
    while (*at && !opens_bytes(at) && (isalnum((unsigned char)*at) || strchr("_ =(", *at)))
        at++;
    *done = opens_bytes(at) && (at == text || !isalnum((unsigned char)at[-1]));
    size_t count = 0;
    for (; *done && opens_bytes(at); at = tld_skip_comments(at + 1)) {
        char quote = at[1];
        for (at += 2; *at != quote; count++) {
            int byte = *at && *at != '\n' ? take_byte(&at) : -1;
            if (byte < 0)
                return TLD_FAIL(err, TLD_ERROR_INPUT,
                                "the bytes are cut short, or have a faulty escape");
            if ((uint64_t)byte >= tld_field_size(room->field))
                return TLD_FAIL(err, TLD_ERROR_INPUT,
                                "byte %zu is %d, which is outside the field of %" PRIu64
                                " elements",
                                count + 1, byte, tld_field_size(room->field));
            if (count < room->count)
                room->values[count] = (tld_elem)byte;
        }
    }
    if (*done && *tld_skip_comments(at + strspn(at, ") \n")))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "'%.20s' follows the bytes", at);
    if (*done && count != room->count)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "there are %zu bytes, but the code needs %zu", count,
                        room->count);
    if (*done && room->erased)
        memset(room->erased, 0, room->count * sizeof *room->erased);
    return TLD_OK;
}

/* A title has a letter that is no digit. If it was a mistyped row instead, the count will fail. */
static const char *skip_titles(const char *at)
{
    for (;; at += strcspn(at, "\n")) {
        at = tld_skip_comments(at);
        size_t length = strcspn(at, "\n#%");
        if (!isalpha((unsigned char)*at) || strspn(at, HEX GAPS "?") >= length)
            return at;
    }
}

/* Moves to the next run of digits, past the prefix of its base, and gives its length: 0 at the end,
 * or at any other text. */
static size_t next_run(const char **at, int base)
{
    for (const char *before = NULL; before != *at;) {
        before = *at;
        *at = tld_skip_comments(*at + strspn(*at, GAPS));
    }
    if (base != 10 && strncasecmp(*at, base == 16 ? "0x" : "0b", 2) == 0 &&
        isxdigit((unsigned char)(*at)[2]))
        *at += 2;
    return strspn(*at, HEX "?");
}

static bool take_element(const tld_room *room, size_t i, const char *digits, size_t width, int base)
{
    bool unknown = strspn(digits, "?") >= width;
    uint64_t value = 0;
    for (size_t d = 0; !unknown && d < width; d++) {
        value = value * (uint64_t)base + (uint64_t)digit_value(digits[d]);
        if (digit_value(digits[d]) >= base || value >= tld_field_size(room->field))
            return false;
    }
    if (i == room->count || (unknown && !room->erased))
        return false;
    room->values[i] = (tld_elem)value;
    if (room->erased)
        room->erased[i] = unknown;
    return true;
}

/* With width 0 each run is one element. Otherwise all runs but the last are alike, so that a
 * missing space is noticed, and a lone ? stands for a whole element. */
static bool read_runs(const tld_room *room, const char *at, int base, size_t width)
{
    size_t count = 0, usual = 0;
    bool shorter = false;
    for (size_t length; (length = next_run(&at, base)) > 0; at += length) {
        size_t own = width == 0 || (length == 1 && *at == '?') ? length : width;
        if (own == width) {
            usual = usual ? usual : length;
            if (shorter || length % width != 0 || length > usual ||
                (count > 0 && usual > width && usual < LEAST_GROUP))
                return false;
            shorter = length < usual;
        }
        for (size_t i = 0; i < length; i += own)
            if (!take_element(room, count++, at + i, own, base))
                return false;
    }
    return !*at && count == room->count;
}

/* Hexadecimal has whole bytes, or in a small field single digits that are run together. */
bool tld_read_digits(const tld_room *room, const char *text, int base, bool loose)
{
    const char *at = skip_titles(text), *first = at;
    size_t width = 0;
    for (uint64_t rest = tld_field_size(room->field) - 1; rest > 0; rest /= (uint64_t)base)
        width++;
    if (base == 2 && (tld_field_size(room->field) & (tld_field_size(room->field) - 1)) != 0 &&
        !loose)
        return false;
    if (base == 16 && read_runs(room, at, base, width + width % 2))
        return true;
    return (!(base == 16 && next_run(&first, base) == 1) && read_runs(room, at, base, width)) ||
           (loose && read_runs(room, at, base, 0));
}

bool tld_has_padding(const char *text)
{
    const char *at = skip_titles(text);
    for (size_t length; (length = next_run(&at, 10)) > 0; at += length)
        if (length > 1 && *at == '0')
            return true;
    return false;
}

bool tld_has_letters(const char *text)
{
    const char *at = skip_titles(text);
    for (size_t length; (length = next_run(&at, 10)) > 0; at += length)
        if (strspn(at, "0123456789?") < length)
            return true;
    return false;
}
