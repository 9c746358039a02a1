/* Files, child programs and the terminal. */
#ifndef CLI_SYSTEM_H
#define CLI_SYSTEM_H

#include <limits.h>
#include <stdio.h>
#include <sys/types.h>

#include <toricld/error.h>

tld_status cli_join(char path[PATH_MAX], const char *folder, const char *name, tld_error *err);
/* The running program. */
tld_status cli_program_path(char path[PATH_MAX], tld_error *err);
/* A file such as "plots/style.gp", in the installed data folder or else in the source tree. */
tld_status cli_data_path(char path[PATH_MAX], const char *name, tld_error *err);
/* Makes a folder and those above it. */
tld_status cli_make_folder(const char *folder, tld_error *err);

/* A file that appears whole or not at all. */
typedef struct {
    FILE *out;
    char path[PATH_MAX], draft[PATH_MAX];
} cli_file;

tld_status cli_file_open(cli_file *file, const char *folder, const char *name, tld_error *err);
tld_status cli_file_commit(cli_file *file, tld_error *err);

/* Starts a program from PATH, with no shell. `streams` become its standard input, output and error.
 * A NULL folder, or a stream of -1, stays as it is. */
tld_status cli_spawn(pid_t *child, const char *const *argv, const char *folder,
                     const int streams[3], tld_error *err);
/* Fails unless the child succeeds. */
tld_status cli_wait(pid_t child, const char *name, tld_error *err);

/* Prints text as one word of a shell command. */
void cli_print_quoted(FILE *out, const char *text);

/* A line of progress with a time estimate, shown if standard error is a terminal. */
typedef struct {
    const char *label;
    double start, shown;
} cli_meter;

tld_progress cli_meter_start(cli_meter *meter, const char *label);
void cli_meter_stop(const cli_meter *meter);

#endif
