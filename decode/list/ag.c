/* The frame of the ag method. It interpolates along a curve, and finds the roots as power series at
 * the first point.
 *
 * A non-zero coefficient Q_k vanishes there to an order below r t - k w. So the terms of Q below
 * T^(r t) decide every step of the root finder up to T^w, and those w + 1 terms decide a message.
 */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/methods/planner.h"
#include "calc/radius/fibres.h"
#include "decode/field/polynomial/series.h"
#include "decode/list/curve.h"
#include "decode/list/frame.h"
#include "decode/list/roots.h"

/* Seconds for one product of elements, outside the solver's kernels. */
#define PRODUCT 1.5e-9
/* A product of two long series takes as long as this many such products for each term. */
#define SERIES_PRODUCTS 150

typedef struct {
    tld_curve curve;
    tld_elem *local;         /* the system's series */
    size_t precision, terms; /* r t, and w + 1 */
    /* The series of the first monomial of each fibre of I_0, then room for one more. */
    tld_elem *monomials;
    size_t bottom;
    tld_points powers; /* of T, below `terms` */
    /* Row a is the series of a polynomial of the code and then its message. It has 1 at pivots[a],
     * where the later rows have 0. */
    tld_elem *echelon;
    size_t *pivots;
} equipment;

/* What the frame adds to the solver. */
static tld_cost own_cost(const tld_plan *plan, const tld_setting *setting)
{
    const tld_domain *domain = &tld_plan_view(plan, setting)->domain;
    double r = plan->r, precision = r * fmpz_get_d(plan->t), w = fmpz_get_d(plan->embedded_degree);
    double n = fmpz_get_d(domain->n), k = fmpz_get_d(setting->k), layers = precision / w + 1;
    double bottom = 1, sides = 0;
    for (int j = 1; j < domain->m; j++) {
        bottom *= (double)domain->outer[plan->order[j]];
        sides += (double)domain->outer[plan->order[j]];
    }
    bottom = FLINT_MIN(bottom, precision);
    double products = (4 * sides + bottom) * precision * SERIES_PRODUCTS +
                      20 * n * sides * r * (r - 1) + k * k * (w + k) +
                      precision * (fmpz_get_d(plan->unknowns) + w * layers * layers / 2) / 2;
    return (tld_cost){
        4 * (precision * (bottom + 5 * layers + 40) + k * (w + k) + n * r * domain->m),
        PRODUCT * products};
}

static tld_status cost(tld_cost *estimate, const tld_plan *plan, const tld_setting *setting,
                       const tld_solve_options *options, tld_error *err)
{
    return tld_frame_cost(estimate, plan, setting, setting->domain.q, own_cost(plan, setting),
                          options, err);
}

/* Sets a series to that of a monomial, given that it is the series of `before`. */
static void step_monomial(tld_elem *series, tld_ring *ring, const tld_frame *frame,
                          const tld_elem *coordinates, const int64_t *before,
                          const int64_t *exponent, size_t length)
{
    const equipment *own = frame->own;
    bool divides = before != NULL;
    for (int j = 0; divides && j < frame->code->m; j++)
        divides = before[j] <= exponent[j];
    if (!divides) {
        memset(series, 0, length * sizeof *series);
        series[0] = 1;
    }
    for (int j = 0; j < frame->code->m; j++)
        tld_series_multiply_power(ring, series, coordinates + j * own->precision,
                                  exponent[j] - (divides ? before[j] : 0), length);
}

static tld_status make_echelon(const tld_frame *frame, tld_ring *ring, const tld_elem *coordinates,
                               tld_error *err)
{
    const equipment *own = frame->own;
    const tld_field *F = frame->code->field;
    size_t k = frame->monomials.count, width = own->terms + k, m = frame->code->m;
    tld_elem *series = own->monomials + own->bottom * own->precision;
    for (size_t a = 0; a < k; a++) {
        const int64_t *exponent = frame->monomials.coords + a * m;
        tld_elem *row = own->echelon + a * width;
        step_monomial(series, ring, frame, coordinates, a ? exponent - m : NULL, exponent,
                      own->terms);
        TLD_TRY(tld_poll(err));
        memcpy(row, series, own->terms * sizeof *row);
        row[own->terms + a] = 1;
        for (size_t b = 0; b < a; b++)
            tld_field_axpy(F, row, tld_field_sub(F, 0, row[own->pivots[b]]),
                           own->echelon + b * width, width);
        while (row[own->pivots[a]] == 0)
            own->pivots[a]++;
        if (own->pivots[a] >= own->terms)
            return TLD_FAIL(err, TLD_ERROR_INTERNAL,
                            "a polynomial of the code vanishes on the curve");
        tld_elem inverse = tld_field_inv(F, row[own->pivots[a]]);
        for (size_t i = 0; i < width; i++)
            row[i] = tld_field_mul(F, row[i], inverse);
    }
    return TLD_OK;
}

