/* Step 2 of the improved method: the roots of Q(X, Y) among the polynomials of the code. */
#ifndef TORICLD_ROOTS_H
#define TORICLD_ROOTS_H

#include <toricld/field.h>
#include <toricld/index_set.h>
#include <toricld/polytope.h>

TLD_BEGIN_API

/* Receives the coefficients of a root, one for each monomial. They last only for the call. */
typedef tld_status (*tld_root_visitor)(void *context, const tld_elem *coefficients, tld_error *err);

/* Visits, once each, every f spanned by the distinct `monomials` with Q(X, f) = 0. Q is not zero,
 * and no exponent is negative. It is complete in every characteristic. A root costs about
 * deg_Y(Q)^2 / 2 passes over the box around Q's support for each non-zero coefficient, or if those
 * are many, as many products of polynomials in all. */
tld_status tld_roots(const tld_field *field, const tld_index_set *support, const tld_elem *Q,
                     const tld_points *monomials, tld_root_visitor visit, void *context,
                     tld_error *err);

TLD_END_API

#endif
