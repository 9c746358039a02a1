/* Normaliz's input files. The new syntax has "amb_space D" and then "TYPE N" before each matrix;
 * the old has "N D" before it and the type after. Rows end with their homogenising entry. */
#include <ctype.h>

#include "cli/read/matrix.h"

typedef enum {
    POLYTOPE,
    VERTICES,
    INEQUALITIES,
    EQUATIONS,
    INHOM_INEQUALITIES,
    INHOM_EQUATIONS,
    TYPES
} type;

static const char *const names[] = {"polytope",  "vertices",           "inequalities",
                                    "equations", "inhom_inequalities", "inhom_equations"};
/* The columns of each type, less the ambient dimension. */
static const int extra_columns[] = {-1, 1, 0, 0, 1, 1};

typedef struct {
    const cli_cells *cells;
    size_t at, ambient; /* 0 is automatic */
    cli_matrix matrices[TYPES];
    bool nonnegative, graded;
} input;

static type type_at(const cli_cells *cells, size_t at)
{
    type t = POLYTOPE;
    while (t < TYPES && !cli_cell_is(cells, at, names[t]))
        t++;
    return t;
}

bool cli_is_normaliz(const cli_cells *cells)
{
    for (size_t at = 0; at < cells->count; at++)
        if (cli_cell_is(cells, at, "amb_space") ||
            (cli_is_number(cells->cells[0].text) && type_at(cells, at) < TYPES))
            return true;
    return false;
}

static tld_status unsupported(const input *in, tld_error *err)
{
    const cli_cell *cell = &in->cells->cells[FLINT_MIN(in->at, in->cells->count - 1)];
    return TLD_FAIL(
        err, TLD_ERROR_INPUT,
        "line %u: cannot read '%.40s' here; of Normaliz's types, give polytope, vertices or "
        "inhom_inequalities, once each",
        cell->line, cell->text);
}

static tld_status keep(input *in, type t, cli_matrix matrix, tld_error *err)
{
    if (t == TYPES || in->matrices[t].first)
        return unsupported(in, err);
    in->matrices[t] = matrix;
    return TLD_OK;
}

/* Only the last coordinate may be the degree: "unit_vector D", or that vector written out. */
static tld_status grading(input *in, tld_error *err)
{
    size_t value = 0, length = 0;
    in->graded = true;
    if (cli_cell_is(in->cells, ++in->at, "unit_vector")) {
        in->at++;
        TLD_TRY(cli_take_count(&length, in->cells, &in->at, err));
    } else {
        for (; value == 0; length++)
            TLD_TRY(cli_take_count(&value, in->cells, &in->at, err));
    }
    if (value > 1 || length != in->ambient)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the grading must be the last coordinate of amb_space");
    return TLD_OK;
}

static tld_status new_matrix(input *in, type t, tld_error *err)
{
    const cli_cells *cells = in->cells;
    size_t rows = 0, columns = in->ambient + extra_columns[t];
    cli_matrix matrix;
    in->at++;
    /* Bracketed rows come with no count. */
    if (in->ambient == 0 || cells->cells[in->at - 1].label ||
        (cli_row_length(cells, in->at - 1) == 1 && cli_row_length(cells, in->at) > 1)) {
        columns = cli_row_length(cells, in->at);
        while (columns > 0 && cli_row_length(cells, in->at + rows * columns) == columns &&
               cli_is_number(cells->cells[in->at + rows * columns].text))
            rows++;
    }
    if (rows == 0)
        TLD_TRY(cli_take_count(&rows, cells, &in->at, err));
    TLD_TRY(cli_take_matrix(&matrix, cells, &in->at, rows, columns, err));
    return keep(in, t, matrix, err);
}

static tld_status read_item(input *in, bool is_new, tld_error *err)
{
    const cli_cells *cells = in->cells;
    type t = type_at(cells, in->at);
    if (isupper((unsigned char)cells->cells[in->at].text[0]) ||
        cli_cell_is(cells, in->at, "nonnegative")) {
        in->nonnegative |=
            cli_cell_is(cells, in->at++, "nonnegative"); /* the others are computation goals */
        return TLD_OK;
    }
    if (is_new &&
        (cli_cell_is(cells, in->at, "grading") || cli_cell_is(cells, in->at, "dehomogenization")))
        return grading(in, err);
    if (is_new)
        return t < TYPES ? new_matrix(in, t, err) : unsupported(in, err);
    size_t rows = 0, columns = 0;
    cli_matrix matrix;
    TLD_TRY(cli_take_count(&rows, cells, &in->at, err));
    TLD_TRY(cli_take_count(&columns, cells, &in->at, err));
    TLD_TRY(cli_take_matrix(&matrix, cells, &in->at, rows, columns, err));
    TLD_TRY(keep(in, type_at(cells, in->at), matrix, err));
    in->at++;
    return TLD_OK;
}

static tld_status from_constraints(tld_polytope **P, const input *in, fmpz_mat_t system,
                                   tld_error *err)
{
    for (type t = INEQUALITIES; t < TYPES; t++) {
        if (!in->matrices[t].first)
            continue;
        if (t <= EQUATIONS && !in->graded)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "homogeneous %s give an unbounded cone; add a grading, or use inhom_%s",
                            names[t], names[t]);
        TLD_TRY(cli_system_add(system, in->matrices[t], CLI_LAST,
                               t == EQUATIONS || t == INHOM_EQUATIONS, err));
    }
    /* Without inequalities, Normaliz takes the positive orthant. */
    bool orthant = in->nonnegative ||
                   (!in->matrices[INEQUALITIES].first && !in->matrices[INHOM_INEQUALITIES].first);
    for (slong j = 1; orthant && j < fmpz_mat_ncols(system); j++)
        cli_system_add_sign(system, j);
    return tld_polytope_from_inequalities(P, system, err);
}

tld_status cli_parse_normaliz(tld_polytope **P, const cli_cells *cells, tld_error *err)
{
    input in = {.cells = cells};
    bool is_new = cli_cell_is(cells, 0, "amb_space");
    in.at = is_new ? 1 + cli_cell_is(cells, 1, "auto") : 0;
    if (in.at == 1)
        TLD_TRY(cli_take_count(&in.ambient, cells, &in.at, err));
    while (in.at < cells->count)
        TLD_TRY(read_item(&in, is_new, err));

    int given = in.nonnegative;
    for (type t = POLYTOPE; t < TYPES; t++)
        given += in.matrices[t].first != NULL;
    for (type t = POLYTOPE; t <= VERTICES; t++) {
        if (in.matrices[t].first && given > 1)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "give the polytope by points or by constraints, not both");
        if (in.matrices[t].first)
            return cli_matrix_points(P, in.matrices[t], t == POLYTOPE ? CLI_PLAIN : CLI_LAST, err);
    }
    fmpz_mat_t system;
    fmpz_mat_init(system, 0, 0);
    tld_status status = from_constraints(P, &in, system, err);
    fmpz_mat_clear(system);
    return status;
}
