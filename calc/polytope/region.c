/* The count of a region, by a closed form where there is one. */
#include <flint/fmpz_vec.h>

#include "base/fail.h"
#include "calc/polytope/polytope.h"

#define ENTRY_STEPS 150

static void count_box(fmpz_t count, const tld_region *region)
{
    const tld_polytope *P = region->P;
    fmpz_t side, end;
    fmpz_init(side);
    fmpz_init(end);
    fmpz_one(count);
    for (int j = 0; j < P->m; j++) {
        tld_region_side(side, (const fmpz[]){P->max[j], 1}, j, 1, region);
        tld_region_side(end, (const fmpz[]){-P->min[j], -1}, j, 1, region);
        fmpz_add(side, side, end);
        fmpz_add_ui(side, side, 1);
        fmpz_mul(count, count, side);
    }
    fmpz_clear(end);
    fmpz_clear(side);
}

/* Whether P is a dilation of the standard simplex in some basis of the lattice. */
static bool is_standard_simplex(const tld_polytope *P)
{
    if (P->facets != P->m + 1 || P->dimension < P->m)
        return false;
    fmpz *sum = _fmpz_vec_init(P->m);
    fmpz_mat_t normals;
    fmpz_mat_window_init(normals, P->inequalities, 0, 1, P->m, P->m + 1);
    for (slong i = 0; i <= P->m; i++)
        _fmpz_vec_add(sum, sum, fmpz_mat_entry(P->inequalities, i, 1), P->m);
    bool balanced = _fmpz_vec_is_zero(sum, P->m);
    if (balanced)
        fmpz_mat_det(sum, normals);
    bool standard = balanced && fmpz_is_pm1(sum);
    fmpz_mat_window_clear(normals);
    _fmpz_vec_clear(sum, P->m);
    return standard;
}

/* The slacks of the m + 1 facets are any natural numbers with a fixed sum. */
static void count_simplex(fmpz_t count, const tld_region *region)
{
    int m = region->P->m;
    fmpz_t sum;
    fmpz_init_set_ui(sum, 1);
    for (slong i = 0; i <= m; i++) {
        tld_region_side(count, fmpz_mat_entry(region->P->inequalities, i, 0), 0, m, region);
        fmpz_add(sum, sum, count);
    }
    fmpz_zero(count);
    if (fmpz_sgn(sum) > 0)
        fmpz_rfac_ui(count, sum, m);
    fmpz_fac_ui(sum, m);
    fmpz_divexact(count, count, sum);
    fmpz_clear(sum);
}

tld_status tld_region_count(fmpz_t count, const tld_region *region, int64_t *work, tld_error *err)
{
    int m = region->P->m;
    bool box = tld_points_are_corners(&region->P->vertices);
    if (!box && !is_standard_simplex(region->P))
        return tld_region_count_by_walk(count, region, work, err);
    if (!tld_spend(work, ENTRY_STEPS * m * (box ? 4.0 : m)))
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "counting is past the limit on work");
    (box ? count_box : count_simplex)(count, region);
    return TLD_OK;
}
