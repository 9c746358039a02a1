/* Words, messages and evaluation points: field elements as integers, or as SageMath or GAP prints
 * them. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include <jansson.h>

#include "base/memory.h"
#include "cli/read/cells.h"
#include "cli/read/read.h"

static bool accept(const char **at, const char *token)
{
    bool found = strncmp(*at, token, strlen(token)) == 0;
    *at += found ? strlen(token) : 0;
    return found;
}

static bool natural(int64_t *value, const char **at)
{
    size_t digits = strspn(*at, "0123456789");
    *value = strtoll(*at, NULL, 10);
    *at += digits;
    return digits > 0 && digits < 18;
}

static bool power(int64_t *exponent, const char **at)
{
    *exponent = 1;
    return !accept(at, "^") || natural(exponent, at);
}

/* The generator of the subfield of this size. Conway polynomials make it the norm of the field's.
 */
static bool subfield_generator(tld_elem *x, const tld_field *F, int64_t base, int64_t exponent)
{
    int64_t q = (int64_t)tld_field_size(F), size = 1;
    for (int64_t i = 0; i < exponent && size <= q && base >= 2 && base <= q; i++)
        size *= base;
    if (size < 2 || q % size != 0 || (q - 1) % (size - 1) != 0)
        return false;
    *x = tld_field_pow(F, tld_field_generator(F), (q - 1) / (size - 1));
    return true;
}

/* a, z4 or Z(2^4), perhaps to a power. */
static bool generator_power(tld_elem *x, const char **at, const tld_field *F)
{
    int64_t base = tld_field_characteristic(F), exponent = tld_field_degree(F);
    bool named;
    if (accept(at, "Z("))
        named = natural(&base, at) && power(&exponent, at) && accept(at, ")");
    else
        named = accept(at, "z") ? natural(&exponent, at) : accept(at, "a") && exponent > 1;
    if (!named || !subfield_generator(x, F, base, exponent) || !power(&exponent, at))
        return false;
    *x = tld_field_pow(F, *x, exponent);
    return true;
}

static bool expression(tld_elem *sum, const char *at, const tld_field *F)
{
    *sum = 0;
    do {
        int64_t coefficient = 1;
        tld_elem x = 1;
        bool counted = isdigit((unsigned char)*at);
        if (counted && (!natural(&coefficient, &at) || coefficient >= tld_field_characteristic(F)))
            return false;
        if ((!counted || accept(&at, "*")) && !generator_power(&x, &at, F))
            return false;
        *sum = tld_field_add(F, *sum, tld_field_mul(F, (tld_elem)coefficient, x));
    } while (accept(&at, "+"));
    return *at == '\0';
}

static tld_status element(tld_elem *x, const cli_cell *cell, const tld_field *F, tld_error *err)
{
    bool valid;
    if (cli_is_number(cell->text)) {
        fmpq_t value;
        fmpq_init(value);
        valid = cli_cell_number(value, cell, NULL) == TLD_OK && fmpz_is_one(fmpq_denref(value)) &&
                fmpq_sgn(value) >= 0 && fmpq_cmp_ui(value, tld_field_size(F)) < 0;
        *x = valid ? (tld_elem)fmpz_get_ui(fmpq_numref(value)) : 0;
        fmpq_clear(value);
    } else {
        valid = expression(x, cell->text, F);
    }
    if (valid)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_INPUT,
                    "line %u: '%.40s' is outside the field of %" PRIu64 " elements", cell->line,
                    cell->text, tld_field_size(F));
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
    tld_status status = cli_cells_split(cells, inner ? inner : text, err);
    free(inner);
    json_decref(object);
    return status == TLD_OK ? cli_cells_keep_data(cells, err) : status;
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
    if (status == TLD_OK && cells.count != count)
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "the %s has length %zu, but the code needs %zu",
                          what, cells.count, count);
    for (size_t i = 0; status == TLD_OK && i < count; i++) {
        values[i] = 0;
        if (erased)
            erased[i] = strcmp(cells.cells[i].text, "?") == 0;
        if (!erased || !erased[i])
            status = element(&values[i], &cells.cells[i], field, err);
    }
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
    TLD_TRY(cli_cells_keep_data(cells, err));
    if (m > 1 || cli_row_length(cells, 0) < cells->count)
        TLD_TRY(cli_common_length(&length, cells, 0, err));
    if (length != (size_t)m)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the points have %zu coordinates, but the polytope has %d", length, m);
    *points = tld_allocate(cells->count, sizeof **points);
    if (!*points)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < cells->count; i++)
        TLD_TRY(element(*points + i, &cells->cells[i], field, err));
    return check_distinct(*points, cells->count / m, m, cells, err);
}

tld_status cli_parse_points(tld_elem **points, size_t *n, const char *text, const tld_field *field,
                            int m, tld_error *err)
{
    cli_cells cells;
    tld_elem *read = NULL;
    tld_status status = cli_cells_split(&cells, text, err);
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

tld_status cli_read_elements(tld_elem *values, bool *erased, size_t count, const char *path,
                             const tld_field *field, const char *what, tld_error *err)
{
    char *text = NULL;
    TLD_TRY(cli_text_load(&text, path, err));
    tld_status status = cli_parse_elements(values, erased, count, text, field, what, err);
    free(text);
    return status;
}

tld_status cli_read_points(tld_elem **points, size_t *n, const char *path, const tld_field *field,
                           int m, tld_error *err)
{
    char *text = NULL;
    TLD_TRY(cli_text_load(&text, path, err));
    tld_status status = cli_parse_points(points, n, text, field, m, err);
    free(text);
    return status;
}
