/* Roots of a polynomial whose coefficients are truncated power series. */
#ifndef TLD_DECODE_ROOTS_H
#define TLD_DECODE_ROOTS_H

#include <toricld/roots.h>

/* As tld_roots. In one variable, it also visits each f that the search ends on with Q(T, f)
 * divisible by T^order. */
tld_status tld_roots_to_order(const tld_field *field, const tld_index_set *support,
                              const tld_elem *Q, const tld_points *monomials, size_t order,
                              tld_root_visitor visit, void *context, tld_error *err);

#endif
