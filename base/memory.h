/* Checked allocation, and the memory that a computation may count on. */
#ifndef TLD_BASE_MEMORY_H
#define TLD_BASE_MEMORY_H

#include <stddef.h>

#include <toricld/error.h>

/* A zeroed array, or NULL if it cannot be had. An empty array is not NULL. */
void *tld_allocate(size_t count, size_t size);

/* Makes room for `needed` items in a growing array and returns it. On failure it returns NULL, and
 * the old array and its capacity stand. */
void *tld_reserve(void *array, size_t *capacity, size_t needed, size_t size);

/* The share of what the process may use that a computation can count on. */
double tld_usable_bytes(void);
/* A caller's limit, or if that is 0 the usable bytes. */
double tld_memory_limit(size_t limit);

/* Refuses `what` if its estimated bytes exceed `limit`, or if that is 0 the usable bytes. FLINT and
 * GMP abort when memory runs out, so every large use of them passes through here first. */
tld_status tld_memory_check(double bytes, size_t limit, const char *what, tld_error *err);

#endif
