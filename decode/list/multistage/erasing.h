/* A search that erases a few positions and decodes the rest uniquely.
 *
 * If j = 2 e - d + 1 of e errors are erased, the others are within half the distance that is left.
 * And if the positions are cut into few enough groups, one group has j errors. So it is enough to
 * erase every j positions of each group. */
#ifndef TLD_DECODE_ERASING_H
#define TLD_DECODE_ERASING_H

#include "decode/list/frame.h"

/* The multistage decoder at r = 1 does the decoding. */
typedef struct {
    tld_plan plan;
    int64_t n, distance; /* the latter is 0 if that decoder cannot run */
    tld_cost each;
    tld_frame frame; /* its code is NULL until it is prepared */
} tld_erasing;

/* Clear it even if this fails. */
tld_status tld_erasing_init(tld_erasing *search, const tld_setting *setting, tld_error *err);
void tld_erasing_clear(tld_erasing *search);

/* The work is infinite for a radius that it cannot reach. */
tld_cost tld_erasing_cost(const tld_erasing *search, size_t radius);

tld_status tld_erasing_prepare(tld_erasing *search, const tld_code *code, tld_error *err);
tld_status tld_erasing_find(const tld_erasing *search, const tld_word_request *request,
                            tld_error *err);

#endif
