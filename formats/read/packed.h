/* Words that are written as strings of digits or of bytes. */
#ifndef TLD_FORMATS_READ_PACKED_H
#define TLD_FORMATS_READ_PACKED_H

#include "formats/read/read.h"

/* Python's b'...', one byte for each element. Sets *done if the text is one. */
tld_status tld_read_bytes(bool *done, const tld_room *room, const char *text, tld_error *err);

/* Whether the text is exactly the elements in base 2, 10 or 16, each with the same number of
 * digits. With `loose`, elements that stand apart may have any. It fills the room in any case. */
bool tld_read_digits(const tld_room *room, const char *text, int base, bool loose);

/* Whether a number has a zero in front, which no notation in decimal prints. */
bool tld_has_padding(const char *text);
/* Whether the digits of the text include letters. */
bool tld_has_letters(const char *text);

#endif
