#include "calc/radius/own.h"

#include <stdlib.h>
#include <string.h>

#include <flint/fmpz_mat.h>
#include <flint/ulong_extras.h>

#include "base/exact.h"
#include "base/memory.h"
#include "base/random.h"

#define REACH_STEPS TLD_SECOND
#define MOST_EXPONENTS (1 << 24)

static bool is_unimodular(bool *is_invertible, const tld_image *image, uint64_t q)
{
    fmpz_mat_t U;
    fmpz determinant = 0;
    fmpz_mat_init(U, image->m, image->m);
    for (int i = 0; i < image->m * image->m; i++)
        fmpz_set_si(fmpz_mat_entry(U, i / image->m, i % image->m),
                    image->matrix[i / image->m][i % image->m]);
    fmpz_mat_det(&determinant, U);
    *is_invertible =
        !fmpz_is_zero(&determinant) && n_gcd(q - 1, fmpz_fdiv_ui(&determinant, q - 1)) == 1;
    bool unimodular = fmpz_is_pm1(&determinant);
    fmpz_clear(&determinant);
    fmpz_mat_clear(U);
    return unimodular;
}

/* A coordinate that has a zero stays, and the others may then only be inverted. */
static bool keeps_zeros(const tld_image *image, const tld_domain *domain)
{
    bool keeps = true;
    for (int j = 0; domain->has_zero && j < image->m; j++)
        keeps &= tld_image_keeps_boxes(image) &&
                 (tld_domain_has_zero(domain, j) ? image->matrix[j][j] == 1 && image->shift[j] == 0
                                                 : image->matrix[j][j] != 0);
    return keeps;
}

/* As in the views that `layers` writes, exponents that leave the field's range are reduced. */
static tld_status take_image(tld_own *own, const tld_setting *s, const tld_points *exponents,
                             tld_error *err)
{
    const tld_image *image = &own->given.image;
    bool is_invertible, wraps = !is_unimodular(&is_invertible, image, s->domain.q);
    if (!is_invertible || !keeps_zeros(image, &s->domain))
        return TLD_FAIL(
            err, TLD_ERROR_INPUT,
            "the image of the index set does not keep this code; was the set written for another?");
    for (size_t i = 0; i < exponents->count * image->m; i++) {
        int j = (int)(i % image->m);
        tld_wide sum = image->shift[j];
        for (int k = 0; k < image->m; k++)
            sum += (tld_wide)image->matrix[j][k] * exponents->coords[i - j + k];
        wraps |= sum < 0 || (!own->given.unreduced &&
                             sum >= (tld_wide)s->domain.q - !tld_domain_has_zero(&s->domain, j));
    }
    return tld_view_init(&own->view, s, image, wraps, exponents, err);
}

/* The code's own coordinates, moved only as far as to have no negative exponent. */
static tld_status take_plain(tld_own *own, const tld_setting *s, const tld_points *exponents,
                             tld_error *err)
{
    tld_image image;
    tld_image_identity(&image, s->domain.m);
    for (int j = 0; j < image.m; j++)
        own->skew[j] = image.shift[j] = FLINT_MAX(0, -s->given->min[j]);
    return tld_view_init(&own->view, s, &image, false, exponents, err);
}

static tld_status take_code(tld_own *own, const tld_setting *s, tld_error *err)
{
    tld_points listed = {0};
    if (fmpz_cmp_si(s->k, MOST_EXPONENTS) > 0)
        return TLD_FAIL(err, TLD_ERROR_LIMIT,
                        "a code with an index set of its own has at most 2^24 monomials");
    TLD_TRY(s->monomials.count ? TLD_OK
                               : tld_polytope_points(&listed, s->given, &(fmpq){1, 1}, err));
    const tld_points *exponents = s->monomials.count ? &s->monomials : &listed;
    tld_status status = (own->given.has_image ? take_image : take_plain)(own, s, exponents, err);
    if (status == TLD_OK && !own->view.P)
        status = TLD_FAIL(err, TLD_ERROR_INPUT,
                          "two monomials of the code are one under the image of the index set");
    if (status == TLD_OK)
        tld_view_list_every_order(&own->view);
    for (size_t a = 0; status == TLD_OK && a < exponents->count; a++) {
        tld_fibre fibre = {.length = 1};
        tld_view_map(fibre.exponent, &own->view, exponents->coords + a * exponents->m);
        status = tld_fibres_push(&own->exponents, &fibre) ? TLD_OK : TLD_FAIL_MEMORY(err);
    }
    tld_points_clear(&listed);
    tld_fibres_tidy(&own->exponents);
    return status;
}

