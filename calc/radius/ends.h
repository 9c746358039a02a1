/* The zero bound from both ends, on a listed set of exponents. docs/mathematics.md proves it. */
#ifndef TLD_CALC_ENDS_H
#define TLD_CALC_ENDS_H

#include "calc/radius/zero_map.h"

/* The most zeros of order r, in the map's units, of a polynomial on `count` > 0 sorted fibres. They
 * run along the map's last variable, and their other exponents are its other variables in turn. An
 * exponent may be negative where its variable is never 0. Unless `limit` is NULL, it receives the
 * number of a fibre whose top has that bound. It adds its steps to *steps. */
int64_t tld_zeros_by_ends(size_t *limit, const tld_zero_map *map, const tld_fibre *fibres,
                          size_t count, double *steps);

/* The matrix that puts a layer in that form, for this order of the variables. */
void tld_ends_image(tld_image *image, const int *order, int m);

#endif
