/* A polygon or a set of exponents, as it is drawn. */
#ifndef CLI_WRITE_OUTLINE_H
#define CLI_WRITE_OUTLINE_H

#include <toricld/families.h>

/* It is moved to the corner. A set has no path. */
typedef struct {
    tld_points path; /* around the polygon, and back to its start */
    tld_points points;
    double width, height;
} cli_outline;

/* For a member in two variables. With more than `most` points, none are listed. Clear it even if
 * this fails. */
tld_status cli_outline_init(cli_outline *outline, const tld_member *member, size_t most,
                            tld_error *err);
void cli_outline_clear(cli_outline *outline);

#endif
