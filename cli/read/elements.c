/* Words, messages, multipliers and evaluation points. */
#include <stdlib.h>
#include <string.h>

#include <jansson.h>

#include "base/memory.h"
#include "cli/read/cells.h"
#include "cli/read/packed.h"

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
    json_t *object =
        *cli_skip_comments(text) == '{' ? json_loads(cli_skip_comments(text), 0, NULL) : NULL;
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
        if (at == start || value >= q || (*start == '0' && at > start + 1) || *at == '?' ||
            (*at >= '0' && *at <= '9'))
            return false;
        values[i] = (tld_elem)value;
        if (erased)
            erased[i] = unknown;
    }
}

static tld_status read_cells(tld_elem *values, bool *erased, size_t count, const char *text,
                             const tld_field *field, const char *what, tld_error *err)
{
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
        status =
            TLD_FAIL(err, TLD_ERROR_INPUT, "the %s has length %zu, but the code needs %zu%s", what,
                     cells.count, count,
                     cells.count == 0 ? "; text without numbers is taken for a title"
                     : cells.count % count == 0 && what[0] == 'w' ? "; several words need --batch"
                                                                  : "");
    if (status == TLD_OK && !cells.root[1] && !strchr("aw", cells.root[0]))
        cli_notice("'%s' is read as the generator of the field", cells.root);
    cli_cells_clear(&cells);
    return status;
}

/* Tries each base. If the room has a reading already, a base matters only where the text looks
 * packed. Two readings that differ are refused. */
static tld_status read_digits(bool *found, const cli_room *room, const char *text, const char *what,
                              tld_error *err)
{
    static const int bases[] = {10, 16, 2};
    int first = *found ? 10 : 0;
    if (*found && !cli_looks_packed(text))
        return TLD_OK;
    cli_room other = *room;
    other.values = tld_allocate(room->count, sizeof(tld_elem) + sizeof(bool));
    if (!other.values)
        return TLD_FAIL_MEMORY(err);
    other.erased = room->erased ? (bool *)(other.values + room->count) : NULL;
    tld_status status = TLD_OK;
    for (size_t i = 0; status == TLD_OK && i < sizeof bases / sizeof *bases; i++) {
        if (!cli_read_digits(first ? &other : room, text, bases[i], false))
            continue;
        if (first && memcmp(other.values, room->values, room->count * sizeof(tld_elem)) != 0)
            status = TLD_FAIL(err, TLD_ERROR_INPUT,
                              "the %s could be %s or %s; give --base %d or --base %d", what,
                              first == 10 ? "decimal" : "hexadecimal",
                              bases[i] == 16 ? "hexadecimal" : "binary", first, bases[i]);
        first = first ? first : bases[i];
    }
    *found = first != 0;
    free(other.values);
    return status;
}

/* Bytes with two digits each are read as decimal, as that is how a word is printed. */
static void notice_bytes(const cli_room *room, const char *what)
{
    size_t i = 0;
    while (i < room->count && room->values[i] >= 10 && room->values[i] < 100)
        i++;
    if (room->q == 256 && i == room->count && i > 3)
        cli_notice("the %s is read as decimal; if it is hexadecimal, give --base 16", what);
}

tld_status cli_parse_elements(tld_elem *values, bool *erased, size_t count, const char *text,
                              const tld_field *field, int base, const char *what, tld_error *err)
{
    cli_room room = {values, erased, count, tld_field_size(field)};
    bool found = base != 2 && base != 16 && read_plainly(values, erased, count, text, room.q);
    if (found && base == 0)
        notice_bytes(&room, what);
    if (!found)
        TLD_TRY(cli_read_bytes(&found, &room, text, err));
    if (found || (base && cli_read_digits(&room, text, base, true)))
        return TLD_OK;
    if (base == 2 || base == 16)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the %s is not %zu elements of the field in base %d",
                        what, count, base);
    tld_error cause;
    tld_status status = read_cells(values, erased, count, text, field, what, &cause);
    found = status == TLD_OK;
    TLD_TRY(base ? TLD_OK : read_digits(&found, &room, text, what, err));
    return found ? TLD_OK : TLD_FAIL(err, status, "%s", cause.message);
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
