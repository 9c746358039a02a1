#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "formats/read/values.h"

tld_status tld_parse_integer(int64_t *value, const char *text, int64_t low, int64_t high,
                             const char *what, tld_error *err)
{
    char *end;
    errno = 0;
    int64_t base = strtoll(text, &end, 10), result = base, exponent = 1;
    bool valid = end != text, fits = errno == 0;
    if (valid && base >= 0 && end[0] == '^' && end[1] >= '0' && end[1] <= '9') {
        exponent = strtoll(end + 1, &end, 10);
        result = 1;
        for (int i = 0; i < exponent && i < 64; i++)
            fits &= !__builtin_mul_overflow(result, base, &result);
    }
    if (!valid || end[strspn(end, " ")] != '\0')
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%s: '%.40s' is not an integer", what, text);
    if (!fits || result < low || result > high)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "%s: %.40s is outside the limits %" PRId64 " to %" PRId64, what, text, low,
                        high);
    *value = result;
    return TLD_OK;
}

tld_status tld_parse_rational(fmpq_t value, const char *text, const char *name, tld_error *err)
{
    char whole[101], part[101] = "1", mark[2] = "/";
    int used = 0;
    sscanf(text, "%100[0-9]%n%1[./]%100[0-9]%n", whole, &used, mark, part, &used);
    if (used == 0 || text[used] || (mark[0] == '/' && part[strspn(part, "0")] == '\0'))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "--%s: '%.40s' is not a number such as 7 or 21/2",
                        name, text);
    fmpz_set_str(fmpq_numref(value), whole, 10);
    fmpz_set_str(fmpq_denref(value), part, 10);
    if (mark[0] == '.') {
        fmpz_t scale;
        fmpz_init_set_ui(scale, 10);
        fmpz_pow_ui(scale, scale, strlen(part));
        fmpz_addmul(fmpq_denref(value), fmpq_numref(value), scale);
        fmpz_swap(fmpq_numref(value), fmpq_denref(value));
        fmpz_swap(fmpq_denref(value), scale);
        fmpz_clear(scale);
    }
    fmpq_canonicalise(value);
    return TLD_OK;
}

tld_status tld_next_item(char *item, size_t size, const char **text, const char *what,
                         tld_error *err)
{
    size_t length = strcspn(*text, ",");
    if (length >= size)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%s: '%.20s...' is past the limit on length", what,
                        *text);
    snprintf(item, size, "%.*s", (int)length, *text);
    *text = (*text)[length] ? *text + length + 1 : NULL;
    return TLD_OK;
}

tld_status tld_parse_integers(tld_integers *list, const char *text, int64_t low, int64_t high,
                              const char *what, tld_error *err)
{
    list->count = 0;
    do {
        char item[64];
        TLD_TRY(tld_next_item(item, sizeof item, &text, what, err));
        char *dots = strstr(item, ".."), *colon = dots ? strchr(dots, ':') : NULL;
        if (dots)
            *dots = '\0';
        if (colon)
            *colon = '\0';
        int64_t first, last, step = 1;
        TLD_TRY(tld_parse_integer(&first, item, low, high, what, err));
        TLD_TRY(tld_parse_integer(&last, dots ? dots + 2 : item, first, high, what, err));
        if (colon) {
            char name[96];
            snprintf(name, sizeof name, "%s, the step of a range", what);
            TLD_TRY(tld_parse_integer(&step, colon + 1, 1, INT64_MAX, name, err));
        }
        for (int64_t x = first;; x += step) {
            if (list->count == TLD_MAX_LIST)
                return TLD_FAIL(err, TLD_ERROR_LIMIT, "%s: past the limit of %d values", what,
                                TLD_MAX_LIST);
            list->values[list->count++] = x;
            if ((uint64_t)last - (uint64_t)x < (uint64_t)step)
                break;
        }
    } while (text);
    return TLD_OK;
}

size_t tld_edit_distance(const char *typed, const char *known)
{
    size_t row[64], length = strnlen(known, 63);
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (size_t i = 0; typed[i]; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            size_t replace = diagonal + (typed[i] != known[j - 1]);
            diagonal = row[j];
            row[j] = FLINT_MIN(replace, FLINT_MIN(row[j], row[j - 1]) + 1);
        }
    }
    return row[length];
}

static double as_printed(double value)
{
    char text[32];
    snprintf(text, sizeof text, "%.10g", value);
    return strtod(text, NULL);
}

static tld_status parse_probability(double *value, const char *text, tld_error *err)
{
    char *end;
    errno = 0;
    *value = strtod(text, &end);
    if (end == text || *end || text[0] == '-' || text[strspn(text, "0123456789.eE+-")] ||
        *value > 1)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--probability: '%.40s' is not a number from 0 to 1, such as 0.25 or 1e-3",
                        text);
    if (errno || as_printed(*value) != *value)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "--probability: '%.40s' has too many digits, or is too small", text);
    return TLD_OK;
}

tld_status tld_parse_probabilities(tld_probabilities *list, const char *text, tld_error *err)
{
    for (list->count = 0; text;) {
        char item[128];
        TLD_TRY(tld_next_item(item, sizeof item, &text, "--probability", err));
        char *dots = strstr(item, ".."), *colon = dots ? strchr(dots, ':') : NULL;
        double low, high = 1, step = 1;
        if (colon) {
            *dots = *colon = '\0';
            TLD_TRY(parse_probability(&high, dots + 2, err));
            TLD_TRY(parse_probability(&step, colon + 1, err));
        }
        if (!dots || colon)
            TLD_TRY(parse_probability(&low, item, err));
        if (dots && (!colon || step == 0 || high < low))
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "--probability: a range rises, and has a step, as 0.2..0.5:0.05");
        for (int i = 0; as_printed(low + i * step) <= high && (i == 0 || dots); i++) {
            if (list->count == TLD_MAX_PROBABILITIES)
                return TLD_FAIL(err, TLD_ERROR_LIMIT, "--probability takes at most %d values",
                                TLD_MAX_PROBABILITIES);
            list->values[list->count++] = as_printed(low + i * step);
        }
    }
    return TLD_OK;
}
