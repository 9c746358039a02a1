/* The least integer with a property that, once true, stays true. */
#ifndef TLD_CALC_LEAST_H
#define TLD_CALC_LEAST_H

#include <stdbool.h>

#include <flint/fmpz.h>

#include <toricld/error.h>

typedef tld_status (*tld_predicate)(bool *holds, const void *context, const fmpz_t x,
                                    tld_error *err);

typedef struct {
    slong low;
    const fmpz *high; /* NULL if there is no end; the property must then come true */
    const fmpz *hint; /* NULL, or a guess: the search takes time by its error */
    tld_predicate property;
    const void *context;
} tld_search;

/* Sets x to the least integer in low..high with the property, or to high + 1. If the predicate
 * fails, a search with an end gives the least that was found so far. */
tld_status tld_least(fmpz_t x, const tld_search *search, tld_error *err);

#endif
