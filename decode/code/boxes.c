/* The boxes around and inside a set of points. */
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/random.h"
#include "base/sort.h"
#include "calc/polytope/polytope.h"
#include "decode/code/code.h"

/* The points on one hyperplane are a run of its axis' sorted keys. */
typedef struct {
    uint32_t start, left; /* `left` counts those that have not been dropped */
    uint32_t place;       /* in the heap */
} slice;

typedef struct {
    uint64_t *keys;     /* value << 32 | point */
    uint32_t *slice_of; /* each point */
    slice *slices;      /* by value, and one more for the end */
    uint32_t *heap;     /* the slices that are not empty, emptiest first */
    size_t side;        /* their number */
} axis;

static bool emptier(const axis *a, uint32_t first, uint32_t second)
{
    uint32_t left = a->slices[first].left, right = a->slices[second].left;
    return left != right ? left < right : first < second;
}

static void put(const axis *a, size_t place, uint32_t s)
{
    a->heap[place] = s;
    a->slices[s].place = (uint32_t)place;
}

static void rise(const axis *a, size_t place, uint32_t s)
{
    for (; place > 0 && emptier(a, s, a->heap[(place - 1) / 2]); place = (place - 1) / 2)
        put(a, place, a->heap[(place - 1) / 2]);
    put(a, place, s);
}

static void remove_top(axis *a)
{
    size_t place = 0;
    a->side--;
    for (size_t child; (child = 2 * place + 1) < a->side; place = child) {
        child += child + 1 < a->side && emptier(a, a->heap[child + 1], a->heap[child]);
        put(a, place, a->heap[child]);
    }
    rise(a, place, a->heap[a->side]);
}

static bool axis_init(axis *a, const tld_elem *coordinates, size_t n, int m)
{
    *a = (axis){.keys = tld_allocate(n, sizeof *a->keys),
                .slice_of = tld_allocate(n, sizeof *a->slice_of),
                .slices = tld_allocate(n + 1, sizeof *a->slices),
                .heap = tld_allocate(n, sizeof *a->heap)};
    if (!a->keys || !a->slice_of || !a->slices || !a->heap)
        return false;
    for (size_t i = 0; i < n; i++)
        a->keys[i] = (uint64_t)coordinates[i * m] << 32 | i;
    if (!tld_sort(a->keys, n, sizeof *a->keys, tld_compare_64))
        return false;
    for (uint32_t start = 0, end = 0; start < n && !tld_cancelled(); start = end, a->side++) {
        for (; end < n && a->keys[end] >> 32 == a->keys[start] >> 32; end++)
            a->slice_of[(uint32_t)a->keys[end]] = (uint32_t)a->side;
        a->slices[a->side] = (slice){.start = start, .left = end - start};
        a->slices[a->side + 1].start = end;
        rise(a, a->side, (uint32_t)a->side);
    }
    return !tld_cancelled();
}

/* The axis whose emptiest slice is emptiest beside its others, or NULL if the points are a box. */
static const axis *next_to_thin(const axis *axes, int m, size_t count)
{
    const axis *best = NULL;
    size_t size = 1, least = SIZE_MAX;
    for (const axis *a = axes; a < axes + m; a++) {
        size_t fullness = a->slices[a->heap[0]].left * a->side;
        size = FLINT_MIN(size * a->side, count + 1);
        if (a->side > 1 && fullness < least) {
            least = fullness;
            best = a;
        }
    }
    return size == count ? NULL : best;
}

/* Drops the emptiest slice until a box is left, in time n log n. Any box is sound. */
static void thin_to_box(axis *axes, int m, bool *dropped, size_t count)
{
    for (const axis *thin; !tld_cancelled() && (thin = next_to_thin(axes, m, count)) != NULL;) {
        const slice *s = &thin->slices[thin->heap[0]];
        for (size_t at = s->start; at < s[1].start; at++) {
            uint32_t point = (uint32_t)thin->keys[at];
            for (axis *a = axes; a < axes + m && !dropped[point]; a++) {
                slice *own = &a->slices[a->slice_of[point]];
                own->left--;
                rise(a, own->place, a->slice_of[point]);
                if (own->left == 0)
                    remove_top(a);
            }
            count -= !dropped[point];
            dropped[point] = true;
        }
    }
}

/* Hyperplanes of one axis that hold the same points but for that coordinate. */
typedef struct {
    uint64_t hash;
    size_t size; /* of all together */
    int axis;
} twins;

static uint64_t slice_hash(const axis *a, int j, size_t s, const tld_elem *points, int m)
{
    uint64_t sum = 0;
    for (size_t at = a->slices[s].start; at < a->slices[s + 1].start; at++) {
        uint64_t hash = 1;
        for (int k = 0; k < m; k++)
            hash =
                tld_seed_derive(hash, k == j ? 0 : points[(size_t)(uint32_t)a->keys[at] * m + k]);
        sum += hash;
    }
    return sum << 32;
}

/* Thinning drops a small full box before a large one with holes. So the most points on such twins
 * are a second start, if they are more than `least`. Says whether all others are now dropped.
 * `keys` is room for the hash and size of n hyperplanes. */
