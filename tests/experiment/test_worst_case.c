/* The two sides of the worst case, against the definition. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/worst_case.h>

#include "calc/methods/powers.h"
#include "calc/radius/ends.h"
#include "tests/support/mixture.h"
#include "tests/support/system.h"

static const char *const variants[] = {"pyramid", "fine", "layered", "largest", "best"};

static const tld_code *code_of(tld_study *study)
{
    const tld_code *code;
    assert_ok(tld_study_code(&code, study, &test_error));
    return code;
}

/* The index sets are nested, so the codeword may be subtracted. */
static void check_witness(const tld_worst_case *w, const tld_code *code, const char *text)
{
    size_t distance = 0;
    require(fmpz_cmp(w->plan.radius, w->lower) <= 0 && fmpz_cmp(w->lower, w->upper) <= 0,
            "%s: the sides", text);
    require((w->word == NULL) == fmpz_equal_ui(w->upper, code->n), "%s: the word", text);
    if (!w->word)
        return;
    tld_elem *errors = calloc(code->n + code->monomials.count, sizeof *errors);
    assert_non_null(errors);
    assert_ok(tld_encode(errors, code, w->coefficients, &test_error));
    for (size_t i = 0; i < code->n; i++) {
        errors[i] = tld_field_sub(code->field, w->word[i], errors[i]);
        distance += errors[i] != 0;
    }
    require(fmpz_equal_si(w->upper, (slong)distance - 1), "%s: the word has %zu errors", text,
            distance);
    test_system system;
    test_system_init(&system, code, &w->plan);
    require(test_system_fails(&system, errors, errors + code->n), "%s: no solution misses the word",
            text);
    test_system_clear(&system);
    free(errors);
}

/* Whether `times` a point lies in (lambda - k) P. */
static bool is_in_layer(const tld_powers *p, const int64_t *point, int times, int k)
{
    const fmpz_mat_struct *rows = p->view->P->inequalities;
    bool inside = true;
    fmpq_t room;
    fmpq_init(room);
    for (slong i = 0; i < fmpz_mat_nrows(rows); i++) {
        fmpz side = 0;
        tld_dot(&side, fmpz_mat_entry(rows, i, 1), point, p->view->P->m);
        fmpz_mul_si(&side, &side, times);
        fmpq_sub_si(room, p->plan->lambda, k);
        fmpq_mul_fmpz(room, room, fmpz_mat_entry(rows, i, 0));
        inside &= fmpq_cmp_fmpz(room, &side) >= 0;
        fmpz_clear(&side);
    }
    fmpq_clear(room);
    return inside;
}

/* On the torus in two variables, the coefficient of X^u in the function X^a times the word. */
static tld_elem coefficient_at(const test_system *system, const tld_elem *word, const int64_t *a,
                               const int64_t *u)
{
    const tld_field *F = system->whole->field;
    size_t s = F->q - 1;
    tld_elem sum = 0, powers[2][64];
    for (size_t i = 0; i < 2 * s; i++)
        powers[i / s][i % s + 1] = tld_field_pow(F, (tld_elem)(i % s + 1), a[i / s] - u[i / s]);
    for (size_t i = 0; i < s * s; i++) {
        const tld_elem *p = system->frame.points + 2 * i;
        tld_elem value = tld_field_mul(F, word[i], system->frame.scales[i]);
        sum = value
                  ? tld_field_add(
                        F, sum,
                        tld_field_mul(F, value, tld_field_mul(F, powers[0][p[0]], powers[1][p[1]])))
                  : sum;
    }
    return sum;
}

/* The word is g / X^a for some g that is not 0 and lies in (lambda / r) P. */
static void check_power(const tld_worst_case *w, const tld_code *code, const char *text)
{
    test_system system;
    tld_powers powers;
    int r = w->plan.r;
    int64_t s = (int64_t)code->field->q - 1, weight = 0;
    test_system_init(&system, code, &w->plan);
    assert_ok(tld_powers_init(&powers, &w->plan, code->setting, &test_error));
    size_t counts[64][64] = {{0}}, most = 0; /* of the exponents of g, modulo s */
    for (const int64_t *i = system.monomials.coords; i[2] == 0; i += 3)
        counts[i[0] / r % s][i[1] / r % s] += i[0] % r == 0 && i[1] % r == 0;
    for (int64_t i = 0; i < s * s; i++) {
        weight += w->word[i] != 0;
        most = FLINT_MAX(most, counts[i / s][i % s]);
        require(counts[i / s][i % s] ||
                    !coefficient_at(&system, w->word, powers.lift, (int64_t[]){i / s, i % s}),
                "%s: g is too large", text);
    }
    require(weight == *w->upper + 1 && (weight > 0 || most > 1) &&
                is_in_layer(&powers, powers.lift, r, r),
            "%s: the weight is %ld", text, weight);
    tld_powers_clear(&powers);
    test_system_clear(&system);
}

