/* The relaxed bound, the fibre bound and the staircases, against their definitions. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <toricld/channel.h>
#include <toricld/decode.h>

#include "calc/methods/planner.h"
#include "calc/radius/staircase.h"
#include "decode/code/code.h"
#include "decode/list/decoder.h"
#include "tests/support/support.h"

/* The majorant is the highest chord. */
static int64_t plain_relaxed(int m, const int64_t *sides, const int64_t *i, int r)
{
    int64_t s = sides[m - 1], e = FLINT_MIN(i[m - 1], r * s), most = 0, values[8];
    if (m == 1)
        return r == 0 ? s : e / r;
    for (int u = 0; u <= r; u++)
        values[u] = plain_relaxed(m - 1, sides, i, r - u);
    for (int a = 0; a <= r && a * s <= e; a++) {
        most = FLINT_MAX(most, s * values[a]);
        for (int b = a + 1; b <= r; b++)
            if (b * s >= e)
                most = FLINT_MAX(most,
                                 s * values[a] + (values[b] - values[a]) * (e - a * s) / (b - a));
    }
    return most;
}

static int64_t zeros_by(tld_zero_bound bound, int m, const int64_t *sides, const int64_t *i, int r)
{
    fmpz zeros = 0;
    assert_ok(tld_zeros(&zeros, bound, m, sides, i, r, &test_error));
    return zeros;
}

static void relaxed_lies_between(void **state)
{
    (void)state;
    for (uint64_t round = 0; round < test_rounds(1500); round++) {
        uint64_t seed = round;
        int m = (int)test_random(&seed, 1, 4), r = (int)test_random(&seed, 1, 8 - m);
        int64_t sides[4], i[4];
        for (int j = 0; j < m; j++) {
            sides[j] = test_random(&seed, 1, 8 - m);
            i[j] = test_random(&seed, 0, 1 + r * sides[j] / test_random(&seed, 1, m));
        }
        int64_t R = zeros_by(TLD_ZEROS_RELAXED, m, sides, i, r);
        require(R == plain_relaxed(m, sides, i, r) &&
                    zeros_by(TLD_ZEROS_RECURSIVE, m, sides, i, r) <= R &&
                    R <= zeros_by(TLD_ZEROS_SCHWARTZ_ZIPPEL, m, sides, i, r),
                "round %d", (int)round);
    }
}

/* At r = 1 it is the footprint bound, which is known exactly on any box. */
static void a_huge_box_rounds_up(void **state)
{
    (void)state;
    fmpz exact = 0, rounded = 0;
    for (uint64_t seed = 0, round = 0; round < 200; round++) {
        int m = (int)test_random(&seed, 3, 8);
        int64_t sides[8], i[8];
        for (int j = 0; j < m; j++) {
            sides[j] = test_random(&seed, 1 << 29, INT32_MAX);
            i[j] = test_random(&seed, 1 << 20, 1 << 27);
        }
        assert_ok(tld_zeros(&exact, TLD_ZEROS_FOOTPRINT, m, sides, i, 1, &test_error));
        assert_ok(tld_zeros(&rounded, TLD_ZEROS_RELAXED, m, sides, i, 1, &test_error));
        fmpz_sub(&rounded, &rounded, &exact);
        assert_true(fmpz_sgn(&rounded) >= 0 && fmpz_bits(&rounded) + 40 < fmpz_bits(&exact));
    }
    fmpz_clear(&exact);
    fmpz_clear(&rounded);
}

/* The hull of m + 2 small points, on the torus or the affine space. */
static tld_code *random_code(uint64_t *seed, uint64_t q, int m, int64_t width)
{
    char text[128] = "";
    for (int i = 0, used = 0; i < m * (m + 2); i++)
        used += snprintf(text + used, sizeof text - used, "%s%d",
                         i == 0  ? ""
                         : i % m ? ","
                                 : ";",
                         i < 2 * m && i % m == 0 ? i / m : (int)test_random(seed, 0, width));
    return test_code(q, text, NULL, test_random(seed, 0, 4) == 0);
}

