#include "calc/radius/bottom.h"

#include <stdlib.h>
#include <string.h>

#include <flint/ulong_extras.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/monitor.h"

/* The seeds whose differences are tried, and the best directions whose sums are. */
#define SEEDS 12
#define PARENTS 8
#define GENERATIONS 12
#define PRIME 1000000007

/* Returns false if the keys would not fit. */
static bool measure(tld_bottom *b, const tld_fibre *fibres, size_t count)
{
    int64_t stride = 1;
    for (int j = b->m - 1; j >= 0; j--) {
        int64_t most = 0;
        b->least[j] = INT64_MAX;
        for (const tld_fibre *f = fibres; f < fibres + count; f++) {
            b->least[j] = FLINT_MIN(b->least[j], f->exponent[j]);
            most = FLINT_MAX(most, f->exponent[j] + (j ? 0 : (int64_t)f->length - 1));
        }
        b->widths[j] = most - b->least[j];
        b->strides[j] = j ? stride : 0;
        if (j > 0 && b->widths[j] >= (INT64_C(1) << 60) / stride)
            return false;
        stride *= j ? 2 * b->widths[j] + 1 : 1;
    }
    return true;
}

tld_status tld_bottom_init(tld_bottom *bottom, const tld_index_set *set, const int64_t *floor,
                           tld_error *err)
{
    size_t count = 0;
    while (count < set->count && set->fibres[count].power == 0)
        count++;
    *bottom = (tld_bottom){.m = set->m,
                           .all.runs = tld_allocate(count, sizeof(tld_run)),
                           .scratch.runs = tld_allocate(count, sizeof(tld_run))};
    if (!bottom->all.runs || !bottom->scratch.runs)
        return TLD_FAIL_MEMORY(err);
    if (count == 0 || !measure(bottom, set->fibres, count))
        return TLD_OK;
    for (const tld_fibre *f = set->fibres; f < set->fibres + count; f++) {
        tld_run run = {0, FLINT_MAX(floor[0], f->exponent[0]),
                       f->exponent[0] + (int64_t)f->length - 1};
        bool is_above = run.low <= run.high;
        for (int j = 1; j < set->m; j++) {
            run.key += bottom->strides[j] * (f->exponent[j] - bottom->least[j]);
            is_above &= f->exponent[j] >= floor[j];
        }
        if (is_above)
            bottom->all.runs[bottom->all.count++] = run;
    }
    return TLD_OK;
}

void tld_bottom_clear(tld_bottom *bottom)
{
    free(bottom->all.runs);
    free(bottom->scratch.runs);
}

void tld_runs_copy(tld_runs *target, const tld_runs *source)
{
    target->count = source->count;
    memcpy(target->runs, source->runs, source->count * sizeof(tld_run));
}

int64_t tld_runs_size(const tld_runs *subset)
{
    int64_t size = 0;
    for (const tld_run *run = subset->runs; run < subset->runs + subset->count; run++)
        size += run->high - run->low + 1;
    return size;
}

void tld_bottom_first(int64_t *exponent, const tld_bottom *bottom, const tld_runs *subset)
{
    int64_t key = subset->runs->key;
    exponent[0] = subset->runs->low;
    for (int j = 1; j < bottom->m; j++) {
        exponent[j] = bottom->least[j] + key / bottom->strides[j];
        key %= bottom->strides[j];
    }
}

/* Row j of the basis is 0, or has its first entry in column j. Adds a vector, and says whether it
 * was independent. The arithmetic is modulo a large prime, which can only overlook a dimension. */
static bool join(int64_t basis[][TLD_MAX_DIM], int64_t *v, int m)
{
    for (int j = 0; j < m; j++) {
        int64_t lead = v[j] % PRIME;
        if (lead != 0 && basis[j][j] == 0) {
            for (int i = j; i < m; i++)
                basis[j][i] = v[i] % PRIME;
            return true;
        }
        for (int i = j; lead != 0 && i < m; i++)
            v[i] = (v[i] % PRIME * basis[j][j] - lead * basis[j][i]) % PRIME;
    }
    return false;
}

int tld_bottom_dimension(const tld_bottom *bottom, const tld_runs *subset)
{
    int64_t basis[TLD_MAX_DIM][TLD_MAX_DIM] = {{0}}, first[TLD_MAX_DIM], v[TLD_MAX_DIM];
    int dimension = 0, m = bottom->m;
    tld_bottom_first(first, bottom, subset);
    for (size_t end = 0; end < 2 * subset->count && dimension < m; end++) {
        tld_run *run = &subset->runs[end / 2];
        tld_bottom_first(v, bottom, &(tld_runs){1, run});
        v[0] = end % 2 ? run->high : run->low;
        for (int j = 0; j < m; j++)
            v[j] -= first[j];
        dimension += join(basis, v, m);
    }
    return dimension;
}

