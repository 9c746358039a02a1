/* The points of a code under a view. */
#include <flint/ulong_extras.h>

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
