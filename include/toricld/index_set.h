/* The index set I: the monomials that the interpolation polynomial Q(X, Y) may have. */
#ifndef TORICLD_INDEX_SET_H
#define TORICLD_INDEX_SET_H

#include <stddef.h>
#include <stdint.h>

#include <toricld/polytope.h>

TLD_BEGIN_API

/* The monomials X_1^e X^exponent Y^power for 0 <= e < length. No exponent is negative. */
typedef struct {
    int64_t exponent[TLD_MAX_DIM];
    int64_t power;
    size_t length; /* at least 1 */
    size_t offset; /* the sum of the lengths of the fibres before this one */
} tld_fibre;

/* I as fibres along X_1, in increasing order of (power, exponent[1], ..., exponent[m-1],
 * exponent[0]), with a gap between any two on one line. A polynomial supported on I is an array of
 * `size` coefficients, fibre after fibre:
 *
 *     | X_1^0 X_1^1 X_1^2 | X_1^0 X_1^1 | ... |
 *     ^ fibres[0].offset  ^ fibres[1].offset  ^ size
 */
typedef struct {
    int m;
    size_t size; /* |I|, the number of unknowns */
    size_t count;
    size_t capacity;
    tld_fibre *fibres;
} tld_index_set;

void tld_index_set_init(tld_index_set *set, int m);
void tld_index_set_clear(tld_index_set *set);
/* Adds a fibre, which must come after the last one in the order above. */
tld_status tld_index_set_append(tld_index_set *set, const int64_t *exponent, int64_t power,
                                size_t length, tld_error *err);

/* Lists the exponents of X in the order of a polynomial's coefficients, and with `with_powers` the
 * power of Y after each. The caller clears them. */
tld_status tld_index_set_points(tld_points *points, const tld_index_set *set, bool with_powers,
                                tld_error *err);

/* The index set of the method TLD_OWN_METHOD, for a tld_code_spec. Its exponents are those of the
 * code's own variables, with the power of Y last. One may be negative where its variable is never
 * 0. formats.h reads such a set from text. */
typedef struct tld_own_set tld_own_set;

/* Exactly these monomials, in any order and perhaps repeated; or all lattice points of a polytope.
 */
tld_status tld_own_set_new(tld_own_set **set, const tld_points *monomials, tld_error *err);
tld_status tld_own_set_of_polytope(tld_own_set **set, const tld_polytope *P, tld_error *err);
void tld_own_set_free(tld_own_set *set);

TLD_END_API

#endif
