#include "calc/polytope/slab.h"

#include "base/fail.h"
#include "base/memory.h"

tld_status tld_slabs_init(tld_slabs *slabs, const tld_polytope *P, const int *order,
                          const fmpq_t lambda, tld_error *err)
{
    const tld_region region = {.P = P, .lambda = lambda};
    slong rows = fmpz_mat_nrows(P->inequalities);
    *slabs = (tld_slabs){.m = P->m, .rows = tld_allocate(rows + 1, sizeof *slabs->rows)};
    if (!slabs->rows)
        return TLD_FAIL_MEMORY(err);
    fmpz_t side;
    fmpz_init(side);
    for (int j = 0; j < P->m; j++) {
        tld_region_side(side, (const fmpz[]){P->max[order[j]], 1}, order[j], 1, &region);
        slabs->max[j] = fmpz_get_si(side);
        tld_region_side(side, (const fmpz[]){-P->min[order[j]], -1}, order[j], 1, &region);
        slabs->min[j] = -fmpz_get_si(side);
    }
    for (slong i = 0; i < rows; i++) {
        const fmpz *given = fmpz_mat_entry(P->inequalities, i, 0);
        tld_slab *row = &slabs->rows[slabs->count];
        bool fits = true; /* to leave a row out only widens the ranges */
        for (int j = 0; j < P->m; j++)
            fits &= !COEFF_IS_MPZ(row->a[j] = given[1 + order[j]]);
        tld_region_side(side, given, 0, P->m, &region);
        row->b = fits ? tld_fmpz_get_wide(side) : 0;
        slabs->count += fits;
    }
    fmpz_clear(side);
    return TLD_OK;
}

bool tld_slabs_range(int64_t *least, int64_t *most, const tld_slabs *slabs, const int64_t *low,
                     const int64_t *high)
{
    int last = slabs->m - 1;
    tld_wide from = slabs->min[last], to = slabs->max[last];
    for (const tld_slab *row = slabs->rows; row < slabs->rows + slabs->count; row++) {
        tld_wide room = row->b, a = row->a[last];
        for (int j = 0; j < last; j++)
            room -= (tld_wide)row->a[j] * (row->a[j] > 0 ? low[j] : high[j]);
        if (room < a * (a > 0 ? from : to))
            return false;
        if (a > 0 && room < a * to)
            to = tld_floor_divide(room, a);
        else if (a < 0 && room < a * from)
            from = -tld_floor_divide(room, -a);
    }
    *least = (int64_t)from;
    *most = (int64_t)to;
    return from <= to;
}
