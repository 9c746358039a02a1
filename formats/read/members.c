/* From matrices to lattice points. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "formats/read/reader.h"

/* Its points are empty. */
static tld_points *add_member(tld_reader *r, bool is_set)
{
    tld_family *family = r->family;
    family->members = tld_or_escape(r, tld_reserve(family->members, &family->capacity,
                                                   family->count + 1, sizeof *family->members));
    family->members[family->count] = (tld_member){.is_set = is_set};
    return &family->members[family->count++].points;
}

static tld_status check_width(const tld_reader *r, size_t columns, size_t extra)
{
    if (columns <= extra)
        return TLD_REFUSE(r, 0, "the rows have no coordinates");
    return columns - extra <= TLD_MAX_DIM
               ? TLD_OK
               : TLD_FAIL(r->err, TLD_ERROR_LIMIT,
                          "dimension %zu is past the limit of %d; each point needs a row "
                          "of its own, as in \"0;1;2\"",
                          columns - extra, TLD_MAX_DIM);
}

/* x is scratch. */
static tld_status read_point(int64_t *point, fmpq_t x, tld_reader *r, const tld_read_matrix *points,
                             size_t i, bool homogeneous)
{
    const fmpz limit = TLD_MAX_COORDINATE;
    const fmpq *row = tld_read_entry(points, i, 0);
    if (homogeneous && fmpz_sgn(&row->num) <= 0)
        return TLD_REFUSE(r, points->lines[i], "%s",
                          fmpz_is_zero(&row->num) ? "this is a ray, so the polyhedron is unbounded"
                                                  : "the homogenising entry is negative");
    for (size_t j = homogeneous; j < points->columns; j++) {
        if (homogeneous)
            fmpq_div(x, row + j, row);
        else
            fmpq_set(x, row + j);
        if (!fmpz_is_one(fmpq_denref(x)))
            return TLD_REFUSE(r, points->lines[i], "a vertex is not integral");
        if (fmpz_cmpabs(fmpq_numref(x), &limit) > 0)
            return TLD_REFUSE(r, points->lines[i], "a coordinate is past the limit of 2^31");
        *point++ = fmpz_get_si(fmpq_numref(x));
    }
    return TLD_OK;
}

tld_status tld_add_points(tld_reader *r, const tld_read_matrix *points, bool homogeneous)
{
    if (!tld_has_rows(points))
        return TLD_REFUSE(r, 0, "the polytope has no points");
    TLD_TRY(check_width(r, points->columns, homogeneous));
    tld_points *out = add_member(r, true);
    TLD_TRY(tld_points_init(out, (int)points->columns - homogeneous, points->rows, r->err));
    fmpq *scratch = tld_matrix_push(tld_matrix_new(r));
    for (size_t i = 0; i < points->rows; i++)
        TLD_TRY(read_point(out->coords + i * out->m, scratch, r, points, i, homogeneous));
    return TLD_OK;
}

/* The library's rows are integers (b, a) with a.x <= b. */
static void write_row(fmpz *target, const fmpq *row, slong columns, int sign)
{
    fmpz_t scale;
    fmpz_init_set_ui(scale, 1);
    for (slong j = 0; j < columns; j++)
        fmpz_lcm(scale, scale, &row[j].den);
    for (slong j = 0; j < columns; j++) {
        fmpz_divexact(target + j, scale, &row[j].den);
        fmpz_mul(target + j, target + j, &row[j].num);
        fmpz_mul_si(target + j, target + j, j ? -sign : sign);
    }
    fmpz_clear(scale);
}

tld_status tld_add_system(tld_reader *r, const tld_read_matrix *inequalities,
                          const tld_read_matrix *equations)
{
    slong plain = tld_has_rows(inequalities) ? (slong)inequalities->rows : 0;
    slong both = tld_has_rows(equations) ? (slong)equations->rows : 0;
    if (plain + both == 0)
        return TLD_REFUSE(r, 0, "there are no points and no inequalities");
    size_t columns = (plain ? inequalities : equations)->columns;
    if (both && equations->columns != columns)
        return TLD_REFUSE(r, equations->lines[0],
                          "the equations and the inequalities differ in length");
    TLD_TRY(check_width(r, columns, 1));
    tld_points *vertices = add_member(r, false);
    fmpz_mat_t rows;
    fmpz_mat_init(rows, plain + 2 * both, (slong)columns);
    for (slong i = 0; i < plain + 2 * both; i++)
        write_row(fmpz_mat_entry(rows, i, 0),
                  i < plain ? tld_read_entry(inequalities, i, 0)
                            : tld_read_entry(equations, (i - plain) / 2, 0),
                  (slong)columns, i >= plain && (i - plain) % 2 ? -1 : 1);
    tld_status status = tld_inequalities_vertices(vertices, rows, r->err);
    fmpz_mat_clear(rows);
    return status;
}

tld_status tld_add_bare(tld_reader *r, const tld_read_matrix *matrix)
{
    bool ones = !r->format && matrix->rows > 1 && matrix->columns > 1;
    for (size_t i = 0; ones && i < matrix->rows; i++)
        ones = fmpq_is_one(tld_read_entry(matrix, i, 0));
    if (ones)
        TLD_NOTICE("the first column is all ones, and is read as a coordinate; if it is only "
                   "homogenising, --polytope-format polymake drops it");
    if (!r->format && r->remark[0])
        TLD_NOTICE("a comment says '%s', but the rows are read as points", r->remark);
    if (r->format && strcmp(r->format, "columns") == 0)
        matrix = tld_matrix_transpose(r, matrix);
    return tld_add_points(r, matrix, r->format && strcmp(r->format, "polymake") == 0);
}

static bool is_blank_row(const tld_token *line)
{
    const tld_token *t = line;
    while (tld_token_is_any(t, ", ;") && (t == line || !t->first))
        t++;
    return t > line && t->first;
}

/* Blocks are parted by empty lines or rows, or by semicolons at the ends of lines. What follows
 * every line parts nothing. */
static bool has_blocks(const tld_token *first, const tld_token *end)
{
    bool gap = false, no_gap = false, semicolon = false, no_semicolon = false;
    const tld_token *before = first; /* the start of the line before */
    for (const tld_token *t = first + 1; t < end; t++) {
        if (!t->first)
            continue;
        if (!is_blank_row(t)) {
            bool is_parted = t->line > t[-1].line + 1 || is_blank_row(before);
            gap |= is_parted;
            no_gap |= !is_parted;
            semicolon |= tld_token_is(t - 1, ";");
            no_semicolon |= !tld_token_is(t - 1, ";");
        }
        before = t;
    }
    return (gap && no_gap) || (semicolon && no_semicolon);
}

tld_status tld_check_merging(const tld_reader *r, const tld_token *first, bool several)
{
    bool has_lines = first < r->at && first->line < r->at[-1].line;
    if (r->format || !has_lines || !(several || has_blocks(first, r->at)))
        return TLD_OK;
    const char *part = several ? "line" : "block of lines", *format = several ? "list" : "blocks";
    if (r->takes_lists)
        return TLD_REFUSE(
            r, 0,
            "the file can be read in more than one way; give --polytope-format %s if each %s "
            "is a code, or rows if all are one",
            format, part);
    TLD_NOTICE("all lines are read as one polytope; if each %s is one, give --polytope-format %s "
               "to sweep or rank",
               part, format);
    return TLD_OK;
}
