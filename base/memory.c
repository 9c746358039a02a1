#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>

#include "base/fail.h"
#include "base/machine.h"

void *tld_allocate(size_t count, size_t size)
{
    if (count == 0 || size == 0)
        return calloc(1, size ? size : 1);
    return calloc(count, size);
}

void *tld_reserve(void *array, size_t *capacity, size_t needed, size_t size)
{
    if (array && needed <= *capacity)
        return array;
    if (needed > SIZE_MAX / 4 / size)
        return NULL;
    size_t larger = needed + needed / 2 + 8;
    void *moved = realloc(array, larger * size);
    if (moved)
        *capacity = larger;
    return moved;
}

double tld_usable_bytes(void)
{
    /* A quarter is left for the program itself and for the error of an estimate. */
    return 0.75 * tld_machine_bytes();
}

double tld_memory_limit(size_t limit)
{
    return limit ? (double)limit : tld_usable_bytes();
}

tld_status tld_memory_check(double bytes, size_t limit, const char *what, tld_error *err)
{
    const double mebibyte = 1024.0 * 1024.0;
    if (limit == 0 && bytes < mebibyte)
        return TLD_OK; /* not worth the system calls */
    double usable = tld_memory_limit(limit);
    if (bytes <= usable)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_LIMIT,
                    "%s needs about %.3g GiB of memory, and the limit is %.3g GiB", what,
                    bytes / (1024 * mebibyte), usable / (1024 * mebibyte));
}
