/* Shards get even work, and few files. */
#include <math.h>
#include <stdlib.h>

#include "base/program/memory.h"
#include "base/random.h"
#include "sweep/blocks.h"
#include "sweep/deal.h"
#include "sweep/sweep.h"
#include "tests/support/support.h"

/* As in a sweep, work grows fast with r, differs between methods, and grows slowly from code to
 * code. */
static tld_cost *make_costs(size_t points, uint64_t seed)
{
    tld_cost *costs = program_allocate(points * sizeof *costs);
    for (size_t i = 0; i < points; i++) {
        double method = (double)(1 + tld_seed_derive(seed, i / 3 % 8) % 100);
        costs[i].work =
            1e-3 * pow((double)(1 + i % 3), 5) * method * (1 + 50.0 * (double)i / (double)points);
    }
    return costs;
}

/* Returns the number of files. A shard may pass the lightest by a half only through one heavy
 * point. */
static size_t check(size_t points, size_t shards, uint64_t seed)
{
    tld_cost *costs = make_costs(points, seed);
    uint32_t *owners = sweep_deal(costs, (size_t[]){1, 1, 1, 1, 1, points}, shards);
    struct {
        double work, heaviest;
        size_t last_block;
    } *loads = program_allocate(shards * sizeof *loads);
    size_t files = 0;
    for (size_t i = 0; i < points; i++) {
        assert_in_range(owners[i], 0, shards - 1);
        loads[owners[i]].work += costs[i].work;
        loads[owners[i]].heaviest = fmax(loads[owners[i]].heaviest, costs[i].work);
        files += loads[owners[i]].last_block != 1 + i / SWEEP_BLOCK;
        loads[owners[i]].last_block = 1 + i / SWEEP_BLOCK;
    }
    double least = INFINITY;
    for (size_t s = 0; s < shards; s++)
        least = fmin(least, loads[s].work);
    for (size_t s = 0; s < shards; s++)
        require(loads[s].work <= 1.5 * least || loads[s].heaviest >= least / 2,
                "%zu points, seed %zu: shard %zu of %zu has %g against %g", points, (size_t)seed, s,
                shards, loads[s].work, least);
    free(loads);
    free(owners);
    free(costs);
    return files;
}

static void small_sweeps(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 300; seed++)
        check(1 + seed * seed / 20, 1 + tld_seed_derive(seed, 0) % 40, seed);
}

/* The estimates see no difference here, and still no shard gets one method or r of every code. */
static void each_shard_gets_each_kind(void **state)
{
    (void)state;
    const tld_cost costs[4 * 4 * 12] = {0};
    size_t got[4][4 * 4] = {0};
    uint32_t *owners = sweep_deal(costs, (size_t[]){4, 1, 4, 1, 1, 12}, 4);
    for (size_t i = 0; i < COUNT(costs); i++)
        assert_in_range(++got[owners[i]][i % 16], 1, 3);
    free(owners);
}

static void a_million_points(void **state)
{
    (void)state;
    assert_in_range(check(SWEEP_MAX_POINTS, 1, 1), 1, 2000);
    assert_in_range(check(SWEEP_MAX_POINTS, 100, 2), 1, 2500);
    assert_in_range(check(SWEEP_MAX_POINTS, 1000, 3), 1, 5000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(small_sweeps),
                                       cmocka_unit_test(each_shard_gets_each_kind),
                                       cmocka_unit_test(a_million_points)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
