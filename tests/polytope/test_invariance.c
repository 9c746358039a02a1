/* Counts do not change under maps of the lattice, up to the limits on dimension and coordinates,
 * and each quick way to count agrees with a walk over all fibres. */
#include <stdlib.h>
#include <string.h>

#include "calc/polytope/polytope.h"
#include "tests/support/support.h"

#define MOST_POINTS 12

static int64_t reach(const tld_points *points)
{
    int64_t largest = 0;
    for (size_t i = 0; i < points->count * points->m; i++)
        largest = FLINT_MAX(largest, llabs(points->coords[i]));
    return largest;
}

/* Swaps, negates and shears coordinates until the next shear would pass the limit. */
static void scramble(tld_points *points, int64_t limit, uint64_t *random)
{
    int m = points->m;
    for (int round = 0; round < 200; round++) {
        int64_t from = test_random(random, 0, m - 1), to = test_random(random, 0, m - 1);
        int64_t factor = from == to ? -2 : test_random(random, -3, 3);
        if (reach(points) * (1 + llabs(factor)) > limit)
            factor = 0;
        for (int64_t *x = points->coords; x < points->coords + points->count * m; x += m) {
            int64_t sheared = x[to] + factor * x[from];
            x[to] = x[from];
            x[from] = sheared;
        }
    }
}

static void translate_far(tld_points *points, uint64_t *random)
{
    int64_t room = TLD_MAX_COORDINATE - reach(points);
    for (int j = 0; j < points->m; j++) {
        int64_t shift = j % 2 ? test_random(random, -room, room) : room;
        for (size_t i = 0; i < points->count; i++)
            points->coords[i * points->m + j] += shift;
    }
}

typedef struct {
    size_t vertices;
    slong facets;
    fmpz whole, fractional; /* the points of 3 Pyr(P), and of 5/3 P */
} counts;

static counts count(const tld_points *points, int seed)
{
    const fmpq three = {3, 1}, fraction = {5, 3}, one = {1, 1};
    tld_polytope *P;
    tld_points listed;
    counts c = {0};
    require(tld_polytope_from_points(&P, points, &test_error) == TLD_OK &&
                tld_polytope_points(&listed, P, &one, &test_error) == TLD_OK &&
                tld_polytope_count(&c.whole, P, &one, &test_error) == TLD_OK,
            "seed %d: %s", seed, test_error.message);
    require(listed.count == (size_t)c.whole, "seed %d", seed);
    for (size_t i = 0; i < listed.count; i += 1 + listed.count / 8)
        require(tld_polytope_contains(P, listed.coords + i * P->m), "seed %d", seed);
    assert_ok(tld_pyramid_count(&c.whole, P, &three, &test_error));
    assert_ok(tld_polytope_count(&c.fractional, P, &fraction, &test_error));
    c.vertices = P->vertices.count;
    c.facets = P->facets;
    tld_points_clear(&listed);
    tld_polytope_free(P);
    return c;
}

static void counts_are_invariant(void **state)
{
    (void)state;
    const int64_t sides[] = {1000, 60, 12, 5, 3, 2, 1, 1};
    for (int seed = 0; seed < 240; seed++) {
        uint64_t random = seed;
        int m = 1 + seed % 8;
        int64_t coords[MOST_POINTS * TLD_MAX_DIM];
        tld_points points = {m, test_random(&random, 1, FLINT_MIN(m + 4, 10)), coords};
        for (size_t i = 0; i < points.count * m; i++)
            coords[i] = test_random(&random, 0, sides[m - 1]);
        counts before = count(&points, seed);
        scramble(&points, INT64_C(1) << (10 + seed / 8 % 3 * 10), &random);
        counts mapped = count(&points, seed);
        translate_far(&points, &random);
        counts moved = count(&points, seed);
        require(memcmp(&before, &mapped, sizeof before) == 0, "mapped: seed %d", seed);
        moved.fractional = before.fractional; /* a fractional dilation does move off the lattice */
        require(memcmp(&before, &moved, sizeof before) == 0, "moved: seed %d", seed);
    }
}

/* Random points fill the whole range here, so only dimensions with a closed form can be counted. */
static void huge_polytopes_are_invariant(void **state)
{
    (void)state;
    tld_ehrhart before, after;
    tld_ehrhart_init(&before);
    tld_ehrhart_init(&after);
    for (int seed = 0; seed < 90; seed++) {
        uint64_t random = seed;
        int64_t coords[MOST_POINTS * 3];
        tld_points points = {1 + seed % 3, 1 + seed / 3 % MOST_POINTS, coords};
        for (size_t i = 0; i < points.count * points.m; i++)
            coords[i] = test_random(&random, -(1 << 27), 1 << 27);
        for (int pass = 0; pass < 2; pass++) {
            tld_polytope *P;
            assert_ok(tld_polytope_from_points(&P, &points, &test_error));
            assert_ok(tld_ehrhart_compute(pass ? &after : &before, P, &test_error));
            tld_polytope_free(P);
            scramble(&points, TLD_MAX_COORDINATE, &random);
            translate_far(&points, &random);
        }
        require(fmpq_poly_equal(before.polynomial, after.polynomial), "seed %d", seed);
    }
    tld_ehrhart_clear(&before);
    tld_ehrhart_clear(&after);
}

static tld_status add_fibre(void *total, const int64_t *first, int64_t length, tld_error *err)
{
    (void)first;
    (void)err;
    *(int64_t *)total += length;
    return TLD_OK;
}

static void quick_counts_match_a_walk(void **state)
{
    (void)state;
    const int64_t sides[] = {0, 3000, 80, 14, 4};
    for (int seed = 0; seed < 400; seed++) {
        uint64_t random = seed;
        int m = 2 + seed % 4;
        int64_t coords[MOST_POINTS * 5] = {0}, walked = 0, work = TLD_UNLIMITED;
        tld_points points = {m, test_random(&random, 1, MOST_POINTS), coords};
        for (size_t i = 0; i < points.count * m; i++)
            coords[i] = test_random(&random, -3, sides[m - 1]);
        if (seed % 7 == 0) { /* a standard simplex away from the origin */
            points.count = m + 1;
            for (int i = m; i < (m + 1) * m; i++)
                coords[i] = coords[i % m] + (i / m == i % m + 1 ? seed % 5 : 0);
        }
        tld_polytope *P;
        fmpz counted = 0;
        fmpq lambda = {0, 1};
        fmpq_set_si(&lambda, test_random(&random, 0, 20), seed % 3 ? 7 : 4);
        assert_ok(tld_polytope_from_points(&P, &points, &test_error));
        assert_ok(tld_polytope_count(&counted, P, &lambda, &test_error));
        assert_ok(tld_region_walk(&(tld_region){.P = P, .lambda = &lambda}, add_fibre, &walked,
                                  &work, &test_error));
        require(counted == walked, "seed %d: %ld, not %ld", seed, counted, walked);
        tld_polytope_free(P);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(counts_are_invariant),
        cmocka_unit_test(huge_polytopes_are_invariant),
        cmocka_unit_test(quick_counts_match_a_walk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
