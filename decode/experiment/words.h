/* Sending words through a channel and decoding them, several at a time. */
#ifndef TLD_DECODE_WORDS_H
#define TLD_DECODE_WORDS_H

#include <toricld/trial.h>

#include "decode/list/decoder.h"

typedef struct {
    const tld_code *code;
    const tld_experiment *experiment;
    tld_decoder *decoder, *truth; /* the second is exhaustive, or NULL */
    tld_aim *aim;                 /* for the worst channel */
} tld_sender;

/* A word is named by its number of errors and its number among the trials. */
typedef struct {
    size_t errors, number;
    bool recovered, promised, whole;
    size_t listed;
    double seconds;
} tld_sent;

/* The seed of the word's errors and of its solution. */
uint64_t tld_word_seed(const tld_sender *sender, const tld_sent *sent);
/* Writes the n values that were received, followed by the k of the message. */
tld_status tld_make_word(tld_elem *word, const tld_sender *sender, const tld_sent *sent,
                         tld_error *err);
/* Decodes the named words and fills in the rest. That does not depend on the threads. */
tld_status tld_send_words(tld_sent *words, size_t count, const tld_sender *sender, tld_error *err);

#endif
