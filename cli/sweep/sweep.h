/* What a sweep is: its parameters, as sweep.json holds them, and the points that they span. */
#ifndef CLI_SWEEP_H
#define CLI_SWEEP_H

#include "cli/write/output.h"

/* The version of the folder's layout. */
#define CLI_SWEEP_FORMAT 1

/* The parameters from the command line. Polytopes are held by their vertices, not their files. */
tld_status cli_sweep_parameters(json_t **parameters, const cli_args *args, tld_error *err);

size_t cli_sweep_size(json_t *parameters);

/* All that another process needs for one point: the parameters, with one value from each list. */
json_t *cli_sweep_job(json_t *parameters, size_t index);
tld_status cli_sweep_run_job(json_t **result, json_t *job, tld_error *err);

/* Checks that the folder holds this sweep. With `claim`, a folder that holds none is made to. */
tld_status cli_sweep_open(const char *folder, json_t *parameters, bool claim, tld_error *err);
/* The stored result of a point, or NULL. */
json_t *cli_sweep_load(const char *folder, size_t index);
tld_status cli_sweep_store(const char *folder, size_t index, json_t *result, tld_error *err);

#endif
