/* The curve through every point of a box, as a tower of relations A_j(X_j) = A_1(X_1) M_j, and the
 * weights of its monomials. docs/mathematics.md gives the construction. */
#ifndef TLD_CALC_TOWER_H
#define TLD_CALC_TOWER_H

#include <toricld/index_set.h>

#include "calc/radius/setting.h"

/* Variable j of the tower is coordinate order[j] of a view. */
typedef struct {
    int m, order[TLD_MAX_DIM];
    int64_t sides[TLD_MAX_DIM];
    int64_t factors[TLD_MAX_DIM][TLD_MAX_DIM]; /* the exponents of each M_j */
    fmpz weights[TLD_MAX_DIM];
    fmpz_t degree; /* w: at least 1, and at least the weight of each monomial of the code */
    fmpz_t gaps;   /* the natural numbers that are no weight */
} tld_tower;

/* False if an exponent of the code is too large for the field. Clear the tower in either case. */
bool tld_tower_init(tld_tower *tower, const tld_view *view, const int *order);
void tld_tower_clear(tld_tower *tower);

/* Counts the basis monomials of weight below `bound`, or with `layers` those times the powers of Y,
 * which has the weight w. If that takes more than `most` planes it gives a lower bound and returns
 * false. It adds the steps that it took to *steps. */
bool tld_tower_count(fmpz_t count, double *steps, const tld_tower *tower, const fmpz_t bound,
                     bool layers, double most);

/* Lists the latter. */
tld_status tld_tower_index_set(tld_index_set *set, const tld_tower *tower, const fmpz_t bound,
                               tld_error *err);

#endif
