/* The folder of a sweep: sweep.json, and points/N.json for each finished point.
 *
 * The folder lists the values of each axis in the order in which it came to know them. Its `stages`
 * are the lengths of those lists when it was made and after each extension. A point belongs to the
 * first stage that has it, and its number is its index in that stage's grid plus the sizes of the
 * grids before. So an extension renames no file. */
#ifndef CLI_SWEEP_FOLDER_H
#define CLI_SWEEP_FOLDER_H

#include "cli/sweep/result.h"

/* It starts zeroed, and is closed whatever happens. */
typedef struct {
    const char *path;
    const cli_sweep *asked;
    cli_sweep held;
    size_t stage_count;
    size_t (*stages)[CLI_AXES];
    size_t *places[CLI_AXES]; /* in the folder's lists, of each value that is asked for */
    FILE *lock;
} cli_folder;

/* Makes the folder hold this sweep, or extends it to, and keeps others from changing that while it
 * is open. Refuses a folder of another sweep. A sweep that names no methods or no channels takes
 * the folder's, as the defaults may have grown since. */
tld_status cli_folder_claim(cli_folder *folder, const char *path, cli_sweep *sweep,
                            const cli_args *args, tld_error *err);
/* Opens a folder of this sweep, or of a part of it, to read from. */
tld_status cli_folder_visit(cli_folder *folder, const char *path, const cli_sweep *sweep,
                            tld_error *err);
void cli_folder_close(cli_folder *folder);

typedef enum {
    CLI_STORED,
    CLI_MISSING,
    CLI_DAMAGED, /* err says how */
} cli_state;

/* Points are named by their index in the sweep that is asked for. This initialises the result. */
cli_state cli_folder_load(cli_result *result, const cli_folder *folder, size_t index,
                          tld_error *err);
tld_status cli_folder_store(const cli_folder *folder, size_t index, const cli_result *result,
                            tld_error *err);

#endif
