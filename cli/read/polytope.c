/* The argument of --polytope: telling the formats apart, and those that are a bare matrix. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <jansson.h>

#include "cli/args/command.h"
#include "cli/read/matrix.h"
#include "cli/read/read.h"

static tld_status ambiguous(const char *choices, tld_error *err)
{
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "the polytope can be read in more than one way; give --polytope-format %s",
                    choices);
}

static tld_status bare_rows(tld_polytope **P, cli_cells *cells, cli_layout layout, tld_error *err)
{
    size_t columns = 0;
    TLD_TRY(cli_cells_keep_data(cells, err));
    TLD_TRY(cli_common_length(&columns, cells, 0, err));
    return cli_matrix_points(P, (cli_matrix){cells->cells, cells->count / columns, columns}, layout,
                             err);
}

/* The section POINTS or VERTICES, up to the next word. */
static size_t polymake_section(const cli_cells *cells)
{
    for (size_t at = 0; at < cells->count; at++) {
        const char *text = cells->cells[at].text;
        size_t length = strcspn(text, "=");
        if ((length == 6 && strncmp(text, "POINTS", 6) == 0) ||
            (length == 8 && strncmp(text, "VERTICES", 8) == 0))
            return at;
    }
    return cells->count;
}

static tld_status polymake(tld_polytope **P, const cli_cells *cells, tld_error *err)
{
    size_t start = polymake_section(cells) < cells->count ? polymake_section(cells) + 1 : 0;
    cli_cells section = {.cells = cells->cells + start};
    while (start + section.count < cells->count &&
           strchr("+-0123456789", section.cells[section.count].text[0]))
        section.count++;
    return bare_rows(P, &section, CLI_FIRST, err);
}

/* A line "A B", perhaps with PALP's remarks, and then A rows of B values. */
static tld_status sized_matrix(cli_matrix *matrix, const cli_cells *cells, tld_error *err)
{
    size_t at = 0, rows = 0, columns = 0;
    TLD_TRY(cli_take_count(&rows, cells, &at, err));
    TLD_TRY(cli_take_count(&columns, cells, &at, err));
    if (at < cells->count && !cli_is_number(cells->cells[at].text))
        while (at < cells->count && cells->cells[at].line == cells->cells[0].line)
            at++;
    bool shaped =
        cli_row_length(cells, at) == columns && cli_row_length(cells, 1) < cells->count - 1;
    TLD_TRY(cli_take_matrix(matrix, cells, &at, rows, columns, err));
    if (!shaped || rows == 0 || (at < cells->count && cli_is_number(cells->cells[at].text)))
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the matrix is not %zu rows of %zu values", rows,
                        columns);
    return TLD_OK;
}

/* PALP takes the shorter side for the dimension. */
static tld_status sized(tld_polytope **P, const cli_cells *cells, const char *format,
                        tld_error *err)
{
    cli_matrix matrix;
    TLD_TRY(sized_matrix(&matrix, cells, err));
    if (strcmp(format, "latte-v") == 0)
        return cli_matrix_points(P, matrix, CLI_FIRST, err);
    if (matrix.rows == matrix.columns)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "a square PALP matrix has no orientation; drop its first line and give "
                        "--polytope-format rows or columns");
    return cli_matrix_points(P, matrix, matrix.rows < matrix.columns ? CLI_TRANSPOSED : CLI_PLAIN,
                             err);
}

static tld_status detect_sized(const char **format, const cli_cells *cells, cli_matrix matrix,
                               tld_error *err)
{
    bool remarks = matrix.first > cells->cells + 2, ones = true;
    for (size_t i = 0; i < matrix.rows; i++)
        ones &= strcmp(matrix.first[i * matrix.columns].text, "1") == 0;
    if (cli_cell_find(cells, "linearity") < cells->count ||
        cli_cell_find(cells, "nonnegative") < cells->count)
        *format = "latte-h";
    else if (remarks || (matrix.rows < matrix.columns && !ones && matrix.columns > 2))
        *format = "palp";
    else
        return ambiguous(matrix.columns == 2 ? "rows, palp, latte-v or latte-h"
                                             : "latte-v, latte-h or palp",
                         err);
    return TLD_OK;
}

