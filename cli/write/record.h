/* Structs whose members are the columns of a table. JSON is only the form in which they are printed
 * and stored, and it is checked member by member when it is read. */
#ifndef CLI_RECORD_H
#define CLI_RECORD_H

#include <stddef.h>

#include "cli/write/output.h"

/* A negative number, or a NULL text, has no value. */
typedef enum {
    CLI_INTEGER, /* int64_t */
    CLI_EXACT,   /* fmpq */
    CLI_WHOLE,   /* fmpz */
    CLI_REAL,    /* double */
    CLI_FLAG,    /* bool */
    CLI_TEXT,    /* char *, which the record owns */
} cli_type;

typedef enum {
    CLI_REQUIRED,
    CLI_NULLABLE,
    CLI_NEWER, /* it may also be missing, as an older version did not store it */
} cli_presence;

/* A table of columns ends with a zeroed entry. */
typedef struct {
    const char *name;
    size_t offset;
    cli_type type;
    cli_presence presence;
} cli_column;

#define CLI_COLUMN(record, member, kind, need)                                                     \
    {                                                                                              \
        .name = #member, .offset = offsetof(record, member), .type = (kind), .presence = (need)    \
    }

/* Gives no member a value. */
void cli_record_init(void *record, const cli_column *columns);
void cli_record_clear(void *record, const cli_column *columns);
void cli_record_copy(void *target, const void *source, const cli_column *columns);
/* Adds the members to an object, and returns that. */
json_t *cli_record_write(json_t *object, const void *record, const cli_column *columns);
/* Returns the first column that the object lacks or has in the wrong type, or NULL. */
const char *cli_record_read(void *record, const json_t *object, const cli_column *columns);

/* An empty text has no value. */
void cli_set_text(char **member, const char *text);
bool cli_exact_from_json(fmpq *value, const json_t *json);

#endif
