/* The results in a folder. Points are named by their index in the sweep that is asked for. Reads
 * see the folder as of the last cli_blocks_list. */
#ifndef CLI_SWEEP_STORED_H
#define CLI_SWEEP_STORED_H

#include "cli/sweep/folder.h"

typedef enum {
    CLI_STORED,
    CLI_SHORT, /* it is stored, but was short of memory, so the next run tries it again */
    CLI_DAMAGED,
    CLI_MISSING,
} cli_state;

/* Finds the best copy of a point, in the order of the states. Unless the result is NULL, this
 * initialises it, even on failure. For a damaged point, err says how. */
tld_status cli_stored_load(cli_state *state, cli_result *result, const cli_folder *folder,
                           size_t index, tld_error *err);
tld_status cli_stored_add(const cli_folder *folder, size_t index, const cli_result *result,
                          tld_error *err);

/* Lists the folder anew, and gives the states of the `own` points, or with NULL of all. The others
 * count as stored. It names the damaged ones, with what follows from that. The caller frees the
 * states, even on failure. */
tld_status cli_stored_survey(cli_state **states, const cli_folder *folder, const bool *own,
                             const char *sequel, tld_error *err);

#endif
