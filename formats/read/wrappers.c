/* What other systems print around a vector: the field, the type, and the way long lines break. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/text.h>

#include "formats/read/cells.h"

#define DIGITS "0123456789"

static const char *skip_spaces(const char *at)
{
    return at + strspn(at, " \t");
}

/* 8, 2^3, 2**3 or 2,3. Returns where it ends, or NULL. */
static const char *take_size(uint64_t *q, const char *at, bool comma)
{
    char *end;
    if (!isdigit((unsigned char)*at))
        return NULL;
    uint64_t base = strtoull(at, &end, 10), exponent = 1;
    const char *power = skip_spaces(end + (*end == '^' || (comma && *end == ',') ? 1
                                           : strncmp(end, "**", 2) == 0          ? 2
                                                                                 : 0));
    if (power > skip_spaces(end) && isdigit((unsigned char)*power))
        exponent = strtoull(power, &end, 10);
    *q = 1;
    for (uint64_t i = 0; i < exponent && i < 64 && *q <= TLD_MAX_Q; i++)
        *q *= FLINT_MIN(base, TLD_MAX_Q + 1);
    return end;
}

static bool starts(const char **at, const char *words)
{
    bool found = **at == *words && strncmp(*at, words, strlen(words)) == 0;
    *at = found ? skip_spaces(*at + strlen(words)) : *at;
    return found;
}

/* Reads a statement about the field, if one starts here, and sets *end to where it ends. */
static tld_status take_statement(tld_stated_field *field, const char **end, const char *at,
                                 tld_error *err)
{
    uint64_t q = 0;
    uint32_t p;
    int degree;
    bool call = starts(&at, "GF(") || starts(&at, "FiniteField(");
    *end = NULL;
    if (call || starts(&at, "order=") || starts(&at, "of size ")) {
        *end = take_size(&q, at, call);
        if (*end && field->q && field->q != q)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "the file names two fields");
        field->q = *end ? q : field->q;
    } else if (starts(&at, "Primitive polynomial =") || starts(&at, "irreducible_poly=") ||
               starts(&at, "modulus=")) {
        at += *at == '"' || *at == '\'';
        if (tld_prime_power(&p, &degree, field->q, NULL) != TLD_OK ||
            tld_modulus_parse(&field->modulus, end, at, p, NULL) != TLD_OK)
            return TLD_FAIL(err, TLD_ERROR_INPUT, "cannot read the field's polynomial at '%.30s'",
                            at);
    }
    return TLD_OK;
}

/* Blanks the statements too, unless `blanked` is NULL. */
static tld_status scan_statements(tld_stated_field *field, const char *text, char *blanked,
                                  tld_error *err)
{
    *field = (tld_stated_field){0};
    for (const char *at = text, *end; *(at += strcspn(at, "GFoPim#%"));) {
        bool comment = *at == '#' || *at == '%';
        TLD_TRY(take_statement(field, &end, at, err));
        if (end && blanked) /* a call keeps its bracket, which is still to be closed */
            for (char *c = blanked + (at - text); c < blanked + (end - text); c++)
                *c = *c == '(' ? '(' : ' ';
        at = comment ? at + strcspn(at, "\n") : end ? end : at + 1;
    }
    return TLD_OK;
}

tld_status tld_parse_stated_field(tld_stated_field *field, const char *text, tld_error *err)
{
    return scan_statements(field, text, NULL, err);
}

/* Macaulay2 writes exponents on the line above, over the gaps that they leave. */
static void lower_exponents(char *above, char *line)
{
    size_t length = strcspn(above, "\n"), below = strcspn(line, "\n");
    bool raised = strspn(above, DIGITS " ") == length && strspn(above, " ") < length;
    for (size_t i = 0; raised && i < length; i++)
        raised = above[i] == ' ' ||
                 (i > 0 && (i >= below || line[i] == ' ') &&
                  (above[i - 1] != ' ' || (i <= below && isalpha((unsigned char)line[i - 1]))));
    for (size_t i = 0; raised && i < length; i++) {
        if (above[i] != ' ' && i < below)
            line[i] = above[i];
        above[i] = ' ';
    }
}

/* The start of a line that holds no element: all of it, or a name and its equals sign. */
static size_t heading_length(const char *line)
{
    const char *at = skip_spaces(line), *start = at;
    size_t whole = strcspn(line, "\n");
    bool of_matlab = starts(&at, "Column") || starts(&at, "Array elements") ||
                     memmem(line, whole, ") array", 7) != NULL;
    while (!of_matlab && (isalnum((unsigned char)*at) || *at == '_'))
        at++;
    at = skip_spaces(at);
    if (of_matlab ||
        (*start == 'o' && isdigit((unsigned char)start[1]) && *at == ':' && at[1] != '='))
        return whole;
    return isalpha((unsigned char)*start) && (starts(&at, "=") || starts(&at, ":="))
               ? (size_t)(at - line)
               : 0;
}

/* MATLAB breaks a wide matrix into blocks of columns, which keeps the order only of a single row.
 */
static tld_status blank_headings(char *text, tld_error *err)
{
    int rows = -1; /* in the block, if there are blocks */
    for (char *line = text, *next; *line; line = next) {
        next = line + strcspn(line, "\n");
        next += *next != '\0';
        lower_exponents(line, next);
        rows =
            strncmp(skip_spaces(line), "Column", 6) == 0 && strpbrk(line, DIGITS) < next ? 0 : rows;
        memset(line, ' ', heading_length(line));
        rows += rows >= 0 && !strchr("\n", *skip_spaces(line));
        if (rows > 1)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "a matrix in blocks of columns is not read; print it in one block");
    }
    return TLD_OK;
}

/* NumPy's dtype=uint8, and the np.int64 of np.int64(3). */
static void blank_types(char *text)
{
    static const char *const marks[] = {"dtype=", "np."};
    for (int i = 0; i < 2; i++)
        for (char *at = text; (at = strstr(at, marks[i])) != NULL;)
            memset(at, ' ', strcspn(at, "(), \n"));
}

/* "a - 1" and "- a" lose their spaces, so that each stays one cell. */
static void close_up_signs(char *text)
{
    char *out = text;
    for (const char *at = text; *at; at++) {
        bool sign = at[0] == '-' && at[1] == ' ' && (at == text || at[-1] != '-');
        const char *before = out;
        while (sign && before > text && before[-1] == ' ')
            before--;
        out = before > text && isalnum((unsigned char)before[-1]) ? text + (before - text) : out;
        *out++ = *at;
        at += sign;
    }
    *out = '\0';
}

tld_status tld_unwrap(char *text, tld_error *err)
{
    tld_stated_field field;
    TLD_TRY(blank_headings(text, err));
    TLD_TRY(scan_statements(&field, text, text, err));
    blank_types(text);
    close_up_signs(text);
    return TLD_OK;
}
