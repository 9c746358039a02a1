/* The search for a product of binomials with many zeros of order r on the points of a code. */
#ifndef TLD_DECODE_HUNT_H
#define TLD_DECODE_HUNT_H

#include "decode/experiment/levels.h"
#include "decode/list/frame.h"

/* It works in the coordinates of a plan. */
typedef struct {
    const tld_plan *plan;
    const tld_view *view;
    tld_frame frame;
    tld_terrain terrain;
    int r;

    /* These three start zeroed, for the caller to set. */
    int64_t enough;     /* a weight at which the search ends */
    bool takes_free;    /* the further zeros of a combination of products count */
    bool any_direction; /* if not, only the axes are tried */

    /* The best so far: its weight, or n + 1, and the points that are not its zeros. */
    tld_placed best;
    size_t weight;
    bool *struck;

    tld_placed placed; /* the product at hand */
    int *orders;
    tld_bottom bottom;
    bool on_torus; /* the monomials of the bottom vanish at all other points */
} tld_hunt;

/* Clear it even if this fails. A zeroed one may be cleared too. */
tld_status tld_hunt_init(tld_hunt *hunt, const tld_code *code, const tld_plan *plan, int r,
                         tld_error *err);
void tld_hunt_clear(tld_hunt *hunt);

tld_status tld_hunt_try(tld_hunt *hunt, const tld_binomials *product, tld_error *err);
/* Tries the products on the layer 0 of a set that are multiples of X^floor. */
tld_status tld_hunt_in(tld_hunt *hunt, const tld_index_set *set, const int64_t *floor,
                       tld_error *err);

/* Turns the values of g into those of the word g / X^a of the code, with 0 where X^a vanishes. */
void tld_hunt_errors(tld_elem *values, const tld_hunt *hunt, const int64_t *a);

#endif
