/* The error pattern that is hardest for a plan. */
#ifndef TLD_DECODE_WORST_H
#define TLD_DECODE_WORST_H

#include <toricld/channel.h>

/* Finds a product of factors X_j - a in the bottom layer of the index set with many zeros of order
 * r, and writes its order at each position, or r if that is less. For multistage, the positions
 * that blind a stage have 0 and the others r. All are 0 for a plan to which all patterns are alike.
 */
tld_status tld_worst_orders(int *orders, const tld_code *code, const tld_plan *plan,
                            tld_error *err);

/* As tld_corrupt. The worst channel takes the positions by increasing order. */
tld_status tld_corrupt_by(tld_elem *word, const tld_code *code, tld_channel channel,
                          const int *orders, size_t errors, uint64_t seed, tld_error *err);

#endif