static void the_reference_sides_are_reached(void **state)
{
    (void)state;
    test_table table;
    size_t exact = 0, polygons = 0, taken = 0, number = 0;
    test_table_open(&table, "worst-case.tsv");
    while (test_table_next(&table)) {
        bool counts = test_table_long(&table, 1) == 32 && test_table_long(&table, 4) >= 0;
        polygons += counts;
        if (!test_takes(number++))
            continue;
        tld_study *study = test_study(test_table_long(&table, 1), table.cells[0], NULL);
        tld_worst_case *w;
        tld_worst_case_request request = {.size = sizeof request,
                                          .r = (int)test_table_long(&table, 2)};
        assert_ok(tld_study_worst_case(&w, study, &request, &test_error));
        require(fmpq_equal_si(w->plan.lambda, test_table_long(&table, 3)) &&
                    fmpz_cmp_si(w->lower, test_table_long(&table, 4)) >= 0 &&
                    fmpz_cmp_si(w->upper, test_table_long(&table, 5)) <= 0 && w->solution &&
                    !w->checked,
                "%s at r = %d: %ld to %ld", table.cells[0], request.r, *w->lower, *w->upper);
        check_power(w, code_of(study), table.cells[0]);
        taken += counts;
        exact += counts && fmpz_equal(w->lower, w->upper);
        tld_worst_case_free(w);
        tld_study_free(study);
    }
    assert_int_equal(polygons, 88);
    assert_true(taken - exact <= 14);
}

/* A random variant, r and perhaps lambda. Returns NULL if that has no index set. */
static tld_worst_case *ask(tld_study *study, uint64_t *seed, int most_r, double seconds)
{
    int which = (int)test_random(seed, 0, 4);
    fmpq lambda = {test_random(seed, 0, 9), 1};
    tld_worst_case *w = NULL;
    tld_worst_case_request request = {.size = sizeof request,
                                      .method = variants[which],
                                      .r = (int)test_random(seed, 1, most_r),
                                      .seconds = seconds};
    if (which == 1 || which == 2)
        fmpq_set_si(&lambda, test_random(seed, 0, 20), 3);
    request.lambda = which < 3 && test_random(seed, 0, 2) == 0 ? &lambda : NULL;
    if (tld_study_worst_case(&w, study, &request, &test_error) != TLD_OK)
        require(test_error_says("no index set"), "%s", test_error.message);
    return w;
}

/* Whether some word with so many more errors, from position `from` on, fails. */
static bool some_word_fails(const test_system *system, tld_elem *word, const tld_elem *zero,
                            size_t from, size_t errors, bool is_first)
{
    const tld_code *code = system->whole;
    if (errors == 0)
        return test_system_fails(system, word, zero);
    bool fails = false;
    for (size_t i = from; i + errors <= code->n && !fails; word[i++] = 0)
        for (word[i] = 1; word[i] < (is_first ? 2 : code->field->q) && !fails; word[i]++)
            fails = some_word_fails(system, word, zero, i + 1, errors - 1, false);
    return fails;
}

/* The index sets are nested, so the codeword may be 0, and the first error 1. */
static void brute_force_lies_between_them(void **state)
{
    (void)state;
    size_t tried = 0, exact = 0;
    for (uint64_t round = 0; round < test_rounds(1500); round++) {
        test_mixture x;
        tld_study *study = NULL;
        test_mixture_init(&x, round, 1e4);
        tld_worst_case *w = tld_study_new(&study, &x.spec, NULL, NULL) == TLD_OK &&
                                    pow((double)x.spec.q, (double)code_of(study)->n) < 2e4
                                ? ask(study, &x.random, 2, 0.01)
                                : NULL;
        if (w && fmpz_cmp_si(w->plan.unknowns, 60) <= 0) {
            tld_elem word[TEST_MIXTURE_LENGTH] = {0}, zero[TEST_MIXTURE_LENGTH] = {0};
            test_system system;
            test_system_init(&system, code_of(study), &w->plan);
            slong safe = -1;
            while (safe < (slong)system.whole->n &&
                   !some_word_fails(&system, word, zero, 0, safe + 1, true))
                safe++;
            require(*w->lower <= safe && safe <= *w->upper, "%s: %ld is not from %ld to %ld",
                    x.text, safe, *w->lower, *w->upper);
            tried++;
            exact += fmpz_equal(w->lower, w->upper);
            test_system_clear(&system);
        }
        tld_worst_case_free(w);
        tld_study_free(study);
        test_mixture_clear(&x);
    }
    require(tried >= test_rounds(200) && 10 * exact >= 7 * tried, "%zu of %zu are exact", exact,
            tried);
}

