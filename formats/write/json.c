/* Exact values in JSON. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "formats/write/output.h"

/* In characters. */
#define LONG_POLYNOMIAL 200
#define SHOWN_POLYNOMIAL 56
/* In elements. */
#define SHOWN_LENGTH 100

json_t *tld_json_integer(const fmpz_t x)
{
    return tld_json_rational(&(fmpq){*x, 1});
}

json_t *tld_json_rational(const fmpq_t x)
{
    const fmpz largest = (fmpz)1 << 53;
    if (fmpz_is_one(fmpq_denref(x)) && fmpz_cmpabs(fmpq_numref(x), &largest) <= 0)
        return json_integer(fmpz_get_si(fmpq_numref(x)));
    char *digits = fmpq_get_str(NULL, 10, x);
    json_t *value = json_string(digits);
    flint_free(digits);
    return value;
}

json_t *tld_json_natural(const fmpz_t x)
{
    return tld_json_exact(&(fmpq){*x, 1});
}

json_t *tld_json_exact(const fmpq *x)
{
    const fmpq value = *x; /* shallow, and only read */
    return fmpz_sgn(&value.num) < 0 ? json_null() : tld_json_rational(&value);
}

json_t *tld_json_text(const char *text)
{
    json_t *value = text[0] ? json_string(text) : json_null();
    char *ascii = value ? NULL : strdup(text);
    if (!ascii)
        return value;
    for (char *c = ascii; *c; c++)
        if ((unsigned char)*c > 127)
            *c = '?';
    value = json_string(ascii);
    free(ascii);
    return value;
}

json_t *tld_json_integers(const int64_t *values, size_t count)
{
    json_t *array = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(array, json_integer(values[i]));
    return array;
}

json_t *tld_json_elements(const tld_elem *values, size_t count)
{
    json_t *array = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(array, json_integer(values[i]));
    return array;
}

void tld_rows_align(json_t *rows)
{
    json_t *blank = json_object(), *row, *value;
    const char *key;
    size_t i;
    json_array_foreach (rows, i, row)
        json_object_foreach (row, key, value)
            json_object_set_new(blank, key, json_null());
    json_array_foreach (rows, i, row)
        json_object_update_missing(row, blank);
    json_decref(blank);
}

json_t *tld_json_polynomial(const char *text, tld_format format)
{
    if (!text || format != TLD_AS_TABLE || strlen(text) <= LONG_POLYNOMIAL)
        return text ? json_string(text) : json_null();
    int shown = 0, depth = 0;
    for (int i = 0; i < SHOWN_POLYNOMIAL; i++) {
        depth += (text[i] == '(') - (text[i] == ')');
        shown = depth == 0 && (text[i] == '+' || (text[i] == '*' && text[i + 1] == '(')) ? i + 1
                                                                                         : shown;
    }
    return json_sprintf("%.*s ... (in full with --format json)", shown ? shown : SHOWN_POLYNOMIAL,
                        text);
}

json_t *tld_json_word(const tld_elem *values, size_t count, tld_format format)
{
    bool is_shown = format == TLD_AS_JSON || format == TLD_AS_CSV || count <= SHOWN_LENGTH;
    return values && is_shown ? tld_json_elements(values, count) : json_null();
}

json_t *tld_json_points(const tld_points *points, tld_format format)
{
    if (points->count == 0)
        return json_null();
    if (format == TLD_AS_JSON) {
        json_t *rows = json_array();
        for (size_t i = 0; i < points->count; i++)
            json_array_append_new(rows,
                                  tld_json_integers(points->coords + i * points->m, points->m));
        return rows;
    }
    json_malloc_t allocate;
    json_free_t release;
    json_get_alloc_funcs(&allocate, &release);
    size_t count = points->count * points->m, room = 22 * count, used = 0;
    char *text = allocate(room);
    for (size_t i = 0; text && i < count; i++)
        used += snprintf(text + used, room - used, "%s%" PRId64,
                         i == 0          ? ""
                         : i % points->m ? ","
                                         : ";",
                         points->coords[i]);
    json_t *joined = json_string(text);
    release(text);
    return joined;
}
