/* Evaluation points. The cells give their shape, and the reader of words their values. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "cli/read/cells.h"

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

/* One way to part the titles from the points. */
typedef struct {
    cli_cells cells;
    tld_elem *values;
    tld_status status;
    tld_error err;
} attempt;

static tld_status find_shape(cli_cells *cells, const char *text, const tld_field *field, int m,
                             int base, tld_error *err)
{
    size_t length = 1, most = 1; /* in one variable the points may share a line */
    for (int j = 0; j < m; j++)
        most = FLINT_MIN(TLD_MAX_LENGTH, most * tld_field_size(field));
    TLD_TRY(cli_cells_of_text(cells, text, base, most * m, err));
    if (m > 1 || cells->count == 0 || cli_row_length(cells, 0) < cells->count)
        TLD_TRY(cli_common_length(&length, cells, 0, err));
    if (length != (size_t)m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the points have %zu coordinates, but the polytope has %d", length, m);
    return TLD_OK;
}

static tld_status find_values(attempt *a, const char *text, const tld_field *field, int m, int base)
{
    a->values = tld_allocate(a->cells.count, sizeof *a->values);
    if (!a->values)
        return TLD_FAIL_MEMORY(&a->err);
    cli_room room = {a->values, NULL, a->cells.count, field, "list of points"};
    TLD_TRY(cli_parse_list(&room, text, base, &a->err));
    return check_distinct(a->values, a->cells.count / m, m, &a->cells, &a->err);
}

/* A first row such as "FF,AB" is a title in decimal, and a point in hexadecimal. */
tld_status cli_parse_points(tld_elem **points, size_t *n, const char *text, const tld_field *field,
                            int m, int base, tld_error *err)
{
    attempt tries[2] = {0}, *plain = &tries[0], *lettered = &tries[1];
    plain->status = find_shape(&plain->cells, text, field, m, 10, &plain->err);
    lettered->status = TLD_ERROR_INPUT;
    if ((base == 0 || base == 16) && strpbrk(text, "abcdefABCDEF") &&
        find_shape(&lettered->cells, text, field, m, 16, NULL) == TLD_OK &&
        lettered->cells.count > plain->cells.count)
        lettered->status = find_values(lettered, text, field, m, base);
    if (plain->status == TLD_OK)
        plain->status = find_values(plain, text, field, m, base);
    attempt *taken = lettered->status == TLD_OK ? lettered : plain;
    if (base == 0 && plain->status == TLD_OK && lettered->status == TLD_OK)
        taken->status =
            TLD_FAIL(&taken->err, TLD_ERROR_INPUT,
                     "line %u could be a title or a point; give --base 10 if it is a title, "
                     "or --base 16 if the points are hexadecimal",
                     lettered->cells.cells->line);
    tld_status status =
        taken->status == TLD_OK ? TLD_OK : TLD_FAIL(err, taken->status, "%s", taken->err.message);
    if (status == TLD_OK) {
        *points = taken->values;
        *n = taken->cells.count / m;
        taken->values = NULL;
    }
    for (attempt *a = tries; a < tries + 2; a++) {
        cli_cells_clear(&a->cells);
        free(a->values);
    }
    return status;
}