static void witnesses_hold_in_any_mixture(void **state)
{
    (void)state;
    for (uint64_t round = 0; round < test_rounds(200); round++) {
        test_mixture x;
        tld_study *study = NULL;
        test_mixture_init(&x, 5000 + round, 1e9);
        tld_worst_case *w = tld_study_new(&study, &x.spec, NULL, NULL) == TLD_OK
                                ? ask(study, &x.random, 3, round % 2 ? 0.005 : 0)
                                : NULL;
        if (w && fmpz_cmp_si(w->plan.unknowns, 400) <= 0)
            check_witness(w, code_of(study), x.text);
        tld_worst_case_free(w);
        tld_study_free(study);
        test_mixture_clear(&x);
    }
}

/* The zeros of order r of a polynomial whose exponents have the last variable first. */
static int64_t count_zeros(const tld_code *code, const tld_points *terms,
                           const tld_elem *coefficients, int r)
{
    int m = code->m;
    int64_t zeros = 0;
    for (size_t i = 0; i < code->n; i++) {
        int orders[TLD_MAX_DIM] = {0};
        tld_elem point[TLD_MAX_DIM], sum;
        for (int j = 0; j < m; j++)
            point[(j + 1) % m] = code->points[i * m + j];
        do {
            sum = 0;
            for (size_t u = 0; u < terms->count; u++)
                sum =
                    tld_field_add(code->field, sum,
                                  tld_field_mul(code->field, coefficients[u],
                                                test_derivative(code->field, terms->coords + u * m,
                                                                orders, point, m)));
        } while (sum == 0 && test_next_orders(orders, m, r));
        zeros += sum == 0;
    }
    return zeros;
}

static void random_fibres(tld_index_set *set, uint64_t *seed, int64_t most)
{
    int64_t exponent[TLD_MAX_DIM] = {0};
    for (int j = 1; j < set->m; j++)
        exponent[j] = test_random(seed, 0, 1);
    while (set->size < 5) {
        exponent[0] = test_random(seed, 0, most);
        size_t length = (size_t)test_random(seed, 1, 3);
        assert_ok(
            tld_index_set_append(set, exponent, 0, FLINT_MIN(6 - set->size, length), &test_error));
        int j = (int)test_random(seed, 1, set->m - 1);
        exponent[j] += test_random(seed, 1, 2);
        for (j++; j < set->m; j++)
            exponent[j] = test_random(seed, 0, 2);
    }
}

static void the_bound_from_both_ends_holds(void **state)
{
    (void)state;
    size_t sharp = 0, rounds = test_rounds(120);
    for (uint64_t round = 0; round < rounds; round++) {
        uint64_t seed = 100 * round, q = round % 3 ? 5 : 4;
        int m = round % 3 ? 2 : 3, r = (int)test_random(&seed, 1, 3);
        tld_code *code = test_code(q, m == 2 ? "0,0" : "0,0,0", NULL, round % 5 == 0);
        const tld_view *view = code->setting->views;
        tld_index_set set = {.m = m};
        tld_points terms;
        tld_zero_map map;
        random_fibres(&set, &seed, 3);
        assert_ok(tld_index_set_points(&terms, &set, false, &test_error));
        assert_ok(tld_zero_map_sharpest(&map, code->setting, view, view->orders[0], r,
                                        &(tld_budget){.steps = TLD_DEFAULT_STEPS}, &test_error));
        int64_t bound = tld_zeros_by_ends(NULL, &map, set.fibres, set.count, &(double){0}),
                most = 0;
        for (uint64_t number = 1; number < 2 * n_pow(q, set.size - 1); number++) {
            tld_elem coefficients[6] = {0};
            for (uint64_t u = 0, rest = number; u < set.size; u++, rest /= q)
                coefficients[u] = (tld_elem)(rest % q);
            int64_t zeros = count_zeros(code, &terms, coefficients, r);
            most = FLINT_MAX(most, zeros);
        }
        require(most <= bound, "round %lu: %ld zeros against %ld", round, most, bound);
        sharp += most == bound;
        tld_zero_map_clear(&map);
        tld_points_clear(&terms);
        tld_index_set_clear(&set);
        tld_code_release(code);
    }
    assert_true(10 * sharp >= rounds);
}

