/* The largest index set for an agreement t: I_0 = {i : D(i; r) < t}, and I_k holds each i with
 * i + a inside I_(k-1) for every exponent a of the code. Each layer is closed under lowering
 * exponents, so it is known by the lengths of its fibres.
 *
 * A staircase has one length for each cell of fibres, which is that at the cell's top corner. It
 * lies inside the largest set, and is that set if each cell is one fibre. */
#ifndef TLD_CALC_STAIRCASE_H
#define TLD_CALC_STAIRCASE_H

#include "calc/radius/balance.h"

/* An exponent of the code that no other outdoes: the cells that it moves by, rounded up, and how
 * far it moves along the fibres. */
typedef struct {
    int64_t cell, end;
} tld_tip;

/* The fibres run along axis 0, and the last axis is the fastest of the others. The grid is wider
 * than any layer by P, so that a tip never leads outside it. */
typedef struct {
    const tld_balance *balance;
    const tld_zero_map *map;
    int m;
    int axes[TLD_MAX_DIM], places[TLD_MAX_DIM]; /* each axis as a coordinate, and in the map */
    int64_t reach[TLD_MAX_DIM];                 /* of I_0, in exponents */
    int64_t width[TLD_MAX_DIM];                 /* of a cell; 1 along the fibres */
    int64_t stride[TLD_MAX_DIM], cells;
    tld_tip *tips;
    size_t tip_count;
    int64_t *lengths; /* scratch: a layer, and its cells that are not empty */
    int32_t *live;
} tld_staircase;

/* Starts one for agreements up to t, with cells of one fibre. With `listed` the fibres run along
 * X_1. Clear it even if a later call fails. */
void tld_staircase_init(tld_staircase *s, const tld_balance *balance, const tld_zero_map *map,
                        const fmpz_t t, bool listed);
void tld_staircase_clear(tld_staircase *s);

/* Widens the cells until a measurement takes about so many steps. False if none does. */
bool tld_staircase_coarsen(tld_staircase *s, double steps);
/* Makes the grid, once the widths are set. */
tld_status tld_staircase_lay_out(tld_staircase *s, tld_error *err);

/* Measures it for t, and lists it unless `set` is NULL. The sizes start at 0. */
tld_status tld_staircase_measure(tld_sizes *sizes, tld_index_set *set, const tld_staircase *s,
                                 const fmpz_t t, tld_error *err);

/* Measures or lists the set of a plan, by the balance's first map. It is listed whole. */
tld_status tld_largest_measure(tld_sizes *sizes, tld_index_set *set, const tld_balance *balance,
                               const tld_plan *plan, tld_error *err);

#endif
