/* Codewords that are products of linear factors. A box of exponents with sides c_j holds a monomial
 * times c_j factors X_j - a for each j, and that vanishes on c_j hyperplanes in each direction. */
#include <stdlib.h>

#include "calc/radius/exponents.h"
#include "calc/radius/setting.h"

/* The vertices that are tried on each view, and the points of a box that are looked up. */
#define MAX_TRIES 64
#define MAX_LOOKUPS 100000

static bool holds_box(const tld_view *view, const tld_linear_product *p)
{
    int m = view->P->m;
    bool listed = view->exponents.count > 0;
    int64_t point[TLD_MAX_DIM], looked = 0;
    for (int j = 0; j < m; j++)
        point[j] = p->start[j];
    for (int j = 0; j < m;) {
        if (++looked > MAX_LOOKUPS || !(listed ? tld_points_contain(&view->exponents, point)
                                               : tld_polytope_contains(view->P, point)))
            return false;
        for (j = 0; j < m && point[j] == p->start[j] + p->factors[j]; j++)
            point[j] = p->start[j];
        if (j < m)
            point[j] += listed ? 1 : p->factors[j];
    }
    return true;
}

/* The product that leads with this vertex, and its weight on the box around S. Where X_j takes the
 * value 0, its power in front is one more factor. */
static bool product_at(tld_linear_product *p, fmpz_t weight, const tld_view *view,
                       const int64_t *vertex)
{
    *p = (tld_linear_product){.view = view};
    fmpz_one(weight);
    for (int j = 0; j < view->P->m; j++) {
        p->start[j] = view->P->min[j];
        p->factors[j] = vertex[j] - p->start[j];
        int64_t planes = p->factors[j] + (tld_domain_has_zero(&view->domain, j) && p->start[j] > 0);
        fmpz_mul_si(weight, weight, FLINT_MAX(0, view->domain.outer[j] - planes));
    }
    return !fmpz_is_zero(weight);
}

bool tld_setting_lightest_product(tld_linear_product *product, fmpz_t weight,
                                  const tld_setting *setting)
{
    tld_linear_product p;
    fmpz_t own;
    fmpz_init(own);
    fmpz_zero(weight);
    for (const tld_view *v = setting->views; v < setting->views + setting->view_count; v++) {
        const tld_points *vertices = &v->P->vertices;
        for (size_t i = 0, tries = 0; i < vertices->count && tries < MAX_TRIES; i++) {
            bool lighter = product_at(&p, own, v, vertices->coords + i * vertices->m) &&
                           (fmpz_is_zero(weight) || fmpz_cmp(own, weight) < 0);
            tries += lighter;
            if (lighter && holds_box(v, &p)) {
                *product = p;
                fmpz_set(weight, own);
            }
        }
    }
    fmpz_clear(own);
    return !fmpz_is_zero(weight);
}
