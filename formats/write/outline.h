/* A polygon or a set of exponents, as it is drawn. */
#ifndef TLD_FORMATS_WRITE_OUTLINE_H
#define TLD_FORMATS_WRITE_OUTLINE_H

#include <toricld/families.h>

/* It is moved to the corner. A set has no path. */
typedef struct {
    tld_points path; /* around the polygon, and back to its start */
    tld_points points;
    double width, height;
} tld_outline;

/* For a member in two variables. With more than `most` points, none are listed. Clear it even if
 * this fails. */
tld_status tld_outline_init(tld_outline *outline, const tld_member *member, size_t most,
                            tld_error *err);
void tld_outline_clear(tld_outline *outline);

#endif
