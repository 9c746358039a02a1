/* The inside of a decoding. */
#ifndef TLD_STUDY_DECODING_H
#define TLD_STUDY_DECODING_H

#include "decode/list/decoder.h"
#include "study/study.h"

struct tld_decoding {
    tld_decoding_summary about;
    const tld_code *whole, *left;
    tld_study *punctured; /* NULL if nothing is erased, and so are the flags */
    bool *erased;
    double budget; /* in seconds, or 0 */
    tld_plan plan;
    tld_bounds_row bounds;
    pthread_mutex_t lock;
    tld_decoder *decoder; /* made on first use, under the lock */
};

/* Makes its decoder, unless it has one. */
tld_status tld_decoding_prepare(tld_decoding *decoding, tld_error *err);

/* The word without its erased positions, or NULL if memory is short. The caller frees it. */
tld_elem *tld_decoding_puncture(const tld_decoding *decoding, const tld_elem *word);

/* Hands over a list of the punctured code as one of the whole, with its positions. It clears
 * `found` if the status is not TLD_OK. */
tld_status tld_decoding_hand_over(tld_list *list, tld_list *found, tld_status status,
                                  const tld_decoding *decoding, const tld_elem *word,
                                  tld_error *err);

#endif
