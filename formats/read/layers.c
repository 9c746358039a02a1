/* The CSV of `layers`, as it comes back from an editor, a spreadsheet or pandas. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "calc/methods/planner.h"
#include "formats/read/read.h"
#include "formats/read/values.h"

#define MOST_CELLS 32
#define CELL_SIZE sizeof(((tld_coordinates *)0)->image)

/* The exponents i1, i2, ... follow. */
enum {
    SET,
    POWER,
    LENGTH,
    IMAGE,
    TRANSLATION,
    ORDER,
    EXPONENT,
    COLUMNS = EXPONENT + TLD_MAX_DIM
};
static const char *const titles[EXPONENT] = {"set",   "k",           "length",
                                             "image", "translation", "variable_order"};

typedef struct {
    const char *at;
    size_t line;
    char separator;
    size_t count; /* of the cells of the line at hand */
    char cells[MOST_CELLS][CELL_SIZE];
    size_t width;
    int places[COLUMNS];              /* of each column among the cells, or -1 */
    char first[ORDER + 1][CELL_SIZE]; /* the cells that all rows of the set share */
} reader;

#define REFUSE(r, format, ...)                                                                     \
    TLD_FAIL(err, TLD_ERROR_INPUT, "line %zu of the layers: " format, (r)->line, __VA_ARGS__)

/* Spaces around a cell, and a spreadsheet's guard in front, are not part of it. */
static tld_status read_cell(reader *r, char *cell, tld_error *err)
{
    size_t used = 0;
    bool quoted = false;
    for (; *r->at && *r->at != '\n' && (quoted || *r->at != r->separator); r->at++) {
        quoted ^= *r->at == '"';
        if (used + 1 == CELL_SIZE)
            return REFUSE(r, "%s", "a cell is too long");
        if (*r->at != '"' && (used > 0 || !strchr(" \t'", *r->at)))
            cell[used++] = *r->at;
    }
    while (used > 0 && isspace((unsigned char)cell[used - 1]))
        used--;
    cell[used] = '\0';
    return quoted ? REFUSE(r, "%s", "a quote is not closed") : TLD_OK;
}

/* Passes over comments and empty lines. At the end there are no cells. */
static tld_status next_line(reader *r, tld_error *err)
{
    for (r->count = 0; *r->at && r->count == 0; r->at += *r->at != '\0') {
        r->line++;
        if (r->at[strspn(r->at, " \t")] == '#')
            r->at += strcspn(r->at, "\n");
        for (size_t i = 0; *r->at && *r->at != '\n'; i++, r->at += *r->at == r->separator) {
            if (i == MOST_CELLS)
                return REFUSE(r, "%s", "there are too many cells");
            TLD_TRY(read_cell(r, r->cells[i], err));
            r->count = r->cells[i][0] ? i + 1 : r->count;
        }
    }
    return TLD_OK;
}

static int column_named(const char *name)
{
    for (int c = 0; c < EXPONENT; c++)
        if (strcmp(name, titles[c]) == 0)
            return c;
    return name[0] == 'i' && name[1] > '0' && name[1] <= '0' + TLD_MAX_DIM && !name[2]
               ? EXPONENT + name[1] - '1'
               : -1;
}

static const char *after_comments(const char *text)
{
    while (*(text += strspn(text, " \t\n")) == '#')
        text += strcspn(text, "\n");
    return text;
}

bool tld_is_layers(const char *text)
{
    text = after_comments(text);
    size_t length = strcspn(text, "\n");
    return memmem(text, length, "length", 6) && memmem(text, length, "i1", 2);
}

/* Returns the number of variables in *m. */
static tld_status read_header(reader *r, int *m, tld_error *err)
{
    const char *header = after_comments(r->at);
    r->separator = header[strcspn(header, ",;\t\n")];
    if (r->separator == '\0' || r->separator == '\n')
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the layers must be CSV, as layers --format csv writes them");
    TLD_TRY(next_line(r, err));
    r->width = r->count;
    memset(r->places, -1, sizeof r->places);
    for (size_t i = 0; i < r->count; i++) {
        int c = column_named(r->cells[i]);
        if (c < 0 && i == 0 && (!r->cells[i][0] || strcmp(r->cells[i], "Unnamed: 0") == 0))
            continue;
        if (c < 0 || r->places[c] >= 0)
            return REFUSE(r, "the column '%.40s' is %s", r->cells[i],
                          c < 0 ? "none of those that layers writes" : "there twice");
        r->places[c] = (int)i;
    }
    for (*m = TLD_MAX_DIM; *m > 1 && r->places[EXPONENT + *m - 1] < 0;)
        --*m;
    for (int c = POWER; c < EXPONENT + *m; c = c == LENGTH ? EXPONENT : c + 1)
        if (r->places[c] < 0)
            return REFUSE(r, "the columns k, length and i1 to i%d are all needed", *m);
    return TLD_OK;
}

static const char *cell_of(const reader *r, int column)
{
    int place = r->places[column];
    return place >= 0 && (size_t)place < r->count ? r->cells[place] : "";
}

/* Reads `count` integers, with a semicolon after each `width` and commas between. pandas writes 3
 * as 3.0 in a column that has an empty cell. */
