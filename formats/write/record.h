/* Structs whose members are the columns of a table. JSON is only the form in which they are printed
 * and stored. */
#ifndef TLD_FORMATS_WRITE_RECORD_H
#define TLD_FORMATS_WRITE_RECORD_H

#include <stddef.h>

#include "formats/write/output.h"

/* A negative number, or a NULL text, has no value. */
typedef enum {
    TLD_INTEGER, /* int64_t */
    TLD_EXACT,   /* fmpq */
    TLD_WHOLE,   /* fmpz */
    TLD_REAL,    /* double */
    TLD_FLAG,    /* bool */
    TLD_TEXT,    /* char *, which the record owns */
} tld_column_type;

typedef enum {
    TLD_REQUIRED,
    TLD_NULLABLE,
    TLD_NEWER, /* it may also be missing, as an older version did not store it */
} tld_presence;

/* A table of columns ends with a zeroed entry. */
typedef struct {
    const char *name;
    size_t offset;
    tld_column_type type;
    tld_presence presence;
} tld_record_column;

#define TLD_COLUMN(record, member, kind, need)                                                     \
    {                                                                                              \
        .name = #member, .offset = offsetof(record, member), .type = (kind), .presence = (need)    \
    }

/* Adds the members to an object, and returns that. */
json_t *tld_record_write(json_t *object, const void *record, const tld_record_column *columns);
#endif
