/* Unimodular maps of the lattice. */
#include <string.h>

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

void tld_image_to_corner(tld_image *image, const tld_polytope *P)
{
    tld_image_identity(image, P->m);
    for (int j = 0; j < P->m; j++)
        image->shift[j] = -P->min[j];
}

void tld_image_apply(int64_t *mapped, const tld_image *image, const int64_t *point)
{
    for (int i = 0; i < image->m; i++) {
        mapped[i] = image->shift[i];
        for (int j = 0; j < image->m; j++)
            mapped[i] += image->matrix[i][j] * point[j];
    }
}

tld_status tld_polytope_map(tld_polytope **mapped, const tld_polytope *P, const tld_image *image,
                            tld_error *err)
{
    if (image->m != P->m)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "the image and the polytope differ in dimension");
    const int64_t far = INT64_C(1) << 60;
    bool moves = !tld_image_is_translation(image);
    for (int i = 0; i < P->m; i++) {
        bool fits = -far <= image->shift[i] && image->shift[i] <= far;
        for (int j = 0; j < P->m; j++)
            fits &= -TLD_MAX_IMAGE_ENTRY <= image->matrix[i][j] &&
                    image->matrix[i][j] <= TLD_MAX_IMAGE_ENTRY;
        if (!fits)
            return TLD_FAIL(err, TLD_ERROR_LIMIT, "an entry of the image is past the limit");
        moves |= image->shift[i] != 0;
    }
    if (!moves)
        return tld_polytope_copy(mapped, P, err);

    tld_points points;
    TLD_TRY(tld_points_init(&points, P->m, P->vertices.count, err));
    for (size_t i = 0; i < points.count; i++)
        tld_image_apply(points.coords + i * P->m, image, P->vertices.coords + i * P->m);
    tld_status status = tld_polytope_from_points(mapped, &points, err);
    tld_points_clear(&points);
    return status;
}
