#include <toricld/references.h>

#include "calc/radius/setting.h"

void tld_distance_bound(fmpz_t distance, const tld_setting *setting)
{
    const fmpq one = {1, 1};
    fmpz_t nonzero;
    fmpz_init(nonzero);
    fmpz_one(distance);
    for (size_t i = 0; i < setting->view_count; i++) {
        tld_zeros_by_formula(nonzero, &setting->domain, setting->views[i].P, &one, 1);
        fmpz_sub(nonzero, setting->domain.n, nonzero);
        if (fmpz_cmp(nonzero, distance) > 0)
            fmpz_set(distance, nonzero);
    }
    fmpz_clear(nonzero);
}

void tld_half_distance(fmpz_t radius, const fmpz_t distance)
{
    fmpz_sub_ui(radius, distance, 1);
    fmpz_fdiv_q_2exp(radius, radius, 1);
}

void tld_johnson_radius(fmpz_t radius, const fmpz_t n, const fmpz_t distance)
{
    fmpz_sub(radius, n, distance);
    fmpz_mul(radius, radius, n);
    fmpz_sqrt(radius, radius);
    fmpz_sub(radius, n, radius);
    fmpz_sub_ui(radius, radius, 1);
}
