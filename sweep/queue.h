/* What Slurm has queued for the folder of a sweep. Its jobs are known by their scripts, which lie
 * in that folder, so no record of them can be lost or go stale. */
#ifndef SWEEP_QUEUE_H
#define SWEEP_QUEUE_H

#include <stdbool.h>
#include <stddef.h>

#include <toricld/error.h>

#define SWEEP_ARRAY_SCRIPT "slurm/array.sh"
#define SWEEP_TABLES_SCRIPT "slurm/tables.sh"

typedef struct {
    size_t array, tables;    /* the numbers of the two jobs, or 0 */
    size_t running, waiting; /* the tasks of the array */
} sweep_queue;

/* It asks only if the folder was ever submitted, and sees only this user's jobs. */
tld_status sweep_queue_ask(sweep_queue *queue, const char *folder, tld_error *err);

#endif