static int64_t plain_most(const tld_zero_map *map, const tld_points *points)
{
    int m = points->m;
    int64_t most = 0;
    for (const int64_t *a = points->coords; a < points->coords + points->count * m; a += m) {
        int64_t slid[TLD_MAX_DIM] = {0};
        for (const int64_t *b = points->coords; b < points->coords + points->count * m; b += m)
            for (int j = 0; j < m && (j == 0 || a[map->order[j - 1]] == b[map->order[j - 1]]);
                 j++) {
                bool slides =
                    map->slides && !tld_domain_has_zero(&map->view->domain, map->order[j]);
                slid[j] = FLINT_MAX(slid[j], a[map->order[j]] - (slides ? b[map->order[j]] : 0));
            }
        int64_t zeros = tld_zero_map_at(map, slid, &(double){0});
        most = FLINT_MAX(most, zeros);
    }
    return most;
}

static int64_t fast_most(tld_zero_map *map, const tld_setting *setting, uint64_t *seed, int r,
                         tld_zero_bound bound, bool slides, const fmpq_t lambda)
{
    const tld_view *view = setting->views;
    const int *order = view->orders[test_random(seed, 0, (int64_t)view->order_count - 1)];
    tld_budget budget = {.steps = TLD_UNLIMITED};
    fmpz zeros = *setting->domain.n;
    assert_ok(tld_zero_map_init(map, setting, view, order, r, bound, &budget, &test_error));
    assert_ok(slides ? tld_zero_map_slide(map, &budget.steps, &test_error) : TLD_OK);
    assert_ok(tld_zero_map_most(&zeros, &(tld_peak){0}, map, lambda, &budget.steps, &test_error));
    return zeros;
}

/* A variable before the last slides to the real projection, which can lie below its lattice points.
 */
static void subdivision_finds_the_most(void **state)
{
    (void)state;
    const tld_zero_bound bounds[] = {TLD_ZEROS_RECURSIVE, TLD_ZEROS_RELAXED,
                                     TLD_ZEROS_SCHWARTZ_ZIPPEL};
    size_t equal = 0, rounds = test_rounds(120);
    for (uint64_t round = 0; round < rounds; round++) {
        uint64_t seed = round;
        bool slides = round % 2;
        tld_code *code = random_code(&seed, 11, (int)test_random(&seed, 2, 3), 3);
        fmpq lambda = {0, 1};
        fmpq_set_si(&lambda, test_random(&seed, 3, 12), 3);
        tld_zero_map map;
        tld_points points;
        int64_t fast = fast_most(&map, code->setting, &seed, (int)test_random(&seed, 1, 3),
                                 bounds[round % 3], slides, &lambda);
        assert_ok(tld_polytope_points(&points, map.view->P, &lambda, &test_error));
        int64_t plain = plain_most(&map, &points);
        require(slides ? fast >= plain : fast == plain, "round %d", (int)round);
        equal += fast == plain;
        tld_points_clear(&points);
        tld_zero_map_clear(&map);
        tld_code_release(code);
    }
    assert_true(4 * equal >= 3 * rounds);
}

/* Of X^e over GF(5): the Hasse derivative of order d at x. */
static int derivative(int64_t e, int d, int x)
{
    int64_t value = e >= d;
    for (int k = 0; k < d; k++)
        value = value * (e - k) / (k + 1);
    for (int64_t k = d; k < e; k++)
        value = value * x % 5;
    return (int)(value % 5);
}

/* The most zeros of order r of any polynomial over GF(5) with these at most 6 exponents. */
static int64_t true_most(const tld_code *code, const tld_points *points, int r)
{
    int m = code->m, orders = (int)n_pow(r, m);
    int counts[3125 * 5] = {0}, all = (int)n_pow(5, points->count), most = 0;
    for (size_t at = 0; at < code->n; at++) {
        int rows[27][6], used = 0;
        for (int d = 0; d < orders; d++) {
            int total = 0;
            for (size_t i = 0; i < points->count; i++) {
                rows[used][i] = 1;
                total = 0;
                for (int j = 0, rest = d; j < m; total += rest % r, rest /= r, j++)
                    rows[used][i] *= derivative(points->coords[i * m + j], rest % r,
                                                (int)code->points[at * m + j]);
            }
            used += total < r;
        }
        for (int f = 1; f < all; f++) {
            int sum = 0;
            for (int d = 0; d < used && sum % 5 == 0; d++)
                for (int i = 0, rest = f; i < (int)points->count; i++, rest /= 5)
                    sum += rows[d][i] * (rest % 5);
            counts[f] += sum % 5 == 0;
            most = FLINT_MAX(most, counts[f]);
        }
    }
    return most;
}

