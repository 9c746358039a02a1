/* A message as a polynomial in the variables and the root a. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/text.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "decode/code/code.h"
#include "decode/field/parser.h"

/* The root a; x1, x_1, x_{1} or x[1]; or x, y and z. */
static tld_status symbol(tld_term *t, tld_parser *p)
{
    int m = ((const tld_domain *)p->context)->m;
    if (tld_parser_accept(p, "a")) {
        t->coefficient = tld_field_characteristic(p->field);
        return TLD_OK;
    }
    int j = tolower((unsigned char)*p->at++) - 'x';
    size_t opener = *p->at == '_' ? 1 + (p->at[1] == '{') : *p->at == '[';
    if (j == 0 && isdigit((unsigned char)p->at[opener])) {
        bool bracketed = opener > 0 && p->at[opener - 1] != '_';
        j = p->at[opener] - '1';
        p->at += opener + 1;
        if (bracketed && !tld_parser_accept(p, "}") && !tld_parser_accept(p, "]"))
            return tld_parser_expected(p, "a closing bracket");
    }
    if (j < 0 || j >= m || isdigit((unsigned char)*p->at))
        return TLD_FAIL(p->err, TLD_ERROR_INPUT, "the polynomial may use only x1 to x%d", m);
    t->exponent[j] = 1;
    return TLD_OK;
}

/* The terms and the monomials are in the same order. With no message, this only checks. */
static tld_status place_terms(tld_elem *message, const tld_polynomial *f, const tld_code *code,
                              tld_error *err)
{
    const tld_points *monomials = tld_code_monomials(code);
    size_t placed = 0;
    for (size_t a = 0; a < monomials->count; a++) {
        bool next = placed < f->count &&
                    memcmp(monomials->coords + a * monomials->m, f->terms[placed].exponent,
                           monomials->m * sizeof(int64_t)) == 0;
        if (message)
            message[a] = next ? f->terms[placed].coefficient : 0;
        placed += next;
    }
    if (placed == f->count)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT, "a term of the polynomial is outside the %s",
                    tld_setting_monomials(tld_code_setting(code)) ? "set of monomials"
                                                                  : "polytope");
}

tld_status tld_message_of_terms(tld_elem *message, const tld_code *code, const tld_term *terms,
                                size_t count, bool reduce, tld_error *err)
{
    const tld_domain *domain = tld_setting_domain(tld_code_setting(code));
    for (size_t i = 0; i < count; i++)
        TLD_TRY(tld_check_elements(&terms[i].coefficient, 1, domain->q, err));
    tld_polynomial f = {count, count, tld_allocate(count, sizeof *terms)};
    if (!f.terms)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < count; i++) {
        f.terms[i].coefficient = terms[i].coefficient;
        for (int j = 0; j < domain->m; j++)
            f.terms[i].exponent[j] =
                reduce ? tld_domain_reduce(domain, j, terms[i].exponent[j]) : terms[i].exponent[j];
    }
    tld_collect_terms(&f, tld_code_field(code));
    tld_status status = place_terms(NULL, &f, code, err);
    if (status == TLD_OK)
        status = place_terms(message, &f, code, err);
    free(f.terms);
    return status;
}

tld_status tld_message_parse(tld_elem *message, const tld_code *code, const char *text, bool reduce,
                             tld_error *err)
{
    const tld_field *field = tld_code_field(code);
    tld_parser p = {.at = text,
                    .field = field,
                    .starts = tld_field_degree(field) > 1 ? "axyzXYZ" : "xyzXYZ",
                    .symbol = symbol,
                    .context = tld_setting_domain(tld_code_setting(code)),
                    .err = err};
    tld_polynomial f;
    tld_status status = tld_parser_read(&f, &p);
    if (status == TLD_OK && *p.at)
        status = tld_parser_expected(&p, "+, - or *");
    if (status == TLD_OK)
        status = tld_message_of_terms(message, code, f.terms, f.count, reduce, err);
    free(f.terms);
    return status;
}
