/* A message as a polynomial in the variables and the root a. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "cli/read/polynomial.h"
#include "cli/read/read.h"

/* The root a; x1, x_1, x_{1} or x[1]; or x, y and z. */
static tld_status symbol(cli_term *t, cli_parser *p)
{
    int m = ((const tld_domain *)p->context)->m;
    if (cli_parser_accept(p, "a")) {
        t->coefficient = tld_field_characteristic(p->field);
        return TLD_OK;
    }
    int j = tolower((unsigned char)*p->at++) - 'x';
    size_t opener = *p->at == '_' ? 1 + (p->at[1] == '{') : *p->at == '[';
    if (j == 0 && isdigit((unsigned char)p->at[opener])) {
        bool bracketed = opener > 0 && p->at[opener - 1] != '_';
        j = p->at[opener] - '1';
        p->at += opener + 1;
        if (bracketed && !cli_parser_accept(p, "}") && !cli_parser_accept(p, "]"))
            return cli_parser_expected(p, "a closing bracket");
    }
    if (j < 0 || j >= m || isdigit((unsigned char)*p->at))
        return TLD_FAIL(p->err, TLD_ERROR_INPUT, "the polynomial may use only x1 to x%d", m);
    t->exponent[j] = 1;
    return TLD_OK;
}

/* The terms and the monomials are in the same order. */
static tld_status write_message(tld_elem *message, const cli_polynomial *f, const tld_code *code,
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
    const tld_field *field = tld_code_field(code);
    cli_parser p = {.at = text,
                    .field = field,
                    .starts = tld_field_degree(field) > 1 ? "axyzXYZ" : "xyzXYZ",
                    .symbol = symbol,
                    .context = domain,
                    .err = err};
    cli_polynomial f;
    tld_status status = cli_parse_polynomial(&f, &p);
    if (status == TLD_OK && *p.at)
        status = cli_parser_expected(&p, "+, - or *");
    for (size_t i = 0; reduce && i < f.count; i++)
        for (int j = 0; j < domain->m; j++)
            f.terms[i].exponent[j] = tld_domain_reduce(domain, j, f.terms[i].exponent[j]);
    cli_collect_terms(&f, p.field);
    if (status == TLD_OK)
        status = write_message(message, &f, code, err);
    free(f.terms);
    return status;
}
