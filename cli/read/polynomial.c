/* Polynomials as text: sums, products and powers of integers, the root a and the variables. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "cli/args/command.h"
#include "cli/read/read.h"

#define MAX_NESTING 16
/* The products of two terms in a whole text. */
#define MAX_PRODUCTS 4000000
#define MAX_EXPONENT (INT64_C(1) << 40)

typedef struct {
    int64_t exponent[TLD_MAX_DIM];
    tld_elem coefficient;
} term;

/* Its terms are sorted and distinct, and none is zero, once it has been collected. */
typedef struct {
    size_t count, capacity;
    term *terms;
} polynomial;

typedef struct {
    const char *at;
    const tld_field *field;
    int m;
    size_t products;
    tld_error *err;
} parser;

static void append(polynomial *f, term t)
{
    f->terms = cli_or_exit(tld_reserve(f->terms, &f->capacity, f->count + 1, sizeof t));
    f->terms[f->count++] = t;
}

static int by_exponent(const void *left, const void *right)
{
    const term *a = left, *b = right;
    for (int j = 0; j < TLD_MAX_DIM; j++)
        if (a->exponent[j] != b->exponent[j])
            return a->exponent[j] < b->exponent[j] ? -1 : 1;
    return 0;
}

static void collect(polynomial *f, const tld_field *field)
{
    size_t kept = 0;
    if (f->count > 1)
        qsort(f->terms, f->count, sizeof *f->terms, by_exponent);
    for (size_t i = 0; i < f->count;) {
        term sum = f->terms[i++];
        for (; i < f->count && by_exponent(&sum, &f->terms[i]) == 0; i++)
            sum.coefficient = tld_field_add(field, sum.coefficient, f->terms[i].coefficient);
        f->terms[kept] = sum;
        kept += sum.coefficient != 0;
    }
    f->count = kept;
}

/* f *= g, which may be f. */
static tld_status multiply(polynomial *f, const polynomial *g, parser *p)
{
    polynomial product = {0};
    bool fits = (p->products += f->count * g->count) <= MAX_PRODUCTS;
    for (size_t i = 0; fits && i < f->count * g->count; i++) {
        term t = f->terms[i / g->count];
        const term *other = &g->terms[i % g->count];
        t.coefficient = tld_field_mul(p->field, t.coefficient, other->coefficient);
        for (int j = 0; j < p->m; j++)
            fits &= llabs(t.exponent[j] += other->exponent[j]) <= MAX_EXPONENT;
        append(&product, t);
    }
    collect(&product, p->field);
    free(f->terms);
    *f = product;
    return fits ? TLD_OK
                : TLD_FAIL(p->err, TLD_ERROR_LIMIT,
                           "the polynomial is past the limit on its expansion");
}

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

static tld_status raise_to(polynomial *f, int64_t exponent, parser *p)
{
    if (exponent < 0 && f->count != 1)
        return TLD_FAIL(p->err, TLD_ERROR_INPUT,
                        "in the polynomial, only one non-zero term can have a negative power");
    for (int j = 0; exponent < 0 && j < p->m; j++)
        f->terms->exponent[j] = -f->terms->exponent[j];
    if (exponent < 0)
        f->terms->coefficient = tld_field_inv(p->field, f->terms->coefficient);
    polynomial square = *f;
    *f = (polynomial){0};
    append(f, (term){.coefficient = 1});
    tld_status status = TLD_OK;
    for (int64_t rest = llabs(exponent); status == TLD_OK && rest > 0; rest /= 2) {
        status = rest % 2 ? multiply(f, &square, p) : TLD_OK;
        status = status == TLD_OK && rest > 1 ? multiply(&square, &square, p) : status;
    }
    free(square.terms);
    return status;
}

static tld_status power(polynomial *f, parser *p)
{
    int64_t exponent = 1;
    if (!accept(p, "^") && !accept(p, "**"))
        return TLD_OK;
    const char *closer = accept(p, "(") ? ")" : accept(p, "{") ? "}" : "";
    bool negative = accept(p, "-");
    TLD_TRY(number(&exponent, p));
    return accept(p, closer) ? raise_to(f, negative ? -exponent : exponent, p)
                             : expected(p, closer);
}

