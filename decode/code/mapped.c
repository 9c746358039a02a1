/* The points of a code under a view. */
#include <stdlib.h>

#include <flint/ulong_extras.h>

#include "base/memory.h"
#include "base/sort.h"
#include "decode/code/code.h"

void tld_inverse_columns(int64_t columns[][TLD_MAX_DIM], const tld_image *image, uint64_t q)
{
    ulong period = q - 1;
    fmpz_mat_t U;
    fmpz_t denominator;
    fmpz_init(denominator);
    tld_image_inverse(U, denominator, image);
    ulong scale = period > 1 ? n_invmod(fmpz_fdiv_ui(denominator, period), period) : 1;
    for (int i = 0; i < image->m; i++)
        for (int j = 0; j < image->m; j++) {
            ulong entry = fmpz_fdiv_ui(fmpz_mat_entry(U, i, j), period) * scale % period;
            columns[j][i] = (int64_t)entry - (2 * entry > period ? (int64_t)period : 0);
        }
    fmpz_clear(denominator);
    fmpz_mat_clear(U);
}

void tld_code_map_points(tld_elem *mapped, const tld_code *code, const tld_view *view)
{
    int m = code->m;
    int64_t columns[TLD_MAX_DIM][TLD_MAX_DIM];
    bool same = tld_image_is_translation(&view->image);
    if (!same)
        tld_inverse_columns(columns, &view->image, code->field->q);
    for (size_t i = 0; i < code->n && (same || !tld_cancelled()); i++)
        for (int j = 0; j < m; j++)
            mapped[i * m + j] =
                same ? code->points[i * m + j]
                     : tld_field_monomial(code->field, code->points + i * m, columns[j], m);
}

tld_status tld_side_values(tld_elem **side, size_t *taken, const tld_elem *coordinates, size_t n,
                           int m, size_t wanted, tld_elem first, tld_error *err)
{
    tld_elem *values = *side = tld_allocate(FLINT_MAX(n, wanted), sizeof *values);
    size_t listed = 0, count = 0;
    if (!values)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < n; i++)
        if (listed == 0 || coordinates[i * m] != values[listed - 1])
            values[listed++] = coordinates[i * m];
    tld_sort(values, listed, sizeof *values, tld_compare_32);
    TLD_TRY(tld_poll(err));
    for (size_t i = 0; i < listed; i++)
        if (count == 0 || values[i] != values[count - 1])
            values[count++] = values[i];
    if ((*taken = count) > wanted)
        return TLD_FAIL(err, TLD_ERROR_INTERNAL, "the points lie outside their box");
    for (tld_elem x = first; count < wanted; x++)
        if (!bsearch(&x, values, *taken, sizeof *values, tld_compare_32))
            values[count++] = x;
    return TLD_OK;
}