/* Puts in the scratch the exponents a of the subset that have a + times v in it too. */
static void overlap(tld_bottom *b, const tld_runs *subset, const int64_t *v, int64_t times)
{
    int64_t shift = 0;
    b->scratch.count = 0;
    b->steps += 20 + 3 * (int64_t)subset->count;
    for (int j = 0; j < b->m; j++) {
        if (llabs(v[j]) > b->widths[j] / times)
            return;
        shift += b->strides[j] * times * v[j];
    }
    const tld_run *end = subset->runs + subset->count, *other = subset->runs;
    for (const tld_run *run = subset->runs; run < end; run++) {
        while (other < end && other->key < run->key + shift)
            other++;
        if (other == end || other->key != run->key + shift)
            continue;
        tld_run both = {run->key, FLINT_MAX(run->low, other->low - times * v[0]),
                        FLINT_MIN(run->high, other->high - times * v[0])};
        if (both.low <= both.high)
            b->scratch.runs[b->scratch.count++] = both;
    }
}

/* A segment of length L and its copy up to L + 1 further on make one segment. So the step doubles
 * until it fails, and is then halved. */
int64_t tld_bottom_erode(tld_runs *subset, tld_bottom *bottom, const int64_t *v, int64_t most)
{
    int64_t length = 0;
    bool growing = true;
    for (int64_t step = 1; step > 0; step = growing ? 2 * step : step / 2) {
        bottom->scratch.count = 0;
        if (step <= most - length)
            overlap(bottom, subset, v, step);
        if (bottom->scratch.count > 0) {
            tld_runs_copy(subset, &bottom->scratch);
            length += step;
        } else {
            growing = false;
        }
    }
    return length;
}

typedef struct {
    tld_bottom *bottom;
    tld_runs subset;
    size_t count;
    int64_t (*directions)[TLD_MAX_DIM];
    int64_t lengths[TLD_MAX_DIRECTIONS];
    bool changed;
} ranking;

/* Ranks the direction of a + sign b, with its first non-zero coordinate made positive. */
static void rank(ranking *R, const int64_t *a, int sign, const int64_t *b)
{
    int64_t v[TLD_MAX_DIM] = {0}, divisor = 0, lead = 0;
    for (int j = 0; j < R->bottom->m; j++) {
        v[j] = a[j] + sign * b[j];
        divisor = (int64_t)n_gcd((ulong)llabs(v[j]), (ulong)divisor);
        lead = lead ? lead : v[j];
    }
    if (divisor == 0 || tld_cancelled())
        return;
    for (int j = 0; j < R->bottom->m; j++)
        v[j] /= lead < 0 ? -divisor : divisor;
    for (size_t i = 0; i < R->count; i++)
        if (memcmp(R->directions[i], v, sizeof v) == 0)
            return;
    tld_runs_copy(&R->subset, &R->bottom->all);
    int64_t length = tld_bottom_erode(&R->subset, R->bottom, v, INT64_MAX);
    bool full = R->count == TLD_MAX_DIRECTIONS;
    if (length == 0 || (full && length <= R->lengths[R->count - 1]))
        return;
    size_t at = full ? R->count - 1 : R->count++;
    for (; at > 0 && R->lengths[at - 1] < length; at--) {
        memcpy(R->directions[at], R->directions[at - 1], sizeof v);
        R->lengths[at] = R->lengths[at - 1];
    }
    memcpy(R->directions[at], v, sizeof v);
    R->lengths[at] = length;
    R->changed = true;
}

static void rank_sums(ranking *R)
{
    int64_t parents[PARENTS][TLD_MAX_DIM];
    size_t count = FLINT_MIN(R->count, PARENTS);
    memcpy(parents, R->directions, count * sizeof *parents);
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < i; k++) {
            rank(R, parents[i], 1, parents[k]);
            rank(R, parents[i], -1, parents[k]);
        }
}

tld_status tld_bottom_directions(int64_t directions[TLD_MAX_DIRECTIONS][TLD_MAX_DIM], size_t *count,
                                 tld_bottom *bottom, const tld_points *seeds, tld_error *err)
{
    ranking R = {.bottom = bottom,
                 .subset.runs = tld_allocate(bottom->all.count, sizeof(tld_run)),
                 .directions = directions};
    if (!R.subset.runs)
        return TLD_FAIL_MEMORY(err);
    for (int j = 0; j < bottom->m; j++) {
        int64_t axis[TLD_MAX_DIM] = {0};
        axis[j] = 1;
        rank(&R, axis, 0, axis);
    }
    size_t stride = seeds->count / SEEDS + 1;
    for (size_t i = 0; i < seeds->count; i += stride)
        for (size_t k = 0; k < i; k += stride)
            rank(&R, seeds->coords + i * seeds->m, -1, seeds->coords + k * seeds->m);
    for (int generation = 0; R.changed && generation < GENERATIONS; generation++) {
        R.changed = false;
        rank_sums(&R);
    }
    free(R.subset.runs);
    *count = R.count;
    return tld_poll(err);
}
