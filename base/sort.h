/* Sorting that can be cancelled. */
#ifndef TLD_BASE_SORT_H
#define TLD_BASE_SORT_H

#include <stdbool.h>
#include <stddef.h>

typedef int (*tld_comparison)(const void *left, const void *right);

/* As qsort. If it is cancelled it returns false, and the items are spoilt. */
bool tld_sort(void *items, size_t count, size_t size, tld_comparison compare);

/* For unsigned integers of 32 and of 64 bits, and for size_t. */
int tld_compare_32(const void *left, const void *right);
int tld_compare_64(const void *left, const void *right);
int tld_compare_sizes(const void *left, const void *right);

#endif
