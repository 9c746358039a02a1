/* How far one coordinate of a dilation reaches while the earlier ones range over a box. */
#ifndef TLD_CALC_SLAB_H
#define TLD_CALC_SLAB_H

#include "base/exact.h"
#include "calc/polytope/polytope.h"

/* The coordinates of the dilation must be from 0 to 2^TLD_SLAB_BITS. */
#define TLD_SLAB_BITS 50

typedef struct {
    tld_wide b;
    int64_t a[TLD_MAX_DIM];
} tld_slab;

/* lambda P with its coordinates in some order: its bounding box, and inequalities a.x <= b. */
typedef struct {
    int m;
    int64_t min[TLD_MAX_DIM], max[TLD_MAX_DIM];
    size_t count;
    tld_slab *rows; /* which the caller frees */
} tld_slabs;

/* Variable j is coordinate order[j]. */
tld_status tld_slabs_init(tld_slabs *slabs, const tld_polytope *P, const int *order,
                          const fmpq_t lambda, tld_error *err);

/* Bounds the last variable, by *least and *most, on the lattice points whose others are from `low`
 * to `high`. Returns false if it finds that there is none. It is exact where low = high, unless P
 * has an inequality with a coefficient past 2^62. */
bool tld_slabs_range(int64_t *least, int64_t *most, const tld_slabs *slabs, const int64_t *low,
                     const int64_t *high);

static inline double tld_slabs_steps(const tld_slabs *slabs)
{
    return (double)slabs->count * (6 + 2 * slabs->m);
}

#endif
