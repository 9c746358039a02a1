/* Unimodular maps of the lattice. */
#include <string.h>

#include "base/exact.h"
#include "base/fail.h"
#include "calc/polytope/polytope.h"

void tld_image_identity(tld_image *image, int m)
{
    *image = (tld_image){.m = m};
    for (int j = 0; j < m; j++)
        image->matrix[j][j] = 1;
}

bool tld_image_is_translation(const tld_image *image)
{
    tld_image identity;
    tld_image_identity(&identity, image->m);
    return memcmp(image->matrix, identity.matrix, sizeof identity.matrix) == 0;
}

bool tld_image_keeps_boxes(const tld_image *image)
{
    int64_t entries = 0;
    for (int i = 0; i < image->m; i++)
        for (int j = 0; j < image->m; j++)
            entries += FLINT_ABS(image->matrix[i][j]);
    return entries <= image->m;
}

void tld_image_apply(int64_t *mapped, const tld_image *image, const int64_t *point)
{
    for (int i = 0; i < image->m; i++) {
        mapped[i] = image->shift[i];
        for (int j = 0; j < image->m; j++)
            mapped[i] += image->matrix[i][j] * point[j];
    }
}

void tld_image_inverse(fmpz_mat_t inverse, fmpz_t denominator, const tld_image *image)
{
    fmpz_mat_init(inverse, image->m, image->m);
    for (int i = 0; i < image->m; i++)
        for (int j = 0; j < image->m; j++)
            fmpz_set_si(fmpz_mat_entry(inverse, i, j), image->matrix[i][j]);
    if (!fmpz_mat_inv(inverse, denominator, inverse))
        fmpz_zero(denominator);
}

/* A unimodular map needs no new hull: a.x <= b becomes (a U^-1).y <= b + (a U^-1).shift. */
static tld_status map_hull(tld_polytope **mapped, const tld_polytope *P, const tld_image *image,
                           const tld_points *vertices, tld_error *err)
{
    fmpz_mat_t columns, rows;
    fmpz_t sign;
    fmpz_init(sign);
    tld_image_inverse(columns, sign, image);
    fmpz_mat_scalar_mul_fmpz(columns, columns, sign);
    fmpz_mat_transpose(columns, columns);
    fmpz_mat_init(rows, fmpz_mat_nrows(P->inequalities), P->m + 1);
    for (slong i = 0; i < fmpz_mat_nrows(rows); i++) {
        const fmpz *old = fmpz_mat_entry(P->inequalities, i, 0);
        fmpz *row = fmpz_mat_entry(rows, i, 0);
        for (int j = 0; j < P->m; j++)
            tld_dot(row + 1 + j, old + 1, fmpz_mat_entry(columns, j, 0), P->m);
        tld_dot(row, row + 1, image->shift, P->m);
        fmpz_add(row, row, old);
    }
    tld_status status = fmpz_is_pm1(sign) ? tld_polytope_like(mapped, P, vertices, rows, err)
                                          : tld_polytope_from_points(mapped, vertices, err);
    fmpz_mat_clear(rows);
    fmpz_mat_clear(columns);
    fmpz_clear(sign);
    return status;
}

tld_status tld_polytope_map(tld_polytope **mapped, const tld_polytope *P, const tld_image *image,
                            tld_error *err)
{
    if (image->m != P->m)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the image and the polytope differ in dimension");
    const int64_t far = INT64_C(1) << 60;
    for (int i = 0; i < P->m; i++) {
        bool fits = -far <= image->shift[i] && image->shift[i] <= far;
        for (int j = 0; j < P->m; j++)
            fits &= -TLD_MAX_IMAGE_ENTRY <= image->matrix[i][j] &&
                    image->matrix[i][j] <= TLD_MAX_IMAGE_ENTRY;
        if (!fits)
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "an entry of the image is past the limit");
    }

    tld_points points;
    TLD_TRY(tld_points_init(&points, P->m, P->vertices.count, err));
    for (size_t i = 0; i < points.count; i++)
        tld_image_apply(points.coords + i * P->m, image, P->vertices.coords + i * P->m);
    tld_status status = map_hull(mapped, P, image, &points, err);
    tld_points_clear(&points);
    return status;
}
