/* The inside of a setting. */
#ifndef TLD_CALC_SETTING_H
#define TLD_CALC_SETTING_H

#include <toricld/plan.h>

#include "calc/polytope/polytope.h"
#include "calc/radius/zeros.h"

#define TLD_MAX_VIEWS 72
/* All orders of four variables, and one more. */
#define TLD_MAX_ORDERS 25

/* An image of the code on which the bounds may be taken. */
typedef struct {
    tld_image image;
    bool wraps; /* exponents are reduced after the image, whose matrix need only be invertible then
                 */
    tld_polytope *P;
    tld_points exponents; /* sorted; none if they are all the lattice points of P */
    tld_domain domain;    /* of the mapped points; its n is the setting's, and borrowed */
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
    tld_points monomials; /* sorted; none if they are all the lattice points of P */
    fmpz_t k;
    uint64_t fingerprint; /* of the domain and the polytope, which is all that a plan rests on */
    /* views[0] is the placed polytope. No view moves a coordinate that has a zero. */
    tld_view views[TLD_MAX_VIEWS];
    size_t view_count;
    /* NULL, or the setting of the same code on the box inside S, without the coordinates that are
     * constant there. It is a code too. */
    tld_setting *chart;

    struct tld_own *own; /* NULL, or the user's index set */
    struct tld_table_cache *tables;
    bool borrows_tables;
};

/* Copies the polytope, or with P NULL exactly these exponents. The setting may be wide. */
tld_status tld_setting_of_any_width(tld_setting **setting, const tld_polytope *P,
                                    const tld_points *monomials, const tld_domain *domain,
                                    tld_error *err);
void tld_setting_release(tld_setting *setting);
/* Whether no view fits the box around S. Only the points can then tell whether it is a code. */
bool tld_setting_is_wide(const tld_setting *setting);
tld_status tld_setting_refuse_widths(const tld_setting *s, tld_error *err);

/* Fills the views of a setting that has all else. There is none if two exponents collide. A set,
 * unlike a polytope, is placed where it is narrowest modulo q - 1. */
tld_status tld_views_find(tld_setting *setting, bool is_set, tld_error *err);
/* Makes the view of an image, given the code's exponents. It has no P if two of them collide. Clear
 * it even if this fails. */
tld_status tld_view_init(tld_view *view, const tld_setting *setting, const tld_image *image,
                         bool wraps, const tld_points *exponents, tld_error *err);
/* The exponent that one of the code's own has under the view. */
void tld_view_map(int64_t *mapped, const tld_view *view, const int64_t *exponent);
/* Lists the given order, then each that permutes the last `moved` <= 4 variables of a canonical one
 * and looks new. Returns a hash that names the view whatever its order. */
uint64_t tld_view_list_orders(tld_view *view, int moved);
/* The same with no regard for the symmetries of P, which an index set need not have. */
void tld_view_list_every_order(tld_view *view);
void tld_view_clear(tld_view *view);
/* Whether P has fewer exponents in each coordinate than the box around S has elements. */
bool tld_view_fits(const tld_view *view);
/* The footprint bound on the distance, which may be 0. */
void tld_view_distance(fmpz_t distance, const tld_view *view);
/* The number of points in the box around S. */
void tld_view_box_size(fmpz_t size, const tld_view *view);
/* The footprint bound on that whole box, and the number of its points that S lacks. */
void tld_view_box_distance(fmpz_t distance, fmpz_t missing, const tld_view *view);

/* NULL if memory is short. */
struct tld_table_cache *tld_table_cache_new(void);
void tld_table_cache_free(struct tld_table_cache *cache);
/* Lets a new setting use a cache that outlives it, and that serves only its number of variables. */
void tld_setting_borrow_tables(tld_setting *setting, struct tld_table_cache *cache);

/* The recursive bound on a box, which the setting keeps. It is NULL if it is too large, or if the
 * budget cannot pay for it. What the budget pays does not depend on what is kept. */
tld_status tld_setting_table(const tld_zero_table **table, const tld_setting *setting,
                             const int64_t *sides, int r, tld_budget *budget, tld_error *err);

/* Whether translations of the torus, or of the affine space, permute S regularly and keep the code.
 */
bool tld_setting_is_symmetric(const tld_setting *setting);

/* Under a view, the monomial X^start times factors[j] distinct X_j - a for each j. */
typedef struct {
    const tld_view *view;
    int64_t start[TLD_MAX_DIM], factors[TLD_MAX_DIM];
} tld_linear_product;

/* The lightest such codeword that leads with a vertex, if there is one. `weight` is its weight on
 * the view's outer box, so it is exact where that is S, and an upper bound elsewhere. */
bool tld_setting_lightest_product(tld_linear_product *product, fmpz_t weight,
                                  const tld_setting *setting);

/* Whether the setting alone proves that distinct messages have distinct codewords. */
bool tld_setting_is_injective(const tld_setting *setting);

/* Whether the placed P is a simplex of positive degree at the origin, and S a box with equal sides.
 */
bool tld_setting_is_reed_muller(const tld_setting *setting);

#endif
