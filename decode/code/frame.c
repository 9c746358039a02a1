#include "decode/code/frame.h"

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/polytope/polytope.h"

/* p'_j is the monomial in p whose exponent is column j of the inverse of U. */
static void inverse_columns(int64_t columns[][TLD_MAX_DIM], const tld_image *image, uint32_t q)
{
    fmpz_mat_t U;
    fmpz_t sign;
    fmpz_init(sign);
    tld_image_inverse(U, sign, image);
    fmpz_mat_scalar_mul_fmpz(U, U, sign);
    for (int i = 0; i < image->m; i++)
        for (int j = 0; j < image->m; j++)
            columns[j][i] = (int64_t)fmpz_fdiv_ui(fmpz_mat_entry(U, i, j), q - 1);
    fmpz_clear(sign);
    fmpz_mat_clear(U);
}

static void apply_image(tld_frame *frame, const tld_image *image)
{
    const tld_code *code = frame->code;
    int m = code->m;
    int64_t columns[TLD_MAX_DIM][TLD_MAX_DIM];
    bool same_points = tld_image_is_translation(image);
    inverse_columns(columns, image, code->field->q);
    for (size_t i = 0; i < code->n; i++) {
        const tld_elem *point = code->points + i * m;
        for (int j = 0; j < m; j++)
            frame->points[i * m + j] =
                same_points ? point[j] : tld_field_monomial(code->field, point, columns[j], m);
        frame->scales[i] = tld_field_monomial(code->field, frame->points + i * m, image->shift, m);
    }
    for (size_t a = 0; a < code->monomials.count; a++)
        tld_image_apply(frame->monomials.coords + a * m, image, code->monomials.coords + a * m);
}

/* Conway polynomials are compatible: the norm of the extension's generator G is the generator of
 * F_q. The powers 1, G, ..., G^(m-1) are a basis. */
static tld_status embed(tld_frame *frame, uint32_t size, const fmpz_t degree, tld_error *err)
{
    const tld_code *code = frame->code;
    uint64_t q = code->field->q;
    if (fmpz_cmp_si(degree, TLD_MAX_LENGTH) > 0)
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "the embedded degree is past the limit of %d",
                        TLD_MAX_LENGTH);
    TLD_TRY(tld_field_new(&frame->extension, size, err));
    const tld_field *E = frame->field = frame->extension;
    frame->embedding = tld_allocate(q, sizeof *frame->embedding);
    if (!frame->embedding)
        return TLD_FAIL_MEMORY(err);
    tld_elem norm = tld_field_pow(E, E->generator, (int64_t)((size - 1) / (q - 1)));
    for (tld_elem i = 1, small = 1, large = 1; i < q; i++) {
        frame->embedding[small] = large;
        small = tld_field_mul(code->field, small, code->field->generator);
        large = tld_field_mul(E, large, norm);
    }
    for (size_t i = 0; i < code->n; i++) {
        tld_elem x = 0;
        for (int j = 0; j < code->m; j++)
            x = tld_field_add(E, tld_field_mul(E, x, E->generator),
                              frame->embedding[frame->points[i * code->m + j]]);
        frame->points[i] = x;
    }
    tld_points_clear(&frame->monomials);
    TLD_TRY(tld_points_init(&frame->monomials, 1, fmpz_get_ui(degree) + 1, err));
    for (size_t e = 0; e < frame->monomials.count; e++)
        frame->monomials.coords[e] = (int64_t)e;
    return TLD_OK;
}

tld_status tld_frame_field_size(uint32_t *size, const tld_domain *domain, const tld_plan *plan,
                                tld_error *err)
{
    uint64_t power = domain->q;
    for (int j = 1; plan->method == TLD_METHOD_SUBFIELD && j < domain->m && power <= TLD_MAX_Q; j++)
        power *= domain->q;
    if (power > TLD_MAX_Q)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "for the subfield method q^m is past the limit of 2^31");
    *size = (uint32_t)power;
    return TLD_OK;
}

tld_status tld_frame_init(tld_frame *frame, const tld_code *code, const tld_plan *plan,
                          tld_error *err)
{
    *frame = (tld_frame){
        .code = code,
        .field = code->field,
        .points = tld_allocate(code->n, code->m * sizeof(tld_elem)),
        .scales = tld_allocate(code->n, sizeof(tld_elem)),
    };
    if (!frame->points || !frame->scales)
        return TLD_FAIL_MEMORY(err);
    TLD_TRY(tld_points_init(&frame->monomials, code->m, code->monomials.count, err));
    apply_image(frame, &plan->image);
    uint32_t size = 0;
    TLD_TRY(tld_frame_field_size(&size, tld_setting_domain(code->setting), plan, err));
    return size > code->field->q ? embed(frame, size, plan->embedded_degree, err) : TLD_OK;
}

void tld_frame_clear(tld_frame *frame)
{
    free(frame->points);
    free(frame->scales);
    free(frame->embedding);
    tld_points_clear(&frame->monomials);
    tld_field_free(frame->extension);
}

void tld_frame_word(tld_elem *values, const tld_frame *frame, const tld_elem *word)
{
    for (size_t i = 0; i < frame->code->n; i++) {
        tld_elem y = tld_field_mul(frame->code->field, word[i], frame->scales[i]);
        values[i] = frame->embedding ? frame->embedding[y] : y;
    }
}

/* The root's value at point i in the code's own coordinates, or 0 if it is outside F_q. */
static tld_elem value_below(const tld_frame *frame, const tld_elem *root, size_t i)
{
    const tld_field *F = frame->code->field, *E = frame->extension;
    tld_elem value = 0;
    for (size_t e = frame->monomials.count; e-- > 0;)
        value = tld_field_add(E, tld_field_mul(E, value, frame->points[i]), root[e]);
    for (tld_elem y = 1; y < F->q; y++)
        if (frame->embedding[y] == value)
            return tld_field_mul(F, y, tld_field_inv(F, frame->scales[i]));
    return 0;
}

tld_status tld_frame_message(tld_elem *message, const tld_frame *frame, const tld_elem *root,
                             tld_error *err)
{
    const tld_code *code = frame->code;
    if (!frame->extension) {
        memcpy(message, root, code->monomials.count * sizeof *root);
        return TLD_OK;
    }
    tld_elem *word = tld_allocate(code->n, sizeof *word);
    if (!word)
        return TLD_FAIL_MEMORY(err);
    for (size_t i = 0; i < code->n; i++)
        word[i] = value_below(frame, root, i);
    tld_status status = tld_unencode(message, code, word, err);
    free(word);
    return status;
}
