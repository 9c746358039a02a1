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

/* I as fibres along X_1, in strictly increasing order of (power, exponent[1], ..., exponent[m-1]).
 * A polynomial supported on I is an array of `size` coefficients, fibre after fibre:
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

TLD_END_API

#endif
