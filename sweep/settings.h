/* How a sweep is run. None of it changes a result. */
#ifndef SWEEP_SETTINGS_H
#define SWEEP_SETTINGS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SWEEP_MAX_TEXTS 512

typedef struct {
    size_t count;
    const char *items[SWEEP_MAX_TEXTS];
} sweep_texts;

typedef struct {
    bool names_methods, names_channels; /* or else those of a folder that exists are taken */
    bool only_collects, dry_run;
    int64_t jobs, mebibytes; /* of each machine, or 0 */
    const char *program;     /* toricld on the other machines, or NULL for the same path as here */
    sweep_texts logins, sbatch;
    char *repeated; /* the options that each job of Slurm is given again, as shell words */
} sweep_settings;

#endif
