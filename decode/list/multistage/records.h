/* A growing list of vectors, each with a number: a score, or a distance. */
#ifndef TLD_DECODE_RECORDS_H
#define TLD_DECODE_RECORDS_H

#include <stdlib.h>
#include <string.h>

#include <toricld/field.h>

/* It starts zeroed but for its width. Release `data` with free. Each record is its number, which is
 * below 2^32, and then `width` elements. */
typedef struct {
    size_t width, count, capacity;
    tld_elem *data;
} tld_records;

static inline int64_t tld_record_number(const tld_records *records, size_t i)
{
    return records->data[i * (records->width + 1)];
}

static inline tld_elem *tld_record(const tld_records *records, size_t i)
{
    return records->data + i * (records->width + 1) + 1;
}

/* Appends a copy of the elements, or with NULL zeros. Returns them, or NULL if memory is short. */
static inline tld_elem *tld_records_add(tld_records *records, int64_t number,
                                        const tld_elem *elements)
{
    size_t bytes = (records->width + 1) * sizeof(tld_elem);
    if (records->count ==
        records->capacity) { /* most hold one record, so tld_reserve would waste */
        tld_elem *data = reallocarray(records->data, 2 * records->capacity + 1, bytes);
        if (!data)
            return NULL;
        records->data = data;
        records->capacity = 2 * records->capacity + 1;
    }
    tld_elem *added = tld_record(records, records->count++);
    added[-1] = (tld_elem)number;
    return elements ? memcpy(added, elements, bytes - sizeof *added)
                    : memset(added, 0, bytes - sizeof *added);
}

/* Moves a record to a place that is not after its own. */
static inline void tld_records_move(tld_records *records, size_t to, size_t from)
{
    if (to != from)
        memcpy(tld_record(records, to) - 1, tld_record(records, from) - 1,
               (records->width + 1) * sizeof(tld_elem));
}

#endif