static bool keep_twins(bool *dropped, uint64_t *keys, const axis *axes, const size_t *sides,
                       const tld_elem *points, int m, size_t n, size_t least)
{
    twins best = {.size = least};
    for (int j = 0; j < m && !tld_cancelled(); j++) {
        const slice *slices = axes[j].slices;
        for (size_t s = 0; s < sides[j]; s++)
            keys[s] =
                slice_hash(&axes[j], j, s, points, m) | (slices[s + 1].start - slices[s].start);
        tld_sort(keys, sides[j], sizeof *keys, tld_compare_64);
        for (size_t s = 0, size = 0; s < sides[j]; s++) {
            size = (s > 0 && keys[s] == keys[s - 1] ? size : 0) + (uint32_t)keys[s];
            if (size > best.size && size < n && size > (uint32_t)keys[s])
                best = (twins){keys[s] >> 32 << 32, size, j};
        }
    }
    const axis *a = &axes[best.axis];
    for (size_t s = 0; best.size > least && s < sides[best.axis]; s++) {
        bool is_other = slice_hash(a, best.axis, s, points, m) != best.hash;
        for (size_t at = a->slices[s].start; at < a->slices[s + 1].start; at++)
            dropped[(uint32_t)a->keys[at]] = is_other;
    }
    return best.size > least;
}

static tld_status find_boxes(tld_domain *domain, bool *outside, const tld_elem *points, size_t n,
                             bool is_first, tld_error *err);

/* Takes the box among the points that are not dropped, if it is larger and no thinner. */
static tld_status try_again(tld_domain *domain, bool *outside, const bool *dropped,
                            const tld_elem *points, size_t n, size_t least, tld_error *err)
{
    size_t m = (size_t)domain->m, count = 0, size = 1;
    tld_elem *kept = tld_allocate(n, m * sizeof *kept + sizeof(bool));
    if (!kept)
        return TLD_FAIL_MEMORY(err);
    bool *left_out = (bool *)(kept + n * m);
    for (size_t i = 0; i < n; i++)
        if (!dropped[i])
            memcpy(kept + m * count++, points + m * i, m * sizeof *kept);
    tld_domain part = {.m = domain->m};
    tld_status status = find_boxes(&part, left_out, kept, count, false, err);
    int64_t shortest = INT64_MAX, before = INT64_MAX;
    for (size_t j = 0; j < m; j++) {
        size *= (size_t)part.inner[j];
        shortest = FLINT_MIN(shortest, part.inner[j]);
        before = FLINT_MIN(before, domain->inner[j]);
    }
    if (status == TLD_OK && size > least && shortest >= before) {
        memcpy(domain->inner, part.inner, sizeof part.inner);
        for (size_t i = 0, at = 0; i < n; i++)
            outside[i] = dropped[i] || left_out[at++];
    }
    free(kept);
    return status;
}

static tld_status find_boxes(tld_domain *domain, bool *outside, const tld_elem *points, size_t n,
                             bool is_first, tld_error *err)
{
    axis axes[TLD_MAX_DIM] = {0};
    size_t sides[TLD_MAX_DIM] = {0}, size = 1;
    bool *flags = tld_allocate(2 * n, sizeof *flags), ready = flags != NULL;
    bool *dropped = outside ? outside : flags;
    for (int j = 0; ready && j < domain->m; j++) {
        ready = axis_init(&axes[j], points + j, n, domain->m);
        domain->outer[j] = (int64_t)(sides[j] = axes[j].side);
    }
    if (ready)
        thin_to_box(axes, domain->m, dropped, n);
    for (int j = 0; j < domain->m; j++) {
        domain->inner[j] = (int64_t)axes[j].side;
        size *= axes[j].side;
    }
    /* Short memory is an error, as each call on these points must find the same box. */
    bool again = ready && is_first && size < n && !tld_cancelled();
    uint64_t *keys = again ? tld_allocate(n, sizeof *keys) : NULL;
    ready &= keys || !again;
    again = keys && keep_twins(flags + n, keys, axes, sides, points, domain->m, n, size);
    free(keys);
    for (int j = 0; j < domain->m; j++) {
        free(axes[j].keys);
        free(axes[j].slice_of);
        free(axes[j].slices);
        free(axes[j].heap);
    }
    tld_status status = ready ? TLD_OK : TLD_FAIL_MEMORY(err);
    if (again)
        status = try_again(domain, dropped, flags + n, points, n, size, err);
    free(flags);
    return tld_unless_cancelled(status, err);
}

static tld_status check_distinct(const tld_elem *points, size_t n, int m, tld_error *err)
{
    tld_points copy;
    TLD_TRY(tld_points_init(&copy, m, n, err));
    for (size_t i = 0; i < n * m; i++)
        copy.coords[i] = points[i];
    tld_status status = tld_points_sort(&copy, err);
    if (status == TLD_OK && copy.count < n)
        status = TLD_FAIL(err, TLD_ERROR_INPUT, "an evaluation point is repeated");
    tld_points_clear(&copy);
    return status;
}

tld_status tld_domain_of_points(tld_domain *domain, bool *outside, uint64_t q, int m,
                                const tld_elem *points, size_t n, tld_error *err)
{
    if (n == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a code needs at least one evaluation point");
    TLD_TRY(tld_check_elements(points, n * m, q, err));
    TLD_TRY(check_distinct(points, n, m, err));
    domain->q = q;
    domain->m = m;
    fmpz_set_ui(domain->n, n);
    unsigned zeros = 0;
    for (size_t i = 0; i < n * m; i++)
        zeros |= (unsigned)(points[i] == 0) << i % m;
    domain->has_zero = zeros != 0;
    domain->zero_free = (uint8_t)(zeros ? ~zeros & ((1U << m) - 1) : 0);
    return find_boxes(domain, outside, points, n, true, err);
}

tld_status tld_check_length(double n, tld_error *err)
{
    if (n <= TLD_MAX_LENGTH)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_LIMIT,
                    "a code of length %.0f is too large for memory; the limit is %d", n,
                    TLD_MAX_LENGTH);
}
