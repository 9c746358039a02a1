#include "cli/write/record.h"

#include <stdlib.h>
#include <string.h>

void cli_record_init(void *record, const cli_column *columns)
{
    for (const cli_column *c = columns; c->name; c++) {
        void *member = (char *)record + c->offset;
        if (c->type == CLI_INTEGER)
            *(int64_t *)member = -1;
        else if (c->type == CLI_EXACT)
            *(fmpq *)member = (fmpq){-1, 1};
        else if (c->type == CLI_WHOLE)
            *(fmpz *)member = -1;
        else if (c->type == CLI_REAL)
            *(double *)member = -1;
        else if (c->type == CLI_FLAG)
            *(bool *)member = false;
        else
            *(char **)member = NULL;
    }
}

void cli_record_clear(void *record, const cli_column *columns)
{
    for (const cli_column *c = columns; c->name; c++) {
        void *member = (char *)record + c->offset;
        if (c->type == CLI_EXACT)
            fmpq_clear(member);
        else if (c->type == CLI_WHOLE)
            fmpz_clear(member);
        else if (c->type == CLI_TEXT)
            free(*(char **)member);
    }
}

void cli_record_copy(void *target, const void *source, const cli_column *columns)
{
    for (const cli_column *c = columns; c->name; c++) {
        void *to = (char *)target + c->offset;
        const void *from = (const char *)source + c->offset;
        if (c->type == CLI_EXACT)
            fmpq_set(to, from);
        else if (c->type == CLI_WHOLE)
            fmpz_set(to, from);
        else if (c->type == CLI_TEXT)
            cli_set_text(to, *(char *const *)from);
        else
            memcpy(to, from, c->type == CLI_FLAG ? sizeof(bool) : sizeof(int64_t));
    }
}

static json_t *to_json(const void *member, cli_type type)
{
    switch (type) {
    case CLI_INTEGER:
        return *(const int64_t *)member < 0 ? json_null() : json_integer(*(const int64_t *)member);
    case CLI_EXACT:
        return cli_json_exact(member);
    case CLI_WHOLE:
        return cli_json_natural(member);
    case CLI_REAL:
        return *(const double *)member < 0 ? json_null() : json_real(*(const double *)member);
    case CLI_FLAG:
        return json_boolean(*(const bool *)member);
    default:
        return *(char *const *)member ? cli_json_text(*(char *const *)member) : json_null();
    }
}

json_t *cli_record_write(json_t *object, const void *record, const cli_column *columns)
{
    for (const cli_column *c = columns; c->name; c++)
        json_object_set_new_nocheck(object, c->name,
                                    to_json((const char *)record + c->offset, c->type));
    return object;
}

bool cli_exact_from_json(fmpq *value, const json_t *json)
{
    const char *text = json_string_value(json), *slash = text ? strchr(text, '/') : NULL;
    if (json_is_integer(json))
        fmpq_set_si(value, json_integer_value(json), 1);
    else if (!text || text[strspn(text, "0123456789/")] || fmpq_set_str(value, text, 10) != 0 ||
             (slash && fmpz_is_zero(fmpq_denref(value))))
        return false;
    return fmpq_sgn(value) >= 0 && fmpq_is_canonical(value);
}

static bool whole_from_json(fmpz *value, const json_t *json)
{
    fmpq exact = {0, 1};
    bool valid = cli_exact_from_json(&exact, json) && fmpz_is_one(&exact.den);
    fmpz_swap(value, &exact.num);
    fmpq_clear(&exact);
    return valid;
}

static bool from_json(void *member, const json_t *json, cli_type type)
{
    switch (type) {
    case CLI_INTEGER:
        *(int64_t *)member = json_integer_value(json);
        return json_is_integer(json) && json_integer_value(json) >= 0;
    case CLI_EXACT:
        return cli_exact_from_json(member, json);
    case CLI_WHOLE:
        return whole_from_json(member, json);
    case CLI_REAL:
        *(double *)member = json_number_value(json);
        return json_is_number(json) && json_number_value(json) >= 0;
    case CLI_FLAG:
        *(bool *)member = json_is_true(json);
        return json_is_boolean(json);
    default:
        cli_set_text(member, json_string_value(json));
        return *(char **)member != NULL;
    }
}

const char *cli_record_read(void *record, const json_t *object, const cli_column *columns)
{
    for (const cli_column *c = columns; c->name; c++) {
        const json_t *json = json_object_get(object, c->name);
        bool absent =
            json ? json_is_null(json) && c->presence != CLI_REQUIRED : c->presence == CLI_NEWER;
        if (!absent && !from_json((char *)record + c->offset, json, c->type))
            return c->name;
    }
    return NULL;
}

void cli_set_text(char **member, const char *text)
{
    size_t size = text && *text ? strlen(text) + 1 : 0;
    char *copy = size ? memcpy(cli_allocate(size), text, size) : NULL;
    free(*member);
    *member = copy;
}
