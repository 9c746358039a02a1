/* From values back to the message. */
#ifndef TLD_DECODE_INFORMATION_H
#define TLD_DECODE_INFORMATION_H

#include "decode/code/code.h"

/* The first information set: each position is the first that is independent of those before. */
typedef struct {
    size_t *positions;
    /* Row a is the message whose polynomial is 1 at positions[a], and 0 at the others. */
    tld_elem *messages;
} tld_information;

/* Refuses a code that has no such set. Costs up to n k^2 products, in the kernels. Clear it even if
 * this fails. */
tld_status tld_information_init(tld_information *set, const tld_code *code, tld_error *err);
void tld_information_clear(tld_information *set);

#endif
