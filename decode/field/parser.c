#include "decode/field/parser.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/monitor.h"

#define MAX_NESTING 16
/* The products of two terms in a whole text. */
#define MAX_PRODUCTS 4000000
#define MAX_EXPONENT (INT64_C(1) << 40)

static tld_status append(tld_polynomial *f, tld_term t, const tld_parser *p)
{
    tld_term *terms = tld_reserve(f->terms, &f->capacity, f->count + 1, sizeof t);
    if (!terms)
        return TLD_FAIL_MEMORY(p->err);
    f->terms = terms;
    f->terms[f->count++] = t;
    return TLD_OK;
}

static int by_exponent(const void *left, const void *right)
{
    const tld_term *a = left, *b = right;
    for (int j = 0; j < TLD_MAX_DIM; j++)
        if (a->exponent[j] != b->exponent[j])
            return a->exponent[j] < b->exponent[j] ? -1 : 1;
    return 0;
}

void tld_collect_terms(tld_polynomial *f, const tld_field *field)
{
    size_t kept = 0;
    if (f->count > 1)
        qsort(f->terms, f->count, sizeof *f->terms, by_exponent);
    for (size_t i = 0; i < f->count;) {
        tld_term sum = f->terms[i++];
        for (; i < f->count && by_exponent(&sum, &f->terms[i]) == 0; i++)
            sum.coefficient =
                field ? tld_field_add(field, sum.coefficient, f->terms[i].coefficient) : 1;
        f->terms[kept] = sum;
        kept += sum.coefficient != 0;
    }
    f->count = kept;
}

/* f *= g, which may be f. */
static tld_status multiply(tld_polynomial *f, const tld_polynomial *g, tld_parser *p)
{
    tld_polynomial product = {0};
    bool fits = (p->products += f->count * g->count) <= MAX_PRODUCTS;
    tld_status status = tld_poll(p->err);
    for (size_t i = 0; status == TLD_OK && fits && i < f->count * g->count; i++) {
        tld_term t = f->terms[i / g->count];
        const tld_term *other = &g->terms[i % g->count];
        t.coefficient = p->field ? tld_field_mul(p->field, t.coefficient, other->coefficient) : 1;
        for (int j = 0; j < TLD_MAX_DIM; j++)
            fits &= llabs(t.exponent[j] += other->exponent[j]) <= MAX_EXPONENT;
        status = append(&product, t, p);
    }
    tld_collect_terms(&product, p->field);
    free(f->terms);
    *f = product;
    return fits ? status
                : TLD_FAIL(p->err, TLD_ERROR_LIMIT,
                           "the polynomial is past the limit on its expansion");
}

bool tld_parser_accept(tld_parser *p, const char *token)
{
    p->at += strspn(p->at, p->flat ? " \t" : " \t\n");
    bool found = strncmp(p->at, token, strlen(token)) == 0;
    p->at += found ? strlen(token) : 0;
    return found;
}

tld_status tld_parser_expected(const tld_parser *p, const char *what)
{
    return TLD_FAIL(p->err, TLD_ERROR_INPUT, "in the polynomial, expected %s at '%.20s'", what,
                    p->at);
}

tld_status tld_parser_number(int64_t *value, tld_parser *p)
{
    tld_parser_accept(p, "");
    size_t digits = strspn(p->at, "0123456789");
    if (digits == 0 || digits > 17)
        return tld_parser_expected(p, "a number of at most 17 digits");
    *value = strtoll(p->at, NULL, 10);
    p->at += digits;
    return TLD_OK;
}

static tld_status raise_to(tld_polynomial *f, int64_t exponent, tld_parser *p)
{
    if (exponent < 0 && f->count != 1)
        return TLD_FAIL(p->err, TLD_ERROR_INPUT,
                        "in the polynomial, only one non-zero term can have a negative power");
    for (int j = 0; exponent < 0 && j < TLD_MAX_DIM; j++)
        f->terms->exponent[j] = -f->terms->exponent[j];
    if (exponent < 0 && p->field)
        f->terms->coefficient = tld_field_inv(p->field, f->terms->coefficient);
    tld_polynomial square = *f;
    *f = (tld_polynomial){0};
    tld_status status = append(f, (tld_term){.coefficient = 1}, p);
    for (int64_t rest = llabs(exponent); status == TLD_OK && rest > 0; rest /= 2) {
        status = rest % 2 ? multiply(f, &square, p) : TLD_OK;
        status = status == TLD_OK && rest > 1 ? multiply(&square, &square, p) : status;
    }
    free(square.terms);
    return status;
}

