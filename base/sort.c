#include "base/sort.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/monitor.h"

/* The items that are sorted, or merged, between two checks. */
#define BATCH 65536

static bool merge_sort(char *items, size_t count, size_t size, tld_comparison compare, char *spare)
{
    if (count <= BATCH || !spare) {
        qsort(items, count, size, compare);
        return !tld_cancelled();
    }
    size_t half = count / 2;
    char *right = items + half * size, *end = items + count * size;
    if (!merge_sort(items, half, size, compare, spare) ||
        !merge_sort(right, count - half, size, compare, spare))
        return false;
    const char *left = memcpy(spare, items, half * size);
    for (size_t merged = 1; items < right && right < end; items += size, merged++) {
        if (compare(right, left) < 0) {
            memcpy(items, right, size);
            right += size;
        } else {
            memcpy(items, left, size);
            left += size;
        }
        if (merged % BATCH == 0 && tld_cancelled())
            return false;
    }
    memcpy(items, left, right - items);
    return true;
}

bool tld_sort(void *items, size_t count, size_t size, tld_comparison compare)
{
    char *spare = count > BATCH ? malloc(count / 2 * size) : NULL;
    bool sorted = count < 2 || merge_sort(items, count, size, compare, spare);
    free(spare);
    return sorted;
}

int tld_compare_32(const void *left, const void *right)
{
    const uint32_t *a = left, *b = right;
    return (*a > *b) - (*a < *b);
}

int tld_compare_64(const void *left, const void *right)
{
    const uint64_t *a = left, *b = right;
    return (*a > *b) - (*a < *b);
}

int tld_compare_sizes(const void *left, const void *right)
{
    const size_t *a = left, *b = right;
    return (*a > *b) - (*a < *b);
}
