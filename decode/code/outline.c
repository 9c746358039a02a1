/* The boxes around and inside a set of points. */
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "calc/polytope/polytope.h"
#include "decode/code/code.h"

/* The coordinates that the search for an inner box may sort: a few seconds. */
#define MAX_SEARCH_WORK 20000000

typedef struct {
    tld_elem value;
    size_t index;
} entry;

/* The points on one hyperplane: a run of the entries, once they are sorted by a coordinate. */
typedef struct {
    int coordinate;
    tld_elem value;
    double fullness;
} slice;

static int by_value(const void *left, const void *right)
{
    const entry *a = left, *b = right;
    return (a->value > b->value) - (a->value < b->value);
}

/* Counts the values of coordinate j among the entries, and keeps the emptiest slice so far. */
static int64_t count_side(slice *emptiest, entry *entries, size_t count, const tld_elem *points,
                          int m, int j)
{
    for (size_t i = 0; i < count; i++)
        entries[i].value = points[entries[i].index * m + j];
    qsort(entries, count, sizeof *entries, by_value);
    int64_t side = 0;
    size_t shortest = SIZE_MAX;
    tld_elem value = 0;
    for (size_t start = 0, end = 0; start < count; start = end, side++) {
        while (end < count && entries[end].value == entries[start].value)
            end++;
        if (end - start < shortest) {
            shortest = end - start;
            value = entries[start].value;
        }
    }
    double fullness = (double)shortest * (double)side;
    if (side > 1 && (emptiest->coordinate < 0 || fullness < emptiest->fullness))
        *emptiest = (slice){j, value, fullness};
    return side;
}

/* Drops the emptiest slice until a box is left. Any box is sound, so when the budget runs out a
 * single point serves. */
static void find_boxes(tld_domain *domain, entry *entries, const tld_elem *points, size_t n)
{
    int m = domain->m;
    for (size_t count = n, work = 0; work < MAX_SEARCH_WORK;) {
        slice emptiest = {.coordinate = -1};
        size_t size = 1, kept = 0;
        for (int j = 0; j < m; j++) {
            domain->inner[j] = count_side(&emptiest, entries, count, points, m, j);
            domain->outer[j] = count == n ? domain->inner[j] : domain->outer[j];
            size = FLINT_MIN(size * domain->inner[j], n + 1);
        }
        if (size == count)
            return;
        for (size_t i = 0; i < count; i++)
            if (points[entries[i].index * m + emptiest.coordinate] != emptiest.value)
                entries[kept++] = entries[i];
        work += count * m;
        count = kept;
    }
    for (int j = 0; j < m; j++)
        domain->inner[j] = 1;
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

tld_status tld_outline(tld_domain *domain, uint64_t q, int m, const tld_elem *points, size_t n,
                       tld_error *err)
{
    if (n == 0)
        return TLD_FAIL(err, TLD_ERROR_INPUT, "a code needs at least one evaluation point");
    TLD_TRY(tld_check_elements(points, n * m, q, err));
    TLD_TRY(check_distinct(points, n, m, err));
    entry *entries = tld_allocate(n, sizeof *entries);
    if (!entries)
        return TLD_FAIL_MEMORY(err);
    domain->q = q;
    domain->m = m;
    domain->has_zero = false;
    fmpz_set_ui(domain->n, n);
    for (size_t i = 0; i < n * m; i++) {
        entries[i / m].index = i / m;
        domain->has_zero |= points[i] == 0;
    }
    find_boxes(domain, entries, points, n);
    free(entries);
    return TLD_OK;
}
