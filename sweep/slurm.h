/* A sweep as a job array, whose tasks are its shards, and a job that then writes the tables. */
#ifndef SWEEP_SLURM_H
#define SWEEP_SLURM_H

#include "sweep/folder.h"

/* Submits the shards, of this many, that have points left, unless an array is still queued. With
 * --dry-run it prints their script instead. */
tld_status sweep_slurm_submit(const sweep_folder *folder, size_t shards,
                              const sweep_settings *settings, tld_error *err);

#endif
