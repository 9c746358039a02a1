/* The points are cut into runs, and these go, the heaviest first, each to the shard that has least.
 * Many runs even out the errors of the estimates; but each makes its shard write another file. */
#include "cli/sweep/deal.h"

#include <math.h>
#include <stdlib.h>

#include "base/random.h"
#include "cli/args/command.h"
#include "cli/sweep/blocks.h"

#define LEAST_RUNS 500
#define RUNS_PER_SHARD 3

/* A run of points, or a shard. */
typedef struct {
    int64_t weight;
    uint32_t first, end;
} pile;

/* Whole numbers of a tenth of a millisecond, so that the last bits of a machine's pow decide
 * nothing. */
static int64_t weight_of(const tld_cost *cost)
{
    return 1 + llround(fmin(cost->work, 1e8) * 1e4);
}

static size_t cut(pile *runs, const tld_cost *costs, size_t points, size_t shards)
{
    int64_t total = 0;
    size_t count = 0;
    for (size_t i = 0; i < points; i++)
        total += weight_of(costs + i);
    int64_t most = total / (int64_t)FLINT_MAX(LEAST_RUNS, RUNS_PER_SHARD * shards);
    for (uint32_t i = 0; i < points; i++) {
        if (i % CLI_BLOCK == 0 || runs[count - 1].weight + weight_of(costs + i) > most)
            runs[count++].first = i;
        runs[count - 1].weight += weight_of(costs + i);
        runs[count - 1].end = i + 1;
    }
    return count;
}

/* Equal runs are shuffled, or a shard might get the same method of every code. */
static int heaviest_first(const void *left, const void *right)
{
    const pile *a = left, *b = right;
    if (a->weight != b->weight)
        return a->weight > b->weight ? -1 : 1;
    uint64_t x = tld_seed_derive(0, a->first), y = tld_seed_derive(0, b->first);
    return (x > y) - (x < y);
}

static bool is_lighter(const pile *a, const pile *b)
{
    return a->weight != b->weight ? a->weight < b->weight : a->first < b->first;
}

/* Mends a heap whose top has grown. */
static void sink(pile *heap, size_t count)
{
    for (size_t at = 0, child; (child = 2 * at + 1) < count; at = child) {
        child += child + 1 < count && is_lighter(heap + child + 1, heap + child);
        if (!is_lighter(heap + child, heap + at))
            return;
        pile held = heap[at];
        heap[at] = heap[child];
        heap[child] = held;
    }
}

uint32_t *cli_deal(const tld_cost *costs, size_t points, size_t shards)
{
    shards = FLINT_MIN(shards, points);
    uint32_t *owners = cli_allocate(points * sizeof *owners);
    pile *runs = cli_allocate(points * sizeof *runs), *heap = cli_allocate(shards * sizeof *heap);
    size_t count = cut(runs, costs, points, shards);
    qsort(runs, count, sizeof *runs, heaviest_first);
    for (uint32_t s = 0; s < shards; s++)
        heap[s].first = s;
    for (const pile *run = runs; run < runs + count; run++) {
        for (size_t i = run->first; i < run->end; i++)
            owners[i] = heap->first;
        heap->weight += run->weight;
        sink(heap, shards);
    }
    free(heap);
    free(runs);
    return owners;
}
