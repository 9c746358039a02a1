/* Points in batches, for other processes. A batch has one line of JSON for each code, and ends with
 * an empty line. Each result comes back on a line of its own. */
#ifndef CLI_SWEEP_BATCH_H
#define CLI_SWEEP_BATCH_H

#include "cli/sweep/sweep.h"

/* How each machine shares its memory. */
typedef struct {
    int64_t mebibytes; /* 0 for what it may use */
    int64_t jobs;      /* 0 for one on each core */
} cli_sharing;

/* Writes the wanted points, in batches of about equal work for this many jobs in all. It returns
 * `starts`, which the caller frees: batch b, from 0, has those from starts[b] to below starts[b +
 * 1]. */
size_t *cli_batches_write(FILE *out, const cli_sweep *sweep, const bool *wanted, size_t jobs,
                          cli_sharing sharing);
/* Computes a batch. */
tld_status cli_batch_run(FILE *in, FILE *out, tld_error *err);

#endif
