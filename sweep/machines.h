/* The machines of a sweep, and what GNU parallel's log says of their jobs. */
#ifndef SWEEP_MACHINES_H
#define SWEEP_MACHINES_H

#include "base/fail.h"
#include <stdio.h>

#include "sweep/settings.h"

typedef struct {
    char *login;
    bool has_answered, has_failed;
} sweep_machine;

/* With no --sshlogin, there is just this one, whose login is ":". */
typedef struct {
    size_t count, capacity, working;
    sweep_machine *items;
    bool named;
} sweep_machines;

void sweep_machines_init(sweep_machines *machines, const sweep_settings *settings);
void sweep_machines_clear(sweep_machines *machines);

/* A line of the log. */
typedef struct {
    size_t batch; /* from 0 */
    char host[256];
    int status, signal;
} sweep_ending;

bool sweep_next_ending(sweep_ending *ending, FILE *log);
/* As "was killed by signal 9 (SIGKILL)". */
void sweep_print_ending(FILE *out, const sweep_ending *ending);

/* Notes that the machine of this job gave a result. */
void sweep_machines_trust(sweep_machines *machines, const sweep_ending *ending);
/* For a job that left points: whether that is the fault of its machine, and not of a point. If so,
 * the machine is named, and marked as failed if it is among these. */
bool sweep_machines_blame(sweep_machines *machines, const sweep_ending *ending);

#endif
