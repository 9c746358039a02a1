/* One field element, as an integer or as a sum of powers of the field's root. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/read/cells.h"
#include "decode/field/field.h"

static bool accept(const char **at, const char *token)
{
    bool found = strncmp(*at, token, strlen(token)) == 0;
    *at += found ? strlen(token) : 0;
    return found;
}

static bool natural(int64_t *value, const char **at)
{
    size_t digits = strspn(*at, "0123456789");
    *value = digits ? strtoll(*at, NULL, 10) : *value;
    *at += digits;
    return digits > 0 && digits < 18;
}

static bool power(int64_t *exponent, const char **at)
{
    *exponent = 1;
    return !accept(at, "^") || natural(exponent, at);
}

size_t cli_root_name_length(const char *text)
{
    static const char *const names[] = {"alpha", "zeta", "omega"};
    size_t length = *text == '$';
    while (isalnum((unsigned char)text[length]) && !isdigit((unsigned char)*text))
        length++;
    if (length > 0 && strncmp(text + length, ".1", 2) == 0 &&
        !isdigit((unsigned char)text[length + 2]))
        return length + 2;
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++)
        if (strncmp(text, names[i], strlen(names[i])) == 0)
            return strlen(names[i]);
    return isalpha((unsigned char)text[0]) && !isalpha((unsigned char)text[1]) && text[1] != '(';
}

/* The generator of the subfield of this size. Conway polynomials make it the norm of the field's.
 * With no field, any size will do. */
static bool subfield_generator(tld_elem *x, const tld_field *F, int64_t base, int64_t exponent)
{
    if (!F)
        return true;
    int64_t q = F->q, size = 1;
    for (int64_t i = 0; i < exponent && size <= q && base >= 2 && base <= q; i++)
        size *= base;
    if (size < 2 || q % size != 0 || (q - 1) % (size - 1) != 0 || !F->is_conway)
        return false;
    *x = tld_field_pow(F, F->generator, (q - 1) / (size - 1));
    return true;
}

/* Z(2^4), z4 or the root by its name, perhaps to a power. Macaulay2 writes a2 for a^2. */
static bool root_power(tld_elem *x, const char **at, const tld_field *F, const char *name)
{
    int64_t base = F ? F->p : 0, exponent = 1;
    bool named = true, powered = false;
    if (accept(at, "Z(")) {
        named = natural(&base, at) && power(&exponent, at) && accept(at, ")") &&
                subfield_generator(x, F, base, exponent);
    } else if (**at == 'z' && isdigit((unsigned char)(*at)[1]) && accept(at, "z")) {
        named = natural(&exponent, at) && subfield_generator(x, F, base, exponent);
    } else {
        named = (accept(at, name) || accept(at, "a")) && (!F || F->degree > 1);
        *x = (tld_elem)base;
        powered = natural(&exponent, at);
    }
    if (!named || (!powered && !power(&exponent, at)))
        return false;
    *x = F ? tld_field_pow(F, *x, exponent) : 0;
    return true;
}

/* With no field, this only checks the form. */
static bool expression(tld_elem *sum, const char *at, const tld_field *F, const char *name)
{
    *sum = 0;
    for (bool minus = accept(&at, "-");; minus = at[-1] == '-') {
        int64_t coefficient = 1;
        tld_elem x = 1;
        bool counted = isdigit((unsigned char)*at);
        if (counted && (!natural(&coefficient, &at) || (F && coefficient >= F->p)))
            return false;
        bool has_root = !counted || accept(&at, "*") || isalpha((unsigned char)*at);
        if ((has_root && !root_power(&x, &at, F, name)) || (minus && F && F->p == 2))
            return false;
        if (F)
            *sum = (minus ? tld_field_sub
                          : tld_field_add)(F, *sum, tld_field_mul(F, (tld_elem)coefficient, x));
        if (!accept(&at, "+") && !accept(&at, "-"))
            return *at == '\0';
    }
}

static bool is_hexadecimal(const char *text)
{
    return strncasecmp(text, "0x", 2) == 0 && text[2] &&
           !text[2 + strspn(text + 2, "0123456789abcdefABCDEF")];
}

bool cli_is_element(const char *text, const char *name)
{
    tld_elem x;
    return cli_is_number(text) || is_hexadecimal(text) || strcmp(text, "?") == 0 ||
           expression(&x, text, NULL, name);
}

/* A negative integer is a residue, as Macaulay2 prints those of an odd characteristic. */
static bool integer(tld_elem *x, const char *text, const tld_field *F)
{
    fmpq_t value;
    fmpq_init(value);
    fmpz *whole = fmpq_numref(value);
    bool valid = is_hexadecimal(text) ? fmpz_set_str(whole, text + 2, 16) == 0
                                      : cli_number(value, text, 0, NULL) == TLD_OK;
    bool negative = fmpz_sgn(whole) < 0 && F->p > 2;
    if (negative)
        fmpz_add_ui(whole, whole, F->p);
    valid = valid && fmpz_is_one(fmpq_denref(value)) && fmpz_cmp_ui(whole, negative) >= 0 &&
            fmpz_cmp_ui(whole, F->q) < 0;
    *x = valid ? (tld_elem)fmpz_get_ui(whole) : 0;
    fmpq_clear(value);
    return valid;
}

tld_status cli_element(tld_elem *x, const cli_cell *cell, const tld_field *F, const char *name,
                       tld_error *err)
{
    const char *text = cell->text, *why = "";
    if (cli_is_number(text) || is_hexadecimal(text) ? integer(x, text, F)
                                                    : expression(x, text, F, name))
        return TLD_OK;
    if (!cli_is_element(text, name) && !(isdigit((unsigned char)*text) && strchr(text, '.')))
        return TLD_FAIL(
            err, TLD_ERROR_INPUT, "line %u: '%.40s' is in no notation for an element%s", cell->line,
            text, text[strspn(text, "0123456789abcdefABCDEF")] ? "" : "; hexadecimal needs 0x");
    if (*text == '?')
        why = ", and only decode takes an erasure";
    else if (!F->is_conway && strpbrk(text, "Zz"))
        why = " with this modulus, as that notation is for Conway's";
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "line %u: '%.40s' is outside the field of %" PRIu32 " elements%s", cell->line,
                    text, F->q, why);
}