static tld_status detect(const char **format, const cli_cells *cells, const char *text,
                         tld_error *err)
{
    cli_matrix matrix;
    bool bracketed = strchr("[({", text[strspn(text, " \n")]);
    if (cli_cell_find(cells, "begin") < cells->count)
        *format = "cdd";
    else if (cli_is_normaliz(cells))
        *format = "normaliz";
    else if (polymake_section(cells) < cells->count)
        *format = "polymake";
    else if (strstr(text, "matrix{") || strstr(text, "matrix {") || strstr(text, "| "))
        return ambiguous("rows or columns, for where the matrix has its points", err);
    else if (!bracketed && sized_matrix(&matrix, cells, NULL) == TLD_OK)
        return detect_sized(format, cells, matrix, err);
    else
        *format = "rows";
    return TLD_OK;
}

static tld_status parse_cells(tld_polytope **P, cli_cells *cells, const char *text,
                              const char *format, tld_error *err)
{
    if (cells->count == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the polytope has no points");
    if (!format)
        TLD_TRY(detect(&format, cells, text, err));
    if (strcmp(format, "rows") == 0 || strcmp(format, "columns") == 0)
        return bare_rows(P, cells, format[0] == 'r' ? CLI_PLAIN : CLI_TRANSPOSED, err);
    if (strcmp(format, "palp") == 0 || strcmp(format, "latte-v") == 0)
        return sized(P, cells, format, err);
    if (strcmp(format, "latte-h") == 0)
        return cli_parse_latte(P, cells, err);
    if (strcmp(format, "cdd") == 0)
        return cli_parse_cdd(P, cells, err);
    if (strcmp(format, "normaliz") == 0)
        return cli_parse_normaliz(P, cells, err);
    if (strcmp(format, "polymake") == 0)
        return polymake(P, cells, err);
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "no polytope format '%.40s'; there are " CLI_POLYTOPE_FORMATS, format);
}

/* In a JSON object, the member that holds the points. Those in capitals are polymake's. */
static char *json_points(const char **format, const char *text)
{
    static const char *const keys[] = {"vertices", "points", "POINTS", "VERTICES"};
    json_t *object = json_loads(text, 0, NULL);
    char *points = NULL;
    for (size_t i = 0; i < 4 && !points; i++)
        if ((points = json_dumps(json_object_get(object, keys[i]), 0)) != NULL && !*format)
            *format = i < 2 ? "rows" : "polymake";
    json_decref(object);
    return points;
}

tld_status cli_parse_polytope(tld_polytope **P, const char *text, const char *format,
                              tld_error *err)
{
    char *member = json_points(&format, text);
    cli_cells cells;
    tld_status status = cli_cells_split(&cells, member ? member : text, err);
    if (status == TLD_OK)
        status = parse_cells(P, &cells, text, format, err);
    cli_cells_clear(&cells);
    free(member);
    return status;
}

static tld_status family(tld_polytope **P, const char *argument, bool simplex, tld_error *err)
{
    cli_integers list;
    TLD_TRY(cli_parse_integers(&list, strchr(argument, ':') + 1, 0, TLD_MAX_COORDINATE,
                               "the polytope", err));
    if (strstr(argument, "..") || (simplex && list.count != 2))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "write simplex:M,D or box:L1,L2,...; only sweep takes a range");
    if (simplex)
        return tld_polytope_simplex(P, (int)FLINT_MIN(list.values[0], INT32_MAX), list.values[1],
                                    err);
    return tld_polytope_box(P, (int)list.count, list.values, err);
}

tld_status cli_read_polytope(tld_polytope **P, const char *argument, const char *format,
                             tld_error *err)
{
    if (strncmp(argument, "simplex:", 8) == 0 || strncmp(argument, "box:", 4) == 0)
        return family(P, argument, argument[0] == 's', err);
    char *text = NULL;
    TLD_TRY(cli_text_decode(&text, argument, strlen(argument), err));
    tld_status status = TLD_OK;
    if (!text[strspn(text, "0123456789+-/.,; [](){}")] && strpbrk(text, "0123456789") &&
        access(argument, F_OK) != 0) {
        for (char *c = text; (c = strchr(c, ';')) != NULL;)
            *c = '\n';
        format = "rows";
    } else {
        free(text);
        text = NULL;
        status = cli_text_load(&text, argument, err);
    }
    if (status == TLD_OK)
        status = cli_parse_polytope(P, text, format, err);
    free(text);
    return status;
}
