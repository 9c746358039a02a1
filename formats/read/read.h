/* Reading what users bring. A path of "-" is standard input. The caller frees the outputs. */
#ifndef TLD_FORMATS_READ_READ_H
#define TLD_FORMATS_READ_READ_H

#include <stdio.h>

#include <toricld/code.h>
#include <toricld/families.h>
#include <toricld/formats.h>

#define TLD_POLYTOPE_FORMATS                                                                       \
    "rows, columns, list, blocks, normaliz, cdd, latte-v, latte-h, palp and polymake"

/* Converts UTF-8 or UTF-16 to text with plain line ends, spaces, quotes and minus signs, and joins
 * the lines that GAP breaks with a backslash. */
tld_status tld_text_decode(char **text, const void *bytes, size_t length, tld_error *err);
tld_status tld_text_load(char **text, const char *path, tld_error *err);

/* A refusal without the number of its line, for a text that was part of a file. */
const char *tld_without_line(const char *message);

/* Appends the members of a file's text: a set for the points that it lists, and a polytope for what
 * it describes otherwise. `format` may be NULL. With `takes_lists`, a file that may be one polytope
 * or several gets a question. */
tld_status tld_parse_members(tld_family *family, const char *text, const char *format,
                             bool takes_lists, tld_error *err);

/* Whether a text starts with a header like that of the CSV of `layers`. */
bool tld_is_layers(const char *text);

/* What a file of elements says of its field; 0 where it is silent. */
typedef struct {
    uint64_t q, modulus;
} tld_stated_field;

tld_status tld_parse_stated_field(tld_stated_field *field, const char *text, tld_error *err);

/* Refuses a text that states another field. */
tld_status tld_check_stated_field(const char *text, const tld_field *field, tld_error *err);
/* Loads a file of elements, unless the path is NULL, and takes what it says of the field into the
 * spec. */
tld_status tld_load_elements(char **text, tld_code_spec *spec, const char *path, tld_error *err);

/* Where elements go. Unless `erased` is NULL a ? is allowed, which reads as 0 and sets its flag. */
typedef struct {
    tld_elem *values;
    bool *erased;
    size_t count;
    const tld_field *field;
    const char *what; /* they are, such as "word" */
} tld_room;

/* Reads exactly the room's count. *base is that of plain digits, or 0 if the text must tell. It
 * becomes the base that the text has told, and stays 0 if all would give the same. Unless it is
 * NULL, `ambiguous` says whether a refusal is only for want of a base. */
tld_status tld_parse_elements(const tld_room *room, const char *text, int *base, bool *ambiguous,
                              tld_error *err);
/* The same for a list that names the code. If it is not in the given base but can be read without
 * one, it is read so, with a notice: the base may be meant for the word. */
tld_status tld_parse_list(const tld_room *room, const char *text, int base, tld_error *err);
/* Likewise points of F_q^m, one a line. */
tld_status tld_parse_points(tld_elem **points, size_t *n, const char *text, const tld_field *field,
                            int m, int base, tld_error *err);
/* Whether a line has nothing but a title, in that base or with 0 in any. */
bool tld_is_title_line(const char *line, int base);

#endif
