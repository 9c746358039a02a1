#include "cli/args/command.h"
#include "sweep/batch.h"

/* What GNU parallel runs. */
static tld_status run(const cli_args *args, tld_error *err)
{
    (void)args;
    return sweep_batch_run(stdin, stdout, err);
}

const cli_command cli_command_sweep_point = {.name = "sweep-point", .run = run};
