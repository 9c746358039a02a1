#include "decode/list/multistage/side.h"

#include <stdlib.h>
#include <string.h>

#include <toricld/interpolate.h>

#include "base/memory.h"
#include "base/monitor.h"
#include "base/work.h"
#include "decode/field/polynomial/tree.h"

/* Where a product takes more steps than this, the kernels win on all but the shortest sides. */
#define SLOW_PRODUCT 10
#define SLOW_SIDE 32

/* Seconds, fitted to the table of `bench/run multistage`: for an entry in a prime field and from
 * tables, for all else that is done at one point of a line, and to start on a line. */
#define PRIME_ENTRY 1.5e-10
#define TABLE_ENTRY 6e-10
#define POINT 6e-8
#define LINE_START 2e-7
/* Gao's decoder and the check of its result take this many times the square of the side. */
#define GAO_PRODUCTS 2.2

double tld_entry_seconds(const tld_field *field)
{
    return field->degree == 1 ? PRIME_ENTRY
                              : FLINT_MAX(TABLE_ENTRY, 1e-9 * tld_field_product_steps(field->q));
}

double tld_line_seconds(const tld_field *field, size_t n, size_t degree)
{
    double products = degree ? GAO_PRODUCTS * (double)n * tld_entry_seconds(field) : 0;
    return LINE_START + (double)n * (POINT + products);
}

size_t tld_tabled_side(uint64_t q, size_t cutoff)
{
    return tld_field_product_steps(q) > SLOW_PRODUCT ? FLINT_MIN(cutoff, SLOW_SIDE) : cutoff;
}

/* Writes the `length` - 1 terms of f / (X - x), which may replace those of f from the second on. */
static void divide_out(tld_elem *quotient, const tld_field *F, const tld_elem *f, size_t length,
                       tld_elem x)
{
    tld_elem term = 0;
    for (size_t e = length - 1; e-- > 0;)
        quotient[e] = term = tld_field_add(F, tld_field_mul(F, term, x), f[e + 1]);
}

tld_status tld_side_prepare(tld_side *side, tld_error *err)
{
    const tld_field *F = side->field;
    size_t n = side->n;
    if (n > tld_tabled_side(F->q, tld_cutoffs_in_force()->side))
        return TLD_OK;
    if (!(side->powers = tld_allocate(2 * n * n + n + 1, sizeof *side->powers)))
        return TLD_FAIL_MEMORY(err);
    side->lagrange = side->powers + n * n;
    side->vanishing = side->lagrange + n * n;
    side->vanishing[0] = 1;
    for (size_t i = 0; i < n; i++)
        tld_field_times_linear(F, side->vanishing, tld_field_sub(F, 0, side->points[i]), i + 2);
    for (size_t i = 0; i < n * n; i++)
        side->powers[i] = i < n ? 1 : tld_field_mul(F, side->powers[i - n], side->points[i % n]);
    for (size_t i = 0; i < n && !tld_cancelled(); i++) {
        tld_elem *row = side->lagrange + i * n, value = 0;
        divide_out(row, F, side->vanishing, n + 1, side->points[i]);
        for (size_t e = n; e-- > 0;)
            value = tld_field_add(F, tld_field_mul(F, value, side->points[i]), row[e]);
        value = tld_field_inv(F, value);
        for (size_t e = 0; e < n; e++)
            row[e] = tld_field_mul(F, row[e], value);
    }
    return tld_poll(err);
}

void tld_side_clear(tld_side *side)
{
    free(side->points);
    free(side->powers);
}

tld_status tld_side_evaluate(tld_elem *values, const tld_side *side, const tld_elem *g,
                             size_t degree, tld_error *err)
{
    if (side->powers || degree == 0) {
        for (size_t i = 0; i < side->n; i++)
            values[i] = g[0];
        for (size_t e = 1; e <= degree; e++)
            tld_field_axpy(side->field, values, g[e], side->powers + e * side->n, side->n);
        return TLD_OK;
    }
    tld_ring ring;
    tld_matrix G = {0}, V = {0};
    bool done = tld_ring_init(&ring, side->field, 1) &&
                tld_matrix_from(&G, &ring.lanes, 1, 1, degree + 1, g) &&
                tld_matrix_init(&V, &ring.lanes, 1, 1, side->n) &&
                tld_evaluate(V, &ring, G, side->points);
    if (done)
        tld_matrix_read(values, &V);
    free(G.memory);
    free(V.memory);
    tld_ring_clear(&ring);
    return tld_unless_cancelled(done ? TLD_OK : TLD_FAIL_MEMORY(err), err);
}

static tld_status solve(const tld_system *system, const tld_samples *samples,
                        tld_root_visitor visit, void *context, tld_error *err)
{
    tld_points powers;
    TLD_TRY(tld_points_init(&powers, 1, samples->degree + 1, err));
    for (size_t e = 0; e < powers.count; e++)
        powers.coords[e] = (int64_t)e;
    bool found = false;
    tld_elem *Q = tld_allocate(system->support->size, sizeof *Q);
    tld_solve_options options = {.memory_limit = samples->memory_limit};
    double seconds = TLD_SOLVER_START + tld_interpolate_cost(system, &options).work;
    *samples->steps += (long long)(seconds * TLD_SECOND);
    tld_status status =
        Q ? tld_interpolate(Q, &found, NULL, system, &options, err) : TLD_FAIL_MEMORY(err);
    if (status == TLD_OK)
        status = found ? tld_roots(system->field, system->support, Q, &powers, visit, context, err)
                       : TLD_FAIL(err, TLD_ERROR_INTERNAL, "a stage has too few unknowns");
    free(Q);
    tld_points_clear(&powers);
    return status;
}