static tld_status prepare_roots(const tld_frame *frame, tld_ring *ring, tld_error *err)
{
    equipment *own = frame->own;
    const tld_fibre *fibres = frame->support.fibres;
    size_t k = frame->monomials.count, length = own->precision;
    while (own->bottom < frame->support.count && fibres[own->bottom].power == 0)
        own->bottom++;
    TLD_TRY(tld_points_init(&own->powers, 1, own->terms, err));
    for (size_t e = 0; e < own->terms; e++)
        own->powers.coords[e] = (int64_t)e;
    own->monomials = tld_allocate(own->bottom + 1, length * sizeof(tld_elem));
    own->echelon = tld_allocate(k, (own->terms + k) * sizeof(tld_elem));
    own->pivots = tld_allocate(k, sizeof(size_t));
    tld_elem *coordinates = tld_allocate(frame->code->m, length * sizeof *coordinates);
    tld_status status =
        own->monomials && own->echelon && own->pivots && coordinates
            ? tld_curve_expand(coordinates, ring, &own->curve, frame->points, length, err)
            : TLD_FAIL_MEMORY(err);
    for (size_t f = 0; status == TLD_OK && f < own->bottom && !tld_cancelled(); f++) {
        tld_elem *series = own->monomials + f * length;
        if (f > 0)
            memcpy(series, series - length, length * sizeof *series);
        step_monomial(series, ring, frame, coordinates, f ? fibres[f - 1].exponent : NULL,
                      fibres[f].exponent, length);
    }
    if (status == TLD_OK)
        status = make_echelon(frame, ring, coordinates, err);
    free(coordinates);
    return status;
}

static tld_status init(tld_frame *frame, const tld_plan *plan, tld_error *err)
{
    const tld_code *code = frame->code;
    size_t m = code->m, r = plan->r;
    TLD_TRY(tld_frame_init(frame, plan, err));
    frame->cost = own_cost(plan, code->setting);
    TLD_TRY(tld_memory_check(frame->cost.bytes, 0, "the series on the curve", err));
    equipment *own = frame->own = tld_allocate(1, sizeof *own);
    if (!own || !(own->local = tld_allocate(code->n * m, r * sizeof(tld_elem))))
        return TLD_FAIL_MEMORY(err);
    own->curve.field = code->field;
    tld_tower_init(&own->curve.tower, tld_plan_view(plan, code->setting), plan->order);
    own->terms = fmpz_get_ui(plan->embedded_degree) + 1;
    own->precision = FLINT_MAX(r * fmpz_get_ui(plan->t), own->terms);
    TLD_TRY(tld_curve_fit(&own->curve, frame->points, code->n, err));
    frame->system.series = own->local;
    tld_ring ring;
    tld_status status = tld_ring_init(&ring, code->field, 1) ? TLD_OK : TLD_FAIL_MEMORY(err);
    TLD_STAGE(stage, "curve");
    for (size_t i = 0;
         status == TLD_OK && i < code->n && tld_advance(&stage, (double)i, (double)code->n); i++)
        status = tld_curve_expand(own->local + i * m * r, &ring, &own->curve, frame->points + i * m,
                                  r, err);
    if (status == TLD_OK)
        status = prepare_roots(frame, &ring, err);
    tld_ring_clear(&ring);
    return status;
}

static void release(void *memory)
{
    equipment *own = memory;
    tld_curve_clear(&own->curve);
    tld_points_clear(&own->powers);
    free(own->local);
    free(own->monomials);
    free(own->echelon);
    free(own->pivots);
    free(own);
}

/* The series of the coefficient of Q whose fibres are these, by Horner's rule in X_1. The fibres of
 * a layer are among those of I_0, in the same order. */
