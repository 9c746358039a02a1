/* The lattice points under a concave chain of lines, without visiting them. */
#ifndef TLD_CALC_FLOOR_SUM_H
#define TLD_CALC_FLOOR_SUM_H

#include <stddef.h>

#include "base/exact.h"

/* y <= (offset - slope x) / divisor, with a positive divisor. */
typedef struct {
    int64_t slope, divisor;
    tld_wide offset;
    tld_wide until; /* scratch */
} tld_line;

/* Orders lines by increasing slope / divisor, for qsort. */
int tld_line_compare(const void *left, const void *right);

/* The sum over low <= x <= high of the largest integer y below all lines. There is at least one,
 * and they are in that order; they are overwritten. An offset times a divisor must stay below
 * 2^125, and x and y below 2^61. *used receives the number of lines on the chain. */
tld_wide tld_floor_sum(size_t *used, tld_line *lines, size_t count, int64_t low, int64_t high);

#endif
