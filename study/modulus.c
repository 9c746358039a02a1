/* A field's polynomial from text. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/text.h>

#include "base/fail.h"

/* Any letter is the variable. */
static tld_status letter(tld_term *t, tld_parser *p)
{
    t->exponent[0] = 1;
    return isalpha((unsigned char)*p->at++) ? TLD_OK : TLD_ERROR_INPUT;
}

/* The value at p, unless it is past 64 bits. */
static bool value_at(uint64_t *value, const tld_polynomial *f, uint32_t p)
{
    *value = 0;
    for (size_t i = 0; i < f->count; i++) {
        uint64_t term = f->terms[i].coefficient;
        bool fits = f->terms[i].exponent[0] >= 0;
        for (int64_t e = 0; fits && e < f->terms[i].exponent[0]; e++)
            fits = !__builtin_mul_overflow(term, p, &term);
        if (!fits || __builtin_add_overflow(*value, term, value))
            return false;
    }
    return true;
}

static const char *skip_spaces(const char *at)
{
    return at + strspn(at, " \t");
}

/* Sets *end to where the polynomial or its value ends, or to NULL. */
static tld_status scan(uint64_t *modulus, const char **end, const char *at, uint32_t p,
                       tld_error *err)
{
    char *past;
    *modulus = strtoull(at, &past, strncasecmp(at, "0x", 2) == 0 ? 16 : 10);
    *end = skip_spaces(past);
    if (isdigit((unsigned char)*at) && strchr(",)\"'\n", **end))
        return TLD_OK;
    tld_field *prime;
    TLD_TRY(tld_field_new(&prime, p, err));
    tld_parser parser = {.at = at, .field = prime, .flat = true, .symbol = letter};
    tld_polynomial f;
    *end = tld_parser_read(&f, &parser) == TLD_OK && value_at(modulus, &f, p) ? parser.at : NULL;
    free(f.terms);
    tld_field_free(prime);
    return TLD_OK;
}

tld_status tld_modulus_parse(uint64_t *modulus, const char **rest, const char *text, uint32_t p,
                             tld_error *err)
{
    uint64_t value;
    const char *end;
    TLD_TRY(scan(&value, &end, skip_spaces(text), p, err));
    if (!end || (!rest && *end) || value == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the modulus '%.60s' is not a polynomial over GF(%" PRIu32
                        ") such as x^3+x+1, or a number such as 11 or 0xb",
                        text, p);
    *modulus = value;
    if (rest)
        *rest = end;
    return TLD_OK;
}
