/* A tower of relations over actual sides, and its coordinates as power series at a point. */
#ifndef TLD_DECODE_CURVE_H
#define TLD_DECODE_CURVE_H

#include "calc/radius/tower.h"
#include "decode/field/polynomial/ring.h"

typedef struct {
    const tld_field *field;
    tld_tower tower;
    tld_elem *sides[TLD_MAX_DIM]; /* the roots of each A_j */
} tld_curve;

/* Takes as sides the values of n points, and as many more as the tower has room for. The curve has
 * its field and its tower already, and is cleared even if this fails. */
tld_status tld_curve_fit(tld_curve *curve, const tld_elem *points, size_t n, tld_error *err);
void tld_curve_clear(tld_curve *curve);

/* Writes, one after another, `length` terms of each coordinate in T = X_1 - point[0]. */
tld_status tld_curve_expand(tld_elem *series, tld_ring *ring, const tld_curve *curve,
                            const tld_elem *point, size_t length, tld_error *err);

#endif
