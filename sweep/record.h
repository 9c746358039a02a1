/* Records that the sweep owns, and reads back from JSON member by member. */
#ifndef SWEEP_RECORD_H
#define SWEEP_RECORD_H

#include "formats/write/record.h"

/* Gives no member a value. */
void sweep_record_init(void *record, const tld_record_column *columns);
void sweep_record_clear(void *record, const tld_record_column *columns);
void sweep_record_copy(void *target, const void *source, const tld_record_column *columns);
/* Returns the first column that the object lacks or has in the wrong type, or NULL. */
const char *sweep_record_read(void *record, const json_t *object, const tld_record_column *columns);

bool sweep_exact_from_json(fmpq *value, const json_t *json);

#endif
