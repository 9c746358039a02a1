/* The polynomials g for which (X^a Y - g)^r lies in the index set of a plan.
 *
 * That power solves the system of the word g / X^a, and 0 is not its root. So the decoder can miss
 * the zero codeword at as many errors as g has weight. Exponents are in the plan's coordinates. */
#ifndef TLD_CALC_POWERS_H
#define TLD_CALC_POWERS_H

#include "calc/methods/planner.h"
#include "calc/radius/binomials.h"

typedef struct {
    const tld_plan *plan;
    const tld_setting *setting;
    const tld_view *view;
    const tld_own *own; /* NULL unless the set is the user's */
    tld_index_set set;  /* the plan's, unless it is a pyramid or very large */

    bool exists;                /* there is an a, and so the rest has a meaning */
    int64_t lift[TLD_MAX_DIM];  /* a */
    int64_t floor[TLD_MAX_DIM]; /* g is a multiple of this, so that it vanishes where X^a does */

    /* The exponents that g may have, as one layer. Where they are too many it has only the
     * multiples of `scale`, divided by that. It is empty for a very large set that is no pyramid.
     */
    tld_index_set room;
    int64_t scale;
    bool any_direction; /* g is not confined to the boxes of the room */
    size_t direction_count;
    int64_t directions[TLD_MAX_DIRECTIONS][TLD_MAX_DIM]; /* in which the room is long */

    tld_zero_map bound, linear; /* that define a very large set, and a simplex inside it */
    double steps;               /* of the calls of tld_powers_hold */
} tld_powers;

/* For a plan of the paper's algorithm that has an index set, and is not on a chart. It borrows the
 * plan and the setting. Clear it even if this fails. */
tld_status tld_powers_init(tld_powers *powers, const tld_plan *plan, const tld_setting *setting,
                           tld_error *err);
void tld_powers_clear(tld_powers *powers);

/* Whether a product on the room may fail to do for g. */
static inline bool tld_powers_are_doubtful(const tld_powers *powers)
{
    return powers->own && powers->plan->r > 1;
}

/* Whether a product will do for g. In a largest set, its directions must be axes. */
bool tld_powers_hold(tld_powers *powers, const tld_binomials *product);

/* The lightest g that is found among the products whose weight has a formula, or with none the
 * weight n + 1. That is exact if `is_exact` is set, and an upper bound if not. */
tld_status tld_powers_lightest(tld_binomials *product, fmpz_t weight, bool *is_exact,
                               tld_powers *powers, tld_error *err);

#endif
