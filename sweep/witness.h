/* Words that failed, saved so that their decodes can be repeated. */
#ifndef SWEEP_WITNESS_H
#define SWEEP_WITNESS_H

#include <toricld/trial.h>

/* A word, with all that repeats its decode. There is none while `options` is NULL. */
typedef struct {
    char *options; /* those of decode that need no file, as shell words */
    size_t n, m;
    tld_elem *word, *points;
} sweep_witness;

/* `index_set` is NULL, or the options that name the user's. */
void sweep_witness_init(sweep_witness *witness, const tld_failure *failure, const tld_code *code,
                        const char *index_set);
/* It may be zeroed. */
void sweep_witness_clear(sweep_witness *witness);

/* Saves NAME-word.txt and NAME-points.txt in the folder, and prints the command that decodes them.
 */
tld_status sweep_save_witness(const sweep_witness *witness, const char *folder, const char *name,
                              tld_error *err);
/* If there is a word, saves it in the folder and fails, printing the command that repeats it. */
tld_status sweep_report_missed(const sweep_witness *missed, const char *folder, tld_error *err);

#endif
