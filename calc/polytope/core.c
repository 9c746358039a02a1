/* The core of a polytope, by lattice reduction. Any unimodular map gives the right counts; a good
 * one makes them quick, however P was sheared or wherever it was put. */
#include <stdlib.h>

#include <flint/fmpz_lll.h>
#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

#include "base/exact.h"
#include "base/fail.h"
#include "base/memory.h"
#include "base/threads.h"
#include "calc/polytope/polytope.h"

/* The covariance of the vertices measures the width in each direction. It is scaled, and the
 * identity added, so that the directions of width 0 are shorter than all others: a basis of them
 * has entries of at most 33 m bits, and reduction loses at most m more. */
static void width_form(fmpz_mat_t gram, const tld_points *vertices)
{
    int m = vertices->m;
    fmpz *sums = _fmpz_vec_init(m);
    for (const fmpz *v = vertices->coords; v < vertices->coords + vertices->count * m; v += m) {
        _fmpz_vec_add(sums, sums, v, m);
        for (int i = 0; i < m; i++)
            _fmpz_vec_scalar_addmul_fmpz(fmpz_mat_entry(gram, i, 0), v, m, v + i);
    }
    fmpz_mat_scalar_mul_ui(gram, gram, vertices->count);
    for (int i = 0; i < m; i++) {
        fmpz *row = fmpz_mat_entry(gram, i, 0);
        _fmpz_vec_scalar_submul_fmpz(row, sums, m, sums + i);
        _fmpz_vec_scalar_mul_2exp(row, row, m, 72 * (ulong)m);
        fmpz_add_ui(row + i, row + i, 1);
    }
    _fmpz_vec_clear(sums, m);
}

/* Rows of U by falling width, but that the second widest comes last of those that are not 0: a
 * count spends nothing on the widths of the first and the last coordinate. */
static void narrow_rows(fmpz_mat_t U, const tld_polytope *P)
{
    int m = P->m, order[TLD_MAX_DIM];
    fmpz_mat_t gram, reduced;
    fmpz_lll_t context;
    fmpz_mat_init(gram, m, m);
    fmpz_mat_init(reduced, m, m);
    fmpz_mat_one(reduced);
    width_form(gram, &P->vertices);
    fmpz_lll_context_init(context, 0.99, 0.51, GRAM, EXACT);
    if (m > 1)
        fmpz_lll(gram, reduced, context);
    for (int i = 0; i < m; i++) {
        int at = i;
        for (; at > 0 && fmpz_cmp(fmpz_mat_entry(gram, order[at - 1], order[at - 1]),
                                  fmpz_mat_entry(gram, i, i)) < 0;
             at--)
            order[at] = order[at - 1];
        order[at] = i;
    }
    for (int i = 0; i < m; i++) {
        int rank = i > 0 && i < P->dimension ? P->dimension - i : i;
        _fmpz_vec_set(fmpz_mat_entry(U, i, 0), fmpz_mat_entry(reduced, order[rank], 0), m);
    }
    fmpz_mat_clear(reduced);
    fmpz_mat_clear(gram);
}

/* A base that is just an image of P has its facets, and needs no hull. */
static tld_status map_facets(tld_core *core, const tld_polytope *P, const tld_points *vertices,
                             tld_error *err)
{
    fmpz_mat_t rows, change;
    fmpz_mat_init(rows, P->facets, P->m + 1);
    fmpz_mat_init(change, P->m + 1, P->m + 1);
    fmpz_one(fmpz_mat_entry(change, 0, 0));
    for (int j = 0; j < P->m; j++) {
        fmpz_set_si(fmpz_mat_entry(change, j + 1, 0), -P->vertices.coords[j]);
        _fmpz_vec_set(fmpz_mat_entry(change, j + 1, 1), fmpz_mat_entry(core->inverse, j, 0), P->m);
    }
    fmpz_mat_mul(rows, P->inequalities, change);
    tld_status status = tld_polytope_with_rows(&core->base, P, vertices, rows, err);
    fmpz_mat_clear(change);
    fmpz_mat_clear(rows);
    return status;
}

static tld_status make_base(tld_core *core, const fmpz_mat_t U, const tld_polytope *P,
                            tld_error *err)
{
    int m = P->m, d = P->dimension;
    tld_points points;
    TLD_TRY(tld_points_init(&points, d, P->vertices.count, err));
    fmpz_t x;
    fmpz_init(x);
    bool fits = true;
    for (size_t i = 0; i < points.count; i++)
        for (int j = 0; fits && j < m; j++) {
            tld_dot(x, fmpz_mat_entry(U, j, 0), P->vertices.coords + i * m, m);
            fmpz_sub(x, x, core->offset + j);
            fits = fmpz_bits(x) <= (j < d ? 59U : 0U);
            if (fits && j < d) {
                points.coords[i * d + j] = fmpz_get_si(x);
                core->scale = (int64_t)n_gcd(core->scale, llabs(points.coords[i * d + j]));
            }
        }
    fmpz_clear(x);
    for (size_t i = 0; fits && core->scale > 1 && i < points.count * d; i++)
        points.coords[i] /= core->scale;
    tld_status status = !fits ? TLD_FAIL(err, TLD_ERROR_INTERNAL, "lattice reduction failed")
                        : d == m && core->scale == 1 ? map_facets(core, P, &points, err)
                                                     : tld_polytope_of(&core->base, &points, err);
    tld_points_clear(&points);
    return status;
}

static tld_status make_core(tld_core **made, const tld_polytope *P, tld_error *err)
{
    tld_core *core = tld_allocate(1, sizeof *core);
    if (!core)
        return TLD_FAIL_MEMORY(err);
    fmpz_mat_t U;
    fmpz_t determinant;
    fmpz_mat_init(U, P->m, P->m);
    fmpz_mat_init(core->inverse, P->m, P->m);
    fmpz_init(determinant);
    narrow_rows(U, P);
    fmpz_mat_inv(core->inverse, determinant, U);
    fmpz_mat_scalar_mul_fmpz(core->inverse, core->inverse, determinant);
    for (int j = 0; j < P->m; j++)
        tld_dot(core->offset + j, fmpz_mat_entry(U, j, 0), P->vertices.coords, P->m);
    tld_status status = TLD_OK;
    if (!fmpz_is_pm1(determinant))
        status = TLD_FAIL(err, TLD_ERROR_INTERNAL, "lattice reduction changed the lattice");
    else if (P->dimension > 0)
        status = make_base(core, U, P, err);
    fmpz_clear(determinant);
    fmpz_mat_clear(U);
    if (status == TLD_OK)
        *made = core;
    else
        tld_core_free(core);
    return status;
}

tld_status tld_polytope_core(const tld_core **core, const tld_polytope *P, tld_error *err)
{
    TLD_TRY(tld_lock(&P->cache->lock, err));
    tld_status status = P->cache->core ? TLD_OK : make_core(&P->cache->core, P, err);
    *core = P->cache->core;
    pthread_mutex_unlock(&P->cache->lock);
    return status;
}
