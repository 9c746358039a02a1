#include "sweep/record.h"

#include <stdlib.h>
#include <string.h>

#include "base/program/memory.h"

void sweep_record_init(void *record, const tld_record_column *columns)
{
    for (const tld_record_column *c = columns; c->name; c++) {
        void *member = (char *)record + c->offset;
        if (c->type == TLD_INTEGER)
            *(int64_t *)member = -1;
        else if (c->type == TLD_EXACT)
            *(fmpq *)member = (fmpq){-1, 1};
        else if (c->type == TLD_WHOLE)
            *(fmpz *)member = -1;
        else if (c->type == TLD_REAL)
            *(double *)member = -1;
        else if (c->type == TLD_FLAG)
            *(bool *)member = false;
        else
            *(char **)member = NULL;
    }
}

void sweep_record_clear(void *record, const tld_record_column *columns)
{
    for (const tld_record_column *c = columns; c->name; c++) {
        void *member = (char *)record + c->offset;
        if (c->type == TLD_EXACT)
            fmpq_clear(member);
        else if (c->type == TLD_WHOLE)
            fmpz_clear(member);
        else if (c->type == TLD_TEXT)
            free(*(char **)member);
    }
}

void sweep_record_copy(void *target, const void *source, const tld_record_column *columns)
{
    for (const tld_record_column *c = columns; c->name; c++) {
        void *to = (char *)target + c->offset;
        const void *from = (const char *)source + c->offset;
        if (c->type == TLD_EXACT)
            fmpq_set(to, from);
        else if (c->type == TLD_WHOLE)
            fmpz_set(to, from);
        else if (c->type == TLD_TEXT)
            program_set_text(to, *(char *const *)from);
        else
            memcpy(to, from, c->type == TLD_FLAG ? sizeof(bool) : sizeof(int64_t));
    }
}

bool sweep_exact_from_json(fmpq *value, const json_t *json)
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
    bool valid = sweep_exact_from_json(&exact, json) && fmpz_is_one(&exact.den);
    fmpz_swap(value, &exact.num);
    fmpq_clear(&exact);
    return valid;
}

static bool from_json(void *member, const json_t *json, tld_column_type type)
{
    switch (type) {
    case TLD_INTEGER:
        *(int64_t *)member = json_integer_value(json);
        return json_is_integer(json) && json_integer_value(json) >= 0;
    case TLD_EXACT:
        return sweep_exact_from_json(member, json);
    case TLD_WHOLE:
        return whole_from_json(member, json);
    case TLD_REAL:
        *(double *)member = json_number_value(json);
        return json_is_number(json) && json_number_value(json) >= 0;
    case TLD_FLAG:
        *(bool *)member = json_is_true(json);
        return json_is_boolean(json);
    default:
        program_set_text(member, json_string_value(json));
        return *(char **)member != NULL;
    }
}

const char *sweep_record_read(void *record, const json_t *object, const tld_record_column *columns)
{
    for (const tld_record_column *c = columns; c->name; c++) {
        const json_t *json = json_object_get(object, c->name);
        bool absent =
            json ? json_is_null(json) && c->presence != TLD_REQUIRED : c->presence == TLD_NEWER;
        if (!absent && !from_json((char *)record + c->offset, json, c->type))
            return c->name;
    }
    return NULL;
}
