#include <stdlib.h>
#include <string.h>

#include "base/random.h"
#include "calc/polytope/polytope.h"
#include "tests/support/support.h"

static void published_polynomials(void **state)
{
    (void)state;
    test_table table;
    tld_ehrhart e;
    fmpq_t expected, actual;
    test_published_open(&table, "ehrhart.tsv");
    tld_ehrhart_init(&e);
    fmpq_init(expected);
    fmpq_init(actual);
    while (test_table_next(&table)) {
        tld_polytope *P = test_polytope(table.cells[1]);
        assert_ok(tld_ehrhart_compute(&e, P, &test_error));
        slong i = 0;
        for (char *c = strtok(table.cells[0], ","); c; c = strtok(NULL, ","), i++) {
            fmpq_set_str(expected, c, 10);
            fmpq_poly_get_coeff_fmpq(actual, e.polynomial, i);
            require(fmpq_equal(expected, actual), "coefficient %ld of %s", i, table.cells[1]);
        }
        assert_int_equal(i, fmpq_poly_length(e.polynomial));
        tld_polytope_free(P);
    }
    fmpq_clear(expected);
    fmpq_clear(actual);
    tld_ehrhart_clear(&e);
}

/* Tests every point of a cube against every inequality. */
static long plain_count(const tld_polytope *P, long numerator, long denominator)
{
    const fmpz_mat_struct *rows = tld_polytope_inequalities(P);
    long reach = 2 * numerator / denominator + 1, side = 2 * reach + 1, cells = 1, count = 0;
    for (int j = 0; j < P->m; j++)
        cells *= side;
    for (long cell = 0; cell < cells; cell++) {
        bool inside = true;
        for (slong i = 0; inside && i < fmpz_mat_nrows(rows); i++) {
            long value = 0, rest = cell;
            for (int j = 1; j <= P->m; j++, rest /= side)
                value += *fmpz_mat_entry(rows, i, j) * (rest % side - reach);
            inside = value * denominator <= *fmpz_mat_entry(rows, i, 0) * numerator;
        }
        count += inside;
    }
    return count;
}

static void rational_dilations_match_plain_counts(void **state)
{
    (void)state;
    for (int seed = 0; seed < 300; seed++) {
        gsl_rng *rng = tld_random_new(seed);
        int64_t coords[18];
        tld_points given = {1 + seed % 3, 1 + seed / 3 % 6, coords}, listed;
        for (size_t i = 0; i < COUNT(coords); i++)
            coords[i] = (int64_t)tld_random_below(rng, 5) - 2;
        long denominator = 1 + tld_random_below(rng, 4),
             numerator = tld_random_below(rng, 7 * denominator);
        tld_random_free(rng);
        tld_polytope *P;
        fmpq_t lambda;
        fmpz count = 0;
        fmpq_init(lambda);
        fmpq_set_si(lambda, numerator, denominator);
        assert_ok(tld_polytope_from_points(&P, &given, &test_error));
        assert_ok(tld_polytope_count(&count, P, lambda, &test_error));
        assert_ok(tld_polytope_points(&listed, P, lambda, &test_error));
        require(count == plain_count(P, numerator, denominator) && listed.count == (size_t)count,
                "seed %d, lambda %ld/%ld", seed, numerator, denominator);
        assert_ok(tld_pyramid_count(&count, P, lambda, &test_error));
        for (long height = numerator; height >= 0; height -= denominator)
            count -= plain_count(P, height, denominator);
        require(count == 0, "pyramid: seed %d, lambda %ld/%ld", seed, numerator, denominator);
        tld_points_clear(&listed);
        tld_polytope_free(P);
        fmpq_clear(lambda);
    }
}

static tld_status from_rows(tld_polytope **P, const long rows[][2], slong count)
{
    fmpz_mat_t system;
    fmpz_mat_init(system, count, 2);
    for (slong i = 0; i < 2 * count; i++)
        fmpz_set_si(fmpz_mat_entry(system, i / 2, i % 2), rows[i / 2][i % 2]);
    tld_status status = tld_polytope_from_inequalities(P, system, &test_error);
    fmpz_mat_clear(system);
    return status;
}

static void inequalities_must_give_a_lattice_polytope(void **state)
{
    (void)state;
    const long good[][2] = {{6, 2}, {1, -1}}, half[][2] = {{5, 2}, {0, -1}},
               none[][2] = {{0, 1}, {-1, -1}};
    tld_polytope *P = NULL;
    assert_refused(from_rows(&P, good, 1), TLD_ERROR_INPUT, "unbounded");
    assert_refused(from_rows(&P, half, 2), TLD_ERROR_INPUT, "not integral");
    assert_refused(from_rows(&P, none, 2), TLD_ERROR_INPUT, "empty");
    assert_ok(from_rows(&P, good, 2));
    assert_int_equal(tld_polytope_min(P, 0), -1);
    assert_int_equal(tld_polytope_max(P, 0), 3);
    tld_polytope_free(P);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(published_polynomials),
        cmocka_unit_test(rational_dilations_match_plain_counts),
        cmocka_unit_test(inequalities_must_give_a_lattice_polytope),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
