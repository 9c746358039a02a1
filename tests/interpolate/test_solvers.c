/* The structured solver against the dense one, on each kernel and with any number of threads. */
#include <stdlib.h>
#include <string.h>

#include <flint/ulong_extras.h>

#include "decode/field/linear/lanes.h"
#include "decode/interpolate/system.h"
#include "tests/support/support.h"

#define MAX_POINTS 1024

typedef struct {
    tld_field *field;
    tld_index_set support;
    tld_elem points[3 * MAX_POINTS], values[MAX_POINTS];
    tld_system system;
} instance;

/* At most n distinct points of a small cube, and fibres with random gaps, starts and lengths. */
static void make(instance *x, uint64_t q, int m, size_t n, int r, size_t unknowns, uint64_t seed)
{
    gsl_rng *rng = tld_random_new(seed);
    assert_ok(tld_field_new(&x->field, q, &test_error));
    size_t side = FLINT_MIN(q, m == 1 ? n : m == 2 ? 3 + n / 30 : 3), count = 0;
    for (size_t cell = 0; count < n && cell < n_pow(side, m); cell++) {
        if (cell > 0 && tld_random_below(rng, 5) == 0)
            continue;
        for (size_t j = 0, rest = cell; j < (size_t)m; j++, rest /= side)
            x->points[count * m + j] = (tld_elem)(q - 1 - rest % side);
        x->values[count++] = tld_random_below(rng, q);
    }
    tld_index_set_init(&x->support, m);
    for (int64_t f = 0, span = unknowns > 999 ? 30 : 3; x->support.size < unknowns;
         f += 1 + tld_random_below(rng, 2)) {
        int64_t exponent[] = {tld_random_below(rng, 3), m == 3 ? f / span % span : f % span,
                              f % span};
        assert_ok(tld_index_set_append(&x->support, exponent, f / (int64_t)n_pow(span, m - 1),
                                       1 + tld_random_below(rng, m == 1 ? n * r : 12),
                                       &test_error));
    }
    x->system = (tld_system){.field = x->field,
                             .support = &x->support,
                             .points = x->points,
                             .values = x->values,
                             .n = count,
                             .r = r};
    tld_random_free(rng);
}

static void release(instance *x)
{
    tld_index_set_clear(&x->support);
    tld_field_free(x->field);
}

/* Whether Q is not zero and has every derivative below order r zero at every point. */
static bool solves(const tld_elem *Q, const tld_system *s)
{
    const tld_field *F = s->field;
    int m = s->support->m;
    size_t each = (size_t)tld_derivative_count(m, s->r);
    tld_derivative *derivatives = tld_derivatives(m, s->r);
    tld_elem any = 0, residue = 0;
    for (size_t condition = 0; residue == 0 && condition < each * s->n; condition++) {
        const int *order = derivatives[condition % each].order;
        size_t i = condition / each;
        if (!tld_is_condition(s, i, &derivatives[condition % each]))
            continue;
        for (const tld_fibre *f = s->support->fibres; f < s->support->fibres + s->support->count;
             f++)
            for (int64_t e = 0; e < (int64_t)f->length; e++) {
                tld_elem term = tld_field_mul(F, Q[f->offset + e],
                                              tld_hasse(F, s->values[i], f->power, order[m]));
                for (int j = 0; j < m; j++)
                    term = tld_field_mul(
                        F, term,
                        tld_hasse(F, s->points[i * m + j], f->exponent[j] + (j ? 0 : e), order[j]));
                residue = tld_field_add(F, residue, term);
                any |= Q[f->offset + e];
            }
    }
    free(derivatives);
    return any != 0 && residue == 0;
}

/* Every strategy and set of cutoffs gives the solution that the plain ones give. */
static void require_same_solutions(const tld_system *system, tld_solve_options options)
{
    size_t size = system->support->size, dimensions[2];
    tld_elem *Q = calloc(2 * size + 1, sizeof *Q);
    require(Q, "out of memory");
    for (size_t turn = 1; turn <= TEST_CUTOFFS; turn++) {
        const char *name = test_use_cutoffs(turn);
        options.threads = 1 + (int)((options.seed + turn) % 3);
        assert_ok(tld_interpolate(Q + (turn > 1) * size, &(bool){false}, &dimensions[turn > 1],
                                  system, &options, &test_error));
        require(turn == 1 ||
                    (dimensions[0] == dimensions[1] && memcmp(Q, Q + size, size * sizeof *Q) == 0),
                "%s: seed %lu, q=%u m=%d r=%d n=%zu", name, options.seed, system->field->q,
                system->support->m, system->r, system->n);
    }
    free(Q);
}

