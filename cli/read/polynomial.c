/* Polynomials as text: a sum of terms, each a product of integers, powers of a and of the
 * variables, and bracketed sums of constants. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "cli/read/read.h"

#define MAX_NESTING 16

typedef struct {
    const char *at;
    const tld_code *code;
    const tld_field *field;
    tld_error *err;
} parser;

typedef struct {
    tld_elem coefficient;
    int64_t exponent[TLD_MAX_DIM];
} term;

static bool accept(parser *p, const char *token)
{
    p->at += strspn(p->at, " \t\n");
    bool found = strncmp(p->at, token, strlen(token)) == 0;
    p->at += found ? strlen(token) : 0;
    return found;
}

static tld_status expected(const parser *p, const char *what)
{
    return TLD_FAIL(p->err, TLD_ERROR_INPUT, "in the polynomial, expected %s at '%.20s'", what,
                    p->at);
}

static tld_status number(int64_t *value, parser *p)
{
    accept(p, "");
    size_t digits = strspn(p->at, "0123456789");
    if (digits == 0 || digits > 10)
        return expected(p, "a number of at most 10 digits");
    *value = strtoll(p->at, NULL, 10);
    p->at += digits;
    return TLD_OK;
}

static tld_status power(int64_t *exponent, parser *p)
{
    *exponent = 1;
    if (!accept(p, "^") && !accept(p, "**"))
        return TLD_OK;
    bool bracket = accept(p, "("), negative = accept(p, "-");
    TLD_TRY(number(exponent, p));
    *exponent = negative ? -*exponent : *exponent;
    return !bracket || accept(p, ")") ? TLD_OK : expected(p, ")");
}

static tld_status sum(tld_elem *target, parser *p, int depth);

static tld_status variable(term *t, parser *p)
{
    int m = tld_code_monomials(p->code)->m, j = tolower((unsigned char)*p->at++) - 'x';
    if (j == 0 && isdigit((unsigned char)*p->at))
        j = *p->at++ - '1';
    if (j < 0 || j >= m)
        return TLD_FAIL(p->err, TLD_ERROR_INPUT, "the polynomial may use only x1 to x%d", m);
    int64_t exponent;
    TLD_TRY(power(&exponent, p));
    t->exponent[j] += exponent;
    return TLD_OK;
}

static tld_status factor(term *t, parser *p, int depth)
{
    tld_elem value = 0;
    int64_t integer;
    if (depth < MAX_NESTING && accept(p, "(")) {
        TLD_TRY(sum(&value, p, depth + 1));
        if (!accept(p, ")"))
            return expected(p, ")");
    } else if (depth == 0 && *p->at && strchr("xyzXYZ", *p->at)) {
        return variable(t, p);
    } else if (tld_field_degree(p->field) > 1 && accept(p, "a")) {
        value = tld_field_generator(p->field);
    } else {
        TLD_TRY(number(&integer, p));
        /* SageMath would reduce it, and a word file would take it for another element. */
        if (integer >= tld_field_characteristic(p->field))
            return TLD_FAIL(
                p->err, TLD_ERROR_INPUT,
                "the coefficient %" PRId64 " is outside the prime field; use powers of a", integer);
        value = (tld_elem)integer;
    }
    TLD_TRY(power(&integer, p));
    if (value == 0 && integer < 0)
        return expected(p, "no division by zero");
    t->coefficient =
        tld_field_mul(p->field, t->coefficient, tld_field_pow(p->field, value, integer));
    return TLD_OK;
}

/* Adds the terms to a message, or within brackets to one constant. */
static tld_status sum(tld_elem *target, parser *p, int depth)
{
    const tld_points *monomials = tld_code_monomials(p->code);
    for (bool minus = accept(p, "-"), more = true; more;) {
        term t = {.coefficient = tld_field_sub(p->field, !minus, minus)};
        do
            TLD_TRY(factor(&t, p, depth));
        while (accept(p, "*"));
        size_t a = 0;
        while (depth == 0 && a < monomials->count &&
               memcmp(monomials->coords + a * monomials->m, t.exponent,
                      monomials->m * sizeof(int64_t)) != 0)
            a++;
        if (a < monomials->count)
            target[a] = tld_field_add(p->field, target[a], t.coefficient);
        else if (t.coefficient != 0)
            return TLD_FAIL(p->err, TLD_ERROR_INPUT,
                            "a term of the polynomial is outside the polytope");
        minus = accept(p, "-");
        more = minus || accept(p, "+");
    }
    return TLD_OK;
}

tld_status cli_read_polynomial(tld_elem *message, const char *text, const tld_code *code,
                               tld_error *err)
{
    parser p = {text, code, tld_code_field(code), err};
    memset(message, 0, tld_code_dimension(code) * sizeof *message);
    TLD_TRY(sum(message, &p, 0));
    return *p.at ? expected(&p, "+, - or *") : TLD_OK;
}

static void print_element(FILE *out, tld_elem value, uint32_t p)
{
    uint32_t digits[32];
    int count = 0;
    for (tld_elem rest = value; rest > 0; rest /= p)
        digits[count++] = rest % p;
    fputs(value >= p ? "(" : "", out);
    for (int i = count - 1; i >= 0; i--) {
        if (digits[i] == 0)
            continue;
        fputs(i < count - 1 ? " + " : "", out);
        if (digits[i] > 1 || i == 0)
            fprintf(out, "%" PRIu32 "%s", digits[i], i > 0 ? "*" : "");
        fputs(i > 0 ? "a" : "", out);
        if (i > 1)
            fprintf(out, "^%d", i);
    }
    fputs(value >= p ? ")" : "", out);
}

void cli_print_polynomial(FILE *out, const tld_elem *message, const tld_code *code)
{
    const tld_points *monomials = tld_code_monomials(code);
    bool empty = true;
    for (size_t a = monomials->count; a-- > 0;) {
        if (message[a] == 0)
            continue;
        fputs(empty ? "" : " + ", out);
        empty = false;
        bool bare = message[a] == 1;
        if (!bare)
            print_element(out, message[a], tld_field_characteristic(tld_code_field(code)));
        for (int j = 0; j < monomials->m; j++) {
            int64_t e = monomials->coords[a * monomials->m + j];
            if (e != 0)
                fprintf(out, "%sx%d", bare ? "" : "*", j + 1);
            if (e != 0 && e != 1)
                fprintf(out, "^%" PRId64, e);
            bare &= e == 0;
        }
        fputs(bare ? "1" : "", out);
    }
    fputs(empty ? "0" : "", out);
}
