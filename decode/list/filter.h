/* Step 3 of the decoder: keeping, once each, the candidates that are close to the word. */
#ifndef TLD_DECODE_FILTER_H
#define TLD_DECODE_FILTER_H

#include <toricld/decode.h>

/* The members after the radius start zeroed. */
typedef struct {
    const tld_code *code;
    const tld_elem *word;
    size_t radius;
    tld_list list;
    size_t capacity;
    uint32_t *slots; /* a hash table of the entries' numbers, from 1 */
    size_t slot_count;
} tld_filter;

/* A tld_root_visitor of messages. Refuses a list that is too long to hold. */
tld_status tld_filter_offer(void *filter, const tld_elem *message, tld_error *err);
/* Sorts the list and hands it over. */
tld_list tld_filter_finish(tld_filter *filter);

#endif
