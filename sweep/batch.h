/* Points in batches, for other processes. A batch has one line of JSON for each code, and ends with
 * an empty line. Each result comes back on a line of its own. */
#ifndef SWEEP_BATCH_H
#define SWEEP_BATCH_H

#include "sweep/sweep.h"

/* How each machine shares its memory. */
typedef struct {
    int64_t mebibytes; /* 0 for what it may use */
    int64_t jobs;      /* 0 for one on each core */
} sweep_sharing;

/* Writes the wanted points, in batches of about equal work for this many jobs in all. It returns
 * `starts`, which the caller frees: batch b, from 0, has those from starts[b] to below starts[b +
 * 1]. */
size_t *sweep_batches_write(FILE *out, const sweep_grid *sweep, const bool *wanted, size_t jobs,
                            sweep_sharing sharing);
/* Computes a batch. */
tld_status sweep_batch_run(FILE *in, FILE *out, tld_error *err);

#endif
