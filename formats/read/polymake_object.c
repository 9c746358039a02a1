#include <stdlib.h>
#include <string.h>

#include "formats/read/polymake.h"

enum {
    POINTS,
    VERTICES,
    LATTICE_POINTS,
    INEQUALITIES,
    EQUATIONS,
    FACETS,
    AFFINE_HULL,
    INPUT_LINEALITY,
    LINEALITY_SPACE,
};

static const char *const names[TLD_POLYMAKE_PROPERTIES] = {
    "POINTS", "VERTICES",    "LATTICE_POINTS",  "INEQUALITIES",   "EQUATIONS",
    "FACETS", "AFFINE_HULL", "INPUT_LINEALITY", "LINEALITY_SPACE"};

/* The most columns of a sparse row, which takes no room in the file. */
#define MAX_SPARSE 64

static int number_of(const char *name)
{
    int i = 0;
    name = strcmp(name, "LINEAR_SPAN") == 0 ? names[AFFINE_HULL] : name;
    while (i < TLD_POLYMAKE_PROPERTIES && strcmp(name, names[i]) != 0)
        i++;
    return i;
}

bool tld_polymake_defines(const char *name)
{
    return number_of(name) < TLD_POLYMAKE_PROPERTIES;
}

static bool only_describes(const char *name)
{
    static const char *const parts[] = {"_IN_", "_THRU_", "_SIZES",    "_LABELS",
                                        "_DIM", "_WIDTH", "_LATTICE_", "_VOLUMES"};
    bool describes = strncmp(name, "N_", 2) == 0 || !tld_changes_meaning(name, strlen(name));
    for (size_t i = 0; i < sizeof parts / sizeof parts[0]; i++)
        describes |= strstr(name, parts[i]) != NULL;
    return describes || strcmp(name, "VERTEX_NORMALS") == 0;
}

tld_status tld_polymake_property(tld_read_matrix **matrix, tld_polymake *object, tld_reader *r,
                                 const char *name, uint32_t line)
{
    *matrix = NULL;
    if (!tld_polymake_defines(name))
        return only_describes(name) ? TLD_OK : tld_refuse_keyword(r, line, name);
    tld_read_matrix **own = &object->matrices[number_of(name)];
    if (*own)
        return TLD_REFUSE(r, line, "%s is given twice; a file gives one polytope", name);
    *matrix = *own = tld_matrix_new(r);
    return TLD_OK;
}

tld_status tld_polymake_check_type(const tld_reader *r, const char *type)
{
    const char *kind = strstr(type, "Polytope");
    if (kind && kind < type + strcspn(type, "<"))
        return TLD_OK;
    return TLD_REFUSE(r, 0, "the object is a %.60s, not a Polytope", type);
}

static bool read_place(size_t *place, const char *text, size_t limit)
{
    *place = strtoul(text, NULL, 10);
    return *text && !text[strspn(text, "0123456789")] && *place < limit;
}

tld_status tld_polymake_sparse_row(tld_read_matrix *matrix, tld_reader *r, const char *length,
                                   uint32_t line)
{
    size_t columns = matrix->columns;
    if ((length && !read_place(&columns, length, MAX_SPARSE)) || columns == 0)
        return TLD_REFUSE(r, line, "a sparse row needs its length, which is at most %d",
                          TLD_MAX_DIM + 1);
    for (size_t j = 0; j < columns; j++)
        tld_matrix_push(matrix);
    return tld_matrix_end_row(matrix, r, line);
}

tld_status tld_polymake_set(tld_read_matrix *matrix, const tld_reader *r, const char *place,
                            const char *value, uint32_t line)
{
    size_t column = 0;
    if (matrix->rows == 0 || !read_place(&column, place, matrix->columns))
        return TLD_REFUSE(r, line, "'%.20s' is no place in a sparse row", place);
    return tld_number(tld_read_entry(matrix, matrix->rows - 1, column), value, line, r->err);
}

/* polymake trusts that the two descriptions agree, but a file that was edited may not. */
static tld_status check_agreement(tld_reader *r)
{
    tld_polytope *hulls[2] = {NULL, NULL};
    tld_member *last = &r->family->members[r->family->count - 1];
    tld_status status = tld_polytope_from_points(&hulls[0], &last[-1].points, r->err);
    if (status == TLD_OK)
        status = tld_polytope_from_points(&hulls[1], &last->points, r->err);
    if (status == TLD_OK) {
        const tld_points *a = tld_polytope_vertices(hulls[0]), *b = tld_polytope_vertices(hulls[1]);
        if (a->m != b->m || a->count != b->count ||
            memcmp(a->coords, b->coords, a->count * a->m * sizeof(int64_t)) != 0)
            status = TLD_REFUSE(r, 0, "the points and the INEQUALITIES give different polytopes");
    }
    tld_polytope_free(hulls[0]);
    tld_polytope_free(hulls[1]);
    tld_points_clear(&last->points);
    r->family->count--;
    return status;
}

tld_status tld_add_polymake(tld_reader *r, const tld_polymake *object)
{
    tld_read_matrix *const *m = object->matrices;
    for (int i = INPUT_LINEALITY; i <= LINEALITY_SPACE; i++)
        if (tld_has_rows(m[i]))
            return TLD_REFUSE(r, m[i]->lines[0], "with %s the polyhedron is unbounded", names[i]);
    bool given = m[INEQUALITIES] || m[EQUATIONS];
    const tld_read_matrix *points = m[POINTS] ? m[POINTS] : m[VERTICES];
    if (!points && !given && !m[FACETS])
        points = m[LATTICE_POINTS];
    if (!points && !given && !m[FACETS])
        return TLD_REFUSE(r, 0, "there is none of POINTS, VERTICES, INEQUALITIES and FACETS");
    TLD_TRY(points ? tld_add_points(r, points, true) : TLD_OK);
    if (points && !given)
        return TLD_OK;
    TLD_TRY(tld_add_system(r, m[INEQUALITIES] ? m[INEQUALITIES] : m[FACETS],
                           m[EQUATIONS] ? m[EQUATIONS] : m[AFFINE_HULL]));
    return points ? check_agreement(r) : TLD_OK;
}
