/* The machines of a sweep, and what GNU parallel's log says of their jobs. */
#ifndef CLI_SWEEP_MACHINES_H
#define CLI_SWEEP_MACHINES_H

#include "cli/args/command.h"

typedef struct {
    char *login;
    bool has_answered, has_failed;
} cli_machine;

/* With no --sshlogin, there is just this one, whose login is ":". */
typedef struct {
    size_t count, capacity, working;
    cli_machine *items;
    bool named;
} cli_machines;

void cli_machines_init(cli_machines *machines, const cli_args *args);
void cli_machines_clear(cli_machines *machines);

/* A line of the log. */
typedef struct {
    size_t batch; /* from 0 */
    char host[256];
    int status, signal;
} cli_ending;

bool cli_next_ending(cli_ending *ending, FILE *log);
/* As "was killed by signal 9 (SIGKILL)". */
void cli_print_ending(FILE *out, const cli_ending *ending);

/* Notes that the machine of this job gave a result. */
void cli_machines_trust(cli_machines *machines, const cli_ending *ending);
/* For a job that left points: whether that is the fault of its machine, and not of a point. If so,
 * the machine is named, and marked as failed if it is among these. */
bool cli_machines_blame(cli_machines *machines, const cli_ending *ending);

#endif
