/* An information set, and the generator matrix in systematic form on it. */
#ifndef TLD_DECODE_SYSTEMATIC_H
#define TLD_DECODE_SYSTEMATIC_H

#include "decode/code/code.h"

/* Row j is the codeword that is 1 at positions[j] and 0 on the rest of the information set:
 *
 *     | its values at positions[k..n-1] | its message |
 *     ^ 0                               ^ n - k       ^ n
 */
typedef struct {
    size_t n, k;
    size_t *positions;
    tld_elem *rows;
} tld_systematic;

typedef enum {
    TLD_NO_ROWS,      /* only the first k positions */
    TLD_MESSAGE_ROWS, /* the rows hold only their messages, as if n were k */
    TLD_WHOLE_ROWS,
} tld_row_extent;

/* Takes the information set greedily from `order`, a permutation of the positions, or from the
 * first on if that is NULL. Refuses a code that has none. The multipliers are left out. Costs up to
 * k^2 n products, in the kernels. Clear it even if this fails. */
tld_status tld_systematic_init(tld_systematic *form, const tld_code *code, const size_t *order,
                               tld_row_extent extent, tld_error *err);
void tld_systematic_clear(tld_systematic *form);

static inline const tld_elem *tld_systematic_row(const tld_systematic *form, size_t j)
{
    return form->rows + j * form->n;
}

#endif
