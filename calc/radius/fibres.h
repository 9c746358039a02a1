/* Arithmetic on sets of exponents that are kept as fibres. Here an exponent may be negative, and a
 * size past 2^62 counts as that. What returns a bool returns false if memory is short. */
#ifndef TLD_CALC_FIBRES_H
#define TLD_CALC_FIBRES_H

#include <toricld/index_set.h>

#include <stdbool.h>

/* The last exponent of X_1. */
static inline int64_t tld_fibre_top(const tld_fibre *f)
{
    return f->exponent[0] + (int64_t)f->length - 1;
}

/* Whether two fibres are in the order of an index set. */
bool tld_fibre_precedes(const tld_fibre *a, const tld_fibre *b);

/* Appends a fibre, or joins it to the last if it goes on from there. In any other order than that
 * of an index set, the set must then be tidied. */
bool tld_fibres_push(tld_index_set *set, const tld_fibre *fibre);
bool tld_fibres_push_all(tld_index_set *set, const tld_fibre *fibres, size_t count);
/* Sorts the fibres, and joins those that meet. Returns false if it is cancelled. */
bool tld_fibres_tidy(tld_index_set *set);

/* The fibre that holds a monomial, or NULL. */
const tld_fibre *tld_fibres_find(const tld_index_set *set, int64_t power, const int64_t *exponent);

/* Replaces a layer by the union of its sums with the exponents of `steps`, and of `count` further
 * fibres. All count as having the power 0. It takes its steps from *work, and refuses to go on
 * without. */
tld_status tld_fibres_add(tld_index_set *layer, const tld_index_set *steps,
                          const tld_fibre *further, size_t count, int64_t *work, tld_error *err);

/* Fills an empty set with a layer under the matrix of an image, likewise. */
tld_status tld_fibres_map(tld_index_set *mapped, const tld_index_set *layer, const tld_image *image,
                          int64_t *work, tld_error *err);

#endif
