/* The folder of a sweep: sweep.json, and in points/ the finished points, each under a number.
 *
 * The folder lists the values of each axis in the order in which it came to know them. Its `stages`
 * are the lengths of those lists when it was made and after each extension. A point belongs to the
 * first stage that has it, and its number is its index in that stage's grid plus the sizes of the
 * grids before. So an extension moves no point. */
#ifndef SWEEP_FOLDER_H
#define SWEEP_FOLDER_H

#include "sweep/blocks.h"
#include "sweep/result.h"
#include "sweep/settings.h"

/* It starts zeroed, and is closed whatever happens. */
typedef struct {
    const char *path;
    const sweep_grid *asked;
    sweep_grid held;
    size_t stage_count;
    size_t (*stages)[SWEEP_AXES];
    size_t *places[SWEEP_AXES]; /* in the folder's lists, of each value that is asked for */
    FILE *lock;
    json_t *manifest; /* as it was read or written */
    sweep_blocks *blocks;
} sweep_folder;

/* Makes the folder hold this sweep, or extends it to, and keeps others from changing that while it
 * is open. Refuses a folder of another sweep. A sweep that names no methods or no channels takes
 * the folder's, as the defaults may have grown since. */
tld_status sweep_folder_claim(sweep_folder *folder, const char *path, sweep_grid *sweep,
                              const sweep_settings *settings, tld_error *err);
/* Refuses what that would, and then only visits the folder, if there is one. */
tld_status sweep_folder_preview(sweep_folder *folder, const char *path, sweep_grid *sweep,
                                const sweep_settings *settings, tld_error *err);
/* Opens a folder of this sweep, or of a part of it, to read from. With NULL, it is the folder's
 * own. */
tld_status sweep_folder_visit(sweep_folder *folder, const char *path, const sweep_grid *sweep,
                              tld_error *err);
void sweep_folder_close(sweep_folder *folder);

/* Waits until no other process has reserved this claimed folder, and reserves it until it is
 * closed. */
void sweep_folder_reserve(const sweep_folder *folder);
/* Whether a process has claimed a visited folder, as far as locks tell. */
bool sweep_folder_is_busy(const sweep_folder *folder);
/* Fails if sweep.json has changed since it was opened, which only locks can prevent. */
tld_status sweep_folder_check(const sweep_folder *folder, tld_error *err);
/* The number of the point with this index in the sweep that is asked for, or SIZE_MAX. */
size_t sweep_folder_number(const sweep_folder *folder, size_t index);

#endif
