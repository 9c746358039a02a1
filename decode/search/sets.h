/* Information sets, enough that a light vector is very light on one of them.
 *
 * With symmetry, each position lies in exactly k of the n translates of one set. So a vector of
 * weight e has at most e k / n of its support in some translate. Without it the sets are disjoint,
 * or as nearly so as they can be, as in the method of Brouwer and Zimmermann. */
#ifndef TLD_DECODE_SETS_H
#define TLD_DECODE_SETS_H

#include "decode/search/enumerate.h"

tld_search_sizes tld_search_sizes_of(const tld_setting *setting, bool decoding);

/* The codewords within the radius of a word drawn at random. */
double tld_expected_list(const tld_search_sizes *s, size_t radius);

/* The cheapest way to meet every vector up to a weight, if the sets turn out disjoint. */
typedef struct {
    bool by_symmetry;
    size_t sets, terms; /* all combinations up to this many terms, on each set */
    double steps, bytes;
} tld_schedule;

tld_schedule tld_schedule_for(const tld_search_sizes *sizes, size_t weight);
/* The steps to make one set. */
double tld_set_steps(const tld_search_sizes *sizes);

typedef struct {
    tld_systematic form;
    size_t reused; /* of its positions are in earlier sets */
} tld_information_set;

/* It starts zeroed. */
typedef struct {
    size_t count, capacity;
    tld_information_set *sets;
    bool *used;
    bool exhausted; /* no further set has a new position */
} tld_sets;

/* Adds sets until there are this many, or they are exhausted. */
tld_status tld_sets_grow(tld_sets *sets, const tld_code *code, size_t count, tld_error *err);
void tld_sets_clear(tld_sets *sets);

/* The new positions of a set at which a vector is not 0, if it has more than `terms` in all. */
static inline size_t tld_set_share(const tld_information_set *set, size_t terms)
{
    return terms + 1 > set->reused ? terms + 1 - set->reused : 0;
}

#endif
