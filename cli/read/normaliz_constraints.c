/* Normaliz's constraints: rows such as "1 1 <= 2", or with `symbolic`, "x[1] + 2x[2] <= 2;". */
#include "cli/read/normaliz.h"

/* Adds a linear expression to the row, times the sign. */
static tld_status take_side(fmpq *row, fmpq *scratch, cli_reader *r, size_t variables, int sign)
{
    for (bool first = true;; first = false) {
        bool is_signed =
            cli_is_any(r->at, "+ -") ||
            (r->at->kind == CLI_NUMBER && (r->at->text[0] == '+' || r->at->text[0] == '-'));
        if (!first && !is_signed)
            return TLD_OK;
        int own = cli_accept(r, "-") ? -sign : sign;
        size_t variable = 0;
        cli_accept(r, "+");
        bool counted = r->at->kind == CLI_NUMBER;
        fmpq_one(scratch);
        TLD_TRY(counted ? cli_number(scratch, r->at->text, r->at->line, r->err) : TLD_OK);
        r->at += counted;
        if (!counted || cli_accept(r, "*") || cli_is(r->at, "x")) {
            if (!cli_accept(r, "x") || !cli_accept(r, "["))
                return CLI_EXPECTED(r, "a term such as 2x[1]");
            TLD_TRY(cli_take_count(&variable, r));
            if (variable < 1 || variable > variables || !cli_accept(r, "]"))
                return CLI_REFUSE(r, r->at->line, "the variables are x[1] to x[%zu]", variables);
        }
        fmpq_mul_si(scratch, scratch, own);
        fmpq_add(row + variable, row + variable, scratch);
    }
}

/* Reads the left side less the right, as one row of a new matrix. */
static tld_status take_difference(cli_matrix *row, const cli_token **relation, cli_reader *r,
                                  size_t variables, bool symbolic)
{
    fmpq *scratch = cli_matrix_push(cli_matrix_new(r));
    cli_matrix_push(row);
    for (size_t j = 0; j < variables; j++) {
        if (symbolic)
            cli_matrix_push(row);
        else
            TLD_TRY(cli_take_entry(row, r));
    }
    TLD_TRY(cli_matrix_end_row(row, r, r->at->line));
    TLD_TRY(symbolic ? take_side(row->entries, scratch, r, variables, 1) : TLD_OK);
    if (cli_is(r->at, "~"))
        return CLI_REFUSE(r, r->at->line, "a congruence changes the lattice, and is not read");
    if (!cli_is_any(r->at, "<= >= = < >"))
        return CLI_EXPECTED(r, "a relation such as <=");
    *relation = r->at++;
    if (symbolic) {
        TLD_TRY(take_side(row->entries, scratch, r, variables, -1));
        return cli_accept(r, ";") ? TLD_OK : CLI_EXPECTED(r, "a semicolon");
    }
    if (r->at->kind != CLI_NUMBER)
        return CLI_EXPECTED(r, "a number");
    TLD_TRY(cli_number(scratch, r->at->text, r->at->line, r->err));
    fmpq_neg(row->entries, scratch);
    r->at++;
    return TLD_OK;
}

/* Between integers, a strict inequality leaves a gap of 1. */
tld_status cli_take_constraints(cli_normaliz *in, cli_reader *r)
{
    size_t count = 0;
    TLD_TRY(cli_take_count(&count, r));
    bool symbolic = cli_accept(r, "symbolic");
    in->inhomogeneous = true;
    while (count-- > 0) {
        cli_matrix *row = cli_matrix_new(r);
        const cli_token *relation = r->at;
        TLD_TRY(take_difference(row, &relation, r, in->ambient, symbolic));
        bool strict = cli_is_any(relation, "< >");
        for (size_t j = 0; j < row->columns; j++) {
            if (strict && !fmpz_is_one(&row->entries[j].den))
                return CLI_REFUSE(r, relation->line, "a strict inequality needs integers");
            fmpq_mul_si(row->entries + j, row->entries + j, relation->text[0] == '<' ? -1 : 1);
        }
        fmpq_sub_si(row->entries, row->entries, strict);
        TLD_TRY(cli_matrix_add_row(cli_is(relation, "=") ? in->equations : in->inequalities, r, row,
                                   0));
    }
    return TLD_OK;
}
