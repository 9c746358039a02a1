/* Counting and listing lattice points, in the core of P. Only the first few dilations are ever
 * walked; larger ones are values of the polynomial through those. */
#include <stdlib.h>

#include <flint/fmpq_vec.h>
#include <flint/fmpz_vec.h>

#include "base/exact.h"
#include "base/fail.h"
#include "base/memory.h"
#include "calc/polytope/polytope.h"

#define MAX_LISTED_POINTS (1 << 24)
/* The steps of the interpolations for one fraction, for each sample. */
#define SAMPLE_STEPS 2500

static void split(fmpz_t whole, fmpq_t fraction, const fmpq_t x)
{
    fmpz_fdiv_q(whole, fmpq_numref(x), fmpq_denref(x));
    fmpq_sub_fmpz(fraction, x, whole);
}

/* Splits lambda times the core's offset, and tells whether the affine hull of lambda P meets the
 * lattice. */
static bool split_offset(fmpz *whole, fmpq *shift, const tld_core *core, const tld_polytope *P,
                         const fmpq_t lambda)
{
    bool meets = true;
    for (int j = 0; j < P->m; j++) {
        fmpq_mul_fmpz(shift + j, lambda, core->offset + j);
        split(whole + j, shift + j, shift + j);
        meets &= j < P->dimension || fmpq_is_zero(shift + j);
    }
    return meets;
}

/* Interpolates the counts of (N + fraction) B + shift at N = first..first + dim B. A negative N,
 * for no fraction and no shift, counts interior points by Ehrhart-Macdonald reciprocity.
 *
 * The count is a polynomial from N = 0 on: in a half-open triangulation of the cone over B, each
 * point of a parallelepiped at height j + fraction, where j <= dim B, gives C(N - j + dim B, dim B)
 * points. */
static tld_status interpolate_counts(fmpq_poly_t counts, const tld_polytope *B,
                                     const fmpq_t fraction, const fmpq *shift, slong first,
                                     int64_t *work, tld_error *err)
{
    slong samples = B->m + 1;
    fmpz *xs = _fmpz_vec_init(samples), *ys = _fmpz_vec_init(samples);
    fmpq_t lambda;
    fmpq_init(lambda);
    tld_status status = TLD_OK;
    for (slong i = samples - 1; status == TLD_OK && i >= 0; i--) {
        slong N = first + i;
        fmpz_set_si(xs + i, N);
        fmpq_add_si(lambda, fraction, FLINT_ABS(N));
        status = tld_region_count(ys + i, &(tld_region){B, lambda, shift, N < 0}, work, err);
        if (N < 0 && B->m % 2)
            fmpz_neg(ys + i, ys + i);
    }
    if (status == TLD_OK)
        fmpq_poly_interpolate_fmpz_vec(counts, xs, ys, samples);
    fmpq_clear(lambda);
    _fmpz_vec_clear(xs, samples);
    _fmpz_vec_clear(ys, samples);
    return status;
}

/* Copies the Ehrhart polynomial that P keeps, or returns false. */
static bool recall(fmpq_poly_t ehrhart, const tld_polytope *P)
{
    pthread_mutex_lock(&P->cache->lock);
    fmpq_poly_set(ehrhart, P->cache->ehrhart);
    pthread_mutex_unlock(&P->cache->lock);
    return !fmpq_poly_is_zero(ehrhart);
}

/* The polynomial N -> the number of lattice points of (N + fraction) P. In the core that set is
 * (scale N + whole + rest) times the base, shifted. */
static tld_status count_in_core(fmpq_poly_t counts, const tld_polytope *P, const fmpq_t fraction,
                                int64_t *work, tld_error *err)
{
    const tld_core *core;
    TLD_TRY(tld_polytope_core(&core, P, err));
    fmpq *shift = _fmpq_vec_init(P->m + 1), *rest = shift + P->m;
    fmpz *whole = _fmpz_vec_init(P->m);
    fmpq_poly_t line;
    fmpq_poly_init(line);
    bool meets = split_offset(whole, shift, core, P, fraction), integral = fmpq_is_zero(fraction);
    fmpq_mul_si(rest, fraction, core->scale);
    split(whole, rest, rest);
    fmpq_poly_set_fmpz(line, whole);
    fmpq_poly_set_coeff_si(line, 1, core->scale);

    tld_status status = TLD_OK;
    if (!meets || !core->base)
        fmpq_poly_set_si(counts, meets);
    else if (!integral)
        status = interpolate_counts(counts, core->base, rest, shift, 0, work, err);
    else if (!recall(counts, core->base))
        status =
            interpolate_counts(counts, core->base, rest, NULL, -(P->dimension + 1) / 2, work, err);
    fmpq_poly_compose(counts, counts, line);
    fmpq_poly_clear(line);
    _fmpz_vec_clear(whole, P->m);
    _fmpq_vec_clear(shift, P->m + 1);
    return status;
}

