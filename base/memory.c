#include "base/memory.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/fail.h"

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

static double control_group_limit(void)
{
    char text[32] = "";
    FILE *file = fopen("/sys/fs/cgroup/memory.max", "r");
    if (!file)
        return INFINITY;
    double bytes = fgets(text, sizeof text, file) ? strtod(text, NULL) : 0;
    fclose(file);
    return bytes > 0 ? bytes : INFINITY; /* the file says "max" where there is no limit */
}

static double resource_limit(int resource)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return INFINITY;
    return (double)limit.rlim_cur;
}

static double usable_memory(void)
{
    double physical = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    double process = fmin(resource_limit(RLIMIT_AS), resource_limit(RLIMIT_DATA));
    /* A quarter is left for the program itself and for the error of an estimate. */
    return 0.75 * fmin(fmin(physical, control_group_limit()), process);
}

tld_status tld_memory_check(double bytes, size_t limit, const char *what, tld_error *err)
{
    const double mebibyte = 1024.0 * 1024.0;
    if (limit == 0 && bytes < mebibyte)
        return TLD_OK; /* not worth the system calls */
    double usable = limit ? (double)limit : usable_memory();
    if (bytes <= usable)
        return TLD_OK;
    return TLD_FAIL(err, TLD_ERROR_LIMIT,
                    "%s needs about %.3g GiB of memory, and the limit is %.3g GiB", what,
                    bytes / (1024 * mebibyte), usable / (1024 * mebibyte));
}