/* Moving a whole layer keeps its fibres in order. */
static tld_status move_set(tld_own *own, tld_error *err)
{
    const tld_index_set *given = &own->given.fibres;
    for (const tld_fibre *f = given->fibres; f < given->fibres + given->count; f++)
        for (int j = 0; j < given->m; j++) {
            own->offset[j] = FLINT_MAX(own->offset[j], f->power * own->skew[j] - f->exponent[j]);
            if (own->offset[j] > 0 && tld_domain_has_zero(&own->view.domain, j))
                return TLD_FAIL(err, TLD_ERROR_INPUT,
                                "the index set has a negative power of a coordinate that can be 0");
        }
    for (const tld_fibre *f = given->fibres; f < given->fibres + given->count; f++) {
        int64_t exponent[TLD_MAX_DIM];
        for (int j = 0; j < given->m; j++)
            exponent[j] = f->exponent[j] - f->power * own->skew[j] + own->offset[j];
        TLD_TRY(tld_index_set_append(&own->set, exponent, f->power, f->length, err));
    }
    return TLD_OK;
}

/* By Horner's rule. The layers are nested if no step adds to its layer. */
static tld_status sum_layers(tld_own *own, tld_error *err)
{
    const tld_fibre *first = own->set.fibres + own->set.count;
    int64_t work = REACH_STEPS;
    own->is_nested = true;
    for (int64_t k = first[-1].power; k >= 0; k--) {
        size_t count = 0, size = 0;
        for (; first > own->set.fibres && first[-1].power == k; count++)
            size += (--first)->length;
        TLD_TRY(tld_fibres_add(&own->reach, &own->exponents, first, count, &work, err));
        own->is_nested &= own->reach.size == size;
    }
    return TLD_OK;
}

static tld_status box_layers(tld_own *own, tld_error *err)
{
    const tld_polytope *P = own->view.P;
    int64_t ends[2][TLD_MAX_DIM] = {{0}};
    for (int j = 0; j < P->m; j++) {
        ends[0][j] = INT64_MAX;
        for (const tld_fibre *f = own->set.fibres; f < own->set.fibres + own->set.count; f++) {
            ends[0][j] = FLINT_MIN(ends[0][j], f->exponent[j] + f->power * P->min[j]);
            ends[1][j] = FLINT_MAX(ends[1][j],
                                   (j ? f->exponent[j] : tld_fibre_top(f)) + f->power * P->max[j]);
        }
    }
    own->is_nested = false;
    own->reach_is_box = true;
    tld_index_set_clear(&own->reach);
    for (unsigned corner = 0; corner < 1U << P->m; corner++) {
        tld_fibre fibre = {.length = 1};
        for (int j = 0; j < P->m; j++)
            fibre.exponent[j] = ends[corner >> j & 1][j];
        if (!tld_fibres_push(&own->reach, &fibre))
            return TLD_FAIL_MEMORY(err);
    }
    tld_fibres_tidy(&own->reach);
    return TLD_OK;
}

static tld_status take(tld_setting *s, const tld_own_set *set, tld_error *err)
{
    int m = set->fibres.m;
    tld_own *own = s->own = tld_allocate(1, sizeof *own);
    if (!own)
        return TLD_FAIL_MEMORY(err);
    own->given = *set;
    own->given.fibres = own->set = own->exponents = own->reach = (tld_index_set){.m = m};
    if (!tld_fibres_push_all(&own->given.fibres, set->fibres.fibres, set->fibres.count))
        return TLD_FAIL_MEMORY(err);
    for (const tld_fibre *f = set->fibres.fibres; f < set->fibres.fibres + set->fibres.count; f++)
        for (int j = 0; j < m + 2; j++)
            own->fingerprint = tld_seed_derive(own->fingerprint, j < m    ? f->exponent[j]
                                                                 : j == m ? f->power
                                                                          : (int64_t)f->length);
    if (!(own->fits = m == s->domain.m))
        return TLD_OK;
    TLD_TRY(take_code(own, s, err));
    TLD_TRY(move_set(own, err));
    tld_status status = sum_layers(own, err);
    return tld_unless_cancelled(status == TLD_ERROR_LIMIT ? box_layers(own, err) : status, err);
}

/* An image that `layers` wrote for the chart need not keep the other points, nor the reverse. */
tld_status tld_setting_take_own(tld_setting *setting, const tld_own_set *set, tld_error *err)
{
    tld_status on_chart = setting->chart ? take(setting->chart, set, err) : TLD_ERROR_INPUT;
    TLD_TRY(on_chart == TLD_ERROR_INPUT ? TLD_OK : on_chart);
    if (setting->chart)
        setting->chart->own->fits &= on_chart == TLD_OK;
    bool has_chart = setting->chart && setting->chart->own->fits;
    tld_status status = take(setting, set, err);
    if (status == TLD_ERROR_INPUT && has_chart)
        setting->own->fits = false;
    else
        TLD_TRY(status);
    return setting->own->fits || has_chart
               ? TLD_OK
               : TLD_FAIL(err, TLD_ERROR_INPUT,
                          "the monomials of the index set have %d exponents, but need %d: one for "
                          "each variable, and then the power of Y",
                          set->fibres.m + 1, setting->domain.m + 1);
}
