/* Polytopes, words and points as rows of integers. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "cli/command.h"
#include "cli/read/read.h"

#define MAX_FILE_BYTES (1 << 28)

typedef struct {
    int64_t *values; /* -1 stands for ? */
    size_t count, capacity, columns;
    bool ragged;
} rows;

static tld_status read_text(char **text, const char *path, tld_error *err)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "cannot read %.200s: %s", path, strerror(errno));
    *text = malloc(MAX_FILE_BYTES + 1);
    size_t length = *text ? fread(*text, 1, MAX_FILE_BYTES, file) : 0;
    if (file != stdin)
        fclose(file);
    if (!*text)
        return TLD_FAIL_MEMORY(err);
    (*text)[length] = '\0';
    if (length == MAX_FILE_BYTES || strlen(*text) != length)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "%.200s is not text within the limit of 256 MiB",
                        path);
    return TLD_OK;
}

static tld_status parse_rows(rows *r, char *text, int64_t low, int64_t high, bool erasures,
                             const char *what, tld_error *err)
{
    char *lines, *cells;
    for (char *line = strtok_r(text, ";\r\n", &lines); line;
         line = strtok_r(NULL, ";\r\n", &lines)) {
        size_t before = r->count;
        line[strcspn(line, "#")] = '\0';
        for (char *cell = strtok_r(line, " \t,", &cells); cell;
             cell = strtok_r(NULL, " \t,", &cells)) {
            int64_t value = -1,
                    *values = tld_reserve(r->values, &r->capacity, r->count + 1, sizeof value);
            if (!values)
                return TLD_FAIL_MEMORY(err);
            r->values = values;
            if (!erasures || strcmp(cell, "?") != 0)
                TLD_TRY(cli_parse_integer(&value, cell, low, high, what, err));
            values[r->count++] = value;
        }
        r->columns = before == 0 ? r->count : r->columns;
        r->ragged |= r->count > before && r->count - before != r->columns;
    }
    return TLD_OK;
}

tld_status cli_read_polytope(tld_polytope **P, const char *argument, const char *format,
                             tld_error *err)
{
    (void)format;
    bool simplex = strncmp(argument, "simplex:", 8) == 0, box = strncmp(argument, "box:", 4) == 0;
    const char *numbers = argument + (simplex ? 8 : box ? 4 : 0);
    bool is_inline = simplex || box || !numbers[strspn(numbers, "-0123456789,; ")];
    char *text = is_inline ? strdup(numbers) : NULL;
    rows r = {0};
    tld_status status = !is_inline ? read_text(&text, argument, err)
                        : text     ? TLD_OK
                                   : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        status = parse_rows(&r, text, -TLD_MAX_COORDINATE, TLD_MAX_COORDINATE, false,
                            "the polytope", err);
    if (status == TLD_OK && (r.ragged || r.count == 0 || (simplex && r.count != 2)))
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "the polytope has a wrong number of coordinates");
    if (status == TLD_OK && simplex)
        status = tld_polytope_simplex(P, (int)FLINT_MIN(r.values[0], INT32_MAX), r.values[1], err);
    else if (status == TLD_OK && box)
        status = tld_polytope_box(P, (int)r.count, r.values, err);
    else if (status == TLD_OK)
        status = tld_polytope_from_points(
            P, &(tld_points){(int)r.columns, r.count / r.columns, r.values}, err);
    free(text);
    free(r.values);
    return status;
}

static tld_status read_field_rows(rows *r, const char *path, const tld_field *field, bool erasures,
                                  tld_error *err)
{
    char *text = NULL;
    tld_status status = read_text(&text, path, err);
    if (status == TLD_OK)
        status = parse_rows(r, text, 0, (int64_t)tld_field_size(field) - 1, erasures,
                            "an element of the field", err);
    free(text);
    return status;
}

tld_status cli_read_elements(tld_elem *values, bool *erased, size_t count, const char *path,
                             const tld_field *field, const char *what, tld_error *err)
{
    rows r = {0};
    tld_status status = read_field_rows(&r, path, field, erased != NULL, err);
    if (status == TLD_OK && r.count != count)
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "the %s has length %zu, but the code needs %zu",
                          what, r.count, count);
    for (size_t i = 0; status == TLD_OK && i < count; i++) {
        values[i] = (tld_elem)FLINT_MAX(r.values[i], 0);
        if (erased)
            erased[i] = r.values[i] < 0;
    }
    free(r.values);
    return status;
}

tld_status cli_read_points(tld_elem **points, size_t *n, const char *path, const tld_field *field,
                           int m, tld_error *err)
{
    rows r = {0};
    tld_status status = read_field_rows(&r, path, field, false, err);
    if (status == TLD_OK && (r.ragged || r.columns != (size_t)m))
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "each point needs a line of %d coordinates", m);
    *points = status == TLD_OK ? tld_allocate(r.count, sizeof **points) : NULL;
    if (status == TLD_OK && !*points)
        status = TLD_FAIL_MEMORY(err);
    for (size_t i = 0; status == TLD_OK && i < r.count; i++)
        (*points)[i] = (tld_elem)r.values[i];
    *n = r.count / m;
    free(r.values);
    return status;
}
