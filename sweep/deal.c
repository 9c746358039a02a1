/* The points are cut into runs, and these go, the heaviest first, each to the shard that has least.
 * Many runs even out the errors of the estimates; but each makes its shard write another file. */
#include "sweep/deal.h"

#include <math.h>
#include <stdlib.h>

#include "base/program/memory.h"
#include "sweep/blocks.h"

#define LEAST_RUNS 500
#define RUNS_PER_SHARD 3
/* Up to so many points, each is a run. */
#define FEW_POINTS 5000

/* A run of points, or a shard. */
typedef struct {
    int64_t weight;
    uint32_t first, end;
    uint32_t turn; /* among runs of like weight */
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
    int64_t most =
        points <= FEW_POINTS ? 0 : total / (int64_t)FLINT_MAX(LEAST_RUNS, RUNS_PER_SHARD * shards);
    for (uint32_t i = 0; i < points; i++) {
        if (i % SWEEP_BLOCK == 0 || runs[count - 1].weight + weight_of(costs + i) > most)
            runs[count++].first = i;
        runs[count - 1].weight += weight_of(costs + i);
        runs[count - 1].end = i + 1;
    }
    return count;
}

/* The index of a point if q ran fastest and r slowest. Points that differ only in q then go to the
 * shards in turn, which evens out what the estimates do not know of a method or a polytope. */
static uint32_t turn_of(size_t index, const size_t counts[SWEEP_AXES])
{
    size_t turn = 0;
    for (sweep_axis axis = 0; axis < SWEEP_AXES; index /= counts[axis++])
        turn = turn * counts[axis] + index % counts[axis];
    return (uint32_t)turn;
}

/* Weights are alike if they agree in their first two bits. */
static int64_t rounded(int64_t weight)
{
    int dropped = FLINT_MAX(0, (int)FLINT_BIT_COUNT(weight) - 2);
    return weight >> dropped << dropped;
}

static int heaviest_first(const void *left, const void *right)
{
    const pile *a = left, *b = right;
    if (rounded(a->weight) != rounded(b->weight))
        return a->weight > b->weight ? -1 : 1;
    return (a->turn > b->turn) - (a->turn < b->turn);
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

uint32_t *sweep_deal(const tld_cost *costs, const size_t counts[SWEEP_AXES], size_t shards)
{
    size_t points = sweep_grid_size(counts);
    shards = FLINT_MIN(shards, points);
    uint32_t *owners = program_allocate(points * sizeof *owners);
    pile *runs = program_allocate(points * sizeof *runs),
         *heap = program_allocate(shards * sizeof *heap);
    size_t count = cut(runs, costs, points, shards);
    for (size_t i = 0; i < count; i++)
        runs[i].turn = turn_of(runs[i].first, counts);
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
