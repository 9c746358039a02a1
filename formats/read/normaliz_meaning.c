/* The polytope that Normaliz's input stands for. That of a graded cone is its section at degree 1,
 * with one coordinate left out whose weight is 1 or -1, so that the lattice stays the same. */
#include "formats/read/normaliz.h"

static tld_status find_unit_weight(size_t *dropped, tld_reader *r, const tld_read_matrix *grading)
{
    bool integral = true, found = false;
    for (size_t j = 0; j < grading->columns; j++) {
        const fmpq *weight = tld_read_entry(grading, 0, j);
        integral &= fmpz_is_one(&weight->den);
        found |= fmpz_is_pm1(&weight->num);
        *dropped = fmpz_is_pm1(&weight->num) ? j : *dropped;
    }
    return integral && found
               ? TLD_OK
               : TLD_REFUSE(r, grading->lines[0],
                            "the grading is read only as integers, one of them 1 or -1");
}

static tld_status section_of_generators(tld_reader *r, const tld_normaliz *in)
{
    size_t dropped = 0;
    tld_read_matrix *points = tld_matrix_new(r);
    TLD_TRY(find_unit_weight(&dropped, r, in->grading));
    for (size_t i = 0; i < in->cone->rows; i++) {
        fmpq *degree = tld_matrix_push(points);
        for (size_t j = 0; j < in->ambient; j++)
            fmpq_addmul(degree, tld_read_entry(in->cone, i, j), tld_read_entry(in->grading, 0, j));
        for (size_t j = 0; j < in->ambient; j++)
            if (j != dropped)
                fmpq_set(tld_matrix_push(points), tld_read_entry(in->cone, i, j));
        TLD_TRY(tld_matrix_end_row(points, r, in->cone->lines[i]));
    }
    tld_status status = tld_add_points(r, points, true);
    if (status == TLD_ERROR_INPUT && r->err)
        tld_complain(r, 0, "%.300s, where the %s meets degree 1 of its grading", r->err->message,
                     in->cone_word->text);
    return status;
}

/* With weight w = 1 or -1, the coordinate that is dropped is w (1 - the degree of the others). */
static tld_read_matrix *substitute(tld_reader *r, const tld_read_matrix *rows,
                                   const tld_read_matrix *grading, size_t dropped)
{
    tld_read_matrix *section = tld_matrix_new(r);
    fmpq *factor = tld_matrix_push(tld_matrix_new(r));
    for (size_t i = 0; i < rows->rows; i++) {
        fmpq_mul(factor, tld_read_entry(rows, i, dropped + 1), tld_read_entry(grading, 0, dropped));
        fmpq_set(tld_matrix_push(section), factor);
        for (size_t j = 0; j < grading->columns; j++) {
            if (j == dropped)
                continue;
            fmpq *entry = tld_matrix_push(section);
            fmpq_set(entry, tld_read_entry(rows, i, j + 1));
            fmpq_submul(entry, factor, tld_read_entry(grading, 0, j));
        }
        tld_matrix_end_row(section, r, rows->lines[i]);
    }
    return section;
}

/* Without inequalities, Normaliz takes the positive orthant. */
static tld_status from_relations(tld_reader *r, tld_normaliz *in)
{
    size_t dropped = 0;
    for (size_t j = 0, signs = in->inequalities->rows ? 0 : in->ambient; j < signs; j++)
        TLD_TRY(tld_matrix_add_unit(in->inequalities, r, in->ambient + 1, j + 1, 1));
    if (in->inhomogeneous)
        return tld_add_system(r, in->inequalities, in->equations);
    if (in->grading->rows == 0)
        return TLD_REFUSE(r, 0,
                          "homogeneous inequalities and equations give an unbounded cone; add "
                          "a grading, or use inhom_inequalities");
    TLD_TRY(find_unit_weight(&dropped, r, in->grading));
    return tld_add_system(r, substitute(r, in->inequalities, in->grading, dropped),
                          substitute(r, in->equations, in->grading, dropped));
}

tld_status tld_add_normaliz(tld_reader *r, tld_normaliz *in)
{
    bool related = in->inequalities->rows + in->equations->rows > 0, graded = in->grading->rows > 0;
    if (in->cone->rows > 0 && related)
        return TLD_REFUSE(r, in->cone_word->line,
                          "the intersection of a %s with constraints is not read; give the "
                          "constraints of both, or the vertices",
                          in->cone_word->text);
    if (in->cone->rows > 0 && in->inhomogeneous)
        return TLD_REFUSE(r, in->cone_word->line,
                          "here %s gives rays, so the polyhedron is unbounded",
                          in->cone_word->text);
    if (related + (in->polytope->rows > 0) + (in->vertices->rows > 0) + (in->cone->rows > 0) > 1)
        return TLD_REFUSE(r, 0,
                          "give one of polytope, vertices and cone, or else constraints such "
                          "as inequalities and nonnegative, but no two of these");
    if (in->polytope->rows > 0)
        return graded ? tld_refuse_keyword(r, in->grading->lines[0], "grading")
                      : tld_add_points(r, in->polytope, false);
    if (in->vertices->rows > 0)
        return tld_add_points(r, in->vertices, true);
    if (in->cone->rows == 0)
        return related || graded ? from_relations(r, in)
                                 : TLD_REFUSE(r, 0, "the polytope has no points");
    return graded ? section_of_generators(r, in)
                  : TLD_REFUSE(r, in->cone_word->line, "%s is unbounded without a grading",
                               in->cone_word->text);
}
