/* Interpolation by a reduced basis of a module over F_q[X_1].
 *
 * The basis starts with one row for each fibre of I. A row's slack is the number of its multiples
 * by powers of X_1 that stay inside I, and those multiples together are a basis of the solutions so
 * far. The conditions come in blocks: one hyperplane X_1 = a, and one order of derivative in X_1.
 * In each, the rows of most slack that are independent on the block become pivots. They clear the
 * block in the other rows, and are then multiplied by X_1 - a, which costs them one unit of slack.
 *
 * Only the rows' residuals are kept, never their coefficients. The steps are recorded, and the one
 * solution that is wanted is recovered by running through them backwards. */
#ifndef TLD_DECODE_BASIS_H
#define TLD_DECODE_BASIS_H

#include "decode/interpolate/residual.h"

typedef struct tld_step {
    struct tld_step *previous;
    tld_elem a;
    size_t rank, others;
    size_t reach;    /* the largest slack before the step */
    void *factors;   /* rank x others: how much of each pivot was taken from each other row */
    uint32_t rows[]; /* the pivots, then the others */
} tld_step;

typedef struct {
    size_t slack;
    uint32_t row;
} tld_live_row;

typedef struct {
    tld_lanes lanes;
    tld_residuals R;
    size_t scalar_bytes;
    tld_live_row *live; /* the rows with slack, by decreasing slack */
    size_t live_count;
    tld_step *last;
    /* Scratch for one block. `block` has a row for each condition and a column for each live row.
     */
    tld_rows block;
    uint8_t **block_rows, **pointers;
    size_t *pivots, *others;
    bool *is_pivot;
} tld_basis;

/* Clear the basis, which starts zeroed, even if this fails. */
tld_status tld_basis_init(tld_basis *B, const tld_system *system, int threads, tld_error *err);
void tld_basis_clear(tld_basis *B);
/* The forward pass: meets every condition. */
tld_status tld_basis_meet_all(tld_basis *B, const tld_progress *progress, tld_error *err);
/* Points B->pointers at the rows of a step, the pivots first. */
void tld_basis_point_at(const tld_basis *B, const tld_rows *rows, const tld_step *s);
/* Writes a solution, of a space whose dimension is the sum of the slacks and is not 0. */
tld_status tld_basis_recover(tld_elem *Q, const tld_basis *B, size_t dimension, gsl_rng *rng,
                             tld_error *err);

size_t tld_scalar_bytes(const tld_field *field);

#endif
