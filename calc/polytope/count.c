/* Counting lattice points. Only the first few dilations are ever walked; larger ones are values of
 * the polynomial through those. */
#include <flint/fmpz_vec.h>

#include "base/fail.h"
#include "calc/polytope/polytope.h"

static tld_status add_fibre(void *total, const int64_t *first, int64_t length, tld_error *err)
{
    (void)first;
    (void)err;
    fmpz_add_ui(total, total, length);
    return TLD_OK;
}

static void count_box(fmpz_t count, const tld_polytope *P, const fmpq_t lambda, bool interior)
{
    fmpz_t low, high;
    fmpz_init(low);
    fmpz_init(high);
    fmpz_one(count);
    for (int j = 0; j < P->m; j++) {
        fmpz_mul_si(low, fmpq_numref(lambda), P->min[j]);
        fmpz_add_ui(low, low, interior);
        fmpz_cdiv_q(low, low, fmpq_denref(lambda));
        fmpz_mul_si(high, fmpq_numref(lambda), P->max[j]);
        fmpz_sub_ui(high, high, interior);
        fmpz_fdiv_q(high, high, fmpq_denref(lambda));
        fmpz_sub(high, high, low);
        fmpz_add_ui(high, high, 1);
        fmpz_mul(count, count, high);
    }
    fmpz_clear(low);
    fmpz_clear(high);
}

static tld_status count_directly(fmpz_t count, const tld_polytope *P, const fmpq_t lambda,
                                 bool interior, tld_error *err)
{
    if (tld_points_are_corners(&P->vertices)) {
        count_box(count, P, lambda, interior);
        return TLD_OK;
    }
    fmpz_zero(count);
    return tld_polytope_walk(P, lambda, interior, add_fibre, count, err);
}

/* Interpolates the counts of (N + fraction) P at N = first..first + dim P. A negative N, for a zero
 * fraction, counts interior points by Ehrhart-Macdonald reciprocity. */
static tld_status interpolate_counts(fmpq_poly_t counter, const tld_polytope *P,
                                     const fmpq_t fraction, slong first, tld_error *err)
{
    slong samples = P->dimension + 1;
    fmpz *xs = _fmpz_vec_init(samples), *ys = _fmpz_vec_init(samples);
    fmpq_t lambda;
    fmpq_init(lambda);
    tld_status status = TLD_OK;
    for (slong i = samples - 1; status == TLD_OK && i >= 0; i--) {
        slong N = first + i;
        fmpz_set_si(xs + i, N);
        fmpq_add_si(lambda, fraction, FLINT_ABS(N));
        status = count_directly(ys + i, P, lambda, N < 0, err);
        if (N < 0 && P->dimension % 2)
            fmpz_neg(ys + i, ys + i);
    }
    if (status == TLD_OK)
        fmpq_poly_interpolate_fmpz_vec(counter, xs, ys, samples);
    fmpq_clear(lambda);
    _fmpz_vec_clear(xs, samples);
    _fmpz_vec_clear(ys, samples);
    return status;
}

static tld_status cached_ehrhart(fmpq_poly_t ehrhart, const tld_polytope *P, const fmpq_t zero,
                                 tld_error *err)
{
    pthread_mutex_lock(&P->cache->lock);
    fmpq_poly_set(ehrhart, P->cache->ehrhart);
    pthread_mutex_unlock(&P->cache->lock);
    if (!fmpq_poly_is_zero(ehrhart))
        return TLD_OK;
    TLD_TRY(interpolate_counts(ehrhart, P, zero, -(P->dimension + 1) / 2, err));
    pthread_mutex_lock(&P->cache->lock);
    fmpq_poly_set(P->cache->ehrhart, ehrhart);
    pthread_mutex_unlock(&P->cache->lock);
    return TLD_OK;
}

static void split(fmpz_t whole, fmpq_t fraction, const fmpq_t x)
{
    fmpz_fdiv_q(whole, fmpq_numref(x), fmpq_denref(x));
    fmpq_sub_fmpz(fraction, x, whole);
}

