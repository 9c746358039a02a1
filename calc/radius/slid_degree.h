/* The degree that the fibre bound charges a polytope with, as r grows. */
#ifndef TLD_CALC_SLID_DEGREE_H
#define TLD_CALC_SLID_DEGREE_H

#include "calc/radius/setting.h"

/* An estimate of the largest sum of x_j / s_j on the view's P, where each variable that is never 0
 * is counted from its least value over the earlier ones. It is infinite if the work or the memory
 * does not suffice. */
double tld_slid_degree(const tld_view *view, const int *order, const int64_t *sides, int64_t *work);

#endif
