/* What one view of a code says. */
#include <string.h>

#include "calc/radius/exponents.h"
#include "calc/radius/setting.h"

void tld_view_clear(tld_view *view)
{
    tld_polytope_free(view->P);
    tld_points_clear(&view->exponents);
    tld_points_clear(&view->tips);
}

void tld_view_map(int64_t *mapped, const tld_view *view, const int64_t *exponent)
{
    for (int i = 0; i < view->image.m; i++) {
        tld_wide sum = view->image.shift[i];
        for (int j = 0; j < view->image.m; j++)
            sum += (tld_wide)view->image.matrix[i][j] * exponent[j];
        mapped[i] = view->wraps ? tld_exponent_reduce(sum, view->domain.q,
                                                      tld_domain_has_zero(&view->domain, i))
                                : (int64_t)sum;
    }
}

bool tld_view_fits(const tld_view *view)
{
    for (int j = 0; j < view->P->m; j++)
        if (view->P->max[j] >= view->domain.outer[j])
            return false;
    return true;
}

void tld_view_distance(fmpz_t distance, const tld_view *view)
{
    const fmpq one = {1, 1};
    tld_zeros_by_formula(distance, &view->domain, &view->tips, &one, 1);
    fmpz_sub(distance, view->domain.n, distance);
}

void tld_view_box_size(fmpz_t size, const tld_view *view)
{
    fmpz_one(size);
    for (int j = 0; j < view->domain.m; j++)
        fmpz_mul_si(size, size, view->domain.outer[j]);
}

void tld_view_box_distance(fmpz_t distance, fmpz_t missing, const tld_view *view)
{
    tld_view whole = *view;
    tld_view_box_size(missing, view);
    *whole.domain.n = *missing;
    memcpy(whole.domain.inner, whole.domain.outer, sizeof whole.domain.inner);
    tld_view_distance(distance, &whole);
    fmpz_sub(missing, missing, view->domain.n);
}
