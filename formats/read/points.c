/* Evaluation points. The cells give their shape, and the reader of words their values. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/monitor.h>

#include "base/memory.h"
#include "formats/read/cells.h"

typedef struct {
    tld_elem point[TLD_MAX_DIM];
    uint32_t line;
} located;

static int by_point(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(tld_elem) * TLD_MAX_DIM);
}

static tld_status check_distinct(const tld_elem *points, size_t n, int m, const tld_cells *cells,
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
    tld_cells cells;
    tld_elem *values;
    bool are_elements; /* though a point may be repeated */
    tld_status status;
    tld_error err;
} attempt;

static tld_status find_shape(tld_cells *cells, const char *text, const tld_field *field, int m,
                             int base, tld_error *err)
{
    size_t length = 1, most = 1; /* in one variable the points may share a line */
    for (int j = 0; j < m; j++)
        most = FLINT_MIN(TLD_MAX_LENGTH, most * tld_field_size(field));
    TLD_TRY(tld_cells_of_text(cells, text, base, most * m, err));
    if (m > 1 || cells->count == 0 || tld_row_length(cells, 0) < cells->count)
        TLD_TRY(tld_common_length(&length, cells, 0, err));
    if (length != (size_t)m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the points have %zu coordinates, but the polytope has %d", length, m);
    return TLD_OK;
}

static tld_status find_values(attempt *a, const char *text, const tld_field *field, int m, int base)
{
    free(a->values);
    a->values = tld_allocate(a->cells.count, sizeof *a->values);
    if (!a->values)
        return TLD_FAIL_MEMORY(&a->err);
    tld_room room = {a->values, NULL, a->cells.count, field, "list of points"};
    TLD_TRY(tld_parse_list(&room, text, base, &a->err));
    a->are_elements = true;
    return check_distinct(a->values, a->cells.count / m, m, &a->cells, &a->err);
}

static bool starts_with_names(const tld_cells *cells, int m)
{
    bool names = true;
    for (int j = 0; j < m; j++)
        names &= isalpha((unsigned char)cells->cells[j].text[0]) && !cells->cells[j].text[1];
    return names;
}

/* A first row such as "FF,AB" is a title in decimal, and a point in hexadecimal. */
static attempt *choose(attempt *plain, attempt *lettered, const char *text, const tld_field *field,
                       int m, int base)
{
    plain->status = find_shape(&plain->cells, text, field, m, 10, &plain->err);
    bool may_be_point = (base == 0 || base == 16) && strpbrk(text, "abcdefABCDEF") &&
                        find_shape(&lettered->cells, text, field, m, 16, NULL) == TLD_OK &&
                        lettered->cells.count > plain->cells.count;
    if (!may_be_point)
        return plain;
    tld_monitor *monitor = tld_monitor_attach(NULL); /* these tries give no notices */
    find_values(lettered, text, field, m, base);
    bool may_be_title =
        plain->status == TLD_OK && find_values(plain, text, field, m, base) == TLD_OK;
    tld_monitor_attach(monitor);
    if (!lettered->are_elements)
        return plain;
    uint32_t line = lettered->cells.cells->line;
    if (base == 0 && may_be_title)
        lettered->status = TLD_FAIL(&lettered->err, TLD_ERROR_INPUT,
                                    "line %u could be a title or a point; give --base 10 if it is "
                                    "a title, or --base 16 if the points are hexadecimal",
                                    line);
    else if (base == 16 && starts_with_names(&lettered->cells, m))
        lettered->status = TLD_FAIL(&lettered->err, TLD_ERROR_INPUT,
                                    "line %u could be a title or a point; put # before a title, or "
                                    "0x before the digits of a point",
                                    line);
    return lettered;
}

tld_status tld_parse_points(tld_elem **points, size_t *n, const char *text, const tld_field *field,
                            int m, int base, tld_error *err)
{
    attempt tries[2] = {0}, *taken = choose(&tries[0], &tries[1], text, field, m, base);
    if (taken->status == TLD_OK)
        taken->status = find_values(taken, text, field, m, base);
    tld_status status =
        taken->status == TLD_OK ? TLD_OK : TLD_FAIL(err, taken->status, "%s", taken->err.message);
    if (status == TLD_OK) {
        *points = taken->values;
        *n = taken->cells.count / m;
        taken->values = NULL;
    }
    for (attempt *a = tries; a < tries + 2; a++) {
        tld_cells_clear(&a->cells);
        free(a->values);
    }
    return status;
}
