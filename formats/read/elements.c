/* Words, messages and multipliers, and the one choice of their notation. */
#include <stdlib.h>
#include <string.h>

#include <jansson.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "formats/read/cells.h"
#include "formats/read/packed.h"

/* The values that titles and wrappers may add to a text, and the terms of one element. */
#define SPARE_VALUES 65536
#define MOST_TERMS 64

tld_status tld_cells_of_text(tld_cells *cells, const char *text, int base, size_t most,
                             tld_error *err)
{
    *cells = (tld_cells){0};
    size_t values = tld_count_values(text);
    if (values > SPARE_VALUES + most * (strpbrk(text, "+-") ? MOST_TERMS : 2))
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "there are about %zu values, but at most %zu are wanted", values, most);
    char *bare = strdup(text);
    if (!bare)
        return TLD_FAIL_MEMORY(err);
    tld_status status = tld_unwrap(bare, err);
    if (status == TLD_OK)
        status = tld_cells_split(cells, bare, err);
    free(bare);
    TLD_TRY(status);
    cells->base = base;
    TLD_TRY(tld_cells_keep_data(cells, err));
    for (size_t i = 0; i < cells->count; i++)
        if (strcmp(cells->cells[i].text, "...") == 0)
            return TLD_FAIL(err, TLD_ERROR_INPUT,
                            "line %u: '...' stands for values that were left out",
                            cells->cells[i].line);
    return TLD_OK;
}

bool tld_is_title_line(const char *line, int base)
{
    bool is_title = !strpbrk(line, "[{");
    for (int own = base ? base : 10; is_title && own <= (base ? base : 16); own += 6) {
        tld_cells cells;
        is_title = tld_cells_of_text(&cells, line, own, 0, NULL) == TLD_OK && cells.count == 0;
        tld_cells_clear(&cells);
    }
    return is_title;
}

/* The JSON of encode and corrupt is read by its member. The caller frees it. */
static char *json_member(const char *text, const char *what)
{
    text = tld_skip_comments(text);
    json_t *object = *text == '{' ? json_loads(text, 0, NULL) : NULL;
    json_t *member = json_object_get(object, what);
    if (!member)
        member = json_object_get(object, strcmp(what, "word") == 0 ? "codeword" : "coefficients");
    char *inner = json_dumps(member, 0);
    json_decref(object);
    return inner;
}

/* Reads a text of just the right number of plain elements, with no cells, which would take eight
 * times the memory of a long word. Any other text, right or wrong, is left to the full reader. */
static bool read_plainly(const tld_room *room, const char *at)
{
    uint64_t q = tld_field_size(room->field);
    for (size_t i = 0;; i++) {
        while (*at == ' ' || *at == '\n' || *at == ',' || *at == '\t')
            at++;
        if (!*at || i == room->count)
            return !*at && i == room->count;
        uint64_t value = 0;
        const char *start = at;
        bool unknown = room->erased && *at == '?';
        for (at += unknown; !unknown && *at >= '0' && *at <= '9' && value < q; at++)
            value = 10 * value + (uint64_t)(*at - '0');
        if (at == start || value >= q || (*start == '0' && at > start + 1) || *at == '?' ||
            (*at >= '0' && *at <= '9'))
            return false;
        room->values[i] = (tld_elem)value;
        if (room->erased)
            room->erased[i] = unknown;
    }
}

static tld_status check_length(const tld_room *room, size_t length, int base, tld_error *err)
{
    const char *hint = "";
    if (length == room->count)
        return TLD_OK;
    if (length == 0)
        hint = "; text without numbers is taken for a title";
    else if (length % room->count == 0 && strcmp(room->what, "word") == 0)
        hint = "; several words need --batch";
    return TLD_FAIL(err, TLD_ERROR_INPUT, "%sthe %s has length %zu, but the code needs %zu%s",
                    base == 16  ? "in base 16 "
                    : base == 2 ? "in base 2 "
                                : "",
                    room->what, length, room->count, hint);
}

/* Elements that stand apart. *root becomes a letter that is unusual for the generator, or 0. */
static tld_status read_cells(const tld_room *room, char *root, const char *text, int base,
                             tld_error *err)
{
    tld_cells cells;
    tld_status status = tld_cells_of_text(&cells, text, base, room->count, err);
    /* A cell that is no element would explain a wrong length, so it is named first. */
    for (size_t i = 0; status == TLD_OK && i < cells.count; i++) {
        bool unknown = room->erased && strcmp(cells.cells[i].text, "?") == 0;
        tld_elem value = 0;
        status = unknown ? TLD_OK : tld_element(&value, &cells, i, room->field, err);
        if (i < room->count)
            room->values[i] = value;
        if (i < room->count && room->erased)
            room->erased[i] = unknown;
    }
    if (status == TLD_OK)
        status = check_length(room, cells.count, base, err);
    *root =
        (char)(status == TLD_OK && !cells.root[1] && !strchr("aw", cells.root[0]) ? cells.root[0]
                                                                                  : 0);
    tld_cells_clear(&cells);
    return status;
}

static void notice_root(char root)
{
    if (root)
        TLD_NOTICE("'%c' is read as the generator of the field", root);
}