static void the_fibre_bound_holds_by_brute_force(void **state)
{
    (void)state;
    size_t tried = 0;
    for (uint64_t round = 0; tried < test_rounds(40); round++) {
        uint64_t seed = round;
        int m = 2 + (round % 4 == 0), r = (int)test_random(&seed, 1, 3);
        tld_code *code = random_code(&seed, 5, m, 5 - m);
        fmpq lambda = {0, 1};
        fmpq_set_si(&lambda, test_random(&seed, 2, 4), 2);
        tld_points points;
        assert_ok(tld_polytope_points(&points, code->setting->views->P, &lambda, &test_error));
        if (points.count >= 3 && points.count <= 6) {
            tld_zero_map map;
            int64_t bound =
                fast_most(&map, code->setting, &seed, r, TLD_ZEROS_RECURSIVE, true, &lambda);
            require(true_most(code, &points, r) <= bound, "round %d", (int)round);
            tld_zero_map_clear(&map);
            tried++;
        }
        tld_points_clear(&points);
        tld_code_release(code);
    }
}

/* Whether i + k exponents of the code always has a bound below t. */
static bool in_layer(const tld_zero_map *map, const tld_points *exponents, const int64_t *i, int k,
                     int64_t t, size_t first)
{
    int m = exponents->m;
    int64_t next[TLD_MAX_DIM] = {0};
    for (int j = 0; j < m; j++)
        next[j] = i[map->order[j]];
    bool is = tld_zero_map_at(map, next, &(double){0}) < t;
    for (size_t a = first; is && k > 0 && a < exponents->count; a++) {
        for (int j = 0; j < m; j++)
            next[j] = i[j] + exponents->coords[a * m + j];
        is = in_layer(map, exponents, next, k - 1, t, a);
    }
    return is;
}

static void staircases_lie_in_the_largest_set(void **state)
{
    (void)state;
    for (uint64_t round = 0; round < test_rounds(40); round++) {
        uint64_t seed = round;
        int m = (int)test_random(&seed, 2, 3), r = 3;
        tld_code *code = random_code(&seed, m == 2 ? 11 : 5, m, 5 - m);
        const tld_view *view = code->setting->views;
        tld_points exponents;
        assert_ok(tld_polytope_points(&exponents, view->P, &(fmpq){1, 1}, &test_error));
        tld_balance balance;
        tld_budget budget = {.steps = TLD_UNLIMITED};
        tld_plan plan = {.t = {test_random(&seed, (int64_t)code->n / 2, (int64_t)code->n)},
                         .steps = {1, 1, 1}};
        tld_balance_init(&balance, view, r, true, NULL, &budget);
        assert_ok(tld_balance_add_order(&balance, code->setting,
                                        view->orders[view->order_count - 1], TLD_ZEROS_RELAXED,
                                        false, &test_error));
        tld_sizes whole, coarse, simplex;
        tld_sizes_init(&whole, &balance);
        tld_sizes_init(&coarse, &balance);
        tld_sizes_init(&simplex, &balance);
        assert_ok(tld_largest_measure(&whole, NULL, &balance, &plan, &test_error));
        for (int j = 0; j < m; j++)
            plan.steps[j] = test_random(&seed, 1, 3);
        assert_ok(tld_largest_measure(&coarse, NULL, &balance, &plan, &test_error));
        tld_simplex_sizes(&simplex, &balance, plan.t);
        int64_t end = r * view->domain.outer[0];
        for (int k = 0; k < r; k++) {
            int64_t size = 0;
            for (int64_t at = 0; at < (int64_t)n_pow(end, m); at++)
                size +=
                    in_layer(balance.maps, &exponents,
                             (int64_t[]){at % end, at / end % end, at / end / end}, k, *plan.t, 0);
            require(whole.layers[k] == size && coarse.layers[k] <= size &&
                        simplex.layers[k] <= size,
                    "round %d", (int)round);
        }
        assert_true(*coarse.total <= *whole.total && *simplex.total <= *whole.total);
        tld_sizes_clear(&whole);
        tld_sizes_clear(&coarse);
        tld_sizes_clear(&simplex);
        tld_balance_clear(&balance);
        tld_points_clear(&exponents);
        tld_code_release(code);
    }
}

