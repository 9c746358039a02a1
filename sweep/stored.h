/* The results in a folder. Points are named by their index in the sweep that is asked for. Reads
 * see the folder as of the last sweep_blocks_list. */
#ifndef SWEEP_STORED_H
#define SWEEP_STORED_H

#include "sweep/folder.h"

typedef enum {
    SWEEP_STORED,
    SWEEP_SHORT, /* it is stored, but was short of memory, so the next run tries it again */
    SWEEP_DAMAGED,
    SWEEP_MISSING,
} sweep_state;

/* Finds the best copy of a point, in the order of the states. Unless the result is NULL, this
 * initialises it, even on failure. For a damaged point, err says how. */
tld_status sweep_stored_load(sweep_state *state, sweep_result *result, const sweep_folder *folder,
                             size_t index, tld_error *err);
tld_status sweep_stored_add(const sweep_folder *folder, size_t index, const sweep_result *result,
                            tld_error *err);

/* Lists the folder anew, and gives the states of the `own` points, or with NULL of all. The others
 * count as stored. It names the damaged ones, with what follows from that. The caller frees the
 * states, even on failure. */
tld_status sweep_stored_survey(sweep_state **states, const sweep_folder *folder, const bool *own,
                               const char *sequel, tld_error *err);

#endif