static void structured_matches_dense(void **state)
{
    (void)state;
    const uint64_t sizes[] = {2,   3,   4,    7,     9,     64,      243,    251,
                              256, 257, 1024, 65521, 66049, 1 << 17, 177147, 2147483647};
    size_t empty = 0, solved = 0;
    for (uint64_t seed = 0; seed < 18 * COUNT(sizes); seed++) {
        if (!test_takes(seed))
            continue;
        instance x;
        uint64_t q = sizes[seed % COUNT(sizes)], shape = seed / COUNT(sizes);
        bool slow = q > 65536 && q % 2147483647 != 0; /* for the dense solver */
        int m = 1 + (int)(shape % 3), r = slow ? 1 + (int)shape % 2 : 1 + (int)(shape / 3 % 3);
        size_t n = 1 + tld_seed_derive(seed, 0) % (slow ? 2 : 7), dimensions[2];
        make(&x, q, m, n, r, n * (size_t)tld_derivative_count(m, r) - (shape > 8 ? n - 1 : 0),
             seed);
        tld_elem *Q = calloc(x.support.size + 1, sizeof *Q);
        require(Q, "out of memory");
        for (tld_solver solver = 0; solver <= TLD_SOLVER_DENSE; solver++) {
            bool found;
            tld_solve_options options = {
                .solver = solver, .random_solution = shape % 2, .seed = seed};
            assert_ok(
                tld_interpolate(Q, &found, &dimensions[solver], &x.system, &options, &test_error));
            require(!found || solves(Q, &x.system), "solver %d, seed %lu, q=%lu m=%d r=%d", solver,
                    seed, q, m, r);
        }
        require(dimensions[0] == dimensions[1], "dimension: seed %lu, q=%lu m=%d r=%d", seed, q, m,
                r);
        require_same_solutions(&x.system,
                               (tld_solve_options){.random_solution = shape % 2, .seed = seed});
        ++*(dimensions[0] ? &solved : &empty);
        free(Q);
        release(&x);
    }
    assert_true(empty > 0 && solved > 0);
}

/* As in Koetter and Vardy's systems, where some points share their X_1. */
static void points_may_have_their_own_orders(void **state)
{
    (void)state;
    const uint64_t sizes[] = {16, 49, 251, 1024, 65521};
    for (uint64_t seed = 0; seed < test_rounds(100); seed++) {
        instance x;
        uint64_t random = seed;
        int m = 1 + (seed % 4 == 3), r = (int)test_random(&random, 1, 4), orders[12];
        size_t n = (size_t)test_random(&random, 2, 12), equations = 0, dimensions[2];
        for (size_t i = 0; i < n; i++) {
            orders[i] = (int)test_random(&random, i == 0, r);
            equations += (size_t)tld_derivative_count(m, orders[i]);
        }
        make(&x, sizes[seed % COUNT(sizes)], m, n, r, equations + 1, seed);
        for (size_t i = 1; m == 1 && i < x.system.n; i += 3)
            x.points[i] = x.values[i] == x.values[i - 1] ? x.points[i] : x.points[i - 1];
        x.system.multiplicities = orders;
        tld_elem *Q = calloc(x.support.size, sizeof *Q);
        require(Q, "out of memory");
        for (tld_solver solver = 0; solver <= TLD_SOLVER_DENSE; solver++) {
            assert_ok(tld_interpolate(Q, &(bool){false}, &dimensions[solver], &x.system,
                                      &(tld_solve_options){.solver = solver}, &test_error));
            require(solves(Q, &x.system), "solver %d, seed %lu", solver, seed);
        }
        require(dimensions[0] == dimensions[1], "dimension: seed %lu", seed);
        require_same_solutions(&x.system, (tld_solve_options){.seed = seed});
        free(Q);
        release(&x);
    }
}

/* Any series will do for the coordinates after the first. The dense solver's Q shows that the
 * structured one's is a solution too, where there is just one up to a factor. */
