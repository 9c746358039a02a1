/* A stretch of steps as one matrix of polynomials in X_1, which takes the basis before them to the
 * basis after them.
 *
 * Only the rows that were pivots went into others, so the matrix has columns for those alone. Any
 * other row is itself, plus what its row of the matrix says.
 *
 *     row:  | the constant term of each column | the coefficient of X_1 in each | ...
 *           ^ 0                                ^ width
 */
#ifndef TLD_DECODE_TRANSFORM_H
#define TLD_DECODE_TRANSFORM_H

#include "decode/interpolate/basis.h"

typedef struct {
    size_t width, length;
    uint32_t *columns; /* the row of the basis that each stands for */
    bool *has_column;  /* for each row of the basis */
    size_t *lengths;   /* for each row, a bound on its number of powers */
    tld_rows rows;
} tld_transform;

/* That of the steps from number `first` on. False if memory is short; clear it even then. */
bool tld_transform_init(tld_transform *T, const tld_basis *B, size_t first);
void tld_transform_clear(tld_transform *T);

#endif