static tld_status read_integers(int64_t *values, const reader *r, int column, int count, int width,
                                tld_error *err)
{
    const char *text = cell_of(r, column);
    bool valid = true;
    for (int i = 0; valid && i < count; i++) {
        char *end;
        values[i] = strtoll(text, &end, 10);
        valid = end > text && values[i] >= -(INT64_C(1) << 40) && values[i] <= INT64_C(1) << 40;
        end += count == 1 && strcmp(end, ".0") == 0 ? 2 : 0;
        valid &= *end == (i + 1 == count ? '\0' : (i + 1) % width ? ',' : ';');
        text = end + 1;
    }
    if (valid)
        return TLD_OK;
    return REFUSE(r, "%s is '%.40s', and not %s",
                  column < EXPONENT ? titles[column] : "an exponent", cell_of(r, column),
                  count == 1 ? "an integer of up to 40 bits" : "one integer for each variable");
}

static tld_status read_coordinates(tld_own_set *set, const reader *r, tld_error *err)
{
    int m = set->fibres.m;
    int64_t values[TLD_MAX_DIM * TLD_MAX_DIM];
    tld_image_identity(&set->image, m);
    set->has_image = *cell_of(r, IMAGE) || *cell_of(r, TRANSLATION);
    TLD_TRY(*cell_of(r, TRANSLATION) ? read_integers(set->image.shift, r, TRANSLATION, m, m, err)
                                     : TLD_OK);
    if (*cell_of(r, IMAGE)) {
        TLD_TRY(read_integers(values, r, IMAGE, m * m, m, err));
        for (int i = 0; i < m * m; i++)
            set->image.matrix[i / m][i % m] = values[i];
        set->unreduced = tld_image_is_translation(&set->image);
    }
    if (!(set->has_order = *cell_of(r, ORDER)))
        return TLD_OK;
    TLD_TRY(read_integers(values, r, ORDER, m, m, err));
    unsigned seen = 0;
    for (int j = 0; j < m; j++) {
        seen |= values[j] >= 1 && values[j] <= m ? 1U << (values[j] - 1) : 0;
        set->order[j] = (int)(values[j] - 1);
    }
    return seen + 1 == 1U << m ? TLD_OK
                               : REFUSE(r, "%s", "variable_order must name each variable once");
}

/* The first row gives the set its name and its coordinates. A row that was added may leave them
 * empty. */
static tld_status check_shared(tld_own_set *set, reader *r, bool is_first, tld_error *err)
{
    tld_method method;
    const char *name = cell_of(r, SET);
    for (int c = SET; c <= ORDER; c = c == SET ? IMAGE : c + 1) {
        if (is_first)
            memcpy(r->first[c], cell_of(r, c), strlen(cell_of(r, c)) + 1);
        if (!*cell_of(r, c) || strcmp(cell_of(r, c), r->first[c]) == 0)
            continue;
        if (c == SET)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "the layers have the sets %.40s and %.40s; name one as in FILE#%.40s, "
                            "or write just one by layers --method",
                            r->first[c], name, name);
        return REFUSE(r, "its %s is not that of the first row", titles[c]);
    }
    if (is_first && tld_method_parse(&method, name, NULL) == TLD_OK &&
        !tld_method_about(method)->of_paper)
        return REFUSE(r, "%s is not the paper's algorithm, so its monomials mean something else",
                      name);
    return is_first ? read_coordinates(set, r, err) : TLD_OK;
}

static tld_status read_row(tld_own_set *set, reader *r, tld_error *err)
{
    tld_fibre fibre = {0};
    int64_t length;
    TLD_TRY(read_integers(&fibre.power, r, POWER, 1, 1, err));
    TLD_TRY(read_integers(&length, r, LENGTH, 1, 1, err));
    for (int j = 0; j < set->fibres.m; j++)
        TLD_TRY(read_integers(fibre.exponent + j, r, EXPONENT + j, 1, 1, err));
    if (length < 0)
        return REFUSE(r, "%s", "a length cannot be negative");
    fibre.length = (size_t)length;
    return length == 0 || tld_fibres_push(&set->fibres, &fibre) ? TLD_OK : TLD_FAIL_MEMORY(err);
}

/* The vertices of P only go with the set. A row with no name belongs to the set above it. */
static tld_status read_rows(tld_own_set *set, reader *r, const char *wanted, tld_error *err)
{
    bool is_first = true, is_taken = !wanted;
    TLD_TRY(read_header(r, &set->fibres.m, err));
    for (;;) {
        TLD_TRY(next_line(r, err));
        const char *name = cell_of(r, SET);
        if (r->count == 0)
            break;
        if (r->count > r->width)
            return REFUSE(
                r, "%s",
                "there are more cells than columns; a list such as \"0,0\" needs its quotes");
        is_taken = *name ? !wanted || strcmp(name, wanted) == 0 : is_taken;
        if (!is_taken || strcmp(name, "polytope") == 0 || strncmp(name, "polytope of ", 12) == 0)
            continue;
        TLD_TRY(check_shared(set, r, is_first, err));
        TLD_TRY(read_row(set, r, err));
        is_first = false;
    }
    if (is_first && wanted)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the layers have no set '%.40s'", wanted);
    return tld_own_set_finish(set, err);
}

tld_status tld_own_set_of_layers(tld_own_set **set, const char *text, const char *name,
                                 tld_error *err)
{
    tld_own_set *made = tld_allocate(1, sizeof *made);
    reader *r = tld_allocate(1, sizeof *r);
    if (r)
        r->at = text;
    tld_status status = made && r ? read_rows(made, r, name, err) : TLD_FAIL_MEMORY(err);
    free(r);
    if (status == TLD_OK)
        *set = made;
    else
        tld_own_set_free(made);
    return status;
}