static tld_status read_in_base(const tld_room *room, const char *text, int base, tld_error *err)
{
    char root = 0;
    if ((base == 10 && read_plainly(room, text)) || tld_read_digits(room, text, base, true))
        return TLD_OK;
    TLD_TRY(read_cells(room, &root, text, base, err));
    notice_root(root);
    return TLD_OK;
}

/* Bytes with two digits each are read as decimal, as that is how a word is printed. */
static void notice_bytes(const tld_room *room)
{
    size_t i = 0;
    while (i < room->count && room->values[i] >= 10 && room->values[i] < 100)
        i++;
    if (tld_field_size(room->field) == 256 && i == room->count && i > 3)
        TLD_NOTICE("the %s is read as decimal; if it is hexadecimal, give --base 16", room->what);
}

/* What is known of a text whose base must be found. */
typedef struct {
    const tld_room *room;
    tld_room other; /* scratch */
    const char *text;
    int base, rival; /* of the reading in the room, and of one that differs; or 0 */
} choice;

static void try_digits(choice *c, int base, bool loose)
{
    if (c->rival || !tld_read_digits(c->base ? &c->other : c->room, c->text, base, loose))
        return;
    if (!c->base)
        c->base = base;
    else if (memcmp(c->other.values, c->room->values, c->room->count * sizeof(tld_elem)) != 0)
        c->rival = base;
}

static tld_status ask(const choice *c, bool letters, tld_error *err)
{
    if (c->base == 10 && c->rival == 16 && letters)
        return TLD_FAIL(err, TLD_ERROR_INPUT,
                        "the %s could be decimal or hexadecimal; give --base 16 if its letters are "
                        "digits, or --base 10 if they are the generator of the field",
                        c->room->what);
    return TLD_FAIL(err, TLD_ERROR_INPUT, "the %s could be %s or %s; give --base %d or --base %d",
                    c->room->what, c->base == 10 ? "decimal" : "hexadecimal",
                    c->rival == 16 ? "hexadecimal" : "binary", c->base, c->rival);
}

/* Elements that stand apart are decimal, as toricld prints them, unless a zero in front or a letter
 * lets another base fit too. Strings of digits may be in any base that fits. */
static tld_status choose(choice *c, tld_error *err)
{
    char root = 0;
    tld_error cause;
    bool letters = tld_has_letters(c->text);
    tld_status apart = read_cells(c->room, &root, c->text, 10, &cause);
    c->base = apart == TLD_OK ? 10 : 0;
    if (apart != TLD_OK || letters || tld_has_padding(c->text)) {
        try_digits(c, 10, false);
        try_digits(c, 16, letters && apart == TLD_OK);
        try_digits(c, 2, false);
    }
    if (c->rival)
        return ask(c, letters, err);
    if (!c->base && !strstr(cause.message, "--base") && letters &&
        tld_read_digits(&c->other, c->text, 16, true))
        return TLD_FAIL(err, apart, "%.300s; if it is hexadecimal, give --base 16", cause.message);
    if (!c->base)
        return TLD_FAIL(err, apart, "%s", cause.message);
    notice_root(root);
    return TLD_OK;
}

/* Digits below 2 are the same in every base, and those below 10 in decimal and hexadecimal. */
static int told_base(const tld_room *room, int base)
{
    for (size_t i = 0; i < room->count; i++)
        if (room->values[i] >= (base == 2 ? 2 : 10))
            return base;
    return 0;
}

static tld_status read_untold(const tld_room *room, const char *text, int *base, bool *ambiguous,
                              tld_error *err)
{
    if (read_plainly(room, text)) {
        notice_bytes(room);
        *base = told_base(room, 10);
        return TLD_OK;
    }
    choice c = {.room = room, .other = *room, .text = text};
    c.other.values = tld_allocate(room->count, sizeof(tld_elem) + sizeof(bool));
    if (!c.other.values)
        return TLD_FAIL_MEMORY(err);
    c.other.erased = room->erased ? (bool *)(c.other.values + room->count) : NULL;
    tld_status status = choose(&c, err);
    free(c.other.values);
    *ambiguous = c.rival != 0;
    *base = status == TLD_OK && !strcasestr(text, "0x") ? told_base(room, c.base) : 0;
    return status;
}

tld_status tld_parse_elements(const tld_room *room, const char *text, int *base, bool *ambiguous,
                              tld_error *err)
{
    bool done = false, unasked;
    ambiguous = ambiguous ? ambiguous : &unasked;
    *ambiguous = false;
    TLD_TRY(tld_read_bytes(&done, room, text, err));
    if (done)
        return TLD_OK;
    char *member = json_member(text, room->what);
    if (member) {
        tld_status status = read_in_base(room, member, 10, err);
        free(member);
        return status;
    }
    return *base ? read_in_base(room, text, *base, err)
                 : read_untold(room, text, base, ambiguous, err);
}

tld_status tld_parse_list(const tld_room *room, const char *text, int base, tld_error *err)
{
    int own = base;
    tld_status status = tld_parse_elements(room, text, &own, NULL, err);
    if (status != TLD_ERROR_INPUT || base == 0 || base == 10 ||
        tld_parse_elements(room, text, &(int){0}, NULL, NULL) != TLD_OK)
        return status;
    TLD_NOTICE("the %s is not in base %d, and is read as if no --base were given", room->what,
               base);
    return TLD_OK;
}
