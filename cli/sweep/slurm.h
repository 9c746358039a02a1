/* A sweep as a job array, whose tasks are its shards, and a job that then writes the tables. */
#ifndef CLI_SWEEP_SLURM_H
#define CLI_SWEEP_SLURM_H

#include "cli/sweep/folder.h"

/* Refuses options that the jobs could not use. */
tld_status cli_slurm_check(const cli_args *args, tld_error *err);
/* Submits the shards, of this many, that have points left, unless an array is still queued. With
 * --dry-run it prints their script instead. */
tld_status cli_slurm_submit(const cli_folder *folder, size_t shards, const cli_args *args,
                            tld_error *err);

#endif