/* x1, x_1, x_{1} or x[1]; or x, y and z. */
static tld_status variable(term *t, parser *p)
{
    int j = tolower((unsigned char)*p->at++) - 'x';
    size_t opener = *p->at == '_' ? 1 + (p->at[1] == '{') : *p->at == '[';
    if (j == 0 && isdigit((unsigned char)p->at[opener])) {
        bool bracketed = opener > 0 && p->at[opener - 1] != '_';
        j = p->at[opener] - '1';
        p->at += opener + 1;
        if (bracketed && !accept(p, "}") && !accept(p, "]"))
            return expected(p, "a closing bracket");
    }
    if (j < 0 || j >= p->m || isdigit((unsigned char)*p->at))
        return TLD_FAIL(p->err, TLD_ERROR_INPUT, "the polynomial may use only x1 to x%d", p->m);
    t->exponent[j] = 1;
    return TLD_OK;
}

static tld_status sum(polynomial *f, parser *p, int depth);

static tld_status factor(polynomial *f, parser *p, int depth)
{
    term t = {.coefficient = 1};
    int64_t integer = 0;
    if (depth < MAX_NESTING && accept(p, "(")) {
        TLD_TRY(sum(f, p, depth + 1));
        return accept(p, ")") ? power(f, p) : expected(p, ")");
    }
    if (*p->at && strchr("xyzXYZ", *p->at)) {
        TLD_TRY(variable(&t, p));
    } else if (tld_field_degree(p->field) > 1 && accept(p, "a")) {
        t.coefficient = tld_field_characteristic(p->field);
    } else {
        TLD_TRY(number(&integer, p));
        /* SageMath would reduce it, and a word file would take it for another element. */
        if (integer >= tld_field_characteristic(p->field))
            return TLD_FAIL(p->err, TLD_ERROR_INPUT,
                            "the coefficient %" PRId64 " is outside the prime field%s", integer,
                            tld_field_degree(p->field) > 1 ? "; use powers of a" : "");
        t.coefficient = (tld_elem)integer;
    }
    if (t.coefficient != 0)
        append(f, t);
    return power(f, p);
}

/* A factor that starts with a letter or a bracket needs no star. */
static tld_status product(polynomial *f, parser *p, int depth)
{
    tld_status status;
    do {
        polynomial next = {0};
        status = factor(&next, p, depth);
        status = status == TLD_OK ? multiply(f, &next, p) : status;
        free(next.terms);
    } while (status == TLD_OK && (accept(p, "*") || (*p->at && strchr("(axyzXYZ", *p->at))));
    return status;
}

static tld_status sum(polynomial *f, parser *p, int depth)
{
    tld_status status = TLD_OK;
    for (bool minus = accept(p, "-"), more = true; status == TLD_OK && more;) {
        polynomial part = {0};
        append(&part, (term){.coefficient = tld_field_sub(p->field, !minus, minus)});
        status = product(&part, p, depth);
        for (size_t i = 0; i < part.count; i++)
            append(f, part.terms[i]);
        free(part.terms);
        minus = status == TLD_OK && accept(p, "-");
        more = minus || (status == TLD_OK && accept(p, "+"));
    }
    collect(f, p->field);
    return status;
}

/* The terms and the monomials are in the same order. */
static tld_status write_message(tld_elem *message, const polynomial *f, const tld_code *code,
                                tld_error *err)
{
    const tld_points *monomials = tld_code_monomials(code);
    size_t placed = 0;
    for (size_t a = 0; a < monomials->count; a++) {
        bool next = placed < f->count &&
                    memcmp(monomials->coords + a * monomials->m, f->terms[placed].exponent,
                           monomials->m * sizeof(int64_t)) == 0;
        message[a] = next ? f->terms[placed++].coefficient : 0;
    }
    if (placed == f->count)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "a term of the polynomial is outside the %s",
                    tld_setting_monomials(tld_code_setting(code)) ? "set of monomials"
                                                                  : "polytope");
}

tld_status cli_read_polynomial(tld_elem *message, const char *text, const tld_code *code,
                               bool reduce, tld_error *err)
{
    const tld_domain *domain = tld_setting_domain(tld_code_setting(code));
    parser p = {.at = text, .field = tld_code_field(code), .m = domain->m, .err = err};
    polynomial f = {0};
    tld_status status = sum(&f, &p, 0);
    if (status == TLD_OK && *p.at)
        status = expected(&p, "+, - or *");
    for (size_t i = 0; reduce && i < f.count * p.m; i++) {
        int64_t *e = &f.terms[i / p.m].exponent[i % p.m];
        *e = tld_domain_reduce(domain, (int)(i % p.m), *e);
    }
    collect(&f, p.field);
    if (status == TLD_OK)
        status = write_message(message, &f, code, err);
    free(f.terms);
    return status;
}
