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

typedef tld_status (*tld_gauge)(fmpz_t value, const void *context, const fmpz_t x, tld_error *err);

/* The same for a function that grows with x, and where the property is to be positive. If it is
 * nearly smooth, this takes far fewer values. The first x is `high`, and the last with a positive
 * value is the least from 1 on. */
tld_status tld_descend(const fmpz_t high, tld_gauge gauge, const void *context, tld_error *err);

#endif
