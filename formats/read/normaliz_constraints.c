/* Normaliz's constraints: rows such as "1 1 <= 2", or with `symbolic`, "x[1] + 2x[2] <= 2;". */
#include "formats/read/normaliz.h"

/* Adds a linear expression to the row, times the sign. */
static tld_status take_side(fmpq *row, fmpq *scratch, tld_reader *r, size_t variables, int sign)
{
    for (bool first = true;; first = false) {
        bool is_signed =
            tld_token_is_any(r->at, "+ -") ||
            (r->at->kind == TLD_TOKEN_NUMBER && (r->at->text[0] == '+' || r->at->text[0] == '-'));
        if (!first && !is_signed)
            return TLD_OK;
        int own = tld_accept(r, "-") ? -sign : sign;
        size_t variable = 0;
        tld_accept(r, "+");
        bool counted = r->at->kind == TLD_TOKEN_NUMBER;
        fmpq_one(scratch);
        TLD_TRY(counted ? tld_number(scratch, r->at->text, r->at->line, r->err) : TLD_OK);
        r->at += counted;
        if (!counted || tld_accept(r, "*") || tld_token_is(r->at, "x")) {
            if (!tld_accept(r, "x") || !tld_accept(r, "["))
                return TLD_EXPECTED(r, "a term such as 2x[1]");
            TLD_TRY(tld_take_count(&variable, r));
            if (variable < 1 || variable > variables || !tld_accept(r, "]"))
                return TLD_REFUSE(r, r->at->line, "the variables are x[1] to x[%zu]", variables);
        }
        fmpq_mul_si(scratch, scratch, own);
        fmpq_add(row + variable, row + variable, scratch);
    }
}

/* Reads the left side less the right, as one row of a new matrix. */
static tld_status take_difference(tld_read_matrix *row, const tld_token **relation, tld_reader *r,
                                  size_t variables, bool symbolic)
{
    fmpq *scratch = tld_matrix_push(tld_matrix_new(r));
    tld_matrix_push(row);
    for (size_t j = 0; j < variables; j++) {
        if (symbolic)
            tld_matrix_push(row);
        else
            TLD_TRY(tld_take_entry(row, r));
    }
    TLD_TRY(tld_matrix_end_row(row, r, r->at->line));
    TLD_TRY(symbolic ? take_side(row->entries, scratch, r, variables, 1) : TLD_OK);
    if (tld_token_is(r->at, "~"))
        return TLD_REFUSE(r, r->at->line, "a congruence changes the lattice, and is not read");
    if (!tld_token_is_any(r->at, "<= >= = < >"))
        return TLD_EXPECTED(r, "a relation such as <=");
    *relation = r->at++;
    if (symbolic) {
        TLD_TRY(take_side(row->entries, scratch, r, variables, -1));
        return tld_accept(r, ";") ? TLD_OK : TLD_EXPECTED(r, "a semicolon");
    }
    if (r->at->kind != TLD_TOKEN_NUMBER)
        return TLD_EXPECTED(r, "a number");
    TLD_TRY(tld_number(scratch, r->at->text, r->at->line, r->err));
    fmpq_neg(row->entries, scratch);
    r->at++;
    return TLD_OK;
}

/* Between integers, a strict inequality leaves a gap of 1. */
tld_status tld_take_constraints(tld_normaliz *in, tld_reader *r)
{
    size_t count = 0;
    TLD_TRY(tld_take_count(&count, r));
    bool symbolic = tld_accept(r, "symbolic");
    in->inhomogeneous = true;
    while (count-- > 0) {
        tld_read_matrix *row = tld_matrix_new(r);
        const tld_token *relation = r->at;
        TLD_TRY(take_difference(row, &relation, r, in->ambient, symbolic));
        bool strict = tld_token_is_any(relation, "< >");
        for (size_t j = 0; j < row->columns; j++) {
            if (strict && !fmpz_is_one(&row->entries[j].den))
                return TLD_REFUSE(r, relation->line, "a strict inequality needs integers");
            fmpq_mul_si(row->entries + j, row->entries + j, relation->text[0] == '<' ? -1 : 1);
        }
        fmpq_sub_si(row->entries, row->entries, strict);
        TLD_TRY(tld_matrix_add_row(tld_token_is(relation, "=") ? in->equations : in->inequalities,
                                   r, row, 0));
    }
    return TLD_OK;
}
