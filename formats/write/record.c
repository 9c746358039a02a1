#include "formats/write/record.h"

#include <stdlib.h>
#include <string.h>

static json_t *to_json(const void *member, tld_column_type type)
{
    switch (type) {
    case TLD_INTEGER:
        return *(const int64_t *)member < 0 ? json_null() : json_integer(*(const int64_t *)member);
    case TLD_EXACT:
        return tld_json_exact(member);
    case TLD_WHOLE:
        return tld_json_natural(member);
    case TLD_REAL:
        return *(const double *)member < 0 ? json_null() : json_real(*(const double *)member);
    case TLD_FLAG:
        return json_boolean(*(const bool *)member);
    default:
        return *(char *const *)member ? tld_json_text(*(char *const *)member) : json_null();
    }
}

json_t *tld_record_write(json_t *object, const void *record, const tld_record_column *columns)
{
    for (const tld_record_column *c = columns; c->name; c++)
        json_object_set_new_nocheck(object, c->name,
                                    to_json((const char *)record + c->offset, c->type));
    return object;
}