static tld_status cached_ehrhart(fmpq_poly_t ehrhart, const tld_polytope *P, tld_error *err)
{
    const fmpq zero = {0, 1};
    int64_t work = TLD_MAX_COUNT_WORK;
    if (recall(ehrhart, P))
        return TLD_OK;
    TLD_TRY(count_in_core(ehrhart, P, &zero, &work, err));
    pthread_mutex_lock(&P->cache->lock);
    fmpq_poly_set(P->cache->ehrhart, ehrhart);
    pthread_mutex_unlock(&P->cache->lock);
    return TLD_OK;
}

/* For a polynomial with integer values, and a value that is not N itself. */
static void evaluate(fmpz_t value, const fmpq_poly_t counts, const fmpz_t N)
{
    _fmpz_poly_evaluate_horner_fmpz(value, fmpq_poly_numref(counts), fmpq_poly_length(counts), N);
    fmpz_divexact(value, value, fmpq_poly_denref(counts));
}

/* The polynomial N -> counts(0) + ... + counts(N): Proposition 2.5, with the apex. */
static void accumulate(fmpq_poly_t sum, const fmpq_poly_t counts)
{
    slong samples = fmpq_poly_length(counts) + 1;
    fmpz *xs = _fmpz_vec_init(samples), *ys = _fmpz_vec_init(samples);
    for (slong N = 0; N < samples; N++) {
        fmpz_set_si(xs + N, N);
        evaluate(ys + N, counts, xs + N);
        if (N > 0)
            fmpz_add(ys + N, ys + N, ys + N - 1);
    }
    fmpq_poly_interpolate_fmpz_vec(sum, xs, ys, samples);
    _fmpz_vec_clear(xs, samples);
    _fmpz_vec_clear(ys, samples);
}

void tld_counter_init(tld_counter *counter, const tld_polytope *P)
{
    *counter = (tld_counter){.P = P, .fraction = {{-1, 1}}};
    fmpq_poly_init(counter->layer);
    fmpq_poly_init(counter->pyramid);
}

void tld_counter_clear(tld_counter *counter)
{
    fmpq_clear(counter->fraction);
    fmpq_poly_clear(counter->layer);
    fmpq_poly_clear(counter->pyramid);
}

static tld_status set_fraction(tld_counter *counter, const fmpq_t fraction, int64_t *work,
                               tld_error *err)
{
    if (fmpq_equal(fraction, counter->fraction))
        return TLD_OK;
    /* The hulls of the core are paid for by each counter, whether or not P has kept them. */
    double steps = SAMPLE_STEPS * (counter->P->dimension + 1.0) +
                   (counter->has_core ? 0 : 4.0 * (double)counter->P->hull_work);
    fmpq_set_si(counter->fraction, -1, 1);
    if (fmpq_is_zero(fraction))
        TLD_TRY(cached_ehrhart(counter->layer, counter->P, err));
    else if (tld_spend(work, steps))
        TLD_TRY(count_in_core(counter->layer, counter->P, fraction, work, err));
    else
        return TLD_FAIL(err, TLD_ERROR_LIMIT, "counting is past the limit on work");
    counter->has_core |= !fmpq_is_zero(fraction);
    accumulate(counter->pyramid, counter->layer);
    fmpq_set(counter->fraction, fraction);
    return TLD_OK;
}

static tld_status check_lambda(const fmpq_t lambda, tld_error *err)
{
    return fmpq_sgn(lambda) >= 0 ? TLD_OK
                                 : TLD_FAIL(err, TLD_ERROR_INPUT, "lambda cannot be negative");
}

tld_status tld_counter_layers(fmpz *layers, slong count, fmpz_t total, tld_counter *counter,
                              const fmpq_t lambda, int64_t *work, tld_error *err)
{
    TLD_TRY(check_lambda(lambda, err));
    fmpq_t fraction;
    fmpz_t N;
    fmpq_init(fraction);
    fmpz_init(N);
    split(N, fraction, lambda);
    tld_status status = set_fraction(counter, fraction, work, err);
    if (status == TLD_OK && total)
        evaluate(total, counter->pyramid, N);
    for (slong k = 0; status == TLD_OK && k < count; k++, fmpz_sub_ui(N, N, 1)) {
        if (fmpz_sgn(N) >= 0)
            evaluate(layers + k, counter->layer, N);
        else
            fmpz_zero(layers + k);
    }
    fmpz_clear(N);
    fmpq_clear(fraction);
    return status;
}

