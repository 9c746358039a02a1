/* Asking the solver whether a random solution misses a codeword. */
#ifndef TLD_DECODE_PROBE_H
#define TLD_DECODE_PROBE_H

#include <toricld/channel.h>

#include "decode/list/decoder.h"

/* A word that is `errors` from the codeword of a message. It has none while errors > n. */
typedef struct {
    size_t errors;
    tld_elem *word, *message;
    uint64_t seed;   /* of a random solution */
    bool is_checked; /* that solution was seen to miss the codeword */
} tld_missed;

typedef struct {
    const tld_code *code;
    const tld_plan *plan;
    tld_solve_options solve;
    int64_t decodes; /* that are left */
    int64_t safe;    /* no word with at most so many errors can fail */
} tld_probe;

/* Looks for a word of fewer errors that is missed, and leaves a decode for the next function. */
tld_status tld_probe_lower(tld_missed *missed, tld_probe *probe, tld_error *err);

/* For a word that some solution is known to miss, moves the seed on until its solution does. */
tld_status tld_probe_confirm(tld_missed *missed, tld_probe *probe, tld_error *err);

#endif