/* Where only numbers are wanted, a weight comes from its formula. */
static void the_formulas_count_the_real_points(void **state)
{
    (void)state;
    static const char *const polytopes[] = {"0,0;1,0;2,1;2,2;1,2;0,1", "1,0;0,1;3,2",
                                            "0,0,0;1,0,0;1,1,0;0,1,1;1,1,1"};
    for (uint64_t round = 0; round < test_rounds(18); round++) {
        static const uint64_t fields[][2] = {{101, 23}, {64, 16}, {81, 27}};
        tld_study *study =
            test_study(fields[round / 3 % 3][round % 3 == 2], polytopes[round % 3], NULL);
        tld_plan plan;
        tld_powers powers;
        tld_binomials product;
        tld_worst_case *w;
        fmpz weight = 0;
        tld_plan_init(&plan);
        assert_ok(tld_plan_make(&plan, tld_study_setting(study),
                                round < 9 ? TLD_METHOD_FINE : TLD_METHOD_BEST, 1 + (int)(round % 2),
                                NULL, NULL, &test_error));
        assert_ok(tld_powers_init(&powers, &plan, tld_study_setting(study), &test_error));
        assert_ok(tld_powers_lightest(&product, &weight, &(bool){false}, &powers, &test_error));
        assert_ok(tld_study_worst_case(
            &w, study,
            &(tld_worst_case_request){.size = sizeof(tld_worst_case_request), .plan = &plan},
            &test_error));
        require(w->word && *w->upper < weight, "round %lu: %ld errors against %ld", round,
                *w->upper + 1, weight);
        tld_worst_case_free(w);
        tld_powers_clear(&powers);
        tld_plan_clear(&plan);
        tld_study_free(study);
    }
}

static void powers_fit_the_pyramids_of_long_codes(void **state)
{
    (void)state;
    static const char *const polytopes[] = {"0,0;100,0;200,100;200,200;100,200;0,100",
                                            "1,0;0,1;2,2", "1,0,0;0,1,0;0,0,1;1,1,1"};
    for (int round = 0; round < 6; round++) {
        tld_study *study = test_study(round % 2 ? 65537 : 1U << 31, polytopes[round % 3], NULL);
        int r = 1 + 100 * round;
        tld_plan plan;
        tld_powers powers;
        tld_binomials g;
        fmpz weight = 0;
        tld_plan_init(&plan);
        assert_ok(tld_plan_make(&plan, tld_study_setting(study),
                                round < 3 ? TLD_METHOD_FINE : TLD_METHOD_PYRAMID, r, NULL, NULL,
                                &test_error));
        assert_ok(tld_powers_init(&powers, &plan, tld_study_setting(study), &test_error));
        assert_ok(tld_powers_lightest(&g, &weight, &(bool){false}, &powers, &test_error));
        assert_true(g.count > 0 && fmpz_cmp(&weight, plan.radius) > 0 &&
                    is_in_layer(&powers, powers.lift, r, r));
        for (unsigned corner = 0; corner < 1U << g.count; corner++) {
            int64_t point[TLD_MAX_DIM];
            memcpy(point, g.start, sizeof point);
            for (int i = 0; i < g.count * TLD_MAX_DIM; i++)
                point[i % TLD_MAX_DIM] += (corner >> i / TLD_MAX_DIM & 1) *
                                          g.sheaves[i / TLD_MAX_DIM].degree *
                                          g.sheaves[i / TLD_MAX_DIM].direction.v[i % TLD_MAX_DIM];
            require(is_in_layer(&powers, point, r, 0), "round %d: corner %u", round, corner);
        }
        fmpz_clear(&weight);
        tld_powers_clear(&powers);
        tld_plan_clear(&plan);
        tld_study_free(study);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_bound_from_both_ends_holds),
        cmocka_unit_test(brute_force_lies_between_them),
        cmocka_unit_test(witnesses_hold_in_any_mixture),
        cmocka_unit_test(the_reference_sides_are_reached),
        cmocka_unit_test(the_formulas_count_the_real_points),
        cmocka_unit_test(powers_fit_the_pyramids_of_long_codes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
