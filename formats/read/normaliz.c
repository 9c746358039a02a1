/* Normaliz's input files. The new syntax has "amb_space D" and then "TYPE N" before each matrix;
 * the old has "N D" before it and the type after. Rows end with their homogenising entry. */
#include "formats/read/normaliz.h"

#include <ctype.h>

#define VECTORS "grading dehomogenization signs"
#define MATRICES                                                                                   \
    "polytope vertices cone integral_closure inequalities hyperplanes equations "                  \
    "inhom_inequalities inhom_equations"
#define OTHERS                                                                                     \
    "normalization congruences inhom_congruences lattice lattice_ideal rees_algebra strict_* "     \
    "excluded_faces cone_and_lattice saturation subspace offset"

bool tld_is_normaliz(const tld_reader *r)
{
    for (const tld_token *t = r->at; t->kind != TLD_TOKEN_END; t++)
        if (tld_token_is(t, "amb_space") ||
            (r->at->kind == TLD_TOKEN_NUMBER && t->first && t[1].first &&
             tld_token_is_any(t, MATRICES " " VECTORS " " OTHERS)))
            return true;
    return false;
}

/* The columns of a type, less the ambient dimension. */
static int extra_columns(const tld_token *type)
{
    return tld_token_is(type, "polytope") ? -1 : tld_token_is_any(type, "vertices inhom_*");
}

static tld_status add_signs(tld_normaliz *in, tld_reader *r, const tld_read_matrix *signs)
{
    for (size_t j = 0; j < in->ambient; j++) {
        int sign = signs ? fmpq_sgn(tld_read_entry(signs, 0, j)) : 1;
        TLD_TRY(tld_matrix_add_unit(in->inequalities, r, in->ambient + 1, j + 1, sign));
    }
    return TLD_OK;
}

/* A relation's constant, and a vertex's denominator, move to the front. */
static tld_status keep(tld_normaliz *in, tld_reader *r, const tld_token *type,
                       const tld_read_matrix *given)
{
    int extra = extra_columns(type);
    in->ambient = in->ambient || !given->rows ? in->ambient : given->columns - extra;
    if (given->rows > 0 && given->columns != in->ambient + extra)
        return TLD_REFUSE(r, type->line, "%s has %zu columns, but needs %zu", type->text,
                          given->columns, in->ambient + extra);
    if (tld_token_is_any(type, VECTORS) &&
        (given->rows != 1 || (in->grading->rows && !tld_token_is(type, "signs"))))
        return TLD_REFUSE(r, type->line, "%s must be one vector, given once", type->text);
    if (tld_token_is(type, "signs"))
        return add_signs(in, r, given);
    bool relation = tld_token_is_any(type, "inequalities hyperplanes equations inhom_*");
    tld_read_matrix *target = tld_token_is(type, "polytope")                        ? in->polytope
                              : tld_token_is(type, "vertices")                      ? in->vertices
                              : tld_token_is_any(type, VECTORS)                     ? in->grading
                              : tld_token_is_any(type, "equations inhom_equations") ? in->equations
                              : relation ? in->inequalities
                                         : in->cone;
    in->cone_word = target == in->cone ? type : in->cone_word;
    in->inhomogeneous |= extra > 0;
    for (size_t i = 0; i < given->rows; i++) {
        if (extra > 0)
            fmpq_set(tld_matrix_push(target), tld_read_entry(given, i, in->ambient));
        else if (relation)
            tld_matrix_push(target);
        for (size_t j = 0; j < given->columns - (extra > 0); j++)
            fmpq_set(tld_matrix_push(target), tld_read_entry(given, i, j));
        TLD_TRY(tld_matrix_end_row(target, r, given->lines[i]));
    }
    return TLD_OK;
}

/* [1, 2] or [[1, 2], [3, 4]] */
static tld_status take_formatted(tld_read_matrix *matrix, tld_reader *r, bool is_vector)
{
    r->at += !is_vector;
    while (tld_accept(r, "[")) {
        uint32_t line = r->at->line;
        while (!tld_accept(r, "]")) {
            TLD_TRY(tld_take_entry(matrix, r));
            r->at += tld_token_is_any(r->at, ", ;");
        }
        TLD_TRY(tld_matrix_end_row(matrix, r, line));
        if (is_vector)
            return TLD_OK;
        r->at += tld_token_is_any(r->at, ", ;");
    }
    return tld_accept(r, "]") ? TLD_OK : TLD_EXPECTED(r, "a row or a closing bracket");
}

