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

#include "base/monitor.h"
#include "decode/field/polynomial/ring.h"
#include "decode/interpolate/residual.h"

typedef struct {
    tld_elem a;
    size_t rank, others;
    size_t reach;    /* the largest slack before the step */
    uint32_t *ahead; /* for each pivot, the number of others before it, which do not need it */
    void *factors;   /* rank x others: how much of each pivot was taken from each other row */
    uint32_t rows[]; /* the pivots, then the others, both by decreasing slack */
} tld_step;

typedef struct {
    size_t slack;
    uint32_t row;
} tld_live_row;

/* The functions on it that return a bool return false if memory is short, or the work is cancelled.
 */
typedef struct {
    tld_ring ring;
    const tld_lanes *lanes; /* the ring's */
    tld_residuals R;
    size_t scalar_bytes;
    tld_live_row *live; /* the rows with slack, by decreasing slack */
    size_t live_count;
    tld_step **steps;
    size_t step_count, step_capacity;
    /* The work that is left goes with this power of the points that are left. */
    tld_stage *stage;
    double progress_power;
    /* Scratch for one block. `block` has a row for each condition and a column for each live
     * row. */
    tld_rows block;
    uint8_t **block_rows, **pointers;
    size_t *pivots, *others;
    const uint8_t **reduced; /* the block's row that each column leads, or NULL */
    tld_live_row *spare;
} tld_basis;

/* Clear the basis, which starts zeroed but for its stage, even if this fails. */
bool tld_basis_init(tld_basis *B, const tld_system *system, const tld_solve_options *options);
void tld_basis_clear(tld_basis *B);
void tld_basis_forget_steps(tld_basis *B);
/* The forward pass: meets the conditions on the hyperplanes from `first` to end - 1. It reads and
 * changes only the tiles of their points. */
bool tld_basis_meet(tld_basis *B, size_t first, size_t end);

/* Points B->pointers at the rows of a step, the pivots first. */
void tld_basis_point_at(const tld_basis *B, const tld_rows *rows, const tld_step *s);
/* Then takes the pivots from number `first` to end - 1 from the others, in a range of columns. */
void tld_basis_clear_others(const tld_basis *B, const tld_step *s, size_t first, size_t end,
                            tld_product columns);

/* The dimension of the space of solutions so far: the sum of the slacks. */
size_t tld_basis_dimension(const tld_basis *B);
/* The multiplier of each row in a solution, as a 1 x rows matrix of polynomials in X_1 with room
 * for `length` terms. The solution is random if there is an `rng`, and otherwise has the least
 * degree. */
bool tld_basis_choose(tld_matrix *v, const tld_basis *B, size_t length, gsl_rng *rng);
/* A solution in terms of the first basis, if all the steps since then are kept. */
bool tld_basis_recover(tld_matrix *v, const tld_basis *B, gsl_rng *rng);

size_t tld_scalar_bytes(const tld_field *field);

#endif
