/* The Ehrhart polynomial in dimension 3, in closed form, so that the size of P does not matter.
 *
 * Its top coefficients are the volume and half the lattice area of the boundary. The linear one is
 * Pommersheim's sum over the edges, each with its lattice length. Let the facets at an edge have
 * the primitive normals a and b, which span a lattice of index q in their plane. Fix for each
 * normal a vector on which it is 1, and put p = b.u and p' = a.v for the vectors u of a and v of b.
 * The edge then weighs (3 + 12 s(p, q) - (p + p') / q) / 12, where s is Dedekind's sum and the
 * bracket is an integer. */
#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

#include "base/exact.h"
#include "calc/polytope/cone.h"

static void cross_content(fmpz_t content, const fmpz *a, const fmpz *b)
{
    fmpz_t minor;
    fmpz_init(minor);
    fmpz_zero(content);
    for (int j = 0; j < 3 && !fmpz_is_one(content); j++) {
        fmpz_fmms(minor, a + j, b + (j + 1) % 3, a + (j + 1) % 3, b + j);
        fmpz_gcd(content, content, minor);
    }
    fmpz_clear(minor);
}

static void bezout_vector(fmpz *u, const fmpz *normal)
{
    fmpz *g = _fmpz_vec_init(3), *scale = g + 1, *one = g + 2;
    fmpz_xgcd_canonical_bezout(g, u, u + 1, normal, normal + 1);
    fmpz_xgcd_canonical_bezout(one, scale, u + 2, g, normal + 2);
    _fmpz_vec_scalar_mul_fmpz(u, u, 2, scale);
    _fmpz_vec_clear(g, 3);
}

/* Adds `length` times the bracket. */
static void add_edge(fmpz_t sum, ulong length, const fmpz *a, const fmpz *u, const fmpz *b,
                     const fmpz *v)
{
    fmpz *q = _fmpz_vec_init(3), *p = q + 1, *other = q + 2;
    fmpq_t s;
    fmpq_init(s);
    cross_content(q, a, b);
    tld_dot(p, b, u, 3);
    tld_dot(other, a, v, 3);
    fmpz_add(other, other, p);
    fmpz_mod(p, p, q);
    fmpq_dedekind_sum(s, p, q);
    fmpz_mul_ui(p, q, 12);
    fmpz_divexact(p, p, fmpq_denref(s));
    fmpz_mul(p, p, fmpq_numref(s));
    fmpz_sub(p, p, other);
    fmpz_divexact(p, p, q);
    fmpz_add_ui(p, p, 3);
    fmpz_addmul_ui(sum, p, length);
    fmpq_clear(s);
    _fmpz_vec_clear(q, 3);
}

void tld_solid_ehrhart(fmpq_poly_t ehrhart, const tld_cone *cone, const tld_points *points)
{
    slong count = (slong)cone->count;
    fmpz *bezout = _fmpz_vec_init(3 * count), *twelfths = _fmpz_vec_init(6);
    fmpz *area = twelfths + 4, *height = twelfths + 5; /* twice the area of one triangle */
    for (slong i = 0; i < count; i++) {
        const tld_simplex *s = &cone->simplices[i];
        if (!s->live)
            continue;
        bezout_vector(bezout + 3 * i, s->form + 1);
        fmpz edges[3][3]; /* each opposite its corner */
        for (int k = 0; k < 3; k++) {
            ulong length = 0;
            for (int j = 0; j < 3; j++) {
                edges[k][j] = points->coords[3 * (size_t)s->corners[(k + 1) % 3] + j] -
                              points->coords[3 * (size_t)s->corners[(k + 2) % 3] + j];
                length = n_gcd(length, FLINT_ABS(edges[k][j]));
            }
            slong other = s->neighbours[k];
            const fmpz *normal = cone->simplices[other].form + 1;
            if (other < i && !_fmpz_vec_equal(s->form + 1, normal, 3))
                add_edge(twelfths + 1, length, s->form + 1, bezout + 3 * i, normal,
                         bezout + 3 * other);
        }
        cross_content(area, edges[0], edges[1]);
        fmpz_addmul_ui(twelfths + 2, area, 3);
        fmpz_mul_2exp(height, s->form, 1); /* the cones from the origin, with signs */
        fmpz_addmul(twelfths + 3, area, height);
    }
    fmpz_set_ui(twelfths, 12);
    fmpq_poly_zero(ehrhart);
    for (int k = 0; k <= 3; k++)
        fmpq_poly_set_coeff_fmpz(ehrhart, k, twelfths + k);
    fmpq_poly_scalar_div_ui(ehrhart, ehrhart, 12);
    _fmpz_vec_clear(twelfths, 6);
    _fmpz_vec_clear(bezout, 3 * count);
}
