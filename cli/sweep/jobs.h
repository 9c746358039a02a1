/* The batch scripts of a sweep. */
#ifndef CLI_SWEEP_JOBS_H
#define CLI_SWEEP_JOBS_H

#include "cli/args/command.h"

typedef struct {
    int64_t cores, minutes, mebibytes; /* the last is for each core */
    /* For the array, a flag for each of the first `listed` shards. The job for the tables has none.
     */
    const bool *tasks;
    size_t listed, shards;
} cli_job;

/* The words of every --sbatch, with their quotes taken off. The caller frees the text. */
typedef struct {
    char *text; /* each word ends with a zero */
    size_t count;
} cli_sbatch;

cli_sbatch cli_sbatch_words(const cli_args *args);
/* Whether they have this long option, or unless the letter is 0 its short form. */
bool cli_sbatch_has(const cli_args *args, const char *name, char letter);
/* The script repeats the command, in the present folder. */
tld_status cli_job_print(FILE *out, const cli_job *job, const cli_args *args, tld_error *err);

#endif