tld_status tld_side_roots(const tld_side *side, const tld_samples *samples, size_t D, size_t layers,
                          tld_root_visitor visit, void *context, tld_error *err)
{
    const int64_t origin[1] = {0};
    tld_index_set support;
    tld_index_set_init(&support, 1);
    tld_elem *points = tld_allocate(samples->count, sizeof *points);
    tld_system system = {.field = side->field,
                         .support = &support,
                         .points = points,
                         .values = samples->values,
                         .n = samples->count,
                         .r = 1,
                         .multiplicities = samples->multiplicities};
    tld_status status = points ? TLD_OK : TLD_FAIL_MEMORY(err);
    for (size_t i = 0; points && i < samples->count; i++) {
        points[i] = side->points[samples->rows[i]];
        system.r = samples->multiplicities ? FLINT_MAX(system.r, samples->multiplicities[i]) : 1;
    }
    for (size_t k = 0; status == TLD_OK && k < layers && k * samples->degree <= D; k++)
        status =
            tld_index_set_append(&support, origin, (int64_t)k, D - k * samples->degree + 1, err);
    if (status == TLD_OK)
        status = solve(&system, samples, visit, context, err);
    tld_index_set_clear(&support);
    free(points);
    return status;
}

typedef struct {
    tld_elem *terms;
    size_t length; /* the last term is not 0 */
} polynomial;

static void trim(polynomial *f)
{
    while (f->length > 0 && f->terms[f->length - 1] == 0)
        f->length--;
}

/* Reduces f modulo g. The same multiple of `partner` is taken from `companion`. */
static void reduce(polynomial *f, polynomial g, polynomial *companion, polynomial partner,
                   const tld_field *F)
{
    tld_elem scale = tld_field_sub(F, 0, tld_field_inv(F, g.terms[g.length - 1]));
    for (; f->length >= g.length; trim(f)) {
        size_t shift = f->length - g.length;
        tld_elem c = tld_field_mul(F, f->terms[f->length - 1], scale);
        tld_field_axpy(F, f->terms + shift, c, g.terms, g.length);
        tld_field_axpy(F, companion->terms + shift, c, partner.terms, partner.length);
        companion->length = FLINT_MAX(companion->length, shift + partner.length);
    }
}

/* Gao's decoder: Euclid's algorithm on the product of X - x over the samples and the polynomial
 * through them, stopped halfway. The room, which is zeroed, has five polynomials of n + 1 terms.
 * The result is in it, or NULL. */
static const tld_elem *gao(tld_elem *room, const tld_side *side, const tld_samples *samples)
{
    const tld_field *F = side->field;
    size_t n = side->n, size = n + 1;
    polynomial r[2] = {{room, size}, {room + size, n}},
               v[2] = {{room + 2 * size, 0}, {room + 3 * size, 1}};
    polynomial quotient = {room + 4 * size, 0};
    memcpy(r[0].terms, side->vanishing, size * sizeof *room);
    for (size_t i = 0, next = 0; i < n; i++) {
        if (next < samples->count && samples->rows[next] == i) {
            tld_field_axpy(F, r[1].terms, samples->values[next++], side->lagrange + i * n, n);
        } else {
            divide_out(r[0].terms + 1, F, r[0].terms, r[0].length--, side->points[i]);
            r[0].terms++;
        }
    }
    trim(&r[1]);
    reduce(&r[1], r[0], &v[0], (polynomial){room, 0}, F);
    v[0].length = 0;
    v[1].terms[0] = 1;
    int last = 1;
    for (; 2 * r[last].length > samples->count + samples->degree + 2; last = !last)
        reduce(&r[!last], r[last], &v[!last], v[last], F);
    if (r[last].length > v[last].length + samples->degree)
        return NULL;
    reduce(&r[last], v[last], &quotient, (polynomial){&(tld_elem){F->p - 1}, 1}, F);
    return r[last].length == 0 ? quotient.terms : NULL;
}

tld_status tld_side_decode(const tld_side *side, const tld_samples *samples, tld_root_visitor visit,
                           void *context, tld_error *err)
{
    if (!side->lagrange) /* the system of Welch and Berlekamp */
        return tld_side_roots(side, samples, (samples->count + samples->degree) / 2, 2, visit,
                              context, err);
    tld_elem *room = tld_allocate(5 * (side->n + 1), sizeof *room);
    if (!room)
        return TLD_FAIL_MEMORY(err);
    *samples->steps +=
        (long long)(tld_line_seconds(side->field, side->n, samples->degree) * TLD_SECOND);
    const tld_elem *g = gao(room, side, samples);
    tld_status status = g ? visit(context, g, err) : TLD_OK;
    free(room);
    return status;
}
