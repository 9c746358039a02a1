/* Reading what users bring. A path of "-" is standard input. The caller frees the outputs. */
#ifndef CLI_READ_H
#define CLI_READ_H

#include <stdio.h>

#include <toricld/code.h>

#define CLI_MAX_FILE_BYTES (1 << 27)
#define CLI_POLYTOPE_FORMATS                                                                       \
    "rows, columns, list, blocks, normaliz, cdd, latte-v, latte-h, palp and polymake"

/* Converts UTF-8 or UTF-16 to text with plain line ends, spaces, quotes and minus signs, and joins
 * the lines that GAP breaks with a backslash. */
tld_status cli_text_decode(char **text, const void *bytes, size_t length, tld_error *err);
tld_status cli_text_load(char **text, const char *path, tld_error *err);

/* A refusal without the number of its line, for a text that was part of a file. */
const char *cli_without_line(const char *message);

/* The points that a file lists, or the vertices of what it describes otherwise. */
typedef struct {
    tld_points points;
    bool listed;
    int64_t designed_distance; /* of a hyperbolic code, which has no points yet; or 0 */
    char *label;               /* or NULL */
    const char *family;        /* NULL if the label tells it */
} cli_figure;

/* It starts zeroed, and is cleared whatever happens. */
typedef struct {
    size_t count, capacity;
    cli_figure *items;
    bool takes_lists; /* so a file that may be one polytope or several gets a question */
    size_t most;      /* that a sweep has room for, or 0 */
} cli_figures;

void cli_figures_clear(cli_figures *figures);

cli_figure *cli_figures_add(cli_figures *figures, bool listed);

/* Appends the figures of a file's text. `format` may be NULL. */
tld_status cli_parse_figures(cli_figures *figures, const char *text, const char *format,
                             tld_error *err);

/* What a file of elements says of its field; 0 where it is silent. */
typedef struct {
    uint64_t q, modulus;
} cli_stated_field;

tld_status cli_parse_stated_field(cli_stated_field *field, const char *text, tld_error *err);

/* Where elements go. Unless `erased` is NULL a ? is allowed, which reads as 0 and sets its flag. */
typedef struct {
    tld_elem *values;
    bool *erased;
    size_t count;
    const tld_field *field;
    const char *what; /* they are, such as "word" */
} cli_room;

/* Reads exactly the room's count. *base is that of plain digits, or 0 if the text must tell. It
 * becomes the base that the text has told, and stays 0 if all would give the same. Unless it is
 * NULL, `ambiguous` says whether a refusal is only for want of a base. */
tld_status cli_parse_elements(const cli_room *room, const char *text, int *base, bool *ambiguous,
                              tld_error *err);
/* The same for a list that names the code. If it is not in the given base but can be read without
 * one, it is read so, with a notice: the base may be meant for the word. */
tld_status cli_parse_list(const cli_room *room, const char *text, int base, tld_error *err);
/* Likewise points of F_q^m, one a line. */
tld_status cli_parse_points(tld_elem **points, size_t *n, const char *text, const tld_field *field,
                            int m, int base, tld_error *err);
/* Whether a line has nothing but a title, in that base or with 0 in any. */
bool cli_is_title_line(const char *line, int base);

#endif