static void expand_layer(tld_elem *series, const tld_frame *frame, const tld_elem *Q,
                         const tld_fibre *first, const tld_fibre *end)
{
    const equipment *own = frame->own;
    const tld_field *F = frame->code->field;
    const tld_fibre *fibres = frame->support.fibres;
    for (size_t e = first->length; e-- > 0 && !tld_cancelled();) {
        tld_field_times_linear(F, series, frame->points[0], own->precision);
        for (const tld_fibre *f = first, *below = fibres; f < end; f++) {
            while (memcmp(below->exponent, f->exponent, sizeof f->exponent) != 0)
                below++;
            if (e < f->length)
                tld_field_axpy(F, series, Q[f->offset + e],
                               own->monomials + (below - fibres) * own->precision, own->precision);
        }
    }
}

typedef struct {
    const tld_frame *frame;
    const tld_word_request *request;
    const tld_elem *series; /* of each coefficient of Q */
    size_t layers;
} relay;

/* Q(X, f) weighs less than r t, so it is 0 if so many terms of its series are. A codeword's
 * polynomial lies in I_0, as I_1 holds 1. */
static tld_status check_root(bool *is_root, const relay *to, const tld_elem *message,
                             tld_error *err)
{
    const tld_frame *frame = to->frame;
    const equipment *own = frame->own;
    size_t length = own->precision;
    tld_ring ring = {0};
    tld_elem *f = tld_allocate(2 * length + frame->support.size, sizeof *f);
    bool ready = f && tld_ring_init(&ring, frame->code->field, 1);
    for (size_t a = 0; ready && a < frame->monomials.count; a++) {
        const int64_t *exponent = frame->monomials.coords + a * frame->code->m;
        const tld_fibre *fibre = tld_fibres_find(&frame->support, 0, exponent);
        if (fibre)
            f[2 * length + fibre->offset + exponent[0]] = message[a];
    }
    if (ready) {
        tld_elem *value = f + length;
        expand_layer(f, frame, value + length, frame->support.fibres,
                     frame->support.fibres + own->bottom);
        for (size_t k = to->layers; k-- > 0;) {
            tld_series_multiply(&ring, value, f, length);
            tld_field_axpy(frame->code->field, value, 1, to->series + k * length, length);
        }
        for (size_t e = 0; e < length; e++)
            *is_root &= value[e] == 0;
    }
    tld_ring_clear(&ring);
    free(f);
    return ready ? TLD_OK : TLD_FAIL_MEMORY(err);
}

/* A series that is no polynomial of the code gives some message, which the filter then measures. */
static tld_status offer(void *context, const tld_elem *root, tld_error *err)
{
    const relay *to = context;
    const equipment *own = to->frame->own;
    const tld_field *F = to->frame->code->field;
    size_t k = to->frame->monomials.count, width = own->terms + k;
    tld_elem *row = tld_allocate(width, sizeof *row);
    if (!row)
        return TLD_FAIL_MEMORY(err);
    tld_field_axpy(F, row, F->p - 1, root, own->terms);
    for (size_t a = 0; a < k; a++)
        tld_field_axpy(F, row, tld_field_sub(F, 0, row[own->pivots[a]]), own->echelon + a * width,
                       width);
    bool is_root = true;
    tld_status status =
        to->request->only_roots ? check_root(&is_root, to, row + own->terms, err) : TLD_OK;
    if (status == TLD_OK && is_root)
        status = to->request->visit(to->request->context, row + own->terms, err);
    free(row);
    return status;
}

static tld_status visit_roots(const tld_frame *frame, const tld_elem *Q,
                              const tld_word_request *request, tld_error *err)
{
    const equipment *own = frame->own;
    const tld_fibre *first = frame->support.fibres, *last = first + frame->support.count - 1;
    tld_index_set layers;
    tld_index_set_init(&layers, 1);
    tld_elem *series = tld_allocate(last->power + 1, own->precision * sizeof *series);
    tld_status status = series ? TLD_OK : TLD_FAIL_MEMORY(err);
    for (const tld_fibre *end = first; status == TLD_OK && first <= last; first = end) {
        while (end <= last && end->power == first->power)
            end++;
        expand_layer(series + layers.size, frame, Q, first, end);
        status = tld_index_set_append(&layers, (int64_t[]){0}, first->power, own->precision, err);
    }
    if (status == TLD_OK)
        status = tld_roots_to_order(frame->code->field, &layers, series, &own->powers, own->terms,
                                    offer, &(relay){frame, request, series, layers.count}, err);
    tld_index_set_clear(&layers);
    free(series);
    return status;
}

const tld_frame_type tld_frame_ag = {.cost = cost,
                                     .init = init,
                                     .release = release,
                                     .find = tld_frame_find,
                                     .values = tld_frame_values,
                                     .roots = visit_roots};
