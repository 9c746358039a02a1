/* One field element, as an integer or as a sum of powers of the field's root. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/parser.h>

#include "formats/read/cells.h"
#include "formats/read/title_rule.h"

size_t tld_root_name_length(const char *text)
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
static tld_status subfield_generator(tld_elem *x, const tld_field *F, int64_t base,
                                     int64_t exponent)
{
    if (!F)
        return TLD_OK;
    int64_t q = (int64_t)tld_field_size(F), size = 1;
    for (int64_t i = 0; i < exponent && size <= q && base >= 2 && base <= q; i++)
        size *= base;
    if (size < 2 || q % size != 0 || (q - 1) % (size - 1) != 0 || !tld_field_is_conway(F))
        return TLD_ERROR_INPUT;
    *x = tld_field_pow(F, tld_field_generator(F), (q - 1) / (size - 1));
    return TLD_OK;
}

/* Z(2^4), z4, or the root by the name that is the context. Macaulay2 writes a2 for a^2. */
static tld_status root(tld_term *t, tld_parser *p)
{
    const tld_field *F = p->field;
    int64_t base = F ? tld_field_characteristic(F) : 0, exponent = 1;
    if (tld_parser_accept(p, "Z(")) {
        TLD_TRY(tld_parser_number(&base, p));
        TLD_TRY(tld_parser_accept(p, "^") ? tld_parser_number(&exponent, p) : TLD_OK);
        return tld_parser_accept(p, ")") ? subfield_generator(&t->coefficient, F, base, exponent)
                                         : TLD_ERROR_INPUT;
    }
    if (p->at[0] == 'z' && isdigit((unsigned char)p->at[1])) {
        p->at++;
        TLD_TRY(tld_parser_number(&exponent, p));
        return subfield_generator(&t->coefficient, F, base, exponent);
    }
    if (!tld_parser_accept(p, p->context) || (F && tld_field_degree(F) == 1))
        return TLD_ERROR_INPUT;
    if (isdigit((unsigned char)*p->at)) {
        TLD_TRY(tld_parser_number(&exponent, p));
        if (*p->at == '^') /* a2^3 may be a^6, or the cube of another generator */
            return TLD_ERROR_INPUT;
    }
    t->coefficient = F ? tld_field_pow(F, (tld_elem)base, exponent) : 1;
    return TLD_OK;
}

/* With no field, this only checks the form. No system prints a minus in characteristic 2. */
static bool expression(tld_elem *sum, const char *text, const tld_field *F, const char *name)
{
    tld_parser p = {.at = text, .field = F, .flat = true, .symbol = root, .context = name};
    tld_polynomial f;
    bool valid = tld_parser_read(&f, &p) == TLD_OK && *p.at == '\0';
    *sum = f.count ? f.terms->coefficient : 0;
    free(f.terms);
    return valid && !(F && tld_field_characteristic(F) == 2 && strchr(text, '-'));
}

static bool is_hexadecimal(const char *text)
{
    return strncasecmp(text, "0x", 2) == 0 && text[2] &&
           !text[2 + strspn(text + 2, "0123456789abcdefABCDEF")];
}

bool tld_is_element(const char *text, const char *name)
{
    tld_elem x;
    return tld_is_number(text) || is_hexadecimal(text) || strcmp(text, "?") == 0 ||
           expression(&x, text, NULL, name);
}

/* A negative integer is a residue, as Macaulay2 prints those of an odd characteristic. */
static bool integer(tld_elem *x, const char *text, const tld_field *F)
{
    fmpq_t value;
    fmpq_init(value);
    fmpz *whole = fmpq_numref(value);
    bool valid = is_hexadecimal(text) ? fmpz_set_str(whole, text + 2, 16) == 0
                                      : tld_number(value, text, 0, NULL) == TLD_OK;
    bool negative = fmpz_sgn(whole) < 0 && tld_field_characteristic(F) > 2;
    if (negative)
        fmpz_add_ui(whole, whole, tld_field_characteristic(F));
    valid = valid && fmpz_is_one(fmpq_denref(value)) && fmpz_cmp_ui(whole, negative) >= 0 &&
            fmpz_cmp_ui(whole, tld_field_size(F)) < 0;
    *x = valid ? (tld_elem)fmpz_get_ui(whole) : 0;
    fmpq_clear(value);
    return valid;
}

static const char *after_prefix(const char *text, int base)
{
    return text + (strncasecmp(text, base == 16 ? "0x" : "0b", 2) == 0 ? 2 : 0);
}

bool tld_is_digits(const char *text, int base)
{
    text = after_prefix(text, base);
    return *text && !text[strspn(text, base == 16 ? "0123456789abcdefABCDEF" : "01")];
}

static tld_status digits(tld_elem *x, const tld_cell *cell, const tld_field *F, int base,
                         tld_error *err)
{
    if (!tld_is_digits(cell->text, base))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "line %u: '%.40s' is no number in base %d%s",
                        cell->line, cell->text, base,
                        *cell->text == '?' ? ", and only decode takes an erasure" : "");
    uint64_t value = strtoull(after_prefix(cell->text, base), NULL, base);
    *x = (tld_elem)value;
    if (value < tld_field_size(F))
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "line %u: in base %d, '%.40s' is outside the field of %" PRIu64 " elements",
                    cell->line, base, cell->text, tld_field_size(F));
}

tld_status tld_element(tld_elem *x, const tld_cells *cells, size_t at, const tld_field *F,
                       tld_error *err)
{
    const tld_cell *cell = &cells->cells[at];
    const char *text = cell->text, *name = cells->root, *why = "";
    if (cells->base != 10)
        return digits(x, cell, F, cells->base, err);
    if (tld_is_number(text) || is_hexadecimal(text) ? integer(x, text, F)
                                                    : expression(x, text, F, name))
        return TLD_OK;
    if (tld_is_missing_value(text))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "line %u: '%s' stands for a missing value; an erasure is written ?",
                        cell->line, text);
    const char *hint = tld_is_digits(text, 16) ? "; hexadecimal needs 0x, or --base 16" : "";
    char own[sizeof cells->root];
    snprintf(own, sizeof own, "%.*s", (int)tld_root_name_length(text), text);
    if (own[0] && !tld_is_element(text, name) && tld_is_element(text, own))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "line %u: the generator of the field cannot be both %s and %s%s",
                        cell->line, name, own, hint);
    if (!tld_is_element(text, name) && !(isdigit((unsigned char)*text) && strchr(text, '.')))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "line %u: '%.40s' is in no notation for an element%s",
                        cell->line, text, hint);
    if (tld_field_degree(F) == 1 && strstr(text, name) && !tld_is_number(text) &&
        !is_hexadecimal(text))
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "line %u: '%.40s' needs a generator, and in a prime field none has a name%s",
            cell->line, text, hint);
    if (*text == '?')
        why = ", and only decode takes an erasure";
    else if (!tld_field_is_conway(F) && strpbrk(text, "Zz"))
        why = " with this modulus, as that notation is for Conway's";
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "line %u: '%.40s' is outside the field of %" PRIu64 " elements%s", cell->line,
                    text, tld_field_size(F), why);
}
