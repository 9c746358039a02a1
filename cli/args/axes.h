/* From the command line to a sweep. */
#ifndef CLI_AXES_H
#define CLI_AXES_H

#include "cli/args/command.h"
#include "sweep/settings.h"
#include "sweep/sweep.h"

/* Fills a zeroed sweep from the command line. */
tld_status cli_sweep_from_args(sweep_grid *sweep, const cli_args *args, tld_error *err);
/* The list of --channel, or else the fallback, with each name checked. */
tld_status cli_channels_option(tld_names *names, const cli_args *args, const char *fallback,
                               tld_error *err);

/* How it is run. The caller frees settings->repeated, even on failure. */
tld_status cli_settings_option(sweep_settings *settings, const cli_args *args, tld_error *err);

#endif
