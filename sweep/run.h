/* The steps of a sweep on its folder. `own` flags the points of a shard, or is NULL for all. */
#ifndef SWEEP_RUN_H
#define SWEEP_RUN_H

#include "sweep/folder.h"

/* Takes the points that another folder has and this one lacks. */
tld_status sweep_merge(const sweep_folder *folder, const char *other, tld_error *err);
/* Computes the points that are missing, damaged or short of memory. */
tld_status sweep_compute(const sweep_folder *folder, const bool *own,
                         const sweep_settings *settings, tld_error *err);
/* Writes the tables, and fails if a point is missing or a word was missed within a guarantee. */
tld_status sweep_collect(const sweep_folder *folder, tld_error *err);
/* Does that only if the other shards are finished and `tables` is set. Otherwise it looks for
 * missed words among the shard's own points. */
tld_status sweep_end_shard(const sweep_folder *folder, const bool *own, bool tables,
                           tld_error *err);

#endif
