/* Reading what users bring. A path of "-" is standard input. The caller frees the outputs. */
#ifndef CLI_READ_H
#define CLI_READ_H

#include <stdio.h>

#include <toricld/code.h>

#define CLI_MAX_FILE_BYTES (1 << 27)
#define CLI_POLYTOPE_FORMATS                                                                       \
    "rows, columns, list, normaliz, cdd, latte-v, latte-h, palp and polymake"

/* Converts UTF-8 or UTF-16 to text with plain line ends, spaces, quotes and minus signs, and joins
 * the lines that GAP breaks with a backslash. */
tld_status cli_text_decode(char **text, const void *bytes, size_t length, tld_error *err);
tld_status cli_text_load(char **text, const char *path, tld_error *err);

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

/* Exactly `count` elements, into the caller's array. `what` names them, as "word" does. Unless
 * `erased` is NULL, a ? is allowed: it reads as 0 and sets its flag. The base is that of plain
 * digits, or 0 if the text must tell. */
tld_status cli_parse_elements(tld_elem *values, bool *erased, size_t count, const char *text,
                              const tld_field *field, int base, const char *what, tld_error *err);
/* Points of F_q^m, one a line. */
tld_status cli_parse_points(tld_elem **points, size_t *n, const char *text, const tld_field *field,
                            int m, tld_error *err);

#endif
