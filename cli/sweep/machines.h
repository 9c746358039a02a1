/* The machines of a sweep, and what GNU parallel's log says of their jobs. */
#ifndef CLI_SWEEP_MACHINES_H
#define CLI_SWEEP_MACHINES_H

#include "cli/args/command.h"

/* Those that have not failed. With no --sshlogin, it is this one, whose login is ":". */
typedef struct {
    size_t count, capacity;
    char **logins;
    bool named;
} cli_machines;

void cli_machines_init(cli_machines *machines, const cli_args *args);
void cli_machines_clear(cli_machines *machines);

typedef struct {
    size_t batch; /* from 0 */
    char host[256];
    int status, signal;
} cli_failure;

/* Finds the next job of the log that failed. */
bool cli_next_failure(cli_failure *failure, FILE *log);
/* Whether it failed as it would for any point: ssh or the program did not start. */
bool cli_blames_machine(const cli_failure *failure);
/* Names that machine and drops it. Returns false if it is not among them. */
bool cli_machines_drop(cli_machines *machines, const cli_failure *failure);

#endif
