/* JSON objects: polymake's files, and any other with its points under a telling name. */
#include <string.h>

#include <jansson.h>

#include "formats/read/polymake.h"

/* polymake writes a rational as a string. */
static const char *text_of(char buffer[32], const json_t *value)
{
    double real = json_real_value(value);
    if (json_is_integer(value))
        snprintf(buffer, 32, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else
        snprintf(buffer, 32, json_is_real(value) ? "%.17g" : "a value that is no number", real);
    return json_is_string(value) ? json_string_value(value) : buffer;
}

/* A sparse row is an object of places. The length of the rows comes last, as {"cols": 3}. */
static tld_status read_rows(tld_read_matrix *matrix, tld_reader *r, json_t *rows, const char *name)
{
    char length[32], buffer[32];
    const char *place;
    size_t i, j;
    json_t *row, *value;
    json_t *columns = json_object_get(json_array_get(rows, json_array_size(rows) - 1), "cols");
    if (!json_is_array(rows))
        return TLD_REFUSE(r, 0, "%.40s is not a list of rows", name);
    json_array_foreach (rows, i, row) {
        json_t *own = columns ? columns : json_object_get(row, "_dim");
        if (columns && i + 1 == json_array_size(rows))
            break;
        if (!json_is_array(row) && !json_is_object(row))
            return TLD_REFUSE(r, 0, "%.40s is not a list of rows", name);
        json_array_foreach (row, j, value)
            TLD_TRY(tld_number(tld_matrix_push(matrix), text_of(buffer, value), 0, r->err));
        TLD_TRY(json_is_array(row)
                    ? tld_matrix_end_row(matrix, r, 0)
                    : tld_polymake_sparse_row(matrix, r, own ? text_of(length, own) : NULL, 0));
        json_object_foreach (row, place, value)
            if (strcmp(place, "_dim") != 0)
                TLD_TRY(tld_polymake_set(matrix, r, place, text_of(buffer, value), 0));
    }
    return TLD_OK;
}

static tld_status read_polymake(tld_reader *r, json_t *file)
{
    tld_polymake object = {0};
    const char *name, *type = json_string_value(json_object_get(file, "_type"));
    json_t *value;
    TLD_TRY(type ? tld_polymake_check_type(r, type) : TLD_OK);
    json_object_foreach (file, name, value) {
        tld_read_matrix *matrix;
        TLD_TRY(tld_polymake_property(&matrix, &object, r, name, 0));
        TLD_TRY(matrix ? read_rows(matrix, r, value, name) : TLD_OK);
    }
    return tld_add_polymake(r, &object);
}

/* A count of facets, or an empty list of rays, changes nothing. */
static tld_status read_object(tld_reader *r, json_t *file)
{
    static const char *const names[] = {"vertices", "points", "monomials", "exponents"};
    const char *name, *chosen = NULL;
    json_t *value;
    json_object_foreach (file, name, value)
        if (tld_polymake_defines(name) || strcmp(name, "_type") == 0)
            return read_polymake(r, file);
    json_object_foreach (file, name, value)
        if (json_array_size(value) + json_object_size(value) > 0 &&
            tld_changes_meaning(name, strlen(name)))
            return tld_refuse_keyword(r, 0, name);
    /* An exported code has its evaluation points too. */
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++)
        chosen = json_object_get(file, names[i]) && (!chosen || i >= 2) ? names[i] : chosen;
    if (!chosen)
        return TLD_REFUSE(r, 0, "the JSON object has no member vertices, points or monomials");
    tld_read_matrix *matrix = tld_matrix_new(r);
    TLD_TRY(read_rows(matrix, r, json_object_get(file, chosen), chosen));
    return tld_add_bare(r, matrix);
}

static void release(void *file)
{
    json_decref(file);
}

tld_status tld_read_json(bool *done, tld_reader *r, const char *text)
{
    json_error_t fault;
    const char *top = text;
    text = tld_skip_comments(text);
    const char *inside = text[0] == '{' ? text + 1 + strspn(text + 1, " \t\n") : text;
    *done = inside > text && *inside == '"';
    if (!*done)
        return TLD_OK;
    json_t *file = json_loads(text, JSON_REJECT_DUPLICATES, &fault);
    for (; !file && top < text; top++)
        fault.line += *top == '\n';
    r->foreign = file;
    r->release = release;
    return file ? read_object(r, file)
                : TLD_REFUSE(r, FLINT_MAX(0, fault.line), "the JSON is faulty: %s", fault.text);
}
