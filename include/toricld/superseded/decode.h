/* Superseded, and kept for the programs that use it. decode.h includes this file. */
#ifndef TORICLD_SUPERSEDED_DECODE_H
#define TORICLD_SUPERSEDED_DECODE_H

#include <toricld/decode.h>

TLD_BEGIN_API

#ifndef TLD_NO_SUPERSEDED

/* Use tld_decoding_new and tld_decoding_run. */

/* A code and a plan, with all that does not depend on the word. Threads may share it. */
typedef struct tld_decoder tld_decoder;

/* A plan of another setting is refused. The code must outlive the decoder. A system that is
 * plainly too large for memory is refused at once. */
tld_status tld_decoder_new(tld_decoder **decoder, const tld_code *code, const tld_plan *plan,
                           tld_error *err);
void tld_decoder_free(tld_decoder *decoder);

/* As tld_plan_cost, for a decoder that is made. */
tld_cost tld_decoder_cost(const tld_decoder *decoder, const tld_solve_options *options);

/* The plan of any method that guarantees `errors` in the least estimated time, within the memory
 * and the limits of tld_plan_cheapest. If there is none, *found is false and the plan is the one
 * with an index set that goes furthest, or has no guarantee. */
tld_status tld_plan_fastest(tld_plan *plan, bool *found, const tld_setting *setting,
                            const fmpz_t errors, const tld_solve_options *options, tld_error *err);

/* Lists the codewords within `radius` of the word that the plan finds. The list is complete if the
 * plan guarantees that radius. The caller clears it. Its entries have no positions and no symbols.
 */
tld_status tld_decode(tld_list *list, const tld_decoder *decoder, const tld_elem *word,
                      size_t radius, const tld_solve_options *options, tld_error *err);

#endif

TLD_END_API

#endif
