/* Numbers, as files write them. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "formats/read/tokens.h"

#define DIGITS "0123456789"
#define MAX_DIGITS 200

bool tld_is_failed_cell(const char *text)
{
    size_t name = *text == '#' ? strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0") : 0;
    return name >= 3 &&
           (text[1 + name] == '!' || text[1 + name] == '?' || strncmp(text, "#N/A", 4) == 0);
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

bool tld_is_number(const char *text)
{
    text += *text == '-' || *text == '+';
    size_t digits = strspn(text, DIGITS);
    const char *rest = text + digits;
    if (*rest == '/')
        return digits > 0 && !rest[1 + strspn(rest + 1, DIGITS)] && rest[1 + strspn(rest + 1, "0")];
    /* 1.000 could be a thousand. */
    return digits > 0 && (!*rest || strcmp(rest, ".") == 0 || strcmp(rest, ".0") == 0 ||
                          strcmp(rest, ".00") == 0 || exponent_part(rest));
}

tld_status tld_number(fmpq_t x, const char *written, uint32_t line, tld_error *err)
{
    char *end, place[24] = "";
    long small = strtol(written, &end, 10);
    if (!*end && end > written && end - written < 18 && !isspace((unsigned char)*written)) {
        fmpq_set_si(x, small, 1);
        return TLD_OK;
    }
    if (line)
        snprintf(place, sizeof place, "line %u: ", line);
    if (!tld_is_number(written))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%s'%.40s' is not an integer or a fraction", place,
                        written);
    if (strlen(written) > MAX_DIGITS)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "%sa number is past the limit of %d digits", place,
                        MAX_DIGITS);
    const char *text = written + (written[0] == '+'), *rest = text + strcspn(text, ".eE");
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
