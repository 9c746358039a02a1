/* Enumerating the combinations of a fixed number of rows of a systematic generator, to find those
 * that leave few non-zero positions.
 *
 * The first terms of a combination are chosen one by one. The last few are not: in a small field
 * all their sums are tabled and scanned at once, and otherwise the last coefficient is found by
 * counting which value cancels most positions. */
#ifndef TLD_DECODE_ENUMERATE_H
#define TLD_DECODE_ENUMERATE_H

#include "decode/code/systematic.h"
#include "decode/search/kernels/scan.h"

typedef struct {
    uint32_t row;
    tld_elem coefficient;
} tld_term;

/* The sizes that the cost of a search depends on. */
typedef struct {
    uint64_t q;
    size_t n, k;
    bool symmetric; /* a group of translations acts regularly on the positions */
    bool decoding;  /* there is a word, so the first coefficient cannot be taken to be 1 */
    /* The steps of a product of elements, and of one monomial at one point. Both are 0 in a small
     * field, where the other constants cover them. */
    double product, value;
} tld_search_sizes;

/* How many of `terms` terms to table for the least work, if the table serves `uses` enumerations,
 * and the steps that those take in all. */
size_t tld_tail_depth(double *steps, const tld_search_sizes *sizes, size_t terms, double uses);

/* The negated sums of `depth` terms, by falling first row. So those after any row are a prefix. */
typedef struct {
    size_t depth, count;
    uint8_t *blocks;
    tld_term *terms;
    size_t *from; /* from[j] of the sums start at row j or later */
} tld_tails;

/* With depth 0 there is no table. Clear it even if this fails. */
tld_status tld_tails_init(tld_tails *tails, const tld_systematic *form, const tld_field *field,
                          size_t depth, tld_error *err);
void tld_tails_clear(tld_tails *tails);

typedef struct {
    const tld_field *field;
    const tld_systematic *form;
    const tld_tails *tails;
    /* The n - k values that the rows are added to. With NULL they are 0, and the first coefficient
     * is 1. */
    const tld_elem *base;
    size_t terms;
    /* A weight is the number of terms plus that of the non-zero values. Those below this count. */
    size_t below;
    /* If not 0, only ever lighter combinations count, up to the first with this weight or less. The
     * last one reported is then the same for any number of threads. */
    size_t enough;
    /* Called by one thread at a time. */
    tld_status (*report)(void *context, const tld_term *terms, size_t weight, tld_error *err);
    /* NULL, or called now and then, likewise; returning false stops the enumeration. The
     * fraction is negative but in the calling thread. */
    bool (*go_on)(void *context, double fraction);
    void *context;
    int threads;
} tld_enumeration;

tld_status tld_enumerate(bool *finished, const tld_enumeration *job, tld_error *err);

#endif