static tld_status count_once(fmpz *layer, fmpz *total, const tld_polytope *P, const fmpq_t lambda,
                             tld_error *err)
{
    tld_counter counter;
    int64_t work = TLD_MAX_COUNT_WORK;
    tld_counter_init(&counter, P);
    tld_status status =
        tld_counter_layers(layer, layer != NULL, total, &counter, lambda, &work, err);
    tld_counter_clear(&counter);
    return tld_unless_cancelled(status, err);
}

tld_status tld_polytope_count(fmpz_t count, const tld_polytope *P, const fmpq_t lambda,
                              tld_error *err)
{
    return count_once(count, NULL, P, lambda, err);
}

tld_status tld_pyramid_count(fmpz_t count, const tld_polytope *P, const fmpq_t lambda,
                             tld_error *err)
{
    return count_once(NULL, count, P, lambda, err);
}

typedef struct {
    const tld_core *core;
    int dimension;
    const fmpz *origin; /* of the base, in the core's coordinates */
    tld_points points;
    size_t capacity;
} listing;

static tld_status refuse_listing(tld_error *err)
{
    return TLD_FAIL(err, TLD_ERROR_LIMIT, "a list of lattice points is past the limit of %d",
                    MAX_LISTED_POINTS);
}

/* They are counted only if the box around them has too many. */
static bool has_too_many(const tld_polytope *P, const fmpq_t lambda)
{
    double box = 1;
    for (int j = 0; j < P->m; j++)
        box *= fmpq_get_d(lambda) * (double)(P->max[j] - P->min[j]) + 1;
    fmpz count = 0;
    bool too_many = box > MAX_LISTED_POINTS &&
                    tld_polytope_count(&count, P, lambda, NULL) == TLD_OK &&
                    fmpz_cmp_si(&count, MAX_LISTED_POINTS) > 0;
    fmpz_clear(&count);
    return too_many;
}

static tld_status list_fibre(void *context, const int64_t *first, int64_t length, tld_error *err)
{
    listing *l = context;
    int m = l->points.m;
    if (l->points.count + length > MAX_LISTED_POINTS)
        return refuse_listing(err);
    int64_t *coords =
        tld_reserve(l->points.coords, &l->capacity, l->points.count + length, m * sizeof *coords);
    if (!coords)
        return TLD_FAIL_MEMORY(err);
    l->points.coords = coords;
    fmpz *point = _fmpz_vec_init(m + 1), *x = point + m;
    _fmpz_vec_set(point, l->origin, m);
    _fmpz_vec_add(point, point, first, l->dimension);
    bool fits = true;
    for (; length-- > 0 && !tld_cancelled(); l->points.count++, fmpz_add_ui(point, point, 1))
        for (int j = 0; j < m; j++) {
            tld_dot(x, fmpz_mat_entry(l->core->inverse, j, 0), point, m);
            fits &= fmpz_bits(x) <= 60;
            coords[l->points.count * m + j] = fmpz_get_si(x);
        }
    _fmpz_vec_clear(point, m + 1);
    return fits ? tld_poll(err)
                : TLD_FAIL(err, TLD_ERROR_LIMIT, "a lattice point is past the limit of 60 bits");
}

tld_status tld_polytope_points(tld_points *points, const tld_polytope *P, const fmpq_t lambda,
                               tld_error *err)
{
    listing l = {.dimension = P->dimension, .points.m = P->m};
    TLD_TRY(check_lambda(lambda, err));
    if (has_too_many(P, lambda))
        return refuse_listing(err);
    TLD_TRY(tld_polytope_core(&l.core, P, err));
    fmpq *shift = _fmpq_vec_init(P->m + 1), *dilation = shift + P->m;
    fmpz *origin = _fmpz_vec_init(P->m);
    int64_t work = TLD_MAX_COUNT_WORK;
    l.origin = origin;
    fmpq_mul_si(dilation, lambda, l.core->scale);
    tld_status status = TLD_OK;
    if (split_offset(origin, shift, l.core, P, lambda))
        status = l.core->base ? tld_region_walk(&(tld_region){l.core->base, dilation, shift, false},
                                                list_fibre, &l, &work, err)
                              : list_fibre(&l, origin, 1, err);
    if (status == TLD_OK)
        status = tld_points_sort(&l.points, err);
    if (status == TLD_OK)
        *points = l.points;
    else
        tld_points_clear(&l.points);
    _fmpz_vec_clear(origin, P->m);
    _fmpq_vec_clear(shift, P->m + 1);
    return status;
}
