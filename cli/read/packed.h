/* Words that are written as strings of digits or of bytes. */
#ifndef CLI_READ_PACKED_H
#define CLI_READ_PACKED_H

#include "cli/read/read.h"

/* Where the elements go. `erased` is NULL if there may be no erasures. */
typedef struct {
    tld_elem *values;
    bool *erased;
    size_t count;
    uint64_t q;
} cli_room;

/* Python's b'...', one byte for each element. Sets *done if the text is one. */
tld_status cli_read_bytes(bool *done, const cli_room *room, const char *text, tld_error *err);

/* Whether the text is exactly the elements in base 2, 10 or 16, each with the same number of
 * digits. With `loose`, elements that stand apart may have any. It fills the room in any case. */
bool cli_read_digits(const cli_room *room, const char *text, int base, bool loose);

/* Whether the text has what no other notation prints: a zero in front of a number, or both cells
 * like a2 and numbers of several digits. */
bool cli_looks_packed(const char *text);

#endif
