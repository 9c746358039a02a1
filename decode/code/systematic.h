/* A generator matrix in systematic form. */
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

/* Takes the information set greedily from `order`, a permutation of the positions, or from the
 * first on if that is NULL. The multipliers are left out. Costs k^2 n. Clear it even if this fails.
 */
tld_status tld_systematic_init(tld_systematic *form, const tld_code *code, const size_t *order,
                               tld_error *err);
void tld_systematic_clear(tld_systematic *form);

static inline const tld_elem *tld_systematic_row(const tld_systematic *form, size_t j)
{
    return form->rows + j * form->n;
}

#endif
