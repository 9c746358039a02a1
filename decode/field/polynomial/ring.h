/* Products of polynomial matrices over any field, all made of products in the kernels.
 *
 * Short factors are multiplied term by term, as one product of a matrix of scalars with shifted
 * rows. Long ones go by Toom and Cook's method: they are cut into pieces, which are the
 * coefficients of a polynomial in a new variable, and that is evaluated at a few dozen elements of
 * the field. So 32 times the length takes 63 times the work, and the work grows like the length to
 * the power 1.2. */
#ifndef TLD_DECODE_RING_H
#define TLD_DECODE_RING_H

#include "decode/field/cutoffs.h"
#include "decode/field/polynomial/matrix.h"

#define TLD_MAX_TOOM_POINTS 64

/* The tables for one thread's products. */
typedef struct {
    tld_lanes lanes;
    const tld_cutoffs *cutoffs;
    /* For each number of points, once it is met: the Vandermonde matrix, then minus its inverse. */
    tld_elem *vandermonde[TLD_MAX_TOOM_POINTS + 1];
} tld_ring;

/* False if memory is short. Clear the ring even then; a zeroed one may be cleared too. */
bool tld_ring_init(tld_ring *ring, const tld_field *field, int threads);
void tld_ring_clear(tld_ring *ring);

/* Adds to C the coefficients of A B from number `first` on. False if memory is short, or the work
 * is cancelled. */
bool tld_ring_add_product(tld_matrix C, tld_ring *ring, tld_matrix A, tld_matrix B, size_t first);

#endif
