/* The recursive bound, the relaxed one or Schwartz and Zippel's on the domain of a view, in one
 * order of the variables. */
#ifndef TLD_CALC_ZERO_MAP_H
#define TLD_CALC_ZERO_MAP_H

#include "base/exact.h"
#include "calc/radius/relaxed.h"
#include "calc/radius/setting.h"

/* The bound on one box, in one of those ways, and the points of S outside that box. */
typedef struct {
    const tld_zero_table *table;
    tld_relaxed *relaxed;
    tld_wide slopes[TLD_MAX_DIM];
    int64_t ends[TLD_MAX_DIM]; /* of the exponents: r times the sides */
    int64_t outside;
} tld_box_bound;

/* It serves one thread. Variable j is coordinate order[j], and values are in units of 2^shift. */
typedef struct {
    const tld_view *view;
    const int *order;
    tld_zero_bound bound;
    int shift;
    int64_t n;
    size_t box_count; /* 0 if there is no bound */
    tld_box_bound boxes[2];
    /* For the fibre bound, projections[j] is that of P on the variables up to j, for 0 < j < m - 1.
     */
    bool slides;
    tld_polytope *projections[TLD_MAX_DIM];
} tld_zero_map;

/* The map borrows the order. It has no bound if a table is too large, or if the budget cannot pay
 * for it. Clear the map even if this fails. */
tld_status tld_zero_map_init(tld_zero_map *map, const tld_setting *setting, const tld_view *view,
                             const int *order, int r, tld_zero_bound bound, tld_budget *budget,
                             tld_error *err);
/* The same with the recursive bound, or the relaxed one if that cannot be had. */
tld_status tld_zero_map_sharpest(tld_zero_map *map, const tld_setting *setting,
                                 const tld_view *view, const int *order, int r, tld_budget *budget,
                                 tld_error *err);
void tld_zero_map_clear(tld_zero_map *map);

/* Whether the fibre bound can be less than the plain one on a dilation of the view's P. */
bool tld_view_slides(const tld_view *view);
/* Whether that is worth trying on any view. */
bool tld_setting_slides(const tld_setting *setting);
/* From here on, tld_zero_map_most takes the fibre bound. */
tld_status tld_zero_map_slide(tld_zero_map *map, int64_t *work, tld_error *err);

/* The bound at an exponent that is in the map's order. It adds its steps to *steps. */
int64_t tld_zero_map_at(const tld_zero_map *map, const int64_t *exponent, double *steps);

/* A value stands for fewer than t zeros if it is below this. */
int64_t tld_zero_map_limit(const tld_zero_map *map, const fmpz_t t);

/* The exponent, in the map's order, at which a bound is largest. */
typedef struct {
    bool is_known;
    int64_t exponent[TLD_MAX_DIM];
} tld_peak;

/* Lowers `zeros`, which starts at n or less, to the bound on the lattice points of lambda P, if
 * that is less. On a very large P a bound without a table is rounded up, and its peak is then not
 * known. With a NULL peak it is lowered only by one unit, which is quicker. */
tld_status tld_zero_map_most(fmpz_t zeros, tld_peak *peak, const tld_zero_map *map,
                             const fmpq_t lambda, int64_t *work, tld_error *err);

#endif
