/* The search for a crowd: a word with many codewords near it. docs/mathematics.md describes it. */
#ifndef TLD_DECODE_CROWD_H
#define TLD_DECODE_CROWD_H

#include "decode/code/code.h"

#define TLD_MOST_SHORT_CODES 96
#define TLD_MOST_SHORT_DIMENSION 12

/* A subcode of small dimension, as a short code whose positions are repeated. A class is the
 * positions at which its columns are multiples of each other, and not 0. */
typedef struct {
    size_t dimension, classes;
    int64_t support;    /* the sum of the weights */
    tld_elem *basis;    /* its messages in the whole code */
    tld_elem *columns;  /* one for each class */
    int64_t *weights;   /* the sizes of the classes */
    uint32_t *class_of; /* of each position, or UINT32_MAX */
} tld_short_code;

/* It starts zeroed. */
typedef struct {
    const tld_code *code;
    size_t count;
    tld_short_code codes[TLD_MOST_SHORT_CODES];
} tld_short_codes;

/* The first is that of the light message. Clear them even if this fails. */
tld_status tld_short_codes_find(tld_short_codes *found, const tld_code *code, const tld_elem *light,
                                double steps, tld_error *err);
void tld_short_codes_clear(tld_short_codes *found);

/* Writes a word and `size` messages within *radius of it, or sets that to -1 if no short code has
 * so many. It stops early at a radius of `enough`. */
tld_status tld_crowd_find(int64_t *radius, tld_elem *word, tld_elem *messages,
                          const tld_short_codes *among, size_t size, int64_t enough, double steps,
                          tld_error *err);

#endif
