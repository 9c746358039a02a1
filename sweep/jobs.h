/* The batch scripts of a sweep. */
#ifndef SWEEP_JOBS_H
#define SWEEP_JOBS_H

#include "base/fail.h"
#include "sweep/settings.h"

#include <stdio.h>

typedef struct {
    int64_t cores, minutes, mebibytes; /* the last is for each core */
    /* For the array, a flag for each of the first `listed` shards. The job for the tables has none.
     */
    const bool *tasks;
    size_t listed, shards;
} sweep_job;

/* The words of every --sbatch, with their quotes taken off. The caller frees the text. */
typedef struct {
    char *text; /* each word ends with a zero */
    size_t count;
} sweep_sbatch;

sweep_sbatch sweep_sbatch_words(const sweep_settings *settings);
/* Whether they have this long option, or unless the letter is 0 its short form. */
bool sweep_sbatch_has(const sweep_settings *settings, const char *name, char letter);
/* The script repeats the command, in the present folder. */
tld_status sweep_job_print(FILE *out, const sweep_job *job, const sweep_settings *settings,
                           tld_error *err);

#endif