/* (N + fraction) P is (scale N + whole + rest) times the base. */
static tld_status counter_from_base(fmpq_poly_t counter, const tld_polytope *P,
                                    const fmpq_t fraction, tld_error *err)
{
    fmpq_t rest;
    fmpz_t whole;
    fmpq_poly_t line;
    fmpq_init(rest);
    fmpz_init(whole);
    fmpq_poly_init(line);
    fmpq_mul_si(rest, fraction, P->scale);
    split(whole, rest, rest);
    fmpq_poly_set_fmpz(line, whole);
    fmpq_poly_set_coeff_si(line, 1, P->scale);
    tld_status status = tld_polytope_counter(counter, P->base, rest, err);
    if (status == TLD_OK)
        fmpq_poly_compose(counter, counter, line);
    fmpq_poly_clear(line);
    fmpz_clear(whole);
    fmpq_clear(rest);
    return status;
}

/* It is a polynomial from N = 0 on: in a half-open triangulation of the cone over P, each point of
 * a parallelepiped at height j + fraction, where j <= dim P, gives C(N - j + dim P, dim P) points.
 */
tld_status tld_polytope_counter(fmpq_poly_t counter, const tld_polytope *P, const fmpq_t fraction,
                                tld_error *err)
{
    if (P->base)
        return counter_from_base(counter, P, fraction, err);
    if (fmpq_is_zero(fraction))
        return cached_ehrhart(counter, P, fraction, err);
    return interpolate_counts(counter, P, fraction, 0, err);
}

static void evaluate(fmpz_t value, const fmpq_poly_t counter, const fmpz_t N)
{
    fmpq_t exact;
    fmpq_init(exact);
    fmpq_poly_evaluate_fmpz(exact, counter, N);
    fmpz_set(value, fmpq_numref(exact));
    fmpq_clear(exact);
}

void tld_counter_sum(fmpq_poly_t sum, const fmpq_poly_t counter)
{
    slong samples = fmpq_poly_length(counter) + 1;
    fmpz *xs = _fmpz_vec_init(samples), *ys = _fmpz_vec_init(samples);
    for (slong N = 0; N < samples; N++) {
        fmpz_set_si(xs + N, N);
        evaluate(ys + N, counter, xs + N);
        if (N > 0)
            fmpz_add(ys + N, ys + N, ys + N - 1);
    }
    fmpq_poly_interpolate_fmpz_vec(sum, xs, ys, samples);
    _fmpz_vec_clear(xs, samples);
    _fmpz_vec_clear(ys, samples);
}

tld_status tld_pyramid_layers(fmpz *layers, slong count, fmpz_t total, const tld_polytope *P,
                              const fmpq_t lambda, tld_error *err)
{
    if (fmpq_sgn(lambda) < 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "lambda cannot be negative");
    fmpq_t fraction;
    fmpz_t N;
    fmpq_poly_t counter, sum;
    fmpq_init(fraction);
    fmpz_init(N);
    fmpq_poly_init(counter);
    fmpq_poly_init(sum);
    split(N, fraction, lambda);
    tld_status status = tld_polytope_counter(counter, P, fraction, err);
    if (status == TLD_OK && total) {
        tld_counter_sum(sum, counter);
        evaluate(total, sum, N);
    }
    for (slong k = 0; status == TLD_OK && k < count; k++, fmpz_sub_ui(N, N, 1)) {
        if (fmpz_sgn(N) >= 0)
            evaluate(layers + k, counter, N);
        else
            fmpz_zero(layers + k);
    }
    fmpq_poly_clear(sum);
    fmpq_poly_clear(counter);
    fmpz_clear(N);
    fmpq_clear(fraction);
    return status;
}

tld_status tld_polytope_count(fmpz_t count, const tld_polytope *P, const fmpq_t lambda,
                              tld_error *err)
{
    return tld_pyramid_layers(count, 1, NULL, P, lambda, err);
}

tld_status tld_pyramid_count(fmpz_t count, const tld_polytope *P, const fmpq_t lambda,
                             tld_error *err)
{
    return tld_pyramid_layers(NULL, 0, count, P, lambda, err);
}
