/* The steps of a sweep on its folder. */
#ifndef CLI_SWEEP_RUN_H
#define CLI_SWEEP_RUN_H

#include "cli/sweep/folder.h"

/* Part `own` of `count`, from 1. */
typedef struct {
    int64_t own, count;
} cli_shard;

/* Takes the points that another folder has and this one lacks. */
tld_status cli_sweep_merge(const cli_folder *folder, const char *other, tld_error *err);
/* Computes the shard's points that are missing or damaged. */
tld_status cli_sweep_compute(const cli_folder *folder, cli_shard shard, const cli_args *args,
                             tld_error *err);
/* Writes the tables if all points are there. Fails if a word was missed within a guarantee. */
tld_status cli_sweep_collect(const cli_folder *folder, cli_shard shard, tld_error *err);

#endif
