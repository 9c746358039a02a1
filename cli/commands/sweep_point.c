#include "cli/sweep/sweep.h"

/* Reads one job as JSON, and writes its result on one line. */
static tld_status run(const cli_args *args, tld_error *err)
{
    (void)args;
    json_t *job = json_loadf(stdin, 0, NULL), *result = NULL;
    tld_status status = cli_sweep_run_job(&result, job, err);
    json_decref(job);
    return cli_finish(status, result, CLI_JSON);
}

const cli_command cli_command_sweep_point = {.name = "sweep-point", .run = run};
