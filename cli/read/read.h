/* Reading what users bring. A path of "-" is standard input. The caller frees the outputs. */
#ifndef CLI_READ_H
#define CLI_READ_H

#include <stdio.h>

#include <toricld/code.h>

#define CLI_POLYTOPE_FORMATS "rows, columns, normaliz, cdd, latte-v, latte-h, palp and polymake"

/* simplex:M,D, box:L1,..., points such as "0,0;4,1", or a file. `format` may be NULL. */
tld_status cli_read_polytope(tld_polytope **P, const char *argument, const char *format,
                             tld_error *err);

/* Exactly `count` elements, into the caller's array. `what` is "word" or "message". Unless `erased`
 * is NULL, a ? is allowed: it reads as 0 and sets its flag. */
tld_status cli_read_elements(tld_elem *values, bool *erased, size_t count, const char *path,
                             const tld_field *field, const char *what, tld_error *err);

/* Points of F_q^m, one a line. */
tld_status cli_read_points(tld_elem **points, size_t *n, const char *path, const tld_field *field,
                           int m, tld_error *err);

/* A polynomial in x1, ..., xm over the field with generator a, as the k coefficients of a message.
 */
tld_status cli_read_polynomial(tld_elem *message, const char *text, const tld_code *code,
                               tld_error *err);
/* The inverse, in a form that SageMath reads. */
void cli_print_polynomial(FILE *out, const tld_elem *message, const tld_code *code);

#endif