static tld_status power(tld_polynomial *f, tld_parser *p)
{
    int64_t exponent = 1;
    if (!tld_parser_accept(p, "^") && !tld_parser_accept(p, "**"))
        return TLD_OK;
    const char *closer = tld_parser_accept(p, "(") ? ")" : tld_parser_accept(p, "{") ? "}" : "";
    bool negative = tld_parser_accept(p, "-");
    TLD_TRY(tld_parser_number(&exponent, p));
    return tld_parser_accept(p, closer) ? raise_to(f, negative ? -exponent : exponent, p)
                                        : tld_parser_expected(p, closer);
}

static tld_status sum(tld_polynomial *f, tld_parser *p, int depth);

static bool at_symbol(tld_parser *p)
{
    tld_parser_accept(p, "");
    if (p->starts)
        return *p->at && strchr(p->starts, *p->at);
    return isalpha((unsigned char)*p->at) || *p->at == '$';
}

static tld_status integer(tld_term *t, tld_parser *p)
{
    int64_t value = 0;
    TLD_TRY(tld_parser_number(&value, p));
    /* SageMath would reduce it, and a word file would take it for another element. */
    if (p->field && value >= tld_field_characteristic(p->field))
        return TLD_FAIL(p->err, TLD_ERROR_INPUT,
                        "the coefficient %" PRId64 " is outside the prime field%s", value,
                        tld_field_degree(p->field) > 1 ? "; use powers of a" : "");
    t->coefficient = p->field ? (tld_elem)value : 1;
    return TLD_OK;
}

static tld_status factor(tld_polynomial *f, tld_parser *p, int depth)
{
    tld_term t = {.coefficient = 1};
    if (!p->flat && depth < MAX_NESTING && tld_parser_accept(p, "(")) {
        TLD_TRY(sum(f, p, depth + 1));
        return tld_parser_accept(p, ")") ? power(f, p) : tld_parser_expected(p, ")");
    }
    bool symbol = at_symbol(p);
    TLD_TRY(symbol ? p->symbol(&t, p) : integer(&t, p));
    TLD_TRY(t.coefficient != 0 ? append(f, t, p) : TLD_OK);
    return symbol || !p->flat ? power(f, p) : TLD_OK;
}

/* A factor that starts with a symbol or a bracket needs no star. */
static tld_status product(tld_polynomial *f, tld_parser *p, int depth)
{
    for (bool first = true;; first = false) {
        bool symbol = at_symbol(p);
        if (p->flat && !first && !symbol)
            return tld_parser_expected(p, "a letter");
        tld_polynomial next = {0};
        tld_status status = factor(&next, p, depth);
        status = status == TLD_OK ? multiply(f, &next, p) : status;
        free(next.terms);
        if (status != TLD_OK || (p->flat && symbol) ||
            !(tld_parser_accept(p, "*") || at_symbol(p) || (!p->flat && *p->at == '(')))
            return status;
    }
}

static tld_status sum(tld_polynomial *f, tld_parser *p, int depth)
{
    tld_status status = TLD_OK;
    for (bool minus = tld_parser_accept(p, "-"), more = true; status == TLD_OK && more;) {
        tld_polynomial part = {0};
        tld_term sign = {.coefficient = minus && p->field ? tld_field_sub(p->field, 0, 1) : 1};
        status = append(&part, sign, p);
        if (status == TLD_OK)
            status = product(&part, p, depth);
        for (size_t i = 0; status == TLD_OK && i < part.count; i++)
            status = append(f, part.terms[i], p);
        free(part.terms);
        minus = status == TLD_OK && tld_parser_accept(p, "-");
        more = minus || (status == TLD_OK && tld_parser_accept(p, "+"));
    }
    tld_collect_terms(f, p->field);
    return status;
}

tld_status tld_parser_read(tld_polynomial *f, tld_parser *p)
{
    *f = (tld_polynomial){0};
    return sum(f, p, 0);
}