/* 1:2 3:-1; */
static tld_status take_sparse(tld_read_matrix *matrix, tld_reader *r, size_t columns)
{
    TLD_TRY(tld_matrix_add_unit(matrix, r, columns, 0, 0));
    matrix->lines[matrix->rows - 1] = r->at->line;
    for (size_t place = 0; !tld_accept(r, ";"); r->at++) {
        TLD_TRY(tld_take_count(&place, r));
        if (place < 1 || place > columns || !tld_accept(r, ":"))
            return TLD_REFUSE(r, r->at->line,
                              "a sparse entry is PLACE:VALUE, with a place up to %zu", columns);
        TLD_TRY(tld_number(tld_read_entry(matrix, matrix->rows - 1, place - 1), r->at->text,
                           r->at->line, r->err));
    }
    return TLD_OK;
}

static tld_status take_matrix(tld_read_matrix **made, tld_reader *r, size_t columns, bool is_vector)
{
    tld_read_matrix *matrix = tld_matrix_new(r);
    bool transposed = !is_vector && tld_accept(r, "transpose");
    size_t rows = 1, place = 0;
    if (tld_token_is(r->at, "[")) {
        TLD_TRY(take_formatted(matrix, r, is_vector));
    } else if (columns == 0) {
        return TLD_EXPECTED(r, "a matrix in brackets, which amb_space auto needs,");
    } else if (is_vector && tld_accept(r, "unit_vector")) {
        TLD_TRY(tld_take_count(&place, r));
        if (place < 1 || place > columns)
            return TLD_REFUSE(r, r->at[-1].line, "there is no coordinate %zu", place);
        TLD_TRY(tld_matrix_add_unit(matrix, r, columns, place - 1, 1));
    } else if (!is_vector && tld_accept(r, "unit_matrix")) {
        for (; place < columns; place++)
            TLD_TRY(tld_matrix_add_unit(matrix, r, columns, place, 1));
    } else {
        TLD_TRY(is_vector ? TLD_OK : tld_take_count(&rows, r));
        bool sparse = !transposed && tld_accept(r, "sparse");
        for (size_t i = 0; sparse && i < rows; i++)
            TLD_TRY(take_sparse(matrix, r, columns));
        if (!sparse)
            TLD_TRY(
                tld_take_rows(matrix, r, transposed ? columns : rows, transposed ? rows : columns));
    }
    *made = transposed ? tld_matrix_transpose(r, matrix) : matrix;
    return TLD_OK;
}

/* A word with a capital is a goal, which only says what to compute. */
static tld_status read_item(tld_normaliz *in, tld_reader *r, bool is_new)
{
    const tld_token *type = r->at;
    tld_read_matrix *matrix = tld_matrix_new(r);
    size_t rows = 0, columns = 0;
    if (isupper((unsigned char)type->text[0]) && type[1].kind != TLD_TOKEN_NUMBER &&
        !tld_token_is(type + 1, "[")) {
        r->at++;
        return TLD_OK;
    }
    if (!is_new && type->kind == TLD_TOKEN_NUMBER) {
        TLD_TRY(tld_take_count(&rows, r));
        TLD_TRY(tld_take_count(&columns, r));
        TLD_TRY(tld_take_rows(matrix, r, rows, columns));
        type = r->at;
    }
    if (type->kind != TLD_TOKEN_WORD)
        return TLD_EXPECTED(r, "the type of a matrix");
    r->at++;
    bool sized = in->ambient > 0;
    if (sized && tld_token_is(type, "nonnegative"))
        return add_signs(in, r, NULL);
    if (sized && tld_token_is(type, "constraints"))
        return tld_take_constraints(in, r);
    if (sized && tld_token_is(type, "total_degree") && in->grading->rows == 0) {
        for (size_t j = 0; j < in->ambient; j++)
            fmpq_one(tld_matrix_push(in->grading));
        return tld_matrix_end_row(in->grading, r, type->line);
    }
    if (!tld_token_is_any(type, MATRICES " " VECTORS))
        return tld_refuse_keyword(r, type->line, type->text);
    if (is_new)
        TLD_TRY(take_matrix(&matrix, r, sized ? in->ambient + extra_columns(type) : 0,
                            tld_token_is_any(type, VECTORS)));
    return keep(in, r, type, matrix);
}

tld_status tld_read_normaliz(tld_reader *r)
{
    tld_normaliz in = {0};
    tld_read_matrix **all[] = {&in.polytope,     &in.vertices,  &in.cone,
                               &in.inequalities, &in.equations, &in.grading};
    for (size_t i = 0; i < sizeof all / sizeof all[0]; i++)
        *all[i] = tld_matrix_new(r);
    bool is_new = tld_accept(r, "amb_space");
    if (is_new && !tld_accept(r, "auto"))
        TLD_TRY(tld_take_count(&in.ambient, r));
    if (in.ambient > TLD_MAX_DIM + 1)
        return TLD_FAIL(r->err, TLD_ERROR_LIMIT, "amb_space %zu is past the limit of dimension %d",
                        in.ambient, TLD_MAX_DIM);
    while (r->at->kind != TLD_TOKEN_END)
        TLD_TRY(read_item(&in, r, is_new));
    return tld_add_normaliz(r, &in);
}
