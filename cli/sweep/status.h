/* What is done, running and left in the folder of a sweep. */
#ifndef CLI_SWEEP_STATUS_H
#define CLI_SWEEP_STATUS_H

#include "cli/write/output.h"

tld_status cli_sweep_status(const char *path, cli_format format, tld_error *err);

#endif
