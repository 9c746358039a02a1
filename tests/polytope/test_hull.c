/* Hulls against cddlib, and at the sizes that are promised. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define GMPRATIONAL
#include <cddlib/setoper.h>

#include <cddlib/cdd.h>

#include "calc/polytope/polytope.h"
#include "tests/support/support.h"

/* The numbers of vertices, of facets and of equations. */
static void cdd_counts(long counts[3], const tld_points *points)
{
    dd_ErrorType failure;
    dd_MatrixPtr given = dd_CreateMatrix((long)points->count, points->m + 1);
    given->representation = dd_Generator;
    for (size_t i = 0; i < points->count; i++)
        for (int j = 0; j <= points->m; j++)
            mpq_set_si(given->matrix[i][j], j ? points->coords[i * points->m + j - 1] : 1, 1);
    dd_PolyhedraPtr hull = dd_DDMatrix2Poly(given, &failure);
    dd_MatrixPtr rows = dd_CopyInequalities(hull);
    dd_rowset redundant = dd_RedundantRows(given, &failure);
    counts[0] = given->rowsize - set_card(redundant);
    counts[2] = set_card(rows->linset);
    counts[1] = counts[0] == 1 ? 0 : rows->rowsize - counts[2];
    set_free(redundant);
    dd_FreeMatrix(rows);
    dd_FreePolyhedra(hull);
    dd_FreeMatrix(given);
}

static void assert_round_trip(const tld_polytope *P, int seed)
{
    tld_polytope *back;
    assert_ok(tld_polytope_from_inequalities(&back, P->inequalities, &test_error));
    require(back->vertices.count == P->vertices.count &&
                memcmp(back->vertices.coords, P->vertices.coords,
                       P->vertices.count * P->m * sizeof(int64_t)) == 0,
            "seed %d", seed);
    tld_polytope_free(back);
}

/* Small ranges give points in special position, and large ones give facets past 64 bits. */
static void hulls_match_cddlib(void **state)
{
    (void)state;
    const int64_t ranges[] = {1, 2, 1, 5, 512, 1 << 20, TLD_MAX_COORDINATE};
    dd_set_global_constants();
    for (int seed = 0; seed < 8 * 7 * 6; seed++) {
        uint64_t random = seed;
        int m = 1 + seed % 8;
        int64_t coords[32 * TLD_MAX_DIM], range = ranges[seed / 8 % 7];
        tld_points points = {m, test_random(&random, 1, m <= 4 ? 32 : m + 5), coords}, distinct;
        for (size_t i = 0; i < points.count * m; i++)
            coords[i] =
                seed % 5 == 0 && i % m == 2 ? -coords[i - 1] : test_random(&random, -range, range);
        tld_polytope *P;
        long counts[3];
        assert_ok(tld_polytope_from_points(&P, &points, &test_error));
        assert_ok(tld_points_copy(&distinct, &points, &test_error));
        assert_ok(tld_points_sort(&distinct, &test_error));
        cdd_counts(counts, &distinct);
        require(counts[0] == (long)P->vertices.count && counts[1] == P->facets &&
                    counts[2] == m - P->dimension,
                "seed %d", seed);
        if (m <= 4 || points.count <= (size_t)m + 2)
            assert_round_trip(P, seed);
        tld_points_clear(&distinct);
        tld_polytope_free(P);
    }
    dd_free_global_constants();
}

static void assert_sizes(tld_polytope *P, size_t vertices, slong facets, long points)
{
    const fmpq one = {1, 1};
    fmpz count = 0;
    assert_int_equal(P->vertices.count, vertices);
    assert_int_equal(P->facets, facets);
    assert_ok(tld_polytope_count(&count, P, &one, &test_error));
    assert_int_equal(count, points);
    tld_polytope_free(P);
}

static void large_hulls(void **state)
{
    (void)state;
    tld_points points;
    tld_polytope *P;
    /* Under the chord of a parabola, at abscissa x, there are x (last - x) + 1 points. */
    const long last = 20000;
    assert_ok(tld_points_init(&points, 2, last + 1, &test_error));
    for (long x = 0; x <= last; x++)
        memcpy(points.coords + 2 * x, (int64_t[]){x, x * x}, 2 * sizeof(int64_t));
    assert_ok(tld_polytope_from_points(&P, &points, &test_error));
    assert_sizes(P, last + 1, last + 1, (last * last * last - last) / 6 + last + 1);
    tld_points_clear(&points);

    assert_ok(tld_points_init(&points, 3, 47 * 47 * 47, &test_error));
    for (long i = 0; i < (long)points.count; i++) /* a cube, sheared */
        memcpy(points.coords + 3 * i, (int64_t[]){i % 47, i / 47 % 47 + 1000 * (i % 47), i},
               3 * sizeof(int64_t));
    for (long i = 0; i < (long)points.count; i++)
        points.coords[3 * i + 2] = i / 47 / 47 - 9 * points.coords[3 * i + 1];
    assert_ok(tld_polytope_from_points(&P, &points, &test_error));
    assert_sizes(P, 8, 6, (long)points.count);
    tld_points_clear(&points);

    /* The lattice points of a permutohedron count the forests on its coordinates. */
    assert_ok(tld_points_init(&points, 6, 720, &test_error));
    for (long i = 0; i < 720; i++)
        for (long j = 0, rest = i, *point = points.coords + 6 * i; j < 6; rest /= ++j) {
            point[j] = point[rest % (j + 1)];
            point[rest % (j + 1)] = j;
        }
    assert_ok(tld_polytope_from_points(&P, &points, &test_error));
    assert_sizes(P, 720, 62, 2932);
    tld_points_clear(&points);

    fmpz_mat_t signs;
    fmpz_mat_init(signs, 256, 9);
    for (slong i = 0; i < 256 * 9; i++)
        fmpz_set_si(fmpz_mat_entry(signs, i / 9, i % 9), (i / 9 << 1) >> i % 9 & 1 ? -1 : 1);
    assert_ok(tld_polytope_from_inequalities(&P, signs, &test_error));
    assert_sizes(P, 16, 256, 17);
    fmpz_mat_clear(signs);
}

static void a_lost_vertex_is_noticed(void **state)
{
    (void)state;
    tld_polytope *P = test_polytope("0,0,0;4,0,0;0,4,0;0,0,4;2,2,2"), *broken = NULL;
    int64_t others[] = {0, 0, 0, 4, 0, 0, 0, 4, 0, 0, 0, 4};
    assert_refused(
        tld_polytope_like(&broken, P, &(tld_points){3, 4, others}, P->inequalities, &test_error),
        TLD_ERROR_INTERNAL, "do not agree");
    tld_polytope_free(P);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hulls_match_cddlib),
        cmocka_unit_test(large_hulls),
        cmocka_unit_test(a_lost_vertex_is_noticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
