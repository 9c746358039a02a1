/* A stretch of steps as one matrix of polynomials in X_1, which takes the basis before them to the
 * basis after them.
 *
 * Only the rows that were pivots went into others, so the matrix has columns for those alone. Any
 * other row is itself, plus what its row of the matrix says.
 *
 *     row:  | the constant terms | the coefficients of X_1 | those of X_1^2 | ...
 *           ^ starts[0]          ^ starts[1]               ^ starts[2]
 *
 * The longest columns come first, and each power has room only for those that may reach it.
 */
#ifndef TLD_DECODE_TRANSFORM_H
#define TLD_DECODE_TRANSFORM_H

#include "decode/interpolate/basis.h"

typedef struct {
    size_t length;  /* a bound on its number of powers */
    uint32_t row;   /* of the basis, for which it stands */
    uint32_t order; /* in which they first were pivots */
} tld_column;

typedef struct {
    size_t width, length;
    tld_column *columns;
    size_t *starts;
    bool *has_column; /* for each row of the basis */
    size_t *lengths;  /* for each row, a bound on its number of powers */
    tld_rows rows;
} tld_transform;

/* That of the steps from number `first` on. Each power's room is a multiple of `grain`.
 * False if memory is short; clear it even then. */
bool tld_transform_init(tld_transform *T, const tld_basis *B, size_t first, size_t grain);
void tld_transform_clear(tld_transform *T);

#endif
