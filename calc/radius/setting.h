/* The inside of a setting. */
#ifndef TLD_CALC_SETTING_H
#define TLD_CALC_SETTING_H

#include <toricld/plan.h>

#include "calc/polytope/polytope.h"
#include "calc/radius/zeros.h"

#define TLD_MAX_VIEWS 32
/* All orders of four variables, and one more. */
#define TLD_MAX_ORDERS 25

/* An image of the code on which the bounds may be taken. */
typedef struct {
    tld_image image;
    tld_polytope *P;
    tld_domain domain; /* the outline of the mapped points; its n is the setting's, and borrowed */
    /* Every point of P lies below the hull of these. They are vertices, unless P has very many. */
    tld_points tips;
    bool tips_are_vertices;
    /* Orders of the variables that differ for the zero bound. The first is the given one. */
    size_t order_count;
    int orders[TLD_MAX_ORDERS][TLD_MAX_DIM];
} tld_view;

struct tld_setting {
    tld_domain domain;
    tld_polytope *given;
    fmpz_t k;
    uint64_t fingerprint; /* of the domain and the polytope, which is all that a plan rests on */
    /* views[0] is the placed polytope. There are others only if S has no zero coordinate. */
    tld_view views[TLD_MAX_VIEWS];
    size_t view_count;
    struct tld_table_cache *tables;
};

/* Fills the views of a setting that has its domain and its polytope. */
tld_status tld_views_find(tld_setting *setting, tld_error *err);
void tld_view_clear(tld_view *view);
/* Whether P has fewer exponents in each coordinate than the box around S has elements. */
bool tld_view_fits(const tld_view *view);
/* The footprint bound on the distance, which may be 0. */
void tld_view_distance(fmpz_t distance, const tld_view *view);

/* The recursive bound on a box, which the setting keeps. It is NULL if it is too large, or if the
 * budget cannot pay for it. What the budget pays does not depend on what is kept. */
tld_status tld_setting_table(const tld_zero_table **table, const tld_setting *setting,
                             const int64_t *sides, int r, tld_budget *budget, tld_error *err);

/* Whether the outline alone proves that distinct messages have distinct codewords. */
bool tld_setting_is_injective(const tld_setting *setting);

/* Whether the placed P is a simplex of positive degree at the origin, and S a box with equal sides.
 */
bool tld_setting_is_reed_muller(const tld_setting *setting);

#endif
