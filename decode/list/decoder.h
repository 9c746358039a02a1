/* The list decoder: interpolate, find roots, filter. */
#ifndef TLD_DECODE_DECODER_H
#define TLD_DECODE_DECODER_H

#include <toricld/decode.h>

#include "decode/list/frame.h"

/* A code and a plan, with all that does not depend on the word. Threads may share it. */
typedef struct tld_decoder tld_decoder;

/* A plan of another setting is refused, and so is a system that is plainly too large for memory.
 * The code must outlive the decoder. */
tld_status tld_decoder_make(tld_decoder **decoder, const tld_code *code, const tld_plan *plan,
                            tld_error *err);
void tld_decoder_release(tld_decoder *decoder);

/* As tld_plan_cost. */
tld_cost tld_decoder_estimate(const tld_decoder *decoder, const tld_solve_options *options);

/* As tld_decoding_run, but that the entries have no positions and no symbols. */
tld_status tld_decoder_run(tld_list *list, const tld_decoder *decoder, const tld_elem *word,
                           size_t radius, const tld_solve_options *options, tld_error *err);

/* The steps of a plan that has an index set, one by one. Its frame is that of the chart, if it
 * keeps to one; the words and the messages are those of the whole code. */
const tld_frame *tld_decoder_frame(const tld_decoder *decoder);
/* The values that Q goes through, or NULL if memory is short. The caller frees them. */
tld_elem *tld_decoder_values(const tld_decoder *decoder, const tld_elem *word);
/* Visits the messages that are roots of a Q on the frame's support, perhaps twice. */
tld_status tld_decoder_roots(const tld_decoder *decoder, const tld_elem *Q, tld_root_visitor visit,
                             void *context, tld_error *err);

#endif
