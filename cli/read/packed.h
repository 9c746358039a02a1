/* Words that are written as strings of digits or of bytes. */
#ifndef CLI_READ_PACKED_H
#define CLI_READ_PACKED_H

#include "cli/read/read.h"

/* Python's b'...', one byte for each element. Sets *done if the text is one. */
tld_status cli_read_bytes(bool *done, const cli_room *room, const char *text, tld_error *err);

/* Whether the text is exactly the elements in base 2, 10 or 16, each with the same number of
 * digits. With `loose`, elements that stand apart may have any. It fills the room in any case. */
bool cli_read_digits(const cli_room *room, const char *text, int base, bool loose);

/* Whether a number has a zero in front, which no notation in decimal prints. */
bool cli_has_padding(const char *text);
/* Whether the digits of the text include letters. */
bool cli_has_letters(const char *text);

#endif