static void decode_at_the_guarantee(const tld_code *code, const tld_plan *plan, uint64_t seed)
{
    tld_decoder *decoder;
    tld_aim *aim;
    tld_elem message[64], word[512];
    size_t k = code->monomials.count, radius = fmpz_get_ui(plan->radius);
    assert_ok(tld_decoder_make(&decoder, code, plan, &test_error));
    assert_ok(tld_aim_new(&aim, code, plan, &test_error));
    for (size_t i = 0; i < k; i++)
        message[i] = (tld_elem)test_random(&seed, 0, code->field->q - 1);
    assert_ok(tld_encode(word, code, message, &test_error));
    assert_ok(tld_corrupt_aimed(word, aim, radius, seed, &test_error));
    tld_list list;
    assert_ok(tld_decoder_run(&list, decoder, word, radius,
                              &(tld_solve_options){.random_solution = true, .seed = seed},
                              &test_error));
    bool found = false;
    for (size_t i = 0; i < list.count; i++)
        found |= memcmp(list.entries[i].message, message, k * sizeof *message) == 0;
    assert_true(found);
    tld_list_clear(&list);
    tld_aim_free(aim);
    tld_decoder_release(decoder);
}

/* A code that can be decoded has a table, so the relaxed bound is asked for by name. */
static void relaxed_plan(tld_plan *plan, const tld_setting *setting, int r)
{
    tld_balance balance;
    tld_budget budget = {.steps = TLD_UNLIMITED};
    tld_plan_clear(plan);
    tld_plan_init_like(
        plan, &(tld_plan){.method = TLD_METHOD_BEST, .r = r, .setting = setting->fingerprint});
    tld_balance_init(&balance, setting->views, r, true, NULL, &budget);
    assert_ok(tld_balance_add_order(&balance, setting, setting->views->orders[0], TLD_ZEROS_RELAXED,
                                    false, &test_error));
    assert_ok(tld_largest_plan(plan, &balance,
                               &(tld_largest_search){balance.n, 1e9, &(bool){false}}, &test_error));
    tld_balance_clear(&balance);
}

static void the_new_guarantees_decode(void **state)
{
    (void)state;
    size_t slid = 0;
    for (uint64_t round = 0; round < test_rounds(24) || slid == 0; round++) {
        uint64_t seed = round;
        int m = 2 + (round % 4 == 3), r = (int)test_random(&seed, 1, 5 - m);
        tld_code *code = random_code(&seed, m == 2 ? 17 : 8, m, 5 - m);
        tld_plan plan;
        fmpz radii[3];
        tld_plan_init(&plan);
        const tld_method methods[] = {TLD_METHOD_FINE, TLD_METHOD_LAYERED, TLD_METHOD_BEST};
        for (size_t i = 0; i < COUNT(methods); i++) {
            assert_ok(tld_plan_make(&plan, code->setting, methods[i], r, NULL, NULL, &test_error));
            radii[i] = *plan.radius;
            slid += plan.slides && plan.guaranteed;
            if (plan.slides && plan.guaranteed)
                decode_at_the_guarantee(code, &plan, seed);
        }
        relaxed_plan(&plan, code->setting, r);
        require(radii[0] <= radii[1] && radii[1] <= radii[2] && *plan.radius <= radii[2],
                "round %d", (int)round);
        if (plan.guaranteed)
            decode_at_the_guarantee(code, &plan, seed);
        tld_plan_clear(&plan);
        tld_code_release(code);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(relaxed_lies_between),
        cmocka_unit_test(a_huge_box_rounds_up),
        cmocka_unit_test(subdivision_finds_the_most),
        cmocka_unit_test(the_fibre_bound_holds_by_brute_force),
        cmocka_unit_test(staircases_lie_in_the_largest_set),
        cmocka_unit_test(the_new_guarantees_decode),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