static void they_match_on_curves(void **state)
{
    (void)state;
    const uint64_t sizes[] = {7, 9, 64, 251, 1024, 65521};
    size_t lines = 0;
    for (uint64_t seed = 0; seed < 108; seed++) {
        instance x;
        uint64_t q = sizes[seed % COUNT(sizes)], random = seed;
        int m = 2 + (int)(seed / 6 % 2), r = 1 + (int)(seed / 12 % 3);
        size_t n = (size_t)test_random(&random, 2, 7), dimensions[2];
        tld_elem series[7 * 3 * 3], Q[2][128];
        make(&x, q, m, n, r, n * r * (r + 1) / 2 - seed % 5 % 2, seed);
        for (size_t i = 0; i < x.system.n * m * r; i++)
            series[i] = i % r == 0       ? x.points[i / r]
                        : i / r % m == 0 ? i % r == 1
                                         : (tld_elem)test_random(&random, 0, (int64_t)q - 1);
        x.system.on_curve = true;
        x.system.series = series;
        for (tld_solver solver = 0; solver <= TLD_SOLVER_DENSE; solver++)
            assert_ok(tld_interpolate(Q[solver], &(bool){false}, &dimensions[solver], &x.system,
                                      &(tld_solve_options){.solver = solver}, &test_error));
        require(dimensions[0] == dimensions[1], "seed %lu", seed);
        for (size_t i = 0; dimensions[0] == 1 && i < x.support.size * x.support.size; i++) {
            size_t a = i / x.support.size, b = i % x.support.size;
            require(tld_field_mul(x.field, Q[0][a], Q[1][b]) ==
                        tld_field_mul(x.field, Q[0][b], Q[1][a]),
                    "seed %lu", seed);
        }
        require_same_solutions(&x.system, (tld_solve_options){.seed = seed});
        lines += dimensions[0] == 1;
        release(&x);
    }
    assert_true(lines > 0);
}

/* Runs share tiles here, and halves go many levels deep. In every other word most values are zero,
 * so that some rows soon lose all their slack and others lose none. */
static void strategies_agree_on_longer_words(void **state)
{
    (void)state;
    const uint64_t sizes[] = {64, 49, 251, 257, 1024, 65537};
    for (uint64_t seed = 0; seed < 4 * COUNT(sizes); seed++) {
        instance x;
        uint64_t q = sizes[seed / 4];
        int m = 1 + (int)(seed % 2), r = 1 + (int)(seed % 3);
        size_t n = FLINT_MIN(m == 1 ? q : 1000, (size_t)300 / r);
        make(&x, q, m, n, r, n * (size_t)tld_derivative_count(m, r), seed);
        for (size_t i = 0; seed % 4 >= 2 && i < x.system.n; i++)
            x.values[i] *= i % 3 == 0;
        require_same_solutions(&x.system,
                               (tld_solve_options){.random_solution = seed % 5 < 2, .seed = seed});
        release(&x);
    }
}

/* The systems are large enough for several panels, blocks and threads. */
static void kernels_and_threads_agree(void **state)
{
    (void)state;
    const uint64_t sizes[] = {61, 64, 49, 251, 1024, 257, 65521, 1 << 20};
    bool quick = test_rounds(100) < 100;
    for (size_t s = 0; s < COUNT(sizes); s++) {
        instance x;
        make(&x, sizes[s], 2, quick ? 280 : 600, 2, quick ? 1020 : 2200, s);
        size_t size = x.support.size;
        tld_elem *Q = calloc(2 * size + 1, sizeof *Q);
        require(Q, "out of memory");
        bool found;
        tld_solve_options options = {.random_solution = true, .seed = s};
        test_use_cutoffs(1);
        setenv("TORICLD_KERNEL", "portable", 1);
        assert_ok(tld_interpolate(Q, &found, NULL, &x.system, &options, &test_error));
        tld_system last_points = x.system;
        last_points.n = 3;
        last_points.points += 2 * (x.system.n - 3);
        last_points.values += x.system.n - 3;
        require(found && solves(Q, &last_points), "q=%lu", sizes[s]);
        for (const tld_kernel *const *k = tld_kernels; *k; k++) {
            setenv("TORICLD_KERNEL", (*k)->name, 1);
            if (tld_lanes_shape(x.field).kernel != *k)
                continue;
            options.threads = 2 + (int)(s % 2);
            test_use_cutoffs(1 + (s + (k - tld_kernels)) % 2);
            assert_ok(tld_interpolate(Q + size, &found, NULL, &x.system, &options, &test_error));
            require(memcmp(Q, Q + size, size * sizeof *Q) == 0, "q=%lu, kernel %s", sizes[s],
                    (*k)->name);
        }
        free(Q);
        release(&x);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(structured_matches_dense),
        cmocka_unit_test(points_may_have_their_own_orders),
        cmocka_unit_test(they_match_on_curves),
        cmocka_unit_test(strategies_agree_on_longer_words),
        cmocka_unit_test(kernels_and_threads_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
