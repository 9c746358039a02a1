/* Words, messages, multipliers and evaluation points. */
#include <stdlib.h>
#include <string.h>

#include <jansson.h>

#include "base/memory.h"
#include "cli/read/cells.h"

/* Clear the cells even if this fails. */
static tld_status split(cli_cells *cells, const char *text, tld_error *err)
{
    char *bare = cli_or_exit(strdup(text));
    *cells = (cli_cells){0};
    tld_status status = cli_unwrap(bare, err);
    if (status == TLD_OK)
        status = cli_cells_split(cells, bare, err);
    free(bare);
    TLD_TRY(status);
    TLD_TRY(cli_cells_keep_data(cells, err));
    for (size_t i = 0; i < cells->count; i++)
        if (strcmp(cells->cells[i].text, "...") == 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "line %u: '...' stands for values that were left out",
                            cells->cells[i].line);
    return TLD_OK;
}

/* The JSON of encode and corrupt is read by its member. */
static tld_status split_word(cli_cells *cells, const char *text, const char *what, tld_error *err)
{
    json_t *object = text[strspn(text, " \n")] == '{' ? json_loads(text, 0, NULL) : NULL;
    json_t *member = json_object_get(object, what);
    member = member
                 ? member
                 : json_object_get(object, strcmp(what, "word") == 0 ? "codeword" : "coefficients");
    char *inner = json_dumps(member, 0);
    tld_status status = split(cells, inner ? inner : text, err);
    free(inner);
    json_decref(object);
    return status;
}

/* Reads a text of just the right number of plain elements, with no cells, which would take eight
 * times the memory of a long word. Any other text, right or wrong, is left to the full reader. */
static bool read_plainly(tld_elem *values, bool *erased, size_t count, const char *at, uint64_t q)
{
    for (size_t i = 0;; i++) {
        while (*at == ' ' || *at == '\n' || *at == ',' || *at == '\t')
            at++;
        if (!*at || i == count)
            return !*at && i == count;
        uint64_t value = 0;
        const char *start = at;
        bool unknown = erased && *at == '?';
        for (at += unknown; !unknown && *at >= '0' && *at <= '9' && value < q; at++)
            value = 10 * value + (uint64_t)(*at - '0');
        if (at == start || value >= q || *at == '?' || (*at >= '0' && *at <= '9'))
            return false;
        values[i] = (tld_elem)value;
        if (erased)
            erased[i] = unknown;
    }
}

tld_status cli_parse_elements(tld_elem *values, bool *erased, size_t count, const char *text,
                              const tld_field *field, const char *what, tld_error *err)
{
    if (read_plainly(values, erased, count, text, tld_field_size(field)))
        return TLD_OK;
    cli_cells cells;
    tld_status status = split_word(&cells, text, what, err);
    /* A cell that is no element would explain a wrong length, so it is named first. */
    for (size_t i = 0; status == TLD_OK && i < cells.count; i++) {
        bool unknown = erased && strcmp(cells.cells[i].text, "?") == 0;
        tld_elem value = 0;
        status = unknown ? TLD_OK : cli_element(&value, &cells.cells[i], field, cells.root, err);
        if (i < count)
            values[i] = value;
        if (i < count && erased)
            erased[i] = unknown;
    }
    if (status == TLD_OK && cells.count != count)
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "the %s has length %zu, but the code needs %zu",
                          what, cells.count, count);
    cli_cells_clear(&cells);
    return status;
}

typedef struct {
    tld_elem point[TLD_MAX_DIM];
    uint32_t line;
} located;

static int by_point(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(tld_elem) * TLD_MAX_DIM);
}

static tld_status check_distinct(const tld_elem *points, size_t n, int m, const cli_cells *cells,
                                 tld_error *err)
{
    located *sorted = tld_allocate(n, sizeof *sorted);
    if (!sorted)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < n; i++) {
        memcpy(sorted[i].point, points + i * m, m * sizeof *points);
        sorted[i].line = cells->cells[i * m].line;
    }
    qsort(sorted, n, sizeof *sorted, by_point);
    tld_status status = TLD_OK;
    for (size_t i = 1; status == TLD_OK && i < n; i++)
        if (by_point(&sorted[i - 1], &sorted[i]) == 0)
            status = TLD_FAIL(err, TLD_ERROR_INPUT,
                              "an evaluation point is repeated, on lines %u and %u",
                              FLINT_MIN(sorted[i - 1].line, sorted[i].line),
                              FLINT_MAX(sorted[i - 1].line, sorted[i].line));
    free(sorted);
    return status;
}

static tld_status fill_points(tld_elem **points, cli_cells *cells, const tld_field *field, int m,
                              tld_error *err)
{
    size_t length = 1; /* in one variable the points may share a line */
    if (m > 1 || cli_row_length(cells, 0) < cells->count)
        TLD_TRY(cli_common_length(&length, cells, 0, err));
    if (length != (size_t)m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the points have %zu coordinates, but the polytope has %d", length, m);
    *points = tld_allocate(cells->count, sizeof **points);
    if (!*points)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < cells->count; i++)
        TLD_TRY(cli_element(*points + i, &cells->cells[i], field, cells->root, err));
    return check_distinct(*points, cells->count / m, m, cells, err);
}

tld_status cli_parse_points(tld_elem **points, size_t *n, const char *text, const tld_field *field,
                            int m, tld_error *err)
{
    cli_cells cells;
    tld_elem *read = NULL;
    tld_status status = split(&cells, text, err);
    if (status == TLD_OK)
        status = fill_points(&read, &cells, field, m, err);
    *n = cells.count / m;
    cli_cells_clear(&cells);
    if (status == TLD_OK)
        *points = read;
    else
        free(read);
    return status;
}
